import { RefguardError } from '../errors.js'
import { type Finding, passes } from '../findings/finding.js'
import { openGuard } from '../guard/guard.js'
import { judgePush } from '../guard/push.js'
import { isFullOid } from '../refs/oid.js'
import { showName } from '../text/printable.js'
import { verify as verifyRepository } from '../verify/verify.js'
import { HOST, openAt, repositoryAt } from './open.js'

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
  return resultOf((await verifyRepository(repositoryAt(path), { ...place, host: HOST, objects, lockAge })).findings)
}

/** What the pre-receive hook would say to a push of `updates`, whose objects are in the repository. Writes nothing. */
export async function checkPolicy(
  path: string,
  updates: readonly ProposedUpdate[],
  options: { user?: string } = {},
): Promise<CheckResult> {
  const setup = await openAt(path)
  const { zero } = setup.repository.hash
  const oid = (value: string | null): string | undefined => {
    if (value === null || value === zero) return undefined
    if (value?.length === zero.length && isFullOid(value)) return value
    throw new RefguardError('badInput', `"${showName(String(value))}" is neither a full object id nor null`)
  }
  const asked = updates.map((update) => ({ name: update.ref, oldOid: oid(update.old), newOid: oid(update.new) }))
  const guard = await openGuard({ ...setup, env: HOST.env, warn: () => undefined })
  try {
    return resultOf((await judgePush(asked, { ...guard, user: options.user ?? guard.user })).findings)
  } finally {
    guard.store?.close()
  }
}
