export type ErrorCode =
  | 'badInput'
  | 'badState'
  | 'changed'
  | 'damagedRefStore'
  | 'fileSystem'
  | 'gitFailed'
  | 'gitMissing'
  | 'hookRefused'
  | 'locked'
  | 'nameConflict'
  | 'notARepository'
  | 'tooLarge'
  | 'unsafeRepository'
  | 'unsupportedRepository'

/** "Cannot go on". What is wrong with a repository is a finding instead. */
export class RefguardError extends Error {
  override readonly name = 'RefguardError'
  /** The file that it is about, if it is about one. */
  readonly path: string | undefined
  /** What was being done to `path`, such as `lock`, `write` or `rename`. */
  readonly operation: string | undefined

  constructor(
    readonly code: ErrorCode,
    message: string,
    options: { path?: string; operation?: string; cause?: unknown } = {},
  ) {
    super(message, options)
    this.path = options.path
    this.operation = options.operation
  }
}

/** "cannot `operation` `path`: `reason`". */
export function cannot(
  code: ErrorCode,
  operation: string,
  path: string,
  reason: string,
  cause?: unknown,
): RefguardError {
  return new RefguardError(code, `cannot ${operation} ${path}: ${reason}`, { path, operation, cause })
}

/** Gives a system error from `work` the operation and the path. */
export function attempt<T>(operation: string, path: string, work: () => T): T {
  try {
    return work()
  } catch (cause) {
    throw cause instanceof RefguardError ? cause : cannot('fileSystem', operation, path, causeOf(cause), cause)
  }
}

/** The `code` of a system error, such as `ENOENT`, or of a RefguardError. */
export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code
}

/** The code of the system error that `error` is, or that caused it. */
export function systemCodeOf(error: unknown): string | undefined {
  return codeOf(error instanceof RefguardError ? error.cause : error)
}

export function messageOf(error: unknown): string {
  return (error as { message?: string } | undefined)?.message ?? String(error)
}

/** A system error without the call and the absolute path that Node appends: "permission denied". */
export function causeOf(error: unknown): string {
  if (error instanceof RefguardError && error.code === 'fileSystem' && error.cause) return causeOf(error.cause)
  const message = messageOf(error)
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message
}
