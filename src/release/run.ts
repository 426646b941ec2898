// `release check` and `release publish` in a clone, as the command and the library share them.
import type { ReadersPlace } from '../findings/commands.js'
import type { FailOn } from '../findings/finding.js'
import type { Git } from '../git/git.js'
import { openScratchGit } from '../git/scratch.js'
import { workingTreeOf } from '../gitdir/repository.js'
import { COMMITTED_POLICY } from '../judge/policy/policy.js'
import { remoteAddress } from '../remote/address.js'
import { type Remote, openRemote } from '../remote/remote.js'
import { verify } from '../repair/advise.js'
import type { Repo } from '../repo/repo.js'
import { type GateResult, runGate } from './gate.js'
import { type ReleaseMode, type ReleaseResult, finishRelease } from './publish.js'
import { readLocalTag } from './tags.js'

export interface ReleaseRequest {
  /** A short name. */
  readonly tag: string
  readonly aliases: readonly string[]
  readonly mode: ReleaseMode
  readonly failOn: FailOn
  /** A name, a URL, or a path from `cwd`. */
  readonly remote: string
  readonly cwd: string
  readonly place: ReadersPlace
}

export async function runRelease(
  repo: Repo,
  request: ReleaseRequest,
): Promise<ReleaseResult & Pick<GateResult, 'plan'>> {
  const { repository, system, user } = repo
  const { tag: name, aliases, mode, failOn } = request
  // While the remote is being asked. A failure is thrown where it is awaited.
  const verifying = verify(repository, { ...request.place, system })
  verifying.catch(() => undefined)
  return await withRemote(repo, { ...request, toPush: mode !== 'check' }, async (remote, objects) => {
    const setup = {
      remote,
      policyFile: COMMITTED_POLICY,
      top: workingTreeOf(repository),
      user: system.env.GITHUB_ACTOR ?? user,
    }
    const gate = await runGate({ name, aliases, local: await readLocalTag(name, repository, objects) }, setup)
    return {
      ...(await finishRelease(gate, (await verifying).gradedBy(gate.grading), { mode, failOn }, remote)),
      plan: gate.plan,
    }
  })
}

export async function withRemote<T>(
  { repository, config, system }: Repo,
  { remote: named, cwd, toPush = false }: Pick<ReleaseRequest, 'remote' | 'cwd'> & { toPush?: boolean },
  work: (remote: Remote, objects: Git) => Promise<T>,
): Promise<T> {
  const address = remoteAddress(named, repository, config, { cwd, toPush })
  using clone = await openScratchGit(repository, system)
  using remote = await openRemote(address, system, clone.objects)
  return await work(remote, clone.objects)
}
