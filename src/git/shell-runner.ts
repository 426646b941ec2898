import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import type { Readable } from 'node:stream'
import { shellCommand, shellWord } from '../text/escape.js'
import { type ProcessRequest, type ProcessResult, type Runner, spawnGit } from './runner.js'

/** Object ids, perhaps to be peeled: nothing that could end a here-document, or that one would change. */
const PLAIN_INPUT = /^[0-9a-f^{}\n]*\n$/
const END = /\0end (\d+)\n$/
const CANNOT_START = 126

/**
 * A runner for one short git after another. Starting a process costs Node as much as such a git takes, and a shell next
 * to nothing, so a shell that stays does it. Any request that it is not made for goes the usual way.
 */
export function shellRunner(): Runner & { close(): void } {
  let shell: Shell | undefined
  const run: Runner = async (request) => {
    const input = Array.isArray(request.input) ? Buffer.concat(request.input).toString('latin1') : ''
    const isShort = request.input ? PLAIN_INPUT.test(input) : request.args[0] === 'config'
    if (process.platform === 'win32' || !isShort || shell?.isBusy) return spawnGit(request)
    if (!shell?.suits(request)) {
      shell?.close()
      shell = new Shell(request)
    }
    const result = await shell.run(request, input).catch(() => undefined)
    // The usual way also gives the usual error.
    return result && result.status! < CANNOT_START ? result : spawnGit(request)
  }
  return Object.assign(run, { close: () => shell?.close() })
}

class Shell {
  isBusy = false
  private readonly child: ChildProcessWithoutNullStreams

  constructor(private readonly first: ProcessRequest) {
    const { env, user } = first
    this.child = spawn('/bin/sh', [], { cwd: '/', env, ...user })
    for (const emitter of [this.child, this.child.stdin]) emitter.on('error', () => undefined)
  }

  /** Git's own variables may have other values than they had at first. Nothing else may differ. */
  suits({ env, user }: ProcessRequest): boolean {
    const { first } = this
    const fits = (name: string): boolean =>
      env[name] === first.env[name] || (/^GIT_[A-Z_]+$/.test(name) && env[name] !== undefined)
    const isAlive = this.child.stdout.readable
    return (
      isAlive &&
      user?.uid === first.user?.uid &&
      user?.gid === first.user?.gid &&
      Object.keys({ ...first.env, ...env }).every(fits)
    )
  }

  async run({ args, cwd, env }: ProcessRequest, input: string): Promise<ProcessResult> {
    const { stdin, stdout, stderr } = this.child
    const changed = Object.entries(env).flatMap(([name, value]) =>
      value === this.first.env[name] ? [] : `${name}=${shellWord(value!)} `,
    )
    this.isBusy = true
    try {
      const answers = Promise.all([untilEnd(stdout), untilEnd(stderr)])
      stdin.write(
        `${changed.join('')}${shellCommand('git', '-C', cwd, ...args)} <<'INPUT'\n${input}INPUT\nprintf '\\0end %s\\n' $?; printf '\\0end 0\\n' >&2\n`,
      )
      const [output, errors] = await answers
      return { status: output.status, stdout: output.bytes, stderr: errors.bytes }
    } finally {
      this.isBusy = false
    }
  }

  close(): void {
    this.child.stdin.end()
  }
}

function untilEnd(stream: Readable): Promise<{ bytes: Buffer; status: number }> {
  return new Promise((resolve, reject) => {
    let text = ''
    const onData = (chunk: Buffer): void => {
      text += chunk.toString('latin1')
      const [marker, status] = END.exec(text.slice(-16)) ?? []
      if (!marker) return
      stream.off('data', onData).off('close', reject)
      resolve({ bytes: Buffer.from(text.slice(0, -marker.length), 'latin1'), status: Number(status) })
    }
    stream.on('data', onData).on('close', reject)
  })
}
