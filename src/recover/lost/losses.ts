// What the journal and the reflogs say of how a ref or a HEAD came to leave an object.
import { switchIn } from '../../refs/head-log.js'
import { BRANCHES, REMOTES, TAGS, splitNamespace } from '../../refs/name.js'
import type { RefStore } from '../../refs/store.js'
import { oidIn, valueOf } from '../../refs/update.js'
import type { Timelines } from '../timeline.js'

export type LostKind = 'branch' | 'tag' | 'rewrite' | 'stash' | 'detached' | 'unknown'

export interface Loss {
  readonly oid: string
  readonly kind: LostKind
  readonly ref: string | null
  /** Milliseconds. */
  readonly time: number
  /** Where the ref or HEAD went, unless it was deleted. */
  readonly replacement?: string | undefined
  /** A reflog's. */
  readonly message?: string | undefined
  /** The ref ended here, so this is worth naming even if other lost work is built on it. */
  readonly isLastValue?: boolean
}

/** Every value that something has left. Most of them are still reached. */
export function lossesIn(timelines: Timelines, store: RefStore): Loss[] {
  const losses: Loss[] = []
  for (const ref of new Set([...timelines.journalledNames(), ...timelines.loggedNames()])) {
    const own = [...timelines.inJournal(ref), ...timelines.inReflog(ref)]
    const byHeads = timelines.inHeadLogs(ref)
    for (const { old, new: value, time, message } of [...own, ...byHeads]) {
      const oid = oidIn(old)
      if (!oid || oid === value || switchIn(message ?? '')?.type === 'rename') continue
      const kind = value === null ? kindOfDeleted(ref) : 'rewrite'
      losses.push({ oid, kind, ref, time, replacement: oidIn(value), message, isLastValue: value === null })
    }
    // No log has a deletion. A branch was last seen where its timeline breaks off, if its own log does not go on from there.
    const left = new Set(own.map(({ old }) => old))
    const current = valueOf(store.read(ref))
    for (const entries of [byHeads, current === null ? own : []]) {
      for (const [i, { new: value, time }] of entries.entries()) {
        const [oid, next] = [oidIn(value), entries[i + 1]]
        if (oid && oid !== (next ? next.old : current) && !left.has(oid))
          losses.push({ oid, kind: kindOfDeleted(ref), ref, time, isLastValue: !next })
      }
    }
  }
  for (const { branch, moves, departure } of timelines.visits())
    for (const { oldOid, newOid, time, message } of branch ? [] : [...moves, ...(departure ? [departure] : [])])
      if (oldOid !== newOid)
        losses.push({ oid: oldOid, kind: 'detached', ref: null, time: time * 1000, replacement: newOid, message })
  return losses
}

function kindOfDeleted(ref: string): LostKind {
  const { visible } = splitNamespace(ref)
  return visible.startsWith(TAGS)
    ? 'tag'
    : visible.startsWith(BRANCHES) || visible.startsWith(REMOTES)
      ? 'branch'
      : 'unknown'
}

/** Of several losses of one object, the one that says most: by the user's own name for it, and then the latest. */
export function mostTelling(losses: readonly Loss[]): Loss | undefined {
  const rank = ({ ref }: Loss): number =>
    ref === null ? 0 : /^refs\/(?:heads|tags)\//.test(splitNamespace(ref).visible) ? 2 : 1
  const second = ({ time }: Loss): number => Math.floor(time / 1000)
  const isMove = ({ replacement }: Loss): number => Number(replacement !== undefined)
  return losses.toSorted(
    (a, b) => rank(b) - rank(a) || second(b) - second(a) || isMove(a) - isMove(b) || b.time - a.time,
  )[0]
}
