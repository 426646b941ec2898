import type { Grading } from '../../findings/collector.js'
import type { Report } from '../../findings/finding.js'
import type { History } from '../../git/history.js'
import { TAGS, splitNamespace } from '../../refs/name.js'
import type { RefReader } from '../../refs/reader.js'
import { abbreviate } from '../../refs/ref.js'
import type { ResolvedUpdate } from '../../refs/update.js'
import { runOwnChecks } from '../own-checks/run.js'
import type { CheckRunner } from '../own-checks/runner.js'
import { BaseFinder } from './bases.js'
import { checkContent } from './check-content.js'
import { checkBanned, checkOnBranch } from './check-reach.js'
import { wasAlias } from './floating.js'
import type { Policy, Rule } from './policy.js'
import { type ReportViolation, type RuleMatch, RuleSelector, forUnknownUser, isTag } from './select.js'
import { SignatureCheck, type SignatureSetup } from './signatures.js'
import { parseShortVersion } from './version.js'

export interface EnforceOptions extends SignatureSetup {
  readonly policy: Policy
  /** The refs as they are before the changes. */
  readonly reader: RefReader
  /** Undefined where nothing shows who made the changes. */
  readonly user: string | undefined
  /** Whether `user` is one of these users, or in one of the host's `@groups` among them. */
  readonly isAmong: (names: readonly string[]) => Promise<boolean>
  /** The changes are made on GitHub, which applies its own rulesets, and knows who may bypass them. */
  readonly onGitHub?: boolean | undefined
  /** False in a working clone, where amending must stay possible. */
  readonly builtIns: boolean
  /** Tags that are known to be aliases, whatever they point at. */
  readonly aliases?: readonly string[]
  /** Added to each hint, for a change that has been made. */
  readonly undo?: ((change: ResolvedUpdate) => string | undefined) | undefined
  /** Is told what the rules that `user` may bypass would have reported. */
  readonly reportBypassed?: Report
  /** The refs for which the policy leaves findings out. */
  readonly ignored: Grading['ignored']
  /** Is told that `ref` was judged as if the change of `branch` were made too. Both are stored names. */
  readonly onReliance?: ((ref: string, branch: string) => void) | undefined
  readonly checks: CheckRunner
}

/** Reports each rule that a change breaks. History is asked only what some rule needs to know. */
export async function enforce(
  changes: readonly ResolvedUpdate[],
  enforcement: EnforceOptions,
  report: Report,
): Promise<void> {
  const { policy, reader, user, builtIns, reportBypassed } = enforcement
  const selector = new RuleSelector(policy, reader, builtIns, user)
  const all = changes.flatMap((change) => selector.rulesFor(change).map((rule) => ({ change, rule })))
  const binding = await withoutAliases(all, enforcement)
  const matches = user === undefined ? forUnknownUser(binding, selector, report) : binding
  const bypassed = new Set<Rule>()
  // A user who is called like a group is not in it.
  for (const rule of user === undefined || policy.groups.has(user) ? [] : new Set(matches.map((match) => match.rule)))
    if (rule.bypass.length && (await enforcement.isAmong(rule.bypass))) bypassed.add(rule)
  const context = { changes, bases: new BaseFinder(changes, selector, enforcement) }
  await checkBanned(changes, enforcement, report)
  await checkMatches(
    matches.filter(({ rule }) => !bypassed.has(rule)),
    context,
    enforcement,
    report,
  )
  if (!reportBypassed) return
  // A rule that does not bind this user must not stop them by failing either.
  await checkMatches(
    matches.filter(({ rule }) => bypassed.has(rule)),
    context,
    { ...enforcement, isBypassed: true },
    reportBypassed,
  ).catch(() => undefined)
}

/** A tag counts as an alias by where it was before the change. */
async function withoutAliases(
  matches: RuleMatch[],
  { reader, history, aliases }: EnforceOptions,
): Promise<RuleMatch[]> {
  const kept: RuleMatch[] = []
  for (const match of matches) {
    const { namespace, visible } = splitNamespace(match.change.ref)
    if (match.rule.exceptAliases && aliases?.includes(visible)) continue
    const short = match.rule.exceptAliases && parseShortVersion(visible.slice(TAGS.length))
    if (short && (await wasAlias(short, match.change.old!, { refs: reader, history }, namespace))) continue
    kept.push(match)
  }
  return kept
}

async function checkMatches(
  matches: readonly RuleMatch[],
  { changes, bases }: { changes: readonly ResolvedUpdate[]; bases: BaseFinder },
  enforcement: EnforceOptions,
  report: Report,
): Promise<void> {
  const { history } = enforcement
  const reportViolation: ReportViolation = ({ change, rule }, id, message, remedy, place) => {
    const { visible } = splitNamespace(change.ref)
    const alias = change.via.length ? ` (${change.shownAs} is a symref to ${visible}.)` : ''
    const mayBeBypassed = rule.ruleset?.hasBypassActors && !rule.warnOnly && id !== 'checkSkipped'
    const hints =
      mayBeBypassed && enforcement.onGitHub
        ? [rule.message, 'GitHub lets this through only for those who may bypass the ruleset.']
        : [
            rule.message,
            mayBeBypassed && 'Those who may bypass it on GitHub may not here.',
            remedy,
            enforcement.undo?.(change),
          ]
    report(id, {
      ref: change.shownAs,
      ...(place ?? rule.source),
      ...(rule.warnOnly && id !== 'checkSkipped' && { severity: 'warning' }),
      ...(mayBeBypassed && enforcement.onGitHub && { severity: 'notice' }),
      message: `${message}${rule.source ? '' : ' This is a built-in rule.'}${alias}`,
      hint: hints.filter(Boolean).join('\n') || undefined,
    })
  }

  for (const match of matches) checkAction(match, reportViolation)
  for (const { source, unenforced } of new Set(matches.map(({ rule }) => rule))) {
    if (unenforced)
      report('policyNotEnforced', { ...source, message: `These rules on GitHub are not enforced here: ${unenforced}.` })
  }
  await checkRewinds(matches, history, reportViolation)
  await checkAnnotated(matches, history, reportViolation)
  await checkOnBranch(matches, changes, enforcement, reportViolation)
  await checkContent(matches, history, bases, reportViolation)
  await checkLinear(matches, history, reportViolation, bases)
  await new SignatureCheck(enforcement, reportViolation).run(matches, bases)
  await runOwnChecks(matches, bases, enforcement, reportViolation)
}

/** For a rule that has no words of its own. */
const wayOn = ({ message }: Rule): string | undefined =>
  message
    ? undefined
    : 'Leave this ref out of the push, or ask whoever keeps the policy to add you to the "bypass" list of the rule.'

function checkAction(match: RuleMatch, reportViolation: ReportViolation): void {
  const { change, rule } = match
  if (!change.new) {
    if (rule.deny.includes('delete')) reportViolation(match, 'deleteDenied', 'It may not be deleted.', wayOn(rule))
  } else if (change.old) {
    if (rule.deny.includes('update')) reportViolation(match, 'updateDenied', 'It may not be moved.', wayOn(rule))
  } else if (rule.deny.includes('create')) {
    reportViolation(match, 'createDenied', 'It may not be created.', wayOn(rule))
  } else {
    const short = splitNamespace(change.ref).visible.replace(/^refs\/(?:heads\/|tags\/)?/, '')
    if (rule.name?.allows(short) === false)
      reportViolation(
        match,
        'refNameNotAllowed',
        `The name "${short}" must ${rule.name.description}.`,
        'Use a name that fits.',
      )
  }
}

async function checkRewinds(
  matches: readonly RuleMatch[],
  history: History,
  reportViolation: ReportViolation,
): Promise<void> {
  const moves = matches.flatMap((match) => {
    const { old, new: after } = match.change
    const { deny } = match.rule
    return old && after && deny.includes('force-push') && !deny.includes('update')
      ? [{ match, before: old, after }]
      : []
  })
  // As in git, any move of a tag takes force.
  const isFastForward = await history.fastForwards(moves.filter(({ match }) => !isTag(match.change)))
  for (const move of moves) {
    const [from, to] = [abbreviate(move.before), abbreviate(move.after)]
    if (isTag(move.match.change)) {
      reportViolation(
        move.match,
        'forcePushDenied',
        `It may not be forced from ${from} to ${to}.`,
        wayOn(move.match.rule),
      )
    } else if (!isFastForward(move)) {
      const message = `It may not be force-pushed: the new tip ${to} does not contain the old one, ${from}.`
      reportViolation(
        move.match,
        'forcePushDenied',
        message,
        'Add your commits on top of its current tip, using "git revert" to undo earlier ones; or push to a new branch.',
      )
    }
  }
}

async function checkAnnotated(
  matches: readonly RuleMatch[],
  history: History,
  reportViolation: ReportViolation,
): Promise<void> {
  const tags = matches.filter(({ change, rule }) => change.new && isTag(change) && rule.require.includes('annotated'))
  const typeOf = await history.types(tags.map(({ change }) => change.new!))
  for (const match of tags) {
    if (typeOf(match.change.new!) === 'tag') continue
    reportViolation(
      match,
      'tagNotAnnotated',
      'It must be an annotated tag.',
      'Make it again with "git tag --force --annotate".',
    )
  }
}

async function checkLinear(
  matches: readonly RuleMatch[],
  history: History,
  reportViolation: ReportViolation,
  finder: BaseFinder,
): Promise<void> {
  const ruled = matches.filter(({ change, rule }) => change.new && rule.require.includes('linear-history'))
  const byBase = finder.sinceOld(ruled, { ids: ['historyNotLinear'] })

  // Many new refs share one base, and so one question. A group with a merge in it is halved until the culprits show.
  const search = async (group: RuleMatch[], base: readonly string[]): Promise<void> => {
    const tips = [...new Set(group.map(({ change }) => change.new!))]
    const merge = await history.findMerge(tips, base)
    if (!merge) return
    if (tips.length > 1) {
      for (const half of [group.slice(0, group.length >> 1), group.slice(group.length >> 1)]) await search(half, base)
      return
    }
    const message = `Its history must be linear, but ${abbreviate(merge)} is a merge.`
    for (const match of group) reportViolation(match, 'historyNotLinear', message, 'Rebase instead of merging.')
  }
  for (const [bases, group] of byBase) {
    const isInDoubt =
      group[0]!.change.old ||
      (await history.findMerge([...new Set(group.map(({ change }) => change.new!))], bases.near))
    if (isInDoubt) await search(group, bases.all())
  }
}
