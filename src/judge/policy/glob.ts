import picomatch from 'picomatch/posix.js'
import { memoized } from '../../collections.js'
import { nameProblem } from '../../refs/name.js'
import { closest } from '../../text/closest.js'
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
  const regex = regexOf(text)
  return { text, matches: (name) => regex.test(name) }
}

/** A user's name is put in after the glob has been compiled, so nothing in it is special. */
function personalGlob(text: string): RefPattern {
  const MARK = 'TheUsersNameGoesHere'
  const { source, flags } = regexOf(text.replaceAll(USER, MARK))
  const compiled = new Map<string, RegExp>()
  const matches: RefPattern['matches'] = (name, _, user) => {
    const part =
      user?.replace(/[^\w]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`) ?? '[^/]+'
    return user !== '' && memoized(compiled, part, () => new RegExp(source.split(MARK).join(part), flags)).test(name)
  }
  return { text, matches }
}

/** For a file's path, as in .gitignore: without a slash it matches in any folder, and a folder stands for all in it. */
export function compilePathGlob(text: string): (path: string) => boolean {
  const trimmed = text.replace(/\/(?:\*\*)?$/, '')
  const isAnchored = trimmed.includes('/') || text.endsWith('/**')
  const glob = isAnchored ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`
  const [file, folder] = [regexOf(glob), regexOf(`${glob}/**/*`)]
  return (path) => (trimmed === text && file.test(path)) || folder.test(path)
}

function regexOf(text: string): RegExp {
  // picomatch gives a meaning to more characters than GitHub does, and lets a final `**` recurse.
  const glob = text
    .split('/')
    .map((part, i, parts) => (part === '**' && i < parts.length - 1 ? part : part.replace(/\*+/g, '*')))
    .join('/')
    .replace(/\[[^\]]+\]|[(){}|+!@$"]/g, (found) => (found.length > 1 ? found : `\\${found}`))
  return picomatch.makeRe(glob, {
    dot: true,
    posix: true,
    nobrace: true,
    noextglob: true,
    nonegate: true,
    fastpaths: false,
    // Or a line separator, which a ref name may hold, would slip past `**`.
    flags: 's',
  })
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

  const ranges = (text.match(CLASS) ?? []).flatMap((set) => [...set.slice(1, -1).matchAll(/(.)-(.)/g)])
  if (ranges.some(([, low, high]) => low! > high!))
    return cannot('has a range that runs backwards', 'Write it as in "[a-z]".')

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
