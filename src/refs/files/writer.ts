import fs from 'node:fs'
import { dirname } from 'node:path'
import { attempt, cannot } from '../../errors.js'
import { RegularFile, lstat, nativePath } from '../../system/files.js'
import type { LockFile } from '../../system/lock-file.js'
import { type Splice, spliced } from '../../system/splice.js'
import { encode } from '../../text/bytes.js'
import { showName } from '../../text/escape.js'
import { resolveOid } from '../reader.js'
import { PreviousName, compareName } from '../records.js'
import type { FilesBackend, RefStore } from '../store.js'
import { type RequestedUpdate, oidIn, targetIn, valueOf } from '../update.js'
import type { PreparedTransaction, RefWriter, ReflogFilter, WriteContext } from '../writer.js'
import type { Layout } from './layout.js'
import { type LockedUpdate, UpdateLocker } from './lock-updates.js'
import { Locks, removeEmptyRefFolders } from './locks.js'
import { formatLooseRef } from './loose.js'
import { PACKED_REFS, type PackedCursor, parseHeader } from './packed-cursor.js'
import { isWhole } from './packed-records.js'
import type { PackedRefs, PackedSnapshot } from './packed-snapshot.js'
import { appendToLogs, filterSplices, formatReflogEntry } from './reflog.js'

interface LogEntry {
  readonly name: string
  readonly oldOid: string
  readonly newOid: string
}

/** Writes the files backend under git's own locks, so that git may be at work beside it. */
export class FilesWriter implements RefWriter {
  constructor(
    private readonly store: RefStore & FilesBackend,
    private readonly layout: Layout,
    private readonly packed: PackedRefs,
    private readonly context: WriteContext,
  ) {}

  async prepare(asked: readonly RequestedUpdate[], message: string): Promise<PreparedTransaction> {
    const { layout, context } = this
    const locks = new Locks(layout, context)
    try {
      const updates = await new UpdateLocker(this.store, layout, locks, asked).lockAll()
      const written = updates.filter(isWrite).map(({ ref, new: value }) => {
        const lock = locks.get(layout.refPath(ref))!
        lock.write(formatLooseRef(value!))
        return lock
      })
      const deleted = updates.filter(({ new: value }) => value === null).map(({ ref }) => ref)
      const staged = deleted.length ? this.stageWithout(deleted, await locks.take(PACKED_REFS)) : undefined
      const logsToDelete = deleted.filter((name) => this.store.hasReflog(name)).map((name) => layout.logPath(name))
      for (const path of logsToDelete) mustBeRemovable(layout.absolute(path))
      const entries = updates.flatMap((update) => this.entriesFor(update))
      const committerIdent = entries.length ? await context.committerIdent() : undefined
      const appends = entries.map((entry) => ({
        file: layout.absolute(layout.logPath(entry.name)),
        line: formatReflogEntry({ ...entry, ...committerIdent!, message }),
      }))
      for (const lock of written) lock.close()

      const commit = (): void => {
        // Only this needs room on the disk, so it goes while nothing else has changed.
        appendToLogs(appends, context.sharing)
        // New values before deletions, so that a commit that moves from one ref to another is never without one.
        for (const lock of written) lock.commit()
        // A ref without a log is normal. A log without a ref can keep other names from being used.
        for (const path of logsToDelete) this.remove(path)
        // While a loose file hides the packed value, that value can go unseen.
        staged?.activate()
        for (const name of deleted) this.remove(layout.refPath(name))
      }
      return {
        updates,
        abort: () => locks.release(),
        commit() {
          try {
            commit()
          } finally {
            // packed-refs.lock was taken last, and goes last: until then `pack-refs` could pack a loose file again.
            locks.release()
          }
        },
      }
    } catch (error) {
      locks.release()
      throw error
    }
  }

  async filterReflog(name: string, choose: () => Promise<ReflogFilter>): Promise<void> {
    const { layout } = this
    const path = layout.logPath(name)
    const locks = new Locks(layout, this.context)
    try {
      await locks.take(layout.refPath(name))
      using log = attempt('read', layout.absolute(path), () => RegularFile.open(layout.absolute(path)))
      const splices = log ? filterSplices(log, this.store.hash, await choose()) : []
      if (!log || !splices.length) return
      const lock = await locks.take(path)
      for (const chunk of spliced(log, splices)) lock.write(chunk)
      lock.commit()
    } finally {
      locks.release()
    }
  }

  /** Undefined if none of the names is packed. The lock is needed even then, to keep them from being packed. */
  private stageWithout(names: readonly string[], lock: LockFile): LockFile | undefined {
    const snapshot = this.packed.current()
    const records = recordsOf(snapshot, names, lock.target)
    if (!records.length) return undefined
    const staged = lock.stage()
    for (const chunk of spliced(snapshot.source, records)) staged.write(chunk)
    staged.close()
    return lock
  }

  private entriesFor(update: LockedUpdate): LogEntry[] {
    const { store, context } = this
    const { ref, new: value, via } = update
    const target = targetIn(value)
    const newOid = value === null ? store.hash.zero : target ? resolveOid(store, target) : oidIn(value)
    if (!newOid) return []
    const oldOid = resolveOid(store, ref) ?? store.hash.zero
    return [...(isWrite(update) ? [ref] : []), ...via].flatMap((logged) => {
      const startsLog = context.startsLog(logged)
      const [blocker] = store.reflogsInTheWay(logged, { startsLog })
      if (blocker) {
        const file = this.layout.absolute(this.layout.logPath(logged))
        throw cannot('nameConflict', 'create', file, `the reflog of ${showName(blocker)} is in the way`, {
          ref: logged,
        })
      }
      return startsLog || store.hasReflog(logged) ? [{ name: logged, oldOid, newOid }] : []
    })
  }

  private remove(path: string): void {
    const file = this.layout.absolute(path)
    if (lstat(file)?.isDirectory() === false) attempt('delete', file, () => fs.unlinkSync(nativePath(file)))
    removeEmptyRefFolders(this.layout, path)
  }
}

/** Git neither writes nor logs a ref that has the id already. */
function isWrite({ new: value, current }: LockedUpdate): boolean {
  return Boolean(value) && (targetIn(value) !== undefined || value !== valueOf(current))
}

function mustBeRemovable(file: string): void {
  attempt('delete', file, () => fs.accessSync(nativePath(dirname(file)), fs.constants.W_OK))
}

/**
 * Where the records of `names` are. Every line is looked at, since in a damaged file a search could miss a record, and
 * that value would come back once the loose one is gone.
 */
export function recordsOf(snapshot: PackedSnapshot, names: readonly string[], path: string): Splice[] {
  const wanted = names.map(encode).sort((a, b) => a.compare(b))
  const records: Splice[] = []
  const previous = new PreviousName()
  for (const cursor = snapshot.lines(); cursor.next();) {
    const isRef = cursor.kind === 'ref'
    const sound = isRef ? !snapshot.traits.sorted || previous.advance(cursor) > 0 : parseHeader(cursor.text())
    if (!sound || !isWhole(cursor)) {
      throw cannot('damagedRefStore', 'rewrite', path, `line ${cursor.line} is damaged (see "refguard repair")`)
    }
    if (isRef && isAmong(cursor, wanted)) records.push(cursor.extent())
  }
  return records
}

function isAmong(cursor: PackedCursor, sorted: readonly Buffer[]): boolean {
  for (let low = 0, high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1
    const order = compareName(cursor, sorted[middle]!)
    if (order === 0) return true
    if (order > 0) low = middle + 1
    else high = middle
  }
  return false
}
