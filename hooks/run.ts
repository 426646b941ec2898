import { causeOf, codeOf, messageOf } from '../src/errors.js'
import { spawnGit } from '../src/git/runner.js'
import { parseConfigFile } from '../src/gitdir/config-file.js'
import { discoverRepository } from '../src/gitdir/discover.js'
import { MAINTAIN, maintainInBackground } from '../src/guard/hooks/background.js'
import { type HookCall, openCall, readHandOver, readInput, refuse, warn } from '../src/guard/hooks/call.js'
import { SEND, sendReports } from '../src/guard/hooks/github-reports.js'
import { postReceive } from '../src/guard/hooks/post-receive.js'
import { preReceive } from '../src/guard/hooks/pre-receive.js'
import { referenceTransaction } from '../src/guard/hooks/reference-transaction.js'
import { STATES, WARN_ONLY } from '../src/guard/protocol.js'
import { MODE_KEY, type Mode, modeOf } from '../src/repo/settings.js'
import { readText } from '../src/system/files.js'
import { printable } from '../src/text/escape.js'
import { requireSupportedNode } from '../src/version.js'

const HOOKS = new Map<string, (call: HookCall, state: string, url?: string) => Promise<boolean>>([
  ['pre-receive', preReceive],
  ['post-receive', postReceive],
  ['reference-transaction', referenceTransaction],
  ['pre-push', async (call, name, url) => (await import('./remote.js')).prePush(call, name || 'origin', url)],
  [SEND, sendReports],
  [MAINTAIN, maintainInBackground],
])

/** Runs a hook on standard input, and returns its exit status. */
export async function runHook(args: readonly string[], cwd: string, env: NodeJS.ProcessEnv): Promise<number> {
  // Shared hooks that are on trial say so. A repository's own setting wins.
  const defaultMode = args[0] === WARN_ONLY ? 'warn' : undefined
  const [name = '', ...rest] = args.slice(defaultMode ? 1 : 0)
  const [state = ''] = rest
  const isTransaction = name === 'reference-transaction'
  if (isTransaction && !STATES.includes(state)) return 0
  let mode: Mode | undefined
  try {
    const hook = HOOKS.get(name)
    if (!hook) throw new Error(`there is no hook called "${name}"`)
    const { args: own, start, answers } = readHandOver(rest)
    const input = await readInput(start)
    requireSupportedNode()
    // `git init` announces HEAD before there is a repository to open.
    if (isTransaction && !input.includes(' refs/')) return 0
    const call = await openCall(cwd, env, { input, answers, isTransaction, defaultMode })
    using repo = call.repo
    mode = repo.settings.mode
    const isMember = name === 'pre-receive' && repo.state.isMember()
    if (isMember && !(await (await import('./remote.js')).beforePush(call))) return 1
    return (await hook(call, own[0] ?? '', own[1])) ? 0 : 1
  } catch (error) {
    if (name === 'post-receive' || (isTransaction && state !== 'prepared')) {
      warn(`the journal could not be written: ${causeOf(error)}`)
    } else if (name === 'pre-push' || (mode ?? modeOf(await writtenMode(cwd, env), defaultMode)) === 'warn') {
      warn(`nothing was checked, because refguard itself failed: ${messageOf(error)}`)
    } else {
      const subject = isTransaction ? 'change' : 'push'
      const isTooLarge = codeOf(error) === 'tooLarge'
      refuse(
        `refguard: ${subject} refused${isTooLarge ? '' : ' because refguard itself failed'}: ${printable(messageOf(error))}\n`,
        env,
      )
      return isTooLarge ? 1 : 2
    }
    return 0
  }
}

/** For a failure that came before the config was read. */
async function writtenMode(cwd: string, env: NodeJS.ProcessEnv): Promise<string | undefined> {
  const result = await spawnGit({ args: ['config', MODE_KEY], cwd, env }).catch(() => undefined)
  if (result?.status === 0) return result.stdout.toString().replace(/\n$/, '')
  try {
    // Git may be what has failed.
    const file = `${discoverRepository(cwd, env).commonDir}/config`
    return parseConfigFile(readText(file) ?? '').get(MODE_KEY)
  } catch {
    return undefined
  }
}
