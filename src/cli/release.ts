import type { Command } from 'commander'
import { regrade } from '../findings/collector.js'
import { COMMITTED_POLICY } from '../policy/policy.js'
import { checkRelease } from '../release/gate.js'
import { readLocalTag } from '../release/local-tag.js'
import { PINS_FILE } from '../release/pins-file.js'
import { type Intent, conclude } from '../release/release.js'
import { shortTag } from '../release/tags.js'
import { summarize } from '../report/text.js'
import { workingTreeOf } from '../repository/repository.js'
import { parseShownName, showName } from '../text/printable.js'
import { verify } from '../verify/verify.js'
import { type FindingOptions, addFindingOptions, printFindings } from './findings.js'
import { guardOf } from './guarded.js'
import { type Session, example, repeated } from './session.js'
import { heading, withRemote } from './release-remote.js'
import { type PinOptions, pin } from './release-pin.js'

interface Options extends FindingOptions {
  readonly remote: string
  readonly alias?: string[]

  readonly dryRun?: boolean
}

export function addRelease(program: Command, session: Session): void {
  const release = program
    .command('release')
    .description('prove a tag, pin the released ones, and publish all or nothing')
    .addHelpText('after', example('refguard release check v1.2.3'))
  const add = (name: string, description: string, ...examples: string[]): Command =>
    addFindingOptions(release.command(name).description(description))
      .option('--remote <name|url>', 'the remote, which is the truth', 'origin')
      .addHelpText('after', example(...examples))

  add('check', 'check that a tag may be released', 'refguard release check v1.2.3')
    .argument('<tag>', 'a full version, such as v1.2.3')
    .action((tag: string, options: Options) => gate(session, tag, 'check', options))
  add('pin', `record the remote's full version tags in ${PINS_FILE}`, 'refguard release pin')
    .option('--accept <tag>', 'take the move or deletion of this tag as meant; repeatable', repeated)
    .action((options: PinOptions) => pin(session, options))
  add('publish', 'check a tag, then push it and its aliases atomically', 'refguard release publish v1.2.3 --alias auto')
    .argument('<tag>', 'a full version, such as v1.2.3')
    .option('--alias <name>', 'a tag to move to the release; "auto" is v1 and v1.2; repeatable', repeated)
    .option('-n, --dry-run', 'show the plan, and push nothing')
    .action((tag: string, options: Options) => gate(session, tag, options.dryRun ? 'dry-run' : 'publish', options))
}

async function gate(session: Session, typed: string, intent: Intent, options: Options): Promise<void> {
  const [name = '', ...aliases] = [typed, ...(options.alias ?? [])].map((tag) => shortTag(parseShownName(tag)))
  const place = { cwd: process.cwd(), cwdGitDir: session.shellGitDir() }
  const guard = await guardOf(session)
  const { repository, user } = guard
  // While the remote is being asked. A failure is thrown where it is awaited.
  const verifying = verify(repository, { ...place, host: session.host })
  verifying.catch(() => undefined)
  return withRemote(session, guard, { named: options.remote, toPush: intent !== 'check' }, async (remote, objects) => {
    const setup = {
      remote,
      policyFile: COMMITTED_POLICY,
      top: workingTreeOf(repository),
      user: session.host.env.GITHUB_ACTOR ?? user,
    }
    const result = await checkRelease({ name, aliases, local: await readLocalTag(name, repository, objects) }, setup)
    const { findings, checked, ok, published } = await conclude(
      result,
      regrade((await verifying).findings, result.grading),
      { intent, failOn: options.failOn },
      remote,
    )

    session.status = ok ? 0 : 1
    const verdict = published ? 'is published' : ok ? 'may be released' : 'must not be released'
    const updates = result.plan.map(({ ref, before = null, after = null }) => ({
      ref: showName(ref),
      old: before,
      new: after,
    }))
    const json = intent === 'check' ? {} : { published, updates }
    await printFindings(session, options.format, {
      findings,
      ok,
      heading: heading(`${showName(name)} ${verdict}: ${summarize(findings)}`, checked),
      json,
    })
  })
}
