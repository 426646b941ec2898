// The first half of a transaction: which files it touches, and whether they are as it expects.
import { aboutRef, systemCodeOf } from '../../errors.js'
import { removeEmptyTree } from '../../system/directory-iterator.js'
import { compareBytes } from '../../text/bytes.js'
import { headTarget } from '../reader.js'
import type { Ref } from '../ref.js'
import type { RefStore } from '../store.js'
import { TransactionCheck } from '../transaction-check.js'
import { type RequestedUpdate, targetIn, valueOf } from '../update.js'
import type { Layout } from './layout.js'
import type { Locks } from './locks.js'

/** Git reads five refs in a row before it gives up. */
const MAX_SYMREFS = 4

export interface LockedUpdate extends RequestedUpdate {
  readonly current: Ref | undefined
  /** The symrefs that lead here. They are locked too, and their logs get the entry as well. */
  readonly via: readonly string[]
}

export class UpdateLocker {
  private readonly check: TransactionCheck

  constructor(
    private readonly store: RefStore,
    private readonly layout: Layout,
    private readonly locks: Locks,
    private readonly updates: readonly RequestedUpdate[],
  ) {
    this.check = new TransactionCheck(store, updates, (ref) => this.fileOf(ref))
  }

  async lockAll(): Promise<LockedUpdate[]> {
    const locked: LockedUpdate[] = []
    // In one order, so that two transactions cannot each wait for the other.
    for (const update of this.updates.toSorted((a, b) => compareBytes(a.ref, b.ref))) {
      locked.push(await this.lockThrough(update, []))
    }
    for (const update of locked) {
      this.check.check(update, update.current)
      if (update.new && !removeEmptyTree(this.fileOf(update.ref))) {
        throw this.check.refuse('nameConflict', update.ref, 'a folder with files in it is in the way')
      }
    }
    return this.withHead(locked)
  }

  private async lockThrough(update: RequestedUpdate, via: string[]): Promise<LockedUpdate> {
    const current = await this.lock(update.ref)
    if (current?.kind !== 'symbolic' || !update.deref) return { ...update, current, via }
    const chain = [...via, update.ref]
    if (chain.includes(current.target) || chain.length > MAX_SYMREFS) {
      throw this.check.endlessSymref(chain[0]!)
    }
    this.check.claim(current.target, update.ref)
    return this.lockThrough({ ...update, ref: current.target }, chain)
  }

  private async lock(name: string): Promise<Ref | undefined> {
    try {
      await this.locks.take(this.layout.refPath(name))
    } catch (error) {
      if (systemCodeOf(error) === 'ENOTDIR') this.check.checkName(name)
      throw aboutRef(name, error)
    }
    return this.check.readSound(name)
  }

  /** HEAD's log follows its branch, however that is written. */
  private async withHead(locked: LockedUpdate[]): Promise<LockedUpdate[]> {
    const branch = headTarget(this.store)
    const moved = locked.find(
      ({ ref, via, new: value }) =>
        value !== undefined && !via.includes('HEAD') && [ref, ...via].includes(branch ?? ''),
    )
    if (!moved) return locked
    this.check.claim('HEAD', branch!)
    if (targetIn(valueOf(await this.lock('HEAD'))) !== branch) return locked
    return locked.map((update) => (update === moved ? { ...update, via: [...update.via, 'HEAD'] } : update))
  }

  private fileOf(name: string): string {
    return this.layout.absolute(this.layout.refPath(name))
  }
}
