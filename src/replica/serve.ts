// Answers another member, on standard input and output.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import { causeOf, codeOf } from '../errors.js'
import { policyToJson } from '../judge/policy/describe.js'
import { loadPolicy } from '../judge/policy/load.js'
import { isFullOid } from '../refs/ref.js'
import { type RefValue, valueOf } from '../refs/update.js'
import type { Repo } from '../repo/repo.js'
import { MODE_KEY } from '../repo/settings.js'
import { lstat } from '../system/files.js'
import { showName } from '../text/escape.js'
import { catchUp } from './apply.js'
import { Channel } from './channel.js'
import { checksumOf } from './checksum.js'
import { conflictIn } from './decide.js'
import { absorbBacklog, decisionsSince, learn, learnFromStaged } from './learn.js'
import { type Decision, newId } from './log.js'
import type { Member } from './member.js'
import { writePackOfPresent } from './objects.js'
import { type Envelope, PROTOCOL, type Requests } from './protocol.js'
import { readSnapshot } from './snapshot.js'
import { clearAbandonedLocks, whileApplying } from './write-refs.js'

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
  for (let question; (question = await channel.receive<Envelope & Partial<Requests['stage'][0]>>());) {
    const { protocol, request, to, decision, packSize } = question
    const pack = member.log.packOf(newId())
    const busy = setInterval(() => void channel.send({ isBusy: true }).catch(() => undefined), BUSY_EVERY)
    let answer: object
    try {
      if (protocol !== PROTOCOL || !Object.hasOwn(handlers, request))
        throw new Error('it runs another version of refguard')
      if (packSize !== undefined) await channel.receivePack(packSize, member.log.packOf(decision!.id), member.sharing)
      // Or one repository under two addresses would have two votes.
      if (to.name !== member.name || to.groupId !== member.membership.groupId)
        throw new Error(`that repository is ${member.name} of the group ${member.membership.group}`)
      if (request === 'snapshot' || request === 'describe') await channel.send({ isBusy: true, isListing: true })
      const handle: (question: never, pack: string) => object | Promise<object> = handlers[request]
      answer = await handle(question as never, pack)
    } catch (error) {
      answer = { error: causeOf(error), isLocked: codeOf(error) === 'locked' }
    } finally {
      clearInterval(busy)
    }
    await channel
      .send(answer, !('error' in answer) && lstat(pack) ? pack : undefined)
      .finally(() => fs.rmSync(pack, { force: true }))
  }
}

function handlersFor(member: Member): Handlers {
  const { repo, log } = member
  const head = (): RefValue => valueOf(repo.reader.read('HEAD'))
  let staged: Decision | undefined
  return {
    hello: () => ({ gitDir: `${os.hostname()}:${repo.repository.commonDir}` }),
    stage({ decision }) {
      log.stage((staged = decision))
      return {}
    },
    async vote({ state }) {
      if (!staged) throw new Error('it has not been given the write')
      await learn(member, state)
      const conflict = conflictIn(member, staged.updates)
      if (log.backlog().head > state.generation) return { moved: true }
      if (conflict !== undefined) throw new Error(`its ${showName(conflict)} differs`)
      return { moved: false }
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
    decisions: async (question, pack) => ({ decisions: await decisionsSince(member, question, pack) }),
    snapshot({ state }) {
      learnFromStaged(member, state)
      const { refs, generation, checksum } = readSnapshot(member)
      return { refs: [...refs], generation, checksum, head: head() }
    },
    async objects({ wants, haves }, pack) {
      if (![...wants, ...haves].every(isFullOid)) throw new Error('an object id is malformed')
      await absorbBacklog(member)
      await writePackOfPresent(member, wants, haves, pack)
      return {}
    },
    async describe() {
      const { refs, ...position } = readSnapshot(member)
      return { ...position, actual: checksumOf(refs), head: head(), policy: await policyDigest(repo) }
    },
  }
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
