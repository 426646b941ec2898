import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { attempt } from '../errors.js'
import type { Git } from '../git/git.js'
import { type ScratchFolder, makeScratchRepository } from '../git/scratch.js'
import type { Hash } from '../gitdir/repository.js'

export interface Workspace {
  readonly folder: string
  readonly git: Git
}

/** No config of the user's applies, so no hook or filter runs. */
const ISOLATED = {
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_CONFIG_GLOBAL: os.devNull,
  GIT_CONFIG_COUNT: undefined,
  GIT_CONFIG_PARAMETERS: undefined,
  XDG_CONFIG_HOME: undefined,
  GIT_COMMITTER_NAME: 'refguard',
  GIT_COMMITTER_EMAIL: '',
}

/** Scratch repositories in which git writes the files that a step then puts in place. They last as long as the plan. */
export class Workspaces {
  private readonly made: ScratchFolder[] = []

  constructor(private readonly hash: Hash) {}

  /** Its git sees the objects that `git` sees. `fill` puts files in it first. */
  open(git: Git, fill?: (folder: string) => void): Workspace {
    const { user, env } = git.setup
    const scratch = makeScratchRepository(this.hash, env, { forAnyone: user !== undefined })
    const folder = scratch.path
    this.made.push(scratch)
    attempt('write in', folder, () => {
      fill?.(folder)
      if (user) handOver(folder, user)
    })
    return { folder, git: git.with({ cwd: folder, env: { ...env, ...ISOLATED, HOME: folder, GIT_DIR: folder } }) }
  }

  [Symbol.dispose](): void {
    for (const scratch of this.made.splice(0)) scratch[Symbol.dispose]()
  }
}

/** From the inside out, so that the user cannot put a link in root's way. */
function handOver(folder: string, user: { uid: number; gid: number }): void {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) handOver(path.join(folder, entry.name), user)
    else fs.lchownSync(path.join(folder, entry.name), user.uid, user.gid)
  }
  fs.chownSync(folder, user.uid, user.gid)
}
