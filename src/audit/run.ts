// `audit`, as the command and the library share it.
import path from 'node:path'
import { badInput, codeOf } from '../errors.js'
import { Collector, distinctFindings } from '../findings/collector.js'
import { type System, gitIn } from '../git/access.js'
import { Config } from '../git/config.js'
import { isRoot, pathOwnedByAnother } from '../git/owner.js'
import { discoverRepository } from '../gitdir/discover.js'
import { loadPolicyFile } from '../judge/policy/load.js'
import { COMMITTED_POLICY, type Policy, withChecks } from '../judge/policy/policy.js'
import { loadPins } from '../release/pins.js'
import { type RemoteAddress, remoteAddress } from '../remote/address.js'
import { currentPolicy } from '../remote/policy.js'
import { openRemote } from '../remote/remote.js'
import { type Audit, auditRemote } from './audit.js'
import { auditChanges } from './changes.js'
import { readAuditState } from './state.js'

export interface AuditRequest {
  /** A URL, a path, or the name of a remote of the clone at `cwd`. */
  readonly remote: string
  readonly cwd: string
  readonly stateFile?: string | undefined
  /** From `cwd`. It counts in the place of the remote's policy. */
  readonly policyFile?: string | undefined
  readonly accept: readonly string[]
  /** How the caller accepts the change of this ref. */
  readonly acceptHint: (ref: string) => string
}

export async function runAudit(request: AuditRequest, system: System): Promise<Pick<Audit, 'findings' | 'checked'>> {
  const { cwd, accept, acceptHint } = request
  const stateFile = request.stateFile && path.resolve(cwd, request.stateFile)
  const ownPolicy = request.policyFile === undefined ? undefined : await readOwnPolicy(request.policyFile, cwd)
  const opening = openRemote(await addressOf(request.remote, cwd, system), system)
  // The state is read while the remote lists its refs. A failure of that is thrown where it is awaited.
  opening.catch(() => undefined)
  const last = stateFile ? readAuditState(stateFile) : undefined
  using remote = await opening
  const general = new Collector()
  const [policy, pins] = await Promise.all([
    ownPolicy ?? currentPolicy(remote, COMMITTED_POLICY, general.report),
    loadPins(remote, undefined),
  ])
  const changes = !stateFile
    ? undefined
    : await auditChanges(remote, last, {
        stateFile,
        ownPolicy,
        accept,
        acceptHint,
      })
  const result = await auditRemote(remote, { policy, pins, changes })
  const unseen =
    'Force-pushes and deletions of branches were not looked for, nor moves and deletions of tags that have no pin. That needs --state.'
  const whose = ownPolicy ? [`Policy: ${request.policyFile} alone. The remote's was not read.`] : []
  const checked = [...(changes ? [] : [unseen]), ...whose, ...result.checked]
  const findings = distinctFindings([...general.findings(), ...result.findings])
  return { findings, checked }
}

async function readOwnPolicy(file: string, cwd: string): Promise<Policy> {
  const { policy, problems } = await loadPolicyFile(file, cwd)
  const mistake = problems.find(({ id }) => id === 'badPolicy')
  if (!policy)
    throw badInput(
      `nothing was audited: ${mistake!.path}${mistake!.line ? `:${mistake!.line}` : ''}: ${mistake!.message}`,
    )
  return withoutOwnChecks(policy)
}

export const withoutOwnChecks = (policy: Policy): Policy =>
  withChecks(policy, () => ({ locate: undefined, notRun: 'an audit runs no own checks' }))

/** In a clone, its config may say how the remote is reached. */
async function addressOf(named: string, cwd: string, system: System): Promise<RemoteAddress> {
  const place = { cwd, toPush: false }
  try {
    const repository = discoverRepository(cwd, system.env)
    // Another user's config could have git run any program.
    if (pathOwnedByAnother(repository) && isRoot()) return remoteAddress(named, undefined, new Config([]), place)
    return remoteAddress(named, repository, await Config.read(await gitIn(repository, system)), place)
  } catch (error) {
    if (codeOf(error) !== 'notARepository' && codeOf(error) !== 'unsafeRepository') throw error
    return remoteAddress(named, undefined, new Config([]), place)
  }
}
