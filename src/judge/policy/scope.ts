import type { FindingId } from '../../findings/catalogue.js'
import type { Grading } from '../../findings/collector.js'
import { SEVERITIES, type Severity } from '../../findings/finding.js'
import { BRANCHES, TAGS, splitNamespace } from '../../refs/name.js'
import { type RefReader, resolve } from '../../refs/reader.js'
import { DEFAULT_BRANCH, type Policy, type Rule } from './policy.js'
import { isSemanticVersionTag, parseVersion } from './version.js'

/** What teams push while HEAD names another branch, as it does after `git init --bare`. The likelier one is last. */
const USUAL_DEFAULTS = [`${BRANCHES}master`, `${BRANCHES}main`]

/**
 * The names by which the default branch goes in a namespace, the real one last. A namespace has the repository's
 * default branch as well as any of its own, so that pushing into one loosens nothing. While HEAD is detached or names
 * a branch that does not exist, `main` and `master` count too.
 */
export function defaultBranchNames(reader: Pick<RefReader, 'read'>, namespace: string): string[] {
  // In a linked worktree, HEAD is only what is checked out there.
  const head = reader.read('main-worktree/HEAD') ? 'main-worktree/HEAD' : 'HEAD'
  const named = (namespace ? [head, `${namespace}HEAD`] : [head])
    .flatMap((name) => resolve(reader, name).chain.slice(1))
    .map((name) => splitNamespace(name).visible)
    .filter((name) => name.startsWith(BRANCHES))
  const exists = (name: string): boolean => resolve(reader, namespace + name).state !== 'absent'
  if (!reader.read(head) || named.some((name) => exists(name) || resolve(reader, name).state !== 'absent')) return named
  const usual = USUAL_DEFAULTS.filter((name) => !named.includes(name))
  return [...usual.filter((name) => !exists(name)), ...named, ...usual.filter(exists)]
}

/** A policy's `severity` and `ignore`, over the grades that hold without it. Beside a site policy, it can only raise a severity. */
export function gradingOf(
  policy: Policy,
  defaults: readonly string[],
  base: Grading['severities'] = new Map(),
): Grading {
  if (policy.site) {
    const { severities = new Map<FindingId, Severity | 'ignore'>(), ignored } = gradingOf(policy.site, defaults, base)
    const rank = (severity: Severity | 'ignore'): number => [...SEVERITIES, 'ignore'].indexOf(severity)
    // Some findings are graver than the catalogue has them, so only "error" is sure to lower none.
    const raised = [...policy.severities].filter(
      ([id, severity]) => rank(severity) < rank(severities.get(id) ?? 'warning'),
    )
    return { severities: new Map([...severities, ...raised]), ignored }
  }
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

/** By its full name alone. A short version may still turn out to be an alias. */
export function isReleaseName(ref: string, { releaseTags }: Pick<Policy, 'releaseTags'>): boolean {
  if (!ref.startsWith(TAGS)) return false
  return releaseTags
    ? releaseTags.refs.some((pattern) => pattern.matches(ref, false))
    : isSemanticVersionTag(ref) || parseVersion(ref.slice(TAGS.length)) !== undefined
}

const NOTHING_ELSE = { exclude: [], require: [], bypass: [] }
const RELEASE = {
  ...NOTHING_ELSE,
  deny: ['update', 'delete'],
  exceptAliases: true,
  message: 'It is a release, which others rely on. Release a new version instead.',
} as const

const ON_DEFAULT_BRANCH: Rule = {
  ...NOTHING_ELSE,
  refs: [DEFAULT_BRANCH],
  deny: ['delete', 'force-push'],
  message: 'It is the default branch.',
}
const ON_SEMANTIC_VERSIONS: Rule = {
  ...RELEASE,
  refs: [{ text: 'full version tags', matches: isSemanticVersionTag }],
  message: 'It is a full version tag, which others rely on. Release a new version instead.',
}
const ON_REPLACE_REFS: Rule = {
  ...NOTHING_ELSE,
  refs: [{ text: 'refs/replace/**/*', matches: (name) => name.startsWith('refs/replace/') }],
  deny: ['create', 'update'],
  message:
    'A replace ref changes what history looks like to everyone who has it. Tools that rewrite history leave them behind.',
  remedy: [
    'Push without them, using "git push --all" and "git push --tags", or delete them in your clone with "git replace -d".',
    'The admin can allow them with a rule that denies the same for refs/replace/*, and has a "bypass" list.',
  ].join('\n'),
}
const ON_OTHER_VERSIONS: Rule = {
  ...RELEASE,
  refs: [{ text: 'other version tags', matches: (ref) => !isSemanticVersionTag(ref) && isReleaseName(ref, {}) }],
  warnOnly: true,
}

/**
 * The rules that hold without being listed under `rules`. One that is listed takes their place for the actions that it
 * denies. `builtIns` is false in a working clone.
 */
export function impliedRules({ defaults, releaseTags }: Policy, builtIns: boolean): Rule[] {
  const named = releaseTags ? [{ ...RELEASE, ...releaseTags }] : []
  if (!builtIns || !defaults) return named
  return releaseTags
    ? [ON_DEFAULT_BRANCH, ...named, ON_REPLACE_REFS]
    : [ON_DEFAULT_BRANCH, ON_SEMANTIC_VERSIONS, ON_REPLACE_REFS, ON_OTHER_VERSIONS]
}
