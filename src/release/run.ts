// `release check` and `release publish` in a clone, as the command and the library share them.
import type { ReadersPlace } from '../findings/commands.js'
import type { FailOn } from '../findings/finding.js'
import { openScratchGit } from '../git/scratch.js'
import { COMMITTED_POLICY } from '../judge/policy/policy.js'
import { TAGS } from '../refs/name.js'
import { remoteAddress } from '../remote/address.js'
import { type Remote, openRemote } from '../remote/remote.js'
import { verify } from '../repair/advise.js'
import type { Repo } from '../repo/repo.js'
import { type Candidate, type GateResult, runGate } from './gate.js'
import { type ReleaseMode, type ReleaseResult, finishRelease } from './publish.js'
import { type Checkout, readLocalTag, shortTag } from './tags.js'

export interface ReleaseRequest {
  /** Short names. Only one can be published at a time. */
  readonly tags: readonly string[]
  /** Judge the checked-out branch as if it had been pushed. */
  readonly beforePush?: boolean | undefined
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
  const { aliases, mode, failOn } = request
  // While the remote is being asked. A failure is thrown where it is awaited.
  const verifying = verify(repository, { ...request.place, system })
  verifying.catch(() => undefined)
  return await withRemote(repo, { ...request, toPush: mode !== 'check' }, async (remote, checkout) => {
    const setup = {
      remote,
      policyFile: COMMITTED_POLICY,
      checkout,
      beforePush: request.beforePush ? repo.config : undefined,
      user: system.env.GITHUB_ACTOR ?? user,
    }
    const startedBy = request.remote === 'origin' ? tagThatStartedRun(system.env) : undefined
    const candidates: Candidate[] = []
    for (const name of new Set(request.tags))
      candidates.push({ name, aliases, local: await readLocalTag(name, checkout), wasOnRemote: name === startedBy })
    const gate = await runGate(candidates, setup)
    return {
      ...(await finishRelease(gate, (await verifying).gradedBy(gate.grading), { mode, failOn }, remote)),
      plan: gate.plan,
    }
  })
}

/** As GitHub, Gitea, GitLab, CircleCI, Buildkite and Drone tell a pipeline. */
function tagThatStartedRun(env: NodeJS.ProcessEnv): string | undefined {
  if (env.GITHUB_REF?.startsWith(TAGS)) return shortTag(env.GITHUB_REF)
  return env.CI_COMMIT_TAG || env.CIRCLE_TAG || env.BUILDKITE_TAG || env.DRONE_TAG
}

export async function withRemote<T>(
  { repository, config, system }: Repo,
  { remote: named, cwd, toPush = false }: Pick<ReleaseRequest, 'remote' | 'cwd'> & { toPush?: boolean },
  work: (remote: Remote, checkout: Checkout) => Promise<T>,
): Promise<T> {
  const address = remoteAddress(named, repository, config, { cwd, toPush })
  using clone = await openScratchGit(repository, system)
  using remote = await openRemote(address, system, clone.objects)
  return await work(remote, { repository, objects: clone.objects })
}
