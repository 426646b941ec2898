import path from 'node:path'
import { causeOf, codeOf, systemCodeOf } from '../errors.js'
import { Sharing } from '../fs/sharing.js'
import type { Config } from '../git/config.js'
import type { Git } from '../git/git.js'
import { fastForwards } from '../git/history.js'
import { objectTypes } from '../git/objects.js'
import { journalSizeLimit, retention } from '../git/settings.js'
import type { RefReader } from '../refs/store.js'
import { oidIn, valueOf } from '../refs/value.js'
import type { Repository } from '../repository/repository.js'
import { type Limits, expired, isOverdue } from './expiry.js'
import { JournalFile, type JournalLine } from './file.js'
import { KeptTips } from './kept-tips.js'
import { type PendingChanges, PendingFiles } from './pending.js'
import { type JournalRecord, type ValueChange, errorIds, tipsOf } from './record.js'

export interface JournalSetup {
  readonly repository: Repository
  readonly git: Git
  readonly config: Config
  readonly env: NodeJS.ProcessEnv
  /** Is told of a step that failed without stopping the others. */
  readonly warn: (message: string) => void
}

/** Two hooks that both see one change do so within this time of each other. */
const DUPLICATE_WINDOW = 3_600_000

export function journalFile({ commonDir }: Repository, sharing = new Sharing()): JournalFile {
  return new JournalFile(path.join(commonDir, 'refguard'), sharing)
}

/** Who moved what and when, and the lost tips that it takes to undo that. */
export class Journal {
  readonly file: JournalFile
  /** From pre-receive to post-receive. */
  readonly pushes: PendingFiles
  /** From `prepared` to `committed`. */
  readonly pending: PendingFiles
  private readonly keptTips: KeptTips

  constructor(private readonly setup: JournalSetup) {
    const { repository, git, config, env } = setup
    const sharing = new Sharing(config.get('core.sharedRepository'))
    this.file = journalFile(repository, sharing)
    this.pushes = new PendingFiles(path.join(repository.commonDir, 'refguard', 'pushes'), sharing)
    this.pending = new PendingFiles(path.join(repository.commonDir, 'refguard', 'pending'), sharing)
    this.keptTips = new KeptTips(repository, git, config, env)
  }

  /** Runs no git, so it is safe while git holds its locks. */
  async recordRefusal(records: readonly JournalRecord[]): Promise<void> {
    await this.locked(() => this.file.append(records))
  }

  /** With `unlessRecorded`, another hook may have seen the same changes. */
  async record(pending: PendingChanges, { unlessRecorded = false } = {}): Promise<void> {
    if (!pending.transitions.length) return
    const lost = await this.lostTips(pending.transitions)
    await this.locked(() => this.commit(pending, lost, unlessRecorded))
  }

  /** For changes that lose no tip, or whose caller keeps what they lose. A hook may have seen them too. Runs no git. */
  async note(pending: PendingChanges): Promise<void> {
    if (pending.transitions.length) await this.locked(() => this.commit(pending, new Set(), true))
  }

  /** Records what killed processes did, going by the refs, and clears their intents away. */
  async settleAbandoned(reader: Pick<RefReader, 'read'>): Promise<void> {
    for (const files of [this.pushes, this.pending]) {
      for (const pid of files.abandoned()) {
        const pending = files.read(pid)
        const transitions =
          pending?.transitions.filter((change) => valueOf(reader.read(change.ref)) === change.new) ?? []
        if (pending) await this.record({ ...pending, transitions }, { unlessRecorded: true })
        files.remove(pid)
      }
    }
  }

  async expireIfDue(): Promise<void> {
    try {
      if (isOverdue(this.file, this.limits())) await this.prune()
    } catch (error) {
      this.setup.warn(`old records could not be pruned: ${causeOf(error)}`)
    }
  }

  /** Forgets what has expired and what `forget` picks, and lets go of the tips that only those records kept. */
  async prune(
    forget?: (record: JournalRecord) => boolean,
  ): Promise<{ forgotten: JournalRecord[]; keeping: JournalRecord[] }> {
    const release = await this.file.lock()
    try {
      const lines = [...this.file.lines()]
      const old = expired(lines, this.limits())
      const goes = (line: JournalLine): boolean =>
        old.has(line) || line.record === 'damaged' || (line.record !== 'newer' && forget?.(line.record) === true)
      const recordsOf = (some: JournalLine[]) =>
        some.map(({ record }) => record).filter((record) => typeof record === 'object')
      const staying = lines.filter((line) => !goes(line))
      const forgotten = recordsOf(lines.filter(goes))
      const keeping = recordsOf(staying).filter((record) => record.kept)
      // Tips first: if this is cut short, the records that are still there show the next run what is left to do.
      // What records of a later format keep is unknown, so beside them nothing is let go.
      const understood = staying.every(({ record }) => record !== 'newer')
      if (understood && forgotten.some((record) => record.kept))
        await this.keptTips.keepOnly(await this.existing(tipsOf(keeping)))
      if (staying.length < lines.length) this.file.replace(staying)
      return { forgotten, keeping }
    } finally {
      release()
    }
  }

  private limits(): Limits {
    return { retention: retention(this.setup.config), bytes: journalSizeLimit(this.setup.config) }
  }

  private async commit(
    { origin, transitions, findings }: PendingChanges,
    lost: Set<ValueChange>,
    unlessRecorded: boolean,
  ): Promise<void> {
    const fresh = unlessRecorded ? this.unrecorded(transitions, origin.time) : transitions
    let kept = true
    try {
      await this.keptTips.keep(fresh.flatMap((change) => (lost.has(change) && change.old) || []))
    } catch (error) {
      kept = false
      this.setup.warn(`the old commits could not be kept from "git gc": ${causeOf(error)}`)
    }
    const ids = errorIds(findings)
    this.file.append(
      fresh.map((change) => ({
        ...origin,
        ...change,
        outcome: 'committed',
        findings: ids,
        kept: (kept && lost.has(change)) || undefined,
      })),
    )
  }

  private unrecorded(transitions: readonly ValueChange[], time: string): ValueChange[] {
    const latest = new Map<string, JournalRecord>()
    for (const record of this.file.records({ newestFirst: true })) {
      if (Date.parse(time) - Date.parse(record.time) > DUPLICATE_WINDOW) break
      const later = latest.get(record.ref)
      if (record.outcome === 'committed' && (!later || later.time < record.time)) latest.set(record.ref, record)
    }
    return transitions.filter(
      (change) => latest.get(change.ref)?.new !== change.new || latest.get(change.ref)?.old !== change.old,
    )
  }

  /** The changes after which the ref no longer reaches its old object. */
  private async lostTips(transitions: readonly ValueChange[]): Promise<Set<ValueChange>> {
    const { git } = this.setup
    const moves = transitions.flatMap((change) => {
      const before = oidIn(change.old)
      return before ? [{ change, before, after: oidIn(change.new) ?? '' }] : []
    })
    const isFastForward = await fastForwards(
      git,
      moves.filter(({ after }) => after),
    )
    // A tag object is lost even when its commit is not.
    const doubtful = moves.filter((move) => !isFastForward(move) || !move.change.ref.startsWith('refs/heads/'))
    const typeOf = await objectTypes(
      git,
      doubtful.map(({ before }) => before),
    )
    const isLost = (move: (typeof moves)[number]): boolean =>
      typeOf(move.before) !== 'missing' && (typeOf(move.before) !== 'commit' || !isFastForward(move))
    return new Set(doubtful.filter(isLost).map(({ change }) => change))
  }

  private async existing(oids: readonly string[]): Promise<string[]> {
    const typeOf = await objectTypes(this.setup.git, oids)
    return oids.filter((oid) => typeOf(oid) !== 'missing')
  }

  /** The lock keeps a write from being lost to a prune. If it is not to be had, that risk beats a certain loss. */
  private async locked(write: () => void | Promise<void>): Promise<void> {
    const release = await this.file.lock().catch((error: unknown) => {
      if (codeOf(error) !== 'locked' && systemCodeOf(error) !== 'ENOSPC') throw error
    })
    try {
      await write()
    } finally {
      release?.()
    }
  }
}
