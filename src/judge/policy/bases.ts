// Where the new commits of a change begin. The default branch vouches for its commits, and any other branch or tag only if
// the rule could have refused them there.
import { groupBy } from '../../collections.js'
import type { FindingId } from '../../findings/catalogue.js'
import type { CommitGraph, History } from '../../git/history.js'
import { BRANCHES, TAGS, isHostsOwn, splitNamespace } from '../../refs/name.js'
import { readableRefs, resolveOid, withValues } from '../../refs/reader.js'
import { type ResolvedUpdate, newObjectsOf, oidsIn } from '../../refs/update.js'
import type { EnforceOptions } from './enforce.js'
import type { Rule } from './policy.js'
import { defaultBranchNames } from './scope.js'
import type { RuleMatch, RuleSelector } from './select.js'

export interface Bases {
  /** The ref's old value, and the default branch's. Most changes pass by these alone. */
  readonly near: readonly string[]
  /** Those, and all other commits that are not to be judged again. Listing them takes a walk over the refs. */
  all(): readonly string[]
  readonly mayBeUnjudged?: EnforceOptions['mayBeUnjudged']
}

/** What a check can find, and whether it looks at the commits of a tag. */
export interface CheckScope {
  readonly ids: readonly FindingId[]
  readonly skipsTags?: boolean
}

export class BaseFinder {
  constructor(
    private readonly changes: readonly ResolvedUpdate[],
    private readonly selector: RuleSelector,
    private readonly options: Pick<EnforceOptions, 'reader' | 'vouching' | 'mayBeUnjudged' | 'ignored' | 'onReliance'>,
  ) {}

  /** For `linear-history` and `signed`, by which all of `old..new` is new. Changes that have the same bases are in one group. */
  sinceOld(matches: readonly RuleMatch[], scope: CheckScope): [Bases, RuleMatch[]][] {
    const moves = groupBy(matches, ({ change }) => change.old ?? undefined)
    return [
      ...Array.from(moves, ([old, group]): [Bases, RuleMatch[]] => [{ near: [old], all: () => [old] }, group]),
      ...this.unvouched(
        matches.filter(({ change }) => !change.old),
        scope,
      ),
    ]
  }

  /** For `commits`, `files` and `check`. The changes of a group have one rule, and the same bases. */
  unvouched(matches: readonly RuleMatch[], scope: CheckScope): [Bases, RuleMatch[]][] {
    return [...groupBy(matches, ({ rule }) => rule)].flatMap(([rule, own]) => {
      const { namespace } = splitNamespace(own[0]!.change.ref)
      const landing = this.defaultBranchChange(namespace)
      const isJudged = !landing || this.vouches(landing.ref, rule, scope)
      // The old value of a ref that vouches for nothing counts for that ref alone.
      const keyOf = ({ change }: RuleMatch): string =>
        change === landing && !isJudged
          ? 'default'
          : change.old && !this.vouches(change.ref, rule, scope)
            ? change.old
            : ''
      let tips: string[] | undefined
      return Array.from(groupBy(own, keyOf), ([key, group]): [Bases, RuleMatch[]] => {
        const branch = this.selector.defaultBranch(namespace)
        const near = [
          ...new Set(
            oidsIn([...group.map(({ change }) => change.old), branch && resolveOid(this.options.reader, branch)]),
          ),
        ]
        const alongside = isJudged || key === 'default' ? undefined : landing
        let all: string[] | undefined
        const listAll = (): string[] => {
          for (const { change } of alongside ? group : []) this.options.onReliance?.(change.ref, alongside!.ref)
          tips ??= [...this.tipsUnder(rule, namespace, scope)]
          return [...new Set([...near, ...oidsIn([alongside?.new]), ...tips])]
        }
        // Someone who may bypass the rule can have put them on the other ref.
        const mayBeUnjudged =
          rule.bypass.length || rule.ruleset?.hasBypassActors ? undefined : this.options.mayBeUnjudged
        return [{ near, all: () => (all ??= listAll()), mayBeUnjudged }, group]
      })
    })
  }

  /** If it is among the changes, as the first push to a repository makes it too. */
  private defaultBranchChange(namespace: string): ResolvedUpdate | undefined {
    const afterwards = withValues(
      this.options.reader,
      this.changes.map((change) => [change.ref, change.new]),
    )
    const name = namespace + defaultBranchNames(afterwards, namespace).at(-1)
    return this.changes.find((change) => change.ref === name && change.new)
  }

  /** Only branches and tags are sure to have been judged. A host's refs for pull requests, for one, hold whatever a fork has. */
  private vouches(name: string, rule: Rule, { ids, skipsTags }: CheckScope): boolean {
    const { visible } = splitNamespace(name)
    const isJudged = visible.startsWith(BRANCHES) || (visible.startsWith(TAGS) && !skipsTags)
    if (!isJudged || isHostsOwn(name) || ids.some((id) => this.options.ignored?.get(id)?.(name))) return false
    // For a new branch, GitHub asks for signatures only on the commits that no other branch has.
    return (!!rule.ruleset && rule.require.includes('signed')) || this.selector.alwaysBinds(rule, name)
  }

  private *tipsUnder(rule: Rule, namespace: string, scope: CheckScope): Generator<string> {
    for (const folder of [BRANCHES, TAGS])
      for (const ref of readableRefs(this.options.vouching ?? this.options.reader, namespace + folder))
        if (ref.kind === 'direct' && this.vouches(ref.name, rule, scope)) yield ref.oid
  }
}

/** Of `near`, which is the answer for the near bases, those that no other base has. */
export async function withoutVouched(
  near: CommitGraph | undefined,
  tips: readonly string[],
  bases: Bases,
  history: History,
): Promise<CommitGraph | undefined> {
  if (!near?.size || bases.all().length === bases.near.length) return near
  const rest = await history.newCommits(tips, bases.all())
  const vouched = rest && bases.mayBeUnjudged ? [...near.keys()].filter((oid) => !rest.has(oid)) : []
  if (!vouched.length) return rest
  const doubtful = await bases.mayBeUnjudged!(vouched, tips, near.size)
  const graph = new Map<string, readonly string[]>()
  for (const [oid, parents] of near)
    if (rest!.has(oid) || doubtful.has(oid) || parents.some((parent) => graph.has(parent))) graph.set(oid, parents)
  return graph
}

export async function newCommitsOf(
  tips: readonly string[],
  bases: Bases,
  history: History,
): Promise<CommitGraph | undefined> {
  return await withoutVouched(await history.newCommits(tips, bases.near), tips, bases, history)
}

export const tipsOfMatches = (matches: readonly RuleMatch[]): string[] => [
  ...new Set(newObjectsOf(matches.map(({ change }) => change))),
]
