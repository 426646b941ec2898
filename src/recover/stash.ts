// The list of stashes is the reflog of refs/stash, and a dropped stash leaves no entry there.
import { badInput } from '../errors.js'
import { describeCommits } from '../git/commits.js'
import { newestEntries } from '../refs/evidence.js'
import { STASH } from '../refs/name.js'
import { type ReflogEntry, abbreviate } from '../refs/ref.js'
import type { RefValue } from '../refs/update.js'
import type { Repo } from '../repo/repo.js'
import { findLostWork } from './lost/lost.js'
import type { Timelines } from './timeline.js'

export const listedStashes = ({ store }: Repo): ReflogEntry[] => (store ? [...newestEntries(store, STASH)] : [])

export const isListedStash = (oid: RefValue, repo: Repo): boolean =>
  listedStashes(repo).some(({ newOid }) => newOid === oid)

/** The stash that was dropped, if only one can be meant; or with `time`, the one that was the newest then. */
export async function droppedStash(
  time: number | undefined,
  timelines: Timelines,
  repo: Repo,
): Promise<{ value: string; source: string }> {
  using work = await findLostWork(repo.repository, repo.system)
  const lost = work.tips.filter(({ kind, oid }) => kind === 'stash' && !work.superseded.has(oid))
  const source = 'the object store'
  if (time !== undefined) {
    const made = [
      ...listedStashes(repo).map((entry) => ({ oid: entry.newOid, time: entry.time })),
      ...lost.map(({ oid, commit }) => ({ oid, time: commit!.time })),
    ].filter((stash) => 1000 * stash.time <= time)
    const [newest] = made.sort((a, b) => b.time - a.time)
    if (!newest) throw badInput('no stash from before that time is left')
    return { value: newest.oid, source }
  }
  const last = timelines.inJournal(STASH).at(-1)
  if (last?.new === null && lost.some(({ oid }) => oid === last.old)) return { value: last.old!, source: 'the journal' }
  if (lost.length === 1) return { value: lost[0]!.oid, source }
  throw badInput(
    lost.length
      ? `${lost.length} stashes have been dropped or popped, and git does not record which went last. "refguard lost" lists them, each with the command that brings it back`
      : 'no dropped stash is left in the repository. "refguard lost --all" lists all that no ref reaches',
  )
}

/** What `git stash list` is to show for it. Throws unless it is a stash. */
export async function stashMessage(oid: string, repo: Repo): Promise<string> {
  const [commit] = await describeCommits(repo.git, [oid])
  if (!commit || commit.parents.length < 2)
    throw badInput(
      `${abbreviate(oid)} is not a stash, so "git stash" could not use it. "refguard lost" lists the dropped stashes`,
    )
  return commit.subject
}
