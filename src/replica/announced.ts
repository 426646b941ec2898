// Which of the transactions that git announces on a member are writes to vote on.
import { RefguardError } from '../errors.js'
import { type Caller, isBranchMove } from '../git/caller.js'
import { type Announcement, parseAnnouncement, updatesAnnounced } from '../judge/announced.js'
import type { Update } from '../refs/update.js'
import { COMMAND } from '../repo/journal/attribution.js'
import type { Repo } from '../repo/repo.js'
import { showName } from '../text/printable.js'
import { isReplicated } from './checksum.js'

export type Announced =
  /** The packed half of a deletion, which git announces again as a whole. */
  | { readonly kind: 'nested' }
  /** `isPackedOnly`: git goes on to the loose refs in further transactions, and until then holds packed-refs.lock. */
  | { readonly kind: 'write'; readonly updates: Update[]; readonly isPackedOnly: boolean }

/** These may delete some refs and write others in one transaction. Other commands are voted on at their first call. */
const mayMix = (caller: Caller | undefined): boolean =>
  !caller || ['receive-pack', 'fetch'].includes(caller.command) || usesStdin(caller)

const usesStdin = ({ command, args }: Caller): boolean => command === 'update-ref' && args.includes('--stdin')

/** Git announces the packed half of a deletion with zeros for both values. */
const isAllZeros = (announced: Announcement): boolean =>
  announced.size > 0 && [...announced.values()].every((update) => !update.old && !update.new)

export const readAnnouncement = (input: Buffer, { repository }: Repo): Announcement =>
  parseAnnouncement(input, repository.hash, isReplicated)

/** For the `committed` state: whether the transaction around this one still holds its locks. */
export function isInnerCommit(announced: Announcement, { store }: Repo): boolean {
  return isAllZeros(announced) && [...announced.keys()].every((name) => store?.files?.isLocked(name))
}

/** For the `prepared` state. Throws for what cannot be voted on safely. `followsNested`: this process's last call was `nested`. */
export async function classify(
  announced: Announcement,
  repo: Repo,
  caller: Caller | undefined,
  followsNested: boolean,
): Promise<Announced> {
  const { store, env } = repo
  const files = store?.files
  const updates = await updatesAnnounced(announced, repo, caller)
  const names = [...announced.keys()]
  const isPackedHalf = files !== undefined && isAllZeros(announced)
  const areLocked = isPackedHalf && names.every((name) => files.isLocked(name))
  if (updates.length) refuseRename(caller)
  if (areLocked && !followsNested && mayMix(caller) && names.some((name) => files.isPacked(name)))
    return { kind: 'nested' }

  // refguard's own "restore" verifies nothing.
  const mayVerify = (!caller || usesStdin(caller)) && env[COMMAND] !== 'restore'
  const doubtful = mayVerify && updates.find((update) => announced.get(update.ref)!.old && !update.new)
  if (doubtful)
    throw new RefguardError(
      'badInput',
      `git does not tell whether ${showName(doubtful.ref)} is being deleted or only verified. To delete it, use "git update-ref -d", or a "delete" line without an old value. To verify it, use an "update" line with its value as both the new and the old one`,
    )
  return { kind: 'write', updates, isPackedOnly: isPackedHalf && !areLocked }
}

/** Git announces only the deletion, and not the new name. */
function refuseRename(caller: Caller | undefined): void {
  const isRename = isBranchMove(caller) || (caller?.command === 'remote' && caller.args[0] === 'rename')
  if (isRename)
    throw new RefguardError(
      'badInput',
      'a rename cannot be voted on, because git announces only half of it. Use "git branch NEW OLD", and then "git branch -D OLD"',
    )
}
