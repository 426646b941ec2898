// The plan for one name: its loose file, and its reflog.
import { lstat } from '../fs/status.js'
import { lastLoggedOid } from '../refs/evidence.js'
import { formatLooseRef } from '../refs/files/loose-parser.js'
import { unqualified } from '../refs/name.js'
import type { Ref } from '../refs/ref.js'
import { resolve } from '../refs/resolve.js'
import { oidIn, targetIn, valueOf } from '../refs/value.js'
import { type ValueChoice, describeConflict } from './choose-value.js'
import { type FileState, isOrdinary, stateOf } from './file-state.js'
import { chooseHeadBranch } from './head.js'
import type { DeferredPlan, PlanContext } from './plan-context.js'
import type { DeferredChoice } from './ref-history.js'
import { ReflogRepair } from './reflog.js'
import { valuesIn } from './salvage.js'
import { ABSENT, type ManualStep, type PlanItem, type RawFinding, type Step, bytesContent } from './step.js'
import { textOf } from './stray-files.js'

const REMOTE_HEAD = /^refs\/remotes\/(.+)\/HEAD$/s
const LOG_FAULTS = ['badReflogEntry', 'reflogMissingObject']
const UNTIDY = ['refMissingNewline', 'trailingRefContent', 'symlinkRef']
const NO_VALUE = [
  'badRefContent',
  'badRefOid',
  'badReferentName',
  'badRefFiletype',
  'refMissingObject',
  'branchNotCommit',
]

export function isAboutOneRef({ id, ref, path = '' }: RawFinding): boolean {
  if (ref === undefined) return false
  if (id === 'symrefDangling') return REMOTE_HEAD.test(ref)
  // A reflog that is no file cannot be backed up.
  return [...LOG_FAULTS, ...UNTIDY, ...NO_VALUE].includes(id) && !(id === 'badRefFiletype' && path !== ref)
}

/** `packed` is every value that packed-refs has for the name. `willExist` knows the refs that other steps bring back. */
export function planRef(
  name: string,
  faults: readonly RawFinding[],
  known: { packed: readonly string[]; willExist: (name: string) => boolean },
  planContext: PlanContext,
): DeferredPlan {
  const { layout, store, objects } = planContext
  const logPath = layout.logPath(name)
  const log = new ReflogRepair(logPath, layout.absolute(logPath), store.hash, objects)
  const logOnly = (): PlanItem[] => {
    const mends = faults.filter(({ id }) => LOG_FAULTS.includes(id))
    const mended = mends.length ? log.mend() : undefined
    return mended ? [{ mends, action: mended.words, locks: [layout.refPath(name)], changes: [mended.change] }] : []
  }
  if (faults.every(({ id }) => LOG_FAULTS.includes(id))) return logOnly
  const isAboutLog = ({ id }: RawFinding): number => Number(LOG_FAULTS.includes(id))
  const ref = new DamagedRef(
    name,
    faults.toSorted((a, b) => isAboutLog(a) - isAboutLog(b)),
    log,
    planContext,
  )
  const choice = ref.candidatesFor(known.packed)
  return async () => ref.plan(await choice(), known.willExist) ?? logOnly()
}

class DamagedRef {
  private readonly path: string
  private readonly before: FileState
  private readonly current: Ref | undefined

  constructor(
    private readonly name: string,
    private readonly faults: readonly RawFinding[],
    private readonly log: ReflogRepair,
    private readonly planContext: PlanContext,
  ) {
    this.path = planContext.layout.refPath(name)
    // First, so that whatever changes after it was read makes the step refuse.
    this.before = stateOf(planContext.layout.absolute(this.path))
    this.current = planContext.store.read(name)
  }

  candidatesFor(packed: readonly string[]): DeferredChoice {
    const { name, current } = this
    const { store, layout, history } = this.planContext
    const text = textOf(layout.absolute(this.path), this.before)
    const remains = [valueOf(current) ?? [], valuesIn(text, store.hash)].flat()
    const isHead = unqualified(name) === 'HEAD'
    const choice = history.candidatesFor(name, remains, packed, { onlySymrefs: !isHead && text.startsWith('ref:') })
    const head = (prefix?: string) =>
      chooseHeadBranch(
        store.worktrees().find((one) => `${one.qualifier}HEAD` === name)!,
        prefix,
      )

    if (current?.kind === 'symbolic') {
      // Without its newline, the name of a branch that does not exist may be the start of one that does.
      const isCut = isHead && !text.endsWith('\n') && this.before.type === 'file' && !store.read(current.target)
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
    const { name, current, before } = this
    const { store, loose } = this.planContext
    if (!isOrdinary(before) || (before.type === 'folder' && !current)) return []

    const remote = REMOTE_HEAD.exec(name)?.[1]
    const isDangling =
      current?.kind === 'symbolic' && resolve(store, name).state === 'absent' && !willExist(current.target)
    if (
      remote &&
      (isDangling || (current?.kind === 'broken' && !(choice.kind === 'value' && targetIn(choice.value))))
    ) {
      return [this.remove(`No commit depends on it, and "git remote set-head ${remote} --auto" makes it again.`)]
    }
    if (choice.kind === 'value') {
      const { link, trailing, missingNewline } = loose.read(name) ?? {}
      const isSound = choice.value === valueOf(current) && link === undefined && !trailing && !missingNewline
      return isSound ? undefined : [this.set(choice)]
    }
    if (choice.kind === 'none' && unqualified(name) === 'ORIG_HEAD') {
      return [this.remove('It only remembers where the last merge, rebase or reset began.')]
    }
    return [this.leave(choice)]
  }

  private set({ value, evidence, mayBeOlder }: Extract<ValueChoice, { kind: 'value' }>): Step {
    const { name, path, before } = this
    const old = valueOf(this.current)
    const log = this.log.mend(old === value ? undefined : oidIn(value))
    const action = old === value ? 'Write it again in the usual form.' : 'Set it to the value below.'
    return {
      mends: this.faults,
      action: [action, log?.words, this.aboutCorruptObject()].filter(Boolean).join(' '),
      proposals: [{ ref: name, old, new: value, evidence, mayBeOlder }],
      unannounced: unqualified(name) === 'HEAD',
      locks: [path],
      changes: [{ path, before, after: bytesContent(formatLooseRef(value)) }, ...(log ? [log.change] : [])],
      // A ref that has no file could have been written and packed since.
      holds: () => before.type === 'file' || valueOf(this.planContext.store.read(name)) === old,
    }
  }

  /** A crash leaves object files empty too, and git stops at those. */
  private aboutCorruptObject(): string | undefined {
    const { store, layout, objects } = this.planContext
    const lost = [oidIn(valueOf(this.current)), lastLoggedOid(store, this.name)]
    const files = lost.flatMap((oid) =>
      oid && objects.typeOf(oid) === 'missing' ? `objects/${oid.slice(0, 2)}/${oid.slice(2)}` : [],
    )
    const corrupt = files.find((file) => lstat(layout.absolute(file)))
    return (
      corrupt &&
      `${corrupt} is damaged. Repair leaves objects alone: "git fsck" lists those that "git gc" will fail on.`
    )
  }

  private remove(evidence: string): Step {
    const { name, path, before } = this
    const { layout } = this.planContext
    const log = { path: layout.logPath(name), before: stateOf(layout.absolute(layout.logPath(name))), after: ABSENT }
    return {
      mends: this.faults,
      action: `Move it into the backup. ${evidence}`,
      proposals:
        this.current?.kind === 'symbolic'
          ? [{ ref: name, old: valueOf(this.current), new: null, evidence: `${this.current.target} does not exist` }]
          : [],
      locks: [path],
      changes: [...(log.before.type === 'file' ? [log] : []), { path, before, after: ABSENT }],
    }
  }

  private leave(choice: Exclude<ValueChoice, { kind: 'value' }>): ManualStep {
    if (choice.kind === 'none')
      return {
        about: this.faults,
        words: 'Nothing in the repository shows what it was, so you must choose its value by hand.',
      }
    const file = this.planContext.commands.file(this.path)
    const words = `${describeConflict(choice)}. Decide which is right, and make that the only line of ${file}.`
    return { about: this.faults, words, replacesHint: true }
  }
}
