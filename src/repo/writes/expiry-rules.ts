import { RefguardError } from '../../errors.js'
import type { Config } from '../../git/config.js'
import type { Git } from '../../git/git.js'
import { STASH } from '../../refs/name.js'
import { compileWildcard } from '../../text/wildcard.js'

/** In seconds since 1970: entries from before these times go. 0 is never. */
export interface Cutoffs {
  readonly all: number
  readonly unreachable: number
}

const DAY = 86_400
export const EXPIRY_KEY = /^gc\.(?:(.+)\.)?reflogexpire(unreachable)?$/s

/** What `gc.reflogExpire` and its kin, in git-config(1), say for each ref. */
export async function expiryRules(git: Git, config: Config): Promise<(name: string) => Cutoffs> {
  const now = Math.floor(Date.now() / 1000)
  const general = { all: now - 90 * DAY, unreachable: now - 30 * DAY }
  const byPattern = new Map<string, typeof general>()
  for (const [key, value] of config.entries) {
    const match = EXPIRY_KEY.exec(key)
    if (!match) continue
    const [, pattern, unreachable] = match
    // A pattern's section that names one of the two times leaves the other at never.
    if (pattern && !byPattern.has(pattern)) byPattern.set(pattern, { all: 0, unreachable: 0 })
    const cutoffs = pattern ? byPattern.get(pattern)! : general
    cutoffs[unreachable ? 'unreachable' : 'all'] = await gitExpiryDate(git, value, `${key} in git config`)
  }
  const patterns = Array.from(byPattern, ([pattern, cutoffs]) => ({ matches: compileWildcard(pattern), cutoffs }))
  return (name) =>
    patterns.find(({ matches }) => matches(name))?.cutoffs ?? (name === STASH ? { all: 0, unreachable: 0 } : general)
}

/** Seconds since 1970 for the value of one of git's own settings, such as `2.months.ago` or `never`. */
async function gitExpiryDate(git: Git, text: string, what: string): Promise<number> {
  const args = ['-c', `refguard.time=${text}`, 'config', '--type=expiry-date', '--get', 'refguard.time']
  const { status, stdout } = await git.run(args, { allow: [1, 128] })
  if (status !== 0) throw new RefguardError('badInput', `${what} is "${text}", which git does not accept as a time`)
  return Number(stdout.toString())
}
