import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Config } from '../../git/config.js'
import type { Git, RunOptions } from '../../git/git.js'
import type { Repository } from '../../gitdir/repository.js'
import type { RefStore } from '../../refs/store.js'
import { syncToDisk } from '../../system/durable.js'
import { compileWildcard } from '../../text/wildcard.js'

/** A root ref is neither advertised nor mirrored, and `git gc` keeps every object that its reflog names. */
export const KEEP_REF = 'REFGUARD_HEAD'
/** The second is its name for a `git gc` in a linked worktree. */
const NAMES = [KEEP_REF, `main-worktree/${KEEP_REF}`]
const EXPIRY_KEYS = NAMES.flatMap((name) => [`gc.${name}.reflogExpire`, `gc.${name}.reflogExpireUnreachable`])

/** The reflog that keeps dropped tips from `git gc`. `git` is a `housekeepingGit`. */
export class KeptReflog {
  private unset: string[]

  constructor(
    private readonly repository: Repository,
    private readonly git: Promise<Git>,
    private readonly config: Config,
    private readonly store: RefStore | undefined,
  ) {
    this.unset = EXPIRY_KEYS.filter((key) => config.get(key) !== 'never')
  }

  /** It is in use, and lacks a setting that has been added since. */
  isOutdated(): boolean {
    return this.unset.length > 0 && this.unset.length < EXPIRY_KEYS.length
  }

  /** Git takes the first `gc.<pattern>` that matches, so a wider one before refguard's makes the entries expire. */
  expiresByAnotherSetting(): boolean {
    const patterns = this.config.entries.flatMap(
      ([key]) => /^gc\.(.+)\.reflogexpire(?:unreachable)?$/.exec(key)?.[1] ?? [],
    )
    return NAMES.some((name) => (patterns.find((pattern) => compileWildcard(pattern)(name)) ?? name) !== name)
  }

  async configure(): Promise<void> {
    for (const key of this.unset) await this.run(['config', '--replace-all', key, 'never'])
    if (this.unset.length) syncToDisk(path.join(this.repository.commonDir, 'config'))
    this.unset = []
  }

  /** The tips must exist. They are on the disk when this returns. */
  async add(tips: readonly string[], second?: number): Promise<void> {
    if (!tips.length) return
    await this.configure()
    const values = [...new Set(tips)]
    // Git logs nothing for a ref that already has the value, so it first goes to the empty tree.
    if ((await this.current()) === values[0]) values.unshift(await this.emptyTree())

    const env = { GIT_COMMITTER_DATE: second === undefined ? undefined : `@${second} +0000` }
    // Git would sync once for each tip, and never a reflog file, so it is asked to only where refguard cannot.
    const syncing = this.store ? [] : ['-c', 'core.fsync=reference']
    const update = [...syncing, 'update-ref', '--create-reflog', '-m', 'kept for "refguard restore"']
    const send = (lines: string[]) => this.run([...update, '--stdin'], { env, lines })
    try {
      await send(values.flatMap((oid) => ['start', `update ${KEEP_REF} ${oid}`, 'commit']))
    } catch {
      // Before 2.30, git takes one transaction a process. Any other failure comes again here. Always on standard
      // input: 2.28 leaves the reflog of a root ref alone if that is named on its command line.
      for (const oid of values) await send([`update ${KEEP_REF} ${oid}`])
    }
    if (this.store) syncToDisk(...this.paths())
  }

  /** Lets go of all but `tips`. They are logged anew before the old entries go, so they are never unprotected. */
  async replace(tips: readonly string[]): Promise<void> {
    if (!(await this.current())) return this.add(tips)
    if (!tips.length) return void (await this.run(['update-ref', '--stdin'], { lines: [`delete ${KEEP_REF}`] }))
    // An entry names the value before it too, and on reftable `--rewrite` does not take that out.
    await this.add([await this.emptyTree()])
    const second = await this.secondAfterAllEntries()
    await this.add(tips, second)
    await this.run(['reflog', 'expire', `--expire=@${second} +0000`, '--expire-unreachable=never', KEEP_REF])
  }

  /** Git drops entries by their time, in whole seconds. */
  private async secondAfterAllEntries(): Promise<number> {
    let latest = Math.floor(Date.now() / 1000)
    const { gitDir, commonDir } = this.repository
    for (const line of this.store?.reflog(NAMES[gitDir === commonDir ? 0 : 1]!) ?? []) {
      if (line.kind === 'entry') latest = Math.max(latest, line.time)
    }
    // Where the entries cannot be read, none may be dated ahead of the clock.
    if (!this.store) await sleep(1000)
    return latest + 1
  }

  private paths(): string[] {
    const inside = (...names: string[]): string => path.join(this.repository.commonDir, ...names)
    if (this.store?.files) return [inside('logs', KEEP_REF), inside('logs'), inside(KEEP_REF), inside()]
    return [...fs.readdirSync(inside('reftable')).map((name) => inside('reftable', name)), inside('reftable')]
  }

  private emptyTree(): Promise<string> {
    return this.run(['mktree'], { input: [] })
  }

  private current(): Promise<string> {
    return this.run(['rev-parse', '--quiet', '--verify', KEEP_REF], { allow: [1] })
  }

  private async run(args: string[], options?: RunOptions): Promise<string> {
    return (await (await this.git).run(args, options)).stdout.toString('latin1').trim()
  }
}
