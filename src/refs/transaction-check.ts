// Whether the refs are as a transaction expects, whatever the backend.
import { type ErrorCode, type ErrorDetails, type RefguardError, badInput, cannot } from '../errors.js'
import { showName } from '../text/escape.js'
import { firstOf } from './iterator.js'
import { foldersOf } from './name.js'
import { readableRefs, resolveOid } from './reader.js'
import type { Ref } from './ref.js'
import type { RefStore } from './store.js'
import { type RefValue, type RequestedUpdate, oidIn, valueOf } from './update.js'

export class TransactionCheck {
  private readonly names: Set<string>
  private folders: Map<string, string> | undefined

  /** `fileOf` gives the file that an error about a ref names, where each ref has one. */
  constructor(
    private readonly store: RefStore,
    updates: readonly RequestedUpdate[],
    private readonly fileOf?: (ref: string) => string,
  ) {
    this.names = new Set(updates.map(({ ref }) => ref))
  }

  /** For a ref that is written because `through` is. */
  claim(ref: string, through: string): void {
    const message = `${showName(ref)} is in the transaction twice, once through ${showName(through)}`
    if (this.names.has(ref)) throw badInput(message, { ref })
    this.names.add(ref)
    this.folders = undefined
  }

  readSound(ref: string): Ref | undefined {
    const stored = this.store.read(ref)
    if (stored?.kind !== 'broken') return stored
    throw this.refuse('damagedRefStore', ref, 'it is damaged (see "refguard repair")')
  }

  /** Once all symrefs have been followed. */
  check({ ref, old: expected }: RequestedUpdate, current: Ref | undefined): void {
    const actual = oidIn(expected) ? (resolveOid(this.store, ref) ?? valueOf(current)) : valueOf(current)
    if (expected !== undefined && actual !== expected) {
      const state = (value: RefValue): string => (value ? `at ${showName(value)}` : 'absent')
      throw this.refuse('changed', ref, `it is ${state(actual)}, and was expected to be ${state(expected)}`, {
        expected,
        actual,
      })
    }
    if (!current) this.checkName(ref)
  }

  /** As in git, a name is not free for being deleted in the same transaction: that could not be done in one step. */
  checkName(ref: string): void {
    this.folders ??= new Map([...this.names].flatMap((name) => foldersOf(name).map((folder) => [folder, name])))
    const above = foldersOf(ref).map((folder) => folder.slice(0, -1))
    const other =
      above.find((candidate) => this.names.has(candidate) || this.store.read(candidate)) ??
      this.folders.get(`${ref}/`) ??
      firstOf(readableRefs(this.store, `${ref}/`))?.name
    if (other) throw this.refuse('nameConflict', ref, `${showName(other)} is in the way`)
  }

  endlessSymref(ref: string): RefguardError {
    return this.refuse('damagedRefStore', ref, 'it is a symref that leads in a circle, or too far')
  }

  refuse(code: ErrorCode, ref: string, reason: string, values?: ErrorDetails): RefguardError {
    const path = this.fileOf?.(ref)
    return cannot(code, 'update', path ?? showName(ref), reason, { ref, path, ...values })
  }
}
