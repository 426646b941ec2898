import path from 'node:path'
import { RefguardError, causeOf, codeOf } from '../errors.js'
import { type Details, type Report, advice } from '../findings/finding.js'
import { derivedAliases, parseShortVersion, parseVersion } from '../judge/policy/version.js'
import { TAGS } from '../refs/name.js'
import { abbreviate } from '../refs/oid.js'
import { resolveOid } from '../refs/resolve.js'
import { undoHint } from '../remote/remedies.js'
import type { Remote } from '../remote/remote.js'
import { readBytes } from '../system/regular-file.js'
import { lstat } from '../system/status.js'
import { showName } from '../text/printable.js'
import { shellCommand } from '../text/shell.js'
import { BadPins, PINS_FILE, PINS_SIZE_LIMIT, type Pins, parsePins } from './pins-file.js'
import { type Tag, type Tags, remoteOption } from './tags.js'

export interface LoadedPins {
  readonly pins: Pins
  /** With any, `pins` is not all of them. */
  readonly problems: readonly Details[]
}

/**
 * The pins of the remote's default branch, and those that the working tree at `top` adds. In a pipeline that tree is the
 * very tag being judged, so it can change none.
 */
export async function loadPins(remote: Remote, top: string | undefined): Promise<LoadedPins> {
  const problems: Details[] = []
  const parse = async (where: string, read: () => Promise<Buffer | undefined> | Buffer | undefined): Promise<Pins> => {
    try {
      const bytes = await read()
      return bytes ? parsePins(bytes) : new Map()
    } catch (error) {
      // A network that failed is no fault of the file's.
      if (error instanceof RefguardError && codeOf(error) !== 'badInput') throw error

      const [message, line] =
        error instanceof BadPins ? [error.message, error.line] : [`The file cannot be read: ${causeOf(error)}.`]
      problems.push({ path: PINS_FILE, line, message: `${where}: ${message}` })
      return new Map()
    }
  }

  let committed: Buffer | undefined
  const head = resolveOid(remote.refs, 'HEAD')
  const trusted = await parse(
    'On the default branch',
    async () => (committed = head ? await remote.readPresentFile(head, PINS_FILE, PINS_SIZE_LIMIT) : undefined),
  )
  const added = await parse('In the working tree', () => {
    const bytes = top === undefined ? undefined : readWorkingFile(path.join(top, PINS_FILE))
    return bytes && committed?.equals(bytes) ? undefined : bytes
  })
  return { pins: added.size ? new Map([...added, ...trusted]) : trusted, problems }
}

/** A symlink is not followed: the tree may be anyone's, and what it leads to would be quoted. */
function readWorkingFile(file: string): Buffer | undefined {
  const stats = lstat(file)
  if (stats && !stats.isFile()) throw new Error('it is not a plain file')
  if (stats && stats.size > PINS_SIZE_LIMIT) throw new Error(`it is larger than ${PINS_SIZE_LIMIT >> 20} MiB`)
  return readBytes(file, PINS_SIZE_LIMIT)
}

const isAt = (tag: Tag | undefined, pin: Tag | null): boolean =>
  tag?.object === pin?.object && tag?.commit === pin?.commit

export function checkPins({ pins, problems }: LoadedPins, tags: Tags, remote: string, report: Report): void {
  for (const details of problems) report('badPins', details)
  for (const [name, { tag: pin, line }] of pins) {
    const tag = tags.get(name)
    if (isAt(tag, pin)) continue
    const accept = advice(
      `If this was intended, commit what "${shellCommand('refguard', 'release', 'pin', '--accept', showName(name), ...remoteOption(remote))}" writes.${parseShortVersion(name) ? ' If the tag is meant to float, delete its line from the file instead.' : ''} If not:`,
    )
    report(tag ? 'pinnedTagMoved' : 'pinnedTagMissing', () => ({
      ref: TAGS + name,
      path: PINS_FILE,
      line,
      message: describeMove(pin, tag),
      hint: `${accept}\n${undoHint(remote, { ref: TAGS + name, old: pin?.object ?? null, new: tag?.object ?? null })}`,
    }))
  }
}

function describeMove(pin: Tag | null, tag: Tag | undefined): string {
  if (!pin) return `It was pinned as deleted, and is back at ${abbreviate(tag!.commit)}.`
  if (!tag) return `It was pinned at ${abbreviate(pin.commit)}, and is gone.`
  if (tag.commit !== pin.commit)
    return `It was pinned at ${abbreviate(pin.commit)}, and has moved to ${abbreviate(tag.commit)}.`
  return `It is still at ${abbreviate(pin.commit)}, but the tag was created again: its object is ${abbreviate(tag.object)}, not ${abbreviate(pin.object)}.`
}

/** With each release that has no pin yet, and with what has become of those that are `accepted`. */
export function updatedPins(
  pins: Pins,
  tags: Tags,
  accepted: readonly string[],
  isRelease: (name: string) => boolean,
): { updated: Map<string, Tag | null>; added: string[] } {
  const updated = new Map(Array.from(pins, ([name, { tag }]) => [name, tag]))
  for (const name of accepted) {
    if (!pins.has(name))
      throw new RefguardError('badInput', `${showName(name)} has no pin, so there is no move to accept`)
    updated.set(name, tags.get(name) ?? null)
  }
  const added = [...tags].filter(([name]) => !pins.has(name) && isRelease(name))
  for (const [name, tag] of added) updated.set(name, tag)
  return { updated, added: added.map(([name]) => name) }
}

/** The tags that are where a release of their line was pinned. They are aliases even if that release has moved since. */
export function atPinnedReleases(tags: Tags, pins: Pins): string[] {
  const moved = [...pins].filter(([name, { tag }]) => tag && !isAt(tags.get(name), tag))
  return moved.flatMap(([name, { tag }]) => {
    const release = parseVersion(name)
    return (release ? derivedAliases(release) : []).filter((alias) => tags.get(alias)?.commit === tag!.commit)
  })
}
