import { RefguardError } from '../errors.js'
import type { Git } from '../git/git.js'
import {
  type CommitGraph,
  type Containment,
  type FetchedContent,
  type Move,
  commitGraph,
  containing,
  fastForwards,
  isPlainLine,
  mergeBase,
  reaches,
} from '../git/history.js'
import { type ObjectType, type StoredObject, objectTypes, readObjects } from '../git/objects.js'
import type { Update } from '../refs/update.js'
import { type ScratchClone, UNLIMITED } from './scratch-clone.js'

const RECENT = 100

/**
 * Answers about a remote's history, or undefined where the remote no longer has a commit. Recent commits prove the
 * usual answer, so all of the history is fetched only to show that a rule was broken.
 */
export class RemoteHistory {
  private scratch: ScratchClone | undefined
  private readonly withFiles: ScratchClone[] = []
  private readonly localBases = new Map<string, readonly string[]>()
  private borrowed: string | undefined
  private depth = 0
  /** Some servers give out only what they list, so a commit is fetched by way of the tips that are known to reach it. */
  private readonly reachedFrom = new Map<string, readonly string[]>()
  private readonly depths = new Map<string, number>()
  private readonly localTags = new Map<string, { content: Buffer; commit: string }>()

  constructor(private readonly open: () => ScratchClone) {}

  /** An object that the remote no longer has is left out. */
  async types(oids: readonly string[]): Promise<Map<string, ObjectType>> {
    const types = new Map<string, ObjectType>()
    await this.withEach(oids, RECENT, async (git, fetched) => {
      const typeOf = await objectTypes(git, fetched)
      for (const oid of fetched) types.set(oid, typeOf(oid))
    })
    return types
  }

  /** Only the new tips are fetched. An old tip that their history lacks is no ancestor, even if it is gone. */
  async fastForwards(moves: readonly Move[]): Promise<(move: Move) => boolean | undefined> {
    const answers = new Map<string, boolean>()
    const key = ({ before, after }: Move): string => before + after
    for (const depth of [RECENT, UNLIMITED]) {
      const open = moves.filter((move) => !answers.get(key(move)))
      await this.withEach(
        open.map(({ after }) => after),
        depth,
        async (git, fetched) => {
          const tips = new Set(fetched)
          const asked = open.filter(({ after }) => tips.has(after))
          const isFastForward = await fastForwards(git, asked)
          for (const move of asked) answers.set(key(move), isFastForward(move))
        },
      )
    }
    return (move) => answers.get(key(move))
  }

  async newCommits(tips: readonly string[], bases: readonly string[]): Promise<CommitGraph | undefined> {
    const git = await this.fetchRange(tips, bases)
    return git && commitGraph(git, tips, bases)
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

  /** Files are fetched into a repository of their own, and only as far back as the range goes. */
  async gitWith(content: FetchedContent, tips: readonly string[], depth: number): Promise<Git | undefined> {
    if (content === 'commits') return await this.fetch(tips, RECENT)
    const scratch = this.open()
    this.withFiles.push(scratch)
    const wanted = this.toFetch(tips.map((oid) => this.localTags.get(oid)?.commit ?? oid))
    return (await scratch.fetch(wanted, { depth: depth + 1, content })) ? this.gitOf(scratch) : undefined
  }

  /** A tip that is gone holds nothing. */
  async containing(tips: readonly string[], commits: readonly string[]): Promise<Containment | undefined> {
    await this.withEach(tips, UNLIMITED, () => Promise.resolve())
    const git = await this.fetch([], UNLIMITED)
    return git && containing(git, tips, commits)
  }

  async notReached(commits: readonly string[], tips: readonly string[]): Promise<Set<string>> {
    const found = new Set<string>()
    for (const oid of commits) if (!(await this.isReached(oid, tips))) found.add(oid)
    return found
  }

  /** The first of `tips` that reaches `oid`. */
  async firstReaching(oid: string, tips: readonly string[]): Promise<string | undefined> {
    if (!(await this.isReached(oid, tips))) return undefined
    if (tips.length === 1) return tips[0]
    const half = tips.length >> 1
    return (await this.firstReaching(oid, tips.slice(0, half))) ?? this.firstReaching(oid, tips.slice(half))
  }

  /** Objects that have come with the history of others need no fetch of their own. */
  async read(oids: readonly string[]): Promise<ReadonlyMap<string, StoredObject>> {
    const objects = await readObjects((await this.fetch([], RECENT))!, oids)
    const lacking = oids.filter((oid) => !objects.has(oid))
    await this.withEach(lacking, RECENT, async (git, fetched) => {
      for (const [oid, object] of await readObjects(git, fetched)) objects.set(oid, object)
    })
    return objects
  }

  /** Treats tag objects that exist only in a clone as if the remote had them. `commit` is what they lead to. */
  addLocalTags(tags: ReadonlyMap<string, Buffer>, commit: string): void {
    for (const [oid, content] of tags) this.localTags.set(oid, { content, commit })
  }

  /** Treats the commits up to `tips` in a clone as if the remote had them. They are built on the remote's `bases`. */
  addLocalCommits(objectDir: string, tips: readonly string[], bases: readonly string[]): void {
    this.borrowed = objectDir
    for (const oid of tips) this.localBases.set(oid, bases)
  }

  /** Of objects that the remote has, or that `addLocalTags` was given. */
  async push(updates: readonly Update[], options: { signed: boolean }): Promise<void> {
    await this.fetch(
      updates.flatMap((update) => update.new ?? []),
      RECENT,
    )
    await this.scratch!.push(updates, options)
  }

  async mergeBase(a: string, b: string): Promise<string | undefined> {
    const git = await this.fetch([a, b], UNLIMITED)
    return git && mergeBase(git, a, b)
  }

  [Symbol.dispose](): void {
    for (const scratch of [this.scratch, ...this.withFiles]) scratch?.[Symbol.dispose]()
  }

  /** Fetches `oids` together. If one is gone, the others are fetched without it. */
  private async withEach(
    oids: readonly string[],
    depth: number,
    use: (git: Git, fetched: readonly string[]) => Promise<void>,
  ): Promise<void> {
    const git = oids.length ? await this.fetch(oids, depth) : undefined
    if (git) return use(git, oids)
    const half = oids.length >> 1
    for (const part of half ? [oids.slice(0, half), oids.slice(half)] : []) await this.withEach(part, depth, use)
  }

  /** In a shallow repository, only a plain line of commits is sure to be the whole range. */
  private async fetchRange(tips: readonly string[], bases: readonly string[]): Promise<Git | undefined> {
    const needed = [...tips, ...bases]
    const recent = await this.fetch(needed, RECENT)
    return recent && ((await isPlainLine(recent, tips, bases)) ? recent : this.fetch(needed, UNLIMITED))
  }

  private async fetch(wanted: readonly string[], least: number): Promise<Git | undefined> {
    const scratch = (this.scratch ??= this.open())
    const oids = this.toFetch(
      wanted.map((oid) => this.localTags.get(oid)?.commit ?? oid).flatMap((oid) => this.reachedFrom.get(oid) ?? oid),
    )
    // A shallower fetch would cut off history that is already here.
    const depth = (this.depth = Math.max(least, this.depth))
    const isNeeded = oids.some((oid) => (this.depths.get(oid) ?? 0) < depth)
    if (isNeeded && !(await scratch.fetch(oids, { depth, content: 'commits' }))) return undefined
    if (isNeeded) for (const oid of oids) this.depths.set(oid, depth)
    for (const [oid, { content }] of wanted.some((oid) => this.localTags.has(oid)) ? this.localTags : []) {
      if (this.depths.has(oid)) continue
      await scratch.offline.run(['hash-object', '-w', '-t', 'tag', '--literally', '--stdin'], { input: [content] })
      this.depths.set(oid, UNLIMITED)
    }
    return this.gitOf(scratch)
  }

  private toFetch(oids: readonly string[]): string[] {
    return [...new Set(oids.flatMap((oid) => this.localBases.get(oid) ?? oid))]
  }

  private gitOf({ offline }: ScratchClone): Git {
    return this.borrowed ? offline.borrowing(this.borrowed) : offline
  }
}
