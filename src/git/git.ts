import os from 'node:os'
import { RefguardError, codeOf, messageOf } from '../errors.js'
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

  /** Each setting is `key=value`. */
  withConfig(...settings: readonly string[]): Git {
    return this.with({ options: [...(this.setup.options ?? []), ...settings.flatMap((setting) => ['-c', setting])] })
  }

  async run(args: readonly string[], { input, output, env, allow = [] }: RunOptions = {}): Promise<ProcessResult> {
    const { cwd, user, options = [] } = this.setup
    const request = {
      args: [...options, ...args],
      cwd,
      user,
      input,
      output,
      env: { ...this.setup.env, ...PLAIN_ANSWERS, ...this.setup.overrides, ...env },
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
  const command = args.find((arg) => /^[a-z-]+$/.test(arg) && !arg.startsWith('-')) ?? ''
  return new RefguardError(
    'gitFailed',
    `git ${command} failed: ${said || (status === null ? 'killed' : `status ${status}`)}`,
  )
}
