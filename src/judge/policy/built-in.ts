import { TAGS } from '../../refs/name.js'
import { DEFAULT_BRANCH, type Policy, type Rule } from './policy.js'
import { isSemanticVersionTag, parseVersion } from './version.js'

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
  message: 'A replace ref changes what history looks like to everyone who has it.',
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
