import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Config } from '../../git/config.js'
import type { Git, RunOptions } from '../../git/git.js'
import type { Repository } from '../../gitdir/repository.js'
import { type RefStore, reflogEntries } from '../../refs/store.js'
import { syncToDisk } from '../../system/durable.js'
import { compileWildcard } from '../../text/wildcard.js'

/** A root ref is neither advertised nor mirrored, and `git gc` keeps every object that its reflog names. */
export const KEEP_REF = 'REFGUARD_HEAD'
/** The second is its name for a `git gc` in a linked worktree. */
const NAMES = [KEEP_REF, `main-worktree/${KEEP_REF}`]
export const EXPIRY_KEYS = NAMES.flatMap((name) => [`gc.${name}.reflogExpire`, `gc.${name}.reflogExpireUnreachable`])

/** Git takes a lock for each entry. After so many, pushes get their turn; on reftable, they all need that lock. */
const BATCH = { files: 200, others: 10, pause: 25 }
const EMPTY_TREES = {
  sha1: '4b825dc642cb6eb9a060e54bf8d69288fbee4904',
  sha256: '6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321',
}
const LOCK_TIMEOUTS = ['-c', 'core.filesRefLockTimeout=300', '-c', 'reftable.lockTimeout=300']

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

  /** Changes whenever the answer of `lacking` might. */
  fingerprint(): string {
    return `${this.unset.length} ${this.exists()} ${this.store?.logRevision(this.name())}`
  }

  /** Those of `tips` that it does not name, or names only until `git gc` expires the entry. */
  lacking(tips: readonly string[]): string[] {
    if (this.unset.length || !tips.length) return [...tips]
    if (!this.store) return []
    const named = this.lastNamed()
    return tips.filter((oid) => !named.has(oid) && oid !== EMPTY_TREES[this.repository.hash.name])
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

  /** As `add`, for any number of tips while others write. */
  async addInBatches(tips: readonly string[], second?: number): Promise<void> {
    const size = this.store?.files ? BATCH.files : BATCH.others
    for (let at = 0; at < tips.length; at += size) {
      if (at) await sleep(BATCH.pause)
      await this.add(tips.slice(at, at + size), second)
    }
  }

  /**
   * Does the slow part of letting go of all but `tips`, and takes no protection away. The rest is in the function that it
   * returns, which needs the journal's lock, and is given the tips that others have kept meanwhile.
   */
  async prepareToKeepOnly(tips: readonly string[]): Promise<(more: readonly string[]) => Promise<void>> {
    const wanted = new Set(tips)
    const unwanted = new Set([...this.lastNamed().keys()].filter((oid) => !wanted.has(oid)))
    if (tips.length && unwanted.size) await this.logAgainAfter(unwanted)
    return async (more) => {
      for (const oid of more) unwanted.delete(oid)
      if (!(await this.current())) return
      if (!tips.length && !more.length)
        return void (await this.run(['update-ref', '--stdin'], { lines: [`delete ${KEEP_REF}`] }))
      const cut = this.store ? await this.logAgainAfter(unwanted) : await this.logAllAgain([...tips, ...more])
      if (cut) await this.run(['reflog', 'expire', `--expire=@${cut} +0000`, '--expire-unreachable=never', KEEP_REF])
    }
  }

  /**
   * Git drops entries by their time, in whole seconds. Returns the second before which all can go: no later entry names
   * one of `unwanted`, and every other tip has a later one. When the oldest expire, few have to be logged again.
   */
  private async logAgainAfter(unwanted: ReadonlySet<string>): Promise<number | undefined> {
    const named = [...this.lastNamed()]
    const last = named.reduce((latest, [oid, time]) => (unwanted.has(oid) ? Math.max(latest, time) : latest), 0)
    if (!last) return undefined
    const again = named.flatMap(([oid, time]) => (time <= last && !unwanted.has(oid) ? oid : []))
    // An entry names the value before it too, so the empty tree stands between these and their neighbours.
    const [empty, current] = [await this.emptyTree(), await this.current()]
    if (unwanted.has(current)) await this.add([empty], last)
    if (again.length) await this.addInBatches([...again, empty], last + 1)
    return last + 1
  }

  /** For a format whose entries cannot be read. None may then be dated ahead of the clock. */
  private async logAllAgain(tips: readonly string[]): Promise<number> {
    await this.add([await this.emptyTree()])
    const second = Math.floor(Date.now() / 1000) + 1
    await sleep(1000)
    await this.add(tips, second)
    return second
  }

  /** Each tip that git would keep for it, with the latest second of an entry that names it. */
  private lastNamed(): Map<string, number> {
    const named = new Map<string, number>()
    for (const { oldOid, newOid, time } of this.exists() ? reflogEntries(this.store!, this.name()) : [])
      for (const oid of [oldOid, newOid]) named.set(oid, Math.max(time, named.get(oid) ?? 1))
    const { zero, name } = this.repository.hash
    for (const oid of [zero, EMPTY_TREES[name]]) named.delete(oid)
    return named
  }

  /** Git may pass over the log of a ref that is gone. */
  private exists(): boolean {
    return this.store?.read(this.name())?.kind === 'direct'
  }

  private name(): string {
    return NAMES[this.repository.gitDir === this.repository.commonDir ? 0 : 1]!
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
    return (await (await this.git).run([...LOCK_TIMEOUTS, ...args], options)).stdout.toString('latin1').trim()
  }
}
