import { memoized } from '../../collections.js'
import { nameProblem } from '../../refs/name.js'
import { closest } from '../../text/closest.js'
import { globRegex } from '../../text/glob-regex.js'
import { DEFAULT_BRANCH, type RefPattern, USER } from './policy.js'

const ALL: RefPattern = { text: '~ALL', matches: () => true }
const SPECIAL = [DEFAULT_BRANCH, ALL]
const CLASS = /\[[^\]]+\]/g

/** A glob as GitHub's rulesets read it: `*` stops at a slash, and only `**` with a slash after it recurses. */
export function compileGlob(text: string): RefPattern {
  const special = SPECIAL.find((pattern) => pattern.text === text)
  if (special) return special
  if (text.includes(USER)) return personalGlob(text)
  if (!/[*?[]/.test(text)) return { text, matches: (name) => name === text }
  const regex = globRegex(text)
  return { text, matches: (name) => regex.test(name) }
}

/** A user's name is put in as plain text, so nothing in it is special. */
function personalGlob(text: string): RefPattern {
  const compiled = new Map<string, RegExp>()
  const matches: RefPattern['matches'] = (name, _, user) =>
    user !== '' &&
    memoized(compiled, user ?? '', () =>
      globRegex(text.split(USER).join(user?.replace(/[\\*?[]/g, '\\$&') ?? '?*')),
    ).test(name)
  return { text, matches }
}

/** For a file's path, as in .gitignore: without a slash it matches in any folder, and a folder stands for all in it. */
export function compilePathGlob(text: string): (path: string) => boolean {
  const trimmed = text.replace(/\/(?:\*\*)?$/, '')
  const isAnchored = trimmed.includes('/') || text.endsWith('/**')
  const glob = isAnchored ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`
  const [file, folder] = [globRegex(glob), globRegex(`${glob}/**/*`)]
  return (path) => (trimmed === text && file.test(path)) || folder.test(path)
}

export function hasBackwardRange(text: string): boolean {
  const ranges = (text.match(CLASS) ?? []).flatMap((set) => [...set.slice(1, -1).matchAll(/(.)-(.)/g)])
  return ranges.some(([, low, high]) => low! > high!)
}

export interface GlobProblem {
  readonly message: string
  readonly hint: string
}

/** Why the pattern can match no ref that is pushed, or plainly not the ones that were meant. */
export function globProblem(text: string): GlobProblem | undefined {
  if (SPECIAL.some((pattern) => pattern.text === text)) return undefined
  const cannot = (why: string, hint: string): GlobProblem => ({ message: `The pattern "${text}" ${why}.`, hint })
  if (text.startsWith('~')) {
    const near = closest(text, ['~DEFAULT_BRANCH', '~ALL']) ?? '~DEFAULT_BRANCH'
    return cannot('begins with "~", but is neither ~DEFAULT_BRANCH nor ~ALL', `Did you mean "${near}"?`)
  }
  if (text.startsWith('!'))
    return cannot('begins with "!", which does not negate', 'List such patterns under "exclude".')
  if (/\{.*,.*\}|\(.*\|.*\)/.test(text))
    return cannot('has alternatives, which these globs do not support', 'Write one pattern for each.')
  if (text.includes('[^'))
    return cannot('has "[^", which these globs do not support', 'Write "[!...]", or use "exclude".')

  if (hasBackwardRange(text)) return cannot('has a range that runs backwards', 'Write it as in "[a-z]".')

  const parts = text.split('/')
  if (text.endsWith('/')) return cannot('can match no ref, only a folder', `Did you mean "${text}**/*"?`)
  const sample = text.replace(CLASS, 'x').replace(/[*?]/g, 'x')
  const invalid = nameProblem(sample)
  if (invalid)
    return cannot(
      `can match no ref: it ${invalid}`,
      'Patterns are globs over full names, as in "refs/heads/release/*".',
    )
  if (parts[0] === '**' && parts.length > 1) return undefined
  if (!compileGlob(parts[0]!).matches('refs', false) || parts.length === 1) {
    const hint = /^(?:heads|tags)\//.test(text) ? `"refs/${text}"` : `"refs/heads/${text}" or "refs/tags/${text}"`
    return cannot('can match no full ref name', `Did you mean ${hint}?`)
  }
  if (parts.length === 2) {
    return cannot('can match no branch or tag', `Did you mean "${text.replace(/\/\*+$/, '')}/**/*"?`)
  }
  const meant = new Map([
    ['head', 'heads'],
    ['branches', 'heads'],
    ['tag', 'tags'],
  ]).get(parts[1]!)
  return meant ? cannot('can match no branch or tag', `Did you mean "${parts.with(1, meant).join('/')}"?`) : undefined
}
