import { RefguardError } from '../../errors.js'
import { Hook } from '../../git/hook.js'
import type { RequestedUpdate } from '../../refs/update.js'
import { encode } from '../../text/bytes.js'
import type { Repo } from '../repo.js'

export type Announced = readonly Omit<RequestedUpdate, 'deref'>[]

/** Tells the repository's reference-transaction hook, if it has one, what githooks(5) says that git would. */
export class TransactionHook {
  static async open({ repository, git, config }: Repo, env: NodeJS.ProcessEnv = {}): Promise<TransactionHook> {
    return new TransactionHook(
      await Hook.find('reference-transaction', repository, git, config),
      repository.hash.zero,
      env,
    )
  }

  private constructor(
    private readonly hook: Hook | undefined,
    private readonly zero: string,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  /** Throws if the hook refuses. The caller then lets go of its locks, and tells it `aborted`. */
  async ask(state: 'preparing' | 'prepared', updates: Announced): Promise<void> {
    // A hook that was written for an older git may not pass a state that it does not know.
    if ((state === 'preparing' && !this.hook?.isRecent) || (await this.run(state, updates))) return
    const message = 'the reference-transaction hook refused the change'
    throw new RefguardError('hookRefused', message, { path: this.hook?.file, operation: 'run' })
  }

  async tell(state: 'committed' | 'aborted', updates: Announced): Promise<void> {
    // The outcome is settled, whatever becomes of the hook.
    await this.run(state, updates).catch(() => undefined)
  }

  private async run(state: string, updates: Announced): Promise<boolean> {
    if (!this.hook || !updates.length) return true
    const lines = updates.map(({ ref, old, new: value }) => `${old ?? this.zero} ${value ?? this.zero} ${ref}\n`)
    return this.hook.run(state, encode(lines.join('')), this.env)
  }
}
