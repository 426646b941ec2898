import { setTimeout as sleep } from 'node:timers/promises'

interface Failure {
  readonly status?: number
  readonly message?: string
  readonly response?: { readonly headers: Readonly<Record<string, string | undefined>> }
}

export const statusOf = (error: unknown): number | undefined => (error as Failure | undefined)?.status

/** After a 5xx or a broken connection, which Octokit calls 500, the request may have taken effect all the same. */
export const mayHaveTakenEffect = (error: unknown): boolean => (statusOf(error) ?? 0) >= 500

/** Milliseconds to wait if `error` is a rate limit, in the order that GitHub asks for. */
export function rateLimitDelay(error: unknown): number | undefined {
  const { status, message = '', response } = error as Failure
  const {
    'retry-after': after,
    'x-ratelimit-remaining': remaining,
    'x-ratelimit-reset': reset,
  } = response?.headers ?? {}
  if (status !== 403 && status !== 429) return undefined
  if (Number(after) >= 0) return Number(after) * 1000
  if (remaining === '0' && Number(reset)) return Math.max(1000, Number(reset) * 1000 - Date.now())
  // Any other 403 is a missing permission.
  return status === 429 || /rate limit/i.test(message) ? 60_000 : undefined
}

const MAX_RETRIES = 6

/** A budget of time and of tries for all the requests of one job. Octokit's retry plugin would repeat writes blindly. */
export class RetryBudget {
  private readonly deadline: number
  private retries = 0
  private waited = 0

  constructor(
    private readonly budget: number,
    private readonly pause: (milliseconds: number) => Promise<unknown> = sleep,
  ) {
    this.deadline = Date.now() + budget
  }

  /** For a request that is harmless to make again. */
  async run<T>(request: () => Promise<T>): Promise<T> {
    for (;;) {
      try {
        return await request()
      } catch (error) {
        await this.waitBeforeRetry(error)
      }
    }
  }

  /** Waits as long as `error` asks for, or throws it if it is final or the budget does not reach. */
  async waitBeforeRetry(error: unknown): Promise<void> {
    const delay = rateLimitDelay(error) ?? (mayHaveTakenEffect(error) ? 1000 * 2 ** this.retries : undefined)
    if (delay === undefined || ++this.retries > MAX_RETRIES) throw error
    if (Date.now() + delay > this.deadline || (this.waited += delay) > this.budget) throw error
    await this.pause(delay)
  }
}

/** A rate limit or an outage, and not an API that is absent or closed to this token. */
export const isTemporary = (error: unknown): boolean =>
  rateLimitDelay(error) !== undefined ||
  (mayHaveTakenEffect(error) && !/ECONNREFUSED|ENOTFOUND|bad port/.test((error as Failure).message ?? ''))
