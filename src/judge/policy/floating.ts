// Whether a tag such as `v1` or `v1.2` is an alias, which is meant to move, or a release from a time of shorter versions.
import { type History, peel } from '../../git/history.js'
import { rangeOf } from '../../refs/iterator.js'
import { TAGS } from '../../refs/name.js'
import { type RefReader, resolveOid } from '../../refs/reader.js'
import { type Version, isInLine, isStable, parseShortVersion, parseVersion } from './version.js'

export interface TaggedVersion extends Version {
  readonly commit: string
}

export interface TagSource {
  readonly refs: RefReader
  readonly history: History
}

/** The releases that `short` would stand for. */
export async function lineOf(short: Version, { refs, history }: TagSource, namespace = ''): Promise<TaggedVersion[]> {
  const folder = namespace + TAGS
  const found = ['', 'v', 'V'].flatMap((v) =>
    [...refs.refs()(rangeOf(`${folder}${short.product}${v}${short.numbers.join('.')}.`))].flatMap((ref) => {
      const version = parseVersion(ref.name.slice(folder.length))
      return ref.kind === 'direct' && version && isInLine(version, short) ? { version, ref } : []
    }),
  )
  const commitOf = await peel(
    history,
    found.flatMap(({ ref }) => (ref.peeled === undefined ? ref.oid : [])),
  )
  return found.map(({ version, ref }) => ({ ...version, commit: ref.peeled ?? commitOf(ref.oid) }))
}

/** `short` is at `commit`, and `line` is its `lineOf`. */
export async function isAlias(
  short: Version,
  commit: string,
  line: readonly TaggedVersion[],
  source: TagSource,
  namespace = '',
): Promise<boolean> {
  const { history } = source
  const full = line.filter(({ numbers }) => numbers.length > 2)
  if (full.some((release) => release.commit === commit)) return true
  const comesBeforeAll = async (releases: readonly TaggedVersion[]): Promise<boolean> => {
    const moves = releases.map((release) => ({ before: commit, after: release.commit }))
    return !moves.length || moves.every(await history.fastForwards(moves))
  }
  if (short.numbers.length === 1)
    return (await isOnLine(commit, line, source, namespace)) || !(await comesBeforeAll(full))

  // An old release `v1.2` stands in the place of `v1.2.0`, and comes before its fixes or is on another branch than they are.
  const stable = full.filter(isStable)
  if (!stable.length) return false
  const hasZero = stable.some(({ v, numbers, suffix }) => v === short.v && !suffix && !numbers.slice(2).some(Number))
  const major = parseShortVersion(short.product + short.v + short.numbers[0])
  const majorAt = major && resolveOid(source.refs, namespace + TAGS + major.name)
  const majorCommit = majorAt && (await commitOf(namespace + TAGS + major.name, majorAt, source))
  // One that has strayed shows nothing: anyone who can push a tag can make that.
  const usesAliases =
    !!majorAt &&
    (await lineOf(major, source, namespace)).some(({ numbers, commit: at }) => numbers.length > 2 && at === majorCommit)
  if (await comesBeforeAll(stable)) return hasZero && usesAliases
  const moves = stable.map((release) => ({ before: release.commit, after: commit }))
  return hasZero || usesAliases || moves.some(await history.fastForwards(moves))
}

async function commitOf(name: string, oid: string, { refs, history }: TagSource): Promise<string> {
  const ref = refs.read(name)
  return ref?.kind === 'direct' && ref.peeled !== undefined ? (ref.peeled ?? oid) : (await peel(history, [oid]))(oid)
}

/** Whether one of the releases in `line` is at `commit`. `v1.4` counts for `v1`, unless it is an alias itself. */
export async function isOnLine(
  commit: string,
  line: readonly TaggedVersion[],
  source: TagSource,
  namespace = '',
): Promise<boolean> {
  for (const release of line.filter((one) => one.commit === commit)) {
    const short = parseShortVersion(release.name)
    if (!short || !(await isAlias(short, commit, await lineOf(short, source, namespace), source, namespace)))
      return true
  }
  return false
}

/** Whether `short` was an alias while its ref held `oid`. */
export async function wasAlias(short: Version, oid: string, source: TagSource, namespace = ''): Promise<boolean> {
  const line = await lineOf(short, source, namespace)
  return line.length > 0 && isAlias(short, (await peel(source.history, [oid]))(oid), line, source, namespace)
}
