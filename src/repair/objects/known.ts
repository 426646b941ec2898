import type { Gaps } from '../../git/gaps.js'
import type { Git } from '../../git/git.js'
import { fastForwards } from '../../git/history.js'
import { OBJECT_TYPES, type ObjectType, expandAll, lookUp, typeCodes } from '../../git/objects.js'
import { OidTable } from '../../git/oid-table.js'
import type { Hash } from '../../gitdir/repository.js'
import { REMOTES, STASH, holdsCommits } from '../../refs/name.js'

/** What git says of the ids that a plan comes across. They are noted first, so that it is asked once. */
export class KnownObjects {
  readonly noted: OidTable
  private readonly starts = new Map<string, string | undefined>()
  private readonly ancestors = new Set<string>()
  private codes: Uint8Array = new Uint8Array(0)

  constructor(
    readonly git: Git,
    private readonly hash: Hash,
    readonly loose: readonly string[] = [],
    readonly gaps: Gaps = new Map(),
  ) {
    this.noted = new OidTable(hash.hexLength)
  }

  /** A whole id, or the start of one. */
  note(hex: string | undefined): void {
    if (hex?.length === this.hash.hexLength) this.noted.add(hex)
    else if (hex) this.starts.set(hex, undefined)
  }

  async ask(): Promise<void> {
    const starts = [...this.starts.keys()]
    for (const [i, oid] of (await expandAll(this.git, starts)).entries()) {
      this.starts.set(starts[i]!, oid)
      this.note(oid)
    }
    this.codes = await typeCodes(this.git, this.noted)
  }

  /** Whether `descendant` has all the history of `ancestor`. */
  async leadsTo(ancestor: string, descendant: string): Promise<boolean> {
    const move = { before: ancestor, after: descendant }
    return (await fastForwards(this.git, [move]))(move)
  }

  /** The whole id, if just one object begins with `hex`; else `hex`. */
  expand(hex: string): string {
    return this.starts.get(hex) ?? hex
  }

  /**
   * Whether git can work with `oid` as a value of `name`. A remote-tracking ref needs all of its history, since a fetch
   * takes that for granted. A stash is worth keeping for whatever is left of it.
   */
  isUsable(oid: string, name: string): boolean {
    const type = this.typeOf(oid)
    if (type === 'missing' || (type !== 'commit' && holdsCommits(name))) return false
    const gap = this.gaps.get(oid)
    return !gap || name === STASH || !(gap.isOwnTree || name.startsWith(REMOTES))
  }

  /** Whether a reflog entry for `oid` is of no use any more, and would stop `git gc`. */
  isGone(oid: string, name: string): boolean {
    return this.typeOf(oid) === 'missing' || (this.gaps.has(oid) && !this.isUsable(oid, name))
  }

  /** The nearest commit that `name` can go back to from `oid` by first parents. */
  async usableAncestor(oid: string, name: string): Promise<string | undefined> {
    let at = this.gaps.get(oid)?.firstParent
    while (at && this.gaps.has(at) && !this.isUsable(at, name)) at = this.gaps.get(at)!.firstParent
    const [found] = await lookUp(this.git, at ? [at] : [])
    if (found) this.ancestors.add(found.oid)
    return found?.oid
  }

  typeOf(oid: string): ObjectType {
    if (this.ancestors.has(oid) || this.gaps.get(oid)?.firstParent) return 'commit'
    return oid.length === this.hash.hexLength ? OBJECT_TYPES[this.codes[this.noted.indexOf(oid)] ?? 0]! : 'missing'
  }
}
