// Git calls reference-transaction three times for each loose ref that it packs. After a large push, packing with the hooks
// off spares the pusher, or the next gc, all of those calls.
import path from 'node:path'
import { codeOf } from '../../errors.js'
import { housekeepingGit } from '../../git/access.js'
import { Hook } from '../../git/hook.js'
import type { Update } from '../../refs/update.js'
import { isAbandoned } from '../../repo/journal/pending.js'
import type { Repo } from '../../repo/repo.js'
import { lstat, stat } from '../../system/files.js'
import { acquire } from '../../system/mutex.js'

const MANY_REFS = 100
/** Rewriting so much of packed-refs takes about half as long as the calls for one ref. */
const BYTES_PER_REF = 1 << 18
const PATIENCE = 120_000

/** For post-receive, once the push's own file is gone. Whatever goes wrong, git packs the refs later. */
export async function packAfterPush(updates: readonly Update[], repo: Repo): Promise<void> {
  const { repository, config, git, store, state, journal } = repo
  const written = updates.filter((update) => update.new).length
  if (written < MANY_REFS || !store?.files) return
  if ((stat(path.join(repository.commonDir, 'packed-refs'))?.size ?? 0) > written * BYTES_PER_REF) return
  try {
    if (isMaintenanceOff(repo) || !(await Hook.find('reference-transaction', repository, git, config))) return
    using _lock = await acquire(state.pathOf('packingLock'), state.sharing, 0)
    // Git gives up on a lock after a moment. A push that is not seen here is sure to see this lock, and waits.
    if (!journal.pending.all().every(isAbandoned)) return
    await (
      await housekeepingGit(git, repository, config)
    )
      .withConfig('core.packedRefsTimeout=0')
      .run(['pack-refs', '--all'])
  } catch (error) {
    if (!codeOf(error)) throw error
  }
}

/** For pre-receive, once the push's own file is written. */
export async function waitForPacking({ state }: Repo): Promise<void> {
  const file = state.pathOf('packingLock')
  if (lstat(file)) (await acquire(file, state.sharing, PATIENCE).catch(() => undefined))?.[Symbol.dispose]()
}

function isMaintenanceOff({ config, repository }: Repo): boolean {
  const switches = ['receive.autogc', 'maintenance.auto', 'maintenance.pack-refs.enabled']
  return (
    switches.some((key) => config.boolean(key) === false) ||
    ['gc.auto', 'maintenance.pack-refs.auto'].some((key) => config.integer(key) === 0) ||
    (config.get('gc.packRefs') === 'notbare' ? repository.bare : config.boolean('gc.packRefs') === false)
  )
}
