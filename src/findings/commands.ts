import path from 'node:path'
import { encode } from '../text/bytes.js'
import { shellCommand, shellWord } from '../text/escape.js'

export interface CommandContext {
  /** Where the reader's shell is. */
  readonly cwd: string
  /** The git directory that plain `git` finds there, if any. */
  readonly cwdGitDir: string | undefined
  readonly commonDir: string
  /** The worktree that the commands are about. */
  readonly gitDir: string
  /** The `.git` file of a worktree that can only be found from its own folder. */
  readonly unlinked?: string | undefined
}

/** Writes the commands in remedies so that they work from where the reader is. */
export class RemedyCommands {
  constructor(private readonly place: CommandContext) {}

  /** For another worktree of the repository. */
  at(gitDir: string): RemedyCommands {
    return new RemedyCommands({ ...this.place, gitDir })
  }

  git(...args: string[]): string {
    return shellCommand('git', ...(this.isFound() ? [] : [`--git-dir=${this.fromCwd(this.place.gitDir)}`]), ...args)
  }

  refguard(...args: string[]): string {
    const { gitDir, cwdGitDir, unlinked } = this.place
    const folder = unlinked ? this.fromCwd(path.dirname(unlinked)) : gitDir === cwdGitDir ? '.' : this.fromCwd(gitDir)
    return shellCommand('refguard', ...(folder === '.' ? [] : ['-C', folder]), ...args)
  }

  /** For a command that needs the worktree's files, which are in `top`. */
  gitInWorkTree(top: string, ...args: string[]): string {
    return shellCommand('git', ...(this.isFound() ? [] : ['-C', this.fromCwd(top)]), ...args)
  }

  /** A path in the common git directory, as a shell word. */
  file(relative: string): string {
    return shellWord(this.fromCwd(path.join(this.place.commonDir, relative)))
  }

  /** Moves a file to where git does not look. Remedies delete nothing that could hold the only copy of a value. */
  setAside(relative: string): string {
    return `mv ${this.file(relative)} ${this.setAsideName(relative)}`
  }

  /** Where `setAside` puts the file, as a shell word. */
  setAsideName(relative: string): string {
    const name = encode(relative)
      .toString('latin1')
      .replace(/[^\w.-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, '0')}`)
      .slice(-200)
    return this.file(`broken-${name}`)
  }

  /** Under safe.bareRepository=explicit, git does not find a git directory from within it. */
  private isFound(): boolean {
    const { gitDir, cwdGitDir, cwd } = this.place
    return gitDir === cwdGitDir && !path.join(cwd, '/').startsWith(path.join(gitDir, '/'))
  }

  private fromCwd(absolute: string): string {
    const relative = path.relative(this.place.cwd, absolute) || '.'
    const chosen = relative.startsWith('..') ? absolute : relative.replace(/^-/, './-')
    return chosen.replaceAll(path.sep, '/')
  }
}

/** Where printed commands will be pasted. */
export type ReadersPlace = Pick<CommandContext, 'cwd' | 'cwdGitDir'>
