import path from 'node:path'
import { CATALOGUE } from '../findings/catalogue.js'
import { sortFindings } from '../findings/collector.js'
import { type Finding, tally } from '../findings/finding.js'
import { count } from '../text/quantities.js'
import { escapeWorkflowCommands, summarize } from './text.js'

/** A finding as GitHub's three ways of showing it all need it. */
export interface Annotation {
  /** With `/`, from `root`; for a file outside it, from its git directory. */
  readonly path: string
  readonly line: number
  readonly title: string
  readonly text: string
}

/** GitHub wants a file even for a finding that has none. */
const NO_FILE = '.github'

export function toAnnotation(finding: Finding, root: string): Annotation {
  const { id, ref, message, hint, line = 1 } = finding
  return {
    path: pathOf(finding, root),
    line,
    title: ref === undefined ? id : `${id}: ${ref}`,
    text: [ref === undefined ? message : `${ref}: ${message}`, ...(hint ? [hint] : [])].join('\n'),
  }
}

function pathOf({ repository, path: file }: Finding, root: string): string {
  if (repository === undefined) return file ?? NO_FILE
  const fromRoot = path.relative(root, path.resolve(repository, file ?? '.')).replaceAll(path.sep, '/')
  const isInside = fromRoot !== '' && !/^\.\.(?:\/|$)/.test(fromRoot) && !path.isAbsolute(fromRoot)
  return isInside ? fromRoot : (file ?? NO_FILE)
}

/** At most `limit` bytes of UTF-8, cut between characters. That also keeps within a limit counted in characters. */
export function cut(text: string, limit: number): string {
  const bytes = Buffer.from(text)
  if (bytes.length <= limit) return text
  let end = limit - '...'.length
  while ((bytes[end]! & 0xc0) === 0x80) end--
  return `${bytes.toString('utf8', 0, end)}...`
}

const MESSAGE_LIMIT = 4096

const escape = (text: string, special: RegExp): string =>
  escapeWorkflowCommands(text).replace(
    special,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  )
const data = (text: string): string => escape(text, /[%\r\n]/g)
const property = (text: string): string => escape(text, /[%\r\n:,]/g)

/** One `::error`, `::warning` or `::notice` line a finding. `root` is the workspace. */
export function renderWorkflowCommands(findings: readonly Finding[], root: string): string {
  const lines = findings.map((finding) => {
    const { path, line, title, text } = toAnnotation(finding, root)
    // The log shows only the message, so it carries the id too.
    const message = cut(`[${finding.id}] ${text}`, MESSAGE_LIMIT)
    return `::${finding.severity} title=${property(cut(title, 255))},file=${property(path)},line=${line}::${data(message)}\n`
  })
  return lines.join('')
}

/** The first problem and its ref, for where there is room for one line. */
export function headline(findings: readonly Finding[]): string {
  const [first] = sortFindings(findings)
  if (!first || first.severity === 'notice') return summarize(findings)
  const { error, warning } = tally(findings)
  const subject = first.ref ?? first.path
  const others = error + warning > 1 ? `, and ${count(error + warning - 1, 'more problem')}` : ''
  return `${subject === undefined ? '' : `${cut(subject, 120)}: `}${CATALOGUE[first.id].title} (${first.id})${others}`
}
