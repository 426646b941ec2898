import path from 'node:path'
import type { Report } from '../../findings/finding.js'
import type { Hash, Repository } from '../../gitdir/repository.js'
import type { VerifiedFileCache } from '../../system/verified-file-cache.js'
import { type Range, type RefSource, excluding, filtered, merge, prefixed } from '../iterator.js'
import { PER_WORKTREE_FOLDERS, isPerWorktree, nameProblem } from '../name.js'
import { NO_RECORDS, RecordOverlay, type Records, isRecord } from '../records.js'
import { type Location, type Ref, type ReflogLine, type SymbolicRef, throwDamage } from '../ref.js'
import type { Inspection, InspectionContext, RefStore } from '../store.js'
import { ownFolder, storageOf, withOwnLogs, worktreeDirs } from '../worktrees.js'
import { checkStack } from './check-stack.js'
import { inspectReftable } from './inspect.js'
import { findLog, logEntries, logNames, tablesWithLog } from './logs.js'
import { findRef, refRecords, refSource } from './refs.js'
import { type OnDamage, Stack, type StackSnapshot } from './stack.js'

const describeDamage =
  (onDamage: (message: string) => void): OnDamage =>
  (file) =>
    onDamage(`${file} is damaged or missing`)

/** Git's `reftable` backend, for reading: a stack of tables for the shared refs, and one for each linked worktree. */
export class ReftableStore implements RefStore {
  readonly hash: Hash
  readonly gitDir: string
  readonly qualifier: string
  private readonly own: string

  constructor(
    private readonly repository: Pick<Repository, 'gitDir' | 'commonDir' | 'hash'>,
    /** By their worktree's folder. All stores of a repository share them. */
    private readonly stacks = new Map<string, Stack>(),
  ) {
    this.hash = repository.hash
    this.gitDir = repository.gitDir
    this.own = ownFolder(repository.commonDir, repository.gitDir)
    this.qualifier = this.own && `worktrees/${path.basename(this.gitDir)}/`
  }

  read(name: string): Ref | undefined {
    const ref = nameProblem(name) ? undefined : findRef(...this.home(name)).ref
    return ref && { ...ref, name }
  }

  refs(onDamage: (message: string) => void = throwDamage): RefSource<Ref> {
    const refsIn = (stack: Stack): RefSource<Ref> =>
      function* (range) {
        using snapshot = stack.current().retain()
        yield* refSource(snapshot, describeDamage(onDamage))(range)
      }
    const shared = refsIn(this.stack(''))
    if (!this.own) return prefixed(shared, 'refs/')
    const own = filtered(refsIn(this.stack(this.own)), ({ name }) => isPerWorktree(name))
    return prefixed(merge([own, excluding(shared, PER_WORKTREE_FOLDERS)]), 'refs/')
  }

  records(range: Range, onDamage: (message: string) => void): Records {
    // A linked worktree's view is put together from two stacks.
    if (this.own) return new RecordOverlay(this.refs(onDamage)(range), NO_RECORDS)
    return refRecords(this.stack('').pin(), range, describeDamage(onDamage))
  }

  symrefs(): RefSource<SymbolicRef> {
    const inRange = (range: Range): SymbolicRef[] => {
      const found: SymbolicRef[] = []
      const records = this.records(range, () => undefined)
      for (let item; (item = records.next());) if (!isRecord(item) && item.kind === 'symbolic') found.push(item)
      return found
    }
    return prefixed(inRange, 'refs/')
  }

  worktrees(): RefStore[] {
    return worktreeDirs(this.repository.commonDir).map(
      (gitDir) => new ReftableStore({ ...this.repository, gitDir }, this.stacks),
    )
  }

  reflogs(onDamage: (message: string) => void = throwDamage): Iterable<string[]> {
    const logsOf = (folder: string): string[] => [...logNames(this.stack(folder).current(), describeDamage(onDamage))]
    return [this.own ? withOwnLogs(logsOf(this.own), logsOf('')) : logsOf('')]
  }

  hasReflog(name: string): boolean {
    return !nameProblem(name) && findLog(...this.home(name)) !== undefined
  }

  reflog(name: string, { newestFirst = false } = {}): Iterable<ReflogLine> {
    if (nameProblem(name)) return []
    return newestFirst ? this.newestLines(name) : [...this.newestLines(name)].reverse()
  }

  locate(name: string, what: 'ref' | 'reflog'): Location {
    const [snapshot, stored] = this.home(name)
    return { path: what === 'ref' ? findRef(snapshot, stored).path : (findLog(snapshot, stored) ?? snapshot.listPath) }
  }

  logRevision(name: string): string {
    return tablesWithLog(...this.home(name)).join()
  }

  revision(name: string): string {
    return this.home(name)[0].version
  }

  checkShared(report: Report, cache?: VerifiedFileCache): void {
    checkStack(this.stack('').current(), report, cache)
  }

  inspect(context: InspectionContext): Inspection {
    const { own } = this
    return inspectReftable({ store: this, commonDir: this.repository.commonDir, own, stack: this.stack(own) }, context)
  }

  close(): void {
    for (const stack of this.stacks.values()) stack.close()
  }

  [Symbol.dispose](): void {
    this.close()
  }

  private *newestLines(name: string): Generator<ReflogLine> {
    const damaged = new Set<string>()
    yield* logEntries(...this.home(name), (file) => damaged.add(file))
    for (const file of damaged)
      yield { kind: 'bad', isShared: true, reason: `Entries may be in ${file}, which is damaged.` }
  }

  private stack(folder: string): Stack {
    const stack = this.stacks.get(folder) ?? new Stack(this.repository.commonDir, `${folder}reftable`, this.hash)
    this.stacks.set(folder, stack)
    return stack
  }

  private home(asked: string): [snapshot: StackSnapshot, name: string] {
    const { folder, name } = storageOf(asked, this.own)
    return [this.stack(folder).current(), name]
  }
}
