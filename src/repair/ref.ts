// The plan for one name: its value, and its reflog.
import type { RawFinding } from '../findings/finding.js'
import { tagsNamed } from '../git/commits.js'
import { isCheckedOut, lastLoggedOid } from '../refs/evidence.js'
import { REMOTES, TAGS, unqualified } from '../refs/name.js'
import { resolve } from '../refs/reader.js'
import { abbreviate } from '../refs/ref.js'
import { oidIn, targetIn, valueOf } from '../refs/update.js'
import { type ValueChoice, describeConflict, onlyOne } from './choose-value.js'
import type { DeferredPlan, PlanContext } from './context.js'
import { valuesIn } from './files/salvage.js'
import { chooseHeadBranch } from './head.js'
import { discardRef } from './manual.js'
import { stoppedCommit } from './operations/stopped-commit.js'
import type { DeferredChoice } from './ref-history.js'
import { type ManualStep, type PlanItem, type Step, type StoredRef, sentences } from './step.js'

const REMOTE_HEAD = /^refs\/remotes\/(.+)\/HEAD$/s
const LOG_FAULTS = ['badReflogEntry', 'reflogMissingObject']
const ONLY_REMEMBERS = 'It only remembers where the last merge, rebase or reset began, or what it made.'
/** The root refs that can go if nothing shows their values, and what that means. */
const DISPOSABLE = new Map([
  ['ORIG_HEAD', ONLY_REMEMBERS],
  ['AUTO_MERGE', ONLY_REMEMBERS],
  ['REBASE_HEAD', 'The rebase can go on without it.'],
  ['REVERT_HEAD', 'Finish the revert with "git commit".'],
  ['CHERRY_PICK_HEAD', 'Finish the cherry-pick with "git commit", and add "-C COMMIT" to keep its author.'],
  ['MERGE_AUTOSTASH', '"refguard lost --all" lists the stash with your changes from before the merge.'],
])
const UNTIDY = ['refMissingNewline', 'trailingRefContent', 'symlinkRef']
const NO_VALUE = [
  'badRefContent',
  'badRefOid',
  'badReferentName',
  'badRefFiletype',
  'refMissingObject',
  'refMissingTree',
  'branchNotCommit',
]

export function isAboutOneRef({ id, ref, path = '' }: RawFinding, { store }: PlanContext): boolean {
  if (ref === undefined) return false
  if (id === 'symrefDangling') return REMOTE_HEAD.test(ref)
  if (id === 'refIncompleteHistory') return ref.startsWith(REMOTES)
  // Any other ref may have been removed on purpose.
  if (id === 'reflogWithoutRef') return isCheckedOut(store, ref)
  // A reflog that is no file cannot be backed up.
  return [...LOG_FAULTS, ...UNTIDY, ...NO_VALUE].includes(id) && !(id === 'badRefFiletype' && path !== ref)
}

/** `packed` is every value that packed-refs has for the name. `willExist` knows the refs that other steps bring back. */
export function planRef(
  name: string,
  faults: readonly RawFinding[],
  known: { packed: readonly string[]; willExist: (name: string) => boolean },
  context: PlanContext,
): DeferredPlan {
  const stored = context.editor.open(name)
  const logOnly = (): PlanItem[] => {
    const mends = faults.filter(({ id }) => LOG_FAULTS.includes(id) || id === 'refIncompleteHistory')
    const edit = mends.length ? stored.mendLog() : undefined
    return edit ? [{ mends, action: edit.words!, ...edit }] : []
  }
  if (faults.every(({ id }) => LOG_FAULTS.includes(id))) return logOnly
  const isAboutLog = ({ id }: RawFinding): number => Number(LOG_FAULTS.includes(id))
  const ref = new DamagedRef(
    name,
    faults.toSorted((a, b) => isAboutLog(a) - isAboutLog(b)),
    stored,
    context,
  )
  const choice = ref.candidatesFor(known.packed)
  return async () =>
    (known.willExist(name) && !stored.current ? undefined : ref.plan(await choice(), known.willExist)) ?? logOnly()
}

class DamagedRef {
  constructor(
    private readonly name: string,
    private readonly faults: readonly RawFinding[],
    private readonly stored: StoredRef,
    private readonly context: PlanContext,
  ) {}

  candidatesFor(packed: readonly string[]): DeferredChoice {
    const { name } = this
    const { current, text } = this.stored
    const { store, history } = this.context
    const remains = [valueOf(current) ?? [], valuesIn(text, store.hash)].flat()
    const isHead = unqualified(name) === 'HEAD'
    const logged = history.candidatesFor(name, remains, packed, { onlySymrefs: !isHead && text.startsWith('ref:') })
    const choice = async (): Promise<ValueChoice> => {
      const found = await logged()
      if (found.kind === 'none' && DISPOSABLE.has(unqualified(name)))
        return (await stoppedCommit(name, this.context)) ?? found
      return name.startsWith(TAGS) ? this.orTagObject(found) : this.orAncestor(found, remains)
    }
    const head = (prefix?: string) =>
      chooseHeadBranch(
        store.worktrees().find((one) => `${one.qualifier}HEAD` === name)!,
        prefix,
      )

    if (current?.kind === 'symbolic') {
      // Without its newline, the name of a branch that does not exist may be the start of one that does.
      const isCut = isHead && text !== '' && !text.endsWith('\n') && !store.read(current.target)
      const whole = isCut ? head(current.target) : 'detached'
      if (whole !== 'detached' && whole.kind !== 'none') return () => whole
      return () => ({ kind: 'value', value: valueOf(current)!, evidence: 'what is left in the file' })
    }
    if (!isHead || remains.some((value) => oidIn(value) ?? store.read(targetIn(value)!))) return choice
    const found = head()
    return found === 'detached' ? choice : () => found
  }

  /** Undefined if the ref itself turns out to need nothing. */
  plan(choice: ValueChoice, willExist: (name: string) => boolean): PlanItem[] | undefined {
    const { name, faults } = this
    const { current, isTidy, isReplaceable } = this.stored
    const { store, rescuer } = this.context
    if (!isReplaceable) return []

    const remote = REMOTE_HEAD.exec(name)?.[1]
    const isDangling =
      current?.kind === 'symbolic' && resolve(store, name).state === 'absent' && !willExist(current.target)
    if (remote && (isDangling || (current?.kind === 'broken' && !(choice.kind === 'value' && targetIn(choice.value)))))
      return [this.remove(`No commit depends on it, and "git remote set-head ${remote} --auto" makes it again.`)]
    if (choice.kind === 'value' && choice.value === valueOf(current)) return isTidy ? undefined : [this.set(choice)]
    if (choice.kind === 'none' && DISPOSABLE.has(unqualified(name)))
      return [this.remove(DISPOSABLE.get(unqualified(name))!)]

    // A fetch brings back what a remote-tracking ref had.
    const isTracking = name.startsWith(REMOTES)
    if (!isTracking && !DISPOSABLE.has(unqualified(name)) && !(choice.kind === 'value' && targetIn(choice.value)))
      rescuer.noteLoss(choice.kind === 'value' && !choice.mayBeOlder ? 'logged' : 'uncertain', faults)
    if (choice.kind === 'value') return [this.set(choice)]
    return [choice.kind === 'none' && isTracking ? this.remove('The next fetch makes it again.') : this.leave(choice)]
  }

  /** Tags have no logs, but an annotated one has its name in it. */
  private async orTagObject(choice: ValueChoice): Promise<ValueChoice> {
    if (choice.kind !== 'none' || this.stored.current?.kind !== 'broken') return choice
    const { git, loose, gaps } = this.context.objects
    const values = (await tagsNamed(git, this.name.slice(TAGS.length), loose)).filter((oid) => !gaps.has(oid))
    return onlyOne(values, 'the name inside the tag object') ?? choice
  }

  /** The parent of a commit that lacks a tree is nearer to it than any value in a log. */
  private async orAncestor(choice: ValueChoice, remains: readonly string[]): Promise<ValueChoice> {
    const { name } = this
    const { objects, history, store } = this.context
    const lost = [...remains, lastLoggedOid(store, name) ?? []].flat().map((value) => objects.expand(value))[0]
    if (
      !lost ||
      choice.kind === 'conflict' ||
      (choice.kind === 'value' && !choice.mayBeOlder) ||
      objects.isUsable(lost, name)
    )
      return choice
    const ancestor =
      (await objects.usableAncestor(lost, name)) ??
      (choice.kind === 'none' ? await history.loggedAncestor(lost, name) : undefined)
    if (!ancestor) return choice
    const evidence = `the nearest ancestor of ${abbreviate(lost)} that git can read`
    return { kind: 'value', value: ancestor, evidence, mayBeOlder: true }
  }

  private set({ value, evidence, mayBeOlder }: Extract<ValueChoice, { kind: 'value' }>): Step {
    const { name } = this
    const old = valueOf(this.stored.current)
    const edit = this.stored.set(value)
    const { store, repository } = this.context
    return {
      mends: this.faults,
      action: sentences(
        old === value ? 'Write it again in the usual form.' : 'Set it to this value.',
        edit.words,
        mayBeOlder &&
          !repository.bare &&
          isCheckedOut(store, name) &&
          'Your files stay as they are, so newer work shows up as changes to commit.',
      ),
      proposals: [{ ref: name, old, new: value, evidence, mayBeOlder }],
      unannounced: unqualified(name) === 'HEAD',
      ...edit,
    }
  }

  private remove(why: string): Step {
    const old = valueOf(this.stored.current)
    const evidence = `${targetIn(old) ?? 'its commit'} ${targetIn(old) ? 'does not exist' : 'cannot be read'}`
    return {
      mends: this.faults,
      action: `Move it into the backup. ${why}`,
      proposals: old ? [{ ref: this.name, old, new: null, evidence }] : [],
      ...this.stored.remove(),
    }
  }

  private leave(choice: Exclude<ValueChoice, { kind: 'value' }>): ManualStep {
    const { name, context, faults: about } = this
    if (choice.kind === 'none') {
      const { words, commands } = discardRef(name, context)
      return {
        about,
        words: `Nothing in the repository shows what it was, so you must choose its value by hand. ${words}`,
        commands,
      }
    }
    const how = context.store.files
      ? `make that the only line of ${context.commands.file(context.layout.refPath(name))}`
      : 'set it with "git update-ref" or "git symbolic-ref"'
    return { about, words: `${describeConflict(choice)}. Decide which is right, and ${how}.` }
  }
}
