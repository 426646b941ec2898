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
  if (short.numbers.length === 1) return !(await comesBeforeAll(full))

  // An old release `v1.2` stands in the place of `v1.2.0`, and comes before its fixes or is on another branch than they are.
  const stable = full.filter(isStable)
  if (!stable.length) return false
  const hasZero = stable.some(({ v, numbers, suffix }) => v === short.v && !suffix && !numbers.slice(2).some(Number))
  const major = parseShortVersion(short.product + short.v + short.numbers[0])
  const majorAt = major && resolveOid(source.refs, namespace + TAGS + major.name)
  const usesAliases = !!majorAt && (await wasAlias(major, majorAt, source, namespace))
  if (await comesBeforeAll(stable)) return hasZero && usesAliases
  const moves = stable.map((release) => ({ before: release.commit, after: commit }))
  return hasZero || usesAliases || moves.some(await history.fastForwards(moves))
}

/** Whether `short` was an alias while its ref held `oid`. */
export async function wasAlias(short: Version, oid: string, source: TagSource, namespace = ''): Promise<boolean> {
  const line = await lineOf(short, source, namespace)
  return line.length > 0 && isAlias(short, (await peel(source.history, [oid]))(oid), line, source, namespace)
}
