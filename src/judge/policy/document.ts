import path from 'node:path'
import { type Document, LineCounter, isAlias, isMap, isNode, isScalar, isSeq, parseDocument, visit } from 'yaml'
import { causeOf } from '../../errors.js'
import { decodeText, hasRawBytes } from '../../text/bytes.js'
import { closest } from '../../text/closest.js'
import type { PolicyProblem, SourceLine } from './policy.js'

/** Together with the limit on a file's size, this bounds the work that aliases can multiply. */
const ALIAS_LIMIT = 100

const SAVE_AS_UTF8 = 'The file seems to be in a Windows code page. Save it as UTF-8.'

/** As web pages and word processors put in the place of a space. The last is the byte that Windows code pages have for one. */
const ODD_SPACE = '[\u00a0\u2000-\u200b\u202f\u3000\udca0]'

interface File {
  readonly path: string
  readonly document: Document
  readonly lines: LineCounter
  readonly problems: PolicyProblem[]
}

/** A value in a YAML or JSON file. Asked for what it is not, it records a problem at its line and gives nothing. */
export class YamlValue {
  /** Undefined if the file cannot be parsed at all. */
  static parse(path: string, bytes: Buffer, problems: PolicyProblem[]): YamlValue | undefined {
    const text = decodeText(bytes)
    const lines = new LineCounter()
    // Failsafe keeps every scalar a string, so that a user called 007 or a pattern like 1.10 stays what it is.
    const document = parseDocument(text, { lineCounter: lines, schema: 'failsafe', prettyErrors: false })
    const fault = syntaxFault(text, document)
    if (!fault) return new YamlValue({ path, document, lines, problems }, document.contents, 'The file', 0)
    const { offset, ...words } = fault
    problems.push({
      id: 'badPolicy',
      path,
      line: Math.max(1, lines.linePos(Math.min(offset, text.trimEnd().length)).line),
      ...words,
    })
    return undefined
  }

  readonly source: SourceLine
  private readonly node: unknown

  private constructor(
    private readonly file: File,
    node: unknown,
    private readonly label: string,
    offset = offsetOf(node),
  ) {
    this.node = isAlias(node) ? node.resolve(file.document) : node
    this.source = { path: file.path, line: Math.max(1, file.lines.linePos(offset).line) }
  }

  fail(message: string, hint?: string): undefined {
    this.file.problems.push({ id: 'badPolicy', ...this.source, message, hint })
    return undefined
  }

  warn(message: string, hint?: string, group?: string): void {
    this.file.problems.push({ id: 'policyNotEnforced', ...this.source, message, hint, ...(group && { group }) })
  }

  warnOfSlip(message: string, hint?: string): void {
    this.file.problems.push({ id: 'policyNotEnforced', ...this.source, message, hint, isSlip: true })
  }

  isEmpty(): boolean {
    const { node } = this
    return !node || (isScalar(node) && node.type === 'PLAIN' && ['', '~', 'null'].includes(String(node.value)))
  }

  text(): string | undefined {
    const text = isScalar(this.node) && !this.isEmpty() ? String(this.node.value) : ''
    if (hasRawBytes(text)) return this.fail(`${this.label} has text that is not UTF-8.`, SAVE_AS_UTF8)
    if (text) return text
    if (this.isEmpty() || isScalar(this.node)) return this.fail(`${this.label} is empty.`)
    return this.fail(`${this.label} must be text.`, 'Put it in quotes if it has [ ], { } or ": " in it.')
  }

  /** YAML joins the lines of such a value with spaces. */
  spansLines(): boolean {
    const [start, end] = (isScalar(this.node) && this.node.range) || [0, 0]
    const lineAt = (offset: number): number => this.file.lines.linePos(offset).line
    return isScalar(this.node) && lineAt(end - 1) - lineAt(start) > (this.node.type?.startsWith('BLOCK') ? 1 : 0)
  }

  optionalText(): string | undefined {
    return this.isEmpty() || (isScalar(this.node) && this.node.value === '') ? undefined : this.text()
  }

  /** A single value stands for a list of one. */
  list(): YamlValue[] {
    if (isSeq(this.node))
      return this.node.items.map((item) => new YamlValue(this.file, item, `An entry of ${this.label}`))
    return this.isEmpty() ? [] : [this]
  }

  oneOf<T extends string>(choices: readonly T[], text = this.text()): T | undefined {
    if (text === undefined) return undefined
    const found = choices.find((choice) => choice.toLowerCase() === text.toLowerCase())
    return found ?? this.fail(`${this.label} cannot be "${text}".`, suggestion(text, choices))
  }

  flag(): boolean | undefined {
    const word = this.oneOf(['true', 'false', 'yes', 'no'])
    return word && (word === 'true' || word === 'yes')
  }

  /** With `known`, any other key is a problem. */
  fields<K extends string = string>(known?: readonly K[]): Map<K, YamlValue> {
    const fields = new Map<K, YamlValue>()
    if (!isMap(this.node) && !this.isEmpty()) {
      this.fail(`${this.label} must have keys and values.`, known && `Its keys are: ${known.join(', ')}.`)
    }
    for (const { key, value } of isMap(this.node) ? this.node.items : []) {
      const name = String(isScalar(key) ? key.value : key) as K
      const field = new YamlValue(this.file, value, `"${name}"`, offsetOf(key))
      if (!known || known.includes(name)) fields.set(name, field)
      else if (hasRawBytes(name)) field.fail('A key has text that is not UTF-8.', SAVE_AS_UTF8)
      else field.fail(`There is no key "${name}" here.`, suggestion(name, known))
    }
    return fields
  }
}

export function suggestion(typed: string, choices: readonly string[]): string {
  const near = closest(typed, choices)
  if (near) return `Did you mean "${near}"?`
  return choices.length > 12 ? '"refguard explain" lists the ids.' : `Choose from: ${choices.join(', ')}.`
}

function offsetOf(node: unknown): number {
  return (isNode(node) && node.range?.[0]) || 0
}

/** Within quotes or a block of text, such a space is only a character. */
function oddSpaceIn(text: string, document: Document): number | undefined {
  const offsets = Array.from(
    text.matchAll(new RegExp(`^[ \\t]*(?:- *)?(?:[\\w"-]+:)?${ODD_SPACE}`, 'gmu')),
    (found) => found.index + found[0].length - 1,
  )
  const texts: (readonly number[])[] = []
  if (offsets.length)
    visit(document, {
      Scalar: (key, { type, range }) => void (key !== 'key' && type !== 'PLAIN' && range && texts.push(range)),
    })
  return offsets.find((offset) => !texts.some(([start = 0, end = 0]) => start <= offset && offset < end))
}

function syntaxFault(text: string, document: Document): { offset: number; message: string; hint?: string } | undefined {
  const conflict = text.search(/^<{7} /m)
  if (conflict >= 0) return { offset: conflict, message: 'The file has an unresolved merge conflict.' }
  if (text.includes('\0')) return { offset: 0, message: 'The file has NUL bytes.', hint: 'Save it as UTF-8.' }
  const oddSpace = oddSpaceIn(text, document)
  if (oddSpace !== undefined)
    return {
      offset: oddSpace,
      message: 'The line has a no-break space, or the like, where YAML needs a plain one.',
      hint: 'Type the spaces again. Text from a web page often has these.',
    }
  const tab = document.errors.length ? text.search(/^ *\t[ \t]*[^\s#]/m) : -1
  if (tab >= 0)
    return {
      offset: tab,
      message: 'The line is indented with a tab, which YAML does not allow.',
      hint: 'Indent with spaces.',
    }
  const quote = 'Put a pattern that begins with *, ! or [ in quotes.'
  // An unknown tag is a mere warning to the library, but it swallows a pattern such as !refs/heads/main.
  const error = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED')
  if (error) {
    const message = error.code === 'MULTIPLE_DOCS' ? 'It holds more than one document' : error.message
    const hint = /ALIAS|TAG/.test(error.code)
      ? quote
      : error.code === 'BAD_DQ_ESCAPE'
        ? "Put a regex in 'single quotes'."
        : undefined
    return { offset: error.pos[0], message: `The file cannot be parsed: ${message}.`, hint }
  }

  let aliases = 0
  let fault: ReturnType<typeof syntaxFault>
  visit(document, {
    Alias(_, alias) {
      const offset = offsetOf(alias)
      if (++aliases > ALIAS_LIMIT) fault = { offset, message: `The file has more than ${ALIAS_LIMIT} aliases.` }
      else if (!alias.resolve(document))
        fault = { offset, message: `The alias *${alias.source} has no anchor.`, hint: quote }
      return fault && visit.BREAK
    },
  })
  return fault
}

/** A list, also if it was written without its brackets. */
export function wordsIn(field: YamlValue | undefined): [YamlValue, string][] {
  return (field?.list() ?? []).flatMap((value) => {
    const words = value === field ? value.text()?.split(',') : [value.text()]
    return (words ?? []).flatMap((word): [YamlValue, string][] => (word?.trim() ? [[value, word.trim()]] : []))
  })
}

/** Gives a file's bytes, or throws an error that says why not. */
export type ReadFile = (path: string) => Buffer | Promise<Buffer>

export const besidePolicy = ({ source }: YamlValue, named: string): string =>
  path.isAbsolute(named) ? named : path.posix.join(path.dirname(source.path).replaceAll(path.sep, '/'), named)

/** The file that an entry of a policy names, by its path from the policy's own folder. `what` is a noun. */
export async function readNamed(
  entry: YamlValue,
  what: string,
  read: ReadFile,
): Promise<{ file: string; bytes: Buffer } | undefined> {
  const named = entry.text()
  if (named === undefined) return undefined
  const file = besidePolicy(entry, named)
  try {
    return { file, bytes: await read(file) }
  } catch (error) {
    return entry.fail(
      `The ${what} "${named}" cannot be read: ${causeOf(error)}.`,
      "Its path starts from the policy's own folder.",
    )
  }
}
