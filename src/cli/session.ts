import path from 'node:path'
import { codeOf } from '../errors.js'
import type { CommandContext } from '../findings/commands.js'
import type { System } from '../git/access.js'
import { environmentFor, isRoot, ownerOf, pathOwnedByAnother, switchUser } from '../git/owner.js'
import { spawnGit } from '../git/runner.js'
import { discoverNamed, discoverRepository } from '../gitdir/discover.js'
import type { Repository } from '../gitdir/repository.js'
import { escapeWorkflowCommands } from '../report/text.js'
import { lstat } from '../system/status.js'
import { encode } from '../text/bytes.js'
import { printable } from '../text/printable.js'

export type ReadersPlace = Pick<CommandContext, 'cwd' | 'cwdGitDir'>

/** What all commands share: where they run, and how they speak. */
export class Session {
  /** After any `-C`. */
  cwd = process.cwd()
  status = 0
  system: System = { runner: spawnGit, env: process.env }

  /** `dist` is the folder of the running bundle. */
  constructor(readonly dist: string) {}

  repository(): Repository {
    return discoverRepository(this.cwd, this.system.env)
  }

  /** A repository that was named on the command line. */
  repositoryAt(named: string): Repository {
    return discoverNamed(path.resolve(this.cwd, named), this.system.env)
  }

  /** For commands that run git in the repository itself, or write to it. Root goes on as the repository's owner. */
  async repositoryAsOwner(): Promise<Repository> {
    const repository = this.repository()
    await this.becomeOwnerOfRepository(repository)
    return repository
  }

  async becomeOwnerOfRepository(repository: Repository): Promise<void> {
    const foreign = pathOwnedByAnother(repository)
    if (foreign && isRoot()) {
      // The owner may have no right to read refguard's own files.
      await (await import('../judge/policy/parse.js')).loadRegexEngine()
      this.becomeOwnerOf(foreign)
    }
  }

  /** Of `file`, or of the folder that it would be made in. Only for root does this change anything. */
  becomeOwnerOf(file: string): void {
    if (!isRoot()) return
    if (!lstat(file)) return this.becomeOwnerOf(path.dirname(file))
    const owner = ownerOf(file)
    if (owner.uid === 0) return
    const { env } = this.system
    this.system = { ...this.system, env: { ...environmentFor(owner, env), SUDO_USER: env.SUDO_USER ?? 'root' } }
    switchUser(owner)
    if (owner.home) process.env.HOME = owner.home
  }

  /** Where printed commands will be pasted. */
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
