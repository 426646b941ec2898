import type { Command } from 'commander'
import { Collector } from '../findings/collector.js'
import { type Finding, passes } from '../findings/finding.js'
import { isWarnOnly } from '../git/settings.js'
import { describePolicy, policyToJson } from '../policy/describe.js'
import { loadPolicy, loadPolicyFile, usablePolicy } from '../policy/load.js'
import type { LoadedPolicy } from '../policy/policy.js'
import { defaultBranchNames } from '../policy/scope.js'
import { printableLines } from '../text/printable.js'
import { type FindingOptions, addFindingOptions, printFindings } from './findings.js'
import { openAsOwner } from './open-repository.js'
import { type Session, example } from './session.js'

export function addPolicy(program: Command, session: Session): void {
  const show = program
    .command('policy')
    .description('work with the policy')
    .addHelpText('after', example('refguard policy show'))
    .command('show')
    .description('validate a policy, and print the one in effect')
    .argument('[file]', "a policy file (default: this repository's)")
  addFindingOptions(show)
    .addHelpText('after', example('refguard policy show', 'refguard policy show new-policy.yml'))
    .action((file: string | undefined, options: FindingOptions) => run(session, file, options))
}

export function problemFindings(loaded: LoadedPolicy): Finding[] {
  // Silencing `policyNotEnforced` for pushers must not hide it from the admin.
  const collector = new Collector()
  usablePolicy(loaded, collector.report, { withWarnings: true })
  return collector.findings()
}

interface Shown extends LoadedPolicy {
  readonly title: string
  readonly builtIns: boolean
  readonly branch?: string | undefined
}

async function load(session: Session, file: string | undefined): Promise<Shown> {
  if (file !== undefined)
    return { ...(await loadPolicyFile(file, session.cwd)), title: `the policy in ${file}`, builtIns: true }
  const { repository, config, reader } = await openAsOwner(session)
  const loaded = await loadPolicy(repository, config)
  const title = `the policy ${loaded.file ? `in ${loaded.file}` : 'without a policy file'}${isWarnOnly(config) ? ' (warn-only mode)' : ''}`
  return { ...loaded, title, builtIns: repository.bare, branch: defaultBranchNames(reader, '').at(-1) }
}

async function run(session: Session, file: string | undefined, options: FindingOptions): Promise<void> {
  const { policy, problems, title, builtIns, branch } = await load(session, file)
  const findings = problemFindings({ policy, problems })
  const lines = policy
    ? [`refguard: ${title}`, '', ...describePolicy(policy, builtIns, branch)]
    : ['refguard: the policy cannot be used']
  const ok = passes(findings, options.failOn)
  session.status = ok ? 0 : 1
  const heading = lines.map((line) => `${printableLines(line.replaceAll('\n', ' '))}\n`).join('')
  await printFindings(session, options.format, {
    findings,
    ok,
    heading,
    json: { policy: policy ? policyToJson(policy, builtIns) : null },
  })
}
