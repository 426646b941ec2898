import { FINDING_IDS, type FindingId, findId } from '../../findings/catalogue.js'
import { SEVERITIES, type Severity } from '../../findings/finding.js'
import { BRANCHES, TAGS } from '../../refs/name.js'
import { type ReadFile, YamlValue, besidePolicy, readNamed, suggestion, wordsIn } from './document.js'
import { compileGlob, globProblem } from './glob.js'
import { readKeys, readRevocations } from './keys.js'
import { readBanned, readCommitPatterns, readFileLimits, readGroups, readRegex, readUsers } from './parse-values.js'
import {
  ACTIONS,
  type CheckModule,
  type LoadedPolicy,
  type Policy,
  type PolicyProblem,
  REQUIREMENTS,
  type RefPattern,
  type Rule,
  type TextPattern,
  type TrustedKeys,
} from './policy.js'
import { readRuleset } from './ruleset.js'
import { IGNORE, POLICY, RELEASE, RULE, keysIn } from './schema.js'
import { mayMatchIn, warnOfIdleKeys, warnOfRefPattern } from './slips.js'

export { loadRegexEngine } from './parse-values.js'

/** Reads a policy and the rulesets and keys that it names, which are found from the policy's own folder. */
export async function parsePolicy(file: string, bytes: Buffer, read: ReadFile, site?: Policy): Promise<LoadedPolicy> {
  const problems: PolicyProblem[] = []
  const root = YamlValue.parse(file, bytes, problems)
  if (!root) return { policy: undefined, problems }

  const fields = root.fields(keysIn(POLICY))
  const revocations = await readRevocations(fields.get('revoked'), read)
  const shared = await readKeys(fields.get('keys'), revocations, read)
  const keysOf = async (own: YamlValue | undefined) => (await readKeys(own, revocations, read)) ?? shared
  const groups = readGroups(fields.get('groups'), site?.groups)
  const rules: Rule[] = []
  for (const entry of fields.get('rules')?.list() ?? []) rules.push(await readRule(entry, keysOf, groups, problems))
  for (const entry of fields.get('rulesets')?.list() ?? []) {
    for (const ruleset of await openRulesets(entry, read, problems)) rules.push(...(await readRuleset(ruleset, shared)))
  }
  const release = fields.get('release')?.fields(keysIn(RELEASE))
  const tags = release?.get('tags')
  const policy: Policy = {
    rules,
    groups,
    banned: readBanned(fields.get('banned')),
    site,
    releaseBranches: readPatterns(release?.get('branches')),
    releaseTags: tags && !tags.isEmpty() ? { refs: readTagPatterns(tags), source: tags.source } : undefined,
    allowsOwnChecks: fields.get('own-checks')?.flag(),
    // Beside a site policy, it is that which says whether the built-in rules apply, and who may bypass them.
    defaults: fields.get('defaults')?.flag() ?? !site,
    severities: readSeverities(fields.get('severity')),
    ignore: (fields.get('ignore')?.list() ?? []).flatMap(readIgnore),
  }
  if (problems.some(({ id }) => id === 'badPolicy')) return { policy: undefined, problems }

  const warn = (field: YamlValue | undefined, message: string): void =>
    void (field?.isEmpty() === false && field.warn(message))
  const signs = rules.some((rule) => rule.keys)
  if (!signs) warn(fields.get('keys'), 'These keys are not used, since no rule requires a signature.')
  if (!signs) warn(fields.get('revoked'), 'This list is not used, since no rule requires a signature.')
  if (site) warn(fields.get('own-checks'), '"own-checks" counts only in the site policy.')
  for (const pattern of policy.releaseBranches.filter((one) => !mayMatchIn(BRANCHES, one)))
    warn(release?.get('branches'), `"${pattern.text}" can match no branch.`)
  return { policy, problems }
}

async function readRule(
  entry: YamlValue,
  keysOf: (own: YamlValue | undefined) => Promise<TrustedKeys | undefined>,
  groups: Policy['groups'],
  problems: readonly PolicyProblem[],
): Promise<Rule> {
  const known = problems.length
  const fields = entry.fields(keysIn(RULE))
  const name = fields.get('name')
  const rule = {
    source: entry.source,
    refs: readPatterns(fields.get('refs')),
    exclude: readPatterns(fields.get('exclude')),
    deny: wordsIn(fields.get('deny')).flatMap(([value, word]) => value.oneOf(ACTIONS, word) ?? []),
    require: wordsIn(fields.get('require')).flatMap(([value, word]) => value.oneOf(REQUIREMENTS, word) ?? []),
    keys: await keysOf(fields.get('keys')),
    name: name && (await readName(name)),
    commits: await readCommitPatterns(fields.get('commits')),
    files: readFileLimits(fields.get('files')),
    check: readCheck(fields.get('check')),
    bypass: readUsers(wordsIn(fields.get('bypass')), groups),
    warnOnly: fields.get('severity')?.oneOf(['error', 'warning']) === 'warning',
    message: fields.get('message')?.optionalText()?.trim(),
  }
  // After a misspelt key, what seems to be missing is no second mistake.
  if (problems.slice(known).some(({ id }) => id === 'badPolicy')) return rule
  // A rule that has drawn a warning has always loaded, whatever else it lacks.
  const refuse = (at: YamlValue | undefined, message: string, hint: string): void =>
    problems.slice(known).some(({ isSlip }) => !isSlip) ? at?.warn(message, hint) : at?.fail(message, hint)
  if (!rule.refs.length) refuse(entry, 'The rule names no refs.', 'Add "refs", as in: refs: ["refs/heads/main"]')
  else if (!rule.deny.length && !rule.require.length && !rule.name && !rule.commits && !rule.files && !rule.check)
    refuse(
      entry,
      'The rule neither denies nor requires anything.',
      'Add "deny", "require", "name", "commits", "files" or "check".',
    )
  const signed = rule.require.find((word) => word.startsWith('signed'))
  if (signed && !rule.keys)
    refuse(
      fields.get('require'),
      `"${signed}" needs to know which keys are trusted.`,
      'Add "keys", as in: keys: [allowed_signers]',
    )
  warnOfIdleKeys(rule, fields)
  return { ...rule, keys: signed && rule.keys }
}

function readCheck(field: YamlValue | undefined): CheckModule | undefined {
  const named = field?.text()?.trim()
  const notRun = 'this policy was fetched from a remote. Only the Action runs such code, with "own-checks: true"'
  return named === undefined ? undefined : { file: besidePolicy(field!, named), notRun }
}

/** Only tags can be meant, so `refs/tags/` may be left out. */
function readTagPatterns(field: YamlValue): RefPattern[] {
  const inFull = (text: string): string =>
    text === '~ALL' ? `${TAGS}**/*` : /^(?:refs\/|[~!])/.test(text) ? text : TAGS + text
  const patterns = readPatterns(field, inFull)
  const other = patterns.find(({ text }) => !text.startsWith(TAGS))
  if (other) field.fail(`The pattern "${other.text}" is not one for tags.`, 'Write it as in "refs/tags/v*".')
  return patterns
}

function readPatterns(field: YamlValue | undefined, inFull = (text: string) => text): RefPattern[] {
  return (field?.list() ?? []).flatMap((value) => {
    const written = value.text()?.trim()
    if (written === undefined) return []
    const text = inFull(written)
    const problem = globProblem(text)
    if (problem) return value.fail(problem.message, problem.hint) ?? []
    const misspelt = /\$?\{\w+\}/.exec(text.replaceAll(/(?<!\$)\{user\}/g, ''))?.[0]
    if (misspelt)
      value.warn(
        `"${misspelt}" in "${text}" is matched as it stands.`,
        'For the name of the user who pushes, write {user}.',
      )
    if (text.endsWith('**')) {
      value.warn(`As on GitHub, the final "**" in "${text}" stops at a slash.`, `For every depth, write "${text}/*".`)
    }
    warnOfRefPattern(value, text)
    return [compileGlob(text)]
  })
}

async function readName(value: YamlValue): Promise<TextPattern | undefined> {
  const source = value.text()?.trim()
  if (source === undefined) return undefined
  const folder = /^\^?refs\\?\/(?:heads|tags)\\?\//.exec(source)?.[0]
  if (folder)
    return value.fail('"name" is matched against the short name.', `Did you mean "^${source.slice(folder.length)}"?`)
  const allows = await readRegex(value, source)
  return allows && { description: `match "${source}"`, allows }
}

async function openRulesets(entry: YamlValue, read: ReadFile, problems: PolicyProblem[]): Promise<YamlValue[]> {
  const found = await readNamed(entry, 'ruleset', read)
  const root = found && YamlValue.parse(found.file, found.bytes, problems)
  if (root?.isEmpty()) root.fail('The file is empty.')
  return root?.list() ?? []
}

function readId(value: YamlValue, text: string | undefined): FindingId | undefined {
  if (text === undefined) return undefined
  return findId(text) ?? value.fail(`There is no finding called "${text}".`, suggestion(text, FINDING_IDS))
}

function readSeverities(field: YamlValue | undefined): Policy['severities'] {
  const severities = new Map<FindingId, Severity | 'ignore'>()
  for (const [key, value] of field?.fields() ?? []) {
    const id = readId(value, key)
    const severity = value.oneOf([...SEVERITIES, 'ignore'])
    if (id && severity) severities.set(id, severity)
  }
  return severities
}

const ABOUT_NO_REF =
  /^(?:bad(?:Policy|Pins|ShallowEntry|WorktreeLink|OperationState|PackedRefHeader)|policyNotEnforced|corrupt\w+|indexMissingObject|alternateMissing|emptyConfig|submoduleDamaged|remoteUnreadable|notGuarded)$/

function readIgnore(entry: YamlValue): Policy['ignore'] {
  const fields = entry.fields(keysIn(IGNORE))
  const [idAt, refs] = [fields.get('id'), fields.get('refs')]
  if (!idAt || !refs || refs.isEmpty()) {
    return (
      entry.fail(
        'An entry of "ignore" needs "id" and "refs".',
        'To ignore a finding everywhere, give it the severity "ignore".',
      ) ?? []
    )
  }
  const id = readId(idAt, idAt.text())
  if (id && ABOUT_NO_REF.test(id))
    idAt.warn(`${id} is about no ref, so this entry hides nothing.`, 'Give it the severity "ignore".')
  return id ? [{ id, refs: readPatterns(refs) }] : []
}
