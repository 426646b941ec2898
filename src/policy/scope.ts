import type { Grading } from '../findings/collector.js'
import { BRANCHES } from '../refs/name.js'
import { splitNamespace } from '../refs/namespace.js'
import { resolve } from '../refs/resolve.js'
import type { RefReader } from '../refs/store.js'
import type { Policy } from './policy.js'

/**
 * The names by which the default branch goes in a namespace, the real one last. A namespace has the repository's
 * default branch as well as any of its own, so that pushing into one loosens nothing.
 */
export function defaultBranchNames(reader: Pick<RefReader, 'read'>, namespace: string): string[] {
  const heads = namespace ? ['HEAD', `${namespace}HEAD`] : ['HEAD']
  const names = heads.flatMap((head) => resolve(reader, head).chain.slice(1))
  return names.map((name) => splitNamespace(name).visible).filter((name) => name.startsWith(BRANCHES))
}

/** A policy's `severity` and `ignore`, over the grades that hold without it. */
export function gradingOf(
  policy: Policy,
  defaults: readonly string[],
  base: Grading['severities'] = new Map(),
): Grading {
  const ignores = (id: string) => (ref: string) => {
    const { visible } = splitNamespace(ref)
    return policy.ignore.some(
      (entry) => entry.id === id && entry.refs.some((refs) => refs.matches(visible, defaults.includes(visible))),
    )
  }
  return {
    severities: new Map([...base, ...policy.severities]),
    ignored: new Map(policy.ignore.map(({ id }) => [id, ignores(id)])),
  }
}
