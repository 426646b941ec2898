import type { Command } from 'commander'
import { runAudit } from '../audit/run.js'
import { badInput } from '../errors.js'
import { passes } from '../findings/finding.js'
import { summarize } from '../report/text.js'
import { parseShownName, shellCommand, showName } from '../text/escape.js'
import { type FindingOptions, addFindingOptions, heading, printFindings } from './output.js'
import { type Session, example, repeated } from './session.js'

interface Options extends FindingOptions {
  readonly state?: string
  readonly accept?: string[]
  readonly policy?: string
}

export function addAudit(program: Command, session: Session): void {
  const command = program
    .command('audit')
    .description("check a remote's names and releases, and with --state all that has changed since the last audit")
    .argument('[remote]', 'a URL, a path, or the name of a remote of this clone', 'origin')
    .option('--state <file>', 'compare with the refs that the last audit left in this file, and update it')
    .option('--accept <ref>', 'stop reporting the change of this ref; repeatable', repeated)
    .option('--policy <file>', "judge by this policy alone, whatever the remote's own says")
  addFindingOptions(command)
    .addHelpText('after', example('refguard audit https://git.example.com/project.git --state project.json'))
    .action((named: string, options: Options) => audit(session, named, options))
}

async function audit(
  session: Session,
  named: string,
  { state, policy, accept = [], format, failOn }: Options,
): Promise<void> {
  if (state === '') throw badInput('--state needs the name of a file')
  if (accept.length && !state) throw badInput('--accept needs --state, where the decision is kept')
  const acceptHint = (ref: string): string =>
    `If it was meant, run the audit again with ${shellCommand('--accept', showName(ref))}`
  const request = {
    remote: named,
    cwd: session.cwd,
    stateFile: state,
    policyFile: policy,
    accept: accept.map(parseShownName),
    acceptHint,
  }
  const { findings, checked } = await runAudit(request, session.system)
  const ok = passes(findings, failOn)
  await printFindings(session, format, {
    findings,
    ok,
    heading: heading(summarize(findings), checked),
    json: { checked },
  })
}
