import { spawn } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { cannot, causeOf } from '../errors.js'
import { listIn, parseBoolean } from '../gitdir/config-file.js'
import { type Repository, workingTreeOf } from '../gitdir/repository.js'
import { temporaryBeside } from '../system/durable.js'
import { TempFile } from '../system/temp-file.js'
import { type Config, expandHome } from './config.js'
import { type Git, isGitAtLeast } from './git.js'

/** Where git runs a hook other than those of a push, and where a relative `core.hooksPath` starts. */
export function hookBase(repository: Repository): string {
  return (!repository.bare && workingTreeOf(repository)) || repository.commonDir
}

export interface ConfiguredHook {
  /** As in `hook.<name>.command`. */
  readonly key: string
  readonly command: string
  /** The key that switches it off, if one does. */
  readonly disabledBy: string | undefined
}

/** The hooks that git's config has for an event, and that this git knows of. No switch affects the hooks folder. */
export async function configuredHooks(event: string, config: Config, git: Git): Promise<ConfiguredHook[]> {
  const keys = new Set(config.entries.flatMap(([key]) => /^(hook\..+)\.event$/.exec(key)?.[1] ?? []))
  const own = [...keys].filter((key) => listIn(config.entries, `${key}.event`).includes(event))
  if (!own.length || !(await isGitAtLeast(git, 2, 54))) return []
  const forEvent = (await isGitAtLeast(git, 2, 55)) ? [`hook.${event}.enabled`] : []
  // A hook's name is a subsection, in which case matters.
  const last = (wanted: string): string | undefined => config.entries.findLast(([key]) => key === wanted)?.[1]
  return own.map((key) => ({
    key: `${key}.command`,
    command: last(`${key}.command`) ?? '',
    disabledBy: [`${key}.enabled`, ...forEvent].find((one) => parseBoolean(last(one)) === false),
  }))
}

/** One of a repository's hooks, run as git runs it. Its output goes to standard error. */
export class Hook {
  /** Undefined if the repository has no such hook. */
  static async find(name: string, repository: Repository, git: Git, config: Config): Promise<Hook | undefined> {
    const cwd = hookBase(repository)
    const folder = expandHome(config.get('core.hooksPath') ?? path.join(repository.commonDir, 'hooks'))
    const file = path.resolve(cwd, folder, name)
    const inFile = isExecutable(file)
    const inConfig = (await configuredHooks(name, config, git)).some(({ disabledBy }) => !disabledBy)
    if (!inFile && !inConfig) return undefined
    // Only git knows the order and the rules of the hooks in its config.
    return new Hook(name, file, cwd, git, await isGitAtLeast(git, 2, 54), inConfig)
  }

  private constructor(
    private readonly name: string,
    readonly file: string,
    private readonly cwd: string,
    private readonly git: Git,
    /** Git is 2.54 or later. */
    readonly isRecent: boolean,
    private readonly throughGit: boolean,
  ) {}

  /** Whether it exited with 0. */
  async run(argument: string, input: Buffer, env: NodeJS.ProcessEnv): Promise<boolean> {
    if (!this.throughGit) return this.start(this.file, [argument], input, env)
    using stdin = TempFile.create(temporaryBeside(path.join(os.tmpdir(), this.name)), { mode: 0o644, sync: false })
    stdin.write(input)
    const args = ['hook', 'run', '--ignore-missing', `--to-stdin=${stdin.path}`, this.name, '--', argument]
    return await this.start('git', args, Buffer.alloc(0), env)
  }

  private start(program: string, args: string[], input: Buffer, env: NodeJS.ProcessEnv): Promise<boolean> {
    const { setup } = this.git
    return new Promise((resolve, reject) => {
      const options = { cwd: this.cwd, env: { ...setup.env, ...env }, ...setup.user }
      const child = spawn(program, args, { ...options, stdio: ['pipe', 2, 2] })
      child.on('error', (cause) => reject(cannot('hookRefused', 'run', program, causeOf(cause), { cause })))
      child.on('exit', (status) => resolve(status === 0))
      // A hook need not read its input.
      child.stdin?.on('error', () => undefined).end(input)
    })
  }
}

function isExecutable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK)
    return fs.statSync(file).isFile()
  } catch {
    return false
  }
}
