// What the hooks do in a member of a replica group. The launcher runs this after every other hook has had its say.
import fs from 'node:fs'
import path from 'node:path'
import { causeOf, codeOf } from '../src/errors.js'
import { isPush } from '../src/git/caller.js'
import { namesIn } from '../src/git/object-files.js'
import { parseUpdates } from '../src/judge/updates.js'
import { nameProblem } from '../src/refs/name.js'
import { classify, isInnerCommit, readAnnouncement } from '../src/replica/announced.js'
import { differenceOf } from '../src/replica/checksum.js'
import { LOST, decide, spread } from '../src/replica/decide.js'
import { gather } from '../src/replica/gather.js'
import type { GroupState } from '../src/replica/group.js'
import { locksInTheWay } from '../src/replica/locks.js'
import { newId, outcomeOf, readStored, writeStored } from '../src/replica/log.js'
import { Member } from '../src/replica/member.js'
import { withPeers } from '../src/replica/peer.js'
import { serve } from '../src/replica/serve.js'
import { LOCK_PATIENCE } from '../src/replica/write-refs.js'
import { COMMAND, WRITER, attributionNow } from '../src/repo/journal/attribution.js'
import { type StoredPending, isAbandoned } from '../src/repo/journal/pending.js'
import type { Attribution } from '../src/repo/journal/record.js'
import { isRunning } from '../src/system/process.js'
import { printable } from '../src/text/printable.js'
import { ANSWERS, readAnswers } from './answers.js'
import { type HookContext, openContext, pushAttribution, warn } from './context.js'
import { refuse } from './decision.js'
import { isExemptCaller } from './exempt-callers.js'
import { readInput } from './input.js'

/** Before git 2.51, a push without --atomic is a vote for each ref. */
const MANY_VOTES = 3

/** What one git process's calls of the hook leave for each other. */
interface CallNote {
  readonly last?: 'nested' | 'packedOnly' | undefined
  /** A decision that is still to be spread. */
  readonly state?: GroupState | undefined
  readonly votes?: number
  /** Why no write can pass, so that the next of this push does not wait to find out again. */
  readonly refusal?: string
}

/** `step` is a state of reference-transaction, or `peer` to answer another member. Returns the exit status. */
export async function runReplica(
  [step, more]: readonly string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
): Promise<number> {
  try {
    const context = await openContext(
      cwd,
      env,
      step === 'peer' ? Buffer.alloc(0) : await readInput(),
      more === ANSWERS ? readAnswers() : {},
      undefined,
    )
    const member = Member.of(context)
    if (!member) throw new Error('this repository is in no replica group')
    if (step === 'peer') await serve(member)
    else if (!isLeftAlone(context)) await (step === 'prepared' ? vote(member, context) : finish(member, context))
    return 0
  } catch (error) {
    if (step === 'committed') warn(`the other members may not have this write yet: ${causeOf(error)}`)
    else
      refuse(
        `refguard: ${step === 'peer' ? '' : 'the replica group did not take this write: '}${printable(causeOf(error))}\n`,
        env,
      )
    return step === 'committed' ? 0 : 1
  }
}

/** For pre-receive, so that a push is judged by the group's refs. Returns whether it may go on. */
export async function beforePush(context: HookContext): Promise<boolean> {
  try {
    const member = Member.of(context)!
    const state = await member.readState()
    const refs = parseUpdates(context.input, context.repository.hash)
      .map(({ name }) => name)
      .filter((name) => !nameProblem(name))
    const isTidy =
      !context.journal.pending.all().some(isAbandoned) &&
      !locksInTheWay(
        context,
        refs.map((ref) => ({ ref })),
      ).length
    if (isTidy && member.log.applied().generation >= state.generation) return true
    // If it fails, the vote tells whether this push depends on what is missing.
    await withPeers([member.self()], (peers) =>
      gather(member, peers, (self) => self.ask('apply', { state, refs }), {
        needed: 0,
        deadline: 0,
        grace: LOCK_PATIENCE,
      }),
    )
    return true
  } catch (error) {
    refuse(`refguard: push refused, nothing was changed: ${printable(causeOf(error))}\n`, context.env)
    return false
  }
}

/** Packing is no write, and a repair mends only this copy. */
function isLeftAlone(context: HookContext): boolean {
  return isExemptCaller(context) || (!isPush(context.caller) && context.env[COMMAND]?.startsWith('repair') === true)
}

const processKey = ({ caller }: HookContext): string => caller?.process.key ?? `${process.ppid}_`

function noteFileOf({ folder }: Member, context: HookContext): string {
  return path.join(folder, 'calls', processKey(context))
}

async function vote(member: Member, context: HookContext): Promise<void> {
  const { caller } = context
  const file = noteFileOf(member, context)
  const note = readStored<CallNote>(file) ?? {}
  const leave = (more: CallNote): void =>
    writeStored(file, { ...note, last: undefined, ...more }, member.sharing, { sync: false })
  const announced = await classify(readAnnouncement(context.input, context), context, caller, note.last === 'nested')
  if (announced.kind === 'nested') return leave({ last: 'nested' })

  const last = announced.isPackedOnly ? 'packedOnly' : undefined
  const key = processKey(context)
  // Git may announce one deletion twice.
  const decided = outcomeOf(
    member.log.backlog().decisions.filter((one) => one.member === member.name && one.process === key),
  )
  const updates = announced.updates.filter((update) => decided.get(update.ref) !== update.new)
  if (!updates.length) return leave({ last })
  if (note.refusal) throw new Error(note.refusal)
  try {
    const state = await decide(member, {
      id: newId(),
      member: member.name,
      process: key,
      origin: originOf(context),
      updates,
      difference: differenceOf(updates),
    })
    const votes = (note.votes ?? 0) + 1
    leave({ last, state, votes })
    if (votes === MANY_VOTES && isPush(caller))
      process.stderr.write(
        'refguard: each ref of this push needs a vote of its own here. "git push --atomic" needs one in all, and is much faster.\n',
      )
  } catch (error) {
    leave(codeOf(error) === LOST || !isPush(caller) ? {} : { refusal: causeOf(error) })
    throw error
  }
}

/** The same as in this member's journal, so that all members have the write under one id. */
function originOf(context: HookContext): Attribution {
  const { journal, caller, env } = context
  const isOwn = ({ process }: StoredPending): boolean =>
    process !== undefined &&
    (process.key === caller?.process.key || (!isPush(caller) && String(process.pid) === env[WRITER]))
  const judged = journal.pending.all().find(isOwn)?.origin
  return (
    judged ?? (isPush(caller) ? pushAttribution(context) : attributionNow(env, `git ${caller?.command ?? ''}`.trim()))
  )
}

async function finish(member: Member, context: HookContext): Promise<void> {
  const file = noteFileOf(member, context)
  const note = readStored<CallNote>(file)
  // Git still holds its locks, and will call again.
  if (!note?.state || note.last === 'packedOnly' || isInnerCommit(readAnnouncement(context.input, context), context))
    return
  writeStored(file, { ...note, state: undefined }, member.sharing, { sync: false })
  for (const reason of await spread(member, note.state, member.log.at(note.state.generation)))
    warn(`a member does not have this write yet: ${reason}`)
  for (const name of namesIn(path.dirname(file)))
    if (parseInt(name) && !isRunning(parseInt(name))) fs.rmSync(path.join(path.dirname(file), name), { force: true })
}
