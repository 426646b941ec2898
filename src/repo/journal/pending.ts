// The files that carry a push from pre-receive to post-receive, and a transaction from `prepared` to `committed`.
// The sh launcher reads and appends to them too, so they are made of lines:
//
//   <a line of post-receive's input>    these two for each ref, only if the launcher may journal the push by itself
//   <that update's record>
//   <an empty line>
//   <a Pending, as JSON>
//   prepared | aborted                  these two for each such call of reference-transaction during the push
//   <that call's input>
//
// The first release wrote only JSON, into a file named by git's process id.
import fs from 'node:fs'
import path from 'node:path'
import type { Finding } from '../../findings/finding.js'
import { syncToDisk, writeAtomically } from '../../system/durable.js'
import { lstat, readText, unlessAbsent } from '../../system/files.js'
import { type ProcessIdentity, processState } from '../../system/process.js'
import { type Format, formatVersioned, parseVersioned } from '../../system/versioned-json.js'
import { encode } from '../../text/bytes.js'
import type { StateDir } from '../state-dir.js'
import type { JournalPosition } from './file.js'
import { type Attribution, type JournalRecord, type RecordedChange, committed, formatRecord } from './record.js'

const FORMAT: Format<Pending & { transitions?: RecordedChange[] }> = {
  version: 2,
  unnamed: 1,
  isSound: ({ transitions, changes, origin }) =>
    Array.isArray(transitions ?? changes) && typeof origin.time === 'string',
}
/** After this long, a process that cannot be seen from here is taken to have ended. A mistake loses nothing. */
const LIFETIME = 3_600_000
const SIZE_LIMIT = 500 << 20

/** Changes that were allowed, and that git may now make. */
export interface Pending {
  readonly kind: 'push' | 'transaction'
  readonly origin: Attribution
  readonly changes: readonly RecordedChange[]
  /** Warnings, and the errors that warn-only mode let through, for the report to GitHub. */
  readonly findings?: readonly Finding[] | undefined
  /** Absent if it was not found, as under a host that runs the hooks itself. */
  readonly process?: ProcessIdentity | undefined
  /** Where the journal ended before the old values were read. Any change since is recorded after it, or pending. */
  readonly position?: JournalPosition | undefined
  /** The refs that were judged as if these branches of the same push landed too. */
  readonly reliances?: readonly (readonly [ref: string, branches: readonly string[]])[] | undefined
  /** A pack that keeps the dropped tips until they can go into the reflog. */
  readonly pack?: string | undefined
}

export interface StoredPending extends Pending {
  readonly file: string
  /** The first release wrote it, and kept no tip beforehand. */
  readonly isFirstFormat: boolean
  /** Whether git locked the ref for this change, and did not abort it. */
  wasPrepared(ref: string): boolean
}

export class PendingFiles {
  constructor(private readonly state: StateDir) {}

  /** `inputLines` has, for each change, the line with which post-receive will confirm it. */
  write(pending: Pending, inputLines: readonly string[] = []): StoredPending {
    const { kind, origin, changes, process } = pending
    const file = this.fileOf(kind, kind === 'push' && process ? process.key : `t${origin.transaction}`)
    const pairs = inputLines.map((line, i) => `${line}\n${formatRecord(committed(origin, changes[i]!))}`)
    const text = `${pairs.join('')}\n${formatVersioned(pending, FORMAT)}`
    const sync = changes.some(({ kept }) => kept)
    this.state.sharing.makeFolder(path.dirname(file))
    writeAtomically(file, encode(text), { ...this.state.sharing, sync })
    if (pending.reliances?.length) this.setWatch({ file }, 'each')
    if (sync) syncToDisk(path.dirname(file), path.join(file, '../..'))
    return { ...pending, file, isFirstFormat: false, wasPrepared: () => kind === 'transaction' }
  }

  ofPush({ key }: ProcessIdentity): StoredPending | undefined {
    return readPending('push', this.fileOf('push', key))
  }

  /** Where no git process can be seen, as under a host that runs the hooks itself, the user and the changes must fit. */
  ofUnseenPush(user: string, fits: (pending: StoredPending) => boolean): StoredPending | undefined {
    return this.all()
      .filter((pending) => pending.kind === 'push' && !pending.process && pending.origin.user === user)
      .sort((a, b) => b.origin.time.localeCompare(a.origin.time))
      .find(fits)
  }

  all(): StoredPending[] {
    return this.files().flatMap(([kind, file]) => readPending(kind, file) ?? [])
  }

  /** As the launcher does. */
  noteState({ file }: StoredPending, state: string, input: Buffer): void {
    if (state !== 'committed') fs.appendFileSync(file, Buffer.concat([Buffer.from(`${state}\n`), input]))
  }

  remove({ file }: { file: string }): void {
    this.setWatch({ file }, 'none')
    unlessAbsent(() => fs.unlinkSync(file))
  }

  /**
   * For a push with `reliances`: whether the launcher starts Node for each transaction, which a file with text in it says,
   * or only at the end, which an empty one does.
   */
  setWatch({ file }: { file: string }, when: 'each' | 'end' | 'none'): void {
    const mark = path.join(this.state.pathOf('relying'), path.basename(file))
    if (when === 'none') return void unlessAbsent(() => fs.unlinkSync(mark))
    this.state.sharing.makeFolder(path.dirname(mark))
    writeAtomically(mark, when === 'each' ? '\n' : '', { ...this.state.sharing, sync: false })
  }

  /** Those that a crash tore or left half written. */
  removeUnreadable(): void {
    for (const [kind, file] of this.files()) {
      if (isOld(file) && !readPending(kind, file) && !/^\{"v":/m.test(readText(file) ?? '')) this.remove({ file })
    }
  }

  private files(): [Pending['kind'], string][] {
    return (['push', 'transaction'] as const).flatMap((kind) => {
      const names = unlessAbsent(() => fs.readdirSync(this.fileOf(kind, ''))) ?? []
      return names.map((name): [Pending['kind'], string] => [kind, this.fileOf(kind, name)])
    })
  }

  private fileOf(kind: Pending['kind'], name: string): string {
    return path.join(this.state.pathOf(kind === 'push' ? 'pushes' : 'transactions'), name)
  }
}

/** The records that these will write, if git makes their changes, and that keep a tip. */
export function keptBy(pendings: readonly Pending[]): JournalRecord[] {
  return pendings.flatMap(({ origin, changes }) =>
    changes.filter(({ kept }) => kept).map((change) => committed(origin, change)),
  )
}

/** Whether its process ended before the second hook: git made none of its changes, or it was killed. */
export function isAbandoned({ file, process, isFirstFormat }: StoredPending): boolean {
  if (isFirstFormat && processState({ pid: Number(path.basename(file)) }) === 'ended') return true
  const state = process ? processState(process) : 'unknown'
  return state === 'unknown' ? isOld(file) : state === 'ended'
}

const isOld = (file: string): boolean => Math.abs(Date.now() - (lstat(file)?.mtimeMs ?? NaN)) > LIFETIME

function readPending(kind: Pending['kind'], file: string): StoredPending | undefined {
  try {
    if (path.basename(file).startsWith('.')) return undefined
    const lines = (readText(file, SIZE_LIMIT) ?? '').split('\n')
    const at = lines.indexOf('') + 1
    const parsed = parseVersioned(lines[at]!, FORMAT)
    if (parsed.problem) return undefined
    const { transitions, ...stored } = parsed.value
    const prepared = preparedRefs(lines.slice(at + 1))
    const wasPrepared = (ref: string): boolean => kind === 'transaction' || prepared.has(ref)
    return {
      ...stored,
      kind,
      changes: transitions ?? stored.changes,
      file,
      isFirstFormat: parsed.version === 1,
      wasPrepared,
    }
  } catch {
    return undefined
  }
}

function preparedRefs(lines: readonly string[]): Set<string> {
  const refs = new Set<string>()
  let state = ''
  for (const line of lines) {
    const [first = '', , ref] = line.split(' ')
    if (ref === undefined) state = first
    else if (state === 'prepared') refs.add(ref)
    else refs.delete(ref)
  }
  return refs
}
