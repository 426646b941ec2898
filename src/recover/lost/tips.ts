// The pieces of lost work, each by its newest commit or its tag.
import { groupBy } from '../../collections.js'
import { type CommitSummary, describeCommits, tipsAmong } from '../../git/commits.js'
import type { Git } from '../../git/git.js'
import { peelTags, readObjects } from '../../git/objects.js'
import { tagFields } from '../../git/signatures/signed.js'
import { STASH, TAGS } from '../../refs/name.js'
import { decode } from '../../text/bytes.js'
import { type Loss, mostTelling } from './losses.js'
import type { Unreached } from './unreached.js'

export interface Tip extends Loss {
  /** What `oid` is, or is a tag of. Absent for a tag of a tree or a file. */
  readonly commit: CommitSummary | undefined
  readonly subject: string
}

export async function lostTips({ commits, tags }: Unreached, losses: readonly Loss[], git: Git): Promise<Tip[]> {
  const tagObjects = await readObjects(git, tags)
  const byOid = groupBy(losses, ({ oid }) => (commits.has(oid) || tagObjects.has(oid) ? oid : undefined))
  const targets = await peelTags(git, tags)

  // A stash hides neither the commit that it was made on, nor is its index a loss of its own.
  const tips = tipsAmong(commits)
  const outermost = await describeCommits(git, tips)
  const stashes = outermost.filter(({ isStash }) => isStash)
  const ofStashes = new Set([
    ...outermost.flatMap(({ oid, isStashPart }) => (isStashPart ? oid : [])),
    ...stashes.flatMap(({ parents }) => parents.slice(1)),
  ])
  const work = ofStashes.size ? new Map([...commits].filter(([oid]) => !ofStashes.has(oid))) : commits
  const tagged = new Set(targets.values())
  const newest = new Set(
    (work === commits ? tips : tipsAmong(work)).filter(
      (oid) => !tagged.has(oid) || byOid.get(oid)?.some(({ isLastValue }) => isLastValue),
    ),
  )
  const ends = [...byOid].flatMap(([oid, own]) =>
    work.has(oid) && own.some(({ isLastValue }) => isLastValue) ? oid : [],
  )
  const listed = new Set([...newest, ...ends])
  const commitOf = new Map(
    (await describeCommits(git, [...listed, ...targets.values()])).map((commit) => [commit.oid, commit]),
  )

  const tipAt = (commit: CommitSummary, loss: Partial<Loss> | undefined): Tip => ({
    kind: 'unknown',
    ref: null,
    time: commit.time * 1000,
    ...loss,
    oid: commit.oid,
    commit,
    subject: commit.subject,
  })
  return [
    ...stashes.map((commit) => {
      const dropped = byOid.get(commit.oid)?.findLast(({ isLastValue }) => isLastValue)
      return tipAt(commit, { ...dropped, kind: 'stash', ref: STASH })
    }),
    ...[...listed].flatMap((oid) => {
      const own = (byOid.get(oid) ?? []).filter(({ isLastValue }) => isLastValue || newest.has(oid))
      return commitOf.has(oid) ? tipAt(commitOf.get(oid)!, mostTelling(own)) : []
    }),
    ...Array.from(tagObjects, ([oid, { content }]): Tip => {
      const text = decode(content)
      const commit = commitOf.get(targets.get(oid) ?? '')
      const { ref, time } = mostTelling(byOid.get(oid) ?? []) ?? {
        ref: TAGS + decode(tagFields(content)?.name ?? Buffer.alloc(0)),
        time: 1000 * Number(/^tagger .* (\d+) [+-]\d+$/m.exec(text)?.[1] ?? commit?.time ?? 0),
      }
      return { oid, kind: 'tag', ref, time, commit, subject: /\n\n(.*)/.exec(text)?.[1] ?? '' }
    }),
  ]
}
