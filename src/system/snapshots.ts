/** One version of some files, which stay open until the last of its users has let go. */
export abstract class FileSnapshot implements Disposable {
  private users = 1

  /** Keeps the files open until it has been disposed of once more. */
  retain(): this {
    this.users++
    return this
  }

  [Symbol.dispose](): void {
    if (--this.users === 0) this.closeFiles()
  }

  protected abstract closeFiles(): void
}

/** Files that another program may replace at any time. */
export abstract class SnapshotSource<T extends FileSnapshot> {
  protected latest: T | undefined
  private readonly pinned: T[] = []

  /** The files as they are now. The snapshot may be closed by the next call, unless it is retained. */
  abstract current(): T

  /** Keeps a snapshot open until `close`. */
  pin(snapshot = this.current()): T {
    this.pinned.push(snapshot.retain())
    return snapshot
  }

  close(): void {
    for (const snapshot of [...this.pinned.splice(0), this.latest]) snapshot?.[Symbol.dispose]()
    this.latest = undefined
  }
}
