import { setTimeout as sleep } from 'node:timers/promises'
import type { Config } from '../git/config.js'
import type { Git } from '../git/git.js'
import type { Repository } from '../repository/repository.js'

/** A root ref is neither advertised nor mirrored, and `git gc` keeps every object that its reflog names. */
export const KEEP_REF = 'REFGUARD_HEAD'
const EXPIRY_KEYS = [`gc.${KEEP_REF}.reflogExpire`, `gc.${KEEP_REF}.reflogExpireUnreachable`]

/** Keeps deleted and rewound tips from `git gc`. The caller holds the journal's lock. */
export class KeptTips {
  private readonly env: NodeJS.ProcessEnv

  constructor(
    { commonDir }: Repository,
    private readonly git: Git,
    private readonly config: Config,
    env: NodeJS.ProcessEnv,
  ) {
    this.env = {
      GIT_DIR: commonDir,
      // Git writes no ref from within a push's quarantine. Old tips are not in it.
      ...(env.GIT_QUARANTINE_PATH && { GIT_QUARANTINE_PATH: undefined, GIT_OBJECT_DIRECTORY: undefined }),

      GIT_COMMITTER_NAME: 'refguard',
      GIT_COMMITTER_EMAIL: '',
    }
  }

  /** The tips must exist. */
  async keep(tips: readonly string[], second?: number): Promise<void> {
    if (!tips.length) return
    for (const key of EXPIRY_KEYS) if (this.config.get(key) !== 'never') await this.run(['config', key, 'never'])
    const values = [...new Set(tips)]
    // Git logs nothing for a ref that already has the value, so it first goes to the empty tree.
    if ((await this.current()) === values[0]) {
      values.unshift(await this.emptyTree())
    }

    const env = { GIT_COMMITTER_DATE: second === undefined ? undefined : `@${second} +0000` }
    const update = ['update-ref', '--create-reflog', '-m', 'kept for "refguard restore"']
    try {
      await this.run([...update, '--stdin'], {
        env,
        input: values.map((oid) => `start\nupdate ${KEEP_REF} ${oid}\ncommit\n`).join(''),
      })
    } catch {
      // Before 2.30, git takes one transaction a process. Any other failure comes again here.
      for (const oid of values) await this.run([...update, KEEP_REF, oid], { env })
    }
  }

  /** Lets go of all but `tips`. They are logged anew before the old entries go, so they are never unprotected. */
  async keepOnly(tips: readonly string[]): Promise<void> {
    if (!(await this.current())) return this.keep(tips)
    if (!tips.length) return void (await this.run(['update-ref', '-d', KEEP_REF]))
    // An entry names the value before it too, and on reftable `--rewrite` does not take that out.
    await this.keep([await this.emptyTree()])
    // Entries go by their time, in whole seconds, so the new ones must be later than any that is there.
    const second = Math.floor(Date.now() / 1000) + 1
    await sleep(second * 1000 - Date.now() + 5)
    await this.keep(tips, second)

    await this.run(['reflog', 'expire', `--expire=@${second} +0000`, '--expire-unreachable=never', KEEP_REF])
  }

  private emptyTree(): Promise<string> {
    return this.run(['mktree'], { input: '' })
  }

  private current(): Promise<string> {
    return this.run(['rev-parse', '--quiet', '--verify', KEEP_REF], { allow: [1] })
  }

  private async run(
    args: string[],
    options: { input?: string; env?: NodeJS.ProcessEnv; allow?: number[] } = {},
  ): Promise<string> {
    const input = options.input === undefined ? undefined : [Buffer.from(options.input)]
    // This is bookkeeping. No hook needs to hear of it, least of all the one that is running.
    const { stdout } = await this.git.run(['-c', 'core.hooksPath=/dev/null', ...args], {
      ...options,
      input,
      env: { ...this.env, ...options.env },
    })
    return stdout.toString('latin1').trim()
  }
}
