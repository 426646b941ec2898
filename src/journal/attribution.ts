import { authenticatedUser } from '../git/user.js'
import type { Attribution } from './record.js'

/** Set to a reason, it lifts the checks for one command at the server's shell. */
export const OVERRIDE = 'REFGUARD_OVERRIDE'
/** By which refguard's own commands have the hook journal their writes under their name. */
export const COMMAND = 'REFGUARD_COMMAND'

export function attributionNow(
  env: NodeJS.ProcessEnv,
  how: string,
  extra: Pick<Attribution, 'pid' | 'override'> = {},
): Attribution {
  return { time: new Date().toISOString(), user: authenticatedUser(env), sudo: env.SUDO_USER, how, ...extra }
}
