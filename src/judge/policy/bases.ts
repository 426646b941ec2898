// Where the new commits of a change begin.
import { memoized } from '../../collections.js'
import { rangeOf } from '../../refs/iterator.js'
import { BRANCHES, TAGS, isHostsOwn, splitNamespace } from '../../refs/name.js'
import { type RefReader, resolveOid } from '../../refs/reader.js'
import type { Rule } from './policy.js'
import type { RuleMatch, RuleSelector } from './select.js'

export interface Bases {
  /** The ref's old value, or for a new ref the default branch. Most changes pass by these alone. */
  readonly near: readonly string[]
  /** Those, and all other commits that are not to be judged again. Listing them takes a walk over the refs. */
  all(): readonly string[]
}

export class BaseFinder {
  private readonly known = new Map<Rule, Map<string, Bases>>()

  constructor(
    private readonly reader: RefReader,
    private readonly selector: RuleSelector,
  ) {}

  /** For `linear-history` and `signed`. Changes that have the same bases get the same object. */
  ofChange({ change: { ref, old }, rule }: RuleMatch): Bases {
    const { namespace } = splitNamespace(ref)
    if (!this.known.has(rule)) this.known.set(rule, new Map())
    return memoized(this.known.get(rule)!, old ?? namespace, () =>
      old ? { near: [old], all: () => [old] } : this.ofRule(rule, namespace, []),
    )
  }

  /** What the default branch, `own` and the refs under the rule hold. */
  ofRule(rule: Rule, namespace: string, own: readonly string[]): Bases {
    const branch = this.selector.defaultBranch(namespace)
    const near = [...new Set([...own, ...[(branch && resolveOid(this.reader, branch)) || []].flat()])]
    let all: string[] | undefined
    return { near, all: () => (all ??= [...new Set([...near, ...this.tipsUnder(rule, namespace)])]) }
  }

  private *tipsUnder(rule: Rule, namespace: string): Generator<string> {
    // For a new branch, GitHub asks for signatures only on the commits that no other branch has.
    const isAnyBranch = rule.ruleset && rule.require.includes('signed')
    // Only these are sure to have been judged. A host's refs for pull requests, for one, hold whatever a fork has.
    for (const folder of isAnyBranch ? [BRANCHES] : [BRANCHES, TAGS]) {
      for (const ref of this.reader.refs(() => undefined)(rangeOf(namespace + folder)))
        if (
          ref.kind === 'direct' &&
          !isHostsOwn(ref.name) &&
          (isAnyBranch || this.selector.alwaysBinds(rule, ref.name))
        )
          yield ref.oid
    }
  }
}
