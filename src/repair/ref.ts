// The plan for one name: its loose file, and its reflog.
import { lstat } from '../fs/status.js'
import { lastLoggedOid } from '../refs/evidence.js'
import { formatLooseRef } from '../refs/files/loose-parser.js'
import { unqualified } from '../refs/name.js'
import { resolve } from '../refs/resolve.js'
import type { Ref } from '../refs/store.js'
import { oidIn, targetIn, valueOf } from '../refs/value.js'
import { type FileState, isOrdinary, stateOf } from './file-state.js'
import { weighHead } from './head.js'
import { textOf } from './litter.js'
import { LogMender } from './reflog.js'
import { valuesIn } from './salvage.js'
import { ABSENT, type Decision, type Fault, type Outcome, type Step, bytesContent } from './step.js'
import type { Pending, Survey } from './survey.js'
import { type Verdict, describeConflict } from './weigh.js'
import type { Hearing } from './witnesses.js'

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

export function isAboutOneRef({ id, ref, path = '' }: Fault): boolean {
  if (ref === undefined) return false
  if (id === 'symrefDangling') return REMOTE_HEAD.test(ref)
  // A reflog that is no file cannot be backed up.
  return [...LOG_FAULTS, ...UNTIDY, ...NO_VALUE].includes(id) && !(id === 'badRefFiletype' && path !== ref)
}

/** `packed` is every value that packed-refs has for the name. `willExist` knows the refs that other steps bring back. */
export function planRef(
  name: string,
  faults: readonly Fault[],
  known: { packed: readonly string[]; willExist: (name: string) => boolean },
  survey: Survey,
): Pending {
  const { layout, store, objects } = survey
  const logPath = layout.logPath(name)
  const log = new LogMender(logPath, layout.absolute(logPath), store.hash, objects)
  const logOnly = (): Outcome[] => {
    const mends = faults.filter(({ id }) => LOG_FAULTS.includes(id))
    const mended = mends.length ? log.mend() : undefined
    return mended ? [{ mends, action: mended.words, locks: [layout.refPath(name)], changes: [mended.change] }] : []
  }
  if (faults.every(({ id }) => LOG_FAULTS.includes(id))) return logOnly
  const isAboutLog = ({ id }: Fault): number => Number(LOG_FAULTS.includes(id))
  const ref = new DamagedRef(
    name,
    faults.toSorted((a, b) => isAboutLog(a) - isAboutLog(b)),
    log,
    survey,
  )
  const verdict = ref.hear(known.packed)
  return async () => ref.plan(await verdict(), known.willExist) ?? logOnly()
}

class DamagedRef {
  private readonly path: string
  private readonly before: FileState
  private readonly current: Ref | undefined

  constructor(
    private readonly name: string,
    private readonly faults: readonly Fault[],
    private readonly log: LogMender,
    private readonly survey: Survey,
  ) {
    this.path = survey.layout.refPath(name)
    // First, so that whatever changes after it was read makes the step refuse.
    this.before = stateOf(survey.layout.absolute(this.path))
    this.current = survey.store.read(name)
  }

  hear(packed: readonly string[]): Hearing {
    const { name, current } = this
    const { store, layout, witnesses } = this.survey
    const text = textOf(layout.absolute(this.path), this.before)
    const remains = [valueOf(current) ?? [], valuesIn(text, store.hash)].flat()
    const isHead = unqualified(name) === 'HEAD'
    const verdict = witnesses.hear(name, remains, packed, { onlySymrefs: !isHead && text.startsWith('ref:') })
    const head = (prefix?: string) =>
      weighHead(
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
    if (!isHead || remains.some((value) => oidIn(value) ?? store.read(targetIn(value)!))) return verdict
    const found = head()
    return found === 'detached' ? verdict : () => found
  }

  /** Undefined if the ref itself turns out to need nothing. */
  plan(verdict: Verdict, willExist: (name: string) => boolean): Outcome[] | undefined {
    const { name, current, before } = this
    const { store, loose } = this.survey
    if (!isOrdinary(before) || (before.type === 'folder' && !current)) return []

    const remote = REMOTE_HEAD.exec(name)?.[1]
    const isDangling =
      current?.kind === 'symbolic' && resolve(store, name).state === 'absent' && !willExist(current.target)
    if (
      remote &&
      (isDangling || (current?.kind === 'broken' && !(verdict.kind === 'value' && targetIn(verdict.value))))
    ) {
      return [this.remove(`No commit depends on it, and "git remote set-head ${remote} --auto" makes it again.`)]
    }
    if (verdict.kind === 'value') {
      const { link, trailing, missingNewline } = loose.read(name) ?? {}
      const isSound = verdict.value === valueOf(current) && link === undefined && !trailing && !missingNewline
      return isSound ? undefined : [this.set(verdict)]
    }
    if (verdict.kind === 'none' && unqualified(name) === 'ORIG_HEAD') {
      return [this.remove('It only remembers where the last merge, rebase or reset began.')]
    }
    return [this.leave(verdict)]
  }

  private set({ value, evidence, mayBeOlder }: Extract<Verdict, { kind: 'value' }>): Step {
    const { name, path, before } = this
    const old = valueOf(this.current)
    const log = this.log.mend(old === value ? undefined : oidIn(value))
    const action = old === value ? 'Write it again in the usual form.' : 'Give it a value again.'
    return {
      mends: this.faults,
      action: [action, log?.words, this.aboutRuinedObject()].filter(Boolean).join(' '),
      proposals: [{ ref: name, old, new: value, evidence, mayBeOlder }],
      unannounced: unqualified(name) === 'HEAD',
      locks: [path],
      changes: [{ path, before, after: bytesContent(formatLooseRef(value)) }, ...(log ? [log.change] : [])],
      // A ref that has no file could have been written and packed since.
      holds: () => before.type === 'file' || valueOf(this.survey.store.read(name)) === old,
    }
  }

  /** A crash leaves object files empty too, and git stops at those. */
  private aboutRuinedObject(): string | undefined {
    const { store, layout, objects } = this.survey
    const lost = [oidIn(valueOf(this.current)), lastLoggedOid(store, this.name)]
    const files = lost.flatMap((oid) =>
      oid && objects.typeOf(oid) === 'missing' ? `objects/${oid.slice(0, 2)}/${oid.slice(2)}` : [],
    )
    const ruined = files.find((file) => lstat(layout.absolute(file)))
    return (
      ruined && `${ruined} is damaged. Repair leaves objects alone: "git fsck" lists those that "git gc" will fail on.`
    )
  }

  private remove(evidence: string): Step {
    const { name, path, before } = this
    const { layout } = this.survey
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

  private leave(verdict: Exclude<Verdict, { kind: 'value' }>): Decision {
    if (verdict.kind === 'none')
      return { about: this.faults, words: 'Nothing in the repository shows what it was, so a person must decide.' }
    const file = this.survey.commands.file(this.path)
    const words = `${describeConflict(verdict)}. A person must decide, and make that the only line of ${file}.`
    return { about: this.faults, words, replacesHint: true }
  }
}
