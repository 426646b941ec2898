import { RefguardError, aboutRef, badInput } from '../errors.js'
import type { RemedyCommands } from '../findings/commands.js'
import { objectTypes } from '../git/objects.js'
import { conflictingRef, creationHazards } from '../judge/names/hazards.js'
import { NameIndex } from '../judge/names/name-index.js'
import { expansionsOf, nameProblem, namespaceFolder } from '../refs/name.js'
import { resolve } from '../refs/reader.js'
import { type RefValue, type Update, oidIn, valueOf } from '../refs/update.js'
import { readPruned } from '../repo/journal/expiry.js'
import { readRecords } from '../repo/journal/read.js'
import type { JournalRecord } from '../repo/journal/record.js'
import type { Repo } from '../repo/repo.js'
import { writeRefs } from '../repo/write-refs.js'
import { shellCommand, showName } from '../text/escape.js'
import { parseTime } from '../text/time.js'
import { type Timeline, timelinesOf, unsureOf, valueAt, valueBefore } from './timeline.js'

/** The stored name that `typed` means, among those that `isKnown`, and within `GIT_NAMESPACE`. A full name means itself. */
export function fullName(typed: string, env: NodeJS.ProcessEnv, isKnown: (name: string) => boolean): string {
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
      `neither the repository nor the journal has a ref called "${typed}"${namespace && ` in ${namespace}`}`,
    )
  if (other) throw badInput(`"${typed}" could be ${name} or ${other}; give the full name`)
  return name
}

/** The records of the refs in `GIT_NAMESPACE`. Without that, all. */
export function inNamespace(records: readonly JournalRecord[], env: NodeJS.ProcessEnv): JournalRecord[] {
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  return records.filter(({ ref }) => ref.startsWith(namespace))
}

/** The change that puts a ref back where it was before its last change, or at `to`: an object id or a time. */
export async function planRestore(
  typed: string,
  to: string | undefined,
  repo: Repo,
): Promise<Update & { new: string; source?: string }> {
  const { reader, store, repository } = repo
  const { records } = readRecords(repository, reader)
  const pastOf = (name: string): Timeline[] => timelinesOf(name, valueOf(reader.read(name)), records, store)
  const head = reader.read('HEAD')
  if (head?.kind === 'broken') throw badInput('HEAD cannot be read; "refguard verify" says why')
  const named = fullName(typed, repo.env, (name) => reader.read(name) !== undefined || pastOf(name).length > 0)
  // Changes made through a symref are its target's, but the symref may have had changes of its own.
  const ref = pastOf(named).some(({ source }) => source === 'the journal') ? named : resolve(reader, named).name
  const stored = reader.read(ref)
  if (stored?.kind === 'broken') throw badInput(`${ref} is damaged; "refguard verify" says how to clear it`)

  const current = valueOf(stored)
  try {
    const { value, source } = await valueToRestore(ref, current, to, pastOf(ref), repo)
    const oid = oidIn(value)
    if (oid && (await objectTypes(repo.git, [oid]))(oid) === 'missing')
      throw badInput(`${ref} was at ${oid}, but that object is gone`)
    return { ref, old: current, new: value, source }
  } catch (error) {
    throw aboutRef(ref, error)
  }
}

async function valueToRestore(
  ref: string,
  current: RefValue,
  to: string | undefined,
  timelines: readonly Timeline[],
  repo: Repo,
): Promise<{ value: string; source?: string }> {
  if (to !== undefined && /^[0-9a-f]{4,64}$/i.test(to)) {
    // Not `rev-parse <id>`, which would prefer a ref of that name.
    const [value, other] = (await repo.git.run(['rev-parse', `--disambiguate=${to}`])).stdout.toString().split('\n')
    if (other) throw badInput(`${to} is the start of several object ids`)
    if (value) return { value }
    if (parseTime(to) === undefined) throw badInput(`there is no object ${to}`)
  }
  const time = to === undefined ? undefined : parseTime(to)
  if (to !== undefined && time === undefined) {
    throw badInput(`"${to}" is neither an object id nor a time such as "2 hours ago" or "2026-01-31 14:00"`)
  }
  const [best] = timelines
  if (!best)
    throw badInput(`neither the journal nor a reflog has an earlier value of ${ref}; give an object id with --to`)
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
      ? `${ref} has no earlier value in ${source}`
      : `according to ${source}, ${ref} did not exist at that time`,
  )
}

/** Returns the transaction's id, if it was journalled. */
export async function applyRestore(updates: readonly Update[], repo: Repo): Promise<string | undefined> {
  try {
    return await writeRefs(repo, updates, { how: 'restore', message: 'refguard restore' })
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
  const blocked = returning.flatMap(({ ref }) => {
    const other = conflictingRef(ref, index)
    return other === undefined ? [] : { ref, other }
  })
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
