import path from 'node:path'
import { badInput, codeOf } from '../errors.js'
import type { ReadersPlace } from '../findings/commands.js'
import type { System } from '../git/access.js'
import { isRoot, pathOwnedByAnother } from '../git/owner.js'
import { spawnGit } from '../git/runner.js'
import { discoverNamed, discoverRepository } from '../gitdir/discover.js'
import type { Repository } from '../gitdir/repository.js'
import { becomeOwnerOf } from '../guard/become-owner.js'
import { type Located, type Progress, locate } from '../repo/many.js'
import { Repo } from '../repo/repo.js'
import { escapeWorkflowCommands } from '../report/text.js'
import { encode } from '../text/bytes.js'
import { printable } from '../text/escape.js'
import { count, listed } from '../text/quantities.js'

const PROGRESS_INTERVAL = 100

/** What all commands share: where they run, and how they speak. */
export class Session {
  /** After any `-C`. */
  cwd = process.cwd()
  status = 0
  system: System = { runner: spawnGit, env: process.env }

  /** `dist` is the folder of the running bundle. */
  constructor(readonly dist: string) {}

  get workerScript(): string {
    return path.join(this.dist, 'cli-worker.js')
  }

  /** The current folder's, or one that was `named` on the command line. */
  repository(named?: string): Repository {
    const { env } = this.system
    return named === undefined ? discoverRepository(this.cwd, env) : discoverNamed(path.resolve(this.cwd, named), env)
  }

  locate(paths: readonly string[], recursive: boolean | undefined): Located {
    return locate(paths, { cwd: this.cwd, env: this.system.env, recursive })
  }

  /** The repositories of one kind under `root`. The others are named in a warning. */
  locateOnly(
    root: string,
    isWanted: (repository: Repository) => boolean,
    kind: { one: string; many: string },
  ): Located {
    const found = [...this.locate([root], true)]
    const [name, first] = found[0]!
    if (name === root && 'failure' in first) throw badInput(first.failure)
    const others = new Set(found.filter(([, one]) => !('failure' in one) && !isWanted(one)))
    if (others.size === found.length) throw badInput(`there is no ${kind.one} under ${root}`)
    if (others.size)
      this.warnOf(`these are not ${kind.many}, and were left out: ${listed(Array.from(others, ([folder]) => folder))}`)
    return new Map(found.filter((one) => !others.has(one)))
  }

  /** To write to one of many, after root has become the owner of their folder. */
  openAmongMany(repository: Repository, runner = this.system.runner): Promise<Repo> {
    // Root's files would shut the owner out.
    if (isRoot() && pathOwnedByAnother(repository))
      throw badInput('it belongs to another user than its folder; run the command in it, without --recursive')
    const warn = (message: string): void => this.warnOf(`${repository.commonDir}: ${message}`)
    return Repo.open(repository, { ...this.system, runner }, { warn })
  }

  /** For commands that run git in the repository itself, or write to it. Root goes on as the repository's owner. */
  async repositoryAsOwner(repository = this.repository()): Promise<Repository> {
    const foreign = pathOwnedByAnother(repository)
    if (foreign) this.system = await becomeOwnerOf(foreign, this.system)
    return repository
  }

  /** As `repositoryAsOwner`. It stays open until the command ends. */
  async open(): Promise<Repo> {
    const repository = await this.repositoryAsOwner()
    return Repo.open(repository, this.system, { warn: this.warnOf })
  }

  async overMany<T>(
    located: Located,
    verb: string,
    work: (located: Located, progress: Progress) => Promise<T>,
  ): Promise<T> {
    let done = 0
    const total = count(located.size, 'repository', 'repositories')
    return await this.withProgress((show) => work(located, { advance: () => show(`${verb} ${++done} of ${total}`) }))
  }

  /** On a terminal, what `work` shows stands on one line, which is gone at the end. */
  async withProgress<T>(work: (show: (state: string) => void) => Promise<T>): Promise<T> {
    const isShown = process.stderr.isTTY && process.env.TERM !== 'dumb'
    let shownAt = 0
    try {
      return await work((state) => {
        if (!isShown || Date.now() - shownAt < PROGRESS_INTERVAL) return
        shownAt = Date.now()
        process.stderr.write(`\rrefguard: ${state}`)
      })
    } finally {
      if (shownAt) process.stderr.write('\r\x1b[K')
    }
  }

  place(): ReadersPlace {
    return { cwd: process.cwd(), cwdGitDir: this.shellGitDir() }
  }

  /** The git directory that git would find in the user's own shell. */
  shellGitDir(): string | undefined {
    try {
      return discoverRepository(process.cwd(), this.system.env).gitDir
    } catch {
      return undefined
    }
  }

  /** Resolves when the text has gone, so a slow reader slows the command down instead of filling memory. */
  print(text: string | Buffer): Promise<void> {
    return new Promise((resolve, reject) =>
      process.stdout.write(typeof text === 'string' ? encode(text) : text, (error) =>
        error ? reject(error) : resolve(),
      ),
    )
  }

  /** For a reader that stops early, as `head` does: the exit status must still be the verdict's. */
  async printVerdict(text: string): Promise<void> {
    await this.print(text).catch((error: unknown) => {
      if (codeOf(error) !== 'EPIPE') throw error
    })
  }

  say(lines: readonly string[]): Promise<void> {
    return this.printVerdict(escapeWorkflowCommands(lines.map((line) => `${printable(line)}\n`).join('')))
  }

  readonly warnOf = (message: string): void => this.warn(`warning: ${message}`)

  warn(message: string): void {
    // Nobody may be listening there either.
    if (!process.stderr.listenerCount('error')) process.stderr.on('error', () => undefined)
    process.stderr.write(escapeWorkflowCommands(`refguard: ${printable(message)}\n`))
  }
}

export function example(...lines: string[]): string {
  return `\nExample${lines.length > 1 ? 's' : ''}:\n${lines.map((line) => `  ${line}`).join('\n')}`
}

/** For an option that may be given several times. */
export function repeated(next: string, earlier: string[] = []): string[] {
  return [...earlier, next]
}
