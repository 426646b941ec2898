import { describeSize } from '../../text/quantities.js'
import type { Policy, RefPattern, Rule } from './policy.js'
import { impliedRules } from './scope.js'

const texts = (patterns: readonly RefPattern[]): string[] => patterns.map(({ text }) => text)

function rulesInEffect(policy: Policy, builtIns: boolean): Rule[] {
  return [...policy.rules.filter((rule) => !rule.unenforced), ...impliedRules(policy, builtIns)]
}

/** The policy in words, a line each. */
export function describePolicy(policy: Policy, builtIns: boolean, defaultBranch: string | undefined): string[] {
  if (policy.site) {
    const own = describePolicy({ ...policy, site: undefined }, builtIns, defaultBranch)
    const site = describePolicy(policy.site, builtIns, defaultBranch)
    return [
      'From the site policy, which nothing below can loosen:',
      ...site,
      "From the repository's own policy:",
      ...own,
    ]
  }
  const show = (patterns: readonly RefPattern[]): string =>
    texts(patterns)
      .map((text) =>
        text === '~DEFAULT_BRANCH' ? `the default branch${defaultBranch ? ` (${defaultBranch})` : ''}` : text,
      )
      .join(', ') || 'no refs'

  const lines = rulesInEffect(policy, builtIns).flatMap((rule) => {
    const { source, refs, exclude, deny, name, bypass, message, warnOnly } = rule
    const terms = [
      deny.length && `deny ${deny.join(', ')}`,
      rule.require.length && `require ${rule.require.join(', ')}`,
      rule.keys && `keys: ${rule.keys.files.join(', ')}`,
      name && `new names must ${name.description}`,
      ...Object.entries(rule.commits ?? {}).map(
        ([field, { description }]) => `a commit's ${field} must ${description}`,
      ),
      rule.files?.maxSize !== undefined && `no file over ${describeSize(rule.files.maxSize)}`,
      ...(rule.files?.deny ?? []).map(({ description }) => `no paths that ${description}`),
      rule.check && `check: ${rule.check.file}`,
      bypass.length && `bypass: ${bypass.join(', ')}`,
      warnOnly && 'warnings only',
      source && message && `message: ${message}`,
    ]
    const heading = `${show(refs)}${exclude.length ? `, except ${show(exclude)}` : ''}`
    return [
      `  ${heading}  [${source ? `${source.path}:${source.line}` : 'built in'}]`,
      `    ${terms.filter(Boolean).join('; ')}`,
    ]
  })
  for (const [oid, { path, line }] of policy.banned) lines.push(`  The commit ${oid} is banned  [${path}:${line}]`)
  if (!lines.length) lines.push('  no rules')
  if (!builtIns) lines.push('  The built-in rules do not apply in a working clone.')
  else if (policy.defaults && policy.rules.some((rule) => rule.deny.length)) {
    lines.push(
      '  If one of your rules denies the same action on a ref as a built-in rule, only yours applies, with its bypass list.',
    )
  }
  if (policy.allowsOwnChecks) lines.push("  As a site policy, it lets the repositories' own checks run")
  if (policy.releaseBranches.length) lines.push(`  Releases may also be on ${show(policy.releaseBranches)}`)
  for (const [id, severity] of policy.severities) lines.push(`  ${id}: ${severity}`)
  for (const { id, refs } of policy.ignore) lines.push(`  ${id}: ignored for ${show(refs)}`)
  return lines
}

export function policyToJson(policy: Policy, builtIns: boolean): object {
  return {
    rules: [policy.site ?? [], policy].flat().flatMap((layer) =>
      rulesInEffect(layer, builtIns).map(
        ({ source, refs, exclude, deny, require, keys, name, commits, files, check, bypass, message, warnOnly }) => ({
          builtIn: !source,
          ...source,
          refs: texts(refs),
          exclude: texts(exclude),
          deny,
          require,
          keys: keys?.files,
          name: name?.description,
          commits:
            commits &&
            Object.fromEntries(Object.entries(commits).map(([field, { description }]) => [field, description])),
          files: files && { maxSize: files.maxSize, deny: files.deny.map(({ description }) => description) },
          check: check?.file,
          site: layer === policy.site || undefined,
          bypass,
          message,
          warnOnly: warnOnly ?? false,
        }),
      ),
    ),
    banned: [...(policy.site?.banned.keys() ?? []), ...policy.banned.keys()],
    release: { branches: texts(policy.releaseBranches), tags: policy.releaseTags && texts(policy.releaseTags.refs) },
    severity: Object.fromEntries(policy.severities),
    ignore: policy.ignore.map(({ id, refs }) => ({ id, refs: texts(refs) })),
  }
}
