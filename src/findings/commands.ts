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
}

/** Writes the commands in remedies so that they work from where the reader is. */
export class RemedyCommands {
  constructor(private readonly place: CommandContext) {}

  /** For another worktree of the repository. */
  at(gitDir: string): RemedyCommands {
    return new RemedyCommands({ ...this.place, gitDir })
  }

  git(...args: string[]): string {
    const { gitDir, cwdGitDir, cwd } = this.place
    // Under safe.bareRepository=explicit, git does not find a git directory from within it.
    const isFound = gitDir === cwdGitDir && !path.join(cwd, '/').startsWith(path.join(gitDir, '/'))
    return shellCommand('git', ...(isFound ? [] : [`--git-dir=${this.fromCwd(gitDir)}`]), ...args)
  }

  refguard(...args: string[]): string {
    const { gitDir, cwdGitDir } = this.place
    return shellCommand('refguard', ...(gitDir === cwdGitDir ? [] : ['-C', this.fromCwd(gitDir)]), ...args)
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

  private fromCwd(absolute: string): string {
    const relative = path.relative(this.place.cwd, absolute) || '.'
    const chosen = relative.startsWith('..') ? absolute : relative.replace(/^-/, './-')
    return chosen.replaceAll(path.sep, '/')
  }
}

/** Where printed commands will be pasted. */
export type ReadersPlace = Pick<CommandContext, 'cwd' | 'cwdGitDir'>
