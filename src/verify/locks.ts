import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Report } from '../findings/finding.js'
import { workTreeFolder } from '../gitdir/find.js'
import type { Repository } from '../gitdir/repository.js'
import { ownFolder } from '../refs/worktrees.js'
import { lstat } from '../system/files.js'
import { type LockState, isPidFile, lockState, lockedBy } from '../system/lock-holder.js'
import { describeDuration } from '../text/time.js'

/** The files in a git directory that git locks, and that are no backend's. */
const LOCKED_FILES = ['config', 'config.worktree', 'shallow', 'index']
/** A lock that goes within this time was in ordinary use. */
const ORDINARY_USE = 2000
const PAUSE = 50

/** `path` is relative to the common git directory. */
export function stateOfLock(repository: Repository, path: string, lockAge: number): LockState | undefined {
  const file = `${repository.commonDir}/${path}`
  // Git holds the index for as long as the editor is open for a commit message.
  const isIndex = /^(?:worktrees\/[^/]+\/)?index\.lock$/.test(path)
  const workTree = isIndex ? workTreeFolder(repository, file.slice(0, -'/index.lock'.length)) : undefined
  return lockState(file, lockAge, workTree)
}

/** Gathers a repository's lock files, and reports those that stay. */
export class LockCheck {
  private readonly found: { path: string; ref: string | undefined }[] = []

  constructor(
    private readonly repository: Repository,
    private readonly lockAge: number,
  ) {}

  readonly note = (path: string, ref?: string): void => {
    // A PID file goes with its lock.
    if (!isPidFile(path) || !lstat(`${this.repository.commonDir}/${lockedBy(path)}.lock`))
      this.found.push({ path, ref })
  }

  noteOthersIn(gitDir: string): void {
    for (const name of fs.readdirSync(gitDir))
      if (name.endsWith('.lock') && LOCKED_FILES.includes(lockedBy(name)))
        this.note(ownFolder(this.repository.commonDir, gitDir) + name)
  }

  async report(report: Report): Promise<void> {
    const deadline = Date.now() + ORDINARY_USE
    for (const { path, ref } of this.found) {
      const look = (): LockState | undefined => stateOfLock(this.repository, path, this.lockAge)
      const first = look()
      let state = first
      const isSame = (): boolean => state !== undefined && state.identity === first?.identity
      // Its holder may have let go and ended since the lock was seen.
      if (state?.holder && state.isStale) state = look()
      while (isSame() && !state!.isStale && state!.age < ORDINARY_USE && Date.now() < deadline) {
        await sleep(PAUSE)
        state = look()
      }
      if (!state || !isSame()) continue
      if (!isPidFile(path))
        report(state.isStale ? 'staleLock' : 'lockHeld', { ref, path, message: describe(path, ref, state) })
      else if (state.isStale) report('staleLock', { path, message: 'It names the holder of a lock that is gone.' })
    }
  }
}

function describe(path: string, ref: string | undefined, { age, holder }: LockState): string {
  const process = holder?.pid ? `process ${holder.pid}` : 'the repair that took it'
  const held = !holder ? '' : holder.isRunning ? `, and ${process} holds it` : `, and ${process} has ended`
  const locked = ref ?? (path.endsWith('/tables.list.lock') ? 'any ref' : path.replace(/\.\w+$/, ''))
  return `It is ${describeDuration(age)} old${held}. While it is there, git cannot write ${locked}.`
}
