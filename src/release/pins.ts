import fs from 'node:fs'
import path from 'node:path'
import { RefguardError, attempt, badInput, causeOf, codeOf } from '../errors.js'
import { Collector } from '../findings/collector.js'
import { type Details, type Finding, type Report, advice } from '../findings/finding.js'
import { mergeBase } from '../git/history.js'
import { type Repository, workingTreeOf } from '../gitdir/repository.js'
import { COMMITTED_POLICY } from '../judge/policy/policy.js'
import { defaultBranchNames, gradingOf, isReleaseName } from '../judge/policy/scope.js'
import { derivedAliases, parseShortVersion, parseVersion } from '../judge/policy/version.js'
import { BRANCHES, REMOTES, TAGS, nameProblem } from '../refs/name.js'
import { resolve, resolveOid } from '../refs/reader.js'
import { abbreviate } from '../refs/ref.js'
import { undoHint } from '../remote/judge.js'
import { currentPolicy } from '../remote/policy.js'
import type { Remote } from '../remote/remote.js'
import { writeAtomically } from '../system/durable.js'
import { lstat, readBytes } from '../system/files.js'
import { decodeText } from '../text/bytes.js'
import { shellCommand, showName } from '../text/escape.js'
import { compileWildcard } from '../text/wildcard.js'
import { findAliases } from './aliases.js'
import { findCrowds, reportCrowds } from './oddities.js'
import { BadPins, PINS_FILE, PINS_SIZE_LIMIT, type Pins, formatPins, parsePins } from './pins-file.js'
import { type Checkout, type Tag, type Tags, oidInCheckout, remoteOption, tagsOf } from './tags.js'

export interface LoadedPins {
  readonly pins: Pins
  /** With any, `pins` is not all of them. */
  readonly problems: readonly Details[]
}

/**
 * The pins of the remote's default branch, and those that the checkout adds. In a pipeline that is the very tag being
 * judged, so it can change none. Nor does it bring back one that the default branch has dropped since they parted.
 */
export async function loadPins(remote: Remote, checkout: Checkout | undefined): Promise<LoadedPins> {
  const top = checkout && workingTreeOf(checkout.repository)
  const problems: Details[] = []
  const parse = async (where: string, read: () => Promise<Buffer | undefined> | Buffer | undefined): Promise<Pins> => {
    try {
      const bytes = await read()
      return bytes ? parsePins(bytes) : new Map()
    } catch (error) {
      // A network that failed is no fault of the file's.
      if (error instanceof RefguardError && codeOf(error) !== 'badInput') throw error

      const [message, line] =
        error instanceof BadPins ? [error.message, error.line] : [`The file cannot be read: ${causeOf(error)}.`]
      problems.push({ path: PINS_FILE, line, message: `${where}: ${message}` })
      return new Map()
    }
  }

  let committed: Buffer | undefined
  const head = resolveOid(remote.refs, 'HEAD')
  const trusted = await parse(
    'On the default branch',
    async () => (committed = head ? await remote.readPresentFile(head, PINS_FILE, PINS_SIZE_LIMIT) : undefined),
  )
  const own = await parse('In the working tree', () => {
    const bytes = top === undefined ? undefined : readWorkingFile(path.join(top, PINS_FILE))
    return bytes && committed?.equals(bytes) ? undefined : bytes
  })
  const extra = [...own].filter(([name]) => !trusted.has(name))
  const inherited = extra.length && head ? await pinsWhereParted(checkout!, head, remote) : undefined
  const added = extra.filter(([name]) => !inherited?.has(name))
  return { pins: added.length ? new Map([...added, ...trusted]) : trusted, problems }
}

/** The pins of the last commit that the checkout has in common with the default branch, which is at `head`. */
async function pinsWhereParted(checkout: Checkout, head: string, remote: Remote): Promise<Pins | undefined> {
  const own = oidInCheckout(checkout, 'HEAD')
  if (!own || own === head) return undefined
  const inClone = async (other: string | undefined): Promise<string | undefined> =>
    other && (await mergeBase(checkout.objects, own, other).catch(() => undefined))
  const fetched = `${REMOTES}${remote.name}/${resolve(remote.refs, 'HEAD').name.slice(BRANCHES.length)}`
  // A shallow clone lacks the history, and the remote lacks a commit that has not been pushed.
  const base =
    (await inClone(head)) ??
    (await remote.history.mergeBase(own, head)) ??
    (await inClone(nameProblem(fetched) ? undefined : oidInCheckout(checkout, fetched)))
  try {
    const bytes = base && (await remote.readFile(base, PINS_FILE, PINS_SIZE_LIMIT))
    return Buffer.isBuffer(bytes) ? parsePins(bytes) : undefined
  } catch (error) {
    if (error instanceof BadPins || codeOf(error) === 'badInput') return undefined
    throw error
  }
}

/** A symlink is not followed: the tree may be anyone's, and what it leads to would be quoted. */
function readWorkingFile(file: string): Buffer | undefined {
  const stats = lstat(file)
  if (stats && !stats.isFile()) throw new Error('it is not a plain file')
  if (stats && stats.size > PINS_SIZE_LIMIT) throw new Error(`it is larger than ${PINS_SIZE_LIMIT >> 20} MiB`)
  return readBytes(file, PINS_SIZE_LIMIT)
}

const isAt = (tag: Tag | undefined, pin: Tag | null): boolean =>
  tag?.object === pin?.object && tag?.commit === pin?.commit

export function checkPins({ pins, problems }: LoadedPins, tags: Tags, remote: string, report: Report): void {
  for (const details of problems) report('badPins', details)
  for (const [name, { tag: pin, line }] of pins) {
    const tag = tags.get(name)
    if (isAt(tag, pin)) continue
    const accept = advice(
      `If this was intended, commit what "${shellCommand('refguard', 'release', 'pin', '--accept', showName(name), ...remoteOption(remote))}" writes.${parseShortVersion(name) ? ' If the tag is meant to float, delete its line from the file instead.' : ''} If not:`,
    )
    report(tag ? 'pinnedTagMoved' : 'pinnedTagMissing', () => ({
      ref: TAGS + name,
      path: PINS_FILE,
      line,
      message: describeMove(pin, tag),
      hint: `${accept}\n${undoHint(remote, { ref: TAGS + name, old: pin?.object ?? null, new: tag?.object ?? null })}`,
    }))
  }
}

function describeMove(pin: Tag | null, tag: Tag | undefined): string {
  if (!pin) return `It was pinned as deleted, and is back at ${abbreviate(tag!.commit)}.`
  if (!tag) return `It was pinned at ${abbreviate(pin.commit)}, and is gone.`
  if (tag.commit !== pin.commit)
    return `It was pinned at ${abbreviate(pin.commit)}, and has moved to ${abbreviate(tag.commit)}.`
  return `It is still at ${abbreviate(pin.commit)}, but the tag was created again: its object is ${abbreviate(tag.object)}, not ${abbreviate(pin.object)}.`
}

/** With each release that has no pin yet, and with what has become of those that are `accepted`. */
function updatedPins(
  pins: Pins,
  tags: Tags,
  accepted: readonly string[],
  isRelease: (name: string) => boolean,
): { updated: Map<string, Tag | null>; added: string[] } {
  const updated = new Map(Array.from(pins, ([name, { tag }]) => [name, tag]))
  for (const name of accepted.filter((one) => pins.has(one))) updated.set(name, tags.get(name) ?? null)
  const added = [...tags].filter(([name]) => !pins.has(name) && isRelease(name))
  for (const [name, tag] of added) updated.set(name, tag)
  return { updated, added: added.map(([name]) => name) }
}

/** The tags that are where a release of their line was pinned. They are aliases even if that release has moved since. */
function atPinnedReleases(tags: Tags, pins: Pins): string[] {
  const moved = [...pins].filter(([name, { tag }]) => tag && !isAt(tags.get(name), tag))
  return moved.flatMap(([name, { tag }]) => {
    const release = parseVersion(name)
    return (release ? derivedAliases(release) : []).filter((alias) => tags.get(alias)?.commit === tag!.commit)
  })
}

export interface PinResult {
  readonly findings: Finding[]
  /** How many tags are pinned now. Undefined if the file cannot be read, and was left alone. */
  readonly pinned: number | undefined
  readonly added: readonly string[]
  /** The tags that have no pin, and which of those are aliases. */
  readonly leftOut: readonly string[]
  readonly aliases: ReadonlySet<string>
  /** Those that were left out because they share a commit with many others. */
  readonly held: ReadonlySet<string>
  /** The policy says which tags are releases. */
  readonly isListed: boolean
  readonly isWritten: boolean
}

export function requireWorkingTree(repository: Repository): string {
  const top = workingTreeOf(repository)
  if (!top) throw badInput(`pins are written to ${PINS_FILE}, so this command needs a working tree`)
  return top
}

/**
 * Adds the remote's releases to the file in the working tree. The tags that are `meant`, by name or by a pattern with a
 * star, are pinned as they are now, whatever is odd about them.
 */
export async function pinReleases(remote: Remote, checkout: Checkout, meant: readonly string[]): Promise<PinResult> {
  const top = requireWorkingTree(checkout.repository)
  if (!resolveOid(remote.refs, 'HEAD')) throw badInput('the remote has no default branch, so its pins cannot be read')
  const policy = await currentPolicy(remote, COMMITTED_POLICY, () => undefined)
  const collector = new Collector(gradingOf(policy, defaultBranchNames(remote.refs, '')))
  const { pins, problems } = await loadPins(remote, checkout)
  const tags = tagsOf(remote.refs)
  const floating = await findAliases(tags.keys(), remote.tagSource(collector.report), atPinnedReleases(tags, pins))
  const aliases = new Set(floating.map(({ name }) => name))
  const crowds = await findCrowds(tags, pins, policy, remote)
  const acceptable = [...new Set([...pins.keys(), ...crowds.flat().map(({ name }) => name)])]
  const accepted = meant.flatMap((typed) => {
    const names = acceptable.filter(typed.includes('*') ? compileWildcard(typed) : (name) => name === typed)
    if (!names.length && !problems.length)
      throw badInput(`${showName(typed)} has no pin, so there is no move to accept`)
    return names
  })
  const doubted = crowds
    .map((crowd) => crowd.filter(({ name }) => !accepted.includes(name)))
    .filter(({ length }) => length)
  reportCrowds(doubted, () => true, collector.report)
  const held = new Set(doubted.flat().map(({ name }) => name))
  const isRelease = (name: string): boolean =>
    isReleaseName(TAGS + name, policy) && !aliases.has(name) && !held.has(name)
  // Writing over a file that cannot be read would pin whatever the tags are now.
  const { updated, added = [] } = problems.length ? {} : updatedPins(pins, tags, accepted, isRelease)
  const content = updated && Buffer.from(formatPins(updated))
  const isWritten = !!content && writePins(path.join(top, PINS_FILE), content)
  checkPins({ pins: content ? parsePins(content) : new Map(), problems }, tags, remote.name, collector.report)
  return {
    findings: collector.findings(),
    pinned: updated && [...updated.values()].filter(Boolean).length,
    added,
    leftOut: [...tags.keys()].filter((name) => !pins.has(name) && !isRelease(name)),
    aliases,
    held,
    isListed: policy.releaseTags !== undefined,
    isWritten,
  }
}

/** Returns whether the file changed. One that only its line ends or a byte-order mark set apart is left as it is. */
function writePins(file: string, content: Buffer): boolean {
  const old = readBytes(file, PINS_SIZE_LIMIT)
  if (old && decodeText(old) === content.toString()) return false
  attempt('create', path.dirname(file), () => fs.mkdirSync(path.dirname(file), { recursive: true }))
  writeAtomically(file, content, {})
  return true
}
