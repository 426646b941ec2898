import type { Report } from '../findings/finding.js'
import type { History } from '../git/history.js'
import type { Change } from '../refs/change.js'

import { splitNamespace } from '../refs/namespace.js'
import { abbreviate } from '../refs/oid.js'
import { resolveOid } from '../refs/resolve.js'
import type { RefReader } from '../refs/store.js'
import { type Case, type Refuse, isTag } from './case.js'
import type { Policy } from './policy.js'
import { RuleSelector } from './select.js'
import { SignatureCheck, type SignatureSetup } from './signatures.js'

export interface Enforcement extends SignatureSetup {
  readonly policy: Policy
  /** The refs as they are before the changes. */
  readonly reader: RefReader
  readonly user: string
  /** False in a working clone, where amending must stay possible. */
  readonly builtIns: boolean
  /** Added to each hint, for a change that has been made. */
  readonly undo?: string | undefined
}

/** Reports each rule that a change breaks. History is asked only what some rule needs to know. */
export async function enforce(changes: readonly Change[], enforcement: Enforcement, report: Report): Promise<void> {
  const { policy, reader, history, user, builtIns } = enforcement
  const selector = new RuleSelector(policy, reader, builtIns)
  const cases = changes.flatMap((change) => selector.rulesFor(change, user).map((rule) => ({ change, rule })))
  const refuse: Refuse = ({ change, rule }, id, message, remedy) => {
    const { visible } = splitNamespace(change.name)
    const alias = change.via.length ? ` (${change.shownAs} is a symref to ${visible}.)` : ''
    report(id, {
      ref: change.shownAs,
      ...rule.source,
      ...(rule.warnOnly && id !== 'checkSkipped' && { severity: 'warning' }),
      message: `${message}${rule.source ? '' : ' This is a built-in rule.'}${alias}`,
      hint: [rule.message, remedy, enforcement.undo].filter(Boolean).join('\n') || undefined,
    })
  }

  for (const found of cases) checkAction(found, refuse)
  for (const { source, unenforced } of new Set(cases.map(({ rule }) => rule))) {
    if (unenforced)
      report('policyNotEnforced', { ...source, message: `These rules on GitHub are not enforced here: ${unenforced}.` })
  }
  await checkRewinds(cases, history, refuse)
  await checkAnnotated(cases, history, refuse)
  const baseOf = (change: Change): string | undefined => {
    const branch = change.before ? undefined : selector.defaultBranch(splitNamespace(change.name).namespace)
    return branch ? resolveOid(reader, branch) : change.before
  }
  await checkLinear(cases, history, refuse, baseOf)
  await new SignatureCheck(enforcement, refuse).run(cases, baseOf)
}

function checkAction(found: Case, refuse: Refuse): void {
  const { change, rule } = found
  if (!change.after) {
    if (rule.deny.includes('delete')) refuse(found, 'deleteDenied', 'It may not be deleted.')
  } else if (change.before) {
    if (rule.deny.includes('update')) refuse(found, 'updateDenied', 'It may not be moved.')
  } else if (rule.deny.includes('create')) {
    refuse(found, 'createDenied', 'It may not be created.')
  } else {
    const short = splitNamespace(change.name).visible.replace(/^refs\/(?:heads\/|tags\/)?/, '')
    if (rule.name?.allows(short) === false)
      refuse(found, 'refNameNotAllowed', `The name "${short}" must ${rule.name.demand}.`, 'Use a name that fits.')
  }
}

async function checkRewinds(cases: readonly Case[], history: History, refuse: Refuse): Promise<void> {
  const moves = cases.flatMap((found) => {
    const { before, after } = found.change
    const { deny } = found.rule
    return before && after && deny.includes('force-push') && !deny.includes('update') ? [{ found, before, after }] : []
  })
  // As in git, any move of a tag takes force.
  const isFastForward = await history.fastForwards(moves.filter(({ found }) => !isTag(found.change)))
  for (const move of moves) {
    const [from, to] = [abbreviate(move.before), abbreviate(move.after)]
    if (isTag(move.found.change)) {
      refuse(move.found, 'forcePushDenied', `It may not be forced from ${from} to ${to}.`)
    } else if (!isFastForward(move)) {
      const message = `It may not be rewound: the new tip ${to} does not contain the old one, ${from}.`
      refuse(
        move.found,
        'forcePushDenied',
        message,
        'Build on its tip, with "git revert" for what must go; or use a new branch.',
      )
    }
  }
}

async function checkAnnotated(cases: readonly Case[], history: History, refuse: Refuse): Promise<void> {
  const tags = cases.filter(({ change, rule }) => change.after && isTag(change) && rule.require.includes('annotated'))
  const typeOf = await history.types(tags.map(({ change }) => change.after!))
  for (const found of tags) {
    if (typeOf(found.change.after!) === 'tag') continue
    refuse(found, 'tagNotAnnotated', 'It must be an annotated tag.', 'Make it again with "git tag --force --annotate".')
  }
}

async function checkLinear(
  cases: readonly Case[],
  history: History,
  refuse: Refuse,
  baseOf: (change: Change) => string | undefined,
): Promise<void> {
  const byBase = new Map<string | undefined, Case[]>()
  for (const found of cases) {
    if (!found.change.after || !found.rule.require.includes('linear-history')) continue
    const base = baseOf(found.change)
    byBase.set(base, byBase.get(base) ?? [])
    byBase.get(base)!.push(found)
  }

  // Many new refs share one base, and so one question. A group with a merge in it is halved until the culprits show.
  const search = async (group: Case[], base: string | undefined): Promise<void> => {
    const tips = [...new Set(group.map(({ change }) => change.after!))]
    const merge = await history.findMerge(tips, base)
    if (!merge) return
    if (tips.length > 1) {
      for (const half of [group.slice(0, group.length >> 1), group.slice(group.length >> 1)]) await search(half, base)
      return
    }
    const message = `Its history must be linear, but ${abbreviate(merge)} is a merge.`
    for (const found of group) refuse(found, 'historyNotLinear', message, 'Rebase instead of merging.')
  }
  for (const [base, group] of byBase) await search(group, base)
}
