// Which commit the files in a folder were checked out from, when nothing else is left to show it.
import { codeOf } from '../errors.js'
import { commitsAndTags, describeCommits } from '../git/commits.js'
import { looseObjects } from '../git/object-files.js'
import { expandAll } from '../git/objects.js'
import { branchesOf, isCheckedOut } from '../refs/evidence.js'
import { BRANCHES, REMOTES, TAGS } from '../refs/name.js'
import { oidsIn, valueOf } from '../refs/update.js'
import { decode, encode } from '../text/bytes.js'
import type { PlanContext } from './context.js'

export interface CheckedOut {
  readonly oid: string
  /** Absent if no one branch fits that is free to be checked out. */
  readonly branch: string | undefined
}

/** Each costs a comparison of two trees. */
const NEWEST = 200

/** The newest branches and unreached commits are tried. `git worktree add` would have named the branch `namesake`. */
export async function likeliestCheckout(
  top: string,
  namesake: string,
  context: PlanContext,
): Promise<CheckedOut | undefined> {
  const { store, objects, workspaces, repository } = context
  const { git } = workspaces.open(objects.git)
  try {
    const branches = branchesOf(store, BRANCHES).filter((ref) => ref.kind === 'direct')
    const others = [TAGS, REMOTES].flatMap((folder) => oidsIn(branchesOf(store, folder).map(valueOf)))
    const { commit: loose } = await commitsAndTags(
      git,
      looseObjects(repository.objectDir, store.hash).map(({ oid }) => oid),
    )
    const lines = [...branches.map(({ oid }) => oid), ...others, ...loose]
    const { stdout } = await git.run(['rev-list', '--ignore-missing', `--max-count=${NEWEST}`, '--stdin'], { lines })
    const recent = await describeCommits(git, [
      ...oidsIn([valueOf(store.read(namesake))]),
      ...stdout.toString('latin1').split('\n').filter(Boolean),
    ])
    const distances = await distancesFrom(
      top,
      recent.filter(({ isStashPart }) => !isStashPart).map(({ oid }) => oid),
      context,
    )
    const least = Math.min(...distances.values())
    const nearest = [...distances.keys()].filter((oid) => distances.get(oid) === least)
    const free = branches.filter(({ name, oid }) => nearest.includes(oid) && !isCheckedOut(store, name))
    const branch = free.find(({ name }) => name === namesake) ?? (free.length === 1 ? free[0] : undefined)
    const oid = branch?.oid ?? nearest[0]
    return oid === undefined ? undefined : { oid, branch: branch?.name }
  } catch (error) {
    if (codeOf(error) === 'gitFailed') return undefined
    throw error
  }
}

/** How much the files differ from each commit. People edit a file more often than they add or delete one. */
async function distancesFrom(
  top: string,
  commits: readonly string[],
  { objects, workspaces }: PlanContext,
): Promise<Map<string, number>> {
  const workspace = workspaces.open(objects.git)
  const { env } = workspace.git.setup
  const writer = workspace.git
    .with({
      cwd: top,
      options: ['-c', 'core.bare=false', '--work-tree=.'],
      env: { ...env, GIT_OBJECT_DIRECTORY: `${workspace.folder}/objects` },
    })
    .borrowing(env.GIT_OBJECT_DIRECTORY!)
  const listing = decode((await writer.run(['ls-files', '--others', '--exclude-standard', '-z'])).stdout)
  // A name that ends in a slash is a repository of its own.
  const input = [encode(listing.replace(/[^\0]*\/\0/g, ''))]
  await writer.run(['update-index', '--add', '--info-only', '-z', '--stdin'], { input })
  const tree = (await writer.run(['write-tree', '--missing-ok'])).stdout.toString('latin1').trim()
  const trees = await expandAll(
    writer,
    commits.map((oid) => `${oid}^{tree}`),
  )
  const lines = [...new Set(trees)].flatMap((other) => (other ? `${other} ${tree}` : []))
  const { stdout } = await writer.run(['diff-tree', '-r', '--name-status', '--stdin'], { lines })
  const byTree = new Map<string, number>()
  let current = ''
  for (const line of stdout.toString('latin1').split('\n')) {
    if (line.endsWith(` ${tree}`) && !line.includes('\t')) byTree.set((current = line.split(' ')[0]!), 0)
    else if (line) byTree.set(current, byTree.get(current)! + (line.startsWith('M') ? 1 : 2))
  }
  return new Map(commits.flatMap((oid, i) => (byTree.has(trees[i] ?? '') ? [[oid, byTree.get(trees[i]!)!]] : [])))
}
