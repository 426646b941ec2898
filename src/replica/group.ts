// A group as etcd has it: one key, which every decision and every change of membership replaces by compare-and-swap.
import { formatVersioned, requireVersioned } from '../system/versioned-json.js'
import { checksumAfter } from './checksum.js'
import type { Entry, Etcd } from './etcd.js'
import type { Decision } from './log.js'

const FORMAT = { version: 1 }
/** How many decisions' ids the key holds. A member that is further behind asks another. */
const RECENT = 32

export interface GroupState {
  /** Differs for a group of the same name that was founded anew. */
  readonly id: string
  /** The number of decisions so far. */
  readonly generation: number
  /** Of all refs, after the last decision. */
  readonly checksum: string
  /** Each one's URL, by its name. */
  readonly members: Readonly<Record<string, string>>
  /** The ids of the last decisions, newest first. */
  readonly recent: readonly string[]
  readonly revision: string
}

export const isPlainName = (name: string): boolean => /^[A-Za-z0-9][\w.-]{0,99}$/.test(name)

export const majorityOf = ({ members }: GroupState): number => (Object.keys(members).length >> 1) + 1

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

  private parse(entry: Entry | undefined): GroupState | undefined {
    if (!entry) return undefined
    return { ...requireVersioned<GroupState>(entry.value, FORMAT, `${this.key} in etcd`), revision: entry.revision }
  }
}
