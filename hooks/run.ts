import { causeOf, codeOf, messageOf } from '../src/errors.js'
import { spawnGit } from '../src/git/runner.js'
import { MODE_KEY } from '../src/git/settings.js'
import { memberFileOf } from '../src/gitdir/repository.js'
import { lstat } from '../src/system/status.js'
import { printable } from '../src/text/printable.js'
import { ANSWERS, readAnswers } from './answers.js'
import { type HookContext, openContext, warn } from './context.js'
import { refuse } from './decision.js'
import { SEND, sendReports } from './github-reports.js'
import { readInput } from './input.js'
import { postReceive } from './post-receive.js'
import { preReceive } from './pre-receive.js'
import { STATES, referenceTransaction } from './reference-transaction.js'

const HOOKS = new Map<string, (context: HookContext, state: string, url?: string) => Promise<boolean>>([
  ['pre-receive', preReceive],
  ['post-receive', postReceive],
  ['reference-transaction', referenceTransaction],
  ['pre-push', async (context, name, url) => (await import('./pre-push.js')).prePush(context, name || 'origin', url)],
  [SEND, sendReports],
])

/** Runs a hook on standard input, and returns its exit status. */
export async function runHook(args: readonly string[], cwd: string, env: NodeJS.ProcessEnv): Promise<number> {
  // Shared hooks that are on trial say so. A repository's own setting wins.
  const mode = args[0] === '--warn-only' ? 'warn' : undefined
  const [name = '', state = '', url] = args.slice(mode ? 1 : 0)
  const isTransaction = name === 'reference-transaction'
  // Git adds states, and in a new one a failure may abort the transaction.
  if (isTransaction && !STATES.includes(state)) return 0
  let context: HookContext | undefined
  try {
    const hook = HOOKS.get(name)
    if (!hook) throw new Error(`there is no hook called "${name}"`)
    const input = await readInput()
    // `git init` announces HEAD before there is a repository to open.
    if (isTransaction && !input.includes(' refs/')) return 0
    context = await openContext(cwd, env, input, name === 'pre-receive' && state === ANSWERS ? readAnswers() : {}, mode)
    const isMember = name === 'pre-receive' && lstat(memberFileOf(context.repository))
    if (isMember && !(await (await import('./replica.js')).beforePush(context))) return 1
    return (await hook(context, state, url)) ? 0 : 1
  } catch (error) {
    if (name === 'post-receive' || (isTransaction && state !== 'prepared')) {
      warn(`the journal could not be written: ${causeOf(error)}`)
    } else if (
      name === 'pre-push' ||
      (context?.config.get(MODE_KEY) ?? ((await modeFromGit(cwd, env)) || mode)) === 'warn'
    ) {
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
  } finally {
    context?.store?.close()
  }
}

/** For a failure that came before the config was read. */
async function modeFromGit(cwd: string, env: NodeJS.ProcessEnv): Promise<string | undefined> {
  const result = await spawnGit({ args: ['config', MODE_KEY], cwd, env }).catch(() => undefined)
  return result?.stdout.toString().trim()
}
