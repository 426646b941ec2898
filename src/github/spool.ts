import fs from 'node:fs'
import path from 'node:path'
import type { StateDir } from '../repo/state-dir.js'
import { parseFindings } from '../report/json.js'
import type { Summary } from '../report/markdown.js'
import { writeAtomically } from '../system/durable.js'
import { readText, unlessAbsent } from '../system/files.js'
import { acquire } from '../system/mutex.js'
import { type Format, formatVersioned, parseVersioned } from '../system/versioned-json.js'

export interface Spooled extends Summary {
  readonly headSha: string
}

const FORMAT: Format<Spooled> = { version: 1, key: 'version' }
const MAX_REPORTS = 500
const MAX_AGE = 7 * 86_400_000
const NAME = /^(\d{13})-[\w-]+\.json$/

/** Reports that wait to be sent, a file each, named so that they sort by age. */
export class Spool {
  private readonly folder: string

  constructor(private readonly state: StateDir) {
    this.folder = state.pathOf('spool')
  }

  add(reports: readonly Spooled[]): void {
    this.state.sharing.makeFolder(this.folder)
    for (const [i, report] of reports.entries()) {
      const name = `${Date.now()}-${process.pid}-${String(i).padStart(3, '0')}.json`
      writeAtomically(this.pathOf(name), formatVersioned(report, FORMAT), {
        ...this.state.sharing,
        sync: false,
      })
    }
    for (const name of this.names().slice(0, -MAX_REPORTS)) this.remove(name)
  }

  /** Oldest first. Those that have waited too long are dropped. */
  names(): string[] {
    const names = (unlessAbsent(() => fs.readdirSync(this.folder)) ?? []).filter((name) => NAME.test(name)).sort()
    const isStale = (name: string): boolean => Date.now() - parseInt(name) > MAX_AGE
    for (const name of names.filter(isStale)) this.remove(name)
    return names.filter((name) => !isStale(name))
  }

  /** Undefined if it is gone, or a crash tore it. */
  read(name: string): Spooled | undefined {
    try {
      const text = readText(this.pathOf(name), 16 << 20) ?? ''
      const { value } = parseVersioned(text, FORMAT)
      return value && { ...value, findings: parseFindings(text) }
    } catch {
      return undefined
    }
  }

  remove(name: string): void {
    fs.rmSync(this.pathOf(name), { force: true })
  }

  /** `sending` is held during one pass over the reports; `waiting` by the one process that stays to try again. */
  lock(role: 'sending' | 'waiting', timeout: number): Promise<Disposable> {
    return acquire(this.pathOf(`${role}.lock`), this.state.sharing, timeout)
  }

  private pathOf(name: string): string {
    return path.join(this.folder, name)
  }
}
