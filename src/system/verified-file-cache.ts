import type fs from 'node:fs'
import { dirname } from 'node:path'
import { writeAtomically } from './durable.js'
import { readText, versionOf } from './files.js'
import type { Sharing } from './sharing.js'

/** To be raised when a check becomes stricter, so that nothing passes on the word of an older one. */
const CHECKS = 1
/** A smaller file is checked sooner than it is remembered. */
const WORTH_REMEMBERING = 1 << 18

const keyOf = (stats: fs.Stats): string => `${CHECKS}:${stats.dev}:${versionOf(stats)}`

/**
 * Remembers which large files were sound, by what changes whenever one is replaced or written to; the time of the last
 * change among that, which no program can set. If the cache cannot be read or written, that only costs time.
 */
export class VerifiedFileCache {
  private known: string[] | undefined
  private readonly current: string[] = []

  constructor(
    private readonly cache: string,
    private readonly sharing: Sharing,
  ) {}

  /** Calls `check`, unless this very file has passed it before. `stats` are from before any of it was read. */
  isSound(stats: fs.Stats | undefined, check: () => boolean): boolean {
    if (!stats || stats.size < WORTH_REMEMBERING) return check()
    const key = keyOf(stats)
    // A write in the same tick of the file system's clock as the last one would leave no trace.
    const isSettled = Date.now() - stats.ctimeMs > (stats.ctimeMs % 1000 ? 50 : 2000)
    const sound = (this.known ??= this.load()).includes(key) || check()
    if (sound && isSettled) this.current.push(key)
    return sound
  }

  /** Forgets the files that were not asked about, which are gone. */
  save(): void {
    if (this.current.every((key) => this.known?.includes(key))) return
    try {
      this.sharing.makeFolder(dirname(this.cache))
      writeAtomically(this.cache, this.current.map((key) => `${key}\n`).join(''), { ...this.sharing, sync: false })
    } catch {
      // The next push checks again.
    }
  }

  private load(): string[] {
    try {
      return readText(this.cache)?.split('\n') ?? []
    } catch {
      return []
    }
  }
}
