import { NAME_HAZARDS } from '../findings/catalogue.js'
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
  // In a linked worktree, HEAD is only what is checked out there.
  const head = reader.read('main-worktree/HEAD') ? 'main-worktree/HEAD' : 'HEAD'
  const heads = namespace ? [head, `${namespace}HEAD`] : [head]
  const names = heads.flatMap((name) => resolve(reader, name).chain.slice(1))
  return names.map((name) => splitNamespace(name).visible).filter((name) => name.startsWith(BRANCHES))
}

/** For the update that would create one. */
export const HAZARDS_AS_ERRORS: Grading['severities'] = new Map(NAME_HAZARDS.map((id) => [id, 'error']))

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
