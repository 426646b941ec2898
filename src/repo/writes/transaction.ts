import os from 'node:os'
import { RefguardError } from '../../errors.js'
import type { Config } from '../../git/config.js'
import type { Git } from '../../git/git.js'
import { Hook } from '../../git/hook.js'
import { objectTypes } from '../../git/objects.js'
import { authenticatedUser } from '../../git/owner.js'
import type { FilesBackend } from '../../refs/store.js'
import { type RequestedUpdate, newObjectsOf } from '../../refs/update.js'
import type { OpenTransaction, PreparedTransaction, WriteContext } from '../../refs/writer.js'
import { decode, encode } from '../../text/bytes.js'
import type { Repo } from '../repo.js'
import { startsLog } from '../settings.js'
import { prepareThroughGit } from './reftable/transaction.js'
import { checkNewValues, validated } from './validate.js'

/** Checks the updates, takes their locks, and asks the hook. */
export async function prepareTransaction(
  asked: readonly RequestedUpdate[],
  message: string,
  repo: Repo,
): Promise<OpenTransaction> {
  const { files, hash } = repo.requireStore()
  const updates = validated(asked, hash)
  return files ? prepareInFiles(files, updates, message, repo) : prepareThroughGit(updates, message, repo)
}

async function prepareInFiles(
  files: FilesBackend,
  updates: readonly RequestedUpdate[],
  message: string,
  repo: Repo,
): Promise<OpenTransaction> {
  const writer = files.writer(writeContext(repo))
  const transactionHook = await TransactionHook.open(repo)
  const typeOf = await objectTypes(repo.git, newObjectsOf(updates))
  let prepared: PreparedTransaction | undefined
  const abort = async (): Promise<void> => {
    prepared?.abort()
    await transactionHook.tell('aborted', prepared?.updates ?? updates)
  }
  const ask = (state: 'preparing' | 'prepared'): Promise<void> =>
    transactionHook.ask(state, prepared?.updates ?? updates).catch(async (error: unknown) => {
      await abort()
      throw error
    })

  await ask('preparing')
  const locked = (prepared = await writer.prepare(updates, message))
  try {
    checkNewValues(locked.updates, typeOf)
  } catch (error) {
    locked.abort()
    throw error
  }
  await ask('prepared')
  return {
    abort,
    async commit() {
      locked.commit()
      await transactionHook.tell('committed', locked.updates)
    },
  }
}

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

/** Git's configuration as it bears on writing refs. */
export function writeContext({ repository, git, config, state }: Repo): WriteContext {
  const timeout = (key: string, fallback: number): number => {
    const milliseconds = config.integer(key) ?? fallback
    return milliseconds < 0 ? Infinity : milliseconds
  }
  return {
    sharing: state.sharing,
    refTimeout: timeout('core.filesRefLockTimeout', 100),
    packedTimeout: timeout('core.packedRefsTimeout', 1000),
    startsLog: startsLog(config, repository.bare && repository.gitDir === repository.commonDir),
    committerIdent: () => committerIdent(git, config),
  }
}

async function committerIdent(git: Git, config: Config): ReturnType<WriteContext['committerIdent']> {
  const { stdout } = await git.run(['var', 'GIT_COMMITTER_IDENT'], { allow: [128] })
  const [, committer, time, zone = ''] = /^(.*>) (\d+) ([+-]\d{4})\n$/.exec(decode(stdout)) ?? []
  if (committer) return { committer, time: Number(time), zone }
  // `git var` insists on a whole identity, but git logs a ref's change without one.
  const user = authenticatedUser({})
  const [name, email] = [config.get('user.name') || user, config.get('user.email') || `${user}@${os.hostname()}`].map(
    (text) => text.replace(/[<>\n]/g, ''),
  )
  return { committer: `${name} <${email}>`, time: Math.floor(Date.now() / 1000), zone: '+0000' }
}
