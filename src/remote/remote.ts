import { codeOf } from '../errors.js'
import type { Host } from '../git/access.js'
import type { Git } from '../git/git.js'
import { type RemoteAddress, Scratch } from '../git/remote.js'
import { readFileAt } from '../git/tree.js'
import { POLICY_SIZE_LIMIT } from '../policy/policy.js'
import { Advertisement } from '../refs/advertisement.js'
import { RemoteHistory } from './history.js'

/** A repository elsewhere: its refs as they were when it was opened, and its files and history on demand. */
export class Remote {
  /** `clone` is asked for files first, since a checkout often has them. */
  static async open(address: RemoteAddress, host: Host, clone?: Git): Promise<Remote> {
    const scratch = new Scratch(address, host)
    try {
      return new Remote(new Advertisement(await scratch.list()), address, host, clone)
    } finally {
      scratch.close()
    }
  }

  readonly history: RemoteHistory
  // Apart from the history, whose depth would be cut by fetching single commits into it.
  private snapshots: Scratch | undefined
  private readonly fetched = new Map<string, boolean>()

  private constructor(
    readonly refs: Advertisement,
    private readonly address: RemoteAddress,
    private readonly host: Host,
    private readonly clone: Git | undefined,
  ) {
    this.history = new RemoteHistory(() => new Scratch(address, host, refs.hash))
  }

  /** Undefined if the commit has no such file; `gone` if the remote no longer has the commit. */
  async readFile(commit: string, file: string): Promise<Buffer | undefined | 'gone'> {
    try {
      if (this.clone) return await readFileAt(this.clone, commit, file, POLICY_SIZE_LIMIT)
    } catch (error) {
      if (codeOf(error) !== 'gitFailed') throw error
    }
    const scratch = (this.snapshots ??= new Scratch(this.address, this.host, this.refs.hash))
    if (!this.fetched.has(commit)) this.fetched.set(commit, await scratch.fetch([commit], { depth: 1, trees: true }))
    return this.fetched.get(commit) ? readFileAt(scratch.online, commit, file, POLICY_SIZE_LIMIT) : 'gone'
  }

  close(): void {
    this.snapshots?.close()
    this.history.close()
  }
}
