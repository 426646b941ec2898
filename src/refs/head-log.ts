// Which branch each entry of a HEAD's reflog is about. Git's messages are the only record of that.
import { newestEntries } from './evidence.js'
import { BRANCHES, expansionsOf, nameProblem } from './name.js'
import { headTarget } from './reader.js'
import { type ReflogEntry, isFullOid } from './ref.js'
import type { RefStore } from './store.js'

/** An entry by which HEAD goes to or from a branch. Names are short, and may be anything that git can check out. */
export type Switch =
  | { readonly type: 'checkout'; readonly from?: string | undefined; readonly to: string }
  | { readonly type: 'rename'; readonly from: string; readonly to: string }
  | { readonly type: 'rebase-start' }
  | { readonly type: 'rebase-end'; readonly to: string }

/** The command, as in "rebase (pick)". What follows it may be a commit's subject, which can say anything. */
export const actionOf = (message: string): string => message.split(': ', 1)[0]!

export const isRebaseAction = (action: string): boolean => /^(?:rebase|pull)\b/.test(action)

export function switchIn(message: string): Switch | undefined {
  const [, from, to] = /^checkout: moving from (\S+) to (.+)$/.exec(message) ?? []
  if (to) return { type: 'checkout', from, to }
  const [, old, renamed] = /^Branch: renamed refs\/heads\/(\S+) to refs\/heads\/(\S+)$/.exec(message) ?? []
  if (old && renamed) return { type: 'rename', from: old, to: renamed }
  const action = actionOf(message)
  if (!isRebaseAction(action)) return undefined
  if (action.endsWith('(start)')) return { type: 'rebase-start' }
  const rest = message.slice(action.length + 2)
  const returned = /(?:\((?:finish|abort)\)|finished)$/.test(action) && /^returning to refs\/heads\/(\S+)$/.exec(rest)
  if (returned) return { type: 'rebase-end', to: returned[1]! }
  // Git 2.28 does not name the branch there.
  if (action.endsWith('(abort)') && rest === 'updating HEAD') return { type: 'rebase-end', to: '' }
  // "git rebase UPSTREAM BRANCH" with nothing to do.
  return action === 'rebase' && /^checkout \S+$/.test(rest) ? { type: 'checkout', to: rest.slice(9) } : undefined
}

/** The time from one switch to the next. */
export interface Visit {
  /** Its qualifier. */
  readonly worktree: string
  /** Absent if HEAD was detached, or nothing shows the name. */
  readonly branch: string | undefined
  /** The entry that began it, unless the log begins later. */
  readonly arrival: ReflogEntry | undefined
  readonly began: Switch | undefined
  readonly moves: readonly ReflogEntry[]
  readonly departure: ReflogEntry | undefined
  readonly ended: Switch | undefined
}

/** Those of one worktree, oldest first. */
export function visitsOf(worktree: RefStore): Visit[] {
  const visits: Visit[] = []
  let open: Pick<Visit, 'arrival' | 'began'> & { moves: ReflogEntry[] } = {
    arrival: undefined,
    began: undefined,
    moves: [],
  }
  const close = (departure?: ReflogEntry, ended?: Switch): void => {
    visits.push({
      ...open,
      worktree: worktree.qualifier,
      departure,
      ended,
      branch: branchOf(open.began, ended, worktree),
    })
  }
  for (const entry of [...newestEntries(worktree, 'HEAD')].reverse()) {
    const found = switchIn(entry.message)
    // The files backend logs a rename in two entries, the second of which is from nothing.
    if (found?.type === 'rename' && entry.oldOid === worktree.hash.zero && open.began?.type === 'rename') {
      open = { ...open, arrival: entry }
    } else if (found) {
      close(entry, found)
      open = { arrival: entry, began: found, moves: [] }
    } else {
      open.moves.push(entry)
    }
  }
  close()
  return visits
}

/** How a visit ends says more than how it began: "moving to x" may be to a tag, but "moving from x" is from a branch. */
function branchOf(began: Switch | undefined, ended: Switch | undefined, worktree: RefStore): string | undefined {
  if (!ended) return headTarget(worktree)
  if ('from' in ended && ended.from !== undefined) return isFullOid(ended.from) ? undefined : BRANCHES + ended.from
  if (!began || began.type === 'rebase-start' || !began.to) return undefined
  const name = BRANCHES + began.to
  if (began.type !== 'checkout') return name
  if (nameProblem(name) || /^(?:[0-9a-f]{7,}|[A-Z_]*HEAD)$/.test(began.to)) return undefined
  const isOther = expansionsOf(began.to).some((other) => other !== name && worktree.read(other))
  return isOther && !worktree.read(name) ? undefined : name
}

/** The last time that HEAD was put somewhere else. `branch` is what that would be, if it was a branch. */
export function lastSwitch(store: RefStore): { message: string; branch: string } | undefined {
  for (const { message } of newestEntries(store, 'HEAD')) {
    const found = switchIn(message)
    if (found) return { message, branch: BRANCHES + ('to' in found ? found.to : '') }
  }
  return undefined
}
