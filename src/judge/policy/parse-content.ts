// What a policy says about commits and files.
import { isFullOid } from '../../refs/oid.js'
import { parseSize } from '../../text/size.js'
import { type YamlValue, wordsIn } from './document.js'
import { compilePathGlob } from './glob.js'
import { readRegex } from './name-pattern.js'
import { COMMIT_FIELDS, type FileLimits, type PathPattern, type Policy, type Rule } from './policy.js'
import { FILES, keysIn } from './schema.js'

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
