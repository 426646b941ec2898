import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import Ajv from 'ajv-draft-04'
import addFormats from 'ajv-formats'
import MarkdownIt from 'markdown-it'
import { createFinding } from '../../src/findings/finding.js'
import { cut, renderWorkflowCommands } from '../../src/report/annotation.js'
import { renderJson } from '../../src/report/json.js'
import { renderMarkdown } from '../../src/report/markdown.js'
import { renderSarif } from '../../src/report/sarif.js'
import { renderText } from '../../src/report/text.js'
import { hostileFindings } from '../support/findings.js'
import { ROOT } from '../support/repo.js'

test('text, JSON and SARIF hold nothing that a terminal or a workflow runner obeys', () => {
  for (const output of [
    renderText(hostileFindings),
    renderJson(hostileFindings, false),
    renderSarif(hostileFindings, '/'),
  ]) {
    expect(output).toContain('stop-commands')
    expect(output).not.toMatch(/^\s*::|##\[|\u202e/m)
    expect(output.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u)
  }
  expect(JSON.parse(renderJson(hostileFindings, false)).findings).toEqual(hostileFindings)
})

test('each finding is exactly one workflow command', () => {
  const lines = renderWorkflowCommands(hostileFindings, '/').trimEnd().split('\n')
  expect(lines).toHaveLength(hostileFindings.length)
  for (const line of lines) expect(line).toMatch(/^::error title=[^:,]+,file=[^:,]+,line=3::\[badRefName\] (?!.*##\[)/)
  expect(lines[3]).toContain('%250A')
})

test('in rendered Markdown, names are text', () => {
  const html = new MarkdownIt({ html: true, linkify: true }).render(
    renderMarkdown({ findings: hostileFindings, ok: false, checked: [] }, 1e6),
  )
  expect(new Set(html.match(/(?<=<)\w+/g))).toEqual(new Set(['h2', 'h3', 'p', 'ul', 'li', 'strong', 'code', 'pre']))
  expect(html.match(/<li>/g)).toHaveLength(hostileFindings.length)
  expect(html).toContain('<code>a&lt;img src=x&gt;|`b`</code>')
})

test('Markdown keeps within its limit, and counts what did not fit', () => {
  const findings = Array.from({ length: 500 }, (_, i) =>
    createFinding('staleLock', { ref: `refs/heads/日本語${i}`, message: 'Old.' }),
  )
  const markdown = renderMarkdown({ findings, ok: true, checked: [] }, 4000)
  expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(4000)
  expect(markdown.match(/^- /gm).length + Number(/(\d+) more findings did not fit/.exec(markdown)[1])).toBe(500)
})

test('text is cut between characters', () => {
  expect([7, 8, 10, 11, 12].map((limit) => cut('😀😀😀', limit))).toEqual([
    '😀...',
    '😀...',
    '😀...',
    '😀😀...',
    '😀😀😀',
  ])
})

test('SARIF meets the 2.1.0 schema', () => {
  const schema = JSON.parse(
    fs.readFileSync(`${ROOT}/node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json`, 'utf8'),
  )
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema)
  validate(JSON.parse(renderSarif([...hostileFindings, createFinding('checkSkipped', { message: 'No.' })], '/')))
  expect(validate.errors).toBeNull()
})

test("a ref's fingerprint survives its being packed", () => {
  const fingerprint = (details) =>
    JSON.parse(renderSarif([createFinding('refCaseCollision', { message: 'x', ...details })], '/')).runs[0].results[0]
      .partialFingerprints
  const loose = fingerprint({ ref: 'refs/heads/a', path: 'refs/heads/a', line: 1 })
  expect(fingerprint({ ref: 'refs/heads/a', path: 'packed-refs', line: 9 })).toEqual(loose)
  expect(fingerprint({ ref: 'refs/heads/b', path: 'refs/heads/a', line: 1 })).not.toEqual(loose)
})
