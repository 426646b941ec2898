// What the server itself must be like for a push to be safe: its shared files, its objects and its reflogs.
import { causeOf } from '../errors.js'
import type { Report } from '../findings/finding.js'
import type { ObjectType } from '../git/objects.js'
import { firstOf } from '../refs/iterator.js'
import { BRANCHES, splitNamespace } from '../refs/name.js'
import { abbreviate } from '../refs/ref.js'
import type { RefStore } from '../refs/store.js'
import type { ResolvedUpdate } from '../refs/update.js'
import type { VerifiedFileCache } from '../system/verified-file-cache.js'
import { ASK_THE_ADMIN } from './plan.js'

/** Damage that makes any write unsafe. The pusher hears of each kind once, without the server's paths or contents. */
export function checkSharedStore(store: RefStore, report: Report, cache?: VerifiedFileCache): void {
  const seen = new Set<string>()
  store.checkShared((id, source) => {
    if (seen.has(id)) return
    seen.add(id)
    const { path, line } = typeof source === 'function' ? source() : source
    report(id, {
      path,
      line,
      message: 'This file is damaged on the server, and writing could lose refs.',
      hint: ASK_THE_ADMIN,
    })
  }, cache)
  cache?.save()
}

/** Returns the changes whose objects are sound. Without `hasOld`, the old objects need not be at hand. */
export function checkObjects(
  changes: readonly ResolvedUpdate[],
  typeOf: (oid: string) => ObjectType,
  report: Report,
  { hasOld }: { hasOld: boolean },
): ResolvedUpdate[] {
  return changes.filter(({ ref: name, shownAs: ref, old, new: after }) => {
    const type = after && typeOf(after)
    if (hasOld && old && typeOf(old) === 'missing') {
      const message = `This ref is damaged on the server: its object ${abbreviate(old)} is missing.`
      report('refMissingObject', { ref, message, hint: ASK_THE_ADMIN })
    } else if (type === 'missing') {
      const message = `The object ${after} is neither in the push nor on the server.`
      report('refMissingObject', { ref, message, hint: 'Check your clone with "git fsck", and push again.' })
    } else if (type && type !== 'commit' && splitNamespace(name).visible.startsWith(BRANCHES)) {
      const hint =
        type === 'tag' ? 'Push the commit that the tag points at: add "^{commit}" to its name.' : 'Push a commit.'
      report('branchNotCommit', {
        ref,
        message: `A branch must point at a commit, and ${abbreviate(after)} is a ${type}.`,
        hint,
      })
    } else {
      return true
    }
    return false
  })
}

export function checkReflogs(
  changes: readonly ResolvedUpdate[],
  store: RefStore,
  logs: (name: string) => boolean,
  report: Report,
): void {
  for (const change of changes) {
    const { ref: name, shownAs: ref, old, new: after } = change
    try {
      // The log of a ref that exists goes with it, or else the two names conflict, which has its own finding.
      const blocker =
        after && store.files?.reflogsInTheWay(name, { startsLog: logs(name) }).find((other) => !store.read(other))
      if (blocker) {
        const message = `On the server, a reflog left behind by ${splitNamespace(blocker).visible} is in the way.`
        report('reflogNameConflict', { ref, message, hint: `Use another name. Or: ${ASK_THE_ADMIN}` })
      }
      if (old) checkTip(change, old, store, report)
    } catch (error) {
      report('checkSkipped', { ref, message: `Its reflog was not checked: ${causeOf(error)}.` })
    }
  }
}

function checkTip({ ref: name, shownAs: ref }: ResolvedUpdate, current: string, store: RefStore, report: Report): void {
  const last = firstOf(store.reflog(name, { newestFirst: true }))
  if (!last || (last.kind === 'entry' && last.newOid === current)) return
  // Another push may be writing the ref, or have just written it.
  const stored = store.files?.isLocked(name) ? undefined : store.read(name)
  if (stored?.kind !== 'direct' || stored.oid !== current) return
  if (last.kind === 'bad') {
    report('badReflogEntry', {
      ref,
      message: 'The last line of its reflog on the server is damaged.',
      hint: ASK_THE_ADMIN,
    })
  } else {
    const message = `On the server it moved from ${abbreviate(last.newOid)} to ${abbreviate(current)} without a reflog entry.`
    report('reflogTipMismatch', { ref, message })
  }
}
