// What a team's own check is given, and what it answers. The library exports these types.

/** The default export of the module that a rule's `check` names. It is called for each update that the rule matches. */
export type OwnCheck = (update: CheckedUpdate) => OwnCheckResult | Promise<OwnCheckResult>

export type OwnCheckResult = Iterable<CheckProblem> | AsyncIterable<CheckProblem> | CheckProblem | undefined | void

export interface CheckProblem {
  readonly message: string
  /** The id of the commit that it is about. */
  readonly commit?: string | undefined
  /** A file, from the top of the repository. The finding then points at it. */
  readonly path?: string | undefined
  /** From 1. */
  readonly line?: number | undefined
}

export interface CheckedUpdate {
  /** The full name. */
  readonly ref: string
  /** Null if the ref is being created. */
  readonly old: string | null
  /** Null if the ref is being deleted. */
  readonly new: string | null
  /** Undefined where nothing shows who made the change. */
  readonly user: string | undefined
  /** The new commits, oldest first. */
  commits(): AsyncIterable<CheckedCommit>
}

export interface CheckedCommit {
  readonly oid: string
  readonly parents: readonly string[]
  readonly author: CommitPerson
  readonly committer: CommitPerson
  /** Without its final newline. */
  readonly message: string
  /** Those that it changes. For a merge, only those that differ from every parent. */
  files(): AsyncIterable<CheckedFile>
}

/** As a string, it is `Name <email>`. */
export interface CommitPerson {
  readonly name: string
  readonly email: string
  readonly date: Date
}

/** A deleted file, and a submodule, are empty. */
export interface CheckedFile {
  readonly path: string
  /** A rename is a deletion and an addition. */
  readonly status: 'added' | 'modified' | 'deleted'
  /** In bytes. */
  readonly size: number
  /** As UTF-8. */
  text(): Promise<string>
  bytes(): Promise<Uint8Array>
}
