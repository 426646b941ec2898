// A tree can name one subtree many times, so a dozen objects can stand for billions of paths, which git would list one by
// one and hold in memory. This counts them without listing them.
import { memoized } from '../collections.js'
import { RefguardError } from '../errors.js'
import { count } from '../text/quantities.js'
import type { Git } from './git.js'
import { ObjectReader } from './object-reader.js'
import { TREE_MODE, treeEntries } from './objects.js'

/** The largest known repository has some 3,500,000 files. */
export const PATH_LIMITS = { commit: 10_000_000, total: 100_000_000 }

export class TooManyPaths extends RefguardError {
  constructor(
    /** The commit or the tree at which the limit was passed. */
    readonly oid: string,
    /** A phrase that follows "it". */
    readonly problem: string,
  ) {
    super('tooLarge', `${oid} ${problem}`)
  }
}

const EMPTY = ''

export class PathCounter implements Disposable {
  private readonly reader: ObjectReader
  private readonly byPair = new Map<string, Promise<number>>()
  private readonly counted = new Set<string>()
  private total = 0

  constructor(git: Git) {
    this.reader = new ObjectReader(git)
  }

  /** Throws `TooManyPaths` if one of them changes too many, or all that it has been given do together. */
  async checkCommits(commits: readonly string[]): Promise<void> {
    for (const oid of commits.filter((one) => !this.counted.has(one))) {
      this.counted.add(oid)
      const own = await this.headerOf(oid)
      // Beyond the end of a shallow clone there is nothing to compare with.
      const treeOf = (parent: string): Promise<string> =>
        this.headerOf(parent).then(
          ({ tree }) => tree,
          () => EMPTY,
        )
      const before = own.parents.length ? await Promise.all(own.parents.map(treeOf)) : [EMPTY]
      // A merge changes no more than differs from any one of its parents.
      this.add(oid, Math.min(...(await Promise.all(before.map((tree) => this.between(tree, own.tree))))))
    }
  }

  async checkTree(oid: string): Promise<void> {
    this.add(oid, await this.between(EMPTY, oid))
  }

  [Symbol.dispose](): void {
    this.reader[Symbol.dispose]()
  }

  private add(oid: string, paths: number): void {
    if (paths > PATH_LIMITS.commit)
      throw new TooManyPaths(oid, `changes more than ${count(PATH_LIMITS.commit, 'path')}`)
    if ((this.total += paths) > PATH_LIMITS.total)
      throw new TooManyPaths(
        oid,
        `changes more than ${count(PATH_LIMITS.total, 'path')}, together with the other new commits`,
      )
  }

  private async headerOf(commit: string): Promise<{ tree: string; parents: string[] }> {
    const [header = ''] = (await this.reader.read(commit)).toString('latin1').split('\n\n', 1)
    return { tree: /^tree (\w+)/.exec(header)?.[1] ?? EMPTY, parents: header.match(/(?<=^parent )\w+/gm) ?? [] }
  }

  /** The files and folders that differ. */
  private between(a: string, b: string): Promise<number> {
    return memoized(this.byPair, a < b ? `${a} ${b}` : `${b} ${a}`, async () => {
      if (a === b) return 0
      const [before, after] = await Promise.all([this.entriesOf(a), this.entriesOf(b)])
      const inner: Promise<number>[] = []
      let paths = 0
      for (const key of new Set([...before.keys(), ...after.keys()])) {
        const [old = EMPTY, now = EMPTY] = [before.get(key), after.get(key)]
        if (old === now) continue
        paths++
        if (key.startsWith(`${TREE_MODE} `)) inner.push(this.between(old, now))
      }
      return (await Promise.all(inner)).reduce((sum, more) => sum + more, paths)
    })
  }

  /** Git does not mind a tree that has a name twice, or has its names out of order, so each place in it counts. */
  private async entriesOf(tree: string): Promise<Map<string, string>> {
    const entries = new Map<string, string>()
    let last = ''
    for (const { mode, name, oid } of tree === EMPTY ? [] : treeEntries(await this.reader.read(tree), tree.length)) {
      const sortsAs = mode === TREE_MODE ? `${name}/` : name
      entries.set(sortsAs > last ? `${mode} ${name}` : `${mode} ${name}/${tree}/${entries.size}`, oid)
      if (sortsAs > last) last = sortsAs
    }
    return entries
  }
}
