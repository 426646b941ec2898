// The hooks that talk to other machines. They have a bundle of their own, which an everyday push does not load.
import { causeOf } from '../src/errors.js'
import { isPush } from '../src/git/caller.js'
import { type HookCall, openCall, readHandOver, readInput, refuse, say, warn } from '../src/guard/hooks/call.js'
import { isExemptCaller } from '../src/guard/hooks/reference-transaction.js'
import { parseUpdates } from '../src/judge/hook-input.js'
import { InDoubt } from '../src/replica/decide.js'
import { Member } from '../src/replica/member.js'
import { serve } from '../src/replica/serve.js'
import { catchUpForPush, finishVote, vote } from '../src/replica/vote.js'
import { COMMAND } from '../src/repo/journal/record.js'
import { printable } from '../src/text/escape.js'
import { requireSupportedNode } from '../src/version.js'

export { prePush } from '../src/guard/hooks/pre-push.js'

/** Before git 2.51, a push without --atomic is a vote for each ref. */
const MANY_VOTES = 3

/**
 * For a member of a replica group, after every other hook has had its say. `step` is a state of reference-transaction,
 * or `peer` to answer another member. Returns the exit status.
 */
export async function runReplica(args: readonly string[], cwd: string, env: NodeJS.ProcessEnv): Promise<number> {
  const [step] = args
  try {
    const { start, answers } = readHandOver(args)
    const input = step === 'peer' ? start : await readInput(start)
    requireSupportedNode()
    const call = await openCall(cwd, env, { input, answers, isTransaction: step !== 'peer' })
    const { caller } = call
    const member = Member.of(call.repo)
    if (!member) throw new Error('this repository is in no replica group')
    if (step === 'peer') await serve(member)
    // Packing is no write, and a repair mends only this copy.
    else if (isExemptCaller(call) || (!isPush(caller) && env[COMMAND]?.startsWith('repair'))) return 0
    else if (step !== 'prepared') await finishVote(member, input, caller)
    else if ((await vote(member, input, caller)) === MANY_VOTES && isPush(caller))
      say(
        'refguard: each ref of this push needs a vote of its own here. "git push --atomic" needs one in all, and is much faster.\n',
      )
    return 0
  } catch (error) {
    if (step === 'committed') warn(`the other members may not have this write yet: ${causeOf(error)}`)
    else if (error instanceof InDoubt)
      refuse(
        `refguard: it is not known whether the replica group has taken this write: ${printable(error.message)}. If it has, the write will appear at the next one, or with "refguard replica sync".\n`,
        env,
      )
    else
      refuse(
        `refguard: ${step === 'peer' ? '' : 'the replica group did not take this write: '}${printable(causeOf(error))}\n`,
        env,
      )
    return step === 'committed' ? 0 : 1
  }
}

/** For pre-receive. Returns whether the push may go on. */
export async function beforePush({ repo, input }: HookCall): Promise<boolean> {
  try {
    await catchUpForPush(Member.of(repo)!, parseUpdates(input, repo.repository.hash))
    return true
  } catch (error) {
    refuse(`refguard: push refused, nothing was changed: ${printable(causeOf(error))}\n`, repo.env)
    return false
  }
}
