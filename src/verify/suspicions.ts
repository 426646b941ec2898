import { setTimeout as sleep } from 'node:timers/promises'
import type { FindingId } from '../findings/catalogue.js'
import type { Details, Report } from '../findings/finding.js'

/** Undefined or false if the fault is not there. Otherwise a value that changes when the refs involved are written. */
export type Look = () => string | boolean | undefined

const PAUSE = 100
/** So many confirmed faults of one kind are no accident of timing, and the rest are believed. */
const ENOUGH = 1000

/**
 * A store is read over time, while git may be writing it, so a fault that spans several files may never have existed.
 * Such a fault is reported only if the live store shows it twice, a moment apart and unchanged.
 */
export class Suspicions {
  private readonly waiting: { id: FindingId; look: Look; seen: string | true; details: () => Details }[] = []
  private readonly counts = new Map<FindingId, number>()

  constructor(private readonly report: Report) {}

  raise(id: FindingId, look: Look, details: () => Details): void {
    const count = this.counts.get(id) ?? 0
    if (count >= ENOUGH) return this.report(id, details)
    const seen = look()
    if (!seen) return
    this.counts.set(id, count + 1)
    this.waiting.push({ id, look, seen, details })
    if (count + 1 === ENOUGH) this.confirm(id)
  }

  async settle(): Promise<void> {
    if (this.waiting.length) await sleep(PAUSE)
    this.confirm()
  }

  private confirm(only?: FindingId): void {
    for (const suspicion of this.waiting.splice(0)) {
      if (only && suspicion.id !== only) this.waiting.push(suspicion)
      else if (suspicion.look() === suspicion.seen) this.report(suspicion.id, suspicion.details)
    }
  }
}
