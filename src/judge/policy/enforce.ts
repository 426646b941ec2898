import type { FindingId } from '../../findings/catalogue.js'
import type { Grading } from '../../findings/collector.js'
import type { Report } from '../../findings/finding.js'
import { ancestorsIn } from '../../git/commits.js'
import { type CommitGraph, type History, peel } from '../../git/history.js'
import { TAGS, splitNamespace } from '../../refs/name.js'
import { type RefReader, withValues } from '../../refs/reader.js'
import { abbreviate } from '../../refs/ref.js'
import type { ResolvedUpdate } from '../../refs/update.js'
import { runOwnChecks } from '../own-checks/run.js'
import type { CheckRunner } from '../own-checks/runner.js'
import { BaseFinder, tipsOfMatches, withoutVouched } from './bases.js'
import { checkContent } from './check-content.js'
import { checkBanned, checkOnBranch } from './check-reach.js'
import { type TagSource, isOnLine, lineOf, wasAlias } from './floating.js'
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
  /** The host makes the changes itself, and names no user. So nobody may bypass a rule, and one with `{user}` is skipped. */
  readonly isByHost?: boolean | undefined
  /** Of the user's name, in a pattern with `{user}`. */
  readonly ignoresCase?: boolean | undefined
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
  /** The change has been made already, so advice on how to get a push accepted would not fit. */
  readonly hasLanded?: ((change: ResolvedUpdate) => boolean) | undefined
  /** The refs whose commits are known to have been judged. Default: `reader`. */
  readonly vouching?: RefReader | undefined
  /** Those of these commits that no ref but the default branch vouches for, since it may have come with them. They are at most `depth` below `tips`. */
  readonly mayBeUnjudged?:
    ((commits: readonly string[], tips: readonly string[], depth: number) => Promise<ReadonlySet<string>>) | undefined
  /** Is told what the rules that `user` may bypass would have reported. */
  readonly reportBypassed?: Report
  /** The refs for which the policy leaves findings out. */
  readonly ignored: Grading['ignored']
  /** Is told that `ref` was judged as if the change of `branch` were made too. Both are stored names. */
  readonly onReliance?: ((ref: string, branch: string) => void) | undefined
  readonly checks: CheckRunner
}

/** What takes the place of the remedy, once the change has been made. */
const AFTERWARDS = new Map<FindingId, string | undefined>([
  ...(['createDenied', 'updateDenied', 'deleteDenied'] as const).map((id) => [id, undefined] as const),
  ['forcePushDenied', 'What it has dropped is no longer on this ref.'],
  ['refNotOnBranch', 'Merge its commit, or take the ref back.'],
  [
    'filePathDenied',
    'The file is on the remote already. If it holds a secret, revoke that: removing the commit does not unpublish it.',
  ],
])

/** Reports each rule that a change breaks. History is asked only what some rule needs to know. */
export async function enforce(
  changes: readonly ResolvedUpdate[],
  enforcement: EnforceOptions,
  report: Report,
): Promise<void> {
  const { policy, reader, user, builtIns, reportBypassed } = enforcement
  const selector = new RuleSelector(policy, reader, builtIns, user, enforcement.ignoresCase)
  const all = changes.flatMap((change) => selector.rulesFor(change).map((rule) => ({ change, rule })))
  const binding = await withoutAliases(all, changes, enforcement)
  const matches = enforcement.isByHost
    ? binding.filter(({ rule }) => !selector.dependsOnUnknownUser(rule))
    : user === undefined
      ? forUnknownUser(binding, selector, report)
      : binding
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

/** A tag counts as an alias by where it was before the change. It may move to any release that it stands for. */
async function withoutAliases(
  matches: RuleMatch[],
  changes: readonly ResolvedUpdate[],
  { reader, history, aliases }: EnforceOptions,
): Promise<RuleMatch[]> {
  const kept: RuleMatch[] = []
  let afterwards: TagSource | undefined
  for (const match of matches) {
    const { change, rule } = match
    const { namespace, visible } = splitNamespace(change.ref)
    if (rule.exceptAliases && aliases?.includes(visible)) continue
    const short = rule.exceptAliases && parseShortVersion(visible.slice(TAGS.length))
    if (!short || !(await wasAlias(short, change.old!, { refs: reader, history }, namespace))) {
      kept.push(match)
      continue
    }
    afterwards ??= {
      history,
      refs: withValues(
        reader,
        changes.map(({ ref, new: value }) => [ref, value]),
      ),
    }
    const commit = change.new && (await peel(history, [change.new]))(change.new)
    if (commit && (await isOnLine(commit, await lineOf(short, afterwards, namespace), afterwards, namespace))) continue
    const message = `It is an alias, which others rely on. It should always be at one of the ${short.name}.x releases.`
    kept.push({ change, rule: { ...rule, warnOnly: true, message } })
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
            enforcement.hasLanded?.(change) ? (AFTERWARDS.has(id) ? AFTERWARDS.get(id) : remedy) : remedy,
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
const wayOn = ({ message, remedy }: Rule): string | undefined =>
  message
    ? remedy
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
  for (const [bases, group] of finder.sinceOld(ruled, { ids: ['historyNotLinear'] })) {
    const tips = tipsOfMatches(group)
    const isMerge = (oid: string, graph: CommitGraph): boolean => graph.get(oid)!.length > 1
    const near = await history.newCommits(tips, bases.near)
    if (near && ![...near.keys()].some((oid) => isMerge(oid, near))) continue
    const graph = await withoutVouched(near, tips, bases, history)
    const commitOf =
      graph &&
      (await peel(
        history,
        tips.filter((oid) => !near!.has(oid)),
      ))
    for (const match of group) {
      const merge = graph && [...ancestorsIn(graph, [commitOf!(match.change.new!)])].find((oid) => isMerge(oid, graph))
      if (!graph)
        reportViolation(match, 'checkSkipped', 'Linear history was not checked: a commit can no longer be fetched.')
      if (merge)
        reportViolation(
          match,
          'historyNotLinear',
          `Its history must be linear, but ${abbreviate(merge)} is a merge.`,
          'Rebase instead of merging.',
        )
    }
  }
}
