import { dirname } from 'node:path'
import { attempt, systemCodeOf } from '../../errors.js'
import { removeEmptyParents } from '../../system/directory-iterator.js'
import { LockFile } from '../../system/lock-file.js'
import type { WriteContext } from '../writer.js'
import type { Layout } from './layout.js'
import { PACKED_REFS } from './packed-cursor.js'

const TRIES = 10

/** The locks that one piece of work holds on files of a store. Paths are relative to the common git directory. */
export class Locks {
  private readonly held = new Map<string, LockFile>()
  private readonly wanted: string[] = []

  constructor(
    private readonly layout: Layout,
    private readonly context: Pick<WriteContext, 'sharing' | 'refTimeout' | 'packedTimeout'>,
  ) {}

  /** A symlink under refs/ is a symref, and is locked itself. One in the place of packed-refs is followed, as by git. */
  async take(path: string, { followSymlink = path === PACKED_REFS } = {}): Promise<LockFile> {
    const { sharing, refTimeout, packedTimeout } = this.context
    const file = this.layout.absolute(path)
    const options = { ...sharing, followSymlink, timeout: path === PACKED_REFS ? packedTimeout : refTimeout }
    this.wanted.push(path)
    for (let tries = 1; ; tries++) {
      try {
        attempt('create', dirname(file), () => sharing.makeFolder(dirname(file)))
        const lock = await LockFile.acquire(file, options)
        this.held.set(path, lock)
        return lock
      } catch (error) {
        // Git removes empty folders whenever it likes.
        if (systemCodeOf(error) !== 'ENOENT' || tries === TRIES) throw error
      }
    }
  }

  get(path: string): LockFile | undefined {
    return this.held.get(path)
  }

  /** In the order of taking, and then the folders that were made for them or left empty. */
  release(): void {
    const failures: unknown[] = []
    for (const lock of this.held.values()) {
      try {
        lock.rollback()
      } catch (error) {
        failures.push(error)
      }
    }
    this.held.clear()
    for (const path of this.wanted.splice(0)) removeEmptyRefFolders(this.layout, path)
    if (failures.length) throw failures[0]
  }
}

/** Removes the empty folders above a ref or a reflog. Like git, it leaves `refs/heads` and its peers. */
export function removeEmptyRefFolders(layout: Layout, path: string): void {
  const inner = /^(?:worktrees\/[^/]+\/)?(?:logs\/)?refs\/[^/]+\/(.+)$/s.exec(path)?.[1]
  if (inner) removeEmptyParents(layout.absolute(path), inner.split('/').length - 1)
}
