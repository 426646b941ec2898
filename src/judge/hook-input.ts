// What the lines that git gives to a hook really do.
import { RefguardError, badInput } from '../errors.js'
import type { Caller } from '../git/caller.js'
import type { Hash } from '../gitdir/repository.js'
import { BRANCHES } from '../refs/name.js'
import { resolveOid } from '../refs/reader.js'
import { type RefValue, type Update, oidIn, symrefValue, valueOf } from '../refs/update.js'
import type { Repo } from '../repo/repo.js'
import { decode } from '../text/bytes.js'
import { printable } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { conflictingRef } from './names/hazards.js'
import { NameIndex } from './names/name-index.js'

/** A mirror of a large forge's repository is pushed in parts anyway: git would take hours over so many. */
const UPDATE_LIMIT = 500_000
/** In bytes, which with long names is reached first. */
export const INPUT_LIMIT = 128 << 20

/** Reads `<old> <new> <name>` lines. The name is whatever the pusher sent, valid or not. */
export function parseUpdates(input: Buffer, { hexLength, zero, name: hashName }: Hash): Update[] {
  const pattern = new RegExp(`^([0-9a-f]{${hexLength}}) ([0-9a-f]{${hexLength}}) (.*)$`, 's')
  const value = (oid = zero): RefValue => (oid === zero ? null : oid)
  return splitLines(input).map((line, i) => {
    const [, oldOid, newOid, ref] = pattern.exec(line) ?? []
    if (ref !== undefined) return { ref, old: value(oldOid), new: value(newOid) }
    const shown = printable(line.slice(0, 200))
    throw badInput(`line ${i + 1} of the input is not "<old> <new> <ref>" with ${hashName} ids: "${shown}"`)
  })
}

export function splitLines(input: Buffer): string[] {
  const lines = input.length > INPUT_LIMIT ? undefined : decode(input).split('\n', UPDATE_LIMIT + 2)
  if (!lines || lines.length > UPDATE_LIMIT + 1) {
    throw new RefguardError(
      'tooLarge',
      `it has more than ${count(UPDATE_LIMIT, 'update')}, or ${INPUT_LIMIT >> 20} MiB of them; split it into smaller ones`,
    )
  }
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines
}

/** Git's own lines, by their refs. An `old` of null says only that git names no object id that the ref must have. */
export type Announcement = ReadonlyMap<string, Update>

export function parseAnnouncement(
  input: Buffer,
  { zero, hexLength }: Hash,
  isWanted: (name: string) => boolean,
): Announcement {
  const pattern = new RegExp(`^(?:([0-9a-f]{${hexLength}})|[^ ]+) (?:([0-9a-f]{${hexLength}})|ref:([^ ]+)) (.+)$`, 's')
  const announced = new Map<string, Update>()
  for (const line of splitLines(input)) {
    const [, old = zero, oid = zero, target, name] = pattern.exec(line) ?? []
    if (!name) throw badInput(`a line of the input is not "<old> <new> <ref>": "${printable(line.slice(0, 200))}"`)
    if (!isWanted(name)) continue
    announced.set(name, {
      ref: name,
      old: old === zero ? null : old,
      new: target ? symrefValue(target) : oid === zero ? null : oid,
    })
  }
  return announced
}

/** From git 2.51 a batch goes on when some updates are rejected, and the hook is still told of those. In doubt, yes. */
export function mayBeBatch(caller: Caller | undefined): boolean {
  if (caller?.command === 'update-ref') return caller.args.some((arg) => /^(?:--b|-[a-z]*0)/.test(arg))
  return !caller || ['fetch', 'receive-pack'].includes(caller.command)
}

/**
 * What git is about to do, but for what `isSettled`. Git announces packing as creation and pruning as deletion, and often
 * gives zeros for an old value that exists, so the answer comes from the store. To be called while git holds its locks.
 */
export async function updatesAnnounced(
  announced: Announcement,
  repo: Repo,
  caller: Caller | undefined,
  isSettled: (update: Update) => boolean = () => false,
): Promise<Update[]> {
  const { reader, store } = repo
  const updates = [...announced.values()].flatMap((update) => {
    const { ref, new: value } = update
    if (isSettled(update) || (mayOnlyPack(update, caller) && store?.files?.isPacking(ref, { deletes: !value })))
      return []
    const stored = reader.read(ref)
    if (stored?.kind !== 'broken' && valueOf(stored) === value) return []
    // A write through a symref is announced for the symref too, which itself stays as it is.
    if (stored?.kind === 'symbolic' && announced.get(stored.target)?.new === value) return []
    return { ref, old: valueOf(stored), new: value }
  })
  return caller && mayBeBatch(caller) ? withoutRejected(updates, announced, repo) : updates
}

/** These never pack, and have no `verify`, which is announced as pruning is. */
const ONLY_WRITING = ['branch', 'tag', 'receive-pack', 'fetch', 'push', 'remote', 'notes', 'replace']

/** A lock file can be removed by anyone, so it is not the only witness. Pruning always names the value that it expects. */
function mayOnlyPack(update: Update, caller: Caller | undefined): boolean {
  return update.new !== null || (update.old !== null && !ONLY_WRITING.includes(caller?.command ?? ''))
}

/** Leaves out the updates that git has provably rejected. */
async function withoutRejected(
  updates: readonly Update[],
  announced: Announcement,
  { reader, store, history }: Repo,
): Promise<Update[]> {
  const names = new NameIndex(reader)
  const possible = updates.filter(({ ref, old }) => {
    const expected = announced.get(ref)!.old
    if (expected && expected !== (oidIn(old) ?? resolveOid(reader, ref))) return false
    return old !== null || reader.read(ref) || !conflictingRef(ref, names)
  })
  const files = store?.files
  if (files) return possible.filter(({ ref, new: value }) => !oidIn(value) || files.lockHolds(ref, value!))

  const typeOf = await history.types(possible.flatMap((update) => oidIn(update.new) ?? []))
  return possible.filter(({ ref, new: value }) => {
    const type = oidIn(value) ? typeOf(value!) : 'commit'
    return type === 'commit' || (type !== 'missing' && !ref.startsWith(BRANCHES))
  })
}
