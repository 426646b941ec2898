// A group as etcd has it: one key, which every decision and every change of membership replaces by compare-and-swap.
import { RefguardError } from '../errors.js'
import { formatVersioned, requireVersioned } from '../system/versioned-json.js'
import { checksumAfter } from './checksum.js'
import type { Entry, Etcd } from './etcd.js'
import type { Decision } from './log.js'

const FORMAT = { version: 1 }
/** How many decisions' ids the key holds. A member that is further behind asks another. */
const RECENT = 32

/** Who is in a group. Each member remembers this, for the day when etcd is lost. */
export interface Roster {
  /** Each one's URL, by its name. */
  readonly members: Readonly<Record<string, string>>
  /** Which repository has each name. A member that an older refguard joined has none. */
  readonly instances?: Readonly<Record<string, string>> | undefined
  /** How often the group was refounded. Default: 0. */
  readonly epoch?: number | undefined
  /** etcd's, of the group's key. */
  readonly revision: string
}

export interface GroupState extends Roster {
  /** Differs for a group of the same name that was founded anew. */
  readonly id: string
  /** The number of decisions so far. */
  readonly generation: number
  /** Of all refs, after the last decision. */
  readonly checksum: string
  /** The ids of the last decisions, newest first. */
  readonly recent: readonly string[]
}

export const isPlainName = (name: string): boolean => /^[A-Za-z0-9][\w.-]{0,99}$/.test(name)

export const majorityOf = ({ members }: Roster): number => (Object.keys(members).length >> 1) + 1

/** Positive if `one` is the later. */
export const compareRosters = (one: Roster, other: Roster): number =>
  (one.epoch ?? 0) - (other.epoch ?? 0) || Number(one.revision) - Number(other.revision)

export const isSameRoster = (one: Roster, other: Roster): boolean =>
  JSON.stringify([one.members, one.instances, one.epoch]) ===
  JSON.stringify([other.members, other.instances, other.epoch])

export function withoutMembers<T extends Roster>(roster: T, names: readonly string[]): T {
  const rest = (all: Roster['members'] = {}): Roster['members'] =>
    Object.fromEntries(Object.entries(all).filter(([name]) => !names.includes(name)))
  return { ...roster, members: rest(roster.members), instances: rest(roster.instances) }
}

export const instanceOf = ({ instances = {} }: Roster, name: string): string | undefined =>
  Object.hasOwn(instances, name) ? instances[name] : undefined

export const hasLostDecisions = (group: string): RefguardError =>
  new RefguardError(
    'badState',
    `etcd has lost decisions of the group ${group}, as after it is restored from a backup; run "refguard replica refound"`,
  )

export const decidedAt = (state: GroupState, generation: number): string | undefined =>
  state.recent[state.generation - generation]

export function stateAfter(state: GroupState, decision: Decision): GroupState {
  return {
    ...state,
    generation: state.generation + 1,
    checksum: checksumAfter(state.checksum, decision),
    recent: [decision.id, ...state.recent].slice(0, RECENT),
  }
}

export class Group {
  readonly key: string

  constructor(
    private readonly etcd: Etcd,
    readonly name: string,
  ) {
    this.key = `refguard/groups/${name}`
  }

  async read(): Promise<GroupState | undefined> {
    return this.parse(await this.etcd.get(this.key))
  }

  /** Takes effect only if the key is still at `next.revision`. Returns the state as it then is. */
  async propose({ revision, ...next }: GroupState): Promise<GroupState | undefined> {
    return this.parse(await this.etcd.swap(this.key, revision, formatVersioned(next, FORMAT).trimEnd()))
  }

  /** Throws if etcd would refuse a write, as when it is full. No key is ever at this revision, so nothing changes. */
  async tryWriting(state: GroupState): Promise<GroupState> {
    const now = await this.propose({ ...state, revision: '-1' })
    if (!now) throw hasLostDecisions(this.name)
    return now
  }

  private parse(entry: Entry | undefined): GroupState | undefined {
    if (!entry) return undefined
    return { ...requireVersioned<GroupState>(entry.value, FORMAT, `${this.key} in etcd`), revision: entry.revision }
  }
}
