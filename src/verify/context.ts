import { setTimeout as sleep } from 'node:timers/promises'
import type { FindingId } from '../findings/catalogue.js'
import type { RemedyCommands } from '../findings/commands.js'
import type { Details, Report } from '../findings/finding.js'
import type { Repository } from '../gitdir/repository.js'
import type { Inspection, RefStore } from '../refs/store.js'

/** What each check is given about one worktree, whose format has been checked. */
export interface WorktreeContext {
  readonly repository: Repository
  readonly store: RefStore
  readonly inspection: Inspection
  readonly commands: RemedyCommands
  /** For faults within one file. */
  readonly report: Report
  /** For faults that span several. */
  readonly rechecker: Rechecker
}

/** Undefined or false if the fault is not there. Otherwise a value that changes when the refs involved are written. */
export type Probe = () => string | boolean | undefined

const PAUSE = 100
/** So many confirmed faults of one kind are no accident of timing, and the rest are believed. */
const ENOUGH = 1000

/**
 * A store is read over time, while git may be writing it, so a fault that spans several files may never have existed.
 * Such a fault is reported only if the live store shows it twice, a moment apart and unchanged.
 */
export class Rechecker {
  private readonly waiting: { id: FindingId; probe: Probe; seen: string | true; details: () => Details }[] = []
  private readonly counts = new Map<FindingId, number>()

  constructor(private readonly report: Report) {}

  reportIfStable(id: FindingId, probe: Probe, details: () => Details): void {
    const count = this.counts.get(id) ?? 0
    if (count >= ENOUGH) return this.report(id, details)
    const seen = probe()
    if (!seen) return
    this.counts.set(id, count + 1)
    this.waiting.push({ id, probe, seen, details })
    if (count + 1 === ENOUGH) this.confirm(id)
  }

  async settle(): Promise<void> {
    if (this.waiting.length) await sleep(PAUSE)
    this.confirm()
  }

  private confirm(only?: FindingId): void {
    for (const waiting of this.waiting.splice(0)) {
      if (only && waiting.id !== only) this.waiting.push(waiting)
      else if (waiting.probe() === waiting.seen) this.report(waiting.id, waiting.details())
    }
  }
}
