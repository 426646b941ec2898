import { decode } from '../text/bytes.js'
import type { Git } from './git.js'
import { type ObjectType, type StoredObject, objectTypes, peelTags, readObjects } from './objects.js'
import { tagFields } from './signatures/signed.js'

export interface Move {
  readonly before: string
  readonly after: string
}

/** What a policy needs to know of objects, wherever they are. */
export interface History {
  types(oids: readonly string[]): Promise<(oid: string) => ObjectType>
  fastForwards(moves: readonly Move[]): Promise<(move: Move) => boolean>
  /** The commits that `tips` reach and `bases` do not, oldest first, with their parents; undefined if they cannot be had. */
  newCommits(tips: readonly string[], bases: readonly string[]): Promise<CommitGraph | undefined>
  read(oids: readonly string[]): Promise<ReadonlyMap<string, StoredObject>>
  /** A git that has `content` for `tips`, and for so many commits below them; undefined if that cannot be had. */
  gitWith(content: FetchedContent, tips: readonly string[], depth: number): Promise<Git | undefined>
  /** Which of `commits` each of `tips` reaches; undefined if that cannot be found out. */
  containing(tips: readonly string[], commits: readonly string[]): Promise<Containment | undefined>
  /** Those of `commits` that none of `tips` reaches. */
  notReached(commits: readonly string[], tips: readonly string[]): Promise<ReadonlySet<string>>
}

export type CommitGraph = ReadonlyMap<string, readonly string[]>

export type FetchedContent = 'commits' | 'trees' | 'files'

export type Containment = (tip: string) => ReadonlySet<string>

/** Answers that git has already given. */
export interface KnownHistory {
  readonly types: ReadonlyMap<string, ObjectType>
  readonly fastForwards: readonly Move[]
}

/** It remembers types and fast-forwards, which the checks, the policy and the journal all ask about for one push. */
export function localHistory(git: Git, known?: KnownHistory): History {
  const proven = new Map(known?.fastForwards.map((move) => [keyOf(move), true]))
  return {
    types: remembering(
      (oid) => oid,
      (oids: readonly string[]) => objectTypes(git, oids),
      known?.types,
    ),
    fastForwards: remembering(keyOf, (moves: readonly Move[]) => fastForwards(git, moves), proven),
    newCommits: (tips, bases) => commitGraph(git, tips, bases),
    read: (oids) => readObjects(git, oids),
    gitWith: () => Promise.resolve(git),
    containing: (tips, commits) => containing(git, tips, commits),
    notReached: (commits, tips) => notReached(git, commits, tips),
  }
}

/** Passes on only the questions that have not been put before, whether or not their answers are in yet. */
function remembering<Question, Answer>(
  key: (question: Question) => string,
  ask: (questions: readonly Question[]) => Promise<(question: Question) => Answer>,
  known: ReadonlyMap<string, Answer> = new Map(),
): typeof ask {
  const batches = new Map<string, { done: Promise<void>; answer?: (question: Question) => Answer }>()
  for (const [name, answer] of known) batches.set(name, { done: Promise.resolve(), answer: () => answer })
  return async (questions) => {
    const fresh = questions.filter((question) => !batches.has(key(question)))
    const batch: NonNullable<ReturnType<typeof batches.get>> = {
      done: ask(fresh).then((answer) => void (batch.answer = answer)),
    }
    for (const question of fresh) batches.set(key(question), batch)
    const batchOf = (question: Question) => batches.get(key(question)) ?? batch
    await Promise.all(Array.from(new Set([batch, ...questions.map(batchOf)]), ({ done }) => done))
    return (question) => batchOf(question).answer!(question)
  }
}

/** What each of `oids` leads to, through any tag objects. */
export async function peel(history: History, oids: readonly string[]): Promise<(oid: string) => string> {
  if (!oids.length) return (oid) => oid
  const targets = new Map<string, string>()
  const typeOf = await history.types(oids)
  for (const [oid, { content }] of await history.read(oids.filter((one) => typeOf(one) === 'tag'))) {
    const target = tagFields(content)?.object
    if (target) targets.set(oid, target)
  }
  const further = await peel(history, [...targets.values()])
  return (oid) => further(targets.get(oid) ?? oid)
}

const BATCH_FROM = 4
const GRAPH_LIMIT = 200_000
/** They go on git's command line. */
const OCTOPUS_LIMIT = 1000

const keyOf = ({ before, after }: Move): string => before + after
/** Which of `moves` keep all of the old history. One whose objects are missing, or are no commits, does not. */
export async function fastForwards(git: Git, moves: readonly Move[]): Promise<(move: Move) => boolean> {
  const distinct = [...new Map(moves.map((move) => [keyOf(move), move])).values()]
  const proven = new Set(distinct.length < BATCH_FROM ? [] : (await provenTogether(git, distinct)).map(keyOf))
  for (const move of distinct) {
    if (proven.has(keyOf(move))) continue
    const args = ['merge-base', '--is-ancestor', move.before, move.after]
    if ((await git.run(args, { allow: [1, 128] })).status === 0) proven.add(keyOf(move))
  }
  return (move) => proven.has(keyOf(move))
}

/** One process proves most moves of a large push, by a path through the new commits. It disproves none. */
async function provenTogether(git: Git, moves: readonly Move[]): Promise<Move[]> {
  const lines = moves.flatMap(({ before, after }) => [after, `^${before}`])
  const args = ['rev-list', '--parents', `--max-count=${GRAPH_LIMIT}`, '--stdin']
  const parents = parseGraph((await git.run(args, { lines, allow: [128] })).stdout)
  return moves.filter(({ before, after }) => {
    const reached = new Set([after])
    for (const commit of reached) {
      if (commit === before) return true
      for (const parent of parents.get(commit) ?? []) reached.add(parent)
    }
    return false
  })
}

/** Whether every commit from `bases` to `tips` has one parent. True holds in a shallow clone too, whose ends have none. */
export async function isPlainLine(git: Git, tips: readonly string[], bases: readonly string[]): Promise<boolean> {
  const graph = await commitGraph(git, tips, bases)
  return [...graph.values()].every((parents) => parents.length === 1)
}

export async function mergeBase(git: Git, a: string, b: string): Promise<string | undefined> {
  const { stdout } = await git.run(['merge-base', a, b], { allow: [1] })
  return stdout.toString('latin1').trim() || undefined
}

/** Each commit that `tips` reach and `bases` do not, with its parents; parents come before their children. */
export async function commitGraph(
  git: Git,
  tips: readonly string[],
  bases: readonly string[],
): Promise<Map<string, string[]>> {
  if (!tips.length) return new Map()
  const lines = [...tips, ...bases.map((oid) => `^${oid}`)]
  const args = ['rev-list', '--ignore-missing', '--parents', '--topo-order', '--reverse', '--stdin']
  return parseGraph((await git.run(args, { lines })).stdout)
}

/** Those of `oids` that are commits which none of `tips` reaches. */
export async function unreached(git: Git, oids: readonly string[], tips: readonly string[]): Promise<Set<string>> {
  const graph = await commitGraph(git, oids, tips)
  return new Set(oids.filter((oid) => graph.has(oid)))
}

/** Walks all of their history: leaving out what another commit reaches goes by dates, which may be in any order. */
export async function reaches(git: Git, tips: readonly string[], oid: string): Promise<boolean> {
  return tips.length > 0 && (await git.run(['rev-list', '--stdin'], { lines: tips })).stdout.includes(oid)
}

/** As `unreached`, and sure whatever the dates. An object that is no commit is not reached. */
export async function notReached(git: Git, oids: readonly string[], tips: readonly string[]): Promise<Set<string>> {
  const [typeOf, doubtful] = await Promise.all([objectTypes(git, oids), unreached(git, oids, tips)])
  const all = doubtful.size ? await commitGraph(git, tips, []) : undefined
  return new Set(oids.filter((oid) => typeOf(oid) !== 'commit' || (doubtful.has(oid) && !all!.has(oid))))
}

/** Walks no further back than to a common ancestor of `commits`. Those that the repository lacks are in no tip. */
export async function containing(git: Git, tips: readonly string[], commits: readonly string[]): Promise<Containment> {
  const NONE: ReadonlySet<string> = new Set()
  const typeOf = await objectTypes(git, commits)
  const present = new Set(commits.filter((oid) => typeOf(oid) === 'commit'))
  if (!present.size) return () => NONE
  const args = ['merge-base', '--octopus', ...present]
  const common =
    present.size > OCTOPUS_LIMIT ? '' : (await git.run(args, { allow: [1, 128] })).stdout.toString('latin1').trim()
  const [graph, peeled] = await Promise.all([
    commitGraph(git, tips, common ? [`${common}^@`] : []),
    peelTags(git, tips),
  ])
  const held = new Map<string, ReadonlySet<string>>()
  for (const [commit, parents] of graph) {
    const sets = [
      ...new Set(parents.flatMap((parent) => held.get(parent) ?? [])),
      ...(present.has(commit) ? [new Set([commit])] : []),
    ]
    if (sets.length) held.set(commit, sets.length === 1 ? sets[0]! : new Set(sets.flatMap((set) => [...set])))
  }
  return (tip) => held.get(peeled.get(tip) ?? tip) ?? NONE
}

/** Up to ten of the refs that reach one of `commits`. */
export async function refsContaining(git: Git, commits: readonly string[]): Promise<string[]> {
  if (!commits.length) return []
  const args = ['for-each-ref', '--count=10', '--format=%(refname)', ...commits.map((oid) => `--contains=${oid}`)]
  return decode((await git.run([...args])).stdout)
    .split('\n')
    .filter(Boolean)
}

export function parseGraph(output: Buffer): Map<string, string[]> {
  const graph = new Map<string, string[]>()
  for (const line of output.toString('latin1').split('\n')) {
    const ids = line.split(' ')
    if (line) graph.set(ids[0]!, ids.slice(1))
  }
  return graph
}
