// What the reflogs and other refs show about a lost value. Remedies are built on this, so it never throws.
import { BRANCHES } from './name.js'
import { headTarget, readableRefs } from './reader.js'
import type { Ref, ReflogEntry } from './ref.js'
import type { RefStore } from './store.js'

export function* newestEntries(store: RefStore, name: string): Generator<ReflogEntry> {
  try {
    for (const line of store.reflog(name, { newestFirst: true })) if (line.kind === 'entry') yield line
  } catch {
    // An unreadable log is a finding of its own.
  }
}

/** The newest value in a ref's log that is `usable`. */
export function lastLoggedOid(store: RefStore, name: string, usable?: (oid: string) => boolean): string | undefined {
  for (const { newOid, oldOid } of newestEntries(store, name)) {
    const found = [newOid, oldOid].find((oid) => oid !== store.hash.zero && (usable?.(oid) ?? true))
    if (found) return found
  }
  return undefined
}

/** Whether the HEAD of any worktree is on it. */
export function isCheckedOut(store: RefStore, name: string): boolean {
  return store.worktrees().some((worktree) => headTarget(worktree) === name)
}

/** The branches that other worktrees have checked out. */
export function branchesTaken(store: RefStore): string[] {
  const others = store.worktrees().filter(({ qualifier }) => qualifier !== store.qualifier)
  return others.flatMap((other) => headTarget(other) ?? [])
}

/** By where HEAD's log ends, and else by convention; not one that another worktree has checked out. */
export function likelyBranch(store: RefStore): string {
  const logged = lastLoggedOid(store, 'HEAD')
  const taken = branchesTaken(store)
  // `git worktree add` names a new branch after the worktree.
  const preferred = [store.qualifier.split('/')[1], 'main', 'master'].map((short) => BRANCHES + short)
  let best = { name: `${BRANCHES}main`, score: -Infinity }
  for (const ref of branchesOf(store, BRANCHES)) {
    const rank = preferred.indexOf(ref.name)
    const fits = ref.kind === 'direct' ? ref.oid === logged : lastLoggedOid(store, ref.name) === logged
    const score = (logged && fits ? 4 : 0) + (rank < 0 ? 0 : 3 - rank) - (taken.includes(ref.name) ? 8 : 0)
    if (score > best.score) best = { name: ref.name, score }
  }
  return best.name
}

export function branchesOf(store: RefStore, prefix: string): Ref[] {
  try {
    const refs = [...readableRefs(store, prefix)]
    return refs.filter((ref) => ref.kind === 'direct' || (ref.kind === 'broken' && ref.id !== 'badRefName'))
  } catch {
    // So is an unreadable packed-refs.
    return []
  }
}

/** Messages that git logs only for a ref that had a value. */
const GOES_ON = /^(?:commit(?: \((?:amend|merge)\))?:|merge |pull|rebase|revert)/

/** Whether `entry` has a zero old id where the value of `previous` belongs, as git 2.48 logged it for HEAD. */
export function lacksOldOid(store: RefStore, previous: ReflogEntry | undefined, entry: ReflogEntry): boolean {
  const { zero } = store.hash
  if (entry.oldOid !== zero || !previous || previous.newOid === zero) return false
  // Leaving a branch that has no commit yet is rightly logged with a zero.
  const left = /^checkout: moving from (\S+) to /.exec(entry.message)?.[1]
  if (left === undefined) return GOES_ON.test(entry.message)
  if (left === previous.newOid) return true
  for (const { newOid, time } of newestEntries(store, BRANCHES + left))
    if (newOid === previous.newOid && time <= previous.time) return true
  return false
}
