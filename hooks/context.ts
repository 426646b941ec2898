import { causeOf } from '../src/errors.js'
import { gitForHook } from '../src/git/access.js'
import { type Caller, findCaller, isPush } from '../src/git/caller.js'
import { Config } from '../src/git/config.js'
import { spawnGit } from '../src/git/runner.js'
import { MODE_KEY } from '../src/git/settings.js'
import { discoverRepository } from '../src/gitdir/discover.js'
import { type GuardedRepository, openGuardedRepository } from '../src/judge/guarded-repository.js'
import { attributionNow, transactionId } from '../src/repo/journal/attribution.js'
import type { Attribution } from '../src/repo/journal/record.js'
import { printable } from '../src/text/printable.js'
import type { Answers } from './answers.js'

export interface HookContext extends GuardedRepository {
  readonly input: Buffer
  readonly caller: Caller | undefined
}

export async function openContext(
  cwd: string,
  env: NodeJS.ProcessEnv,
  input: Buffer,
  answers: Answers,
  defaultMode: string | undefined,
): Promise<HookContext> {
  const repository = discoverRepository(cwd, env)
  const git = await gitForHook(repository, { runner: spawnGit, env })
  const reading = answers.config ?? Config.read(git)
  const caller = findCaller()
  const read = await reading
  const config = defaultMode ? new Config([[MODE_KEY, defaultMode], ...read.entries]) : read
  return {
    ...(await openGuardedRepository({ repository, git, config, env, warn }, answers.history)),
    input,
    caller,
  }
}

/** All hooks of one push give it the same id, if they can tell its process. */
export function pushAttribution({ env, caller }: HookContext): Attribution {
  return attributionNow(env, 'push', { transaction: transactionId(isPush(caller) ? caller?.process.key : undefined) })
}

export function warn(message: string): void {
  process.stderr.write(`refguard: warning: ${printable(message)}\n`)
}

/** A full disk or a read-only folder must not turn an accepted change into a failure. */
export async function warnIfJournalFails(work: () => unknown): Promise<void> {
  try {
    await work()
  } catch (error) {
    warn(`the journal could not be written: ${causeOf(error)}`)
  }
}
