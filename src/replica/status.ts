// How a group's members stand, by their own answers. Nothing is written.
import { setTimeout as sleep } from 'node:timers/promises'
import { causeOf, messageOf } from '../errors.js'
import type { FindingId } from '../findings/catalogue.js'
import { type Details, type Finding, advice, createFinding } from '../findings/finding.js'
import { shellCommand } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { type GroupState, hasLostDecisions, majorityOf } from './group.js'
import { type Member, NoSay } from './member.js'
import { type Peer, parseMemberUrl } from './peer.js'
import { type Description, UNKNOWN_REQUEST } from './protocol.js'

export interface MemberStatus {
  readonly name: string
  readonly url: string
  readonly state: 'current' | 'stale' | 'diverged' | 'unreachable' | 'unfit' | 'ahead'
  /** How many of the group's decisions its refs have. */
  readonly generation: number | null
}

export interface GroupStatus {
  readonly group: string
  readonly name: string
  /** Null if etcd cannot be asked. */
  readonly generation: number | null
  /** Whether a write could pass now, on some member. */
  readonly writable: boolean
  readonly members: readonly MemberStatus[]
  readonly findings: readonly Finding[]
}

type Report = (id: FindingId, details: Details) => void

type Answer = { readonly name: string } & (
  { readonly described: Description; readonly objects?: string | undefined } | { readonly reason: string }
)

/** A write that is under way makes a member look behind for about this long. */
const SETTLING = 500

/** With `objects`, each member reads all that a clone of it would get. */
export async function groupStatus(member: Member, { objects = false } = {}): Promise<GroupStatus> {
  const findings: Finding[] = []
  const repository = member.repo.repository.commonDir
  const report: Report = (id, details) => void findings.push(createFinding(id, { ...details, repository }))
  const noWrite = (error: unknown): false => {
    report('replicaUnreachable', {
      severity: 'error',
      message: `No write can pass${error instanceof NoSay ? ' here' : ''}: ${causeOf(error)}.`,
    })
    return false
  }
  const own = { group: member.membership.group, name: member.name, findings }
  let state: GroupState
  try {
    state = member.own(await member.group.read())
    await member.requireOriginal(state)
  } catch (error) {
    return { ...own, generation: null, writable: noWrite(error), members: [] }
  }

  using peers = member.peersIn(state, { withSelf: true })
  const answers = await Promise.all(peers.map((peer) => describe(peer, state, objects)))
  const reached = answers.flatMap((answer) => ('described' in answer ? { ...answer.described, name: answer.name } : []))
  // Read afresh, since a member may have got a write that came after `state`.
  const latest = await member.group.tryWriting(state).catch(noWrite)
  const isAhead = ({ generation, epoch = 0 }: Description): boolean =>
    !!latest && (generation > latest.generation || epoch > (latest.epoch ?? 0))
  const isEtcdWhole = !!latest && (!reached.some(isAhead) || noWrite(hasLostDecisions(own.group)))
  const voters = reached.filter(({ cannotVote }) => !cannotVote)
  const hasMajority = voters.length >= majorityOf(state)

  const members = answers.map((answer): MemberStatus => {
    const { name } = answer
    const url = state.members[name]!
    if ('reason' in answer) {
      report('replicaUnreachable', {
        ...(!hasMajority && { severity: 'error' }),
        message: `The member ${name} cannot be reached: ${answer.reason}.${hasMajority ? '' : ' Without a majority, no write can pass.'}`,
        hint: `If it was moved or restored, run "refguard replica join" in it. If it is lost for good, run "refguard replica leave ${name}".`,
      })
      return { name, url, state: 'unreachable', generation: null }
    }
    const standing = isAhead(answer.described) ? 'ahead' : standingOf(answer, state, report)
    return { name, url, state: standing, generation: answer.described.applied }
  })
  for (const [key, what] of [
    ['policy', 'policy or mode'],
    ['head', 'HEAD'],
  ] as const) {
    const other = reached.find((one) => one[key] !== reached[0]![key])
    if (other)
      report('policyNotEnforced', {
        message: `The ${what} of the members ${reached[0]!.name} and ${other.name} differs, so one may take a push that the other refuses.`,
        hint: 'That is not replicated. Make it the same on every member.',
      })
  }
  const writable = isEtcdWhole && hasMajority && voters.some(({ cannotWrite }) => !cannotWrite)
  return { ...own, generation: state.generation, writable, members }
}

function standingOf(
  { name, described, objects }: Extract<Answer, { described: unknown }>,
  state: GroupState,
  report: Report,
): MemberStatus['state'] {
  const { applied, generation, checksum, actual, isDamaged, cannotVote, cannotWrite } = described
  const { host, path } = parseMemberUrl(state.members[name]!)
  const hint = advice(
    `Bring it to the group's state${host ? ', on its machine' : ''}.`,
    shellCommand('refguard', '-C', path, 'replica', 'sync'),
  )
  if (cannotVote) report('replicaUnfit', { message: `The member ${name} has no vote: ${cannotVote}.` })
  if (cannotWrite) report('replicaUnfit', { message: `The member ${name} takes no push: ${cannotWrite}.` })
  if (objects === UNKNOWN_REQUEST)
    report('checkSkipped', {
      message: `The objects of the member ${name} were not checked, since it runs an older refguard.`,
    })
  else if (objects) report('replicaUnfit', { message: `The member ${name} could not be cloned: ${objects}.`, hint })
  if (isDamaged || actual !== checksum || (generation === state.generation && checksum !== state.checksum)) {
    const fault = isDamaged ? 'refs that cannot be read' : 'refs that the group never decided on'
    report('replicaDiverged', { message: `The member ${name} has ${fault}.`, hint })
    return 'diverged'
  }
  const lag = state.generation - applied
  if (lag > 0) report('replicaStale', { message: `The member ${name} lacks ${count(lag, 'write')}.`, hint })
  return cannotVote || cannotWrite || (objects && objects !== UNKNOWN_REQUEST) ? 'unfit' : lag > 0 ? 'stale' : 'current'
}

async function describe(peer: Peer, state: GroupState, withObjects: boolean): Promise<Answer> {
  try {
    const first = await peer.ask('describe', {})
    const isSettled = first.applied >= state.generation && first.actual === first.checksum
    const described = isSettled ? first : await sleep(SETTLING).then(() => peer.ask('describe', {}))
    const objects = withObjects ? await peer.ask('verify', {}).then(({ problem }) => problem, messageOf) : undefined
    return { name: peer.name, described, objects }
  } catch (error) {
    return { name: peer.name, reason: messageOf(error) }
  }
}
