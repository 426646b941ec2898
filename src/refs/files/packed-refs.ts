import { RefguardError, causeOf } from '../../errors.js'
import type { Hash } from '../../gitdir/repository.js'
import { stat, versionOf } from '../../system/status.js'
import { PackedSnapshot } from './packed-snapshot.js'

/** The packed-refs file over time. All worktrees of a repository share one. */
export class PackedRefs {
  private latest: PackedSnapshot | undefined
  private readonly pinned: PackedSnapshot[] = []

  constructor(
    private readonly path: string,
    private readonly hash: Hash,
  ) {}

  /** The file as it is now. The snapshot may be closed by the next call, unless it is retained. */
  current(): PackedSnapshot {
    try {
      if (this.latest?.version === versionOf(stat(this.path))) return this.latest
      const fresh = new PackedSnapshot(this.path, this.hash)
      this.latest?.release()
      this.latest = fresh
      return fresh.version === 'missed' ? this.current() : fresh
    } catch (cause) {
      throw new RefguardError('fileSystem', `cannot read packed-refs: ${causeOf(cause)}`, {
        path: this.path,
        operation: 'read',
        cause,
      })
    }
  }

  /** Keeps a snapshot open until `close`. */
  pin(snapshot: PackedSnapshot): void {
    this.pinned.push(snapshot.retain())
  }

  close(): void {
    for (const snapshot of this.pinned.splice(0)) snapshot.release()
    this.latest?.release()
    this.latest = undefined
  }
}
