import { RefguardError } from '../errors.js'
import type { Repo } from '../repo/repo.js'
import type { Sharing } from '../system/sharing.js'
import { Etcd } from './etcd.js'
import { Group, type GroupState } from './group.js'
import { DecisionLog, readStored } from './log.js'
import { Peer } from './peer.js'

export interface Membership {
  readonly etcd: readonly string[]
  readonly group: string
  readonly groupId: string
  readonly name: string
}

/** This repository, as a member of its group. */
export class Member {
  /** Undefined if the repository is in no group. */
  static of(repo: Repo): Member | undefined {
    const membership = readStored<Membership>(repo.state.pathOf('member'))
    return membership && new Member(repo, membership)
  }

  readonly name: string
  readonly folder: string
  readonly sharing: Sharing
  readonly log: DecisionLog
  private opened: Group | undefined

  constructor(
    readonly repo: Repo,
    readonly membership: Membership,
  ) {
    this.name = membership.name
    this.folder = repo.state.pathOf('replica')
    this.sharing = repo.state.sharing
    this.log = new DecisionLog(this.folder, this.sharing)
  }

  get group(): Group {
    const { config, repository } = this.repo
    return (this.opened ??= new Group(
      new Etcd(this.membership.etcd, config, repository.commonDir),
      this.membership.group,
    ))
  }

  /** From etcd. */
  async readState(): Promise<GroupState> {
    // Before etcd is asked, or a decision made meanwhile would look like one that etcd has lost.
    const { generation } = this.log.applied()
    const state = this.own(await this.group.read())
    if (generation > state.generation)
      throw new RefguardError(
        'badState',
        `etcd has lost decisions of the group ${this.group.name}, as after it is restored from a backup; found the group anew`,
      )
    return state
  }

  /** Throws unless this repository is a member by that state. */
  own(state: GroupState | undefined): GroupState {
    const { group, groupId, name } = this.membership
    const problem =
      state?.id !== groupId
        ? `etcd no longer has the group ${group}`
        : Object.hasOwn(state.members, name)
          ? undefined
          : `${name} is not a member of the group ${group}`
    if (!problem) return state!
    throw new RefguardError('badState', `${problem}; run "refguard replica leave" here, and join again`)
  }

  peersIn({ members }: GroupState, { withSelf = false } = {}): Peer[] & Disposable {
    const peers = Object.entries(members).flatMap(([name, url]) =>
      name !== this.name ? this.peer(name, url) : withSelf ? this.self() : [],
    )
    return Object.assign(peers, { [Symbol.dispose]: () => peers.forEach((peer) => peer[Symbol.dispose]()) })
  }

  peer(name: string, url: string): Peer {
    return new Peer({ name, url, groupId: this.membership.groupId }, this.repo)
  }

  /** In a process of its own, outside any push's quarantine. */
  self(): Peer {
    return this.peer(this.name, this.repo.repository.commonDir)
  }
}
