// GitHub's ruleset exports. GitHub adds keys and rule types as it likes, so what is unknown is named and no error.
import { BRANCHES, TAGS } from '../../refs/name.js'
import type { YamlValue } from './document.js'
import { compileGlob, globProblem } from './glob.js'
import { readRegex } from './parse-values.js'
import {
  type CommitField,
  type PathPattern,
  type RefPattern,
  type Rule,
  type TextPattern,
  type TrustedKeys,
  USER,
} from './policy.js'

const EFFECTS = new Map<string, Partial<Rule>>([
  ['creation', { deny: ['create'] }],
  ['update', { deny: ['update'] }],
  ['deletion', { deny: ['delete'] }],
  ['non_fast_forward', { deny: ['force-push'] }],
  ['required_linear_history', { require: ['linear-history'] }],
])

export async function readRuleset(root: YamlValue, keys: TrustedKeys | undefined): Promise<Rule[]> {
  const fields = root.fields()
  const listed = fields.get('rules')
  const enforcement = fields.get('enforcement')
  if (!listed || !enforcement) {
    root.fail(
      'This is not a ruleset: it lacks "rules" or "enforcement".',
      'Export it from Settings > Rules > Rulesets on GitHub.',
    )
    return []
  }
  const title = `Ruleset "${fields.get('name')?.optionalText() ?? root.source.path}"`
  const mode = enforcement.oneOf(['active', 'evaluate', 'disabled'])
  const target = fields.get('target')?.text()?.trim().toLowerCase() ?? 'branch'
  const folder = target === 'branch' ? BRANCHES : target === 'tag' ? TAGS : undefined
  if (mode === 'disabled') {
    enforcement.warn(`${title} is disabled.`)
    return []
  }
  if (!folder && target !== 'push') {
    const types = listed.list().map((rule) => rule.fields().get('type')?.text())
    fields
      .get('target')
      ?.warn(`${title} has the target "${target}", not branches, tags or pushes. Not enforced: ${types.join(', ')}.`)
    return []
  }

  // A push ruleset is for every ref.
  const conditions = folder
    ? readConditions(fields.get('conditions') ?? root, fields.has('conditions'), folder, title)
    : { refs: [compileGlob('~ALL')], exclude: [] }
  const actors = (fields.get('bypass_actors')?.list() ?? []).map((actor) => readActor(actor, title))
  const base = {
    ...conditions,
    deny: [],
    require: [],
    bypass: [],
    warnOnly: mode === 'evaluate',
    ruleset: { hasBypassActors: actors.length > 0 },
  }
  const message = `From ${title.replace('R', 'r')}.`
  const rules: Rule[] = []
  const unenforced: string[] = []
  for (const entry of listed.list()) {
    const parts = entry.fields()
    const at = parts.get('type')
    const type = at ? at.text() : entry.fail('A rule has no "type".')
    if (!at || !type) continue
    const needsKeys = type === 'required_signatures'
    const effect = needsKeys
      ? keys && ({ require: ['signed'], keys } as const)
      : type === `${target}_name_pattern`
        ? { name: await readTextPattern(parts.get('parameters') ?? at) }
        : (EFFECTS.get(type) ?? (await readContentRule(type, parts.get('parameters') ?? at)))
    if (effect) rules.push({ ...base, source: at.source, message, ...effect })
    else unenforced.push(type)
    if (!effect)
      at.warn(
        `${title}: refguard cannot enforce "${type}".`,
        needsKeys ? 'It can, once the policy names the trusted keys with "keys".' : undefined,
      )
  }
  if (unenforced.length) rules.push({ ...base, source: listed.source, unenforced: unenforced.join(', ') })
  return rules
}

function readConditions(
  conditions: YamlValue,
  present: boolean,
  folder: string,
  title: string,
): Pick<Rule, 'refs' | 'exclude'> {
  const fields = present ? conditions.fields() : new Map<string, YamlValue>()
  for (const [key, value] of fields) {
    if (key !== 'ref_name')
      value.warn(
        `${title}: the condition "${key}" cannot be checked here, so the ruleset applies whether or not it is met.`,
      )
  }
  const read = (key: string): RefPattern[] =>
    (fields.get('ref_name')?.fields().get(key)?.list() ?? []).flatMap((value) => {
      const text = value.text()
      if (text === undefined) return []
      const problem = globProblem(text)
      if (problem) value.warn(`${title}: ${problem.message}`, problem.hint)
      const pattern = compileGlob(text)
      const matches: RefPattern['matches'] = (name, isDefault) =>
        name.startsWith(folder) && pattern.matches(name, isDefault, USER)
      return [{ text: text === '~ALL' ? `${folder}**/*` : text, matches }]
    })
  const refs = read('include')
  if (!refs.length) conditions.warn(`${title} includes no refs, so it does nothing.`)
  return { refs, exclude: read('exclude') }
}

function readActor(actor: YamlValue, title: string): string {
  const fields = actor.fields()
  const name = ['actor_type', 'actor_id'].flatMap((key) => fields.get(key)?.optionalText() ?? []).join(' ')
  actor.warn(
    `${title}: the bypass actor "${name}" is known only to GitHub, so on any other server the rules apply to everyone.`,
    'To let someone bypass them, write the rule in the policy itself, with "bypass".',
  )
  return name
}

const COMMIT_RULES = new Map<string, CommitField>([
  ['commit_message_pattern', 'message'],
  ['commit_author_email_pattern', 'author-email'],
  ['committer_email_pattern', 'committer-email'],
])

/** Undefined for a rule of another type. */
async function readContentRule(type: string, parameters: YamlValue): Promise<Partial<Rule> | undefined> {
  const field = COMMIT_RULES.get(type)
  if (field) return { commits: { [field]: await readTextPattern(parameters) } }
  const parameter = (key: string): YamlValue | undefined => {
    for (const [other, value] of parameters.fields())
      if (other !== key && value.list().length)
        value.warn(`The parameter "${other}" is not known here, and is ignored.`)
    return parameters.fields().get(key) ?? parameters.fail(`"${type}" needs the parameter "${key}".`)
  }
  const texts = (key: string): string[] => (parameter(key)?.list() ?? []).flatMap((value) => value.text() ?? [])
  const number = (key: string): number => {
    const value = parameter(key)
    const found = Number(value?.text())
    if (!(found > 0)) value?.fail(`"${key}" must be a number above 0.`)
    return found
  }
  const denying = (deny: PathPattern[]): Partial<Rule> => ({ files: { deny } })
  switch (type) {
    case 'max_file_size':
      return { files: { maxSize: number(type) * 2 ** 20, deny: [] } }
    case 'max_file_path_length': {
      const limit = number(type)
      return denying([
        {
          description: `are longer than ${limit} characters`,
          denies: (path, isDeleted) => !isDeleted && path.length > limit && [...path].length > limit,
        },
      ])
    }
    case 'file_extension_restriction':
      return denying(
        texts('restricted_file_extensions').map((text) => {
          const ending = text.replace(/^\*?\.?/, '.')
          return {
            description: `end with "${ending}"`,
            denies: (path, isDeleted) => !isDeleted && path.endsWith(ending),
          }
        }),
      )
    case 'file_path_restriction':
      // On GitHub this is about any change to those paths, so deleting counts too.
      return denying(
        texts('restricted_file_paths').map((text) => {
          const glob = compileGlob(text.replace(/^\//, ''))
          return { description: `match "${text}"`, denies: (path) => glob.matches(path, false) }
        }),
      )
    default:
      return undefined
  }
}

async function readTextPattern(parameters: YamlValue): Promise<TextPattern | undefined> {
  const fields = parameters.fields()
  const [operatorAt, patternAt] = [fields.get('operator'), fields.get('pattern')]
  if (!operatorAt || !patternAt) return parameters.fail('A pattern needs the parameters "operator" and "pattern".')
  const operator = operatorAt.oneOf(['starts_with', 'ends_with', 'contains', 'regex'])
  const pattern = patternAt.text()
  if (!operator || pattern === undefined) return undefined
  const negate = fields.get('negate')?.flag() ?? false
  const test = {
    starts_with: (short: string) => short.startsWith(pattern),
    ends_with: (short: string) => short.endsWith(pattern),
    contains: (short: string) => short.includes(pattern),
    regex: operator === 'regex' ? await readRegex(patternAt, pattern) : undefined,
  }[operator]
  const verb = { starts_with: 'start with', ends_with: 'end with', contains: 'contain', regex: 'match' }[operator]
  return (
    test && { description: `${negate ? 'not ' : ''}${verb} "${pattern}"`, allows: (short) => test(short) !== negate }
  )
}
