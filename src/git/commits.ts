// Finds commits by what they are, for when no ref or log names them any more.
import os from 'node:os'
import { decode } from '../text/bytes.js'
import type { Git } from './git.js'
import { parseGraph } from './history.js'
import { objectTypes, readObjects } from './objects.js'

/** Of `among`, or else of all objects. */
export async function commitsAndTags(git: Git, among?: readonly string[]): Promise<Record<'commit' | 'tag', string[]>> {
  if (among) {
    const typeOf = await objectTypes(git, among)
    return {
      commit: among.filter((oid) => typeOf(oid) === 'commit'),
      tag: among.filter((oid) => typeOf(oid) === 'tag'),
    }
  }
  const args = [
    'cat-file',
    '--batch-all-objects',
    '--unordered',
    '--buffer',
    '--batch-check=%(objecttype) %(objectname)',
  ]
  const listing = (await git.run(args)).stdout.toString('latin1')
  return { commit: listing.match(/(?<=^commit )\w+/gm) ?? [], tag: listing.match(/(?<=^tag )\w+/gm) ?? [] }
}

export async function tagsNamed(git: Git, name: string, among: readonly string[]): Promise<string[]> {
  const tags = await readObjects(git, (await commitsAndTags(git, among)).tag)
  return [...tags].filter(([, { content }]) => decode(content).split('\n', 3)[2] === `tag ${name}`).map(([oid]) => oid)
}

const SHARE = 20_000

/** It does not walk, so the parents need not be there. */
export async function parentsOf(git: Git, commits: readonly string[]): Promise<Map<string, string[]>> {
  // Reading them is most of the work, so a long list is shared out among the cores.
  const share = Math.max(SHARE, Math.ceil(commits.length / os.availableParallelism()))
  const shares = Array.from({ length: Math.ceil(commits.length / share) }, (_, i) =>
    commits.slice(i * share, (i + 1) * share),
  )
  const args = ['rev-list', '--no-walk=unsorted', '--parents', '--stdin']
  const results = await Promise.all(shares.map((lines) => git.run(args, { lines, env: { GIT_FLUSH: '0' } })))
  return parseGraph(Buffer.concat(results.map(({ stdout }) => stdout)))
}

/** The parents of each commit that `tips` reach. A missing commit stops git's walk: then it is of every commit there is. */
export async function parentsBelow(git: Git, tips: readonly string[]): Promise<Map<string, string[]>> {
  const walk = await git.run(['rev-list', '--ignore-missing', '--parents', '--stdin'], { lines: tips, allow: [128] })
  return walk.status === 0 ? parseGraph(walk.stdout) : await parentsOf(git, (await commitsAndTags(git)).commit)
}

/** Those that are no other's parent. */
export function tipsAmong(parents: ReadonlyMap<string, readonly string[]>): string[] {
  const older = new Set<string>()
  for (const own of parents.values()) for (const parent of own) older.add(parent)
  return [...parents.keys()].filter((oid) => !older.has(oid))
}

export interface CommitSummary {
  readonly oid: string
  /** `Name <email>` */
  readonly committer: string
  /** With the date, as the commit has it. */
  readonly author: string
  readonly parents: readonly string[]
  readonly time: number
  readonly zone: string
  readonly subject: string
  /** It has the parents and the subject that `git stash` gives. */
  readonly isStash: boolean
  /** It is a stash, or holds the index or the untracked files of one. */
  readonly isStashPart: boolean
}

export async function describeCommits(git: Git, commits: readonly string[]): Promise<CommitSummary[]> {
  const objects = [...(await readObjects(git, commits))].filter(([, { type }]) => type === 'commit')
  return objects.map(([oid, { content }]) => {
    const [header = '', message = ''] = decode(content).split('\n\n', 2)
    const [, committer = 'refguard <>', time = '1', zone = '+0000'] =
      /^committer (.*>) (\d+) ([+-]\d{4})$/m.exec(header) ?? []
    const subject = message.trim().replaceAll('\n', ' ')
    const parents: string[] = header.match(/(?<=^parent )\w+/gm) ?? []
    const isStash = parents.length >= 2 && /^(?:WIP on|On) [^:]+: /.test(subject)
    return {
      oid,
      committer,
      time: Number(time),
      zone,
      subject,
      isStash,
      isStashPart: isStash || /^(?:index|untracked files) on [^:]+: [0-9a-f]{4,} /.test(`${subject} `),
      parents,
      author: /^author (.*)$/m.exec(header)?.[1] ?? '',
    }
  })
}

/** Those of `tips` that are in the graph, and their ancestors there, the nearest first. */
export function ancestorsIn(
  parents: ReadonlyMap<string, readonly string[]>,
  tips: readonly string[],
  limit = Infinity,
): Set<string> {
  const reached = new Set(tips.filter((oid) => parents.has(oid)))
  for (const oid of reached)
    for (const parent of parents.get(oid)!) if (reached.size < limit && parents.has(parent)) reached.add(parent)
  return reached
}
