// What the keys in git config mean that refguard goes by.
import { badInput } from '../errors.js'
import type { Config } from '../git/config.js'
import { parseSize } from '../text/quantities.js'
import { parseDuration } from '../text/time.js'

export const MODE_KEY = 'refguard.mode'
/** For a host that leaves no sign of itself in a repository. */
export const HOST_KEY = 'refguard.host'

export type Mode = 'enforce' | 'warn'

/** As in the launcher, only this one spelling switches the refusals off, so that a typing error never does. */
export const modeOf = (written: string | undefined, unset: Mode = 'enforce'): Mode =>
  (written ?? unset) === 'warn' ? 'warn' : 'enforce'

const mistake = (key: string, value: string, wanted: string): string =>
  `${key} in git config is "${value}", but must be ${wanted}`

export class Settings {
  readonly mode: Mode
  /** What is wrong with the mode as it is written. */
  readonly modeMistake: string | undefined

  /** `defaultMode` is that of hooks which serve many repositories. */
  constructor(
    private readonly config: Config,
    defaultMode?: Mode,
  ) {
    const written = config.get(MODE_KEY)
    this.mode = modeOf(written, defaultMode)
    this.modeMistake =
      written === undefined || written === this.mode ? undefined : mistake(MODE_KEY, written, 'enforce or warn')
  }

  /** For how many milliseconds the journal remembers, and deleted or rewound tips are kept. */
  retention(): number {
    const text = this.config.get('refguard.keep') ?? '90 days'
    if (text.toLowerCase() === 'forever') return Infinity
    const duration = parseDuration(text)
    // A bare number would be seconds, which nobody means here.
    if (duration?.unit) return duration.milliseconds
    const wanted = 'a number with a unit, such as "90 days" or "6 months", or "forever"'
    throw badInput(mistake('refguard.keep', text, wanted))
  }

  /** In milliseconds, for one call of an own check. */
  checkTimeout(): number | undefined {
    const text = this.config.get('refguard.checkTimeout')
    const duration = text === undefined ? undefined : parseDuration(text)
    if (text === undefined || duration?.milliseconds) return duration?.milliseconds
    throw badInput(mistake('refguard.checkTimeout', text, 'a duration such as 30s'))
  }

  /** In bytes. */
  journalLimit(): number {
    const text = this.config.get('refguard.journalLimit') ?? '64m'
    const bytes = parseSize(text)
    if (bytes) return bytes
    throw badInput(mistake('refguard.journalLimit', text, 'a size like 64m'))
  }
}

/** For which names git starts a reflog: see `core.logAllRefUpdates` in git-config(1). */
export function startsLog(config: Config, bare: boolean): (name: string) => boolean {
  if (config.get('core.logAllRefUpdates')?.toLowerCase() === 'always') return () => true
  const enabled = config.boolean('core.logAllRefUpdates') ?? !bare
  return (name) => enabled && /^HEAD$|^refs\/(?:heads|remotes|notes)\//.test(name)
}
