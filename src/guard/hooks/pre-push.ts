import { messageOf } from '../../errors.js'
import { passes } from '../../findings/finding.js'
import { judgeOutgoingPush } from '../../remote/outgoing-push.js'
import { renderText } from '../../report/text.js'
import { type HookCall, say } from './call.js'

/**
 * Judges a push in the developer's clone, for servers that take no hooks. Git's arguments are the remote's name, or its
 * URL if it has none, and the URL that is being pushed to.
 */
export async function prePush({ repo, input }: HookCall, name: string, url: string | undefined): Promise<boolean> {
  let findings
  try {
    findings = await judgeOutgoingPush(input, { name, url }, repo)
  } catch (error) {
    repo.warn(`the push was not checked: ${messageOf(error)}`)
    return true
  }
  const ok = passes(findings, 'error')
  const isRefused = !ok && repo.settings.mode !== 'warn'
  const verdict = isRefused
    ? 'push stopped, nothing was sent'
    : ok
      ? 'push allowed, with warnings'
      : 'push would be stopped, but refguard is set to warn only'
  const ending = isRefused ? 'To push anyway, use "git push --no-verify".\n' : ''
  if (findings.length) say(`refguard: ${verdict}\n${renderText(findings)}\n${ending}`)
  return !isRefused
}
