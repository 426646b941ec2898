// What the keys in git config mean that refguard goes by.
import { RefguardError } from '../errors.js'
import { parseDuration } from '../text/duration.js'
import { parseSize } from '../text/size.js'
import type { Config } from './config.js'

export const MODE_KEY = 'refguard.mode'

export function isWarnOnly(config: Config): boolean {
  const mode = config.get(MODE_KEY) ?? 'enforce'
  if (mode === 'warn' || mode === 'enforce') return mode === 'warn'
  throw new RefguardError('badInput', `${MODE_KEY} in git config is "${mode}", but must be enforce or warn`)
}

/** For how many milliseconds the journal remembers, and deleted or rewound tips are kept. */
export function retention(config: Config): number {
  const text = config.get('refguard.keep') ?? '90 days'
  if (text.toLowerCase() === 'forever') return Infinity
  const duration = parseDuration(text)
  // A bare number would be seconds, which nobody means here.
  if (duration?.unit) return duration.milliseconds
  throw new RefguardError(
    'badInput',
    `refguard.keep in git config is "${text}", but must be a number with a unit, such as "90 days" or "6 months", or "forever"`,
  )
}

export function journalSizeLimit(config: Config): number {
  const text = config.get('refguard.journalLimit') ?? '64m'
  const bytes = parseSize(text)
  if (bytes) return bytes
  throw new RefguardError('badInput', `refguard.journalLimit in git config is "${text}", but must be a size like 64m`)
}

/** For which names git starts a reflog: see `core.logAllRefUpdates` in git-config(1). */
export function startsLog(config: Config, bare: boolean): (name: string) => boolean {
  if (config.get('core.logAllRefUpdates')?.toLowerCase() === 'always') return () => true
  const enabled = config.boolean('core.logAllRefUpdates') ?? !bare
  return (name) => enabled && /^HEAD$|^refs\/(?:heads|remotes|notes)\//.test(name)
}
