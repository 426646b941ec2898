// Writes a restore to a mirror's remote.
import { RefguardError, badInput, messageOf } from '../errors.js'
import { blockedCreations } from '../judge/names/hazards.js'
import { NameIndex } from '../judge/names/name-index.js'
import { takesNoPush } from '../recover/restore-many.js'
import { firstOf } from '../refs/iterator.js'
import { readableRefs, resolveOid } from '../refs/reader.js'
import { type Update, oidsIn, targetIn } from '../refs/update.js'
import type { Advertisement } from '../remote/advertisement.js'
import { readMirrorState } from '../repo/mirror-state.js'
import type { Repo } from '../repo/repo.js'
import { listed } from '../text/quantities.js'
import { Upstream } from './upstream.js'
import { lockMirror, writeMirrorRefs } from './write.js'

export interface RemoteRestore {
  /** Without a password. */
  readonly remote: string
  /** Of the mirror's own record of it. */
  readonly id: string | undefined
  readonly notes: readonly string[]
}

/** Each change's `old` is the mirror's value, and so the remote's at the last sync. Nothing newer is overwritten. */
export async function restoreOnRemote(
  changes: readonly Update[],
  repo: Repo,
  { dryRun, token }: { dryRun?: boolean | undefined; token: string | undefined },
): Promise<RemoteRestore> {
  const upstream = await Upstream.of(repo, token)
  const remote = upstream.shownUrl
  const unfit = changes.find(({ ref, old, new: value }) => takesNoPush(ref) || targetIn(old) || targetIn(value))
  if (unfit)
    throw badInput(`${unfit.ref} is ${takesNoPush(unfit.ref) ? "the host's own" : 'symbolic'}, and cannot be pushed`)
  using _lock = dryRun ? undefined : await lockMirror(repo)
  const differing = (refs: Advertisement, some: readonly Update[], side: 'old' | 'new'): Update[] =>
    some.filter((change) => (resolveOid(refs, change.ref) ?? null) !== change[side])
  const namesOf = (some: readonly Update[]): string => listed(some.map(({ ref }) => ref))

  const before = await upstream.list()
  const needed = differing(before, changes, 'new')
  const moved = differing(before, needed, 'old')
  if (moved.length)
    throw new RefguardError(
      'changed',
      `nothing was restored, because ${remote} and the mirror differ in ${namesOf(moved)}. Run "refguard mirror sync", and look at what is new`,
    )
  const [blocked] = blockedCreations(needed, new NameIndex(before))
  if (blocked)
    throw badInput(
      `nothing was restored: ${blocked.other} is in the way of ${blocked.ref}. Rename it on ${remote} first, or restore the other refs one by one`,
    )
  if (dryRun) return { remote, id: undefined, notes: [] }

  const notes = needed.length ? await pushLfs(needed, upstream, repo) : []
  const outcome = needed.length ? await upstream.push(needed).catch(messageOf) : true
  // The refs say what happened, whatever the words of a failure: its answer may merely have been lost.
  const missing = needed.length ? differing(await upstream.list(), needed, 'new') : []
  const reason = typeof outcome === 'string' ? outcome : 'the remote took the push, and now shows other values'
  const made = changes.filter((change) => change.old !== change.new && !missing.includes(change))
  const id = await writeMirrorRefs(made, 'restore', upstream, repo)
  if (missing.length)
    throw new RefguardError(
      'gitFailed',
      `${missing.length === needed.length ? 'nothing was restored' : `these were not restored: ${namesOf(missing)}`}: ${reason}`,
    )
  return { remote, id, notes: outcome === false ? [...notes, 'It could not be made in one atomic push.'] : notes }
}

const STAND_IN = 'refs/refguard/lfs'

/** Before the refs, so that no commit is there without its files. Their lack does not keep the commits away. */
async function pushLfs(changes: readonly Update[], upstream: Upstream, { state, reader }: Repo): Promise<string[]> {
  const tips = [...new Set(oidsIn(changes.map((change) => change.new)))]
  if (!readMirrorState(state)?.lfs || !tips.length) return []
  // git-lfs fails in a repository that has no ref at all, as after a wipe.
  const isEmpty = !firstOf(readableRefs(reader))
  if (isEmpty) await upstream.local.run(['update-ref', STAND_IN, tips[0]!])
  const reason = await upstream.lfs('push', tips)
  if (isEmpty) await upstream.local.run(['update-ref', '-d', STAND_IN])
  return reason
    ? [
        `Its files in Git LFS were not restored: ${reason}. To try again, run "git lfs push --all ${upstream.address.name}" in the mirror.`,
      ]
    : []
}
