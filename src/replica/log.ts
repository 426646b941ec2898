// What a member has on disk of its group's decisions. It votes by what the log says, and not by its refs, so it can
// vote while git holds locks that keep it from applying anything.
//
//   staged/<id>.json, <id>.pack   a proposal, and its objects until they are in the object store
//   log/<generation>.json         a proposal that etcd has decided on
//   applied.json                  how far the refs have followed the log
import fs from 'node:fs'
import path from 'node:path'
import { badInput } from '../errors.js'
import type { RefValue, Update } from '../refs/update.js'
import { type Attribution, transactionId } from '../repo/journal/record.js'
import { syncToDisk, writeAtomically } from '../system/durable.js'
import { lstat, namesIn, readText, unlessAbsent } from '../system/files.js'
import type { Sharing } from '../system/sharing.js'
import { formatVersioned, requireVersioned } from '../system/versioned-json.js'
import { NO_REFS, checksumAfter } from './checksum.js'

const FORMAT = { version: 1 }
/** A member that has missed more is given all refs afresh. */
const KEPT_DECISIONS = 1000
/** By then a proposal that is in no log has lost, or its origin has died. */
const STAGED_LIFETIME = 3_600_000
const SIZE_LIMIT = 500 << 20

export interface Decision {
  readonly id: string
  /** The member that took the write. */
  readonly member: string
  /** The git process there. */
  readonly process: string
  readonly origin: Attribution
  readonly updates: readonly Update[]
  /** The refs that the transaction leaves as they are, with the values that it relies on. */
  readonly checks?: readonly Update[] | undefined
  /** What the updates change the group's checksum by. */
  readonly difference: string
}

export interface Position {
  readonly generation: number
  readonly checksum: string
}

/** The decisions that the refs have not been seen to follow yet, oldest first. */
export interface Backlog {
  readonly applied: Position
  readonly decisions: readonly Decision[]
  /** The generation of the last. */
  readonly head: number
  /** Of all refs, after the last. */
  readonly checksum: string
}

export function readStored<T>(file: string): T | undefined {
  const text = unlessAbsent(() => readText(file, SIZE_LIMIT))
  return text === undefined ? undefined : requireVersioned<T>(text, FORMAT, file)
}

export function writeStored(file: string, value: object, sharing: Sharing, { sync = true } = {}): void {
  sharing.makeFolder(path.dirname(file))
  writeAtomically(file, formatVersioned(value, FORMAT), { ...sharing, sync })
  if (sync) syncToDisk(path.dirname(file))
}

/** For what only saves time, and must not fail a write that has been decided. */
export function writeHint(file: string, value: object, sharing: Sharing): void {
  try {
    writeStored(file, value, sharing, { sync: false })
  } catch {
    // The disk may be full.
  }
}

export class DecisionLog {
  constructor(
    private readonly folder: string,
    private readonly sharing: Sharing,
  ) {}

  applied(): Position {
    // A member that has never been filled is behind every generation.
    return readStored<Position>(path.join(this.folder, 'applied.json')) ?? { generation: -1, checksum: NO_REFS }
  }

  backlog(): Backlog {
    const applied = this.applied()
    const decisions: Decision[] = []
    for (let next; (next = this.at(applied.generation + decisions.length + 1));) decisions.push(next)
    return {
      applied,
      decisions,
      head: applied.generation + decisions.length,
      checksum: decisions.reduce(checksumAfter, applied.checksum),
    }
  }

  at(generation: number): Decision | undefined {
    return readStored<Decision>(this.fileAt(generation))
  }

  /** The decisions that it still has, from `generation` back. */
  *backFrom(generation: number): Generator<Decision> {
    for (let decision; (decision = this.at(generation--));) yield decision
  }

  staged(id: string): Decision | undefined {
    return readStored<Decision>(this.stagedFile(id, 'json'))
  }

  /** The proposals whose fate it has not heard. */
  undecided(): Decision[] {
    const names = namesIn(path.join(this.folder, 'staged'))
    return names.flatMap((name) => (/^[0-9a-f]+\.json$/.test(name) && this.staged(name.slice(0, -5))) || [])
  }

  packOf(id: string): string {
    return this.stagedFile(id, 'pack')
  }

  /** After its pack, if it has one. */
  stage(decision: Decision): void {
    writeStored(this.stagedFile(decision.id, 'json'), decision, this.sharing)
  }

  /** Notes that a staged proposal was decided. False if it is not staged here. */
  accept(id: string, generation: number): boolean {
    this.sharing.makeFolder(path.dirname(this.fileAt(generation)))
    unlessAbsent(() => fs.renameSync(this.stagedFile(id, 'json'), this.fileAt(generation)))
    syncToDisk(path.dirname(this.fileAt(generation)))
    return lstat(this.fileAt(generation)) !== undefined
  }

  /** For a decision that another member has told of. */
  add(decision: Decision, generation: number): void {
    writeStored(this.fileAt(generation), decision, this.sharing)
  }

  /** For a proposal that is sure never to be decided. */
  discard(id: string): void {
    for (const ending of ['json', 'pack']) fs.rmSync(this.stagedFile(id, ending), { force: true })
  }

  setApplied({ generation, checksum }: Position): void {
    writeStored(path.join(this.folder, 'applied.json'), { generation, checksum }, this.sharing)
    fs.rmSync(this.fileAt(generation - KEPT_DECISIONS), { force: true })
  }

  /** Only for a member that has just applied all that was decided: on any other, an old proposal may have won. */
  sweep(): void {
    const staged = path.join(this.folder, 'staged')
    for (const file of namesIn(staged).map((name) => path.join(staged, name)))
      if (Date.now() - (lstat(file)?.mtimeMs ?? Infinity) > STAGED_LIFETIME) fs.rmSync(file, { force: true })
  }

  private fileAt(generation: number): string {
    return path.join(this.folder, 'log', `${generation}.json`)
  }

  private stagedFile(id: string, ending: string): string {
    if (!/^[0-9a-f]+$/.test(id)) throw badInput(`"${id}" is not the id of a decision`)
    return path.join(this.folder, 'staged', `${id}.${ending}`)
  }
}

/** The values that the decisions leave their refs with. */
export function outcomeOf(decisions: readonly Decision[]): Map<string, RefValue> {
  return new Map(decisions.flatMap(({ updates }) => updates.map(({ ref, new: value }) => [ref, value] as const)))
}

export const newId = (): string => transactionId() + transactionId()
