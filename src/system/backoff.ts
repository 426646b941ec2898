import { setTimeout as sleep } from 'node:timers/promises'

/** Tries at growing intervals, and once more at the deadline. They are random, so that rivals fall out of step. */
export async function keepTrying<T>(timeout: number, tryOnce: () => T | undefined): Promise<T | undefined> {
  const deadline = Date.now() + timeout
  for (let pause = 1; ; pause = Math.min(pause * 2, 100)) {
    const result = tryOnce()
    const left = deadline - Date.now()
    if (result !== undefined || !(left > 0)) return result
    await sleep(Math.min(left, pause * (0.5 + Math.random())))
  }
}
