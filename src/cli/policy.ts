import type { Command } from 'commander'
import { passes } from '../findings/finding.js'
import { describePolicy, policyToJson } from '../judge/policy/describe.js'
import { loadPolicy, loadPolicyFile, problemFindings } from '../judge/policy/load.js'
import type { LoadedPolicy } from '../judge/policy/policy.js'
import { defaultBranchNames } from '../judge/policy/scope.js'
import type { Repo } from '../repo/repo.js'
import { printableLines } from '../text/escape.js'
import { type FindingOptions, addFindingOptions, printFindings } from './output.js'
import { addPolicyTest } from './policy-test.js'
import { type Session, example } from './session.js'

export function addPolicy(program: Command, session: Session): void {
  const policy = program
    .command('policy')
    .description('work with the policy')
    .addHelpText('after', example('refguard policy show'))
  const show = policy
    .command('show')
    .description('validate a policy, and print the one in effect')
    .argument('[file]', "a policy file (default: this repository's)")
  addFindingOptions(show)
    .addHelpText('after', example('refguard policy show', 'refguard policy show new-policy.yml'))
    .action((file: string | undefined, options: FindingOptions) => run(session, file, options))
  addPolicyTest(policy, session)
}

interface Shown extends LoadedPolicy {
  readonly title: string
  readonly builtIns: boolean
  readonly repo?: Repo
  readonly branch?: string | undefined
}

async function load(session: Session, file: string | undefined): Promise<Shown> {
  if (file !== undefined) {
    const draft = await loadPolicyFile(file, session.cwd)
    // Only the repository can tell what an id is of. A draft can be checked without one.
    const repo = draft.policy?.banned.size ? await session.open().catch(() => undefined) : undefined
    return { ...draft, repo, title: `the policy in ${file}`, builtIns: true }
  }
  const repo = await session.open()
  const { repository, reader } = repo
  const loaded = await loadPolicy(repo)
  const title = `${loaded.file ? `the policy in ${loaded.file}` : repository.bare ? 'the built-in rules' : 'no policy file'}${loaded.siteFile ? `, beside the site policy in ${loaded.siteFile}` : ''}${repo.settings.mode === 'warn' ? ' (warn-only mode)' : ''}`
  return { ...loaded, repo, title, builtIns: repository.bare, branch: defaultBranchNames(reader, '').at(-1) }
}

async function run(session: Session, file: string | undefined, options: FindingOptions): Promise<void> {
  const { policy, problems, title, builtIns, branch, repo } = await load(session, file)
  const findings = await problemFindings({ policy, problems }, repo)
  const lines = policy
    ? [`refguard: ${title}`, '', ...describePolicy(policy, builtIns, branch)]
    : ['refguard: the policy cannot be used']
  const ok = passes(findings, options.failOn)
  const heading = lines.map((line) => `${printableLines(line.replaceAll('\n', ' '))}\n`).join('')
  await printFindings(session, options.format, {
    findings,
    ok,
    heading,
    json: { policy: policy ? policyToJson(policy, builtIns) : null },
  })
}
