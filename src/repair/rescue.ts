import { codeOf } from '../errors.js'
import type { RawFinding } from '../findings/finding.js'
import { commitsAndTags, describeCommits, parentsOf, tipsAmong } from '../git/commits.js'
import { unreached } from '../git/history.js'
import { objectTypes, peelTags, readObjects } from '../git/objects.js'
import { OidTable } from '../git/oid-table.js'
import { tagFields } from '../git/signatures/signed.js'
import { newestEntries } from '../refs/evidence.js'
import { STASH, unqualified } from '../refs/name.js'
import { readableRefs } from '../refs/reader.js'
import { abbreviate } from '../refs/ref.js'
import type { RefStore } from '../refs/store.js'
import { newObjectsOf, oidIn, valueOf } from '../refs/update.js'
import { decode } from '../text/bytes.js'
import { shellCommand } from '../text/escape.js'
import { count } from '../text/quantities.js'
import type { KnownObjects } from './objects/known.js'
import type { ProposedValue, RefEditor, Step } from './step.js'

export const RESCUED = 'refs/rescued/'

export type Rescue = ProposedValue & { readonly new: string }

/** What a repair has lost: a value that a log gave back, one that nothing showed for certain, or unknown refs. */
const LOSSES = ['logged', 'uncertain', 'refs'] as const
type Loss = (typeof LOSSES)[number]

/** What HEAD's log says when a commit is replaced on purpose. */
const REPLACES = /^(?:commit \(amend\)|reset|rebase)/

/** Gives a name to the objects that would otherwise be lost with the file or the ref that holds them. */
export class Rescuer {
  private readonly endangered = new Set<string>()
  private readonly removed = new Set<string>()
  private loss: { kind: Loss; faults: readonly RawFinding[] } | undefined
  private unsafe: Promise<Set<string>> | undefined

  constructor(
    private readonly store: RefStore,
    private readonly objects: KnownObjects,
    private readonly editor: RefEditor,
  ) {}

  /** `holder` is a ref that is to go. */
  note(oids: readonly string[], holder?: string): void {
    if (holder) this.removed.add(holder)
    for (const oid of oids) {
      this.objects.note(oid)
      this.endangered.add(oid)
    }
  }

  /** `faults` have cost a value. */
  noteLoss(kind: Loss, faults: readonly RawFinding[]): void {
    if (!this.loss || LOSSES.indexOf(kind) > LOSSES.indexOf(this.loss.kind)) this.loss = { kind, faults }
  }

  /** The step that keeps what the noted losses may have left without a ref. */
  async planForLosses(planned: readonly ProposedValue[]): Promise<Step[]> {
    const { loss } = this
    return loss ? this.stepFor(await this.proposeUnreached(loss.kind, planned), loss.faults) : []
  }

  /** New refs that keep the noted `oids` that no ref reaches. None is proposed twice. */
  async propose(oids: readonly string[], holder: string): Promise<Rescue[]> {
    const unsafe = await (this.unsafe ??= this.findUnsafe())
    const own = oids.filter((oid) => unsafe.delete(oid))
    const isCommit = (oid: string): boolean => this.objects.typeOf(oid) === 'commit'
    const newest = new Set(tipsAmong(await parentsOf(this.objects.git, own.filter(isCommit))))
    return own
      .filter((oid) => !isCommit(oid) || newest.has(oid))
      .map((oid) => this.rescue(oid, `${holder} holds this ${this.objects.typeOf(oid)}, and no ref reaches it`))
  }

  /**
   * New refs for the commits that a lost value may have been: those that no ref reaches, neither in `store` nor among
   * the `planned` values, and that no log shows to have been left behind.
   */
  async proposeUnreached(loss: Loss, planned: readonly ProposedValue[], store = this.store): Promise<Rescue[]> {
    const { git, loose, gaps } = this.objects
    const found = await commitsAndTags(git, loss === 'refs' ? undefined : loose)
    const tips = [...this.tips(store), ...newObjectsOf(planned)]
    const known = new OidTable(store.hash.hexLength)
    for (const values of [tips, loggedValues(store, loss)]) for (const oid of values) known.add(oid)
    const isLost = (oid: string): boolean => known.indexOf(oid) < 0 && !gaps.has(oid)
    const tags = loss === 'logged' ? [] : found.tag.filter(isLost)
    const tagged = [...(await peelTags(git, tags)).values()]
    const newest = tipsAmong(
      await parentsOf(
        git,
        found.commit.filter((oid) => !gaps.has(oid)),
      ),
    )
    // The user may yet give up a ref that lacks an object.
    const whole = tips.filter((oid) => !gaps.has(oid))
    const commits = await describeCommits(git, await this.unreachedOf(newest.filter(isLost), [...whole, ...tagged]))
    return [
      // A stash is unreached once it has been applied, and the stash's own plan looks for lost ones.
      ...commits
        .filter(({ isStash }) => !isStash || loss === 'refs')
        .map(({ oid, subject }) => this.rescue(oid, `no ref reaches this commit ("${subject.slice(0, 60)}")`)),
      ...Array.from(await readObjects(git, tags), ([oid, { content }]) => {
        const name = decode(tagFields(content)?.name ?? Buffer.alloc(0))
        return this.rescue(
          oid,
          `no ref reaches this tag, which ${shellCommand('git', 'tag', '--', name, abbreviate(oid))} brings back`,
        )
      }),
    ]
  }

  /** The step that creates the refs, if there are any. */
  stepFor(rescues: readonly Rescue[], mends: readonly RawFinding[]): Step[] {
    if (!rescues.length) return []
    const action = `Keep ${count(rescues.length, 'object')} under ${RESCUED}, safe from "git gc". "git branch NAME ID" makes a branch of one. Delete those that you do not need.`
    return [
      {
        mends: mends.slice(0, 1).map((fault) => ({ ...fault, ref: undefined })),
        action,
        isRescue: true,
        proposals: rescues,
        ...this.editor.create(rescues),
      },
    ]
  }

  /** For the step that takes away what held them. */
  areKept(rescues: readonly Rescue[]): boolean {
    return rescues.every((rescue) => valueOf(this.store.read(rescue.ref)) === rescue.new)
  }

  rescue(oid: string, evidence: string): Rescue {
    const short = RESCUED + abbreviate(oid)
    return { ref: this.store.read(short)?.kind === 'direct' ? RESCUED + oid : short, old: null, new: oid, evidence }
  }

  private tips(store: RefStore): string[] {
    const tips = new Set<string>()
    for (const ref of readableRefs(store)) if (ref.kind === 'direct' && !this.removed.has(ref.name)) tips.add(ref.oid)
    return [...tips]
  }

  private async findUnsafe(): Promise<Set<string>> {
    const present = [...this.endangered].filter((oid) => this.objects.isUsable(oid, RESCUED))
    const tips = new Set(present.length ? this.tips(this.store) : [])
    const doubtful = present.filter((oid) => !tips.has(oid))
    const isCommit = (oid: string): boolean => this.objects.typeOf(oid) === 'commit'
    return new Set([
      ...(await this.unreachedOf(doubtful.filter(isCommit), [...tips])),
      ...doubtful.filter((oid) => !isCommit(oid)),
    ])
  }

  private async unreachedOf(commits: readonly string[], tips: readonly string[]): Promise<readonly string[]> {
    if (!commits.length) return []
    const { git } = this.objects
    const typeOf = await objectTypes(git, tips)
    try {
      return [
        ...(await unreached(
          git,
          commits,
          tips.filter((oid) => typeOf(oid) !== 'missing'),
        )),
      ]
    } catch (error) {
      // Where history cannot be walked, nothing is known to be safe.
      if (codeOf(error) === 'gitFailed') return commits
      throw error
    }
  }
}

/** HEAD's log has every branch's commits, so where a value is uncertain it only counts for those that were replaced. */
function* loggedValues(store: RefStore, loss: Loss): Generator<string> {
  for (const worktree of store.worktrees()) {
    const head = oidIn(valueOf(worktree.read('HEAD')))
    if (head) yield head
    const names = worktree.qualifier ? ['HEAD'] : [...worktree.reflogs(() => undefined)].flat()
    for (const name of names) {
      const isExact = loss === 'logged' || unqualified(name) !== 'HEAD'
      for (const { oldOid, newOid, message } of newestEntries(worktree, name)) {
        if (isExact) yield newOid
        // A stash is not left behind by the next one.
        if (name !== STASH && (isExact || REPLACES.test(message))) yield oldOid
      }
    }
  }
}
