import { RefguardError } from '../errors.js'
import { type Finding, passes } from '../findings/finding.js'
import { judge, pushIn } from '../judge/judge.js'
import { isFullOid } from '../refs/oid.js'
import type { RefValue, Update } from '../refs/update.js'
import { verify as verifyRepository } from '../repair/advise.js'
import { showName } from '../text/printable.js'
import { SYSTEM, openAt, repositoryAt } from './open.js'

export interface CheckResult {
  /** No finding is an error. */
  readonly ok: boolean
  readonly findings: readonly Finding[]
}

/** Full object ids; null, or git's all-zero id, for no ref. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Programs may add to an interface, and not to an alias.
export interface ProposedUpdate extends Update {}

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
export async function checkPolicy(
  path: string,
  updates: readonly ProposedUpdate[],
  options: { user?: string } = {},
): Promise<CheckResult> {
  using repo = await openAt(path)
  const { zero } = repo.repository.hash
  const checked = (ref: string, value: RefValue): RefValue => {
    if (value === null || value === zero) return null
    if (value?.length === zero.length && isFullOid(value)) return value
    throw new RefguardError('badInput', `"${showName(String(value))}" is neither a full object id nor null`, { ref })
  }
  const asked = updates.map(({ ref, old, new: value }) => ({ ref, old: checked(ref, old), new: checked(ref, value) }))
  return resultOf((await judge(asked, repo, { ...pushIn(repo.env), user: options.user })).findings())
}
