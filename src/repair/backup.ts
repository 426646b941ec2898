import fs from 'node:fs'
import path from 'node:path'
import { RefguardError, attempt, cannot } from '../errors.js'
import type { ValueChange } from '../repo/journal/record.js'
import { appendLines } from '../system/append.js'
import { syncFolder } from '../system/folders.js'
import type { Sharing } from '../system/sharing.js'
import { lstat, unlessAbsent } from '../system/status.js'
import { parseShownName, showName } from '../text/printable.js'
import { type FileState, contentOf, isSameState, stateOf } from './file-state.js'
import { stageFile } from './stage.js'

const FORMAT = 1
const MANIFEST = 'manifest.jsonl'
const UNDONE = 'undone'
const ID = /^\d{8}T\d{6}Z(?:-\d+)?$/

export interface SavedChange {
  readonly path: string
  readonly before: FileState
  readonly after: FileState
}

/** One step. It is on disk before the step changes anything, so the step may or may not have been made. */
export interface BackupEntry {
  readonly locks: readonly string[]
  readonly changes: readonly SavedChange[]
  readonly transitions: readonly ValueChange[]
}

export const repairsFolder = (commonDir: string): string => path.join(commonDir, 'refguard', 'repairs')

/** What one run of `repair --apply` changed: a manifest, and each old file under the name of its SHA-256. */
export class Backup {
  /** Oldest first. */
  static all(commonDir: string, sharing: Sharing): Backup[] {
    const folder = repairsFolder(commonDir)
    const ids = attempt('read', folder, () => unlessAbsent(() => fs.readdirSync(folder))) ?? []
    return ids
      .filter((id) => ID.test(id))
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
      .map((id) => new Backup(id, commonDir, sharing))
      .filter((backup) => lstat(backup.file(MANIFEST))?.size)
  }

  /** Its folder is made when it is first needed. The caller keeps other repairs out. */
  static begin(commonDir: string, sharing: Sharing): Backup {
    const now = new Date().toISOString().replace(/[-:]|\.\d+/g, '')
    for (let nth = 1; ; nth++) {
      const backup = new Backup(nth > 1 ? `${now}-${nth}` : now, commonDir, sharing)
      if (!lstat(backup.folder)) return backup
    }
  }

  readonly folder: string

  private constructor(
    readonly id: string,
    private readonly commonDir: string,
    private readonly sharing: Sharing,
  ) {
    this.folder = path.join(repairsFolder(commonDir), id)
  }

  file(name: string): string {
    return path.join(this.folder, name)
  }

  open(): void {
    attempt('create', this.folder, () => this.sharing.makeFolder(this.folder))
  }

  /** Returns whether anything was backed up. If not, no trace stays. */
  finish(): boolean {
    if (lstat(this.file(MANIFEST))?.size) return true
    fs.rmSync(this.folder, { recursive: true, force: true })
    return false
  }

  save(entry: BackupEntry): void {
    for (const { path: relative, before } of entry.changes) {
      if (before.type !== 'file' || lstat(this.file(before.sha256))) continue
      const source = path.join(this.commonDir, relative)
      const { file, sha256 } = stageFile(this.folder, contentOf(source), this.sharing)
      try {
        if (sha256 !== before.sha256)
          throw cannot('changed', 'back up', source, 'it has changed since the plan was made')
        file.renameTo(this.file(sha256))
      } finally {
        file.delete()
      }
    }
    const line = JSON.stringify({ v: FORMAT, ...entry }, (_, value: unknown) =>
      typeof value === 'string' ? showName(value) : value,
    )
    appendLines(this.file(MANIFEST), Buffer.from(`${line}\n`), this.sharing)
    for (const folder of [this.folder, path.dirname(this.folder)]) syncFolder(folder)
  }

  /** In the order in which the steps were made. Throws unless all that they changed can be put back. */
  entries(): BackupEntry[] {
    const manifest = this.file(MANIFEST)
    const lines = attempt('read', manifest, () => fs.readFileSync(manifest, 'utf8')).split('\n')
    return lines.flatMap((line, i) => {
      const entry = parseEntry(line)
      if (entry === 'torn') return []
      if (typeof entry === 'string') throw cannot('badInput', 'use', manifest, `line ${i + 1} ${entry}`)
      for (const { path: relative, before } of entry.changes) {
        if (before.type !== 'file' || isSameState(before, stateOf(this.file(before.sha256)))) continue
        throw new RefguardError('badInput', `the copy of ${showName(relative)} in ${this.folder} is missing or damaged`)
      }
      return [entry]
    })
  }

  isUndone(): boolean {
    return lstat(this.file(UNDONE)) !== undefined
  }

  markUndone(): void {
    appendLines(this.file(UNDONE), Buffer.from(`${new Date().toISOString()}\n`), this.sharing)
  }
}

const isInside = (relative: string): boolean =>
  path.normalize(relative).split(path.sep).join('/') === relative && !/^(?:\.\.(?:\/|$)|\/|$)/.test(relative)

function isState(state: FileState): boolean {
  if (state.type === 'file') return /^[0-9a-f]{64}$/.test(state.sha256)
  return state.type === 'symlink' ? typeof state.link === 'string' : state.type === 'absent' || state.type === 'folder'
}

/** A line is `torn` if writing it was cut short; its step was then never begun. Any other string says what is wrong. */
function parseEntry(line: string): BackupEntry | string {
  let entry: BackupEntry & { v: unknown }
  try {
    entry = JSON.parse(line, (_, value: unknown) =>
      typeof value === 'string' ? parseShownName(value) : value,
    ) as typeof entry
  } catch {
    const start = `{"v":${FORMAT},`
    return line.startsWith(start) || start.startsWith(line.replaceAll('\0', '')) ? 'torn' : 'is damaged'
  }
  try {
    if (typeof entry.v === 'number' && entry.v > FORMAT) return 'was written by a later version of refguard'
    const sound =
      entry.locks.every(isInside) &&
      entry.transitions.every(({ ref }) => typeof ref === 'string') &&
      entry.changes.every((change) => isInside(change.path) && isState(change.before) && isState(change.after))
    return sound ? entry : 'is damaged'
  } catch {
    return 'is damaged'
  }
}
