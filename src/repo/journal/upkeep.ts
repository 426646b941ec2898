import path from 'node:path'
import { causeOf, codeOf } from '../../errors.js'
import { valueOf } from '../../refs/update.js'
import { writeAtomically } from '../../system/durable.js'
import { readText } from '../../system/files.js'
import { readMirrorState } from '../mirror-state.js'
import type { Repo } from '../repo.js'
import { type Limits, isExpired, isOverdue, readPruned, sizeOf, surplus, writePruned } from './expiry.js'
import type { JournalFile, JournalLine } from './file.js'
import type { KeptTips } from './kept-tips.js'
import { type PendingFiles, keptBy } from './pending.js'
import { keepingIn } from './read.js'
import { type JournalRecord, type RecordedChange, tipsOf } from './record.js'

/** A pusher waits for a check or a prune only up to these sizes of the journal, and so many kept tips. */
const WHILE_PUSHING = { checkedBytes: 1 << 20, prunedBytes: 1 << 18, tips: 100 }
/** For a command, which waits for the upkeep that a push has started. */
const PATIENCE = 600_000

/**
 * Brings the journal and the kept tips back in step: every tip that a record keeps is protected, and expired records go
 * with their tips. One process does this at a time. It holds the journal's own lock only for moments.
 */
export class Upkeep {
  constructor(
    private readonly repo: Repo,
    private readonly file: JournalFile,
    private readonly pending: PendingFiles,
    private readonly keptTips: KeptTips,
  ) {}

  /** Does what is due, unless another process is at it. With `inBackground`, slow work is left to that. It never fails. */
  async maintain(inBackground?: () => void): Promise<void> {
    const { file, repo } = this
    const jobs = [
      {
        failure: 'the kept commits could not be protected again',
        isDue: () => readText(repo.state.pathOf('keptChecked')) !== this.fingerprint(),
        isSlow: () => file.size() > WHILE_PUSHING.checkedBytes,
        run: () => this.protectAll(),
      },
      {
        failure: 'old records could not be pruned',
        isDue: () => isOverdue(repo, file, this.limits()),
        isSlow: () => file.size() > WHILE_PUSHING.prunedBytes || file.keeping().length > WHILE_PUSHING.tips,
        run: () => this.pruneNow(() => false),
      },
    ]
    let isLeft = false
    for (const { failure, isDue, isSlow, run } of jobs) {
      try {
        if (!file.size() || !isDue()) continue
        using _lock = await file.lockForUpkeep(0)
        if (inBackground && isSlow()) isLeft = true
        else await run()
      } catch (error) {
        if (codeOf(error) !== 'locked') repo.warn(`${failure}: ${causeOf(error)}`)
      }
    }
    if (isLeft) inBackground?.()
  }

  /** Puts back any protection that is missing, whatever the last check found. */
  async protect(): Promise<void> {
    if (!this.file.size()) return
    using _lock = await this.file.lockForUpkeep(PATIENCE)
    await this.protectAll()
  }

  /** Forgets what has expired and what `forget` picks, and lets go of every tip that no record or pending change keeps. */
  async prune(forget: Forget): Promise<PruneOutcome> {
    using _lock = await this.file.lockForUpkeep(PATIENCE)
    return await this.pruneNow(forget)
  }

  private async protectAll(): Promise<void> {
    const { state } = this.repo
    const before = this.fingerprint()
    const isMended = await this.keptTips.protect(tipsOf(keepingIn(this.file, this.pending)))
    try {
      const cache = state.pathOf('keptChecked')
      state.sharing.makeFolder(path.dirname(cache))
      writeAtomically(cache, isMended ? this.fingerprint() : before, { ...state.sharing, sync: false })
    } catch {
      // The next push checks again.
    }
  }

  /** While this stays the same, what the last check found still holds. */
  private fingerprint(): string {
    return `${this.file.end().inode} ${this.keptTips.fingerprint()}`
  }

  /** Records first: if this is cut short, some tips are kept for longer, and no record says `kept` in vain. */
  private async pruneNow(forget: Forget): Promise<PruneOutcome> {
    const { file, pending, repo } = this
    const { forgotten, hasNewer } = await this.removeRecords(forget)
    const mayStillBeMade = ({ ref, old }: RecordedChange): boolean => valueOf(repo.reader.read(ref)) === old
    const inProgress = (): { coming: JournalRecord[]; packs: (string | undefined)[] } => {
      const all = pending.all()
      const coming = keptBy(all).filter((record) => !forget(record) || mayStillBeMade(record))
      return { coming, packs: all.map(({ pack }) => pack) }
    }
    const start = await file.whileLocked(() => ({ ...inProgress(), end: file.end(), held: this.keptTips.packNames() }))
    const keeping = [...file.keeping(), ...start.coming]
    // What records of a later format keep is unknown, so beside them nothing is let go.
    if (hasNewer) return { forgotten, keeping }

    const finish = await this.keptTips.prepareToKeepOnly(tipsOf(keeping), start.held)
    await file.whileLocked(() => {
      const { coming, packs } = inProgress()
      return finish(tipsOf([...file.keeping(start.end), ...coming]), packs)
    })
    return { forgotten, keeping }
  }

  private async removeRecords(forget: Forget): Promise<{ forgotten: JournalRecord[]; hasNewer: boolean }> {
    const { file, repo } = this
    const limits = this.limits()
    const end = await file.whileLocked(() => file.end())
    const lines = [...file.lines({ until: end.size })]
    const wanted = lines.filter(
      ({ record }) => record === 'newer' || (record !== 'damaged' && !isExpired(record, limits) && !forget(record)),
    )
    const tooMany = surplus(wanted, limits)
    const staying = new Set(wanted.filter((line) => !tooMany.has(line)))
    const recordsOf = (some: Iterable<JournalLine>): JournalRecord[] =>
      Array.from(some, ({ record }) => record).filter((record) => typeof record === 'object')
    const forgotten = recordsOf(lines.filter((line) => !staying.has(line)))

    const latest = (records: JournalRecord[], earlier: number): number =>
      records.reduce((max, { outcome, time }) => Math.max(max, outcome === 'refused' ? 0 : Date.parse(time)), earlier)
    const last = readPruned(repo, file)
    if (lines.length)
      writePruned(repo, {
        upTo: latest(forgotten, last.upTo),
        thinnedUpTo: latest(recordsOf(tooMany), last.thinnedUpTo),
        size: sizeOf([...staying]),
        limit: limits.bytes,
      })
    if (staying.size < lines.length) await file.replaceUpTo(end, [...staying])
    return { forgotten, hasNewer: lines.some(({ record }) => record === 'newer') }
  }

  private limits(): Limits {
    const { settings, state } = this.repo
    return {
      retention: settings.retention(),
      bytes: settings.journalLimit(),
      held: new Set(readMirrorState(state)?.open),
    }
  }
}

type Forget = (record: JournalRecord) => boolean

interface PruneOutcome {
  readonly forgotten: JournalRecord[]
  readonly keeping: JournalRecord[]
}
