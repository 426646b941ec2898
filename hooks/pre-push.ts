// Judges a push in the developer's clone, for servers that take no hooks.
import { messageOf } from '../src/errors.js'
import { passes } from '../src/findings/finding.js'
import { spawnGit } from '../src/git/runner.js'
import { isWarnOnly } from '../src/git/settings.js'
import { judgeOutgoingPush } from '../src/remote/outgoing-push.js'
import { renderText } from '../src/report/text.js'
import { type HookContext, warn } from './context.js'

/** Git's arguments are the remote's name, or its URL if it has none, and the URL that is being pushed to. */
export async function prePush(context: HookContext, name: string, url: string | undefined): Promise<boolean> {
  let findings
  try {
    findings = await judgeOutgoingPush(context.input, { name, url }, context, { runner: spawnGit, env: context.env })
  } catch (error) {
    warn(`the push was not checked: ${messageOf(error)}`)
    return true
  }
  const ok = passes(findings, 'error')
  const isRefused = !ok && !isWarnOnly(context.config)
  const verdict = isRefused
    ? 'push stopped, nothing was sent'
    : ok
      ? 'push allowed, with warnings'
      : 'push would be stopped, but refguard is set to warn only'
  const ending = isRefused ? 'To push anyway, use "git push --no-verify".\n' : ''
  if (findings.length) process.stderr.write(`refguard: ${verdict}\n${renderText(findings)}\n${ending}`)
  return !isRefused
}
