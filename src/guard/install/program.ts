import { spawnSync } from 'node:child_process'
import { RefguardError } from '../../errors.js'

/** Runs a host's own tool, or the system's, and returns its output. */
export function runProgram(
  program: string,
  args: readonly string[],
  { env = process.env, allow = [] as number[] } = {},
): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    env,
    cwd: '/',
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  })
  if (status === 0 || (status !== null && allow.includes(status))) return stdout
  const reason = error ? 'it is not on PATH, or cannot be run' : stderr.trim().split('\n').at(-1)
  throw new RefguardError('badInput', `${program} failed: ${reason || `status ${status}`}`, { cause: error })
}
