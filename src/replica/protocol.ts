// What one member may ask of another.
import type { RefValue } from '../refs/update.js'
import { statePath } from '../repo/state-dir.js'
import type { GroupState } from './group.js'
import type { Decision, Position } from './log.js'

export const PROTOCOL = 1

/** In a member's git directory. It takes a shell to run it, so someone who may only push cannot. */
export const PEER_SCRIPT = statePath('peerScript')

export interface Description extends Position {
  /** The checksum that its refs really have, if the decisions that it knows of were all applied. */
  readonly actual: string
  /** How far its refs have followed. */
  readonly applied: number
  /** Is the same for members that judge alike. */
  readonly policy: string
  readonly head: RefValue
}

/** Each has its question and its answer. */
export interface Requests {
  hello: [object, { readonly gitDir: string }]
  /** Comes with a pack. */
  stage: [{ readonly decision: Decision }, object]
  /** A yes says that it has the staged proposal, and every decision before it. `moved`: it knows of a later one. */
  vote: [{ readonly state: GroupState }, { readonly moved: boolean }]
  discard: [object, object]
  /** `refs` are about to be written, so their abandoned locks are to go too. */
  apply: [{ readonly state: GroupState; readonly refs?: readonly string[] }, object]
  /** The answer comes with a pack. */
  decisions: [
    { readonly state: GroupState; readonly from: number; readonly haves: readonly string[] },
    { readonly decisions: readonly Decision[] },
  ]
  snapshot: [
    { readonly state: GroupState },
    Position & { readonly refs: readonly [string, string][]; readonly head: RefValue },
  ]
  /** The answer is a pack. */
  objects: [{ readonly wants: readonly string[]; readonly haves: readonly string[] }, object]
  describe: [object, Description]
}

export interface Envelope {
  readonly protocol: number
  readonly request: keyof Requests
  /** Whom the sender means to reach. */
  readonly to: { readonly name: string; readonly groupId: string }
}

/** What a member may send ahead of an answer. */
export interface Standing {
  readonly isBusy?: boolean
  /** It is about to list all of its refs. */
  readonly isListing?: boolean
}
