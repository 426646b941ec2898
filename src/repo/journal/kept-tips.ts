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

/**
 * Keeps dropped tips from `git gc`: in a reflog, and also in a pack where a reflog is not enough or cannot be written
 * yet. The caller holds the journal's lock.
 */
export class KeptTips {
  private readonly reflog: KeptReflog
  private readonly packs: KeptPacks

  constructor(private readonly repo: Repo) {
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

  /** Lets go of everything but `tips` and `packs`. */
  async keepOnly(tips: readonly string[], packs: readonly (string | undefined)[]): Promise<void> {
    await this.reflog.replace(tips)
    const current = await this.packIfNeeded(tips)
    for (const name of this.packs.names()) if (name !== current && !packs.includes(name)) this.packs.release(name)
  }

  isOutdated(): boolean {
    return this.reflog.isOutdated()
  }

  /** For tips that an earlier release kept. */
  async upgrade(tips: readonly string[]): Promise<void> {
    await this.packIfNeeded(tips)
    await this.reflog.configure()
  }

  private async packIfNeeded(tips: readonly string[]): Promise<string | undefined> {
    return tips.length && !this.isReflogEnough() ? this.packs.add(tips, await this.bases([])) : undefined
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
