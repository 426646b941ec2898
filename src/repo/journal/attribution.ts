import { type Caller, isPush } from '../../git/caller.js'
import { authenticatedUser } from '../../git/user.js'
import type { Attribution } from './record.js'

/** Set to a reason, it lifts the checks for one command at the server's shell. */
export const OVERRIDE = 'REFGUARD_OVERRIDE'
/** The name of refguard's own command. The first release's hooks journal its writes under that name. */
export const COMMAND = 'REFGUARD_COMMAND'
/** The id of the refguard process that keeps and journals a write itself. The hooks then leave that write alone. */
export const WRITER = 'REFGUARD_WRITER'

/** The user of a change that was read from the refs, and that no hook saw git make. */
export const UNKNOWN = 'unknown'

export function attributionNow(
  env: NodeJS.ProcessEnv,
  how: string,
  { transaction = transactionId(), ...extra }: Pick<Attribution, 'pid' | 'override' | 'transaction'> = {},
): Attribution {
  const time = new Date().toISOString()
  return { time, user: authenticatedUser(env), sudo: env.SUDO_USER, how, ...extra, transaction }
}

/** For a hook that `caller` runs. All hooks of one push give it the same id, if they can tell its process. */
export function pushAttribution(env: NodeJS.ProcessEnv, caller: Caller | undefined): Attribution {
  return attributionNow(env, 'push', { transaction: transactionId(isPush(caller) ? caller?.process.key : undefined) })
}

/** For a transaction that `caller` has announced. */
export function callerAttribution(env: NodeJS.ProcessEnv, caller: Caller | undefined, override?: string): Attribution {
  if (isPush(caller)) return pushAttribution(env, caller)
  return attributionNow(env, `git ${caller?.command ?? ''}`.trim(), { pid: caller?.process.pid, override })
}

/** For a write by one of refguard's own commands, which no policy binds. `env` is for git and the hooks. */
export function ownWrite(env: NodeJS.ProcessEnv, how: string): { origin: Attribution; env: NodeJS.ProcessEnv } {
  const override = env[OVERRIDE] || `refguard ${how}`
  return {
    origin: attributionNow(env, how, { override }),
    env: { [OVERRIDE]: override, [COMMAND]: how, [WRITER]: String(process.pid) },
  }
}

/** Twelve hex digits. Hooks that give the same `seed` get the same id. This is FNV-1a, as `crypto` is slow to load. */
export function transactionId(seed = `${Math.random()} ${process.pid} ${Date.now()}`): string {
  let hash = 0xcbf29ce484222325n
  for (const byte of Buffer.from(seed)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n)
  return BigInt.asUintN(48, hash ^ (hash >> 48n))
    .toString(16)
    .padStart(12, '0')
}
