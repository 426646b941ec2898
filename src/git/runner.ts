import { spawn, spawnSync } from 'node:child_process'
import type { Readable, Writable } from 'node:stream'
import { badInput } from '../errors.js'
import { hasRawBytes } from '../text/bytes.js'
import { shellCommand } from '../text/escape.js'

export interface ProcessRequest {
  readonly args: readonly string[]
  readonly cwd: string
  readonly env: NodeJS.ProcessEnv
  readonly input?: readonly Buffer[] | Readable | undefined
  /** Takes standard output as it comes, and is not ended. A runner that cannot stream returns the output instead. */
  readonly output?: Writable | undefined
  readonly user?: { readonly uid: number; readonly gid: number } | undefined
}

export interface ProcessResult {
  /** Null if a signal ended the process. */
  readonly status: number | null
  readonly stdout: Buffer
  readonly stderr: Buffer
}

/** Runs the git program, never through a shell. Rejects only if it cannot be started. */
export type Runner = (request: ProcessRequest) => Promise<ProcessResult>

export const spawnGit: Runner = (request) => spawnProgram('git', request)

export const spawnProgram = (
  program: string,
  { args, cwd, env, input, output, user }: ProcessRequest,
): Promise<ProcessResult> =>
  new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd, env, ...user, stdio: [input ? 'pipe' : 'ignore', 'pipe', 'pipe'] })
    const stdout: Buffer[] = []
    const stderr: Buffer[] = []
    child.on('error', reject)
    if (output) child.stdout?.pipe(output, { end: false }).on('close', () => child.kill())
    else child.stdout?.on('data', (chunk: Buffer) => stdout.push(chunk))
    child.stderr?.on('data', (chunk: Buffer) => stderr.push(chunk))
    child.on('close', (status) => resolve({ status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr) }))
    // If git ends early, its status and message say why; the broken pipe adds nothing.
    child.stdin?.on('error', () => undefined)
    if (!input || !child.stdin) return
    if ('pipe' in input) return void input.pipe(child.stdin)
    for (const chunk of input) child.stdin.write(chunk)
    child.stdin.end()
  })

/**
 * What to start so that git gets exactly these bytes: Node encodes arguments as UTF-8, and a shell can pass on any byte.
 * No argument may end in a newline.
 */
export function gitCommandLine(args: readonly string[]): { program: string; args: readonly string[] } {
  if (!args.some(hasRawBytes)) return { program: 'git', args }
  return { program: 'sh', args: ['-c', `exec ${shellCommand('git', ...args)}`] }
}

export const spawnGitWithRawArguments: Runner = (request) => {
  const { program, args } = gitCommandLine(request.args)
  return spawnProgram(program, { ...request, args })
}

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
  throw badInput(`${program} failed: ${reason || `status ${status}`}`, { cause: error })
}
