import { RefguardError, codeOf } from '../errors.js'
import type { Host } from '../git/access.js'
import type { Git } from '../git/git.js'
import { type RemoteAddress, Scratch } from '../git/remote.js'
import { readFileAt } from '../git/tree.js'
import { POLICY_SIZE_LIMIT } from '../policy/policy.js'
import { Advertisement } from '../refs/advertisement.js'
import { RemoteHistory } from './history.js'

async function list(address: RemoteAddress, host: Host): Promise<Advertisement> {
  const scratch = new Scratch(address, host)
  try {
    return new Advertisement(await scratch.list())
  } finally {
    scratch.close()
  }
}

/** A repository elsewhere: its refs as they were when it was opened, and its files and history on demand. */
export class Remote {
  /** `clone` is asked for files first, since a checkout often has them. */
  static async open(address: RemoteAddress, host: Host, clone?: Git): Promise<Remote> {
    return new Remote(await list(address, host), address, host, clone)
  }

  readonly history: RemoteHistory
  // Apart from the history, whose depth would be cut by fetching single commits into it.
  private snapshots: Scratch | undefined
  private readonly fetched = new Map<string, Promise<boolean>>()

  private constructor(
    readonly refs: Advertisement,
    private readonly address: RemoteAddress,
    private readonly host: Host,
    private readonly clone: Git | undefined,
  ) {
    this.history = new RemoteHistory(() => new Scratch(address, host, refs.hash))
  }

  /** Undefined if the commit has no such file; `gone` if the remote no longer has the commit. */
  async readFile(commit: string, file: string, limit = POLICY_SIZE_LIMIT): Promise<Buffer | undefined | 'gone'> {
    try {
      if (this.clone) return await readFileAt(this.clone, commit, file, limit)
    } catch (error) {
      if (codeOf(error) !== 'gitFailed') throw error
    }
    const scratch = (this.snapshots ??= new Scratch(this.address, this.host, this.refs.hash))
    if (!this.fetched.has(commit)) this.fetched.set(commit, scratch.fetch([commit], { depth: 1, trees: true }))
    return (await this.fetched.get(commit)) ? readFileAt(scratch.online, commit, file, limit) : 'gone'
  }

  /** For a commit that the remote has just listed. */
  async readPresentFile(commit: string, file: string, limit?: number): Promise<Buffer | undefined> {
    const content = await this.readFile(commit, file, limit)
    if (content !== 'gone') return content
    throw new RefguardError('gitFailed', `the remote lists ${commit}, but does not give it out`)
  }

  listAgain(): Promise<Advertisement> {
    return list(this.address, this.host)
  }

  close(): void {
    this.snapshots?.close()
    this.history.close()
  }
}
