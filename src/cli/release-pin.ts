import fs from 'node:fs'
import path from 'node:path'
import { RefguardError, attempt } from '../errors.js'
import { Collector } from '../findings/collector.js'
import { passes } from '../findings/finding.js'
import { workingTreeOf } from '../gitdir/repository.js'
import { isReleaseName } from '../judge/policy/built-in.js'
import { COMMITTED_POLICY } from '../judge/policy/policy.js'
import { defaultBranchNames, gradingOf } from '../judge/policy/scope.js'
import { TAGS } from '../refs/name.js'
import { resolveOid } from '../refs/resolve.js'
import { findAliases } from '../release/aliases.js'
import { PINS_FILE, PINS_SIZE_LIMIT, formatPins, parsePins } from '../release/pins-file.js'
import { atPinnedReleases, checkPins, loadPins, updatedPins } from '../release/pins.js'
import { shortTag, tagsOf } from '../release/tags.js'
import { currentPolicy } from '../remote/policy.js'
import { summarize } from '../report/text.js'
import { writeAtomically } from '../system/durable.js'
import { readBytes } from '../system/regular-file.js'
import { count } from '../text/count.js'
import { decodeText } from '../text/decode-text.js'
import { parseShownName, showName } from '../text/printable.js'
import { type FindingOptions, printFindings } from './findings.js'
import { heading, withRemote } from './open-remote.js'
import type { Session } from './session.js'

export interface PinOptions extends FindingOptions {
  readonly remote: string
  readonly accept?: string[]
}

export async function pin(session: Session, { remote: named, accept = [], format, failOn }: PinOptions): Promise<void> {
  const repo = await session.open()
  const top = workingTreeOf(repo.repository)
  if (!top)
    throw new RefguardError('badInput', `pins are written to ${PINS_FILE}, so this command needs a working tree`)
  return withRemote(session, repo, { named }, async (remote) => {
    if (!resolveOid(remote.refs, 'HEAD'))
      throw new RefguardError('badInput', 'the remote has no default branch, so its pins cannot be read')
    const policy = await currentPolicy(remote, COMMITTED_POLICY, () => undefined)
    const collector = new Collector(gradingOf(policy, defaultBranchNames(remote.refs, '')))
    const { pins, problems } = await loadPins(remote, top)
    const isWhole = !problems.length
    const tags = tagsOf(remote.refs)
    const accepted = accept.map((tag) => shortTag(parseShownName(tag)))
    const floating = await findAliases(tags.keys(), remote.tagSource(collector.report), atPinnedReleases(tags, pins))
    const aliases = new Set(floating.map(({ name }) => name))
    const isRelease = (name: string): boolean => isReleaseName(TAGS + name, policy) && !aliases.has(name)
    const leftOut = [...tags.keys()].filter((name) => !pins.has(name) && !isRelease(name))
    // Writing over a file that cannot be read would pin whatever the tags are now.
    const { updated, added } = isWhole
      ? updatedPins(pins, tags, accepted, isRelease)
      : { updated: undefined, added: [] }
    const content = updated && Buffer.from(formatPins(updated))
    const written = content && writePins(path.join(top, PINS_FILE), content)
    checkPins({ pins: content ? parsePins(content) : new Map(), problems }, tags, remote.name, collector.report)

    const findings = collector.findings()
    const ok = isWhole && passes(findings, failOn)
    session.status = ok ? 0 : 1
    const verdict = !updated
      ? 'no pin was written'
      : `${count([...updated.values()].filter(Boolean).length, 'tag')} pinned, ${added.length} of them new`
    const notReleases = policy.releaseTags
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
      ...(written ? [`Commit ${PINS_FILE} to the default branch. Pins are enforced from there.`] : []),
    ]
    await printFindings(session, format, {
      findings,
      ok,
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

/** Returns whether the file changed. One that only its line ends or a byte-order mark set apart is left as it is. */
function writePins(file: string, content: Buffer): boolean {
  const old = readBytes(file, PINS_SIZE_LIMIT)
  if (old && decodeText(old) === content.toString()) return false
  attempt('create', path.dirname(file), () => fs.mkdirSync(path.dirname(file), { recursive: true }))
  writeAtomically(file, content, {})
  return true
}
