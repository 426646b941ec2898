import os from 'node:os'
import { Writable } from 'node:stream'
import { memoized } from '../collections.js'
import { RefguardError, codeOf, messageOf } from '../errors.js'
import type { Repository } from '../gitdir/repository.js'
import type { System } from './access.js'
import { Config } from './config.js'
import type { ProcessRequest, ProcessResult, Runner } from './runner.js'

export type GitSetup = Pick<ProcessRequest, 'cwd' | 'env' | 'user'> & {
  /** Go before the command. */
  readonly options?: readonly string[]
  /** For a git that is meant to fetch. */
  readonly overrides?: NodeJS.ProcessEnv
}

export interface RunOptions {
  readonly input?: ProcessRequest['input']
  /** In the place of `input`. */
  readonly lines?: readonly string[]
  /** Takes standard output, and is ended with it. */
  readonly output?: ProcessRequest['output']
  readonly env?: NodeJS.ProcessEnv
  /** Statuses besides 0 that are an answer and no failure. */
  readonly allow?: readonly number[]
}

/** Git must answer about the objects that are really there, without fetching, and in words that do not vary. */
const PLAIN_ANSWERS = {
  GIT_NO_REPLACE_OBJECTS: '1',
  GIT_NO_LAZY_FETCH: '1',
  // For versions of git that do not know the variable above.
  GIT_ALLOW_PROTOCOL: 'none',
  LC_ALL: 'C',
}

/**
 * Git does not check its caches when it reads them. With a damaged one it calls sound commits missing, or gives them
 * other parents. Before 2.42, `core.useReplaceRefs=true` won over the variable above.
 */
export const REAL_OBJECTS = ['core.commitGraph', 'core.multiPackIndex', 'core.useReplaceRefs'].flatMap((key) => [
  '-c',
  `${key}=false`,
])
/** These must see the config as it is, or are about the caches themselves. */
const SEES_REAL_CONFIG = ['config', 'version', 'commit-graph', 'multi-pack-index']

const commandIn = (args: readonly string[]): string => args.find((arg) => /^[a-z][a-z-]*$/.test(arg)) ?? ''

/** The git program, set up for one repository. */
export class Git {
  constructor(
    private readonly runner: Runner,
    readonly setup: GitSetup,
  ) {}

  with(setup: Partial<GitSetup>): Git {
    return new Git(this.runner, { ...this.setup, ...setup })
  }

  /** It runs none of the hooks that are set up on this side, whether in a folder or in `config`. A server's still run. */
  async withoutHooks(config?: Config): Promise<Git> {
    // From git 2.54 hooks also come from config. `core.hooksPath` does not silence those, and 2.54 must be told each name.
    const { entries } = config ?? (await Config.read(this))
    const names = new Set(entries.flatMap(([key]) => /^hook\.([^=]+)\.event$/.exec(key)?.[1] ?? []))
    const disabled = [...names, 'reference-transaction', 'pre-push'].map((name) => `hook.${name}.enabled=false`)
    return this.withConfig(`core.hooksPath=${os.devNull}`, ...disabled)
  }

  /** It sees the objects in this folder too. */
  borrowing(objectDir: string): Git {
    const quoted = `"${objectDir.replace(/["\\]/g, '\\$&')}"`
    return this.with({ env: { ...this.setup.env, GIT_ALTERNATE_OBJECT_DIRECTORIES: quoted } })
  }

  /** Each setting is `key=value`. */
  withConfig(...settings: readonly string[]): Git {
    return this.with({ options: [...(this.setup.options ?? []), ...settings.flatMap((setting) => ['-c', setting])] })
  }

  /** What `run` would start. */
  request(args: readonly string[], env?: NodeJS.ProcessEnv): ProcessRequest {
    const { cwd, user, options = [], overrides } = this.setup
    const all = [...options, ...(SEES_REAL_CONFIG.includes(commandIn(args)) ? [] : REAL_OBJECTS), ...args]
    return { args: all, cwd, user, env: { ...this.setup.env, ...PLAIN_ANSWERS, ...overrides, ...env } }
  }

  async run(
    args: readonly string[],
    { input, lines, output, env, allow = [] }: RunOptions = {},
  ): Promise<ProcessResult> {
    const request = {
      ...this.request(args, env),
      input: lines ? [Buffer.from(lines.length ? `${lines.join('\n')}\n` : '')] : input,
      output,
    }
    let result: ProcessResult
    try {
      result = await this.runner(request)
    } catch (cause) {
      const reason = codeOf(cause) === 'ENOENT' ? 'it is not on PATH' : messageOf(cause)
      throw new RefguardError('gitMissing', `git cannot be started: ${reason}`, { cause })
    }
    output?.end(result.stdout)
    if (result.status === 0 || (result.status !== null && allow.includes(result.status))) return result
    throw gitFailure(args, result)
  }
}

export function gitFailure(args: readonly string[], { status, stderr }: ProcessResult): RefguardError {
  // Git indents the lines that go on from the one before.
  const lines = stderr.subarray(-8000).toString().replaceAll('\n\t', ' ').split('\n').filter(Boolean)
  const reasons = lines.filter((line) => /^(?:fatal:|error:|remote:| ! )/.test(line))
  // A server's own words are the reason for a refusal, and git's come after them.
  const fromServer = reasons.filter((line) => /^remote:\s*\S/.test(line)).map((line) => line.trimEnd())
  const own = (reasons.length ? reasons : lines).filter((line) => !line.startsWith('remote:'))
  const said = [...fromServer.slice(0, 30), ...own.slice(-3)]
    .join('; ')
    .replace(/\.$/, '')
    // A token may stand in an address as its user.
    .replace(/(?<=:\/\/)[^/\s]*@/g, '')
  return new RefguardError(
    'gitFailed',
    `git ${commandIn(args)} failed: ${said || (status === null ? 'killed' : `status ${status}`)}`,
  )
}

export interface GitFeature {
  /** The subject of "needs git 2.45 or later". */
  readonly name: string
  readonly since: readonly [major: number, minor: number]
}

const OLDEST: GitFeature = { name: 'refguard', since: [2, 28] }

export const REFTABLE: GitFeature = { name: 'writing to a reftable repository', since: [2, 45] }

/** The `symref-*` commands of `git update-ref --stdin`. */
export const SYMREF_COMMANDS: GitFeature = { name: 'changing a symref in a reftable repository', since: [2, 46] }

/** By `PATH`, so that git is asked once, however many repositories are opened. */
const versions = new Map<string, Promise<string>>()

/** For a caller that has the output of `git version` already. */
export function noteGitVersion({ PATH = '' }: NodeJS.ProcessEnv, output: string): void {
  versions.set(PATH, Promise.resolve(output))
}

async function versionOf(git: Git): Promise<string> {
  const { PATH = '' } = git.setup.env
  const ask = async (): Promise<string> => (await git.with({ options: [] }).run(['version'])).stdout.toString()
  try {
    return /\d+(?:\.\d+)+/.exec(await memoized(versions, PATH, ask))?.[0] ?? 'an unknown version'
  } catch (error) {
    versions.delete(PATH)
    throw error
  }
}

export async function isGitAtLeast(git: Git, major: number, minor: number): Promise<boolean> {
  const [first, second] = (await versionOf(git)).split('.').map(Number)
  return (first! - major || second! - minor) >= 0
}

/** Throws `unsupportedRepository` if the installed git is too old. */
export async function requireGit(git: Git, { name, since }: GitFeature, repository?: Repository): Promise<void> {
  if (await isGitAtLeast(git, ...since)) return
  const message = `${name} needs git ${since.join('.')} or later, but ${await versionOf(git)} is installed`
  throw new RefguardError(
    'unsupportedRepository',
    message,
    repository && { path: repository.commonDir, operation: 'write' },
  )
}

/** Before any other use of git. If git cannot be run at all, that use says so, and in its own terms. */
export async function requireSupportedGit({ runner, env, user }: System & Pick<GitSetup, 'user'>): Promise<void> {
  await requireGit(new Git(runner, { cwd: '/', env, user }), OLDEST).catch((error: unknown) => {
    if (codeOf(error) === 'unsupportedRepository') throw error
  })
}

/** Gives `take` the output as it comes. */
export async function streamTo(
  git: Git,
  args: readonly string[],
  input: RunOptions['input'],
  take: (chunk: Buffer) => void,
  env?: NodeJS.ProcessEnv,
): Promise<void> {
  const output = new Writable({ write: (chunk: Buffer, _, done) => (take(chunk), done()) })
  const isRead = new Promise((resolve) => output.on('close', resolve))
  // Git would otherwise write to a pipe once for each commit.
  await git.run(args, { input, output, env: { GIT_FLUSH: '0', ...env } })
  await isRead
}
