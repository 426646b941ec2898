import { RefguardError, codeOf } from '../errors.js'
import type { System } from '../git/access.js'
import type { Git } from '../git/git.js'
import { readFileAt } from '../git/tree.js'
import { POLICY_SIZE_LIMIT } from '../policy/policy.js'
import type { RemoteAddress } from './address.js'
import { Advertisement } from './advertisement.js'
import { RemoteHistory } from './history.js'
import { ScratchClone } from './scratch-clone.js'

async function list(address: RemoteAddress, system: System): Promise<Advertisement> {
  const scratch = new ScratchClone(address, system)
  try {
    return new Advertisement(await scratch.list())
  } finally {
    scratch.close()
  }
}

/** A repository elsewhere: its refs as they were when it was opened, and its files and history on demand. */
export class Remote {
  /** `clone` is asked for files first, since a checkout often has them. */
  static async open(address: RemoteAddress, system: System, clone?: Git): Promise<Remote> {
    return new Remote(await list(address, system), address, system, clone)
  }

  readonly history: RemoteHistory
  // Apart from the history, whose depth would be cut by fetching single commits into it.
  private snapshots: ScratchClone | undefined
  private readonly fetched = new Map<string, Promise<boolean>>()

  private constructor(
    readonly refs: Advertisement,
    private readonly address: RemoteAddress,
    private readonly system: System,
    private readonly clone: Git | undefined,
  ) {
    this.history = new RemoteHistory(() => new ScratchClone(address, system, refs.hash))
  }

  /** Undefined if the commit has no such file; `gone` if the remote no longer has the commit. */
  async readFile(commit: string, file: string, limit = POLICY_SIZE_LIMIT): Promise<Buffer | undefined | 'gone'> {
    try {
      if (this.clone) return await readFileAt(this.clone, commit, file, limit)
    } catch (error) {
      if (codeOf(error) !== 'gitFailed') throw error
    }
    const scratch = (this.snapshots ??= new ScratchClone(this.address, this.system, this.refs.hash))
    if (!this.fetched.has(commit)) this.fetched.set(commit, scratch.fetch([commit], { depth: 1, trees: true }))
    return (await this.fetched.get(commit)) ? readFileAt(scratch.online, commit, file, limit) : 'gone'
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

  close(): void {
    this.snapshots?.close()
    this.history.close()
  }
}
