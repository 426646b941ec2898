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

export interface ErrorDetails {
  readonly path?: string | undefined
  readonly operation?: string | undefined
  readonly ref?: string | undefined
  readonly expected?: string | null | undefined
  readonly actual?: string | null | undefined
  readonly cause?: unknown
}

/** Each bundle has its own copy of the class, and by this mark they know each other's errors. */
const MARK = Symbol.for('refguard.error')

/** refguard cannot go on. What is wrong with a repository is a finding instead. */
export class RefguardError extends Error {
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== RefguardError) return Function.prototype[Symbol.hasInstance].call(this, value)
    return typeof value === 'object' && value !== null && MARK in value
  }

  override readonly name = 'RefguardError'
  /** The file that it is about, if it is about one. */
  readonly path: string | undefined
  /** What was being done to `path`, such as `lock`, `write` or `rename`. */
  readonly operation: string | undefined
  /** The full name of the ref that it is about, if it is about one. */
  readonly ref: string | undefined
  /** If `ref` has changed: the value that it was to have. An object id, `ref:<name>`, or null for no ref. */
  readonly expected: string | null | undefined
  /** If `ref` has changed: the value that it has. */
  readonly actual: string | null | undefined

  constructor(
    readonly code: ErrorCode,
    message: string,
    details: ErrorDetails = {},
  ) {
    super(message, details)
    Object.defineProperty(this, MARK, {})
    this.path = details.path
    this.operation = details.operation
    this.ref = details.ref
    this.expected = details.expected
    this.actual = details.actual
  }
}

/** An argument, a setting or a file that the user wrote is wrong. */
export const badInput = (message: string, details?: ErrorDetails): RefguardError =>
  new RefguardError('badInput', message, details)

/** "cannot `operation` `path`: `reason`". */
export function cannot(
  code: ErrorCode,
  operation: string,
  path: string,
  reason: string,
  details?: ErrorDetails,
): RefguardError {
  return new RefguardError(code, `cannot ${operation} ${path}: ${reason}`, { path, operation, ...details })
}

/** Gives a system error from `work` the operation and the path. */
export function attempt<T>(operation: string, path: string, work: () => T): T {
  try {
    return work()
  } catch (cause) {
    throw cause instanceof RefguardError ? cause : cannot('fileSystem', operation, path, causeOf(cause), { cause })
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

/** `error`, saying that it is about `ref`. */
export function aboutRef(ref: string, error: unknown): unknown {
  return error instanceof RefguardError && error.ref === undefined ? Object.assign(error, { ref }) : error
}
