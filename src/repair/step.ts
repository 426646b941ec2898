import type { RawFinding } from '../findings/finding.js'
import type { Ref, ReflogEntry } from '../refs/ref.js'
import type { Update } from '../refs/update.js'
import type { FileState } from './stage.js'

export type Content =
  | { readonly type: 'file'; readonly chunks: () => Iterable<Buffer>; readonly mode?: number; readonly mtime?: number }
  | { readonly type: 'symlink'; readonly link: string }
  | { readonly type: 'absent' | 'folder' }

/** Paths here are relative to the common git directory. */
export interface FileChange {
  readonly path: string
  /** What the plan saw. */
  readonly before: FileState
  readonly after: Content
}

/** A value for a ref, and why it is believed. */
export interface ProposedValue extends Update {
  readonly evidence: string
  readonly mayBeOlder?: boolean | undefined
}

export interface Writes {
  /** The files whose locks are held. */
  readonly locks: readonly string[]
  /** In an order that loses nothing if the step is cut short. A function is called when the step's turn has come. */
  readonly changes: readonly FileChange[] | (() => Promise<readonly FileChange[]>)
  /** Whatever else must still be true under the locks. */
  readonly holds?: () => boolean
}

export interface Step extends Writes {
  /** Never empty. The first gives the step its heading. */
  readonly mends: readonly RawFinding[]
  readonly action: string
  readonly proposals?: readonly ProposedValue[]
  /** The reference-transaction hook is not asked about what must be mended before git can run at all. */
  readonly unannounced?: boolean
  /** It only keeps commits that no ref reaches. */
  readonly isRescue?: boolean
}

/** Findings that the user must fix: what to decide, and the commands that carry out the likeliest choice. */
export interface ManualStep {
  readonly about: readonly RawFinding[]
  readonly words: string
  readonly commands?: readonly string[] | undefined
  /** There is nothing to do by hand yet: the plan's steps may mend them, or let a later plan do so. */
  readonly isDeferred?: boolean
}

export type PlanItem = Step | ManualStep

export const ABSENT = { type: 'absent' } as const

export const bytesContent = (bytes: Buffer): Content => ({ type: 'file', chunks: () => [bytes] })

export const isStep = (item: PlanItem): item is Step => 'mends' in item

export const sentences = (...parts: (string | false | 0 | undefined)[]): string => parts.filter(Boolean).join(' ')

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

/** How a plan reads damaged refs and writes new values, whichever backend stores them. Names are the main worktree's. */
export interface RefEditor {
  /** Notes the ids in its log. */
  open(name: string): StoredRef
  /** Oldest first. A string is a line that holds no entry. */
  log(name: string): Iterable<ReflogEntry | string>
  /** Of refs that do not exist. */
  create(values: readonly ProposedValue[]): Writes
}
