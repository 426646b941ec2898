import { RefguardError } from '../errors.js'
import type { Git } from '../git/git.js'
import { type Move, fastForwards, findMerge, isPlainLine, mergeBase, newCommits, reaches } from '../git/history.js'
import { type ObjectType, type StoredObject, objectTypes, readObjects } from '../git/objects.js'
import { type LeasedUpdate, type ScratchClone, UNLIMITED } from './scratch-clone.js'

const RECENT = 100

/**
 * Answers about a remote's history, or undefined where the remote no longer has a commit. Recent commits prove the
 * usual answer, so all of the history is fetched only to show that a rule was broken.
 */
export class RemoteHistory {
  private scratch: ScratchClone | undefined
  private depth = 0
  /** Some servers give out only what they list, so a commit is fetched by way of the tips that are known to reach it. */
  private readonly reachedFrom = new Map<string, readonly string[]>()
  private readonly depths = new Map<string, number>()
  private readonly localTags = new Map<string, { content: Buffer; commit: string }>()

  constructor(private readonly open: () => ScratchClone) {}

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
    const git = await this.fetchRange(tips, base)
    return git && ((await findMerge(git, tips, base)) ?? null)
  }

  async newCommits(tip: string, base: string | undefined): Promise<string[] | undefined> {
    const git = await this.fetchRange([tip], base)
    return git && newCommits(git, tip, base)
  }

  /** Whether `oid` is a commit that one of `tips` reaches. */
  async isReached(oid: string, tips: readonly string[]): Promise<boolean> {
    for (const depth of tips.length ? [RECENT, UNLIMITED] : []) {
      const git = await this.fetch(tips, depth)
      if (!git) throw new RefguardError('gitFailed', 'a branch of the remote moved while it was being read')
      if (!(await reaches(git, tips, oid))) continue
      this.reachedFrom.set(oid, tips)
      return true
    }
    return false
  }

  /** Objects that have come with the history of others need no fetch of their own. */
  async read(oids: readonly string[]): Promise<ReadonlyMap<string, StoredObject>> {
    const objects = await readObjects((await this.fetch([], RECENT))!, oids)
    const lacking = oids.filter((oid) => !objects.has(oid))
    const git = lacking.length ? await this.fetch(lacking, RECENT) : undefined
    return git ? readObjects(git, oids) : objects
  }

  /** Treats tag objects that exist only in a clone as if the remote had them. `commit` is what they lead to. */
  addLocalTags(tags: ReadonlyMap<string, Buffer>, commit: string): void {
    for (const [oid, content] of tags) this.localTags.set(oid, { content, commit })
  }

  /** Of objects that the remote has, or that `addLocalTags` was given. */
  async push(updates: readonly LeasedUpdate[], options: { signed: boolean }): Promise<void> {
    await this.fetch(
      updates.map(({ after }) => after),
      RECENT,
    )
    await this.scratch!.push(updates, options)
  }

  async mergeBase(a: string, b: string): Promise<string | undefined> {
    const git = await this.fetch([a, b], UNLIMITED)
    return git && mergeBase(git, a, b)
  }

  close(): void {
    this.scratch?.close()
  }

  /** In a shallow repository, only a plain line of commits is sure to be the whole range. */
  private async fetchRange(tips: readonly string[], base: string | undefined): Promise<Git | undefined> {
    const needed = base ? [...tips, base] : tips
    const recent = await this.fetch(needed, RECENT)
    return recent && ((await isPlainLine(recent, tips, base)) ? recent : this.fetch(needed, UNLIMITED))
  }

  private async fetch(wanted: readonly string[], least: number): Promise<Git | undefined> {
    const scratch = (this.scratch ??= this.open())
    const oids = [
      ...new Set(
        wanted.map((oid) => this.localTags.get(oid)?.commit ?? oid).flatMap((oid) => this.reachedFrom.get(oid) ?? oid),
      ),
    ]
    // A shallower fetch would cut off history that is already here.
    const depth = (this.depth = Math.max(least, this.depth))
    if (oids.some((oid) => (this.depths.get(oid) ?? 0) < depth)) {
      if (!(await scratch.fetch(oids, { depth, trees: false }))) return undefined
      for (const oid of oids) this.depths.set(oid, depth)
    }
    for (const [oid, { content }] of wanted.some((oid) => this.localTags.has(oid)) ? this.localTags : []) {
      if (this.depths.has(oid)) continue
      await scratch.offline.run(['hash-object', '-w', '-t', 'tag', '--literally', '--stdin'], { input: [content] })
      this.depths.set(oid, UNLIMITED)
    }
    return scratch.offline
  }
}
