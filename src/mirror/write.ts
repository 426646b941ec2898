// Moving a mirror's refs, by one process at a time.
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { RefguardError } from '../errors.js'
import type { Update } from '../refs/update.js'
import { SYNC } from '../repo/journal/record.js'
import type { Repo } from '../repo/repo.js'
import { writeRefs } from '../repo/write-refs.js'
import { lstat, nativePath } from '../system/files.js'
import { acquire } from '../system/mutex.js'
import type { Upstream } from './upstream.js'

/** For another sync, which may be fetching a large repository. */
const PATIENCE = 3_600_000
/** A git that has outlived its sync changes its locks more often than this. */
const QUIET = 1000

export function lockMirror({ state }: Repo): Promise<Disposable> {
  state.sharing.makeFolder(path.dirname(state.pathOf('mirrorLock')))
  return acquire(state.pathOf('mirrorLock'), state.sharing, PATIENCE)
}

/** Nothing moves unless what it drops is kept and journalled. */
export function writeMirrorRefs(
  updates: readonly Update[],
  how: string,
  upstream: Upstream,
  repo: Repo,
): Promise<string | undefined> {
  const strict = repo.with({
    warn(message) {
      throw new RefguardError('fileSystem', `no ref was moved: ${message}`)
    },
  })
  const options = { how, message: `refguard ${how}`, git: upstream.local, needsJournal: true, deletesFirst: true }
  return writeRefs(strict, updates, options)
}

/** Removes the lock files of the git that was moving refs when a sync was killed. */
export async function clearAfterKill({ repository, journal }: Repo): Promise<void> {
  const refs = journal.pending
    .all()
    .flatMap(({ origin, changes }) => (origin.how === SYNC ? changes.map(({ ref }) => ref) : []))
  const names = [
    ...[...refs, 'HEAD', 'packed-refs', 'reftable/tables.list'].map((name) => `${name}.lock`),
    'packed-refs.new',
  ]
  const present = (): string[] => names.map((name) => path.join(repository.commonDir, name)).filter(lstat)
  for (let before: string[] = [], now = present(); now.length; before = now, now = present()) {
    if (before.join() === now.join()) return now.forEach((file) => fs.rmSync(nativePath(file), { force: true }))
    await sleep(QUIET)
  }
}
