import type { Gap, Gaps } from '../git/gaps.js'
import type { Git } from '../git/git.js'
import { OBJECT_TYPES, type ObjectType, TypeQuery, lookUp, peelAll } from '../git/objects.js'
import { OidTable } from '../git/oid-table.js'
import type { Hash } from '../gitdir/repository.js'
import { BRANCHES } from '../refs/name.js'
import { NO_OID, PEEL_UNKNOWN, type PlainRun, type RefRecord, nameBeginsWith } from '../refs/records.js'
import type { ReflogEntry } from '../refs/ref.js'

const BY_REF = 1
const BY_BRANCH = 2
const BY_REFLOG = 4
const SAID_UNPEELED = 8
const SAID_TWO_THINGS = 16

const BRANCHES_BYTES = Buffer.from(BRANCHES)
const PEEL_BATCH = 100_000
const SMALL = 5000

/**
 * Gathers the distinct ids in a repository and what is expected of each, then asks git about all at once. It does not
 * remember who named an id: only if one is missing or of the wrong type are the refs scanned again to find out.
 */
export class ObjectCheck {
  private readonly table: OidTable
  private readonly query: TypeQuery
  private uses = new Uint8Array(1024)
  /** By a tag's number, the number of what it is said to peel to; after `ask`, of what it does peel to. */
  private readonly peels = new Map<number, number>()
  private codes: Uint8Array = new Uint8Array(0)
  /** The missing objects that a `refIncompleteHistory` names already. */
  readonly reportedGaps = new Set<string>()
  private gaps: Gaps = new Map()
  hasBadRefObjects = false
  hasMissingLogObjects = false

  constructor(
    private readonly hash: Hash,
    private readonly git: Git,
  ) {
    this.table = new OidTable(hash.hexLength)
    this.query = new TypeQuery(git, this.table)
  }

  /** Lets git get on with the ids that have been noted, if they are many. */
  async sendNotedIds(): Promise<void> {
    if (this.table.size > SMALL) await this.query.sendFullPages()
  }

  /** Lets git end, if `ask` was never reached. */
  close(): void {
    this.query.close()
  }

  noteRecord(record: RefRecord): void {
    if (record.oid === NO_OID) return
    const index = this.table.addAt(record.view, record.oid)
    let use = nameBeginsWith(record, BRANCHES_BYTES) ? BY_REF | BY_BRANCH : BY_REF
    if (record.peeled === NO_OID) {
      use |= SAID_UNPEELED
    } else if (record.peeled !== PEEL_UNKNOWN) {
      const peeled = this.table.addAt(record.view, record.peeled)
      if ((this.peels.get(index) ?? peeled) !== peeled) use |= SAID_TWO_THINGS
      this.peels.set(index, peeled)
    }
    this.note(index, use)
  }

  /** None of them is a branch. */
  noteRun({ view, oids, peeled }: PlainRun): void {
    const use = peeled === NO_OID ? BY_REF | SAID_UNPEELED : BY_REF
    const indexes = this.table.addAll(view, oids)
    for (let i = 0; i < indexes.length; i++) this.note(indexes[i]!, use)
  }

  noteHead(oid: string): void {
    this.note(this.table.add(oid), BY_REF | BY_BRANCH)
  }

  noteId(oid: string): void {
    this.note(this.table.add(oid), 0)
  }

  /** After `ask`. */
  noteGaps(gaps: Gaps): void {
    this.gaps = gaps
    for (const oid of gaps.keys()) {
      const use = this.uses[this.table.indexOf(oid)] ?? 0
      if (use & BY_REF) this.hasBadRefObjects = true
      if (use & BY_REFLOG) this.hasMissingLogObjects = true
    }
  }

  gapIn(oid: string): Gap | undefined {
    return this.gaps.get(oid)
  }

  noteEntry({ oldOid, newOid }: ReflogEntry): void {
    for (const oid of [oldOid, newOid]) if (oid !== this.hash.zero) this.note(this.table.add(oid), BY_REFLOG)
  }

  async ask(): Promise<void> {
    const peeled = await this.askTypes()
    const tags: number[] = []
    for (let index = 0; index < this.codes.length; index++) {
      const use = this.uses[index] ?? 0
      const type = OBJECT_TYPES[this.codes[index]!]
      if (type === 'missing' && use & BY_REFLOG) this.hasMissingLogObjects = true
      const wrongType = type === 'missing' ? use & BY_REF : type !== 'commit' && use & BY_BRANCH
      const wrongPeel = type === 'tag' ? use & (SAID_UNPEELED | SAID_TWO_THINGS) : this.peels.delete(index)
      if (wrongType || wrongPeel) this.hasBadRefObjects = true
      if (type === 'tag' && (wrongType || wrongPeel || this.peels.has(index))) {
        if (peeled.has(index)) this.notePeel(index, peeled.get(index))
        else tags.push(index)
      }
    }
    for (let start = 0; start < tags.length; start += PEEL_BATCH) await this.peel(tags.slice(start, start + PEEL_BATCH))
  }

  /** Undefined for an id that git was not asked about. */
  typeOf(oid: string): ObjectType | undefined {
    const code = this.codes[this.table.indexOf(oid)]
    return code === undefined ? undefined : OBJECT_TYPES[code]
  }

  /** Undefined unless `oid` is a tag that was doubted or said to peel, and all on its way is there. */
  peeled(oid: string): string | undefined {
    const index = this.peels.get(this.table.indexOf(oid))
    return index === undefined ? undefined : this.table.oid(index)
  }

  private async peel(tags: readonly number[]): Promise<void> {
    const oids = tags.map((index) => this.table.oid(index))
    for (const [i, target] of (await peelAll(this.git, oids)).entries()) this.notePeel(tags[i]!, target)
  }

  /** In a small repository, starting git is most of the cost, so what its tags peel to is asked along with the types. */
  private async askTypes(): Promise<Map<number, string | undefined>> {
    const { table } = this
    if (table.size > SMALL) {
      this.codes = await this.query.finish()
      return new Map()
    }
    const oids = Array.from({ length: table.size }, (_, index) => table.oid(index))
    const tags = [...this.peels.keys()]
    const answers = await lookUp(this.git, [...oids, ...tags.map((index) => `${oids[index]}^{}`)])
    this.codes = Uint8Array.from(oids, (_, index) => OBJECT_TYPES.indexOf(answers[index]?.type ?? 'missing'))
    return new Map(tags.map((index, i) => [index, answers[oids.length + i]?.oid]))
  }

  private notePeel(index: number, target: string | undefined): void {
    const actual = target === undefined ? undefined : this.table.add(target)
    if (actual !== undefined && actual !== this.peels.get(index)) this.hasBadRefObjects = true
    if (actual === undefined) this.peels.delete(index)
    else this.peels.set(index, actual)
  }

  private note(index: number, use: number): void {
    if (index >= this.uses.length) {
      const grown = new Uint8Array(index * 2)
      grown.set(this.uses)
      this.uses = grown
    }
    this.uses[index]! |= use
  }
}
