// What a policy may say, although it can never match or was plainly mistyped. These are warnings: a policy that has
// loaded once must go on loading.
import { BRANCHES, TAGS } from '../../refs/name.js'
import { editDistance } from '../../text/closest.js'
import type { YamlValue } from './document.js'
import { hasBackwardRange } from './glob.js'
import { type RefPattern, type Rule, isPersonal } from './policy.js'

type Slip = readonly [isSlip: RegExp, what: string, hint: string]

const ONE_EACH = 'Write one on each line, with "- " before it, or write them as in ["a", "b"].'

const IN_ANY_TEXT: readonly Slip[] = [
  [
    /^[‘’“”„«`]|[‘’“”»`]$/,
    'has the quotes of a word processor or of Markdown, which YAML takes for part of it',
    'Type \' or " in their place.',
  ],
  [/[\u00a0\u00ad\u200b-\u200f\u2060\ufeff]/, 'has an invisible character in it', 'Type it again.'],
]

const IN_A_LIST: readonly Slip[] = [
  [/^(['"]).*\1$|^[^'"]*['"]$/s, 'has a stray quote in it', 'Take the quote out.'],
  [/\n/, 'is one entry that has several lines', ONE_EACH],
  [/^[-–•] |^-(?=[*.])| [-–] (?=[*.])/, 'has a dash in it that was meant to begin an entry', ONE_EACH],
  [/^#/, 'begins with "#", but is no comment here', 'Take it out of the quotes, or delete it.'],
]

const IN_A_PATH: readonly Slip[] = [
  [
    /[ ,;|]\.?\*|\w\|\w|\*\.\w+[ ,;]|^\.\w+[ ,;]\S|[ ,;]\.\w+$/,
    'seems to be several patterns, but is taken for one',
    ONE_EACH,
  ],
  [
    /^\^|\$$|^\.\*\w+$|\[[^\]]*\]\+/,
    'seems to be a regular expression, but is read as a glob',
    'Write it as in "*.pem".',
  ],
  [
    /^\.(?:pem|key|p12|pfx|jks|exe|dll|so|jar|zip|tar|gz|log|sql|db|iso|mp4|pyc|class)$/i,
    'matches only a file with exactly that name',
    'For an extension, put a star before it.',
  ],
  [
    /^\.?\/?$|\/\/|(?:^|\/)(?:\.\.|\.git)(?:\/|$)|.\/\.(?:\/|$)|^~\/|^\w:\//,
    'can match no path in a repository',
    'Give the path from the top of the repository, as in "secrets/".',
  ],
  [/\[[^\]]*$/, 'has a "[" without a "]"', 'Write a set as in "[a-z]".'],
]

const IN_A_REF: readonly Slip[] = [
  [
    /^refs\/namespaces\//,
    'can match no ref: patterns are compared with the names inside a namespace',
    'Leave out "refs/namespaces/NAME/".',
  ],
  [
    /^refs\/remotes\/|^refs\/heads\/origin\//,
    'names a branch as a clone sees it, and not as it is pushed',
    'Write it as in "refs/heads/main".',
  ],
  [/^refs\/(?:heads|tags)\/refs\/(?:heads|tags)\/[^*]/, 'has "refs/" twice', 'Write it once.'],
  [
    /\$$|\]\+|[,;]$|,refs\/|\|/,
    'has a character of a regular expression or of a list, which a glob matches as it stands',
    ONE_EACH,
  ],
  [/\/~?(?:DEFAULT_BRANCH|HEAD)$/, 'does not stand for the default branch', 'Write "~DEFAULT_BRANCH" alone.'],
]

const IN_A_USER: readonly Slip[] = [
  [/[,;]|^[^ ]+(?: [^ A-Z][^ ]*)+$|^-| @/, 'seems to be several names, but is taken for one', ONE_EACH],
  [/^\$?\{\{?.*\}$/, 'is not filled in here', "Write the user's name."],
]

const IN_A_REGEX: readonly Slip[] = [
  [
    /^\/.+\/[gimsu]*$/s,
    'has slashes around it, which are part of what must match',
    'Leave them out. To ignore case, begin with "(?i)".',
  ],
  [/\{user\}/, 'has {user}, which only patterns for refs can have', 'Use "refs" and "exclude".'],
  [/[\b\f\v]/, 'has a control character in it, as "\\b" is within double quotes', "Put it in 'single quotes'."],
]

function warnOf(slips: readonly Slip[], value: YamlValue, text: string): boolean {
  const slip = slips.find(([isSlip]) => isSlip.test(text))
  if (slip) value.warnOfSlip(`"${text.slice(0, 200)}" ${slip[1]}.`, slip[2])
  return slip !== undefined
}

function warnOfEntry(slips: readonly Slip[], value: YamlValue, text: string): boolean {
  if (warnOf([...IN_A_LIST, ...IN_ANY_TEXT, ...slips], value, text)) return true
  const isJoined = value.spansLines() && /\s/.test(text)
  if (isJoined) value.warnOfSlip(`"${text.slice(0, 200)}" is one entry, made of several lines.`, ONE_EACH)
  return isJoined
}

export const warnOfUser = (value: YamlValue, text: string): boolean => warnOfEntry(IN_A_USER, value, text)

export function warnOfPath(value: YamlValue, text: string): void {
  if (!warnOfEntry(IN_A_PATH, value, text) && hasBackwardRange(text))
    value.warnOfSlip(`"${text}" has a range that runs backwards.`, 'Write it as in "[a-z]".')
}

export function warnOfRefPattern(value: YamlValue, text: string): void {
  if (warnOfEntry(IN_A_REF, value, text)) return
  const parts = text.split('/')
  const [, folder = ''] = parts
  const meant = ['heads', 'tags'].find(
    (one) => one !== folder && editDistance(one, folder.toLowerCase()) <= (one === 'heads' ? 2 : 1),
  )
  if (meant && /^\w+$/.test(folder))
    value.warnOfSlip(`"${text}" can match no branch or tag.`, `Did you mean "${parts.with(1, meant).join('/')}"?`)
}

/** Text that a pattern which asks for anything at all would refuse. */
const UNLIKE = ['', '\u0001', 'x Y\n\n9 -']

export function warnOfRegex(value: YamlValue, source: string, allows: (text: string) => boolean): void {
  if (warnOf([...IN_ANY_TEXT, ...IN_A_REGEX], value, source)) return
  const outsideSets = source.replace(/\\./g, '.').replace(/\[\^?\]?[^\]]*\]/g, '.')
  if (/\w\^|\$\w/.test(outsideSets))
    value.warnOfSlip(
      `"${source}" has "^" or "$" in the middle, where it can never match.`,
      'Put a backslash before it, or use "|" between alternatives.',
    )
  else if (value.spansLines() && /\s/.test(source))
    value.warnOfSlip(
      `The lines of "${source}" are one regex, in which the space between them counts.`,
      'Use "|" between alternatives, on one line.',
    )
  else if (UNLIKE.every(allows))
    value.warnOfSlip(
      `"${source}" matches every text, so it refuses nothing.`,
      'A regex may match anywhere, also nothing at all. Use "+" in the place of "*", or put "^" and "$" around it.',
    )
}

/** The text before the first wildcard. */
const stemOf = ({ text }: RefPattern): string =>
  text === '~DEFAULT_BRANCH' ? BRANCHES : text.replace(/[~*?[{].*/s, '')

export const mayMatchIn = (folder: string, pattern: RefPattern): boolean =>
  stemOf(pattern).startsWith(folder) || folder.startsWith(stemOf(pattern))

/** The keys of a rule that its other keys leave nothing to do. */
export function warnOfIdleKeys(rule: Rule, fields: ReadonlyMap<string, YamlValue>): void {
  const { refs, exclude, deny, require: required } = rule
  const warn = (key: string, message: string, hint?: string): void => fields.get(key)?.warnOfSlip(message, hint)
  const isLiteral = (pattern: RefPattern): boolean => stemOf(pattern) === pattern.text
  const covers = (outer: RefPattern, inner: RefPattern): boolean =>
    outer.text === inner.text ||
    (!isPersonal(outer) &&
      (isLiteral(inner)
        ? outer.matches(inner.text, false)
        : (outer.text === '~ALL' || outer.text === `${stemOf(outer)}**/*`) && stemOf(inner).startsWith(stemOf(outer))))
  const overlaps = (one: RefPattern, other: RefPattern): boolean =>
    isLiteral(one)
      ? other.matches(one.text, true)
      : isLiteral(other)
        ? one.matches(other.text, true)
        : mayMatchIn(stemOf(one), other)

  if (refs.length && refs.every((inner) => exclude.some((outer) => covers(outer, inner))))
    warn('exclude', 'It excludes every ref that the rule names, so the rule does nothing.')
  for (const { text } of exclude.filter((one) => !refs.some((other) => overlaps(one, other))))
    warn('exclude', `"${text}" excludes nothing: the rule names no such ref.`, 'Remember that "*" stops at a slash.')
  if (required.includes('annotated') && !refs.some((pattern) => mayMatchIn(TAGS, pattern)))
    warn('require', 'Only a tag can be annotated, and the rule names no tags.')
  if (rule.name && deny.includes('create')) warn('name', 'The name is never looked at, since the rule denies "create".')
  if (!required.some((word) => word.startsWith('signed')))
    warn('keys', 'These keys are not used, since the rule requires no signature.', 'Add "require: [signed]".')
  for (const key of ['commits', 'files'] as const) if (!rule[key]) warn(key, `"${key}" is empty, so it does nothing.`)
}
