import path from 'node:path'
import { causeOf } from '../errors.js'
import { FINDING_IDS, type FindingId, findId } from '../findings/catalogue.js'
import { SEVERITIES, type Severity } from '../findings/finding.js'
import { Value, suggestion } from './document.js'
import { compileGlob, globProblem } from './glob.js'
import { readRegex } from './name-pattern.js'
import {
  ACTIONS,
  type LoadedPolicy,
  type NamePattern,
  type Policy,
  type Problem,
  REQUIREMENTS,
  type RefPattern,
  type Rule,
} from './policy.js'
import { readRuleset } from './ruleset.js'

export { loadRegexEngine } from './name-pattern.js'

/** Gives a file's bytes, or throws an error that says why not. */
export type ReadFile = (path: string) => Buffer | Promise<Buffer>

/** Reads a policy and the rulesets that it names, which are found from the policy's own folder. */
export async function parsePolicy(file: string, bytes: Buffer, read: ReadFile): Promise<LoadedPolicy> {
  const problems: Problem[] = []
  const root = Value.parse(file, bytes, problems)
  if (!root) return { policy: undefined, problems }

  const fields = root.fields(['rules', 'rulesets', 'severity', 'ignore', 'defaults'])
  const rules: Rule[] = []
  for (const entry of fields.get('rules')?.list() ?? []) rules.push(await readRule(entry, problems))
  for (const entry of fields.get('rulesets')?.list() ?? []) {
    for (const ruleset of await openRulesets(entry, file, read, problems)) rules.push(...(await readRuleset(ruleset)))
  }
  const policy: Policy = {
    rules,
    defaults: fields.get('defaults')?.flag() ?? true,
    severities: readSeverities(fields.get('severity')),
    ignore: (fields.get('ignore')?.list() ?? []).flatMap(readIgnore),
  }
  return { policy: problems.some(({ id }) => id === 'badPolicy') ? undefined : policy, problems }
}

async function readRule(entry: Value, problems: readonly Problem[]): Promise<Rule> {
  const known = problems.length
  const fields = entry.fields(['refs', 'exclude', 'deny', 'require', 'name', 'bypass', 'message'])
  const name = fields.get('name')
  const rule = {
    source: entry.source,
    refs: readPatterns(fields.get('refs')),
    exclude: readPatterns(fields.get('exclude')),
    deny: wordsIn(fields.get('deny')).flatMap(([value, word]) => value.oneOf(ACTIONS, word) ?? []),
    require: wordsIn(fields.get('require')).flatMap(([value, word]) =>
      /^signed(?:-push)?$/.test(word)
        ? (value.fail(`This version of refguard cannot check "${word}".`, 'Remove it.') ?? [])
        : (value.oneOf(REQUIREMENTS, word) ?? []),
    ),
    name: name && (await readName(name)),
    bypass: wordsIn(fields.get('bypass')).map(([, word]) => word),
    message: fields.get('message')?.optionalText()?.trim(),
  }
  // After a misspelt key, what seems to be missing is no second mistake.
  if (problems.length > known) return rule
  if (!rule.refs.length) entry.fail('The rule names no refs.', 'Add "refs", as in: refs: ["refs/heads/main"]')
  else if (!rule.deny.length && !rule.require.length && !rule.name)
    entry.fail('The rule asks for nothing.', 'Add "deny", "require" or "name".')
  return rule
}

/** A list, also if it was written without its brackets. */
function wordsIn(field: Value | undefined): [Value, string][] {
  return (field?.list() ?? []).flatMap((value) => {
    const words = value === field ? value.text()?.split(',') : [value.text()]
    return (words ?? []).flatMap((word): [Value, string][] => (word?.trim() ? [[value, word.trim()]] : []))
  })
}

function readPatterns(field: Value | undefined): RefPattern[] {
  return (field?.list() ?? []).flatMap((value) => {
    const text = value.text()?.trim()
    if (text === undefined) return []
    const problem = globProblem(text)
    if (problem) return value.fail(problem.message, problem.hint) ?? []
    if (text.endsWith('**')) {
      value.warn(`As on GitHub, the final "**" in "${text}" stops at a slash.`, `For every depth, write "${text}/*".`)
    }
    return [compileGlob(text)]
  })
}

async function readName(value: Value): Promise<NamePattern | undefined> {
  const source = value.text()?.trim()
  if (source === undefined) return undefined
  const folder = /^\^?refs\\?\/(?:heads|tags)\\?\//.exec(source)?.[0]
  if (folder)
    return value.fail('"name" is matched against the short name.', `Did you mean "^${source.slice(folder.length)}"?`)
  const allows = await readRegex(value, source)
  return allows && { demand: `match "${source}"`, allows }
}

async function openRulesets(entry: Value, policyFile: string, read: ReadFile, problems: Problem[]): Promise<Value[]> {
  const named = entry.text()
  if (named === undefined) return []
  const file = path.isAbsolute(named)
    ? named
    : path.posix.join(path.dirname(policyFile).replaceAll(path.sep, '/'), named)
  let bytes: Buffer
  try {
    bytes = await read(file)
  } catch (error) {
    return (
      entry.fail(
        `The ruleset "${named}" cannot be read: ${causeOf(error)}.`,
        "Its path starts from the policy's own folder.",
      ) ?? []
    )
  }
  const root = Value.parse(file, bytes, problems)
  if (root?.isEmpty()) root.fail('The file is empty.')
  return root?.list() ?? []
}

function readId(value: Value, text: string | undefined): FindingId | undefined {
  if (text === undefined) return undefined
  return findId(text) ?? value.fail(`There is no finding called "${text}".`, suggestion(text, FINDING_IDS))
}

function readSeverities(field: Value | undefined): Policy['severities'] {
  const severities = new Map<FindingId, Severity | 'ignore'>()
  for (const [key, value] of field?.fields() ?? []) {
    const id = readId(value, key)
    const severity = value.oneOf([...SEVERITIES, 'ignore'])
    if (id && severity) severities.set(id, severity)
  }
  return severities
}

function readIgnore(entry: Value): Policy['ignore'] {
  const fields = entry.fields(['id', 'refs'])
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
  return id ? [{ id, refs: readPatterns(refs) }] : []
}
