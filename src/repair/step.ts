import type { FindingId } from '../findings/catalogue.js'
import type { Details } from '../findings/finding.js'
import type { ValueChange } from '../journal/record.js'
import type { FileState } from './file-state.js'

/** A finding with its names unescaped. */
export interface RawFinding extends Details {
  readonly id: FindingId
}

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
export interface ProposedValue extends ValueChange {
  readonly evidence: string
  readonly mayBeOlder?: boolean | undefined
}

export interface Step {
  /** Never empty. The first gives the step its heading. */
  readonly mends: readonly RawFinding[]
  readonly action: string
  readonly proposals?: readonly ProposedValue[]
  /** The reference-transaction hook is not asked about what must be mended before git can run at all. */
  readonly unannounced?: boolean
  /** The files whose locks are held. */
  readonly locks: readonly string[]
  /** In an order that loses nothing if the step is cut short. */
  readonly changes: readonly FileChange[]
  /** Whatever else must still be true under the locks. */
  readonly holds?: () => boolean
}

/** Findings that the user must fix by hand. With `replacesHint`, the remedy that `verify` gives would be a guess. */
export interface ManualStep {
  readonly about: readonly RawFinding[]
  readonly words: string
  readonly replacesHint?: boolean
}

export type PlanItem = Step | ManualStep

export const ABSENT = { type: 'absent' } as const

export const bytesContent = (bytes: Buffer): Content => ({ type: 'file', chunks: () => [bytes] })
