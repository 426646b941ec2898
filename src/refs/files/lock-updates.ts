// The first half of a transaction: which files it touches, and whether they are as it expects.
import { type ErrorDetails, RefguardError, aboutRef, cannot, systemCodeOf } from '../../errors.js'
import { removeEmptyTree } from '../../system/folders.js'
import { compareBytes } from '../../text/bytes.js'
import { showName } from '../../text/printable.js'
import { firstOf, rangeOf } from '../iterator.js'
import { foldersOf } from '../name.js'
import type { Ref } from '../ref.js'
import { resolveOid } from '../resolve.js'
import type { RefStore } from '../store.js'
import { type RefValue, oidIn, targetIn, valueOf } from '../value.js'
import type { RefUpdate } from '../writer.js'
import type { Layout } from './layout.js'
import type { Locks } from './locks.js'

/** Git reads five refs in a row before it gives up. */
const MAX_SYMREFS = 4

export interface LockedUpdate extends RefUpdate {
  readonly current: Ref | undefined
  /** The symrefs that lead here. They are locked too, and their logs get the entry as well. */
  readonly via: readonly string[]
}

export class UpdateLocker {
  private readonly names: Set<string>

  constructor(
    private readonly store: RefStore,
    private readonly layout: Layout,
    private readonly locks: Locks,
    private readonly updates: readonly RefUpdate[],
  ) {
    this.names = new Set(updates.map(({ name }) => name))
  }

  async lockAll(): Promise<LockedUpdate[]> {
    const locked: LockedUpdate[] = []
    // In one order, so that two transactions cannot each wait for the other.
    for (const update of this.updates.toSorted((a, b) => compareBytes(a.name, b.name))) {
      locked.push(await this.lockThrough(update, []))
    }
    const folders = new Map([...this.names].flatMap((name) => foldersOf(name).map((folder) => [folder, name] as const)))
    for (const update of locked) {
      this.checkExpectation(update)
      if (!update.current) this.checkName(update.name, folders)
      if (update.value && !removeEmptyTree(this.fileOf(update.name))) {
        throw this.refuse('nameConflict', update.name, 'a folder with files in it is in the way')
      }
    }
    return this.withHead(locked)
  }

  private async lockThrough(update: RefUpdate, via: string[]): Promise<LockedUpdate> {
    const current = await this.lock(update.name)
    if (current?.kind !== 'symbolic' || !update.deref) return { ...update, current, via }
    const chain = [...via, update.name]
    if (chain.includes(current.target) || chain.length > MAX_SYMREFS) {
      throw this.refuse('damagedRefStore', chain[0]!, 'it is a symref that leads in a circle, or too far')
    }
    this.claim(current.target, update.name)
    return this.lockThrough({ ...update, name: current.target }, chain)
  }

  private async lock(name: string): Promise<Ref | undefined> {
    try {
      await this.locks.take(this.layout.refPath(name))
    } catch (error) {
      if (systemCodeOf(error) === 'ENOTDIR') this.checkName(name, new Map())
      throw aboutRef(name, error)
    }
    const current = this.store.read(name)
    if (current?.kind !== 'broken') return current
    throw this.refuse('damagedRefStore', name, 'it is damaged (see "refguard repair")')
  }

  private claim(name: string, through: string): void {
    if (this.names.has(name)) {
      throw new RefguardError(
        'badInput',
        `${showName(name)} is in the transaction twice, once through ${showName(through)}`,
        { ref: name },
      )
    }
    this.names.add(name)
  }

  /** HEAD's log follows its branch, however that is written. */
  private async withHead(locked: LockedUpdate[]): Promise<LockedUpdate[]> {
    const branch = targetIn(valueOf(this.store.read('HEAD')))
    const moved = locked.find(
      ({ name, via, value }) => value !== undefined && !via.includes('HEAD') && [name, ...via].includes(branch ?? ''),
    )
    if (!moved) return locked
    this.claim('HEAD', branch!)
    if (targetIn(valueOf(await this.lock('HEAD'))) !== branch) return locked
    return locked.map((update) => (update === moved ? { ...update, via: [...update.via, 'HEAD'] } : update))
  }

  private checkExpectation({ name, current, expected }: LockedUpdate): void {
    if (expected === undefined) return
    const actual = oidIn(expected) ? (resolveOid(this.store, name) ?? valueOf(current)) : valueOf(current)
    if (actual === expected) return
    const state = (value: RefValue): string => (value ? `at ${showName(value)}` : 'absent')
    throw this.refuse('changed', name, `it is ${state(actual)}, and was expected to be ${state(expected)}`, {
      expected,
      actual,
    })
  }

  /** As in git, a name is not free for being deleted in the same transaction: that could not be done in one step. */
  private checkName(name: string, folders: ReadonlyMap<string, string>): void {
    const above = foldersOf(name).map((folder) => folder.slice(0, -1))
    const other =
      above.find((candidate) => this.names.has(candidate) || this.store.read(candidate)) ??
      folders.get(`${name}/`) ??
      firstOf(this.store.refs(() => undefined)(rangeOf(`${name}/`)))?.name
    if (other) throw this.refuse('nameConflict', name, `${showName(other)} is in the way`)
  }

  private fileOf(name: string): string {
    return this.layout.absolute(this.layout.refPath(name))
  }

  private refuse(code: RefguardError['code'], name: string, reason: string, values?: ErrorDetails): RefguardError {
    return cannot(code, 'update', this.fileOf(name), reason, { ref: name, ...values })
  }
}
