// What the hooks found goes to GitHub by way of a spool and a detached process, so that no pusher waits for it.
import { causeOf } from '../../errors.js'
import { type Finding, passes } from '../../findings/finding.js'
import { objectTypes, peelAll } from '../../git/objects.js'
import { keepDelivering } from '../../github/deliver.js'
import { reportTargetIn } from '../../github/settings.js'
import { Spool, type Spooled } from '../../github/spool.js'
import { resolveOid } from '../../refs/reader.js'
import { type Update, oidIn } from '../../refs/update.js'
import type { Attribution } from '../../repo/journal/record.js'
import type { Repo } from '../../repo/repo.js'
import { showName } from '../../text/escape.js'
import { count } from '../../text/quantities.js'
import { startInBackground } from './background.js'
import type { HookCall } from './call.js'

export const SEND = 'send-reports'
const RUNS_PER_PUSH = 20

export interface HookResult {
  readonly accepted: boolean
  readonly origin: Attribution
  /** By the names that the findings use. */
  readonly transitions: readonly Update[]
  readonly findings: readonly Finding[]
}

export const reportsToGitHub = ({ config }: Repo): boolean => !!config.get('refguard.github.repository')

/** Never fails: GitHub has no say in a push. */
export async function queueForGitHub(outcome: HookResult, repo: Repo): Promise<void> {
  const { repository, config, env } = repo
  try {
    // A namespace is a repository of its own, and not the one that is mirrored.
    if (env.GIT_NAMESPACE || !reportTargetIn(config, repository.commonDir)) return
    new Spool(repo.state).add(await reportsOn(outcome, repo))
    startInBackground(SEND, repo)
  } catch (error) {
    repo.warn(`the report for GitHub could not be queued: ${causeOf(error)}`)
  }
}

export async function sendReports({ repo }: HookCall): Promise<boolean> {
  const target = reportTargetIn(repo.config, repo.repository.commonDir)
  if (target) await keepDelivering(new Spool(repo.state), target, repo.env)
  return true
}

/** One report a commit: the pushed one, or for a refusal or a deletion the ref's last good one. */
async function reportsOn(
  { accepted, origin, transitions, findings }: HookResult,
  { git, reader }: Repo,
): Promise<Spooled[]> {
  const faulted = new Set(findings.map(({ ref }) => ref))
  const isFaulted = ({ ref }: Update): boolean => faulted.has(showName(ref))
  const atFault = transitions.filter(isFaulted)
  const others = transitions.filter((change) => !isFaulted(change) && (accepted ? change.new : !atFault.length))
  const chosen = [...atFault, ...others].slice(0, 1000)
  const commitOf = (change: Update): string | undefined =>
    (accepted ? (oidIn(change.new) ?? oidIn(change.old)) : resolveOid(reader, change.ref)) ?? resolveOid(reader, 'HEAD')
  const placed = chosen.filter(commitOf)
  const peeled = await peelAll(
    git,
    placed.map((change) => commitOf(change)!),
  )
  const typeOf = await objectTypes(
    git,
    peeled.filter((oid) => oid !== undefined),
  )

  const refsAt = new Map<string, string[]>()
  for (const [i, { ref }] of placed.entries()) {
    const commit = peeled[i] && typeOf(peeled[i]) === 'commit' ? peeled[i] : resolveOid(reader, 'HEAD')
    if (commit) refsAt.set(commit, [...(refsAt.get(commit) ?? []), showName(ref)])
  }
  return [...refsAt].slice(0, RUNS_PER_PUSH).map(([headSha, refs]) => {
    const own = findings.filter(({ ref }) => ref === undefined || refs.includes(ref))
    const what = `${origin.how === 'push' ? 'push' : `"${origin.how}"`} by ${origin.user} at ${origin.time}`
    const where = refs.length > 5 ? count(refs.length, 'ref') : refs.join(', ')
    const checked = [
      accepted
        ? `The server accepted a ${what}, to ${where}.`
        : `The server refused a ${what}, to ${where}. This commit is not at fault.`,
    ]
    return { headSha, findings: own, checked, ok: accepted || passes(own, 'error') }
  })
}
