import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { RefguardError, codeOf } from '../errors.js'
import type { Repo } from '../repo/repo.js'
import { realOrAsIs } from '../system/files.js'
import type { Sharing } from '../system/sharing.js'
import { Etcd } from './etcd.js'
import {
  Group,
  type GroupState,
  type Roster,
  compareRosters,
  hasLostDecisions,
  instanceOf,
  isSameRoster,
} from './group.js'
import { DecisionLog, readStored, writeStored } from './log.js'
import { Peer, parseMemberUrl } from './peer.js'

export interface Membership {
  readonly etcd: readonly string[]
  readonly group: string
  readonly groupId: string
  readonly name: string
  /** Random, and also in the group's key. A member that was replaced has another than the key. */
  readonly instance?: string | undefined
  /** Where this file was written. A copy of the repository is somewhere else. An older refguard wrote none. */
  readonly location?: Location | undefined
}

interface Location {
  /** Of the folder that this file is in. */
  readonly inode: string
  /** With the machine's name. */
  readonly gitDir: string
}

/** This repository may not act for the group. The group itself may be well. */
export class NoSay extends RefguardError {
  constructor(problem: string) {
    super(
      'badState',
      `${problem}. If it was moved or restored on purpose, run "refguard replica join" in it. To use it on its own, run "refguard replica leave" in it`,
    )
  }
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
  /** With the machine's name. */
  readonly gitDir: string
  private opened: Group | undefined

  constructor(
    readonly repo: Repo,
    public membership: Membership,
  ) {
    this.name = membership.name
    this.folder = repo.state.pathOf('replica')
    this.sharing = repo.state.sharing
    this.log = new DecisionLog(this.folder, this.sharing)
    this.gitDir = `${os.hostname()}:${repo.repository.commonDir}`
  }

  get group(): Group {
    const { config, repository } = this.repo
    return (this.opened ??= new Group(
      new Etcd(this.membership.etcd, config, repository.commonDir),
      this.membership.group,
    ))
  }

  /** Writes the membership down as that of this very repository. */
  save(changes: Partial<Membership> = {}): void {
    this.sharing.makeFolder(this.folder)
    this.membership = { ...this.membership, ...changes, location: { inode: this.inode(), gitDir: this.gitDir } }
    writeStored(this.repo.state.pathOf('member'), this.membership, this.sharing)
  }

  forgetGroup(): void {
    fs.rmSync(this.repo.state.pathOf('member'), { force: true })
    fs.rmSync(this.folder, { recursive: true, force: true })
  }

  /** From etcd. Throws unless this repository may act on it. */
  async readState(): Promise<GroupState> {
    // Before etcd is asked, or a decision made meanwhile would look like one that etcd has lost.
    const { head } = this.log.backlog()
    const state = this.own(await this.group.read())
    await this.requireOriginal(state)
    if (head > state.generation) throw hasLostDecisions(this.group.name)
    this.remember(state)
    return state
  }

  /** Throws unless this repository is a member by that state. */
  own(state: GroupState | undefined): GroupState {
    const { group, groupId, name, instance } = this.membership
    const refuse = (problem: string): RefguardError => new RefguardError('badState', problem)
    const anew = 'run "refguard replica leave" here, and join again'
    if (!state) throw refuse(`etcd no longer has the group ${group}; run "refguard replica refound"`)
    if (state.id !== groupId) throw refuse(`etcd no longer has the group ${group}, but another of that name; ${anew}`)
    if ((state.epoch ?? 0) < (this.roster()?.epoch ?? 0)) throw hasLostDecisions(group)
    if (!Object.hasOwn(state.members, name)) throw refuse(`${name} is not a member of the group ${group}; ${anew}`)
    if (instanceOf(state, name) !== instance)
      throw new NoSay(
        `another repository has replaced ${this.repo.repository.commonDir} as ${name} in the group ${group}`,
      )
    return state
  }

  async hasSay(state: GroupState): Promise<boolean> {
    try {
      await this.requireOriginal(this.own(state))
      return true
    } catch (error) {
      if (codeOf(error) !== 'badState') throw error
      return false
    }
  }

  /** Throws for a copy of the member, and for a member that is no longer where the group looks for it. */
  async requireOriginal({ members }: Roster): Promise<void> {
    this.requireSameFolder()
    if (this.membership.location?.gitDir === this.gitDir) return
    // A machine may have been renamed, or reach the folder by another path.
    const url = members[this.name]!
    if (!((await this.isAt(url)) ?? (!this.membership.location && this.hasPathOf(url))))
      throw new NoSay(`the member ${this.name} is at ${url}, and this repository is not`)
    this.save()
  }

  requireSameFolder(): void {
    const { location, name } = this.membership
    if (location && location.inode !== this.inode())
      throw new NoSay(`${this.repo.repository.commonDir} is a copy of the member ${name}, and has no say`)
  }

  /** Undefined if nothing answers there. */
  private async isAt(url: string): Promise<boolean | undefined> {
    if (!parseMemberUrl(url).host) return this.hasPathOf(url)
    using peer = this.peer(this.name, url)
    return await peer.ask('hello', {}).then(
      ({ gitDir }) => gitDir === this.gitDir,
      () => undefined,
    )
  }

  hasPathOf(url: string): boolean {
    return realOrAsIs(path.resolve(os.homedir(), parseMemberUrl(url).path)) === this.repo.repository.commonDir
  }

  /** With the machine's name. */
  objectDir(): string {
    return `${os.hostname()}:${realOrAsIs(this.repo.repository.objectDir)}`
  }

  private inode(): string {
    return String(fs.statSync(this.folder, { bigint: true }).ino)
  }

  /** The latest that this member has seen. */
  roster(): Roster | undefined {
    return readStored<Roster>(path.join(this.folder, 'roster.json'))
  }

  remember(state: Roster): void {
    const known = this.roster()
    const { members, instances, epoch, revision } = state
    if (!known || (!isSameRoster(state, known) && compareRosters(state, known) > 0))
      writeStored(path.join(this.folder, 'roster.json'), { members, instances, epoch, revision }, this.sharing)
  }

  peersIn(roster: Roster, { withSelf = false } = {}): Peer[] & Disposable {
    const peers = Object.entries(roster.members).flatMap(([name, url]) =>
      name !== this.name ? this.peer(name, url, instanceOf(roster, name)) : withSelf ? this.self() : [],
    )
    return Object.assign(peers, { [Symbol.dispose]: () => peers.forEach((peer) => peer[Symbol.dispose]()) })
  }

  peer(name: string, url: string, instance?: string): Peer {
    return new Peer({ name, url, instance, groupId: this.membership.groupId }, this.repo)
  }

  /** In a process of its own, outside any push's quarantine. */
  self(): Peer {
    const { name, groupId } = this.membership
    return new Peer({ name, groupId, url: this.repo.repository.commonDir, isSelf: true }, this.repo)
  }
}
