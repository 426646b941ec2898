import fs from 'node:fs'
import path from 'node:path'
import { attempt, badInput, cannot } from '../errors.js'
import type { Update } from '../refs/update.js'
import type { StateDir } from '../repo/state-dir.js'
import { appendLines, syncFolder } from '../system/durable.js'
import { lstat, unlessAbsent } from '../system/files.js'
import { type Format, PROBLEM_PHRASES, parseVersioned } from '../system/versioned-json.js'
import { parseShownName, showName } from '../text/escape.js'
import { type FileState, contentOf, isSameState, stageFile, stateOf } from './stage.js'

const VERSION = 1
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
  readonly transitions: readonly Update[]
}

/** What one run of `repair --apply` changed: a manifest, and each old file under the name of its SHA-256. */
export class Backup {
  /** Oldest first. */
  static all(state: StateDir): Backup[] {
    const folder = state.pathOf('repairs')
    const ids = attempt('read', folder, () => unlessAbsent(() => fs.readdirSync(folder))) ?? []
    return ids
      .filter((id) => ID.test(id))
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
      .map((id) => new Backup(id, state))
      .filter((backup) => lstat(backup.file(MANIFEST))?.size)
  }

  /** Its folder is made when it is first needed. The caller keeps other repairs out. */
  static begin(state: StateDir): Backup {
    const now = new Date().toISOString().replace(/[-:]|\.\d+/g, '')
    for (let nth = 1; ; nth++) {
      const backup = new Backup(nth > 1 ? `${now}-${nth}` : now, state)
      if (!lstat(backup.folder)) return backup
    }
  }

  readonly folder: string

  private constructor(
    readonly id: string,
    private readonly state: StateDir,
  ) {
    this.folder = path.join(state.pathOf('repairs'), id)
  }

  file(name: string): string {
    return path.join(this.folder, name)
  }

  open(): void {
    attempt('create', this.folder, () => this.state.sharing.makeFolder(this.folder))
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
      const source = path.join(this.state.commonDir, relative)
      const { file, sha256 } = stageFile(this.folder, contentOf(source), this.state.sharing)
      using copy = file
      if (sha256 !== before.sha256) throw cannot('changed', 'back up', source, 'it has changed since the plan was made')
      copy.renameTo(this.file(sha256))
    }
    const line = JSON.stringify({ v: VERSION, ...entry }, (_, value: unknown) =>
      typeof value === 'string' ? showName(value) : value,
    )
    appendLines(this.file(MANIFEST), Buffer.from(`${line}\n`), this.state.sharing)
    for (const folder of [this.folder, path.dirname(this.folder)]) syncFolder(folder)
  }

  /** In the order in which the steps were made. Throws unless all that they changed can be put back. */
  entries(): BackupEntry[] {
    const manifest = this.file(MANIFEST)
    const lines = attempt('read', manifest, () => fs.readFileSync(manifest, 'utf8')).split('\n')
    return lines.flatMap((line, i) => {
      const parsed = parseVersioned(line, FORMAT)
      if (parsed.problem && parsed.cause && isTorn(line)) return []
      if (parsed.problem) throw cannot('badInput', 'use', manifest, `line ${i + 1} ${PROBLEM_PHRASES[parsed.problem]}`)
      const entry = parsed.value
      for (const { path: relative, before } of entry.changes) {
        if (before.type !== 'file' || isSameState(before, stateOf(this.file(before.sha256)))) continue
        throw badInput(`the copy of ${showName(relative)} in ${this.folder} is missing or damaged`)
      }
      return [entry]
    })
  }

  isUndone(): boolean {
    return lstat(this.file(UNDONE)) !== undefined
  }

  markUndone(): void {
    appendLines(this.file(UNDONE), Buffer.from(`${new Date().toISOString()}\n`), this.state.sharing)
  }
}

/** Of a path from the common git directory. */
export const isInGitDir = (relative: string): boolean =>
  path.normalize(relative).split(path.sep).join('/') === relative && !/^(?:\.\.(?:\/|$)|\/|$)/.test(relative)

/** The one file outside the git directory that a repair writes: a worktree's `.git`. */
const isGitFile = ({ path: relative, before, after }: SavedChange): boolean =>
  relative.endsWith('/.git') && after.type === 'file' && (before.type === 'file' || before.type === 'absent')

function isState(state: FileState): boolean {
  if (state.type === 'file') return /^[0-9a-f]{64}$/.test(state.sha256)
  return state.type === 'symlink' ? typeof state.link === 'string' : state.type === 'absent' || state.type === 'folder'
}

const FORMAT: Format<BackupEntry> = {
  version: VERSION,
  reviver: (_, value) => (typeof value === 'string' ? parseShownName(value) : value),
  isSound: ({ locks, transitions, changes }) =>
    locks.every(isInGitDir) &&
    transitions.every(({ ref }) => typeof ref === 'string') &&
    changes.every(
      (change) => (isInGitDir(change.path) || isGitFile(change)) && isState(change.before) && isState(change.after),
    ),
}

/** Writing the line was cut short, so its step was never begun. */
function isTorn(line: string): boolean {
  const start = `{"v":${VERSION},`
  return line.startsWith(start) || start.startsWith(line.replaceAll('\0', ''))
}
