import type { Git } from '../git/git.js'
import { fastForwards } from '../git/history.js'
import { type ObjectType, expandAll, objectTypes } from '../git/objects.js'
import type { Hash } from '../repository/repository.js'

/** What git says of the ids that a plan comes across. They are noted first, so that it is asked once. */
export class KnownObjects {
  private readonly noted = new Set<string>()
  private readonly starts = new Map<string, string | undefined>()
  private types: (oid: string) => ObjectType = () => 'missing'

  constructor(
    private readonly git: Git,
    private readonly hash: Hash,
  ) {}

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
    this.types = await objectTypes(this.git, [...this.noted])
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

  typeOf(oid: string): ObjectType {
    return oid.length === this.hash.hexLength ? this.types(oid) : 'missing'
  }
}
