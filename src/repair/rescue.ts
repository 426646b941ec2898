import { codeOf } from '../errors.js'
import type { Git } from '../git/git.js'
import { unreached } from '../git/history.js'
import { rescuedName } from '../refs/files/remedies.js'
import { rangeOf } from '../refs/iterator.js'
import type { RefStore } from '../refs/store.js'
import type { KnownObjects } from './objects.js'
import type { ProposedValue } from './step.js'

/** Gives a name to the objects that would otherwise be lost with the stray file or the invalid name that holds them. */
export class Rescuer {
  private readonly endangered = new Set<string>()
  private unsafe: Promise<Set<string>> | undefined

  constructor(
    private readonly store: RefStore,
    private readonly git: Git,
    private readonly objects: KnownObjects,
  ) {}

  note(oids: readonly string[]): void {
    for (const oid of oids) {
      this.objects.note(oid)
      this.endangered.add(oid)
    }
  }

  /** A new ref for each of the noted `oids` that no ref reaches. None is proposed twice. */
  async propose(oids: readonly string[], holder: string): Promise<(ProposedValue & { new: string })[]> {
    const unsafe = await (this.unsafe ??= this.findUnsafe())
    return oids
      .filter((oid) => unsafe.delete(oid))
      .map((oid) => ({
        ref: this.store.read(rescuedName(oid)) ? rescuedName(oid, { whole: true }) : rescuedName(oid),
        old: null,
        new: oid,
        evidence: `${holder} holds this ${this.objects.typeOf(oid)}, and no ref reaches it`,
      }))
  }

  private async findUnsafe(): Promise<Set<string>> {
    const present = [...this.endangered].filter((oid) => this.objects.typeOf(oid) !== 'missing')
    const tips = new Set<string>()
    if (present.length)
      for (const ref of this.store.refs(() => undefined)(rangeOf(''))) if (ref.kind === 'direct') tips.add(ref.oid)
    const doubtful = present.filter((oid) => !tips.has(oid))
    const commits = doubtful.filter((oid) => this.objects.typeOf(oid) === 'commit')
    const lost = await unreached(this.git, commits, [...tips]).catch((error: unknown) => {
      // Where history cannot be walked, nothing is known to be safe.
      if (codeOf(error) === 'gitFailed') return new Set(commits)
      throw error
    })
    return new Set(doubtful.filter((oid) => lost.has(oid) || this.objects.typeOf(oid) !== 'commit'))
  }
}
