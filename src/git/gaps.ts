// Which commits lack an object that they need, found without walking history. A crash loses loose objects, so only
// those are followed, and a packed object is taken to have all that it needs.
import { codeOf } from '../errors.js'
import type { Repository } from '../gitdir/repository.js'
import type { Git } from './git.js'
import { readShallow } from './object-files.js'
import { type StoredObject, objectTypes, readObjects } from './objects.js'

export interface Gap {
  readonly missing: string
  /** It is one of the commit's own trees, without which git cannot even list its files. */
  readonly isOwnTree: boolean
}

/** By the object that lacks something. */
export type Gaps = ReadonlyMap<string, Gap>

interface Link {
  readonly oid: string
  readonly isTree: boolean
}

/** All the trees of the commits that are `checkedOut` are looked at, packed ones too. */
export async function findGaps(
  git: Git,
  repository: Repository,
  loose: readonly string[],
  checkedOut: readonly string[],
): Promise<Gaps> {
  const gaps = new Map<string, Gap>()
  // A partial clone fetches what it lacks.
  if (repository.partial) return gaps
  const looseType = await objectTypes(git, [...loose, ...checkedOut])
  const objects = await readObjects(
    git,
    loose.filter((oid) => looseType(oid) !== 'blob'),
  )
  const shallow = new Set(readShallow(repository)?.oids)
  const neededBy = new Map<string, Link[]>()
  const add = (oid: string, needed: Link): void => {
    const link = { oid, isTree: needed.isTree }
    if (!neededBy.get(needed.oid)?.push(link)) neededBy.set(needed.oid, [link])
  }
  for (const [oid, object] of objects)
    for (const needed of linksOf(object, oid.length)) if (needed.isTree || !shallow.has(oid)) add(oid, needed)
  for (const commit of checkedOut.filter((oid) => looseType(oid) === 'commit'))
    for (const oid of await missingTrees(git, [commit])) add(commit, { oid, isTree: true })

  const typeOf = await objectTypes(git, [...neededBy.keys()])
  const lost = [...neededBy.keys()].filter((oid) => typeOf(oid) === 'missing')
  // Missing trees first, since an object keeps the first gap that reaches it.
  for (const isOwnTree of [true, false]) {
    const reached = new Map(lost.map((oid) => [oid, oid]))
    for (const [needed, missing] of reached) {
      for (const { oid, isTree } of neededBy.get(needed) ?? []) {
        if (reached.has(oid) || (isOwnTree && !isTree)) continue
        reached.set(oid, missing)
        if (!gaps.has(oid)) gaps.set(oid, { missing, isOwnTree })
      }
    }
  }
  return gaps
}

/** Throws `gitFailed` if a commit is missing, or a tree is corrupt. */
async function missingTrees(git: Git, commits: readonly string[]): Promise<string[]> {
  const args = ['rev-list', '--objects', '--no-walk', '--no-object-names', '--filter=blob:none', '--missing=print']
  const { stdout } = await git.run([...args, '--quiet', '--stdin'], { lines: commits })
  return stdout.toString('latin1').match(/(?<=^\?)\w+/gm) ?? []
}

/** A crash loses the newest objects, so this many commits are enough to notice that a parent is gone. */
const RECENT_COMMITS = 50

/** Whether the `commits` have all their trees, and their nearest ancestors. */
export async function areWholeAtTheTip(git: Git, commits: readonly string[]): Promise<boolean> {
  if (!commits.length) return true
  try {
    const ancestors = git.run(['rev-list', '--quiet', `--max-count=${RECENT_COMMITS}`, '--stdin'], {
      lines: commits,
    })
    const [missing] = await Promise.all([missingTrees(git, commits), ancestors])
    return !missing.length
  } catch (error) {
    if (codeOf(error) === 'gitFailed') return false
    throw error
  }
}

function* linksOf({ type, content }: StoredObject, hexLength: number): Generator<Link> {
  if (type !== 'tree') {
    const [header = ''] = content.toString('latin1').split('\n\n', 1)
    for (const [, key, oid = ''] of header.matchAll(/^(tree|parent|object) ([0-9a-f]+)$/gm))
      if (oid.length === hexLength) yield { oid, isTree: key === 'tree' }
    return
  }
  for (let at = 0, nameEnd; (nameEnd = content.indexOf(0, at)) >= 0;) {
    const mode = parseInt(content.toString('latin1', at, at + 6), 8)
    at = nameEnd + 1 + hexLength / 2
    // A submodule's commit is in another repository.
    if (mode !== 0o160000 && at <= content.length)
      yield { oid: content.toString('hex', nameEnd + 1, at), isTree: mode === 0o40000 }
  }
}
