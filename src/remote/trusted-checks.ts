// The one way in which code that a fetched policy names comes to be run: a workflow has asked for its default branch's.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { memoized } from '../collections.js'
import { RefguardError } from '../errors.js'
import { type ScratchFolder, makeTempFolder } from '../git/scratch.js'
import { type CheckSetup, DEFAULT_CHECK_TIMEOUT } from '../judge/own-checks/runner.js'
import { type Policy, withChecks } from '../judge/policy/policy.js'
import { stat } from '../system/files.js'
import type { Remote } from './remote.js'

export class TrustedChecks implements Disposable {
  private readonly checkouts = new Map<string, Promise<string>>()
  private folder: ScratchFolder | undefined
  /** What the checks have printed. */
  readonly output: string[] = []
  readonly setup: CheckSetup

  constructor(
    private readonly remote: Remote,
    private readonly env: NodeJS.ProcessEnv,
  ) {
    this.setup = {
      cwd: env.RUNNER_TEMP ?? os.tmpdir(),
      env,
      timeout: () => DEFAULT_CHECK_TIMEOUT,
      onOutput: (line) => this.output.push(line),
    }
  }

  /** `commit` is the one of the default branch that `policy` was read from. */
  allow(policy: Policy, commit: string): Policy {
    return withChecks(policy, ({ file }) => ({
      locate: async () => {
        if (/^(?:\.\.)?\//.test(file)) return { reason: 'is outside the repository' }
        const module = path.join(await memoized(this.checkouts, commit, () => this.checkOut(commit)), file)
        return stat(module)?.isFile() ? module : { reason: 'is missing' }
      },
    }))
  }

  [Symbol.dispose](): void {
    this.folder?.[Symbol.dispose]()
  }

  /** All of it, since a check may import or read other files. */
  private async checkOut(commit: string): Promise<string> {
    const git = await this.remote.history.gitWith('files', [commit], 0)
    if (!git) throw new RefguardError('gitFailed', `the remote refuses to send ${commit}, which has the own checks`)
    const top = path.join((this.folder ??= makeTempFolder(this.env.RUNNER_TEMP ?? os.tmpdir())).path, commit)
    fs.mkdirSync(top)
    await (
      await git.withoutHooks()
    )
      .withConfig('core.bare=false')
      .run(['read-tree', '--reset', '-u', commit], { env: { GIT_WORK_TREE: top } })
    return top
  }
}
