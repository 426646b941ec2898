import type { Git } from './git.js'

export interface Move {
  readonly before: string
  readonly after: string
}

// Before 2.42 this setting, if true, won over GIT_NO_REPLACE_OBJECTS.
const REAL_HISTORY = ['-c', 'core.useReplaceRefs=false']
const BATCH_FROM = 4
const GRAPH_LIMIT = 200_000

const keyOf = ({ before, after }: Move): string => before + after
const lines = (items: readonly string[]): Buffer[] => [Buffer.from(items.map((item) => `${item}\n`).join(''))]

/** Which of `moves` keep all of the old history. One whose objects are missing, or are no commits, does not. */
export async function fastForwards(git: Git, moves: readonly Move[]): Promise<(move: Move) => boolean> {
  const distinct = [...new Map(moves.map((move) => [keyOf(move), move])).values()]
  const proven = new Set(distinct.length < BATCH_FROM ? [] : (await provenTogether(git, distinct)).map(keyOf))
  for (const move of distinct) {
    if (proven.has(keyOf(move))) continue
    const args = [...REAL_HISTORY, 'merge-base', '--is-ancestor', move.before, move.after]
    if ((await git.run(args, { allow: [1, 128] })).status === 0) proven.add(keyOf(move))
  }
  return (move) => proven.has(keyOf(move))
}

/** One process proves most moves of a large push, by a path through the new commits. It disproves none. */
async function provenTogether(git: Git, moves: readonly Move[]): Promise<Move[]> {
  const input = lines(moves.flatMap(({ before, after }) => [after, `^${before}`]))
  const args = [...REAL_HISTORY, 'rev-list', '--parents', `--max-count=${GRAPH_LIMIT}`, '--stdin']
  const { stdout } = await git.run(args, { input, allow: [128] })
  const parents = new Map<string, string[]>()
  for (const line of stdout.toString('latin1').split('\n')) {
    const [commit = '', ...rest] = line.split(' ')
    parents.set(commit, rest)
  }
  return moves.filter(({ before, after }) => {
    const reached = new Set([after])
    for (const commit of reached) {
      if (commit === before) return true
      for (const parent of parents.get(commit) ?? []) reached.add(parent)
    }
    return false
  })
}

/** A merge commit that `tips` reach and `base` does not. */
export async function findMerge(
  git: Git,
  tips: readonly string[],
  base: string | undefined,
): Promise<string | undefined> {
  const input = lines(base ? [...tips, `^${base}`] : tips)
  const { stdout } = await git.run([...REAL_HISTORY, 'rev-list', '--merges', '--max-count=1', '--stdin'], { input })
  return stdout.toString('latin1').trim() || undefined
}

/** Those of `tips` whose commit some ref, or one of `others`, still reaches. */
export async function stillReached(git: Git, tips: readonly string[], others: readonly string[]): Promise<string[]> {
  if (!tips.length) return []
  const input = lines([...tips, ...others.map((oid) => `^${oid}`)])
  const args = [...REAL_HISTORY, 'rev-list', '--ignore-missing', '--stdin', '--not', '--all']
  const unreached = new Set((await git.run(args, { input })).stdout.toString('latin1').split('\n'))
  return tips.filter((tip) => !unreached.has(tip))
}
