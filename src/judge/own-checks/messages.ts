// What the process that judges and the one that runs own checks send each other.
import type { GitSetup } from '../../git/git.js'
import type { CheckProblem, CheckedUpdate } from './types.js'

/** Asks for one call of a check. */
export interface CheckCall extends Omit<CheckedUpdate, 'commits'> {
  readonly type: 'call'
  readonly module: string
  /** Calls that have the same number share their `NewCommits`. */
  readonly group: number
}

/** The answer to `commits`: those of all updates in a group. */
export interface NewCommits {
  readonly type: 'commits'
  /** Oldest first: each commit's id, and its parents'. */
  readonly graph: string
  /** The commit that each new value leads to. */
  readonly targets: Readonly<Record<string, string>>
  readonly git: GitSetup
}

export type ToChecks = CheckCall | NewCommits

export type FromChecks =
  | { readonly type: 'commits' }
  | { readonly type: 'done'; readonly problems: readonly CheckProblem[] }
  /** `reason` is a phrase that follows the file's name. */
  | { readonly type: 'failed'; readonly reason: string }
