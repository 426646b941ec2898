import { spawn } from 'node:child_process'
import type { Readable, Writable } from 'node:stream'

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
