// The format of the pins. Pure.
import { messageOf } from '../errors.js'
import { isFullOid } from '../refs/ref.js'
import { compareBytes, decodeText } from '../text/bytes.js'
import { parseShownName, showName } from '../text/escape.js'
import type { Tag } from './tags.js'

export const PINS_FILE = '.github/refguard-pins.json'
export const PINS_SIZE_LIMIT = 64 << 20
const FORMAT = 1

export interface Pin {
  /** Null for a tag whose deletion was accepted. Its name is not to be used again. */
  readonly tag: Tag | null
  readonly line: number
}

export type Pins = ReadonlyMap<string, Pin>

export class BadPins extends Error {
  constructor(
    message: string,
    readonly line = 1,
  ) {
    super(message)
  }
}

/** One tag a line, so that a diff shows just the tags that came or changed. */
export function formatPins(tags: ReadonlyMap<string, Tag | null>): string {
  const lines = [...tags]
    .sort(([a], [b]) => compareBytes(a, b))
    .map(
      ([name, tag]) =>
        `\n    ${JSON.stringify(showName(name))}: ${tag && `{ "object": "${tag.object}", "commit": "${tag.commit}" }`}`,
    )
  return `{\n  "version": ${FORMAT},\n  "tags": {${lines.join(',')}${lines.length ? '\n  ' : ''}}\n}\n`
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Throws `BadPins`. */
export function parsePins(bytes: Buffer): Pins {
  const text = decodeText(bytes)
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length
  const conflict = text.search(/^<{7}(?: |$)/m)
  if (conflict >= 0) throw new BadPins('The file has an unresolved merge conflict.', lineAt(conflict))
  if (!text.trim()) throw new BadPins('The file is empty.')
  let root: unknown
  try {
    root = JSON.parse(text)
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1]
    throw new BadPins(`The file is not JSON: ${messageOf(error).slice(0, 200)}.`, lineAt(Number(position ?? 0)))
  }

  const { version, tags, ...others } = isObject(root) ? root : {}
  if (typeof version === 'number' && version > FORMAT)
    throw new BadPins(`The file has format ${version}, which needs a later version of refguard.`)
  if (version !== FORMAT || !isObject(tags))
    throw new BadPins(`The file must have "version": ${FORMAT}, and an object "tags".`)
  // Writing the file again would drop it.
  for (const key of Object.keys(others))
    throw new BadPins(`There is no key "${key}" here.`, lineAt(text.indexOf(JSON.stringify(key))))

  const pins = new Map<string, Pin>()
  for (const [key, line] of tagLines(text)) {
    const entry = tags[key]
    if (entry !== null && !isEntry(entry))
      throw new BadPins(`"${key}" must have the full ids "object" and "commit", and nothing else.`, line)
    const name = key.includes('\\') ? parseShownName(key) : key
    // JSON.parse lets the last one win, which is how a merge could slip a second value in.
    if (pins.has(name)) throw new BadPins(`"${key}" is also on line ${pins.get(name)!.line}.`, line)
    pins.set(name, { tag: entry && { object: entry.object.toLowerCase(), commit: entry.commit.toLowerCase() }, line })
  }
  return pins
}

const isOid = (value: unknown): boolean => typeof value === 'string' && isFullOid(value.toLowerCase())

function isEntry(value: unknown): value is Tag {
  return isObject(value) && isOid(value.object) && isOid(value.commit) && Object.keys(value).length === 2
}

/** The keys of "tags" with their lines, in JSON that is known to parse and to have no other object at the top. */
function tagLines(text: string): [string, number][] {
  const keys: [string, number][] = []
  let [depth, line] = [0, 1]
  let last: [start: number, end: number, line: number] = [0, 0, 0]
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '"') {
      const start = at
      for (at++; text[at] !== '"'; at++) if (text[at] === '\\') at++
      if (depth === 2) last = [start, at + 1, line]
    } else if (character === '\n') line++
    else if (character === '{') depth++
    else if (character === '}') depth--
    else if (character === ':' && depth === 2) keys.push([JSON.parse(text.slice(last[0], last[1])) as string, last[2]])
  }
  return keys
}
