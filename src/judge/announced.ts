// What the lines given to the reference-transaction hook really do. Git announces packing as creation and pruning as
// deletion, and often gives zeros for an old value that exists, so the answer comes from the store.
import { RefguardError } from '../errors.js'
import type { Hash } from '../gitdir/repository.js'
import type { Change } from '../refs/change.js'
import { REMOTES, isPerWorktree } from '../refs/name.js'
import type { Ref } from '../refs/ref.js'
import { resolveOid } from '../refs/resolve.js'
import type { RefReader, RefStore } from '../refs/store.js'
import { printable } from '../text/printable.js'
import { splitLines } from './updates.js'

export interface AnnouncedUpdate {
  /** The object id that the ref must have beforehand, if git names one. */
  readonly expected: string | undefined
  /** What the ref is to become; undefined for a deletion, or what looks like one. */
  readonly to: Ref | undefined
}

/** The launcher leaves out the same: the others are a copy of someone else's refs, or one worktree's own state. */
const isGuarded = (name: string): boolean =>
  name.startsWith('refs/') && !name.startsWith(REMOTES) && name !== 'refs/stash' && !isPerWorktree(name)

export function parseAnnouncement(
  input: Buffer,
  { zero, hexLength }: Hash,
  isWanted = isGuarded,
): Map<string, AnnouncedUpdate> {
  const pattern = new RegExp(`^(?:([0-9a-f]{${hexLength}})|[^ ]+) (?:([0-9a-f]{${hexLength}})|ref:([^ ]+)) (.+)$`, 's')
  const announced = new Map<string, AnnouncedUpdate>()
  for (const line of splitLines(input)) {
    const [, old, oid = zero, target, name] = pattern.exec(line) ?? []
    if (!name)
      throw new RefguardError(
        'badInput',
        `a line of the input is not "<old> <new> <ref>": "${printable(line.slice(0, 200))}"`,
      )
    if (!isWanted(name)) continue
    announced.set(name, {
      expected: old === zero ? undefined : old,
      to: target ? { kind: 'symbolic', name, target } : oid === zero ? undefined : { kind: 'direct', name, oid },
    })
  }
  return announced
}

export interface AnnouncedChange extends Change, AnnouncedUpdate {
  readonly from: Ref | undefined
}

/** To be called in the `prepared` state, while git holds its locks. */
export function planAnnounced(
  announced: ReadonlyMap<string, AnnouncedUpdate>,
  reader: RefReader,
  store: RefStore | undefined,
  { zero }: Hash,
): AnnouncedChange[] {
  const changes: AnnouncedChange[] = []
  // A ref that is there but has no value is still not being created.
  const oidOf = (ref: Ref | undefined, follow: Pick<RefReader, 'read'>): string | undefined =>
    ref && (ref.kind === 'direct' ? ref.oid : (ref.kind === 'symbolic' && resolveOid(follow, ref.target)) || zero)
  const afterwards = { read: (name: string) => (announced.has(name) ? announced.get(name)!.to : reader.read(name)) }

  for (const [name, { expected, to }] of announced) {
    if (store?.files?.isPacking(name, { deletes: !to })) continue
    const from = reader.read(name)
    if (isSame(from, to)) continue
    // A write through a symref is announced for the symref too, which itself stays as it is.
    if (from?.kind === 'symbolic' && announced.has(from.target) && isSame(announced.get(from.target)!.to, to)) continue
    changes.push({
      name,
      shownAs: name,
      via: [],
      expected,
      from,
      to,
      before: oidOf(from, reader),
      after: oidOf(to, afterwards),
    })
  }
  return changes
}

function isSame(a: Ref | undefined, b: Ref | undefined): boolean {
  if (a?.kind === 'direct' && b?.kind === 'direct') return a.oid === b.oid
  if (a?.kind === 'symbolic' && b?.kind === 'symbolic') return a.target === b.target
  return a === b
}
