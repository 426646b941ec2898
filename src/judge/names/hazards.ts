import type { FindingId } from '../../findings/catalogue.js'
import { BRANCHES, NAME_LIMIT, REMOTES, TAGS, foldersOf, nameProblem, splitNamespace } from '../../refs/name.js'
import { memoryReader } from '../../refs/reader.js'
import type { Ref } from '../../refs/ref.js'
import type { Update } from '../../refs/update.js'
import { decode, encode, hasRawBytes } from '../../text/bytes.js'
import { NameIndex, type Spelling, fold } from './name-index.js'

export interface Hazard {
  readonly id: FindingId
  /** What is at fault: the name itself, or one of its folders with a final slash. */
  readonly scope: string
  /** The same for one hazard, from whichever of its refs it is seen. */
  readonly key: string
  readonly message: string
  /** The ref that it clashes with. */
  readonly other?: string
}

const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9¹²³])(?=\.|$)/i
const WINDOWS_FORBIDDEN = /[<>"|]/

/** The folders of `name`, then `name`. */
const scopesOf = (name: string): string[] => [...foldersOf(name), name]

function splitScope(scope: string): { folder: string; part: string; isFolder: boolean } {
  const isFolder = scope.endsWith('/')
  const path = isFolder ? scope.slice(0, -1) : scope
  const cut = path.lastIndexOf('/') + 1
  return { folder: path.slice(0, cut), part: path.slice(cut), isFolder }
}

const visible = (name: string): string => splitNamespace(name).visible

/** The hazards that a name has whatever else is in the store. */
export function ownHazards(name: string): Hazard[] {
  const { namespace, visible } = splitNamespace(name)
  const hazards: Hazard[] = []
  const add = (id: FindingId, scope: string, message: string) =>
    hazards.push({ id, scope: namespace + scope, key: `${id} ${namespace}${scope}`, message })

  for (const scope of scopesOf(visible)) {
    const problem = portabilityProblem(splitScope(scope))
    if (problem) add('refNameUnportable', scope, problem)
  }
  const { length } = encode(visible)
  if (length > NAME_LIMIT)
    add('refNameUnportable', visible, `The name is ${length} bytes long; many hosts stop at ${NAME_LIMIT}.`)

  const kind = [BRANCHES, TAGS].find((folder) => visible.startsWith(folder))
  const problem = kind && ambiguity(visible.slice(kind.length))
  // For a name that begins wrongly, the fault is in its first part.
  if (problem) add('refNameAmbiguous', scopesOf(visible)[2]!, problem)
  return hazards
}

function portabilityProblem({ part, isFolder }: { part: string; isFolder: boolean }): string | undefined {
  if (hasRawBytes(part)) return `"${part}" is not UTF-8, so macOS and Windows cannot store it.`
  const forbidden = WINDOWS_FORBIDDEN.exec(part)?.[0]
  const reason = WINDOWS_DEVICE.test(part)
    ? `"${part}" is the name of a device there`
    : forbidden
      ? `it allows no ${forbidden} in a file name`
      : isFolder && part.endsWith('.') && `the folder "${part}" ends in a dot`
  return reason ? `Windows cannot store this ref: ${reason}. Fetches on Windows fail.` : undefined
}

function ambiguity(short: string): string | undefined {
  if (/^head$/i.test(short)) return `"${short}" is mistaken for HEAD, the current checkout.`
  if (/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(short)) return 'The name is mistaken for an object id.'
  if (short.startsWith('refs/')) return `Its short name "${short}" is mistaken for a full ref name.`
  return short.startsWith('-') ? `Its short name "${short}" is mistaken for an option.` : undefined
}

/** Why a branch or tag is mistaken for another ref, if its short name begins as that ref's would. */
export function ambiguousPrefix(name: string): string | undefined {
  const [, short, first] = /^refs\/(?:heads|tags)\/((origin|heads|tags|remotes)\/.*)$/s.exec(visible(name)) ?? []
  const other = first === 'origin' ? REMOTES + short : `refs/${short}`
  return (
    short &&
    `"${short}" is also how git abbreviates ${other}. In a clone that has both, git calls the name ambiguous and may pick the wrong one.`
  )
}

/** A branch's namesake among the tags, or a tag's among the branches. */
export function branchTagHazard(name: string, index: NameIndex): Hazard | undefined {
  const { namespace, visible } = splitNamespace(name)
  const [own, opposite, noun] = visible.startsWith(TAGS) ? [TAGS, BRANCHES, 'branch'] : [BRANCHES, TAGS, 'tag']
  const short = visible.slice(own.length)
  const other = namespace + opposite + short
  if (!visible.startsWith(own) || !index.has(other)) return undefined
  const message = `There is also a ${noun} called "${short}". Some commands take the tag, and others the branch.`
  return { id: 'refNameAmbiguous', scope: name, key: `namesake ${namespace}${short}`, message, other }
}

export function collisionKey(scope: string): string {
  const { folder, part } = splitScope(scope)
  return `case ${folder}${fold(part)}`
}

/** What differs from the last part of `scope` only by case or normalization. */
export function caseHazard(scope: string, index: NameIndex): Hazard | undefined {
  const { folder, part, isFolder } = splitScope(scope)
  // Each remote and each namespace is a store of its own to those who fetch.
  if ([REMOTES, 'refs/namespaces/'].includes(visible(folder)) || !folder) return undefined
  const twins = index.spellings(folder, part).filter((spelling) => spelling.part !== part)
  if (!twins[0]) return undefined
  const how = twins.every((twin) => twin.part.normalize() === part.normalize()) ? 'Unicode normalization' : 'case'
  const describe = (twin: Spelling): string =>
    `${twin.isFolder && !isFolder ? 'the folder ' : ''}"${twin.part}" (${visible(twin.example)})`
  const others = twins.slice(0, 3).map(describe).join(' and ') + (twins.length > 3 ? ' and others' : '')
  const message = `The ${isFolder ? 'folder' : 'name'} "${part}" differs only by ${how} from ${others}. Fetches on macOS and Windows mix them up.`
  return { id: 'refCaseCollision', scope, key: collisionKey(scope), message, other: twins[0].example }
}

/** A ref that has the name of one of `name`'s folders, or that has `name` as a folder. */
export function conflictingRef(name: string, index: NameIndex): string | undefined {
  const folders = foldersOf(name).map((folder) => folder.slice(0, -1))
  return folders.find((folder) => folder.includes('/') && index.has(folder)) ?? index.first(`${name}/`)
}

/** The refs that these updates would create, and that another is in the way of. */
export function blockedCreations(updates: readonly Update[], index: NameIndex): { ref: string; other: string }[] {
  return updates.flatMap(({ ref, old }) => {
    const other = old === null ? conflictingRef(ref, index) : undefined
    return other === undefined ? [] : { ref, other }
  })
}

export function conflictHazard(name: string, other: string): Hazard {
  const [file, scope] = other.length < name.length ? [other, `${other}/`] : [name, name]
  const message = `It cannot exist beside ${visible(other)}: "${splitScope(file).part}" would be both a ref and a folder.`
  return { id: 'refNameConflict', scope, key: `conflict ${file}`, message, other }
}

/**
 * What creating `name` would bring about, in a store that is `before` now and `after` once the whole transaction is
 * done. A folder that is already in use is no new hazard.
 */
export function creationHazards(name: string, before: NameIndex, after: NameIndex): Hazard[] {
  const isNew = (scope: string): boolean => scope === name || !before.first(scope)
  const other = conflictingRef(name, after)
  return [
    other === undefined ? undefined : conflictHazard(name, other),
    ...ownHazards(name).filter(({ scope }) => isNew(scope)),
    branchTagHazard(name, after),
    ...scopesOf(name).map((scope) => (isNew(scope) ? caseHazard(scope, after) : undefined)),
  ].filter((hazard) => hazard !== undefined)
}

/** Finds names for remedies: close to the old one, free, without a hazard, and clashing with no other that it gave. */
export class NameSuggester {
  private readonly given: Ref[] = []

  constructor(private readonly index: NameIndex) {}

  suggest(name: string, hazard: Hazard): string | undefined {
    const parts = name.split('/')
    const depth = hazard.scope.replace(/\/$/, '').split('/').length - 1
    const withPart = (part: string): string => tidy(parts.with(depth, part).join('/'))
    const twin = hazard.id === 'refCaseCollision' ? hazard.other?.split('/')[depth] : undefined
    const candidates = [
      ...(twin ? [withPart(twin)] : []),
      tidy(name),
      ...[2, 3, 4, 5, 6, 7, 8, 9].flatMap((n) => [withPart(`${parts[depth]}-${n}`), `${tidy(name)}-${n}`]),
    ]
    const indexes = [this.index, new NameIndex(memoryReader(this.given))]
    const found = candidates.find(
      (candidate) =>
        candidate !== name &&
        !nameProblem(candidate) &&
        !ownHazards(candidate).length &&
        !(hazard.scope.endsWith('/') && candidate.startsWith(hazard.scope)) &&
        indexes.every((index) => !index.has(candidate) && !creationHazards(candidate, index, index).length),
    )
    if (found) this.given.push({ kind: 'direct', name: found, oid: '' })
    return found
  }
}

function tidy(name: string): string {
  const { namespace, visible } = splitNamespace(name)
  const tidied = decode(encode(visible).subarray(0, NAME_LIMIT - 16))
    .replace(/-*[<>"|\p{Cs}]+-*/gu, '-')
    .replace(/^(refs\/(?:heads|tags)\/)(?:refs\/(?:heads\/|tags\/)?|-)+/, '$1')
    .split('/')
    .map((part) => part.replace(WINDOWS_DEVICE, '$&_').replace(/\.$/, ''))
  return namespace + tidied.map((part) => part || 'renamed').join('/')
}
