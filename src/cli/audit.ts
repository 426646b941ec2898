import path from 'node:path'
import type { Command } from 'commander'
import { auditRemote } from '../audit/audit.js'
import { auditChanges } from '../audit/changes.js'
import { readAuditState } from '../audit/state.js'
import { badInput, codeOf } from '../errors.js'
import { Collector, distinctFindings } from '../findings/collector.js'
import { passes } from '../findings/finding.js'
import { gitIn } from '../git/access.js'
import { Config } from '../git/config.js'
import { isRoot, pathOwnedByAnother } from '../git/owner.js'
import { COMMITTED_POLICY } from '../judge/policy/policy.js'
import { loadPins } from '../release/pins.js'
import { type RemoteAddress, remoteAddress } from '../remote/address.js'
import { currentPolicy } from '../remote/policy.js'
import { openRemote } from '../remote/remote.js'
import { summarize } from '../report/text.js'
import { parseShownName, shellCommand, showName } from '../text/escape.js'
import { type FindingOptions, addFindingOptions, heading, printFindings } from './output.js'
import { type Session, example, repeated } from './session.js'

interface Options extends FindingOptions {
  readonly state?: string
  readonly accept?: string[]
}

export function addAudit(program: Command, session: Session): void {
  const command = program
    .command('audit')
    .description("check a remote's names and releases, and with --state all that has changed since the last audit")
    .argument('[remote]', 'a URL, a path, or the name of a remote of this clone', 'origin')
    .option('--state <file>', 'compare with the refs that the last audit left in this file, and update it')
    .option('--accept <ref>', 'stop reporting the change of this ref; repeatable', repeated)
  addFindingOptions(command)
    .addHelpText('after', example('refguard audit https://git.example.com/project.git --state project.json'))
    .action((named: string, options: Options) => audit(session, named, options))
}

async function audit(session: Session, named: string, { state, accept = [], format, failOn }: Options): Promise<void> {
  if (state === '') throw badInput('--state needs the name of a file')
  if (accept.length && !state) throw badInput('--accept needs --state, where the decision is kept')
  const stateFile = state && path.resolve(session.cwd, state)
  const opening = openRemote(await addressOf(named, session), session.system)
  // The state is read while the remote lists its refs. A failure of that is thrown where it is awaited.
  opening.catch(() => undefined)
  const last = stateFile ? readAuditState(stateFile) : undefined
  using remote = await opening
  const general = new Collector()
  const [policy, pins] = await Promise.all([
    currentPolicy(remote, COMMITTED_POLICY, general.report),
    loadPins(remote, undefined),
  ])
  const changes = !stateFile
    ? undefined
    : await auditChanges(remote, last, {
        stateFile,
        policyFile: COMMITTED_POLICY,
        accept: accept.map(parseShownName),
        acceptHint: (ref) => `If it was meant, run the audit again with ${shellCommand('--accept', showName(ref))}`,
      })
  const result = await auditRemote(remote, { policy, pins, changes })
  const unseen = 'Force-pushes, deletions and moved tags that have no pin were not looked for. That needs --state.'
  const checked = changes ? result.checked : [unseen, ...result.checked]
  const findings = distinctFindings([...general.findings(), ...result.findings])
  const ok = passes(findings, failOn)
  await printFindings(session, format, {
    findings,
    ok,
    heading: heading(summarize(findings), checked),
    json: { checked },
  })
}

/** In a clone, its config may say how the remote is reached. */
async function addressOf(named: string, session: Session): Promise<RemoteAddress> {
  const place = { cwd: session.cwd, toPush: false }
  try {
    const repository = session.repository()
    // Another user's config could have git run any program.
    if (pathOwnedByAnother(repository) && isRoot()) return remoteAddress(named, undefined, new Config([]), place)
    return remoteAddress(named, repository, await Config.read(await gitIn(repository, session.system)), place)
  } catch (error) {
    if (codeOf(error) !== 'notARepository' && codeOf(error) !== 'unsafeRepository') throw error
    return remoteAddress(named, undefined, new Config([]), place)
  }
}
