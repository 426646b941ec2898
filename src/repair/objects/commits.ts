// Finds commits by what they are, for when no ref or log names them any more.
import type { Git } from '../../git/git.js'
import { objectTypes, readObjects } from '../../git/objects.js'
import { decode } from '../../text/bytes.js'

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

/** It does not walk, so the parents need not be there. */
export async function parentsOf(git: Git, commits: readonly string[]): Promise<Map<string, string[]>> {
  if (!commits.length) return new Map()
  const { stdout } = await git.run(['rev-list', '--no-walk=unsorted', '--parents', '--stdin'], { lines: commits })
  const lines = stdout.toString('latin1').trim().split('\n')
  return new Map(lines.map((line) => line.split(' ')).map(([oid = '', ...parents]) => [oid, parents]))
}

/** Those that are no other's parent. */
export function newestOf(parents: ReadonlyMap<string, readonly string[]>): string[] {
  const older = new Set([...parents.values()].flat())
  return [...parents.keys()].filter((oid) => !older.has(oid))
}

export interface CommitSummary {
  readonly oid: string
  /** `Name <email>` */
  readonly committer: string
  readonly time: number
  readonly zone: string
  readonly subject: string
  /** It has the parents and the subject that `git stash` gives. */
  readonly isStash: boolean
}

export async function summarize(git: Git, commits: readonly string[]): Promise<CommitSummary[]> {
  return Array.from(await readObjects(git, commits), ([oid, { content }]) => {
    const [header = '', message = ''] = decode(content).split('\n\n', 2)
    const [, committer = 'refguard <>', time = '1', zone = '+0000'] =
      /^committer (.*>) (\d+) ([+-]\d{4})$/m.exec(header) ?? []
    const subject = message.trim().replaceAll('\n', ' ')
    const parents = header.match(/^parent /gm)?.length ?? 0
    return {
      oid,
      committer,
      time: Number(time),
      zone,
      subject,
      isStash: parents >= 2 && /^(?:WIP on|On) [^:]+: /.test(subject),
    }
  })
}
