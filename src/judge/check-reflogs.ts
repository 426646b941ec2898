import { causeOf } from '../errors.js'
import type { Report } from '../findings/finding.js'
import type { Change } from '../refs/change.js'
import { firstOf } from '../refs/iterator.js'
import { splitNamespace } from '../refs/namespace.js'
import { abbreviate } from '../refs/oid.js'
import type { RefStore } from '../refs/store.js'
import { ASK_THE_ADMIN } from './plan.js'

export function checkReflogs(
  changes: readonly Change[],
  store: RefStore,
  logs: (name: string) => boolean,
  report: Report,
): void {
  for (const change of changes) {
    const { name, shownAs: ref, before, after } = change
    try {
      // The log of a ref that exists goes with it, or else the two names conflict, which has its own finding.
      const blocker =
        after && store.files?.reflogsInTheWay(name, { startsLog: logs(name) }).find((other) => !store.read(other))
      if (blocker) {
        const message = `On the server, a reflog left behind by ${splitNamespace(blocker).visible} is in the way.`
        report('reflogNameConflict', { ref, message, hint: `Use another name. Or: ${ASK_THE_ADMIN}` })
      }
      if (before) checkTip(change, before, store, report)
    } catch (error) {
      report('checkSkipped', { ref, message: `Its reflog was not checked: ${causeOf(error)}.` })
    }
  }
}

function checkTip({ name, shownAs: ref }: Change, current: string, store: RefStore, report: Report): void {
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
