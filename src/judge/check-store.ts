import type { Report } from '../findings/finding.js'
import type { RefStore } from '../refs/store.js'
import type { VerifiedFileCache } from '../system/verified-file-cache.js'
import { ASK_THE_ADMIN } from './plan.js'

/** Damage that makes any write unsafe. The pusher hears of each kind once, without the server's paths or contents. */
export function checkSharedStore(
  store: RefStore,

  report: Report,
  cache?: VerifiedFileCache,
): void {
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
