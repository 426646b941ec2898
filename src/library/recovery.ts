// The functions that find and bring back lost work.
import { badInput } from '../errors.js'
import { RemedyCommands } from '../findings/commands.js'
import { orUnlinked } from '../gitdir/discover.js'
import { tellHost } from '../guard/hosts/host.js'
import { type LostEntry, listLostWork } from '../recover/lost/lost.js'
import { applyPlan, planUndo } from '../recover/restore-many.js'
import { SYSTEM, anywhere, openAt, repositoryAt } from './open.js'

export interface UndonePush {
  /** What was changed, or with `dryRun` would be. */
  readonly changes: readonly { readonly ref: string; readonly old: string | null; readonly new: string | null }[]
  /** The push's other refs, and why each stays as it is. */
  readonly left: readonly { readonly ref: string; readonly reason: string }[]
  /** Give it to `undoPush` to undo this in its turn. Absent if nothing was changed. */
  readonly id?: string | undefined
}

/** What `refguard restore --push` does. `id` is a record's `transaction` in the journal, or `last`. */
export async function undoPush(path: string, id: string, options: { dryRun?: boolean } = {}): Promise<UndonePush> {
  using repo = await openAt(path)
  const { changes, left } = await planUndo(id, repo)
  const made = await applyPlan(
    { changes },
    repo,
    new RemedyCommands({ ...repo.repository, ...anywhere() }),
    options.dryRun,
  )
  for (const line of made ? await tellHost(changes, repo) : []) repo.warn(line)
  return { changes, left, id: made?.id }
}

export interface LostOptions {
  readonly since?: Date
  /** Text in a commit's message or in the ref's name. Case is ignored. */
  readonly grep?: string
  /** A file or folder, from the top of the working tree. */
  readonly path?: string
}

/** What `refguard lost --all` lists, newest first. Changes nothing. */
export async function listLost(path: string, options: LostOptions = {}): Promise<LostEntry[]> {
  const { since, grep } = options
  if (since !== undefined && !Number.isFinite(since?.getTime?.()))
    throw badInput(`since must be a valid Date, not ${String(since)}`)
  const filter = { since: since?.getTime(), grep, path: options.path?.replace(/\/+$/, '') }
  return await listLostWork(
    orUnlinked(() => repositoryAt(path)),
    filter,
    { system: SYSTEM, place: anywhere() },
  )
}
