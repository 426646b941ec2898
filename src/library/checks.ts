import { RefguardError } from '../errors.js'
import { type Finding, passes } from '../findings/finding.js'
import { judgePush } from '../judge/judge-push.js'
import { isFullOid } from '../refs/oid.js'
import { verify as verifyRepository } from '../repair/advise.js'
import { showName } from '../text/printable.js'
import { SYSTEM, repositoryAt, withGuardedRepository } from './open.js'

export interface CheckResult {
  /** No finding is an error. */
  readonly ok: boolean
  readonly findings: readonly Finding[]
}

/** Full object ids; null, or git's all-zero id, for no ref. */
export interface ProposedUpdate {
  readonly ref: string
  readonly old: string | null
  readonly new: string | null
}

const resultOf = (findings: readonly Finding[]): CheckResult => ({ ok: passes(findings, 'error'), findings })

/** What `refguard verify` finds in the repository that `path` is in. `lockAge` is in milliseconds. */
export async function verify(
  path: string,
  options: { objects?: boolean; lockAge?: number } = {},
): Promise<CheckResult> {
  const { objects, lockAge } = options
  const place = { cwd: process.cwd(), cwdGitDir: undefined }
  return resultOf((await verifyRepository(repositoryAt(path), { ...place, system: SYSTEM, objects, lockAge })).findings)
}

/** What the pre-receive hook would say to a push of `updates`, whose objects are in the repository. Writes nothing. */
export function checkPolicy(
  path: string,
  updates: readonly ProposedUpdate[],
  options: { user?: string } = {},
): Promise<CheckResult> {
  return withGuardedRepository(path, async (guarded) => {
    const { zero } = guarded.repository.hash
    const oid = (ref: string, value: string | null): string | undefined => {
      if (value === null || value === zero) return undefined
      if (value?.length === zero.length && isFullOid(value)) return value
      throw new RefguardError('badInput', `"${showName(String(value))}" is neither a full object id nor null`, { ref })
    }
    const asked = updates.map(({ ref, ...values }) => ({
      name: ref,
      oldOid: oid(ref, values.old),
      newOid: oid(ref, values.new),
    }))
    return resultOf((await judgePush(asked, { ...guarded, user: options.user ?? guarded.user })).findings())
  })
}
