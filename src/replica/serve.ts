// Answers another member, on standard input and output.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { causeOf, codeOf, messageOf } from '../errors.js'
import { policyToJson } from '../judge/policy/describe.js'
import { loadPolicy } from '../judge/policy/load.js'
import { isFullOid } from '../refs/ref.js'
import { type RefValue, oidsIn, valueOf } from '../refs/update.js'
import type { Repo } from '../repo/repo.js'
import { MODE_KEY } from '../repo/settings.js'
import { lstat } from '../system/files.js'
import { showName } from '../text/escape.js'
import { applyBacklog } from './apply.js'
import { catchUp, catchUpLog } from './catch-up.js'
import { Channel } from './channel.js'
import { checksumAfter, checksumOf, listReplicated } from './checksum.js'
import { conflictIn } from './conflict.js'
import { parseEndpoints } from './etcd.js'
import { whyNoVote, whyNoWrite } from './fitness.js'
import type { GroupState, Roster } from './group.js'
import { decisionsSince, learnFromStaged } from './learn.js'
import { type Decision, newId } from './log.js'
import type { Member } from './member.js'
import { absorbBacklog, absorbPack, objectCount, objectsIn, present, rangeFor, writePack } from './objects.js'
import { type Envelope, PROTOCOL, type Requests, UNKNOWN_REQUEST } from './protocol.js'
import { readSnapshot } from './snapshot.js'
import { withObjects } from './supply.js'
import { clearAbandonedLocks, locksInTheWay, whileApplying } from './write-refs.js'

/** More often than the other side loses patience. */
const BUSY_EVERY = 1000

type Handlers = {
  [Name in keyof Requests]: (
    question: Requests[Name][0],
    pack: string,
  ) => Requests[Name][1] | Promise<Requests[Name][1]>
}

export async function serve(member: Member): Promise<void> {
  const channel = new Channel(process.stdin, process.stdout)
  const handlers = handlersFor(member)
  for (
    let question;
    (question = await channel.receive<Envelope & Partial<Requests['stage'][0] & Requests['vote'][0]>>());
  ) {
    const { protocol, request, to, decision, state, packSize } = question
    const pack = member.log.packOf(newId())
    const stopSayingBusy = sayBusy(member, channel)
    let answer: object
    try {
      if (protocol !== PROTOCOL || !Object.hasOwn(handlers, request)) throw new Error(UNKNOWN_REQUEST)
      if (packSize !== undefined) await channel.receivePack(packSize, member.log.packOf(decision!.id), member.sharing)
      // Or one repository under two addresses would have two votes.
      if (to.name !== member.name || to.groupId !== member.membership.groupId)
        throw new Error(`that repository is ${member.name} of the group ${member.membership.group}`)
      if (request !== 'hello') requireSay(member, to, state)
      if (request === 'snapshot' || request === 'describe') await channel.send({ isBusy: true, isListing: true })
      const handle: (question: never, pack: string) => object | Promise<object> = handlers[request]
      answer = { ...(await handle(question as never, pack)), instance: member.membership.instance }
    } catch (error) {
      answer = { error: causeOf(error), isLocked: codeOf(error) === 'locked' }
    } finally {
      stopSayingBusy()
    }
    await channel
      .send(answer, !('error' in answer) && lstat(pack) ? pack : undefined)
      .finally(() => fs.rmSync(pack, { force: true }))
  }
}

function requireSay(member: Member, { isSelf }: Envelope['to'], state: GroupState | undefined): void {
  member.requireSameFolder()
  if (state) member.remember(member.own(state))
  // The group's address has led here, whatever this machine is called now.
  if (state && !isSelf && member.membership.location?.gitDir !== member.gitDir) member.save()
}

/** Only for as long as git can still read objects here, so that a hung disk shows as silence. Returns how to stop. */
function sayBusy({ repo }: Member, channel: Channel): () => void {
  let isOver = false
  const say = async (): Promise<void> => {
    await present(repo, ['f'.repeat(repo.repository.hash.hexLength)])
    if (isOver) return
    timer.refresh()
    await channel.send({ isBusy: true })
  }
  const timer = setTimeout(() => void say().catch(() => undefined), BUSY_EVERY)
  return () => {
    isOver = true
    clearTimeout(timer)
  }
}

function handlersFor(member: Member): Handlers {
  const { repo, log } = member
  const head = (): RefValue => valueOf(repo.reader.read('HEAD'))
  let staged: Decision | undefined
  let neededMore: boolean | undefined
  return {
    hello() {
      try {
        member.requireSameFolder()
        return { gitDir: member.gitDir }
      } catch {
        return { gitDir: member.gitDir, isCopy: true }
      }
    },
    stage({ decision }) {
      log.stage((staged = decision))
      neededMore = undefined
      return {}
    },
    async vote({ state }) {
      if (!staged) throw new Error('it has not been given the write')
      const reason = whyNoVote(repo)
      if (reason) throw new Error(reason)
      await catchUpLog(member, state)
      const conflict = conflictIn(member, staged)
      if (log.backlog().head > state.generation) return { moved: true }
      if (conflict !== undefined) throw new Error(`its ${showName(conflict)} differs`)
      neededMore ??= await writeOwnPack(member, staged, state)
      return { moved: false, neededMore }
    },
    discard() {
      if (staged) log.discard(staged.id)
      return {}
    },
    async apply({ state, refs }) {
      const written = refs?.map((ref) => ({ ref }))
      if (written) await whileApplying(member, () => Promise.resolve(clearAbandonedLocks(repo, written)))
      await catchUp(member, state)
      return {}
    },
    async applyUnlessLocked({ state }) {
      const isNext =
        learnFromStaged(member, state) === state.generation && log.applied().generation === state.generation - 1
      const isApplied = isNext && staged !== undefined && !locksInTheWay(repo, staged.updates).length
      if (isApplied) await applyBacklog(member, state)
      return { isApplied }
    },
    decisions: async (question, pack) => ({ decisions: await decisionsSince(member, question, pack) }),
    snapshot({ state }) {
      learnFromStaged(member, state)
      const { refs, generation, checksum } = readSnapshot(member)
      return {
        refs: [...refs],
        generation,
        checksum,
        head: head(),
        hash: repo.repository.hash.name,
        objectDir: member.objectDir(),
        gitDir: member.gitDir,
      }
    },
    async objects({ wants, haves }, pack) {
      if (![...wants, ...haves].every(isFullOid)) throw new Error('an object id is malformed')
      await absorbBacklog(member)
      await writePack(member, { wants, haves }, pack)
      return {}
    },
    async describe() {
      const { refs, broken, damage, ...position } = readSnapshot(member)
      return {
        ...position,
        actual: checksumOf(refs),
        head: head(),
        policy: await policyDigest(repo),
        isDamaged: broken.length > 0 || damage !== undefined,
        cannotVote: whyNoVote(repo),
        cannotWrite: await whyNoWrite(repo),
        epoch: member.roster()?.epoch,
      }
    },
    async verify() {
      const range = { wants: oidsIn(listReplicated(repo.reader).refs.values()), haves: [] }
      return { problem: await objectsIn(repo, range, '--quiet', '--verify-objects').then(() => undefined, messageOf) }
    },
    past() {
      const { head: generation, checksum } = log.backlog()
      const checksums = [checksum]
      for (const decision of log.backFrom(generation)) checksums.push(checksumAfter(checksums.at(-1)!, decision))
      return { generation, checksums, roster: member.roster(), undecided: log.undecided() }
    },
    useEtcd({ etcd }) {
      member.save({ etcd: parseEndpoints(etcd.join()) })
      return {}
    },
  }
}

/**
 * Replaces the pack that came with a proposal by one of all that this member's refs do not reach. Writing it proves that
 * the history is whole, and keeps it from gc. Returns whether that is more than came.
 */
async function writeOwnPack(
  member: Member,
  { id, updates, member: origin }: Decision,
  roster: Roster,
): Promise<boolean> {
  const { repo, log } = member
  const [range, pack] = [rangeFor(repo, updates), log.packOf(id)]
  if (!range.wants.length) return false
  const sent = objectCount(pack)
  await absorbPack(repo, pack)
  await withObjects(member, { roster, range, first: origin }, async () => {
    await writePack(member, range, pack)
  })
  return objectCount(pack) > sent
}

/** Of the rules, and not of where they are written. */
async function policyDigest({ repository, config }: Repo): Promise<string> {
  const { policy } = await loadPolicy({ repository, config })
  const rules = JSON.stringify(
    [policy && policyToJson(policy, true), config.get(MODE_KEY) ?? 'enforce'],
    (key, value: unknown) => (key === 'path' || key === 'line' ? undefined : value),
  )
  return createHash('sha256').update(rules).digest('hex')
}
