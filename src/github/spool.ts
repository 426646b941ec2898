import fs from 'node:fs'
import path from 'node:path'
import type { Config } from '../git/config.js'
import type { Repository } from '../gitdir/repository.js'
import { parseFindings } from '../report/json.js'
import type { Summary } from '../report/markdown.js'
import { writeAtomically } from '../system/atomic-write.js'
import { acquire } from '../system/mutex.js'
import { readText } from '../system/regular-file.js'
import { Sharing } from '../system/sharing.js'
import { unlessAbsent } from '../system/status.js'

export interface Spooled extends Summary {
  readonly headSha: string
}

const FORMAT = 1
const MAX_REPORTS = 500
const MAX_AGE = 7 * 86_400_000
const NAME = /^(\d{13})-[\w-]+\.json$/

export function spoolOf({ repository, config }: { repository: Repository; config: Config }): Spool {
  return new Spool(repository.commonDir, new Sharing(config.get('core.sharedRepository')))
}

/** Reports that wait to be sent, a file each, named so that they sort by age. */
export class Spool {
  private readonly folder: string

  constructor(
    commonDir: string,
    private readonly sharing: Sharing,
  ) {
    this.folder = path.join(commonDir, 'refguard', 'spool')
  }

  add(reports: readonly Spooled[]): void {
    this.sharing.makeFolder(this.folder)
    for (const [i, report] of reports.entries()) {
      const name = `${Date.now()}-${process.pid}-${String(i).padStart(3, '0')}.json`
      writeAtomically(this.pathOf(name), JSON.stringify({ version: FORMAT, ...report }), {
        ...this.sharing,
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
      return { ...(JSON.parse(text) as Spooled), findings: parseFindings(text) }
    } catch {
      return undefined
    }
  }

  remove(name: string): void {
    fs.rmSync(this.pathOf(name), { force: true })
  }

  /** `sending` is held during one pass over the reports; `waiting` by the one process that stays to try again. */
  lock(role: 'sending' | 'waiting', timeout: number): Promise<() => void> {
    return acquire(this.pathOf(`${role}.lock`), this.sharing, timeout)
  }

  private pathOf(name: string): string {
    return path.join(this.folder, name)
  }
}
