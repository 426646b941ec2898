import path from 'node:path'
import { type ErrorDetails, RefguardError, cannot } from '../../../errors.js'
import { Git, gitFailure } from '../../../git/git.js'
import { spawnGitWithRawArguments } from '../../../git/runner.js'
import type { Repository } from '../../../gitdir/repository.js'
import { resolveOid } from '../../../refs/reader.js'
import type { ReflogEntry } from '../../../refs/ref.js'
import { ownFolder, storageOf } from '../../../refs/worktrees.js'
import { lstat } from '../../../system/files.js'
import type { Repo } from '../../repo.js'
import { type Cutoffs, EXPIRY_KEY } from '../expire.js'

/** `git reflog` prints nothing when it cannot get the lock, and exits with the reftable library's code for that. */
const LOCKED = 251

/** Entries have whole seconds. Git reads any other way of writing a time loosely. */
const gitTime = (seconds: number): string =>
  seconds > 0 ? `@${BigInt(Math.ceil(Math.min(seconds, Number.MAX_SAFE_INTEGER)))} +0000` : 'never'

const flagsFor = ({ all, unreachable }: Cutoffs): string[] => [
  `--expire=${gitTime(all)}`,
  `--expire-unreachable=${gitTime(unreachable)}`,
]

/** What `git reflog` can do to one log. Each call takes the lock and lets go of it. */
export class GitReflog {
  private readonly git: Git

  constructor(
    private readonly name: string,
    private readonly repo: Repo,
  ) {
    this.git = new Git(spawnGitWithRawArguments, repo.git.setup)
  }

  /** Git takes a name as a short one unless it leads to an object, and would then find no log or another ref's. */
  get canBeNamed(): boolean {
    return resolveOid(this.repo.requireStore(), this.name) !== undefined
  }

  /** Oldest first. */
  entries(): ReflogEntry[] {
    return Array.from(this.repo.requireStore().reflog(this.name), (line) => {
      if (line.kind === 'entry') return line
      throw new RefguardError('damagedRefStore', 'a table is damaged (see "refguard verify")')
    })
  }

  async expire(cutoffs: Cutoffs): Promise<void> {
    if (this.canBeNamed) await this.run(['reflog', 'expire', ...flagsFor(cutoffs), '--', this.name])
    else await this.expireAmongAll(cutoffs)
  }

  /** For each entry, oldest first, whether `expire` would drop it. */
  async wouldExpire(cutoffs: Cutoffs): Promise<boolean[]> {
    const listing = await this.run([
      'reflog',
      'expire',
      '--dry-run',
      '--verbose',
      ...flagsFor(cutoffs),
      '--',
      this.name,
    ])
    return listing
      .split('\n')
      .slice(0, -1)
      .map((line) => !line.startsWith('keep '))
  }

  /** `entries` is the log as it is now. */
  async delete(entries: readonly ReflogEntry[], index: number): Promise<void> {
    // For a time, git deletes the nth entry, where n entries are older. Unlike a number, which counts from the newest
    // entry, that stays true if the ref is written meanwhile. It cannot tell apart entries of the same second.
    const after = entries[index]!.time + 1
    const isExact = entries.every(({ time }, i) => time < after === i <= index)
    const selector = isExact && isPast(after) ? new Date(after * 1000).toUTCString() : entries.length - 1 - index
    await this.run(['reflog', 'delete', '--', `${this.name}@{${selector}}`])
  }

  /** Gives each entry but the oldest, as its old id, the new id of the entry before it. */
  async rewrite(): Promise<void> {
    await this.run(['reflog', 'expire', '--rewrite', ...flagsFor({ all: 0, unreachable: 0 }), '--', this.name])
  }

  /** Only `--all` reaches a log whose ref has no value. Every other log is set never to expire. */
  private async expireAmongAll({ all, unreachable }: Cutoffs): Promise<void> {
    const configured = this.repo.config.entries.map(([key]) => key).filter((key) => EXPIRY_KEY.test(key))
    const settings = [
      ...['gc.reflogExpire', 'gc.reflogExpireUnreachable', ...configured].map((key) => `${key}=REFGUARD_NEVER`),
      `gc.${this.name}.reflogExpire=REFGUARD_ALL`,
      `gc.${this.name}.reflogExpireUnreachable=REFGUARD_UNREACHABLE`,
    ]
    const env = { REFGUARD_NEVER: 'never', REFGUARD_ALL: gitTime(all), REFGUARD_UNREACHABLE: gitTime(unreachable) }
    // Unlike `-c`, this option allows "=" in a key.
    await this.run([...settings.map((setting) => `--config-env=${setting}`), 'reflog', 'expire', '--all'], env)
  }

  private async run(args: readonly string[], env: NodeJS.ProcessEnv = {}): Promise<string> {
    const result = await this.git.run(args, { env, allow: [LOCKED] })
    if (result.status === 0) return result.stdout.toString()
    throw lockedError(lockOf(this.name, this.repo.repository), { cause: gitFailure(args, result) })
  }
}

/** In the years whose dates git reads exactly, and before any entry that may yet be written. */
const isPast = (seconds: number): boolean => seconds > 86_400 && seconds <= Date.now() / 1000

/** A stack of tables has one lock for all its refs and logs. The shared refs have a stack, and so has each linked worktree. */
export function lockOf(name: string, { commonDir, gitDir }: Repository): string {
  return path.join(commonDir, storageOf(name, ownFolder(commonDir, gitDir)).folder, 'reftable', 'tables.list.lock')
}

export const heldLock = (locks: readonly string[]): string | undefined => locks.find((lock) => lstat(lock))

export function lockedError(lock: string, details: ErrorDetails): RefguardError {
  const reason = `${lock} is held by another process, or was left by one that died`
  return cannot('locked', 'lock', lock.slice(0, -'.lock'.length), reason, details)
}
