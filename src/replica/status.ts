// How a group's members stand, by their own answers. Nothing is written.
import { setTimeout as sleep } from 'node:timers/promises'
import { causeOf, messageOf } from '../errors.js'
import type { FindingId } from '../findings/catalogue.js'
import { type Details, type Finding, advice, createFinding } from '../findings/finding.js'
import { shellCommand } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { type GroupState, majorityOf } from './group.js'
import type { Member } from './member.js'
import { type Peer, parseMemberUrl } from './peer.js'
import type { Description } from './protocol.js'

export interface MemberStatus {
  readonly name: string
  readonly url: string
  readonly state: 'current' | 'stale' | 'diverged' | 'unreachable'
  /** How many of the group's decisions its refs have. */
  readonly generation: number | null
}

export interface GroupStatus {
  readonly group: string
  readonly name: string
  /** Null if etcd cannot be asked. */
  readonly generation: number | null
  readonly members: readonly MemberStatus[]
  readonly findings: readonly Finding[]
}

type Answer = { readonly name: string } & ({ readonly described: Description } | { readonly reason: string })

/** A write that is under way makes a member look behind for about this long. */
const SETTLING = 500

export async function groupStatus(member: Member): Promise<GroupStatus> {
  const findings: Finding[] = []
  const repository = member.repo.repository.commonDir
  const report = (id: FindingId, details: Details): void =>
    void findings.push(createFinding(id, { ...details, repository }))
  const own = { group: member.membership.group, name: member.name, findings }
  let state: GroupState
  try {
    state = await member.readState()
  } catch (error) {
    report('replicaUnreachable', { severity: 'error', message: `No write can pass: ${causeOf(error)}.` })
    return { ...own, generation: null, members: [] }
  }

  using peers = member.peersIn(state, { withSelf: true })
  const answers = await Promise.all(peers.map((peer) => describe(peer, state)))
  const reached = answers.flatMap((answer) => ('described' in answer ? { ...answer.described, name: answer.name } : []))
  const hasMajority = reached.length >= majorityOf(state)
  const members = answers.map((answer): MemberStatus => {
    const { name } = answer
    const url = state.members[name]!
    if ('reason' in answer) {
      report('replicaUnreachable', {
        ...(!hasMajority && { severity: 'error' }),
        message: `The member ${name} cannot be reached: ${answer.reason}.${hasMajority ? '' : ' Without a majority, no write can pass.'}`,
        hint: `If it is lost for good, run "refguard replica leave ${name}".`,
      })
      return { name, url, state: 'unreachable', generation: null }
    }
    const { applied, generation, checksum, actual } = answer.described
    const isDiverged = actual !== checksum || (generation === state.generation && checksum !== state.checksum)
    const hint = advice(
      `Bring it to the group's state${parseMemberUrl(url).host ? ', on its machine' : ''}.`,
      shellCommand('refguard', '-C', parseMemberUrl(url).path, 'replica', 'sync'),
    )
    if (isDiverged)
      report('replicaDiverged', { message: `The member ${name} has refs that the group never decided on.`, hint })
    else if (applied < state.generation)
      report('replicaStale', {
        message: `The member ${name} lacks ${count(state.generation - applied, 'write')}.`,
        hint,
      })
    return {
      name,
      url,
      state: isDiverged ? 'diverged' : applied < state.generation ? 'stale' : 'current',
      generation: applied,
    }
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
  return { ...own, generation: state.generation, members }
}

async function describe(peer: Peer, state: GroupState): Promise<Answer> {
  try {
    const first = await peer.ask('describe', {})
    if (first.applied >= state.generation && first.actual === first.checksum)
      return { name: peer.name, described: first }
    await sleep(SETTLING)
    return { name: peer.name, described: await peer.ask('describe', {}) }
  } catch (error) {
    return { name: peer.name, reason: messageOf(error) }
  }
}
