import fs from 'node:fs'
import { causeOf } from '../../errors.js'
import { housekeepingGit, permanentObjectDir } from '../../git/access.js'
import type { History } from '../../git/history.js'
import { RefIterator } from '../../refs/iterator.js'
import { BRANCHES } from '../../refs/name.js'
import { type Update, oidIn } from '../../refs/update.js'
import type { Repo } from '../repo.js'
import { KeptPacks } from './kept-packs.js'
import { KeptReflog } from './kept-reflog.js'

/** A pack leaves out what so many branches reach. Looking at more would cost more than it saves. */
const BASES = 1000
/** More tips than this are protected sooner by one pack than by a reflog entry each. */
const MANY = 100

export type KeptTipsRepo = Pick<
  Repo,
  'repository' | 'git' | 'config' | 'store' | 'reader' | 'history' | 'state' | 'warn'
>

/**
 * Keeps dropped tips from `git gc`: in a reflog, and also in a pack where a reflog is not enough or cannot be written
 * yet. A tip is safe if one of the two has it, or a ref reaches it. `keep` and `moveToReflog` need the journal's lock.
 */
export class KeptTips {
  private readonly reflog: KeptReflog
  private readonly packs: KeptPacks

  constructor(private readonly repo: KeptTipsRepo) {
    const { repository, git, config, store, state } = repo
    this.reflog = new KeptReflog(repository, housekeepingGit(git, repository, config), config, store)
    this.packs = new KeptPacks(git, permanentObjectDir(repository, git.setup.env), state.sharing)
  }

  /**
   * Keeps `tips`, which `changes` drop. `isPrepared`: git holds its locks for them. If a pack is returned, the tips are
   * not in the reflog yet, and `moveToReflog` must follow.
   */
  async keep(
    tips: readonly string[],
    changes: readonly Update[],
    { isPrepared = false } = {},
  ): Promise<string | undefined> {
    // Should this protection be taken away again, the fingerprint could be what it was before.
    await fs.promises.unlink(this.repo.state.pathOf('keptChecked')).catch(() => undefined)
    // Every backend but `files` has one lock for all refs.
    const isLogged =
      !(isPrepared && !this.repo.store?.files) &&
      (await this.reflog.add(tips).then(
        () => true,
        () => false,
      ))
    if (isLogged && this.isReflogEnough()) return undefined
    const pack = await this.packs.add(tips, await this.bases(changes))
    // With no pack, other branches reach all of the tips.
    return isLogged ? undefined : (pack ?? '')
  }

  /** `tips` are those of the pack's that were really dropped. If the reflog cannot take them, the pack stays. */
  async moveToReflog(pack: string, tips: readonly string[]): Promise<void> {
    try {
      await this.reflog.add(tips)
      if (this.isReflogEnough()) this.packs.release(pack)
    } catch (error) {
      this.repo.warn(
        `the old commits could not be kept in a reflog, so they stay in a pack with a .keep file: ${causeOf(error)}`,
      )
    }
  }

  /** Changes whenever a tip that was protected may no longer be. Runs no git. */
  fingerprint(): string {
    return `${this.isReflogEnough()} ${this.reflog.fingerprint()} ${this.packNames().join()}`
  }

  packNames(): string[] {
    return this.packs.names()
  }

  /** Which of `tips` the next `git gc --prune=now` may remove, and which are gone in part or in whole. Writes nothing. */
  async assess(tips: readonly string[]): Promise<{ atRisk: Set<string>; lost: Set<string> }> {
    const { exposed, lost } = await this.sortOut(tips, this.unprotected(tips))
    if (!exposed.length) return { atRisk: new Set(), lost }
    const inRefs = new Set(this.valuesOfRefs())
    const [typeOf, walk] = await Promise.all([this.repo.history.types(exposed), this.walk([], exposed, inRefs)])
    const unreachable = new Set(walk.stdout.toString().split('\n'))
    const isAtRisk = (oid: string): boolean => (typeOf(oid) === 'commit' ? unreachable.has(oid) : !inRefs.has(oid))
    return { atRisk: new Set(exposed.filter(isAtRisk)), lost }
  }

  /** Protects those of `tips` that are not, and are still whole. Returns whether there were any. */
  async protect(tips: readonly string[]): Promise<boolean> {
    if (!this.unprotected(tips).length) return false
    // Where the config or the reflog cannot be written, the pack stands in.
    await this.reflog.configure().catch(() => undefined)
    const left = this.unprotected(tips)
    const { exposed } = await this.sortOut(left, left)
    if (exposed.length <= MANY) await this.reflog.add(this.reflog.lacking(exposed)).catch(() => undefined)
    await this.pack(this.notInReflog(exposed))
    return true
  }

  /**
   * Does the slow part of letting go of all but `tips`, and of the packs that were `held` when those were read. The rest
   * is in the function that it returns. That needs the journal's lock, and is given what others have kept meanwhile.
   */
  async prepareToKeepOnly(
    tips: readonly string[],
    held: readonly string[],
  ): Promise<(more: readonly string[], packs: readonly (string | undefined)[]) => Promise<void>> {
    const { lost } = await this.sortOut(tips, this.unprotected(tips))
    const whole = new Set(tips.filter((oid) => !lost.has(oid)))
    await this.reflog.addInBatches(this.reflog.lacking([...whole]))
    const finishReflog = await this.reflog.prepareToKeepOnly([...whole])
    const current = await this.pack(this.notInReflog([...whole]))
    return async (more, packs) => {
      const added = more.filter((oid) => !whole.has(oid) && !lost.has(oid))
      await finishReflog(added)
      // A pack is named by its content, so one that was held may have been written again for these.
      const needed = [current, held.length ? await this.pack(this.notInReflog(added)) : undefined, ...packs]
      for (const name of held) if (!needed.includes(name)) this.packs.release(name)
    }
  }

  private unprotected(tips: readonly string[]): string[] {
    return this.packs.lacking(this.notInReflog(tips))
  }

  private notInReflog(tips: readonly string[]): string[] {
    return this.isReflogEnough() ? this.reflog.lacking(tips) : [...tips]
  }

  /** A tip with a hole in its history must not be protected: `git gc` would fail on it from then on. */
  private async sortOut(
    tips: readonly string[],
    unprotected: readonly string[],
  ): Promise<{ exposed: string[]; lost: Set<string> }> {
    const typeOf = await this.repo.history.types(tips)
    const lost = new Set(tips.filter((oid) => typeOf(oid) === 'missing'))
    const existing = unprotected.filter((oid) => !lost.has(oid))
    const bases = existing.length ? await this.bases([]) : []
    const findHoles = async (some: readonly string[]): Promise<void> => {
      if (!some.length || (await this.walk(['--objects', '--quiet'], some, bases, [128])).status === 0) return
      if (some.length === 1) return void lost.add(some[0]!)
      await findHoles(some.slice(0, some.length >> 1))
      await findHoles(some.slice(some.length >> 1))
    }
    await findHoles(existing)
    return { exposed: existing.filter((oid) => !lost.has(oid)), lost }
  }

  private walk(options: string[], tips: readonly string[], bases: Iterable<string>, allow: number[] = []) {
    const lines = [...tips, ...Array.from(bases, (oid) => `^${oid}`)]
    return this.repo.git.run(['rev-list', ...options, '--ignore-missing', '--stdin'], { lines, allow })
  }

  private *valuesOfRefs(): Generator<string> {
    for (const ref of new RefIterator(this.repo.reader.refs(() => undefined))) if (ref.kind === 'direct') yield ref.oid
  }

  private async pack(tips: readonly string[]): Promise<string | undefined> {
    return tips.length ? this.packs.add(tips, await this.bases([])) : undefined
  }

  private isReflogEnough(): boolean {
    return !this.packs.borrowsObjects() && !this.reflog.expiresByAnotherSetting()
  }

  /** What refs will still reach after `changes`. If one of those refs is dropped later, that tip is kept in its turn. */
  private async bases(changes: readonly Update[]): Promise<string[]> {
    const { reader, history } = this.repo
    const changing = new Set(changes.map(({ ref }) => ref))
    // Git may make some changes and not others, so a ref's new value counts only if no other ref drops a tip.
    const oids = changes.length === 1 ? [oidIn(changes[0]!.new) ?? []].flat() : []
    const branches = new RefIterator(reader.refs(() => undefined))
    branches.seekPrefix(BRANCHES)
    for (const ref of branches) {
      if (ref.kind === 'direct' && !changing.has(ref.name) && oids.push(ref.oid) >= BASES) break
    }
    const typeOf = await history.types(oids)
    return oids.filter((oid) => typeOf(oid) === 'commit')
  }
}

/** The changes after which the ref no longer reaches its old object. */
export async function dropsTip(changes: readonly Update[], history: History): Promise<Set<Update>> {
  const moves = changes.flatMap((change) => {
    const before = oidIn(change.old)
    return before ? [{ change, before, after: oidIn(change.new) ?? '' }] : []
  })
  const isFastForward = await history.fastForwards(moves.filter(({ after }) => after))
  const keepsHistory = (move: (typeof moves)[number]): boolean => move.after !== '' && isFastForward(move)
  // A tag object is dropped even when its commit is not.
  const doubtful = moves.filter((move) => !keepsHistory(move) || !move.change.ref.startsWith(BRANCHES))
  const typeOf = await history.types(doubtful.map(({ before }) => before))
  const drops = (move: (typeof moves)[number]): boolean =>
    typeOf(move.before) !== 'missing' && (typeOf(move.before) !== 'commit' || !keepsHistory(move))
  return new Set(doubtful.filter(drops).map(({ change }) => change))
}
