// Globs over paths, as regular expressions that take time in proportion to the text. The glob libraries make ones that
// backtrack: with `*-*-*-*.log`, a name of 2,000 dashes takes hours. Here, what follows a star is matched at the first place
// where it fits and is never tried elsewhere, which loses no match, since the next star can take up the difference.
import { NAMED_CLASSES } from './wildcard.js'

const STAR = Symbol('*')

/** An escaped character, a set in brackets, some stars, or any other character. */
const TOKEN = /\\(.)|\[([!^]?)(\]?(?:\[:\w+:\]|[^\]])*)\]|\*+|./gsu

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
const member = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`

/** `*`, `?` and sets stop at a slash. `**` is any number of folders if a slash follows it, and otherwise a star. */
export function globRegex(glob: string): RegExp {
  let groups = 0
  /** `pieces` stand between stars. `skip` is what a star takes at a time. */
  const join = ([first, ...rest]: readonly string[], skip: string): string => {
    const last = rest.pop()
    const inner = rest.map((piece) => `(?=(?<g${++groups}>${skip}*?${piece}))\\k<g${groups}>`)
    return last === undefined ? first! : `${first}${inner.join('')}${skip}*${last}`
  }
  const segments = glob.split('/')
  const parts = segments.map((segment, i) => {
    const isLast = i === segments.length - 1
    return segment === '**' && !isLast ? STAR : join(betweenStars(tokensOf(segment)), '[^/]') + (isLast ? '' : '/')
  })
  return new RegExp(`^${join(betweenStars(parts), '(?:[^/]*/)')}$`, 'u')
}

function betweenStars(tokens: readonly (string | typeof STAR)[]): string[] {
  const pieces = ['']
  for (const token of tokens) pieces.push(token === STAR ? '' : pieces.pop()! + token)
  return pieces
}

function tokensOf(segment: string): (string | typeof STAR)[] {
  return Array.from(segment.matchAll(TOKEN), ([token, escaped, negation, members]) => {
    if (token.startsWith('*')) return STAR
    if (token === '?') return '[^/]'
    if (!members) return literal(escaped ?? token)
    const set = `(?!/)[${negation ? '^' : ''}${setOf(members)}]`
    // Some frameworks name their files like "[id].js".
    return negation ? set : `(?:${literal(token)}|${set})`
  })
}

/** A range that runs backwards holds nothing. */
function setOf(members: string): string {
  const found = members.matchAll(/\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gsu)
  return Array.from(found, ([, name, low = '', high = low]) => {
    if (name) return NAMED_CLASSES.get(name)?.source.slice(1, -1).replace(/^\^.*/, '\\0-\\x1f\\x7f') ?? ''
    return low.codePointAt(0)! > high.codePointAt(0)! ? '' : `${member(low)}-${member(high)}`
  }).join('')
}
