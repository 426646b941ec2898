import { groupBy } from '../collections.js'
import { CATALOGUE } from '../findings/catalogue.js'
import { COMMAND_PREFIX, type Finding, tally } from '../findings/finding.js'
import { printable } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { summarize } from './text.js'

export interface Summary {
  readonly findings: readonly Finding[]
  readonly ok: boolean
  /** What was checked, a sentence each. */
  readonly checked: readonly string[]
}

/** Untrusted text. Each ASCII mark is escaped, so it can form no tag, link or table. */
function plain(text: string): string {
  return printable(text).replace(/[!-/:-@[-`{-~]/g, (mark) => `\\${mark}`)
}

const fenceFor = (text: string, least: number): string =>
  '`'.repeat(Math.max(least, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length + 1)))

function code(text: string): string {
  const fence = fenceFor(text, 1)
  return text.includes('`') ? `${fence} ${printable(text)} ${fence}` : `\`${printable(text)}\``
}

/** At most `limit` bytes. Findings that do not fit are counted at the end. */
export function renderMarkdown({ findings, ok, checked }: Summary, limit: number): string {
  let text = `## refguard ${ok ? 'passed' : 'failed'}: ${summarize(findings)}\n\n`
  text += checked.map((sentence) => `- ${plain(sentence)}\n`).join('')

  let room = limit - Buffer.byteLength(text) - 200
  const unshown: Finding[] = []
  for (const [id, group] of groupBy(findings, ({ id }) => id)) {
    let heading = `\n### ${summarize(group)}: ${CATALOGUE[id].title}\n\n\`${id}\`. ${CATALOGUE[id].explanation}\n\n`
    for (const finding of group) {
      const block = heading + renderItem(finding)
      room -= Buffer.byteLength(block)
      if (room < 0) unshown.push(finding)
      else text += block
      heading = ''
    }
  }
  const rest = Object.values(tally(unshown)).reduce((sum, amount) => sum + amount)
  return rest ? `${text}\n${count(rest, 'more finding')} did not fit here. See the JSON report.\n` : text
}

function renderItem({ ref, path, line, message, hint }: Finding): string {
  const place = path !== undefined && path !== ref ? code(line ? `${path}:${line}` : path) : undefined
  const subject = ref === undefined ? place : `**${code(ref)}**${place ? ` (${place})` : ''}`
  const lines = [`- ${subject ? `${subject}: ` : ''}${plain(message)}`]
  for (const text of hint?.split('\n') ?? []) {
    const command = text.startsWith(COMMAND_PREFIX) ? printable(text.slice(COMMAND_PREFIX.length)) : undefined
    const fence = fenceFor(text, 3)
    lines.push(...(command === undefined ? [`  ${plain(text)}`] : [`  ${fence}sh`, `  ${command}`, `  ${fence}`]))
  }
  return `${lines.join('\n')}\n`
}
