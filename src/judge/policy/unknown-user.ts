// What is left of the rules where nothing shows who makes a change, as in an audit.
import type { Report } from '../../findings/finding.js'
import type { Rule } from './policy.js'
import type { RuleMatch } from './rule-match.js'
import type { RuleSelector } from './select.js'

/**
 * A rule that lets only some users create or move a ref is broken on purpose every day. What loses commits is still
 * reported, whoever may have done it.
 */
export function forUnknownUser(matches: readonly RuleMatch[], selector: RuleSelector, report: Report): RuleMatch[] {
  const lenient = new Map<Rule, Rule>()
  return matches.flatMap(({ change, rule }) => {
    const skip = (message: string): void => report('checkSkipped', { ref: change.shownAs, ...rule.source, message })
    if (selector.dependsOnUnknownUser(rule)) {
      skip('A rule depends on the name of the user who makes the change, which is not known here.')
      return []
    }
    if (!rule.bypass.length) return { change, rule }
    if (change.new && rule.deny.includes(change.old ? 'update' : 'create'))
      skip(`Only some users may ${change.old ? 'move' : 'create'} it, and who does so is not known here.`)
    if (!lenient.has(rule)) {
      const deny = rule.deny.flatMap((action) =>
        action === 'create' ? [] : action === 'update' ? 'force-push' : action,
      )
      const message = [rule.message, 'Some users may bypass this rule, but who makes the change is not known here.']
      lenient.set(rule, { ...rule, deny, message: message.filter(Boolean).join('\n') })
    }
    return { change, rule: lenient.get(rule)! }
  })
}
