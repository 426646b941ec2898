import fs from 'node:fs'
import path from 'node:path'
import type { Finding } from '../findings/finding.js'
import { writeAtomically } from '../fs/atomic-write.js'
import { isRunning } from '../fs/lock-holder.js'
import { readText } from '../fs/regular-file.js'
import type { Sharing } from '../fs/sharing.js'
import { lstat, unlessAbsent } from '../fs/status.js'
import type { Attribution, ValueChange } from './record.js'

/** Changes that were judged, and that git may now make. */
export interface PendingChanges {
  readonly origin: Attribution
  readonly transitions: readonly ValueChange[]
  /** Warnings, and the errors that warn-only mode let through. */
  readonly findings?: readonly Finding[]
}

/** After this long, a living process with an intent's number is taken for another one. */
const LIFETIME = 86_400_000
const SIZE_LIMIT = 256 << 20

/**
 * One file for each git process between its two hooks, named by its process id. The sh launcher looks for these files
 * to tell whether Node has anything to do.
 */
export class PendingFiles {
  constructor(
    private readonly folder: string,
    private readonly sharing: Sharing,
  ) {}

  write(pid: number, pending: PendingChanges): void {
    this.sharing.makeFolder(this.folder)
    writeAtomically(this.fileOf(pid), JSON.stringify(pending), { ...this.sharing, sync: false })
  }

  read(pid: number): PendingChanges | undefined {
    try {
      const pending = JSON.parse(readText(this.fileOf(pid), SIZE_LIMIT) ?? '') as PendingChanges
      return Array.isArray(pending.transitions) && typeof pending.origin.time === 'string' ? pending : undefined
    } catch {
      return undefined
    }
  }

  remove(pid: number): void {
    unlessAbsent(() => fs.unlinkSync(this.fileOf(pid)))
  }

  /** Processes that ended without their second hook: git refused all of their changes, or they were killed. */
  abandoned(): number[] {
    const pids = (unlessAbsent(() => fs.readdirSync(this.folder)) ?? [])
      .filter((name) => /^[1-9]\d*$/.test(name))
      .map(Number)
    return pids.filter(
      (pid) => !isRunning(pid) || Date.now() - (lstat(this.fileOf(pid))?.mtimeMs ?? Infinity) > LIFETIME,
    )
  }

  private fileOf(pid: number): string {
    return path.join(this.folder, String(pid))
  }
}
