// What one member may ask of another.
import type { RefValue } from '../refs/update.js'
import { statePath } from '../repo/state-dir.js'
import type { GroupState, Roster } from './group.js'
import type { Decision, Position } from './log.js'

/** Members are upgraded one at a time. So requests and fields are only ever added, and an older member sends no optional one. */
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
  /** Some of its refs cannot be read. */
  readonly isDamaged?: boolean
  /** Why it cannot vote. */
  readonly cannotVote?: string | undefined
  /** Why it takes no write of its own. */
  readonly cannotWrite?: string | undefined
  readonly epoch?: number | undefined
}

/** What a member knows of the group's past, without etcd. */
export interface Past {
  readonly generation: number
  /** After that generation, and after each before it that its log still has. */
  readonly checksums: readonly string[]
  readonly roster?: Roster | undefined
  readonly undecided: readonly Decision[]
}

/** Each has its question and its answer. */
export interface Requests {
  hello: [object, { readonly gitDir: string; readonly isCopy?: boolean }]
  /** Comes with a pack. */
  stage: [{ readonly decision: Decision }, object]
  /**
   * A yes says that it could apply the staged proposal, and every decision before it, alone and after a power cut.
   * `moved`: it knows of a later decision. `neededMore`: the proposal builds on history that its refs do not reach.
   */
  vote: [{ readonly state: GroupState }, { readonly moved: boolean; readonly neededMore?: boolean }]
  discard: [object, object]
  /** `refs` are about to be written, so their abandoned locks are to go too. */
  apply: [{ readonly state: GroupState; readonly refs?: readonly string[] }, object]
  /** The member that asks holds locks, so two that waited for theirs could wait for each other. */
  applyUnlessLocked: [{ readonly state: GroupState }, { readonly isApplied: boolean }]
  /** The answer comes with a pack. */
  decisions: [
    { readonly state: GroupState; readonly from: number; readonly haves: readonly string[] },
    { readonly decisions: readonly Decision[] },
  ]
  snapshot: [
    { readonly state: GroupState },
    Position & {
      readonly refs: readonly [string, string][]
      readonly head: RefValue
      readonly hash?: string
      readonly objectDir?: string
      readonly gitDir?: string
    },
  ]
  /** The answer is a pack. */
  objects: [{ readonly wants: readonly string[]; readonly haves: readonly string[] }, object]
  describe: [object, Description]
  /** Reads every object that its refs reach. */
  verify: [object, { readonly problem?: string | undefined }]
  past: [object, Past]
  /** The group's key is in this etcd from now on. */
  useEtcd: [{ readonly etcd: readonly string[] }, object]
}

export interface Envelope {
  readonly protocol: number
  readonly request: keyof Requests
  /** Whom the sender means to reach. */
  readonly to: { readonly name: string; readonly groupId: string; readonly isSelf?: boolean | undefined }
}

/** What a member may send ahead of an answer. */
export interface Standing {
  readonly isBusy?: boolean
  /** It is about to list all of its refs. */
  readonly isListing?: boolean
}

/** What comes with any answer, or in its place. */
export interface Reply {
  readonly instance?: string | undefined
  readonly error?: string
  readonly isLocked?: boolean
}

export const UNKNOWN_REQUEST = 'it runs another version of refguard'
