// Where the new commits of a change begin.
import { rangeOf } from '../refs/iterator.js'
import { BRANCHES } from '../refs/name.js'
import { splitNamespace } from '../refs/namespace.js'
import { resolveOid } from '../refs/resolve.js'
import type { RefReader } from '../refs/store.js'
import type { RuleMatch } from './rule-match.js'
import type { RuleSelector } from './select.js'

/** Changes that have the same bases get the same list, so that git can be asked about them together. */
export function baseFinder(reader: RefReader, selector: RuleSelector): (match: RuleMatch) => readonly string[] {
  const lists = new Map<string, string[]>()
  const shared = (key: string, find: () => string[]): string[] => lists.get(key) ?? lists.set(key, find()).get(key)!
  return ({ change: { name, before }, rule }) => {
    if (before) return shared(before, () => [before])
    const { namespace } = splitNamespace(name)
    // For a new branch, GitHub asks for signatures only on the commits that no other branch has.
    if (rule.ruleset && rule.require.includes('signed'))
      return shared(namespace + BRANCHES, () => [
        ...new Set(
          [...reader.refs()(rangeOf(namespace + BRANCHES))].flatMap((ref) => (ref.kind === 'direct' ? ref.oid : [])),
        ),
      ])
    const branch = selector.defaultBranch(namespace) ?? ''
    return shared(branch, () => [(branch && resolveOid(reader, branch)) || []].flat())
  }
}
