import type { Command } from 'commander'
import { badInput } from '../errors.js'
import { passes } from '../findings/finding.js'
import { workingTreeOf } from '../gitdir/repository.js'
import { PINS_FILE } from '../release/pins-file.js'
import { pinReleases } from '../release/pins.js'
import type { ReleaseMode } from '../release/publish.js'
import { runRelease, withRemote } from '../release/run.js'
import { shortTag } from '../release/tags.js'
import { summarize } from '../report/text.js'
import { parseShownName, showName } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { type FindingOptions, addFindingOptions, heading, printFindings } from './output.js'
import { type Session, example, repeated } from './session.js'

interface Options extends FindingOptions {
  readonly remote: string
  readonly alias?: string[]
  readonly accept?: string[]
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
    .action((options: Options) => pin(session, options))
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
  const result = await runRelease(repo, { ...options, tag: name, aliases, mode, cwd: session.cwd, place })
  const { findings, checked, ok, published } = result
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
}

async function pin(session: Session, { remote: named, accept = [], format, failOn }: Options): Promise<void> {
  const repo = await session.open()
  const top = workingTreeOf(repo.repository)
  if (!top) throw badInput(`pins are written to ${PINS_FILE}, so this command needs a working tree`)
  return withRemote(repo, { remote: named, cwd: session.cwd }, async (remote) => {
    const result = await pinReleases(
      remote,
      top,
      accept.map((tag) => shortTag(parseShownName(tag))),
    )
    const { findings, pinned, added, leftOut, aliases } = result
    const verdict =
      pinned === undefined ? 'no pin was written' : `${count(pinned, 'tag')} pinned, ${added.length} of them new`
    const notReleases = result.isListed
      ? 'the policy does not list them under release.tags'
      : 'they are not named like versions (release.tags in the policy can list them)'
    const next = [
      ...describeLeftOut(
        leftOut.filter((name) => aliases.has(name)),
        'they are aliases, which are meant to move',
      ),
      ...describeLeftOut(
        leftOut.filter((name) => !aliases.has(name)),
        notReleases,
      ),
      ...(result.isWritten ? [`Commit ${PINS_FILE} to the default branch. Pins are enforced from there.`] : []),
    ]
    await printFindings(session, format, {
      findings,
      ok: pinned !== undefined && passes(findings, failOn),
      heading: heading(`${verdict}: ${summarize(findings)}`, next),
      json: { added: added.map(showName), leftOut: leftOut.map(showName) },
    })
  })
}

const LISTED = 50

function describeLeftOut(names: readonly string[], reason: string): string[] {
  const more = names.length > LISTED ? `, and ${names.length - LISTED} more, which --format json lists` : ''
  return names.length ? [`Left out, because ${reason}: ${names.slice(0, LISTED).map(showName).join(', ')}${more}.`] : []
}
