import { causeOf } from '../../errors.js'
import { valueOf } from '../../refs/update.js'
import type { Repo } from '../repo.js'
import { JournalFile } from './file.js'
import { KeptTips, dropsTip } from './kept-tips.js'
import { type Pending, PendingFiles, type StoredPending, isAbandoned } from './pending.js'
import { type Attribution, type JournalRecord, type RecordedChange, committed, tipsOf } from './record.js'
import { changesByRef, hasHappened, unrecorded } from './unrecorded.js'
import { Upkeep } from './upkeep.js'

export interface BeginOptions {
  /** Git holds its locks for the changes. */
  readonly isPrepared?: boolean
  /** For each change, post-receive's line for it, if the launcher may journal the push without Node. */
  readonly inputLines?: readonly string[] | undefined
}

/**
 * Who moved what and when, and the dropped tips that it takes to undo that. A write has two steps: `begin` before git
 * may make the changes, and `finish` once it is known which it made. `settleAbandoned` finishes for killed processes.
 */
export class Journal {
  readonly file: JournalFile
  readonly pending: PendingFiles
  readonly upkeep: Upkeep
  private readonly keptTips: KeptTips

  constructor(private readonly repo: Repo) {
    this.file = new JournalFile(repo.state)
    this.pending = new PendingFiles(repo.state)
    this.keptTips = new KeptTips(repo)
    this.upkeep = new Upkeep(repo, this.file, this.pending, this.keptTips)
  }

  /** Runs no git, so it is safe while git holds its locks. */
  recordRefusal(records: readonly JournalRecord[]): Promise<void> {
    return this.file.whileLocked(() => this.file.append(records))
  }

  /** Keeps the tips that the changes would drop, and writes down what is about to happen. Both are then on the disk. */
  async begin(asked: Pending, { isPrepared, inputLines }: BeginOptions = {}): Promise<StoredPending> {
    const dropping = await dropsTip(asked.changes, this.repo.history)
    const write = async (): Promise<StoredPending> => {
      const { changes, pack } = await this.keep(asked.changes, dropping, isPrepared)
      // The launcher only ever appends.
      if (inputLines) this.file.append([])
      const pending = { position: this.file.end(), ...asked, changes: this.withPredecessors(changes), pack }
      return this.pending.write(pending, pack === undefined ? inputLines : undefined)
    }
    // A prune must see either both the tips and their file, or neither.
    return dropping.size ? this.file.whileLocked(write) : write()
  }

  /** `made` are those of the pending changes that git made. */
  finish(pending: StoredPending, made: readonly RecordedChange[]): Promise<void> {
    return this.file.whileLocked(() =>
      this.close(
        pending,
        made.map((change) => committed(pending.origin, change)),
      ),
    )
  }

  /** Those of the pending changes that the refs show to have been made. */
  happened(pending: StoredPending, changes = pending.changes): RecordedChange[] {
    const { reader } = this.repo
    const moved = changes.filter((change) => valueOf(reader.read(change.ref)) !== change.new)
    // Pending files first: a change goes from there into the journal.
    const waiting = changesByRef(moved.length ? this.pending.all() : [])
    const recorded = this.file.since(pending.position, moved)
    return changes.filter((change) => {
      const later = [...(recorded.get(change.ref) ?? []), ...(waiting.get(change.ref) ?? []).map(([, other]) => other)]
      return hasHappened(change, pending.origin.transaction, later, reader)
    })
  }

  /** For changes that git has made without a `begin`. Another hook may have recorded them. */
  async recordLate(
    origin: Attribution,
    made: readonly RecordedChange[],
    position?: Pending['position'],
  ): Promise<void> {
    if (!made.length) return
    const records = this.withPredecessors(made).map((change) => committed(origin, change))
    await this.file.whileLocked(async () => this.file.appendOnce(await this.keepLate(records), position))
  }

  /** Records what killed processes did, and clears their files away. Git must not be holding its locks. */
  async settleAbandoned(): Promise<void> {
    this.pending.removeUnreadable()
    if (!this.pending.all().some(isAbandoned)) return
    await this.file.whileLocked(async () => {
      const all = this.pending.all()
      const abandoned = all.filter(isAbandoned)
      const running = all.filter((pending) => !abandoned.includes(pending))
      const records = unrecorded(abandoned, running, this.file, this.repo.reader)
      for (const pending of abandoned) {
        const own = records.filter(
          ({ time, transaction }) => time === pending.origin.time && transaction === pending.origin.transaction,
        )
        await this.close(pending, pending.isFirstFormat ? await this.keepLate(own) : own)
      }
    })
  }

  /** Needs the lock. */
  private async close(pending: StoredPending, records: readonly JournalRecord[]): Promise<void> {
    if (pending.pack !== undefined) await this.keptTips.moveToReflog(pending.pack, tipsOf(records))
    this.file.appendOnce(records, pending.position)
    this.pending.remove(pending)
  }

  /** Needs the lock. Marks the changes whose old tips are now kept. */
  private async keep<Change extends RecordedChange>(
    changes: readonly Change[],
    dropping: ReadonlySet<RecordedChange>,
    isPrepared?: boolean,
  ): Promise<{ changes: readonly Change[]; pack?: string | undefined }> {
    if (!dropping.size) return { changes }
    const marked = changes.map((change) => (dropping.has(change) ? { ...change, kept: true } : change))
    try {
      return { changes: marked, pack: await this.keptTips.keep(tipsOf(marked), changes, { isPrepared }) }
    } catch (error) {
      this.repo.warn(`the old commits could not be kept from "git gc": ${causeOf(error)}`)
      return { changes }
    }
  }

  private async keepLate(records: readonly JournalRecord[]): Promise<readonly JournalRecord[]> {
    const { changes, pack } = await this.keep(records, await dropsTip(records, this.repo.history))
    if (pack !== undefined) await this.keptTips.moveToReflog(pack, tipsOf(changes))
    return changes
  }

  /** Names, on each change, the transactions that may have made its old value and are still to be recorded. */
  private withPredecessors(changes: readonly RecordedChange[]): RecordedChange[] {
    const waiting = changesByRef(this.pending.all())
    return changes.map((change) => {
      const after = (waiting.get(change.ref) ?? []).flatMap(([{ origin }, other]) =>
        other.new === change.old ? (origin.transaction ?? []) : [],
      )
      return after.length ? { ...change, after } : change
    })
  }
}
