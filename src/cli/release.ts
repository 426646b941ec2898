import fs from 'node:fs'
import path from 'node:path'
import type { Command } from 'commander'
import { RefguardError, attempt, codeOf, messageOf } from '../errors.js'
import { Collector, regrade } from '../findings/collector.js'
import { passes } from '../findings/finding.js'
import { writeAtomically } from '../fs/atomic-write.js'
import { readBytes } from '../fs/regular-file.js'
import { detachedGit } from '../git/detached.js'
import type { Git } from '../git/git.js'
import { remoteAddress } from '../git/remote-config.js'
import type { Guard } from '../guard/guard.js'
import { COMMITTED_POLICY } from '../policy/policy.js'
import { defaultBranchNames, gradingOf } from '../policy/scope.js'
import { resolveOid } from '../refs/resolve.js'
import { checkRelease } from '../release/gate.js'
import { readLocalTag } from '../release/local-tag.js'
import { PINS_FILE, PINS_SIZE_LIMIT, formatPins, parsePins } from '../release/pins-file.js'
import { checkPins, loadPins, updatedPins } from '../release/pins.js'
import { type Intent, conclude } from '../release/release.js'
import { shortTag, tagsOf } from '../release/tags.js'
import { currentPolicy } from '../remote/policy.js'
import { Remote } from '../remote/remote.js'
import { summarize } from '../report/text.js'
import { workingTreeOf } from '../repository/repository.js'
import { count } from '../text/count.js'
import { decodeText } from '../text/decode-text.js'
import { parseShownName, printable, showName } from '../text/printable.js'
import { verify } from '../verify/verify.js'
import { type FindingOptions, addFindingOptions, printFindings } from './findings.js'
import { guardOf } from './guarded.js'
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
    .description('prove a tag, pin the released ones, and publish all or nothing')
  const add = (name: string, description: string, ...examples: string[]): Command =>
    addFindingOptions(release.command(name).description(description))
      .option('--remote <name|url>', 'the remote, which is the truth', 'origin')
      .addHelpText('after', example(...examples))

  add('check', 'check that a tag may be released', 'refguard release check v1.2.3')
    .argument('<tag>', 'a full version, such as v1.2.3')
    .action((tag: string, options: Options) => gate(session, tag, 'check', options))
  add('pin', `record the remote's full version tags in ${PINS_FILE}`, 'refguard release pin')
    .option('--accept <tag>', 'take the move or deletion of this tag as meant; repeatable', repeated)
    .action((options: Options) => pin(session, options))
  add('publish', 'check a tag, then push it and its aliases atomically', 'refguard release publish v1.2.3 --alias auto')
    .argument('<tag>', 'a full version, such as v1.2.3')
    .option('--alias <name>', 'a tag to move to the release; "auto" is v1 and v1.2; repeatable', repeated)
    .option('-n, --dry-run', 'show the plan, and push nothing')
    .action((tag: string, options: Options) => gate(session, tag, options.dryRun ? 'dry-run' : 'publish', options))
}

async function withRemote(
  session: Session,
  guard: Guard,
  { named, toPush = false }: { named: string; toPush?: boolean },
  work: (remote: Remote, objects: Git) => Promise<void>,
): Promise<void> {
  const address = remoteAddress(named, guard.repository, guard.config, { cwd: session.cwd, toPush })
  const clone = await detachedGit(guard.repository, session.host)
  let remote: Remote | undefined
  try {
    remote = await Remote.open(address, session.host, clone.objects).catch((cause: unknown) => {
      if (codeOf(cause) !== 'gitFailed') throw cause
      throw new RefguardError('gitFailed', `the remote cannot be read, so nothing was checked: ${messageOf(cause)}`, {
        cause,
      })
    })
    await work(remote, clone.objects)
  } finally {
    remote?.close()
    clone.close()
  }
}

const heading = (verdict: string, sentences: readonly string[]): string =>
  `refguard: ${printable(verdict)}\n${sentences.map((sentence) => `  ${printable(sentence)}\n`).join('')}`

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

async function pin(session: Session, { remote: named, accept = [], format, failOn }: Options): Promise<void> {
  const guard = await guardOf(session)
  const top = workingTreeOf(guard.repository)
  if (!top) throw new RefguardError('badInput', `pins are written to ${PINS_FILE}, so this takes a working tree`)
  return withRemote(session, guard, { named }, async (remote) => {
    if (!resolveOid(remote.refs, 'HEAD'))
      throw new RefguardError('badInput', 'the remote has no default branch, so its pins cannot be read')
    const policy = await currentPolicy(remote, COMMITTED_POLICY, () => undefined)
    const collector = new Collector(gradingOf(policy, defaultBranchNames(remote.refs, '')))
    const { pins, problems } = await loadPins(remote, top)
    const isWhole = !problems.length
    const tags = tagsOf(remote.refs)
    const accepted = accept.map((tag) => shortTag(parseShownName(tag)))
    // Writing over a file that cannot be read would pin whatever the tags are now.
    const { updated, added } = isWhole ? updatedPins(pins, tags, accepted) : { updated: undefined, added: [] }
    const content = updated && Buffer.from(formatPins(updated))
    const written = content && writePins(path.join(top, PINS_FILE), content)
    checkPins({ pins: content ? parsePins(content) : new Map(), problems }, tags, collector.report)

    const findings = collector.findings()
    const ok = isWhole && passes(findings, failOn)
    session.status = ok ? 0 : 1
    const verdict = !updated
      ? 'no pin was written'
      : `${count([...updated.values()].filter(Boolean).length, 'tag')} pinned, ${added.length} of them new`
    const next = written ? [`Commit ${PINS_FILE} to the default branch, where it counts.`] : []
    await printFindings(session, format, {
      findings,
      ok,
      heading: heading(`${verdict}: ${summarize(findings)}`, next),
      json: { added: added.map(showName) },
    })
  })
}

/** Returns whether the file changed. One that only its line ends or a byte-order mark set apart is left as it is. */
function writePins(file: string, content: Buffer): boolean {
  const old = readBytes(file, PINS_SIZE_LIMIT)
  if (old && decodeText(old) === content.toString()) return false
  attempt('create', path.dirname(file), () => fs.mkdirSync(path.dirname(file), { recursive: true }))
  writeAtomically(file, content, {})
  return true
}
