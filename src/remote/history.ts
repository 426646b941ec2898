import { type Move, fastForwards, findMerge, isPlainLine, mergeBase } from '../git/history.js'
import { type ObjectType, objectTypes } from '../git/objects.js'
import { type Scratch, UNLIMITED } from '../git/remote.js'

const RECENT = 100

/**
 * Answers about a remote's history, or undefined where the remote no longer has a commit. Recent commits prove the
 * usual answer, so all of the history is fetched only to show that a rule was broken.
 */
export class RemoteHistory {
  private scratch: Scratch | undefined
  private readonly depths = new Map<string, number>()

  constructor(private readonly open: () => Scratch) {}

  async typeOf(oid: string): Promise<ObjectType | undefined> {
    const git = await this.fetch([oid], RECENT)
    return git && (await objectTypes(git, [oid]))(oid)
  }

  async isFastForward(move: Move): Promise<boolean | undefined> {
    for (const depth of [RECENT, UNLIMITED]) {
      const git = await this.fetch([move.after, move.before], depth)
      if (!git) return undefined
      if ((await fastForwards(git, [move]))(move)) return true
    }
    return false
  }

  /** Null if there is none. */
  async findMerge(tips: readonly string[], base: string | undefined): Promise<string | null | undefined> {
    const needed = base ? [...tips, base] : tips
    const recent = await this.fetch(needed, RECENT)
    if (recent && (await isPlainLine(recent, tips, base))) return null
    const git = recent && (await this.fetch(needed, UNLIMITED))
    return git && ((await findMerge(git, tips, base)) ?? null)
  }

  async mergeBase(a: string, b: string): Promise<string | undefined> {
    const git = await this.fetch([a, b], UNLIMITED)
    return git && mergeBase(git, a, b)
  }

  close(): void {
    this.scratch?.close()
  }

  private async fetch(oids: readonly string[], least: number) {
    const scratch = (this.scratch ??= this.open())
    // A shallower fetch would cut off history that is already here.
    const depth = Math.max(least, ...this.depths.values())
    if (oids.some((oid) => (this.depths.get(oid) ?? 0) < depth)) {
      if (!(await scratch.fetch([...new Set(oids)], { depth, trees: false }))) return undefined
      for (const oid of oids) this.depths.set(oid, depth)
    }
    return scratch.offline
  }
}
