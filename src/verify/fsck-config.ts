import { RefguardError } from '../errors.js'
import { CATALOGUE, FINDING_IDS, type FindingId } from '../findings/catalogue.js'
import type { Severity } from '../findings/finding.js'
import type { Config } from '../git/config.js'

const LEVELS = new Map<string, Severity | 'ignore'>([
  ['error', 'error'],
  ['warn', 'warning'],
  ['ignore', 'ignore'],
])

/** What `fsck.<id>` says about the ids that git has too. Git would die on a setting for one of refguard's own. */
export function fsckSeverities(config: Config): Map<FindingId, Severity | 'ignore'> {
  const severities = new Map<FindingId, Severity | 'ignore'>()
  for (const id of FINDING_IDS) {
    const value = CATALOGUE[id].fromGit && config.get(`fsck.${id}`)
    if (value === undefined) continue
    const level = LEVELS.get(value)
    if (!level)
      throw new RefguardError('badInput', `fsck.${id} in git config is "${value}", but must be error, warn or ignore`)
    severities.set(id, level)
  }
  return severities
}
