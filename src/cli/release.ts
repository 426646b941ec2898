import type { Command } from 'commander'
import { groupBy } from '../collections.js'
import { distinctFindings } from '../findings/collector.js'
import { passes } from '../findings/finding.js'
import { PINS_FILE } from '../release/pins-file.js'
import { type PinResult, pinReleases, requireWorkingTree } from '../release/pins.js'
import type { ReleaseMode } from '../release/publish.js'
import { runRelease, withRemote } from '../release/run.js'
import { shortTag } from '../release/tags.js'
import type { Repo } from '../repo/repo.js'
import { summarize } from '../report/text.js'
import { parseShownName, showName } from '../text/escape.js'
import { count, listed } from '../text/quantities.js'
import { type FindingOptions, addFindingOptions, heading, printFindings } from './output.js'
import { type Session, example, repeated } from './session.js'

interface Options extends FindingOptions {
  readonly remote: string
  readonly alias?: string[]
  readonly accept?: string[]
  readonly dryRun?: boolean
  readonly beforePush?: boolean
  readonly pin?: boolean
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
    .argument('<tag...>', 'one or more releases, such as v1.2.3')
    .option('--before-push', 'judge the checked-out branch too, as if it were pushed with the tags')
    .action((tags: string[], options: Options) => gate(session, tags, 'check', options))
  add('pin', `record the remote's releases in ${PINS_FILE}`, 'refguard release pin')
    .option(
      '--accept <tag>',
      'pin this tag as it is now, though it has moved or gone; may have a star; repeatable',
      repeated,
    )
    .action((options: Options) => pin(session, options))
  add('publish', 'check a tag, then push it and its aliases atomically', 'refguard release publish v1.2.3 --alias auto')
    .argument('<tag>', 'a release, such as v1.2.3')
    .option('--alias <name>', 'a tag to move to the release; "auto" is v1 and v1.2; repeatable', repeated)
    .option('--pin', `afterwards, add the new releases to ${PINS_FILE}`)
    .option('-n, --dry-run', 'show the plan, and push nothing')
    .action((tag: string, options: Options) => gate(session, [tag], options.dryRun ? 'dry-run' : 'publish', options))
}

const shortTags = (typed: readonly string[] = []): string[] => typed.map((tag) => shortTag(parseShownName(tag)))

async function gate(session: Session, typed: readonly string[], mode: ReleaseMode, options: Options): Promise<void> {
  const [tags, aliases] = [shortTags(typed), shortTags(options.alias)]
  const place = session.place()
  const repo = await session.open()
  if (options.pin) requireWorkingTree(repo.repository)
  const result = await runRelease(repo, { ...options, tags, aliases, mode, cwd: session.cwd, place })
  const { published } = result
  const pinning = options.pin && published ? await pinFrom(session, repo, options.remote, []) : undefined
  const findings = distinctFindings([...result.findings, ...(pinning?.findings ?? [])])
  const checked = [
    ...result.checked,
    ...(pinning ? [`Pins: ${describePinned(pinning)}.`, ...whatToCommit(pinning)] : []),
  ]
  const ok = result.ok && (!pinning || pinning.pinned !== undefined)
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
    heading: heading(`${listed(tags)} ${verdict}: ${summarize(findings)}`, checked),
    json,
  })
}

function pinFrom(session: Session, repo: Repo, remote: string, accepted: readonly string[]): Promise<PinResult> {
  return withRemote(repo, { remote, cwd: session.cwd }, (opened, checkout) => pinReleases(opened, checkout, accepted))
}

const describePinned = ({ pinned, added }: PinResult): string =>
  pinned === undefined ? 'no pin was written' : `${count(pinned, 'tag')} pinned, ${added.length} of them new`

const whatToCommit = ({ isWritten }: PinResult): string[] =>
  isWritten ? [`Commit ${PINS_FILE} to the default branch. Pins are enforced from there.`] : []

async function pin(session: Session, { remote, accept, format, failOn }: Options): Promise<void> {
  const repo = await session.open()
  requireWorkingTree(repo.repository)
  const result = await pinFrom(session, repo, remote, shortTags(accept))
  const { findings, pinned, added, leftOut, aliases, held } = result
  const reasonFor = (name: string): string =>
    aliases.has(name)
      ? 'they are aliases, which are meant to move'
      : held.has(name)
        ? 'so many releases at one commit may be an attack'
        : result.isListed
          ? 'the policy does not list them under release.tags'
          : 'they are not named like versions (release.tags in the policy can list them)'
  const next = [
    ...Array.from(groupBy(leftOut, reasonFor), ([reason, names]) => describeLeftOut(names, reason)),
    ...whatToCommit(result),
  ]
  await printFindings(session, format, {
    findings,
    ok: pinned !== undefined && passes(findings, failOn),
    heading: heading(`${describePinned(result)}: ${summarize(findings)}`, next),
    json: { added: added.map(showName), leftOut: leftOut.map(showName) },
  })
}

const LISTED = 50

function describeLeftOut(names: readonly string[], reason: string): string {
  const more = names.length > LISTED ? `, and ${names.length - LISTED} more, which --format json lists` : ''
  return `Left out, because ${reason}: ${names.slice(0, LISTED).map(showName).join(', ')}${more}.`
}
