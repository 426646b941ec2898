import path from 'node:path'
import { exec } from '@actions/exec'
import { type EventAudit, type WorkflowEvent, auditEvent } from '../src/audit/event.js'
import { RefguardError, badInput, codeOf, messageOf } from '../src/errors.js'
import { NAME_HAZARDS } from '../src/findings/catalogue.js'
import { sortFindings } from '../src/findings/collector.js'
import { type Finding, createFinding, passes } from '../src/findings/finding.js'
import { type Runner, spawnGit } from '../src/git/runner.js'
import { openScratchGit } from '../src/git/scratch.js'
import { TAGS } from '../src/refs/name.js'
import { type GateResult, runGate } from '../src/release/gate.js'
import { finishRelease } from '../src/release/publish.js'
import { type Checkout, readLocalTag, shortTag } from '../src/release/tags.js'
import type { RemoteAddress } from '../src/remote/address.js'
import { Remote } from '../src/remote/remote.js'
import { TrustedChecks } from '../src/remote/trusted-checks.js'
import type { Summary } from '../src/report/markdown.js'
import { parseShownName } from '../src/text/escape.js'
import { findAddresses } from './addresses.js'
import { type Inputs, connectionOf } from './inputs.js'
import { type Workspace, openWorkspace } from './workspace.js'

export type Outcome = Summary & Partial<Pick<EventAudit, 'sharesCommit'>>

type Results = Pick<Summary, 'findings' | 'checked'>

/** Judges the event, audits the remote and verifies the workspace; and repairs or releases, if asked to. */
export async function check(folder: string, inputs: Inputs, event: WorkflowEvent): Promise<Outcome> {
  const releaseTag = shortTag(inputs.releaseTag) || event.tag?.ref.slice(TAGS.length)
  if (inputs.release && !releaseTag)
    throw badInput(`the ${event.name} event does not name a tag; set the release-tag input`)
  // The token is among the inputs, and git is to have it only where it is meant for.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('INPUT_')))
  const system = { runner: execGit, env }
  const workspace = openWorkspace(folder, inputs, system)
  const { checkout } = workspace
  const judged = (results: Results): Summary => ({ ...results, ok: passes(results.findings, inputs.failOn) })
  const without = async (id: Finding['id'], reason: string, hint?: string): Promise<Summary> => {
    if (inputs.release) throw new RefguardError('gitFailed', `the release was neither checked nor published: ${reason}`)
    const findings = [createFinding(id, { message: `The event and the remote were not checked: ${reason}.`, hint })]
    return judged(await withWorkspace({ findings, checked: [], grading: {}, hazardous: new Set() }, workspace))
  }
  const addresses = findAddresses(checkout, inputs.token, system.env)
  if (!addresses.own) return without('checkSkipped', 'there is no origin, and no GITHUB_SERVER_URL')

  using clone = checkout && (await openScratchGit(checkout, system).catch(() => undefined))
  const opened: Remote[] = []
  using _remotes = { [Symbol.dispose]: () => opened.forEach((remote) => remote[Symbol.dispose]()) }
  const open = async (address: RemoteAddress): Promise<Remote> => {
    opened.push(await Remote.open(address, system, clone?.objects))
    return opened.at(-1)!
  }
  const skip = (error: unknown): undefined =>
    void workspace.report('checkSkipped', { message: `The checkout's origin cannot be read: ${messageOf(error)}.` })
  // The tags and pins in a checkout of another repository say nothing of this one.
  let ownCheckout = checkout && clone && !addresses.other ? { repository: checkout, objects: clone.objects } : undefined
  let own: Remote
  let result: EventAudit
  try {
    own = await open(addresses.own).catch((error: unknown) => {
      if (!addresses.fallback || inputs.release) throw error
      ownCheckout = skip(error)
      return open(addresses.fallback)
    })
    const other = addresses.other && (await open(addresses.other).catch(skip))
    using checks = inputs.ownChecks ? new TrustedChecks(own, env) : undefined
    result = await auditEvent(own, event, {
      checks,
      other,
      checkout: ownCheckout,
      policyFile: inputs.policy,
      stateFile: inputs.stateFile && path.resolve(folder, inputs.stateFile),
      accept: inputs.accept,
      isRelease: !!inputs.release,
      connection: () => connectionOf(inputs.token),
    })
  } catch (error) {
    if (codeOf(error) !== 'gitFailed' && codeOf(error) !== 'gitMissing') throw error
    return await without(
      'remoteUnreadable',
      messageOf(error),
      'If the repository is private, the token needs "contents: read".',
    )
  }
  const results = await withWorkspace(result, workspace)
  if (!inputs.release) return { ...judged(results), sharesCommit: result.sharesCommit }
  const gate = await gateRelease(releaseTag!, own, ownCheckout, inputs, event)
  const { findings, checked, ok } = await finishRelease(
    gate,
    results.findings,
    { mode: inputs.release, failOn: inputs.failOn },
    own,
  )
  return { findings, checked: [...results.checked, ...checked], ok, sharesCommit: result.sharesCommit }
}

async function withWorkspace(remote: Omit<EventAudit, 'sharesCommit'>, workspace: Workspace): Promise<Results> {
  const { findings, checked } = await workspace.results(remote.grading)
  // A full clone has a copy of each of the remote's hazards.
  const isCopy = ({ id, ref = '' }: Finding): boolean =>
    NAME_HAZARDS.includes(id) &&
    remote.hazardous.has(parseShownName(ref).replace(/^refs\/remotes\/origin\//, 'refs/heads/'))
  return {
    findings: sortFindings([...remote.findings, ...findings.filter((finding) => !isCopy(finding))]),
    checked: [...remote.checked, ...checked],
  }
}

/** Collects Buffers, since `getExecOutput` would replace bytes that are not UTF-8. */
const execGit: Runner = async (request) => {
  const { args, cwd, env, input, user } = request
  // @actions/exec can neither change the user, nor survive the broken pipe when git leaves input unread.
  if (user || input) return spawnGit(request)
  const stdout: Buffer[] = []
  const stderr: Buffer[] = []
  const status = await exec('git', [...args], {
    cwd,
    env: Object.fromEntries(Object.entries(env).filter((entry): entry is [string, string] => entry[1] !== undefined)),
    silent: true,
    ignoreReturnCode: true,
    listeners: { stdout: (chunk) => stdout.push(chunk), stderr: (chunk) => stderr.push(chunk) },
  })
  return { status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr) }
}

/** `checkout` is one of the event's own repository. */
async function gateRelease(
  name: string,
  remote: Remote,
  checkout: Checkout | undefined,
  inputs: Inputs,
  event: WorkflowEvent,
): Promise<GateResult> {
  const candidate = {
    name,
    local: checkout && (await readLocalTag(name, checkout)),
    announced: event.tag?.ref === TAGS + name ? event.tag.oid : undefined,
    wasOnRemote: event.tag?.ref === TAGS + name,
    aliases: inputs.release === 'publish' ? inputs.releaseAliases : [],
  }
  return runGate([candidate], {
    remote,
    policyFile: inputs.policy,
    checkout,
    user: event.user,
  })
}
