import path from 'node:path'
import { RefguardError, codeOf, messageOf } from '../src/errors.js'
import { NAME_HAZARDS } from '../src/findings/catalogue.js'
import { regrade, sortFindings } from '../src/findings/collector.js'
import { type Finding, createFinding } from '../src/findings/finding.js'
import { type Host, detachedGit } from '../src/git/access.js'
import { ANNOTATION_CAP } from '../src/github/check-run.js'
import { Remote } from '../src/remote/remote.js'
import type { Summary } from '../src/report/markdown.js'
import { discoverRepository } from '../src/repository/discover.js'
import type { Repository } from '../src/repository/repository.js'
import { count } from '../src/text/count.js'
import { parseShownName } from '../src/text/printable.js'
import { verify } from '../src/verify/verify.js'
import { findAddresses } from './addresses.js'
import { type RemoteResult, checkRemote } from './check-remote.js'
import type { WorkflowEvent } from './event.js'
import { execGit } from './exec-runner.js'
import type { Inputs } from './inputs.js'
import { repairCheckout } from './repair.js'

/** Judges the event, audits the remote and verifies the workspace. */
export async function check(workspace: string, inputs: Inputs, event: WorkflowEvent): Promise<Omit<Summary, 'ok'>> {
  const cwd = path.resolve(workspace, inputs.path)
  // A repair comes before the checkout, so on a new runner there is nothing at the path yet.
  const checkout = findCheckout(cwd, workspace, cwd === workspace || inputs.repair)
  // The token is among the inputs, and git is to have it only where it is meant for.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('INPUT_')))
  const host = { runner: execGit, env }
  const repaired = inputs.repair && checkout ? repairCheckout(checkout, env) : []
  const [remote, local] = await Promise.all([
    visitRemote(checkout, host, inputs, event),
    checkout && verify(checkout, { host, cwd, cwdGitDir: checkout.gitDir, limit: ANNOTATION_CAP }),
  ])

  // A full clone has a copy of each of the remote's hazards.
  const isCopy = ({ id, ref = '' }: Finding): boolean =>
    NAME_HAZARDS.includes(id) &&
    remote.hazardous.has(parseShownName(ref).replace(/^refs\/remotes\/origin\//, 'refs/heads/'))
  const own = regrade(local?.findings.filter((finding) => !isCopy(finding)) ?? [], remote.grading)
  const verified = local
    ? `Verified ${count(local.refs, 'ref')} and ${count(local.reflogs, 'reflog')} in the workspace.`
    : 'There is no checkout to verify.'
  return { findings: sortFindings([...remote.findings, ...own]), checked: [...repaired, ...remote.checked, verified] }
}

function findCheckout(folder: string, workspace: string, mayBeAbsent: boolean): Repository | undefined {
  try {
    // A self-hosted runner may itself live in a repository, which is not the one meant.
    return discoverRepository(folder, { GIT_CEILING_DIRECTORIES: path.dirname(workspace) })
  } catch (error) {
    // A path that was given and is wrong is a mistake; having no checkout is not.
    if (codeOf(error) === 'notARepository' && mayBeAbsent) return undefined
    throw error
  }
}

async function visitRemote(
  checkout: Repository | undefined,
  host: Host,
  inputs: Inputs,
  event: WorkflowEvent,
): Promise<RemoteResult> {
  const only = (finding: Finding): RemoteResult => ({
    findings: [finding],
    checked: [],
    grading: {},
    hazardous: new Set(),
  })
  const addresses = findAddresses(checkout, inputs.token, host.env)
  if (!addresses.own)
    return only(
      createFinding('checkSkipped', {
        message: 'The event and the remote were not checked: there is no origin, and no GITHUB_SERVER_URL.',
      }),
    )

  const clone = checkout && (await detachedGit(checkout, host).catch(() => undefined))
  const opened: Remote[] = []
  try {
    for (const address of [addresses.own, addresses.other])
      if (address) opened.push(await Remote.open(address, host, clone?.objects))
    return await checkRemote(opened[0]!, opened.at(-1)!, event, inputs.policy)
  } catch (error) {
    if (!(error instanceof RefguardError)) throw error
    const hint = 'If the repository is private, the token needs "contents: read".'
    return only(
      createFinding('remoteUnreadable', {
        message: `The event and the remote were not checked: ${messageOf(error)}.`,
        hint,
      }),
    )
  } finally {
    for (const remote of opened) remote.close()
    clone?.close()
  }
}
