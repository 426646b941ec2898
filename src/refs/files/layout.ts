import { ownFolder, storageOf } from '../worktrees.js'

/** Which file holds a name, as seen from one worktree. Paths are relative to the common git directory. */
export class Layout {
  /** This worktree's own folder with a final slash; empty for the main worktree. */
  readonly own: string

  constructor(
    readonly commonDir: string,
    gitDir: string,
  ) {
    this.own = ownFolder(commonDir, gitDir)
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
    const home = storageOf(name, this.own)
    return home.folder + tree + home.name
  }
}
