import path from 'node:path'
import { RefguardError, codeOf, messageOf } from '../src/errors.js'
import { NAME_HAZARDS } from '../src/findings/catalogue.js'
import { Collector, sortFindings } from '../src/findings/collector.js'
import { type Finding, createFinding, passes } from '../src/findings/finding.js'
import type { System } from '../src/git/access.js'
import { openScratchGit } from '../src/git/scratch-git.js'
import { ANNOTATION_CAP } from '../src/github/check-run.js'
import { checkPins, loadPins } from '../src/release/pins.js'
import { finishRelease } from '../src/release/release.js'
import { tagsOf } from '../src/release/tags.js'
import { Remote } from '../src/remote/remote.js'
import type { Summary } from '../src/report/markdown.js'
import { discoverRepository } from '../src/repository/discover.js'
import { type Repository, workingTreeOf } from '../src/repository/repository.js'
import { count } from '../src/text/count.js'
import { parseShownName } from '../src/text/printable.js'
import { type Verification, verify } from '../src/repair/advise.js'
import { findAddresses } from './addresses.js'
import { type RemoteResult, checkRemote } from './check-remote.js'
import type { WorkflowEvent } from './event.js'
import { execGit } from './exec-runner.js'
import type { Inputs } from './inputs.js'
import { gateRelease } from './release.js'
import { repairCheckout } from './repair.js'

interface ActionContext {
  readonly checkout: Repository | undefined
  readonly system: System
  readonly inputs: Inputs
  readonly event: WorkflowEvent
}

type Results = Pick<Summary, 'findings' | 'checked'>

/** Judges the event, audits the remote and verifies the workspace; and repairs or releases, if asked to. */
export async function check(workspace: string, inputs: Inputs, event: WorkflowEvent): Promise<Summary> {
  const cwd = path.resolve(workspace, inputs.path)
  // A repair comes before the checkout, so on a new runner there is nothing at the path yet.
  const checkout = findCheckout(cwd, workspace, cwd === workspace || inputs.repair)
  // The token is among the inputs, and git is to have it only where it is meant for.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('INPUT_')))
  const system = { runner: execGit, env }
  const repaired = inputs.repair && checkout ? repairCheckout(checkout, env) : []
  const verifying = checkout && verify(checkout, { system, cwd, cwdGitDir: checkout.gitDir, limit: ANNOTATION_CAP })
  const [summary] = await Promise.all([
    checkRemoteAndWorkspace({ checkout, system, inputs, event }, verifying),
    verifying,
  ])
  return { ...summary, checked: [...repaired, ...summary.checked] }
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

async function checkRemoteAndWorkspace(
  { checkout, system, inputs, event }: ActionContext,
  verifying: Promise<Verification> | undefined,
): Promise<Summary> {
  const judged = (results: Results): Summary => ({ ...results, ok: passes(results.findings, inputs.failOn) })
  const without = async (id: Finding['id'], reason: string, hint?: string): Promise<Summary> => {
    if (inputs.release) throw new RefguardError('gitFailed', `the release was neither checked nor published: ${reason}`)
    const findings = [createFinding(id, { message: `The event and the remote were not checked: ${reason}.`, hint })]
    return judged(withWorkspace({ findings, checked: [], grading: {}, hazardous: new Set() }, await verifying))
  }
  const addresses = findAddresses(checkout, inputs.token, system.env)
  if (!addresses.own) return without('checkSkipped', 'there is no origin, and no GITHUB_SERVER_URL')

  const clone = checkout && (await openScratchGit(checkout, system).catch(() => undefined))
  // The tags and pins in a checkout of another repository say nothing of this one.
  const own = checkout && clone && !addresses.other ? { repository: checkout, objects: clone.objects } : undefined
  const opened: Remote[] = []
  try {
    let result: RemoteResult
    try {
      for (const address of [addresses.own, addresses.other])
        if (address) opened.push(await Remote.open(address, system, clone?.objects))
      result = await checkRemote(opened[0]!, opened.at(-1)!, event, inputs.policy)
      // A release checks the pins against the tags as they would be afterwards.
      if (!inputs.release) result = await withPins(result, opened[0]!, own?.repository)
    } catch (error) {
      if (!(error instanceof RefguardError)) throw error
      return await without(
        'remoteUnreadable',
        messageOf(error),
        'If the repository is private, the token needs "contents: read".',
      )
    }
    const results = withWorkspace(result, await verifying)
    if (!inputs.release) return judged(results)
    const gate = await gateRelease(opened[0]!, own, inputs, event)
    const { findings, checked, ok } = await finishRelease(
      gate,
      results.findings,
      { mode: inputs.release, failOn: inputs.failOn },
      opened[0]!,
    )
    return { findings, checked: [...results.checked, ...checked], ok }
  } finally {
    for (const remote of opened) remote.close()
    clone?.close()
  }
}

async function withPins(result: RemoteResult, remote: Remote, checkout: Repository | undefined): Promise<RemoteResult> {
  const collector = new Collector({ ...result.grading, limit: ANNOTATION_CAP })
  const loaded = await loadPins(remote, checkout && workingTreeOf(checkout))
  const { pins } = loaded
  checkPins(loaded, pins.size ? tagsOf(remote.refs) : new Map(), collector.report)
  const checked = pins.size
    ? [...result.checked, `Compared ${count(pins.size, 'tag')} with their pins.`]
    : result.checked
  return { ...result, findings: [...result.findings, ...collector.findings()], checked }
}

function withWorkspace(remote: RemoteResult, local: Verification | undefined): Results {
  // A full clone has a copy of each of the remote's hazards.
  const isCopy = ({ id, ref = '' }: Finding): boolean =>
    NAME_HAZARDS.includes(id) &&
    remote.hazardous.has(parseShownName(ref).replace(/^refs\/remotes\/origin\//, 'refs/heads/'))
  const own = local?.gradedBy(remote.grading).filter((finding) => !isCopy(finding)) ?? []
  const verified = local
    ? `Verified ${count(local.refs, 'ref')} and ${count(local.reflogs, 'reflog')} in the workspace.`
    : 'There is no checkout to verify.'
  return { findings: sortFindings([...remote.findings, ...own]), checked: [...remote.checked, verified] }
}
