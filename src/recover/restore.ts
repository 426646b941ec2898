import { RefguardError, aboutRef, badInput, messageOf } from '../errors.js'
import type { RemedyCommands } from '../findings/commands.js'
import { fastForwards } from '../git/history.js'
import { objectTypes } from '../git/objects.js'
import { blockedCreations, creationHazards } from '../judge/names/hazards.js'
import { NameIndex } from '../judge/names/name-index.js'
import { BRANCHES, STASH, expansionsOf, nameProblem, namespaceFolder, splitNamespace } from '../refs/name.js'
import { readableRefs, resolve } from '../refs/reader.js'
import { abbreviate } from '../refs/ref.js'
import { type RefValue, type Update, oidIn, valueOf } from '../refs/update.js'
import { readPruned } from '../repo/journal/expiry.js'
import { type Recent, readRecords } from '../repo/journal/read.js'
import type { JournalRecord } from '../repo/journal/record.js'
import type { Repo } from '../repo/repo.js'
import { writeRefs } from '../repo/write-refs.js'
import { closest } from '../text/closest.js'
import { shellCommand, showName } from '../text/escape.js'
import { listed } from '../text/quantities.js'
import { parseTime } from '../text/time.js'
import { FreeNames } from './free-names.js'
import { findLostWork } from './lost/lost.js'
import { droppedStash, isListedStash, stashMessage } from './stash.js'
import { type Timeline, Timelines, unsureOf, valueAt, valueBefore } from './timeline.js'
import { restoreUpstream } from './upstream.js'

/** The stored name that `typed` means, among those that `isKnown`, and within `GIT_NAMESPACE`. A full name means itself. */
export function fullName(
  typed: string,
  env: NodeJS.ProcessEnv,
  isKnown: (name: string) => boolean,
  advise = (): string => '',
): string {
  const problem = nameProblem(typed)
  if (problem) throw badInput(`"${typed}" is not a valid ref name: it ${problem}`)
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  if (typed.startsWith('refs/')) return typed.startsWith(namespace) ? typed : namespace + typed
  const [name, other] = expansionsOf(typed)
    .slice(1)
    .map((one) => namespace + one)
    .filter(isKnown)
  if (!name)
    throw badInput(
      `neither the repository nor the journal has a ref called "${typed}"${namespace && ` in ${namespace}`}${advise()}`,
    )
  if (other) throw badInput(`"${typed}" could be ${name} or ${other}; give the full name`)
  return name
}

/** The records of the refs in `GIT_NAMESPACE`. Without that, all. */
export function inNamespace(records: readonly JournalRecord[], env: NodeJS.ProcessEnv): JournalRecord[] {
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  return records.filter(({ ref }) => ref.startsWith(namespace))
}

export interface RestoreOptions {
  /** An object id or a time. */
  readonly to?: string | undefined
  /** With false, a ref that exists stays as it is, and the value gets a free name. */
  readonly overwrite?: boolean
}

export const SEE_LOST = '"refguard lost" lists the work that no ref reaches, with or without a name'

/** The change that puts a ref back where it was before its last change, or at `to`. It has `old` equal to `new` if there is nothing to do. */
export async function planRestore(
  typed: string,
  { to, overwrite = true }: RestoreOptions,
  repo: Repo,
): Promise<Update & { new: string; source?: string }> {
  const { reader } = repo
  const timelines = timelinesIn(repo, recentFor(typed, to, repo))
  const pastOf = (name: string): Timeline[] => timelines.of(name, valueOf(reader.read(name)))
  const head = reader.read('HEAD')
  if (head?.kind === 'broken') throw badInput('HEAD cannot be read; "refguard verify" says why')
  const isKnown = (name: string): boolean => reader.read(name) !== undefined || pastOf(name).length > 0
  const advise = (): string => adviseOnName(typed, timelinesIn(repo), repo)
  const named =
    typed === 'stash' && !expansionsOf(typed).some(isKnown) ? STASH : fullName(typed, repo.env, isKnown, advise)
  // Changes made through a symref are its target's, but the symref may have had changes of its own.
  const ref = !overwrite || timelines.inJournal(named).length ? named : resolve(reader, named).name
  const stored = reader.read(ref)
  if (stored?.kind === 'broken' && overwrite)
    throw badInput(`${ref} is damaged; "refguard verify" says how to clear it`)

  const current = valueOf(stored)
  try {
    const target = await parseTarget(to, repo)
    const { value, source } =
      typeof target === 'string'
        ? { value: target, source: undefined }
        : ref === STASH
          ? await droppedStash(target, timelines, repo)
          : earlierValue(ref, current, target, pastOf(ref), repo, advise)
    const oid = oidIn(value)
    if (oid && (await objectTypes(repo.git, [oid]))(oid) === 'missing')
      throw badInput(`${ref} was at ${oid}, but that object is gone`)
    if (source === "HEAD's reflog" && to === undefined) await warnOfLaterWork(ref, value, repo)
    if (ref === STASH) {
      await stashMessage(value, repo)
      return { ref, old: isListedStash(value, repo) ? value : current, new: value, source }
    }
    if (overwrite || current === value) return { ref, old: current, new: value, source }
    return { ref: new FreeNames(reader).take(ref), old: null, new: value, source }
  } catch (error) {
    throw aboutRef(ref, error)
  }
}

/** The refs that `typed` may mean, back to a value that each no longer has, and to the time `to`. */
function recentFor(typed: string, to: string | undefined, { reader, env }: Repo): Recent {
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  const names = (typed.startsWith('refs/') ? [typed] : expansionsOf(typed)).flatMap((name) => [name, namespace + name])
  const time = parseTime(to ?? '') ?? Infinity
  return {
    refs: names
      .filter((name) => name.startsWith('refs/') && !nameProblem(name))
      .flatMap((name) => [name, resolve(reader, name).name]),
    // The stash is a list, so any of its values may be the one.
    isFarEnough: (record) =>
      record.ref !== STASH && record.new !== valueOf(reader.read(record.ref)) && Date.parse(record.time) <= time,
  }
}

export function timelinesIn({ repository, reader, store }: Repo, only?: Recent): Timelines {
  return new Timelines(readRecords(repository, reader, only).records, store)
}

/** The refs that are gone and that a log remembers, the last seen first. */
export function deletedNames(timelines: Timelines, { reader, env }: Repo): string[] {
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  const names = [...new Set([...timelines.journalledNames(), ...timelines.loggedNames()])]
  return names
    .filter((name) => name.startsWith(namespace) && !reader.read(name))
    .map((name) => ({ name, time: timelines.of(name, null)[0]?.entries.at(-1)?.time ?? 0 }))
    .sort((a, b) => b.time - a.time)
    .map(({ name }) => name)
}

/** So many of the branches that exist are compared with a name that was mistyped. */
const COMPARED = 5000

function adviseOnName(typed: string, timelines: Timelines, repo: Repo): string {
  const short = (name: string): string => splitNamespace(name).visible.replace(/^refs\/(?:heads|tags)\//, '')
  const existing: string[] = []
  for (const { name } of readableRefs(repo.reader, namespaceFolder(repo.env.GIT_NAMESPACE) + BRANCHES))
    if (existing.push(name) === COMPARED) break
  const wanted = short(typed)
  const near = [deletedNames(timelines, repo).slice(0, COMPARED), existing].flatMap((names) => {
    const others = names.map(short).filter((name) => name !== wanted)
    return [
      closest(wanted, others) ?? [],
      others.filter((name) => wanted.length > 2 && name.includes(wanted)).slice(0, 3),
    ].flat()
  })
  return `. ${near.length ? `Did you mean ${listed([...new Set(near)])}? ` : ''}${SEE_LOST}`
}

/** A branch can move without any HEAD's log seeing it, and a worktree's log goes when the worktree does. */
async function warnOfLaterWork(ref: string, value: string, repo: Repo): Promise<void> {
  using work = await findLostWork(repo.repository, repo.system)
  const unnamed = work.tips.filter(({ kind, oid }) => kind === 'unknown' && !work.superseded.has(oid)).slice(0, 50)
  const isBuiltOn = await fastForwards(
    work.git,
    unnamed.map(({ oid }) => ({ before: value, after: oid })),
  )
  const later = unnamed.filter(({ oid }) => isBuiltOn({ before: value, after: oid })).slice(0, 3)
  for (const { oid, subject } of later)
    repo.warn(
      `${ref} may have gone on to ${abbreviate(oid)} ("${subject.slice(0, 60)}"), which no ref reaches. "refguard lost" shows how to bring that back`,
    )
}

/** An object id, or a time in milliseconds. */
async function parseTarget(to: string | undefined, repo: Repo): Promise<string | number | undefined> {
  if (to !== undefined && /^[0-9a-f]{4,64}$/i.test(to)) {
    // Not `rev-parse <id>`, which would prefer a ref of that name.
    const [value, other] = (await repo.git.run(['rev-parse', `--disambiguate=${to}`])).stdout.toString().split('\n')
    if (other) throw badInput(`${to} is the start of several object ids`)
    if (value) return value
    if (parseTime(to) === undefined) throw badInput(`there is no object ${to}`)
  }
  const time = to === undefined ? undefined : parseTime(to)
  if (to !== undefined && time === undefined) {
    throw badInput(`"${to}" is neither an object id nor a time such as "2 hours ago" or "2026-01-31 14:00"`)
  }
  return time
}

function earlierValue(
  ref: string,
  current: RefValue,
  time: number | undefined,
  timelines: readonly Timeline[],
  repo: Repo,
  advise: () => string,
): { value: string; source: string } {
  const [best] = timelines
  if (!best)
    throw badInput(
      `neither the journal nor a reflog has an earlier value of ${ref}; give an object id with --to${advise()}`,
    )
  const { value, source, doubt } =
    time === undefined
      ? { value: valueBefore(best, current), source: best.source, doubt: undefined }
      : valueAt(timelines, time, current, readPruned(repo, repo.journal.file))
  if (doubt) repo.warn(unsureOf(ref, doubt))
  if (value) return { value, source }
  const deleted = time === undefined && oidIn(best.entries.findLast((entry) => entry.new === null)?.old)
  if (deleted) {
    const command = shellCommand('refguard', 'restore', showName(ref), '--to', deleted)
    throw badInput(
      `${ref} was deleted, and has been created again since. To replace it with the deleted one, run: ${command}`,
    )
  }
  throw badInput(
    time === undefined
      ? `${ref} has no earlier value in ${source}. ${SEE_LOST}`
      : `according to ${source}, ${ref} did not exist at that time`,
  )
}

export interface Restored {
  /** The transaction's, if it was journalled. */
  readonly id: string | undefined
  /** By the branches that have got one back. */
  readonly upstreams: ReadonlyMap<string, string>
}

export async function applyRestore(updates: readonly Update[], repo: Repo): Promise<Restored> {
  const stash = oidIn(updates.find(({ ref }) => ref === STASH)?.new)
  const id = await write(
    updates,
    stash && updates.length === 1 ? await stashMessage(stash, repo) : 'refguard restore',
    repo,
  )
  if (stash && repo.store && !isListedStash(stash, repo))
    throw new RefguardError(
      'damagedRefStore',
      `${STASH} is at ${abbreviate(stash)}, but "git stash list" does not show it; run "refguard repair"`,
    )
  const upstreams = new Map<string, string>()
  for (const update of updates.filter(({ old }) => old === null)) {
    const upstream = await restoreUpstream(update, repo).catch((error: unknown) =>
      repo.warn(`the upstream of ${update.ref} could not be set: ${messageOf(error)}`),
    )
    if (upstream) upstreams.set(update.ref, upstream)
  }
  return { id, upstreams }
}

async function write(updates: readonly Update[], message: string, repo: Repo): Promise<string | undefined> {
  try {
    return await writeRefs(repo, updates, { how: 'restore', message })
  } catch (cause) {
    const moved = updates.find(({ ref, old }) => valueOf(repo.reader.read(ref)) !== old)
    if (!moved) throw cause
    const { ref, old: expected } = moved
    const message =
      updates.length > 1
        ? `nothing was restored, because someone else has just changed ${ref}`
        : `${ref} was not restored, because someone else has just changed it`
    throw new RefguardError('changed', message, { ref, expected, actual: valueOf(repo.reader.read(ref)), cause })
  }
}

/** A newer ref may have taken the name of one that is to come back. */
export function checkReturningNames(changes: readonly Update[], repo: Repo, commands: RemedyCommands): void {
  const index = new NameIndex(repo.reader)
  const returning = changes.filter(({ old }) => old === null)
  const blocked = blockedCreations(returning, index)
  if (blocked.length) {
    const pairs = blocked.slice(0, 20).map(({ ref, other }) => `${other} is in the way of ${ref}`)
    const remove = commands.git('update-ref', '-d', blocked[0]!.other)
    throw badInput(
      `nothing was restored: ${pairs.join('; ')}. Copy its commit to another name if you need it, and delete it: ${remove}`,
    )
  }
  for (const { ref } of returning)
    for (const { id, message } of creationHazards(ref, index, index))
      if (id === 'refCaseCollision') repo.warn(`${ref}: ${message}`)
}
