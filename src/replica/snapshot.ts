// All of a member's refs at once: for one that joins, has missed too much, or has been written to behind the group's back.
import { RefguardError, badInput } from '../errors.js'
import { type Repository, SHA1, SHA256 } from '../gitdir/repository.js'
import { type Update, oidsIn, targetIn } from '../refs/update.js'
import { attributionNow } from '../repo/journal/record.js'
import type { Repo } from '../repo/repo.js'
import { showName } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { type Listing, checksumAfter, checksumOf, listReplicated } from './checksum.js'
import { flushObjects, flushRefs } from './flush.js'
import type { GroupState, Roster } from './group.js'
import type { Position } from './log.js'
import type { Member } from './member.js'
import { objectsIn, rangeFor } from './objects.js'
import type { Peer } from './peer.js'
import type { Requests } from './protocol.js'
import { fromSupplier, withObjects } from './supply.js'
import { setAsideBroken, waitForLocks, whileApplying, writeDecided } from './write-refs.js'

/** Filling a member takes as long as a clone. */
const PATIENCE = 60_000

export interface Snapshot extends Position, Listing {
  readonly applied: number
}

/** The refs as they are once the log is applied, with the checksum that they should then have. */
export function readSnapshot({ log, repo }: Member): Snapshot {
  const applied = log.applied()
  const listing = listReplicated(repo.reader)
  // Whatever was written during the listing is in the log by now.
  let { generation, checksum } = applied
  for (let next; (next = log.at(generation + 1)); generation++) {
    checksum = checksumAfter(checksum, next)
    setValues(listing.refs, next.updates)
  }
  return { ...listing, generation, checksum, applied: applied.generation }
}

export function setValues(refs: Map<string, string>, updates: readonly Update[]): void {
  for (const { ref, new: value } of updates)
    if (value === null) refs.delete(ref)
    else refs.set(ref, value)
}

type Offer = Requests['snapshot'][1]

/**
 * Gives this member the refs of another that is current and sound. With `isJoining`, nothing is changed unless this
 * one is empty or has them already. Returns what was changed.
 */
export function takeSnapshot(member: Member, state: GroupState, { isJoining = false } = {}): Promise<Update[]> {
  return fromSupplier(member, state, {
    lack: "no other member has the group's refs",
    ask: (peer) => askForSnapshot(peer, state),
    async use(offer, _, { name }) {
      const { repo } = member
      requireSameHash(repo.repository, offer)
      // Two containers may have one name and the same paths, but then the git directories are the same too.
      if (isJoining && offer.objectDir === member.objectDir() && offer.gitDir !== member.gitDir)
        throw badInput(`this repository has the same objects folder as the member ${name}; give it one of its own`)
      if (isJoining) requireEmptyOrSame(repo, offer)
      const changes = await adopt(member, offer, { roster: state, first: name })
      const head = isJoining && targetIn(offer.head)
      if (head) await (await repo.git.withoutHooks(repo.config)).run(['symbolic-ref', 'HEAD', head])
      return changes
    },
  })
}

async function askForSnapshot(peer: Peer, state: GroupState): Promise<Offer> {
  const snapshot = await peer.ask('snapshot', { state })
  if (snapshot.generation < state.generation) throw new RefguardError('badState', 'it is behind')
  if (checksumOf(snapshot.refs) !== (snapshot.generation === state.generation ? state : snapshot).checksum)
    throw new RefguardError('badState', "its refs differ from the group's")
  return snapshot
}

function requireSameHash({ hash }: Repository, offer: Offer): void {
  const [oid] = oidsIn(offer.refs.slice(0, 100).map(([, value]) => value))
  const theirs = offer.hash ?? [SHA1, SHA256].find(({ hexLength }) => hexLength === oid?.length)?.name
  if (theirs && theirs !== hash.name)
    throw badInput(
      `the group uses ${theirs}, and this repository ${hash.name}; join with one from "git init --bare --object-format=${theirs}"`,
    )
}

function requireEmptyOrSame({ reader }: Repo, offer: Offer): void {
  const { refs } = listReplicated(reader)
  const changes = refs.size ? changesBetween(refs, new Map(offer.refs)) : []
  if (!changes.length) return
  const which = `${showName(changes[0]!.ref)}${changes.length > 1 ? ` and ${count(changes.length - 1, 'other ref')}` : ''}`
  throw badInput(
    `this repository differs from the group in ${which}; join with an empty one, and push from this one what the group lacks`,
  )
}

const changesBetween = (own: ReadonlyMap<string, string>, wanted: ReadonlyMap<string, string>): Update[] =>
  [...new Set([...own.keys(), ...wanted.keys()])]
    .map((ref) => ({ ref, old: own.get(ref) ?? null, new: wanted.get(ref) ?? null }))
    .filter((change) => change.old !== change.new)

/** Gives this member these refs, and keeps what that replaces. Returns what was changed. */
export function adopt(
  member: Member,
  snapshot: Position & { readonly refs: Iterable<readonly [string, string]> },
  suppliers: { roster: Roster; first?: string },
): Promise<Update[]> {
  const { repo, log } = member
  const work = async (): Promise<Update[]> => {
    setAsideBroken(member, listReplicated(repo.reader).broken)
    const { refs, damage } = listReplicated(repo.reader)
    if (damage) throw new RefguardError('damagedRefStore', `${damage}; run "refguard replica sync" on ${member.name}`)
    const changes = changesBetween(refs, new Map(snapshot.refs))
    const range = rangeFor(repo, changes)
    await withObjects(member, { ...suppliers, range }, () => objectsIn(repo, range, '--quiet'))
    await flushObjects(repo.repository)
    await waitForLocks(repo, changes)
    await writeDecided(repo, changes, attributionNow(repo.env, 'replica sync'), { deletesFirst: true })
    await flushRefs(
      repo,
      changes.map(({ ref }) => ref),
    )
    const { applied, decisions } = log.backlog()
    log.setApplied(snapshot)
    for (const { id } of decisions.slice(0, Math.max(0, snapshot.generation - applied.generation))) log.discard(id)
    return changes
  }
  return whileApplying(member, work, PATIENCE)
}
