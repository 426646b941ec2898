import { RefguardError, codeOf, messageOf } from '../errors.js'
import type { Report } from '../findings/finding.js'
import type { System } from '../git/access.js'
import { type Git, isGitAtLeast, requireSupportedGit } from '../git/git.js'
import type { History } from '../git/history.js'
import { readFileAt } from '../git/objects.js'
import type { TagSource } from '../judge/policy/floating.js'
import { POLICY_SIZE_LIMIT } from '../judge/policy/policy.js'
import { type RemoteAddress, isOnGitHub } from './address.js'
import { Advertisement } from './advertisement.js'
import { RemoteHistory } from './history.js'
import { lenientHistory } from './judge.js'
import { ScratchClone } from './scratch-clone.js'

async function list(address: RemoteAddress, system: System): Promise<Advertisement> {
  using scratch = new ScratchClone(address, system)
  return new Advertisement(await scratch.list())
}

/** A repository elsewhere: its refs as they were when it was opened, and its files and history on demand. */
export class Remote {
  /** `clone` is asked for files first, since a checkout often has them. */
  static async open(address: RemoteAddress, system: System, clone?: Git): Promise<Remote> {
    await requireSupportedGit(system)
    return new Remote(await list(address, system), address, system, clone)
  }

  readonly history: RemoteHistory
  // Apart from the history, whose depth would be cut by fetching single commits into it.
  private snapshots: ScratchClone | undefined
  private readonly files = new Map<string, Promise<Buffer | undefined | 'gone'>>()
  private readonly fetched = new Map<string, Promise<boolean>>()

  private constructor(
    readonly refs: Advertisement,
    readonly address: RemoteAddress,
    private readonly system: System,
    private readonly clone: Git | undefined,
  ) {
    this.history = new RemoteHistory(() => new ScratchClone(address, system, refs.hash))
  }

  /** What a printed command calls it. */
  get name(): string {
    return this.address.name ?? 'origin'
  }

  get isGitHub(): boolean {
    return isOnGitHub(this.address, this.system.env)
  }

  /** What it cannot tell is reported. */
  historyFor(report: Report): History {
    return lenientHistory(this.history, report)
  }

  /** For telling aliases from releases. What history cannot tell is reported. */
  tagSource(report: Report): TagSource {
    return { refs: this.refs, history: this.historyFor(report) }
  }

  /** Undefined if the commit has no such file; `gone` if the remote no longer has the commit. */
  readFile(commit: string, file: string, limit = POLICY_SIZE_LIMIT): Promise<Buffer | undefined | 'gone'> {
    const key = `${commit}:${file}`
    return this.files.get(key) ?? this.files.set(key, this.fetchFile(commit, file, limit)).get(key)!
  }

  private async fetchFile(commit: string, file: string, limit: number): Promise<Buffer | undefined | 'gone'> {
    try {
      if (this.clone) return await readFileAt(this.clone, commit, file, limit)
    } catch (error) {
      if (codeOf(error) !== 'gitFailed') throw error
    }
    const scratch = (this.snapshots ??= new ScratchClone(this.address, this.system, this.refs.hash))
    // Git 2.28 cannot always fetch a file that a filter has left out.
    const content = (await isGitAtLeast(scratch.offline, 2, 29)) ? 'trees' : 'files'
    if (!this.fetched.has(commit)) this.fetched.set(commit, scratch.fetch([commit], { depth: 1, content }))
    return (await this.fetched.get(commit)) ? readFileAt(await scratch.online(), commit, file, limit) : 'gone'
  }

  /** For a commit that the remote has just listed. */
  async readPresentFile(commit: string, file: string, limit?: number): Promise<Buffer | undefined> {
    const content = await this.readFile(commit, file, limit)
    if (content !== 'gone') return content
    throw new RefguardError('gitFailed', `the remote lists ${commit}, but refuses to send it`)
  }

  listAgain(): Promise<Advertisement> {
    return list(this.address, this.system)
  }

  [Symbol.dispose](): void {
    this.snapshots?.[Symbol.dispose]()
    this.history[Symbol.dispose]()
  }
}

/** As much of a remote as it takes to judge its changes. A mirror has all of that itself. */
export type RemoteFacts = Pick<Remote, 'refs' | 'address' | 'name' | 'isGitHub' | 'historyFor'>

/** As `Remote.open`, for a command that can do nothing without it. */
export function openRemote(address: RemoteAddress, system: System, clone?: Git): Promise<Remote> {
  return Remote.open(address, system, clone).catch((cause: unknown) => {
    if (codeOf(cause) !== 'gitFailed') throw cause
    throw new RefguardError('gitFailed', `the remote cannot be read, so nothing was checked: ${messageOf(cause)}`, {
      cause,
    })
  })
}
