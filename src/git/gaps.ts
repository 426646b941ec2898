// Which commits lack an object that they need. A crash loses loose objects, so those are followed, and a packed object
// is taken to have all that it needs. Packed commits are walked only once something is known to be missing.
import { codeOf } from '../errors.js'
import type { Repository } from '../gitdir/repository.js'
import { readText } from '../system/files.js'
import { parentsBelow } from './commits.js'
import type { Git, RunOptions } from './git.js'
import { readShallow } from './object-files.js'
import { SUBMODULE_MODE, type StoredObject, TREE_MODE, objectTypes, readObjects, treeEntries } from './objects.js'

export interface Gap {
  readonly missing: string
  /** It is one of the commit's own trees, without which git cannot even list its files. */
  readonly isOwnTree: boolean
  /** If the object that lacks something is a commit. */
  readonly firstParent?: string | undefined
}

/** By the object that lacks something. */
export type Gaps = ReadonlyMap<string, Gap>

interface Link {
  readonly oid: string
  readonly isTree: boolean
}

export interface GapSearch {
  readonly loose: readonly string[]
  /** All the trees of these commits are looked at, packed ones too. */
  readonly checkedOut: readonly string[]
  /** Where a walk of the packed commits would begin. */
  readonly branchTips: () => readonly string[]
  /** Something is missing that no loose object need name. */
  readonly isObjectMissing: boolean
}

export async function findGaps(git: Git, repository: Repository, search: GapSearch): Promise<Gaps> {
  const { loose, checkedOut } = search
  const { partial } = repository
  const looseType = await objectTypes(git, [...loose, ...checkedOut])
  // A partial clone fetches the trees and files that it lacks. Its loose commits were made here, on parents that it had.
  const objects = await readObjects(
    git,
    loose.filter((oid) => (partial ? looseType(oid) === 'commit' : looseType(oid) !== 'blob')),
  )
  const parentless = parentlessCommits(repository)
  const neededBy = new Map<string, Link[]>()
  const firstParents = new Map<string, string>()
  const add = (oid: string, needed: Link): void => {
    if (needed.isTree ? partial : parentless.has(oid)) return
    const link = { oid, isTree: needed.isTree }
    if (!neededBy.get(needed.oid)?.push(link)) neededBy.set(needed.oid, [link])
  }
  for (const [oid, object] of objects) {
    for (const needed of linksOf(object, oid.length)) {
      add(oid, needed)
      if (object.type === 'commit' && !needed.isTree && !firstParents.has(oid)) firstParents.set(oid, needed.oid)
    }
  }
  for (const commit of partial ? [] : checkedOut.filter((oid) => looseType(oid) === 'commit'))
    for (const oid of await missingUnder(git, [commit], 'blob:none')) add(commit, { oid, isTree: true })

  const findLost = async (): Promise<string[]> => {
    const typeOf = await objectTypes(git, [...neededBy.keys()])
    return [...neededBy.keys()].filter((oid) => typeOf(oid) === 'missing')
  }
  let lost = await findLost()
  if (lost.length || search.isObjectMissing) {
    for (const [oid, parents] of await parentsBelow(git, search.branchTips())) {
      if (objects.has(oid)) continue
      for (const parent of parents) add(oid, { oid: parent, isTree: false })
      if (parents[0]) firstParents.set(oid, parents[0])
    }
    lost = await findLost()
  }

  const gaps = new Map<string, Gap>()
  // Missing trees first, since an object keeps the first gap that reaches it.
  for (const isOwnTree of [true, false]) {
    const reached = new Map(lost.map((oid) => [oid, oid]))
    for (const [needed, missing] of reached) {
      for (const { oid, isTree } of neededBy.get(needed) ?? []) {
        if (reached.has(oid) || (isOwnTree && !isTree)) continue
        reached.set(oid, missing)
        if (!gaps.has(oid)) gaps.set(oid, { missing, isOwnTree, firstParent: firstParents.get(oid) })
      }
    }
  }
  return gaps
}

/** The commits whose own parents git does not look for: the ends of a shallow clone, and those with a graft. */
function parentlessCommits(repository: Repository): Set<string> {
  const grafted = readText(`${repository.commonDir}/info/grafts`, 1 << 24)?.match(/^[0-9a-f]+/gm) ?? []
  return new Set([...(readShallow(repository)?.oids ?? []), ...grafted])
}

/** The missing objects of the commits' own trees. Throws `gitFailed` if a commit is missing, or a tree is corrupt. */
async function missingUnder(git: Git, commits: readonly string[], filter?: string): Promise<string[]> {
  const args = ['--no-walk', ...(filter ? [`--filter=${filter}`] : []), '--stdin']
  return commits.length ? await missingObjects(git, args, { lines: commits }) : []
}

/** Of those that `git rev-list --objects` comes to with these arguments. */
export async function missingObjects(git: Git, args: readonly string[], options: RunOptions): Promise<string[]> {
  const { stdout } = await git.run(['rev-list', '--objects', '--missing=print', '--quiet', ...args], options)
  return stdout.toString('latin1').match(/(?<=^\?)\w+/gm) ?? []
}

const falseIfGitFails = (error: unknown): false => {
  if (codeOf(error) === 'gitFailed') return false
  throw error
}

/** A packed commit may have been fetched on top of a loose one, and a crash loses the newest of those. */
const RECENT_COMMITS = 50

export async function haveRecentAncestors(git: Git, commits: readonly string[]): Promise<boolean> {
  const args = ['rev-list', '--quiet', `--max-count=${RECENT_COMMITS}`, '--stdin']
  return !commits.length || (await git.run(args, { lines: commits }).then(() => true, falseIfGitFails))
}

/** A quick test that `findGaps` would find nothing. It fails too for what only looks like a gap. */
export async function seemWhole(
  git: Git,
  { partial }: Repository,
  looseCommits: readonly string[],
  checkedOut: readonly string[],
): Promise<boolean> {
  const lines = [...looseCommits.flatMap((oid) => [oid, `${oid}^@`]), ...checkedOut]
  if (!lines.length) return true
  const missing = partial
    ? git.run(['rev-list', '--no-walk', '--quiet', '--stdin'], { lines }).then(() => [])
    : missingUnder(git, lines, looseCommits.length ? undefined : 'blob:none')
  return await missing.then(({ length }) => !length, falseIfGitFails)
}

function* linksOf({ type, content }: StoredObject, hexLength: number): Generator<Link> {
  if (type !== 'tree') {
    const [header = ''] = content.toString('latin1').split('\n\n', 1)
    for (const [, key, oid = ''] of header.matchAll(/^(tree|parent|object) ([0-9a-f]+)$/gm))
      if (oid.length === hexLength) yield { oid, isTree: key === 'tree' }
    return
  }
  // A submodule's commit is in another repository.
  for (const { mode, oid } of treeEntries(content, hexLength))
    if (mode !== SUBMODULE_MODE) yield { oid, isTree: mode === TREE_MODE }
}
