import path from 'node:path'
import { isPerWorktree } from '../name.js'

/** Which file holds a name, as seen from one worktree. Paths are relative to the common git directory. */
export class Layout {
  /** This worktree's own folder with a final slash; empty for the main worktree. */
  readonly own: string

  constructor(
    readonly commonDir: string,
    gitDir: string,
  ) {
    this.own = gitDir === commonDir ? '' : `${path.relative(commonDir, gitDir).replaceAll(path.sep, '/')}/`
  }

  refPath(name: string): string {
    return this.place(name, '')
  }

  logPath(name: string): string {
    return this.place(name, 'logs/')
  }

  absolute(relative: string): string {
    return `${this.commonDir}/${relative}`
  }

  private place(name: string, tree: string): string {
    const [, linked = '', rest = ''] = /^(?:main-worktree\/|(worktrees\/[^/]+\/))(.+)$/s.exec(name) ?? []
    if (isPerWorktree(rest)) return linked + tree + rest
    return (this.own && isPerWorktree(name) ? this.own : '') + tree + name
  }
}
