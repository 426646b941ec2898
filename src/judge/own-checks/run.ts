// A rule's `check`.
import { RefguardError } from '../../errors.js'
import { type History, peel } from '../../git/history.js'
import { splitNamespace } from '../../refs/name.js'
import { abbreviate } from '../../refs/ref.js'
import { type BaseFinder, type Bases, newCommitsOf, tipsOfMatches } from '../policy/bases.js'
import type { EnforceOptions } from '../policy/enforce.js'
import type { Rule } from '../policy/policy.js'
import type { ReportViolation, RuleMatch } from '../policy/select.js'
import type { FromChecks, NewCommits } from './messages.js'

const MESSAGE_LIMIT = 2000

export async function runOwnChecks(
  matches: readonly RuleMatch[],
  finder: BaseFinder,
  options: EnforceOptions,
  reportViolation: ReportViolation,
): Promise<void> {
  const { history, checks, user } = options
  const failures = new Map<Rule, string>()
  for (const [bases, group] of finder.unvouched(
    matches.filter(({ rule }) => rule.check),
    { ids: ['ownCheckFailed'] },
  )) {
    const { rule } = group[0]!
    const { file, locate, notRun } = rule.check!
    if (!locate) {
      for (const match of group)
        reportViolation(match, 'checkSkipped', `The check ${file} was not run, because ${notRun}.`)
      continue
    }
    const number = checks.newGroup()
    const commits = (): Promise<Omit<NewCommits, 'type'>> => newCommitsFor(tipsOfMatches(group), bases, history)
    for (const match of group) {
      const { ref, old, new: value } = match.change
      const run = async (): Promise<FromChecks> => {
        const located = await locate()
        if (typeof located !== 'string') return { type: 'failed', reason: located.reason }
        return await checks.call(
          { module: located, group: number, ref: splitNamespace(ref).visible, old, new: value, user },
          commits,
        )
      }
      // A check that has hung once is not waited for again.
      const outcome = failures.has(rule) ? undefined : await run()
      if (outcome?.type === 'failed') failures.set(rule, outcome.reason)
      if (failures.has(rule)) {
        const message = `The check ${file} ${failures.get(rule)!.slice(0, MESSAGE_LIMIT).replace(/\.$/, '')}.`
        reportViolation(
          match,
          'ownCheckFailed',
          message,
          'This is a fault of the check or of its set-up. Tell whoever keeps the policy.',
        )
      }
      for (const { message, commit, path, line } of outcome?.type === 'done' ? outcome.problems : []) {
        // The journal names a bypassed rule by its finding's place.
        const place = path && !options.isBypassed ? { path: path.slice(0, 1024), line } : undefined
        const text = `${commit ? `Commit ${abbreviate(commit)}: ` : ''}${message.slice(0, MESSAGE_LIMIT)}`
        reportViolation(match, 'ownCheckFailed', text, undefined, place)
      }
    }
  }
}

async function newCommitsFor(
  tips: readonly string[],
  bases: Bases,
  history: History,
): Promise<Omit<NewCommits, 'type'>> {
  const graph = await newCommitsOf(tips, bases, history)
  const git = graph && (await history.gitWith(graph.size ? 'files' : 'commits', tips, graph.size))
  if (!git) throw new RefguardError('gitFailed', 'the commits that an own check asks for can no longer be fetched')
  const targetOf = await peel(
    history,
    tips.filter((oid) => !graph.has(oid)),
  )
  return {
    graph: Array.from(graph, ([oid, parents]) => [oid, ...parents].join(' ')).join('\n'),
    targets: Object.fromEntries(tips.map((oid) => [oid, targetOf(oid)])),
    // The check's process is that user's already.
    git: { ...git.setup, user: undefined },
  }
}
