// What keeps a repository from doing a member's part.
import { badInput } from '../errors.js'
import { configuredHooks } from '../git/hook.js'
import { alternatesOf } from '../gitdir/repository.js'
import type { Repo } from '../repo/repo.js'

/** Why its objects are not its own to count on, if they are not. */
export function whyNoVote({ repository }: Repo): string | undefined {
  if (repository.partial) return 'it is a partial clone, so it may lack objects'
  if (alternatesOf(repository.objectDir).length)
    return 'it borrows objects from another repository. Run "git repack -a -d" in it, and then delete objects/info/alternates'
  return undefined
}

/** From git 2.54, every hook runs even after one has refused, and none is told. So the vote would not come last. */
export async function whyNoWrite({ config, git }: Repo): Promise<string | undefined> {
  const hook = (await configuredHooks('reference-transaction', config, git)).find(({ disabledBy }) => !disabledBy)
  return (
    hook &&
    `${hook.key} in its git config is a reference-transaction hook, and git would not tell refguard if that refused a write. Call it from hooks.before-refguard/reference-transaction instead`
  )
}

/** Throws `badInput` if either holds. */
export async function requireFit(repo: Repo): Promise<void> {
  const reason = whyNoVote(repo) ?? (await whyNoWrite(repo))
  if (reason) throw badInput(`this repository cannot take writes for a group: ${reason}`)
}
