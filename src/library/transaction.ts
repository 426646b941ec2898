import { resolve } from 'node:path'
import { RefguardError, badInput } from '../errors.js'
import type { RequestedUpdate } from '../refs/update.js'
import type { OpenTransaction } from '../refs/writer.js'
import { prepareTransaction } from '../repo/writes/transaction.js'
import { openAt } from './open.js'

export interface UpdateOptions {
  /** The value that the ref must have; null if it must not exist. Default: any. */
  readonly old?: string | null
  /** False to write a symref itself, and not the ref that it leads to. A `ref:` value implies it. */
  readonly deref?: boolean
}

type State = { name: 'open' | 'preparing' | 'ended' } | { name: 'prepared'; open: OpenTransaction }

/**
 * Changes several refs under git's own locks. If any cannot be changed as asked, none is. Names are full ones, and a
 * value is a full object id, or `ref:<name>` for a symref.
 */
export class RefTransaction {
  private readonly path: string
  private readonly message: string
  private readonly updates: RequestedUpdate[] = []
  private state: State = { name: 'open' }

  /** For the repository that `path` is in. `message` goes into the reflogs. */
  constructor(path: string, options: { message?: string } = {}) {
    this.path = resolve(path)
    this.message = options.message ?? ''
  }

  create(name: string, value: string): this {
    return this.update(name, value, { old: null })
  }

  update(name: string, value: string, options: UpdateOptions = {}): this {
    // In plain JavaScript, a value that is missing must not turn into a check or a deletion.
    if (typeof value !== 'string' || /^0*$/.test(value)) {
      throw badInput(`the value for ${name} is ${JSON.stringify(value)}; to remove a ref, call delete`, { ref: name })
    }
    return this.add(name, value, options)
  }

  delete(name: string, options: UpdateOptions = {}): this {
    return this.add(name, null, options)
  }

  /** Changes nothing, but the transaction fails unless the ref has this value; or, for null, does not exist. */
  verify(name: string, old: string | null): this {
    return this.add(name, undefined, { old: old ?? null })
  }

  /** Takes the locks, checks the old values and asks the hook. Readers see no change yet. A failure ends it. */
  async prepare(): Promise<void> {
    this.mustBe('open')
    this.state = { name: 'preparing' }
    try {
      this.state = { name: 'prepared', open: await this.open() }
    } catch (error) {
      this.state = { name: 'ended' }
      throw error
    }
  }

  /** Prepares first, if that has not been done. */
  async commit(): Promise<void> {
    if (this.state.name === 'open') await this.prepare()
    this.mustBe('prepared')
    await this.end()?.commit()
  }

  /** Lets go of the locks. Does nothing once the transaction has ended, so it belongs in a `finally`. */
  async abort(): Promise<void> {
    if (this.state.name === 'preparing') this.mustBe('prepared')
    await this.end()?.abort()
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.abort()
  }

  private add(name: string, value: RequestedUpdate['new'], { old, deref = true }: UpdateOptions): this {
    this.mustBe('open')
    this.updates.push({ ref: name, new: value, old, deref })
    return this
  }

  private async open(): Promise<OpenTransaction> {
    // A prepared transaction reads nothing more.
    using repo = await openAt(this.path)
    if (repo.repository.explicit && process.env.GIT_QUARANTINE_PATH) {
      throw new RefguardError('badState', "refs cannot be written while a push's objects are in quarantine")
    }
    return await prepareTransaction(this.updates, this.message, repo)
  }

  private end(): OpenTransaction | undefined {
    const { state } = this
    this.state = { name: 'ended' }
    return state.name === 'prepared' ? state.open : undefined
  }

  private mustBe(wanted: State['name']): void {
    const { name } = this.state
    if (name === wanted) return
    throw new RefguardError(
      'badState',
      `the transaction ${name === 'ended' ? 'has ended' : `is ${name}`}, and must be ${wanted} for this`,
    )
  }
}
