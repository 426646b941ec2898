// pre-receive judges a push's refs as if all of them landed, but git may then reject some: for receive.denyNonFastForwards,
// or because an update hook says so. A ref that has passed because of a rejected branch is judged again.
import { isGitAtLeast } from '../../git/git.js'
import { giteaScriptOf } from '../../gitdir/gitea.js'
import type { Announcement } from '../../judge/hook-input.js'
import { judge } from '../../judge/judge.js'
import type { Judgement } from '../../judge/judgement.js'
import { withValues } from '../../refs/reader.js'
import { type Update, valueOf } from '../../refs/update.js'
import type { StoredPending } from '../../repo/journal/pending.js'
import type { Repo } from '../../repo/repo.js'
import { writeRefs } from '../../repo/write-refs.js'
import { renderText } from '../../report/text.js'
import { listed } from '../../text/quantities.js'
import { tellGitea } from '../hosts/gitea-database.js'
import { say } from './call.js'
import { reportDecision } from './decision.js'

/** Those of `changes` that rely on a branch for which `isRejected`. */
function leftWithout(
  changes: readonly Update[],
  push: StoredPending,
  isRejected: (branch: string, ref: string) => boolean,
): Update[] {
  const reliances = new Map(push.reliances)
  return changes.filter(({ ref }) => reliances.get(ref)?.some((branch) => isRejected(branch, ref)))
}

/** `together` are the push's changes that are being made with them, or have been. */
async function judgeAgain(doubtful: readonly Update[], together: readonly Update[], repo: Repo): Promise<Judgement> {
  const reader = withValues(repo.reader, [
    ...together.map(({ ref, new: value }) => [ref, value] as const),
    ...doubtful.map(({ ref, old }) => [ref, old] as const),
  ])
  // The push's certificate has passed already.
  return await judge(doubtful, repo.with({ reader }), { via: 'transaction', push: { kind: 'notAPush' } })
}

/** Whether git may make the announced part of a push. It is called while git holds its locks. */
export async function mayLand(announced: Announcement, push: StoredPending, repo: Repo): Promise<boolean> {
  if (!push.reliances?.length) return true
  const now = push.changes.filter(({ ref, new: value }) => announced.get(ref)?.new === value)
  const landed = new Set(
    [...now, ...push.changes.filter(({ ref, new: value }) => valueOf(repo.reader.read(ref)) === value)].map(
      ({ ref }) => ref,
    ),
  )
  const positions = new Map(push.changes.map(({ ref }, i) => [ref, i]))
  // Before 2.51 git takes the refs one by one, in the order of the push. Since then it announces all that it accepts at once.
  const isBatch = await isGitAtLeast(repo.git, 2, 51)
  const isRejected = (branch: string, ref: string): boolean =>
    !landed.has(branch) && (isBatch || positions.get(branch)! < positions.get(ref)!)

  const doubtful = leftWithout(
    now.filter((change) => change.new),
    push,
    isRejected,
  )
  if (doubtful.length) {
    const judgement = await judgeAgain(doubtful, now, repo)
    const footer = (): string => 'It would have passed together with a branch of this push, which git has rejected.\n'
    if (!(await reportDecision({ subject: 'change', judgement, origin: push.origin, asked: doubtful, footer }, repo)))
      return false
  }
  const isOpen = leftWithout(push.changes, push, (branch) => !landed.has(branch)).length > 0
  const toCome = push.changes.filter(({ ref }) => !landed.has(ref))
  repo.journal.pending.setWatch(push, leftWithout(toCome, push, isRejected).length ? 'each' : isOpen ? 'end' : 'none')
  return true
}

/** For what `mayLand` could not know or was not asked: a ref that git has written before it rejected the branch. */
export async function takeBackUnfounded(made: readonly Update[], push: StoredPending, repo: Repo): Promise<void> {
  const landed = new Set(made.map(({ ref }) => ref))
  const doubtful = leftWithout(made, push, (branch) => !landed.has(branch))
  if (!doubtful.length) return
  const judgement = await judgeAgain(doubtful, made, repo)
  const unfounded = doubtful.filter(({ ref }) => judgement.isAtFault(ref))
  if (!unfounded.length) return
  const reversed = unfounded.map(({ ref, old, new: value }) => ({ ref, old: value, new: old }))
  await writeRefs(repo, reversed, { how: 'restore', message: 'refguard: its branch was rejected' })
  const toDo = giteaScriptOf(repo.repository) && (await tellGitea(reversed, repo))
  if (toDo) say(`refguard: ${toDo}\n`)
  const refs = listed(unfounded.map(({ ref }) => ref))
  say(
    `refguard: ${refs} was taken back, whatever git reports: it passed only together with a branch that git then rejected\n${renderText(judgement.findings())}\n`,
  )
}
