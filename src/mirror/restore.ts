// Writes a restore to a mirror's remote.
import { RefguardError, badInput, messageOf } from '../errors.js'
import { isHostsOwn } from '../refs/name.js'
import { resolveOid } from '../refs/reader.js'
import { type Update, oidsIn, targetIn } from '../refs/update.js'
import type { Advertisement } from '../remote/advertisement.js'
import { readMirrorState } from '../repo/mirror-state.js'
import type { Repo } from '../repo/repo.js'
import { listed } from '../text/quantities.js'
import { hasLfsProgram } from './lfs.js'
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
  const unfit = changes.find(({ ref, old, new: value }) => isHostsOwn(ref) || targetIn(old) || targetIn(value))
  if (unfit)
    throw badInput(`${unfit.ref} is ${isHostsOwn(unfit.ref) ? "the host's own" : 'symbolic'}, and cannot be pushed`)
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
  if (dryRun) return { remote, id: undefined, notes: [] }

  const notes = needed.length ? await pushLfs(needed, upstream, repo) : []
  const outcome = needed.length ? await upstream.push(needed).catch(messageOf) : true
  // The refs say what happened, whatever the words of a failure: its answer may merely have been lost.
  const missing = typeof outcome === 'string' ? differing(await upstream.list(), needed, 'new') : []
  const made = changes.filter((change) => change.old !== change.new && !missing.includes(change))
  const id = await writeMirrorRefs(made, 'restore', upstream, repo)
  if (missing.length)
    throw new RefguardError(
      'gitFailed',
      `${missing.length === needed.length ? 'nothing was restored' : `these were not restored: ${namesOf(missing)}`}: ${outcome}`,
    )
  return { remote, id, notes: outcome === false ? [...notes, 'It could not be made in one atomic push.'] : notes }
}

/** Before the refs, so that no commit is there without its files. Their lack does not keep the commits away. */
async function pushLfs(changes: readonly Update[], upstream: Upstream, { state }: Repo): Promise<string[]> {
  const tips = [...new Set(oidsIn(changes.map((change) => change.new)))]
  if (!readMirrorState(state)?.lfs || !tips.length) return []
  const reason = (await hasLfsProgram(upstream.local))
    ? await upstream.lfs('push', tips).then(() => undefined, messageOf)
    : 'git-lfs is not installed'
  return reason ? [`Its files in Git LFS were not restored: ${reason}.`] : []
}
