// The patterns of git's config, such as `gc.<pattern>.reflogExpire`: fnmatch(3) over bytes, where `*` matches slashes
// too. Glob libraries differ from git in both, and in what they make of a malformed pattern.
import { encode } from './bytes.js'

/** Undefined stands for `*`. */
type Token = ((byte: string) => boolean) | undefined

export const NAMED_CLASSES = new Map(
  Object.entries({
    alnum: /[A-Za-z0-9]/,
    alpha: /[A-Za-z]/,
    blank: /[ \t]/,
    cntrl: /[^ -~\x80-\xff]/,
    digit: /[0-9]/,
    graph: /[!-~]/,
    lower: /[a-z]/,
    print: /[ -~]/,
    punct: /[!-/:-@[-`{-~]/,
    space: /[ \t\r\n]/,
    upper: /[A-Z]/,
    xdigit: /[0-9A-Fa-f]/,
  }),
)

const NOTHING = (): boolean => false

/** One character for each byte. */
const bytesOf = (text: string): string => encode(text).toString('latin1')

/** A malformed pattern matches nothing. */
export function compileWildcard(pattern: string): (text: string) => boolean {
  const tokens: Token[] = []
  for (let rest = bytesOf(pattern); rest;) {
    const [token, length] = rest.startsWith('[') ? readBrackets(rest) : readPlain(rest)
    tokens.push(token)
    rest = rest.slice(length)
  }
  return (text) => {
    // Which beginnings of the pattern match the text so far. Unlike backtracking, this cannot take exponential time.
    let reached = passStars(new Set([0]), tokens)
    for (const byte of bytesOf(text)) {
      const next = [...reached].flatMap((at) =>
        at === tokens.length ? [] : !tokens[at] ? at : tokens[at](byte) ? at + 1 : [],
      )
      reached = passStars(new Set(next), tokens)
    }
    return reached.has(tokens.length)
  }
}

/** A star may match no bytes at all. */
function passStars(reached: Set<number>, tokens: readonly Token[]): Set<number> {
  for (const at of reached) if (at < tokens.length && !tokens[at]) reached.add(at + 1)
  return reached
}

function readPlain([first, second]: string): [Token, number] {
  if (first === '*') return [undefined, 1]
  if (first === '?') return [() => true, 1]
  return first === '\\' ? [(byte) => byte === second, 2] : [(byte) => byte === first, 1]
}

function readBrackets(text: string): [Token, number] {
  const negated = /^\[[!^]/.test(text)
  const members: NonNullable<Token>[] = []
  // A named class; or a byte, perhaps quoted, and perhaps the end of a range that it starts.
  const member = /\[:([^\]]*):\]|(?:\\(.)|([^\\]))(?:-(?:\\(.)|([^\]\\])))?/sy
  member.lastIndex = negated ? 2 : 1
  // The first member may be "]".
  do {
    const found = member.exec(text)
    if (!found) return [NOTHING, text.length]
    const [, name, quotedLow, plainLow, quotedHigh, plainHigh] = found
    const named = name === undefined ? undefined : NAMED_CLASSES.get(name)
    if (name !== undefined && !named) return [NOTHING, text.length]
    const low = quotedLow ?? plainLow ?? ''
    const high = quotedHigh ?? plainHigh ?? low
    // To git, a range that runs backwards still holds its start.
    members.push(named ? (byte) => named.test(byte) : (byte) => byte === low || (low <= byte && byte <= high))
  } while (text[member.lastIndex] !== ']')
  return [(byte) => members.some((holds) => holds(byte)) !== negated, member.lastIndex + 1]
}
