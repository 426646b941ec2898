import { groupBy } from '../collections.js'
import { headTarget } from '../refs/reader.js'
import type { ReflogEntry } from '../refs/ref.js'
import type { RefStore } from '../refs/store.js'
import { type RefValue, oidIn, targetIn } from '../refs/update.js'
import type { JournalFile } from '../repo/journal/file.js'
import { inOrder } from '../repo/journal/read.js'
import type { JournalRecord } from '../repo/journal/record.js'
import { REPAIR, UNDO } from './apply.js'
import { type LoggedChange, LoggedChanges, type RefEvidence, type ValueChoice, chooseValue } from './choose-value.js'
import type { KnownObjects } from './objects/known.js'
import type { RefEditor } from './step.js'

export type DeferredChoice = () => ValueChoice | Promise<ValueChoice>

const when = (seconds: number): string => {
  const date = new Date(seconds * 1000)
  return Number.isNaN(date.getTime()) ? `@${seconds}` : date.toISOString().replace('.000', '')
}

/** A ref's earlier values, from its reflog and the journal. */
export class RefHistory {
  private records: Map<string, JournalRecord[]> | undefined

  constructor(
    private readonly store: RefStore,
    private readonly editor: RefEditor,
    private readonly journal: JournalFile,
    private readonly objects: KnownObjects,
  ) {}

  /** Notes every id in `objects`, which must be looked up before the returned function is called. */
  candidatesFor(
    name: string,
    remains: readonly string[],
    packed: readonly string[],
    { onlySymrefs = false } = {},
  ): DeferredChoice {
    const { objects, store } = this
    const journalled = this.journalled(name)
    const known: RefEvidence = { remains, packed, ...this.logged(name), journalled }
    for (const value of [...remains, ...packed, ...journalled.flatMap(({ old, new: value }) => [old, value])])
      objects.note(oidIn(value))

    const isSeen = (oid: string): boolean =>
      [known.logged, known.journalled].some((changes) =>
        changes.some(({ old, new: value }) => old === oid || value === oid),
      )
    const usable = (value: string): boolean => {
      const target = targetIn(value)
      if (target) return target !== name && store.read(target) !== undefined
      return !onlySymrefs && objects.isUsable(value, name)
    }
    return async () => {
      const left = remains.map((value) => objects.expand(value))
      const choice = chooseValue({ ...known, remains: left }, usable)
      const unseen = packed.length === 1 && packed.find((value) => usable(value) && !isSeen(value))
      if (choice.kind !== 'value' || !unseen || [...left, unseen].includes(choice.value)) return choice
      return this.againstPacked(choice, unseen)
    }
  }

  /** A lost commit's parent is still in the entry that HEAD's log has for making it. */
  async loggedAncestor(lost: string, name: string): Promise<string | undefined> {
    const { store, objects } = this
    const parents = new Map<string, string>()
    for (const { qualifier } of store.worktrees())
      for (const entry of this.editor.log(`${qualifier}HEAD`))
        if (typeof entry !== 'string' && /^commit(?: \(merge\))?:/.test(entry.message))
          parents.set(entry.newOid, entry.oldOid)
    const line = new Set([lost])
    for (const oid of line) line.add(parents.get(oid) ?? oid)
    for (const oid of line) objects.note(oid)
    await objects.ask()
    return [...line].find((oid) => objects.isUsable(oid, name))
  }

  /** Whether anything but the file's own name says that `name` is a ref. */
  hasRecordOf(name: string): boolean {
    return this.logged(name).logged.length > 0 || this.recordsOf(name).length > 0
  }

  /** A log can be behind: expiry drops the newest entries after an amend, and the journal ends with the hooks. */
  private async againstPacked(choice: Extract<ValueChoice, { kind: 'value' }>, packed: string): Promise<ValueChoice> {
    const logged = oidIn(choice.value)
    if (logged && (await this.objects.leadsTo(packed, logged))) return choice
    if (logged && (await this.objects.leadsTo(logged, packed))) {
      return {
        kind: 'value',
        value: packed,
        evidence: `packed-refs, which is ahead of ${choice.evidence}`,
        mayBeOlder: true,
      }
    }
    return { ...choice, evidence: `${choice.evidence}, which never saw the packed value ${packed}`, mayBeOlder: true }
  }

  /** The names that have a reflog, or that by the journal exist. */
  remembered(): string[] {
    const journalled = this.journalledNames().filter((name) => this.journalled(name).at(-1)?.new)
    return [...new Set([...this.store.reflogs(), journalled].flat())]
  }

  journalledNames(): string[] {
    return [...this.byRef().keys()]
  }

  /** Refusals too, oldest first. */
  recordsOf(name: string): readonly JournalRecord[] {
    return this.byRef().get(name) ?? []
  }

  private logged(name: string): Pick<RefEvidence, 'logged' | 'logIsTorn'> {
    const own = this.readLog(name, 'its reflog')
    const worktree = this.store.worktrees().find((one) => headTarget(one) === name)
    if (!worktree) return own
    // HEAD's earlier entries may be about other branches.
    const head = this.readLog(`${worktree.qualifier}HEAD`, "HEAD's reflog")
    const [last, ownLast] = [head.logged.at(-1), own.logged.at(-1)]
    if (!ownLast) return { ...head, logged: last ? [{ ...last, old: null }] : [] }
    // Git logs a change of the current branch in both places, and a crash may have spared only one.
    const isNew = last && !own.logged.some(({ old, new: value }) => old === last.old && value === last.new)
    const goesOn =
      isNew && last.old === ownLast.new && last.time >= ownLast.time && !last.source().includes('"checkout: ')
    if (!goesOn) return own
    own.logged.push(last)
    return { ...head, logged: own.logged }
  }

  /** Notes its ids in `objects`. */
  private readLog(name: string, log: string): { logged: LoggedChanges; logIsTorn: boolean } {
    const { hash } = this.store
    const value = (oid: string): RefValue => (oid === hash.zero ? null : oid)
    const describe = ({ time, message }: ReflogEntry): string =>
      `${log} (${when(time)}${message && `, "${message.slice(0, 60)}"`})`
    const logged = new LoggedChanges(this.objects.noted, (index) => {
      let skipped = 0
      for (const entry of this.editor.log(name))
        if (typeof entry !== 'string' && skipped++ === index) return describe(entry)
      return log
    })
    let logIsTorn = false
    for (const entry of this.editor.log(name)) {
      logIsTorn = typeof entry === 'string'
      if (typeof entry === 'string') continue
      logged.push({
        time: entry.time,
        old: value(entry.oldOid),
        new: value(entry.newOid),
        source: () => describe(entry),
      })
    }
    return { logged, logIsTorn }
  }

  /** What the journal has of the ref's changes, oldest first. */
  journalled(name: string): LoggedChange[] {
    const standing: JournalRecord[] = []
    for (const record of inOrder(this.recordsOf(name))) {
      // A repair that was taken back is no evidence, and neither is taking it back.
      if (record.how !== UNDO && record.outcome === 'committed') standing.push(record)
      else if (record.how === UNDO && standing.at(-1)?.how === REPAIR) standing.pop()
    }
    return standing.map(({ time: iso, old, new: value, how, user }) => {
      const time = Math.floor(Date.parse(iso) / 1000)
      return { time, old, new: value, source: () => `the journal (${when(time)}, ${how} by ${user})` }
    })
  }

  private byRef(): Map<string, JournalRecord[]> {
    return (this.records ??= groupBy(this.journal.records(), ({ ref }) => ref))
  }
}
