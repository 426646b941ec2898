// One call of a hook: what git has told it, and how it speaks to the user.
import fs from 'node:fs'
import { codeOf } from '../../errors.js'
import { gitForHook } from '../../git/access.js'
import { type Caller, findCaller } from '../../git/caller.js'
import { noteGitVersion, requireSupportedGit } from '../../git/git.js'
import { spawnGit } from '../../git/runner.js'
import { discoverRepository } from '../../gitdir/discover.js'
import { INPUT_LIMIT } from '../../judge/hook-input.js'
import { Repo } from '../../repo/repo.js'
import type { Mode } from '../../repo/settings.js'
import { printable } from '../../text/escape.js'
import { type Answers, type HandOver, takeHandOver } from '../protocol.js'

export interface HookCall {
  readonly repo: Repo
  readonly input: Buffer
  readonly caller: Caller | undefined
}

export interface CallOptions {
  readonly input: Buffer
  readonly answers: Answers
  /** A git that announces transactions is recent enough, and need not be asked. */
  readonly isTransaction: boolean
  readonly defaultMode?: Mode | undefined
}

/** The caller disposes of the repository. */
export async function openCall(cwd: string, env: NodeJS.ProcessEnv, options: CallOptions): Promise<HookCall> {
  const { input, defaultMode } = options
  const system = { runner: spawnGit, env }
  const { gitVersion, ...answers } = options.answers
  if (gitVersion) noteGitVersion(env, gitVersion)
  const repository = discoverRepository(cwd, env)
  const git = await gitForHook(repository, system)
  const opening = Promise.all([
    Repo.open(repository, system, { ...answers, git, warn, defaultMode }),
    options.isTransaction || requireSupportedGit(system),
  ])
  // While git answers.
  const caller = findCaller()
  return { repo: (await opening)[0], input, caller }
}

export const readHandOver = (args: readonly string[]): HandOver => takeHandOver(args, () => fs.readFileSync(3))

/** Without the stream machinery, which costs milliseconds to load, unless the pipe turns out not to block. */
export async function readInput(start: Buffer): Promise<Buffer> {
  const chunks = [start]
  let size = start.length
  // What is past the limit is read, so that git can finish writing, but not kept.
  const keep = (chunk: Buffer): void => {
    if (size <= INPUT_LIMIT) chunks.push(Buffer.from(chunk))
    size += chunk.length
  }
  try {
    for (let chunk = Buffer.allocUnsafe(1 << 16), length; (length = fs.readSync(0, chunk));) {
      keep(chunk.subarray(0, length))
    }
  } catch (error) {
    if (codeOf(error) === 'EAGAIN') for await (const chunk of process.stdin) keep(chunk as Buffer)
    else if (codeOf(error) !== 'EOF') throw error
  }
  return Buffer.concat(chunks)
}

export function say(text: string): void {
  process.stderr.write(text)
}

export function warn(message: string): void {
  say(`refguard: warning: ${printable(message)}\n`)
}

/** GitLab shows only lines with this prefix in its web interface. */
export function refuse(text: string, env: NodeJS.ProcessEnv): void {
  say(env.GL_USERNAME ? text.replace(/^(?=.)/gm, 'GL-HOOK-ERR: ') : text)
}
