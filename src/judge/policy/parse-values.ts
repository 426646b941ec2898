// What a policy says about commits, files, users and regexes.
import { messageOf } from '../../errors.js'
import { isFullOid } from '../../refs/ref.js'
import { parseSize } from '../../text/quantities.js'
import { type YamlValue, wordsIn } from './document.js'
import { compilePathGlob } from './glob.js'
import { COMMIT_FIELDS, type FileLimits, type PathPattern, type Policy, type Rule } from './policy.js'
import { FILES, keysIn } from './schema.js'
import { warnOfPath, warnOfRegex, warnOfUser } from './slips.js'

export async function readCommitPatterns(field: YamlValue | undefined): Promise<Rule['commits']> {
  const patterns: Rule['commits'] = {}
  for (const [name, value] of field?.fields(COMMIT_FIELDS) ?? []) {
    // A block of text ends with a newline.
    const source = value.text()?.replace(/\n+$/, '')
    const allows = source === undefined ? undefined : await readRegex(value, source)
    if (allows) patterns[name] = { description: `match "${source}"`, allows }
  }
  return Object.keys(patterns).length ? patterns : undefined
}

export function readFileLimits(field: YamlValue | undefined): FileLimits | undefined {
  const fields = field?.fields(keysIn(FILES))
  const size = fields?.get('max-size')
  const written = size?.text()
  const maxSize =
    written === undefined
      ? undefined
      : (parseSize(written) ?? size!.fail(`"${written}" is not a size.`, 'Write it as in 500k, 10m or 1g.'))
  if (/^\d{1,3}$/.test(written?.trim() ?? ''))
    size!.warnOfSlip(
      `Without a unit, ${written} is in bytes, so nearly every file is refused.`,
      'Write it as in 500k, 10m or 1g.',
    )
  if (fields?.get('deny')?.isEmpty()) fields.get('deny')!.warnOfSlip('"deny" is empty, so it denies no file.')
  const deny = (fields?.get('deny')?.list() ?? []).flatMap(readPathPattern)
  return maxSize !== undefined || deny.length ? { maxSize, deny } : undefined
}

function readPathPattern(value: YamlValue): PathPattern[] {
  const text = value.text()?.trim()
  if (!text) return []
  if (/^!|\{.*,.*\}|\\|, |\[\^/.test(text))
    return (
      value.fail(
        `The pattern "${text}" has "!", braces, a backslash or a comma, which these globs do not support.`,
        'Write one pattern for each, as in: deny: ["*.pem", "secrets/"]',
      ) ?? []
    )
  warnOfPath(value, text)
  const matches = compilePathGlob(text)
  // To delete such a file is the way to comply.
  return [{ description: `match "${text}"`, denies: (path, isDeleted) => !isDeleted && matches(path) }]
}

export function readBanned(field: YamlValue | undefined): Policy['banned'] {
  return new Map(
    wordsIn(field).flatMap(([value, word]) => {
      if (isFullOid(word.toLowerCase())) return [[word.toLowerCase(), value.source] as const]
      return (
        value.fail(
          `"${word}" is not a full commit id.`,
          'Give all of its digits. "git rev-parse" prints them, in a clone that has the commit.',
        ) ?? []
      )
    }),
  )
}

type Groups = Policy['groups']

/** By name, with its `@`. A group may have other groups among its members. `inherited` are the site policy's. */
export function readGroups(field: YamlValue | undefined, inherited: Groups = new Map()): Groups {
  const written = [...(field?.fields() ?? [])].map(
    ([name, members]) => [name.replace(/^@?/, '@'), wordsIn(members)] as const,
  )
  const groups = new Map([
    ...inherited,
    ...written.map(([name, words]) => [name, words.map(([, word]) => word)] as const),
  ])
  // For the warnings.
  for (const [, words] of written) readUsers(words, groups)
  return groups
}

/** The names that are written, and the members of the groups among them. */
export function readUsers(words: readonly [YamlValue, string][], groups: Groups): string[] {
  return [
    ...new Set(
      words.flatMap(([value, word]) => {
        const names = new Set([word])
        for (const name of names) for (const member of groups.get(name) ?? []) names.add(member)
        if (word.startsWith('@') && [...names].every((name) => name.startsWith('@')))
          value.warn(
            groups.has(word)
              ? `The group ${word} has no members, so it matches nobody.`
              : `There is no group ${word}, so it matches nobody.`,
            `List its members, as in: groups: { ${word.slice(1)}: [ada, cy] }`,
            [...names].at(-1),
          )
        else if (/[*?]/.test(word))
          value.warn(`"${word}" matches nobody: a user's name is not a pattern.`, 'List the users in a group.')
        else if (groups.has(`@${word}`))
          value.warn(`"${word}" is taken for a user's name.`, `For the group, write "@${word}".`)
        else warnOfUser(value, word)
        return [...names]
      }),
    ),
  ]
}

/** Most policies never need it. */
export const loadRegexEngine = () => import('./regex.js')

export async function readRegex(value: YamlValue, source: string): Promise<((text: string) => boolean) | undefined> {
  const { compileRegex } = await loadRegexEngine()
  try {
    const allows = compileRegex(source)
    warnOfRegex(value, source, allows)
    return allows
  } catch (error) {
    const hint = /\(\?<?[=!]|\\[1-9]/.test(source)
      ? 'RE2 has no look-around and no back-references. Use "exclude", or a second rule.'
      : 'This is a regular expression in RE2 syntax, not a glob: ".*" matches anything.'
    return value.fail(
      `The regex "${source}" is invalid: ${messageOf(error).replace(/^error parsing regexp: /, '')}.`,
      hint,
    )
  }
}
