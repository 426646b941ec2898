export type ErrorCode =
  | 'badInput'
  | 'damagedRefStore'
  | 'fileSystem'
  | 'gitFailed'
  | 'gitMissing'
  | 'locked'
  | 'notARepository'
  | 'unsafeRepository'
  | 'unsupportedRepository'

/** "Cannot go on". What is wrong with a repository is a finding instead. */
export class RefguardError extends Error {
  override readonly name = 'RefguardError'
  readonly path: string | undefined

  constructor(
    readonly code: ErrorCode,
    message: string,
    options: { path?: string; cause?: unknown } = {},
  ) {
    super(message, options)
    this.path = options.path
  }
}

/** The `code` of a system error, such as `ENOENT`, or of a RefguardError. */
export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code
}

export function messageOf(error: unknown): string {
  return (error as { message?: string } | undefined)?.message ?? String(error)
}

/** A system error without the call and the absolute path that Node appends: "permission denied". */
export function causeOf(error: unknown): string {
  const message = messageOf(error)
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message
}
