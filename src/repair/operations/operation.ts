import type { RawFinding } from '../../findings/finding.js'
import type { RefStore } from '../../refs/store.js'
import { DirectoryIterator } from '../../system/directory-iterator.js'
import { lstat } from '../../system/files.js'
import { encode } from '../../text/bytes.js'
import { readState } from '../../verify/operations.js'
import type { PlanContext } from '../context.js'
import { changeTo, isOrdinary } from '../stage.js'
import { ABSENT, type FileChange, type Step, bytesContent } from '../step.js'

/** The damage in one worktree, and the ways to change its files. Names are from that worktree's git directory. */
export class Operation {
  readonly damaged: ReadonlyMap<string, RawFinding>

  constructor(
    readonly worktree: RefStore,
    faults: readonly RawFinding[],
    readonly context: PlanContext,
  ) {
    this.damaged = new Map(faults.map((fault) => [fault.path!.slice(worktree.qualifier.length), fault]))
  }

  /** Without its final newline. Undefined if it is damaged. */
  read(name: string): string | undefined {
    return this.damaged.has(name) ? undefined : readState(this.worktree, name)?.trimEnd()
  }

  write(name: string, text: string): FileChange {
    return changeTo(bytesContent(encode(`${text}\n`)), this.worktree.qualifier + name, this.context.layout)
  }

  /** A folder goes with all that is in it. */
  remove(...names: string[]): FileChange[] {
    const { gitDir, qualifier } = this.worktree
    const inside = (name: string): string[] =>
      lstat(`${gitDir}/${name}`)?.isDirectory()
        ? Array.from(new DirectoryIterator(`${gitDir}/${name}`, { folders: 'after' }), ({ path }) => `${name}/${path}`)
        : []
    return [...new Set(names.flatMap((name) => [...inside(name), name]))]
      .map((name) => changeTo(ABSENT, qualifier + name, this.context.layout))
      .filter(({ before }) => before.type !== 'absent' && isOrdinary(before))
  }

  /** It mends the damaged files whose names begin with `prefix`. */
  step(prefix: string, action: string, changes: readonly FileChange[]): Step {
    const mends = [...this.damaged].flatMap(([name, fault]) => (name.startsWith(prefix) ? fault : []))
    return { mends, action, locks: [], changes }
  }
}
