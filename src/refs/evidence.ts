// What a store still says about values that it has lost. Remedies are built on this, so it never throws.
import { rangeOf } from './iterator.js'
import { BRANCHES } from './name.js'
import type { RefStore, ReflogEntry } from './store.js'

function* newestEntries(store: RefStore, name: string): Generator<ReflogEntry> {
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

/** The branch that HEAD most likely named: by its log, else by convention. */
export function likelyHeadBranch(store: RefStore): string {
  const logged = lastLoggedOid(store, 'HEAD')
  let checkedOut: string | undefined
  for (const { message } of newestEntries(store, 'HEAD')) {
    checkedOut = /^checkout: moving from \S+ to (\S+)$/.exec(message)?.[1]
    if (checkedOut) break
  }
  const preferred = [checkedOut, 'main', 'master'].map((short) => BRANCHES + short)
  let best = { name: `${BRANCHES}main`, score: -1 }
  try {
    for (const ref of store.refs(() => undefined)(rangeOf(BRANCHES))) {
      if (ref.kind === 'symbolic' || (ref.kind === 'broken' && ref.id === 'badRefName')) continue
      const rank = preferred.indexOf(ref.name)
      const score = (ref.kind === 'direct' && ref.oid === logged ? 4 : 0) + (rank < 0 ? 0 : 3 - rank)
      if (score > best.score) best = { name: ref.name, score }
    }
  } catch {
    // So is an unreadable packed-refs.
  }
  return best.name
}
