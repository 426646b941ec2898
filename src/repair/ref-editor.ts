// How a plan reads damaged refs and writes new values, whichever backend stores them. Names are the main worktree's.
import type { Ref, ReflogEntry } from '../refs/ref.js'
import type { ProposedValue, Writes } from './step.js'

export interface Edit extends Writes {
  /** What it does to the reflog, as a sentence. */
  readonly words?: string | undefined
}

/** One name, as the plan saw it. An edit fails if it has changed since. */
export interface StoredRef {
  readonly current: Ref | undefined
  /** What is in its file, if it has one. */
  readonly text: string
  /** It is stored as git would have stored it. */
  readonly isTidy: boolean
  /** What is in its place can be backed up. */
  readonly isReplaceable: boolean
  /** Undefined if the log needs nothing. */
  mendLog(): Edit | undefined
  /** Mends the log too. */
  set(value: string): Edit
  /** With its log. */
  remove(): Edit
  /** Gives it a whole new log, oldest first, and the value that this ends with. */
  setLog(entries: readonly Omit<ReflogEntry, 'kind'>[]): Edit
}

export interface RefEditor {
  /** Notes the ids in its log. */
  open(name: string): StoredRef
  /** Oldest first. A string is a line that holds no entry. */
  log(name: string): Iterable<ReflogEntry | string>
  /** Of refs that do not exist. */
  create(values: readonly ProposedValue[]): Writes
}
