import type { Command } from 'commander'
import { workingTreeOf } from '../gitdir/repository.js'
import { COMMITTED_POLICY } from '../judge/policy/policy.js'
import { checkRelease } from '../release/gate.js'
import { readLocalTag } from '../release/local-tag.js'
import { PINS_FILE } from '../release/pins-file.js'
import { type ReleaseMode, finishRelease } from '../release/release.js'
import { shortTag } from '../release/tags.js'
import { verify } from '../repair/advise.js'
import { summarize } from '../report/text.js'
import { parseShownName, showName } from '../text/printable.js'
import { type FindingOptions, addFindingOptions, printFindings } from './findings.js'
import { heading, withRemote } from './open-remote.js'
import { type PinOptions, pin } from './release-pin.js'
import { type Session, example, repeated } from './session.js'

interface Options extends FindingOptions {
  readonly remote: string
  readonly alias?: string[]

  readonly dryRun?: boolean
}

export function addRelease(program: Command, session: Session): void {
  const release = program
    .command('release')
    .description('check a release tag, pin released tags, and publish a tag with its aliases atomically')
    .addHelpText('after', example('refguard release check v1.2.3'))
  const add = (name: string, description: string, ...examples: string[]): Command =>
    addFindingOptions(release.command(name).description(description))
      .option('--remote <name|url>', 'the remote whose tags, branches and policy are checked', 'origin')
      .addHelpText('after', example(...examples))

  add('check', 'check that a tag may be released', 'refguard release check v1.2.3')
    .argument('<tag>', 'a release, such as v1.2.3')
    .action((tag: string, options: Options) => gate(session, tag, 'check', options))
  add('pin', `record the remote's releases in ${PINS_FILE}`, 'refguard release pin')
    .option('--accept <tag>', 'accept that this tag was moved or deleted on purpose; repeatable', repeated)
    .action((options: PinOptions) => pin(session, options))
  add('publish', 'check a tag, then push it and its aliases atomically', 'refguard release publish v1.2.3 --alias auto')
    .argument('<tag>', 'a release, such as v1.2.3')
    .option('--alias <name>', 'a tag to move to the release; "auto" is v1 and v1.2; repeatable', repeated)
    .option('-n, --dry-run', 'show the plan, and push nothing')
    .action((tag: string, options: Options) => gate(session, tag, options.dryRun ? 'dry-run' : 'publish', options))
}

async function gate(session: Session, typed: string, mode: ReleaseMode, options: Options): Promise<void> {
  const [name = '', ...aliases] = [typed, ...(options.alias ?? [])].map((tag) => shortTag(parseShownName(tag)))
  const place = session.place()
  const repo = await session.open()
  const { repository, user } = repo
  // While the remote is being asked. A failure is thrown where it is awaited.
  const verifying = verify(repository, { ...place, system: session.system })
  verifying.catch(() => undefined)
  return withRemote(session, repo, { named: options.remote, toPush: mode !== 'check' }, async (remote, objects) => {
    const setup = {
      remote,
      policyFile: COMMITTED_POLICY,
      top: workingTreeOf(repository),
      user: session.system.env.GITHUB_ACTOR ?? user,
    }
    const result = await checkRelease({ name, aliases, local: await readLocalTag(name, repository, objects) }, setup)
    const { findings, checked, ok, published } = await finishRelease(
      result,
      (await verifying).gradedBy(result.grading),
      { mode, failOn: options.failOn },
      remote,
    )

    session.status = ok ? 0 : 1
    const verdict = published
      ? 'is published'
      : ok
        ? 'may be released'
        : result.plan.length || mode === 'check'
          ? 'must not be released'
          : 'cannot be published'
    const updates = result.plan.map(({ ref, old, new: after }) => ({
      ref: showName(ref),
      old,
      new: after,
    }))
    const json = mode === 'check' ? {} : { published, updates }
    await printFindings(session, options.format, {
      findings,
      ok,
      heading: heading(`${showName(name)} ${verdict}: ${summarize(findings)}`, checked),
      json,
    })
  })
}
