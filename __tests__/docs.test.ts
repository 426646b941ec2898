import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import MarkdownIt from 'markdown-it'
import YAML from 'yaml'
import { commandTree } from '../src/cli/all-commands.js'
import { ROOT } from './support/repo.js'

const pages = [
  ...fs.readdirSync(ROOT),
  ...fs.readdirSync(path.join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'))
const tokensOf = (page) => new MarkdownIt().parse(fs.readFileSync(path.resolve(ROOT, page), 'utf8'), {})

/** As GitHub makes them of headings. */
const anchorsIn = (page) =>
  tokensOf(page).flatMap(({ type }, i, all) =>
    type === 'heading_open'
      ? all[i + 1].content
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-')
      : [],
  )

test.each(pages)('every link in %s leads to a file and a heading that exist', (page) => {
  const links = tokensOf(page).flatMap(
    ({ children }) => children?.flatMap((token) => token.attrGet('href') ?? []) ?? [],
  )
  const isBroken = (link) => {
    const [file, anchor] = link.split('#')
    const target = file ? path.join(ROOT, path.dirname(page), file) : path.join(ROOT, page)
    return !fs.existsSync(target) || (anchor !== undefined && !anchorsIn(target).includes(anchor))
  }
  expect(links.filter((link) => !link.startsWith('https:') && isBroken(link))).toEqual([])
})

test('every source file that the architecture names exists', () => {
  const named = fs
    .readFileSync(path.join(ROOT, 'docs/architecture.md'), 'utf8')
    .match(/(?<=`)[\w/-]+\/[\w.-]+\.(?:ts|js|sh)(?=`)/g)
  expect(named.filter((file) => !['', 'src'].some((top) => fs.existsSync(path.join(ROOT, top, file))))).toEqual([])
})

const program = commandTree()
const flagsOf = (command) => command.options.flatMap(({ short, long }) => [short ?? [], long ?? []].flat())
const everyFlag = (command) => [...flagsOf(command), ...command.commands.flatMap(everyFlag)]
const childOf = (command, word) => command.commands.find((child) => child.name() === word)
/** Of other programs. The manual names them without their command. */
const FOREIGN_FLAGS = [
  '--help',
  '--atomic',
  '--no-verify',
  '--updateref',
  '--quit',
  '--prefix',
  '--auto-compaction-retention',
  '--quota-backend-bytes',
]

/** The code spans, and the lines of the code blocks. */
const codeIn = (page) =>
  tokensOf(page).flatMap(({ type, content, children }) =>
    type === 'fence'
      ? content
          .replaceAll('\\\n', ' ')
          .split('\n')
          .map((text) => ({ text, isSpan: false }))
      : (children ?? []).flatMap((child) =>
          child.type === 'code_inline' ? { text: child.content, isSpan: true } : [],
        ),
  )

/** What refguard does not know of the words after its name. */
function unknownIn(words) {
  let command = program
  return words.filter((word, i) => {
    const flag = /^--?[a-zA-Z][\w-]*/.exec(word)?.[0]
    if (flag) return ![...everyFlag(command), ...flagsOf(program), '--help', '-h'].includes(flag)
    if (words[i - 1] === '-C' || !command.commands.length || !/^[a-z]+$/.test(word)) return false
    command = childOf(command, word) ?? command
    return command.name() !== word
  })
}

test.each(pages)('every command and flag in %s exists', (page) => {
  const unknown = codeIn(page).flatMap(({ text, isSpan }) => {
    const calls = Array.from(
      text.matchAll(/(?:^\s*|[$|&;(] ?|run: |git |npx |\/)refguard ([^#|&;()"']*)/g),
      ([, rest]) => rest,
    )
    const [first] = text.split(' ')
    if (isSpan && childOf(program, first)) calls.push(text)
    if (isSpan && first.startsWith('--'))
      return (text.match(/--[a-z-]+/g) ?? []).filter(
        (flag) => ![...everyFlag(program), ...FOREIGN_FLAGS].includes(flag),
      )
    return calls.flatMap((call) => unknownIn(call.trim().split(/\s+/)).map((word) => `${word} in ${text}`))
  })
  expect(unknown).toEqual([])
})

test("the manual has the Action's inputs and outputs, and no others", () => {
  const { inputs, outputs } = YAML.parse(fs.readFileSync(path.join(ROOT, 'action.yml'), 'utf8'))
  const page = fs.readFileSync(path.join(ROOT, 'docs/action.md'), 'utf8')
  const section = /## Inputs and outputs\n[^]*?\n## /.exec(page)[0]
  const listed = Array.from(section.matchAll(/^(?:\||-) `([\w-]+)`/gm), ([, name]) => name)
  expect(listed.filter((name) => !(name in inputs) && !(name in outputs))).toEqual([])
  expect(Object.keys({ ...inputs, ...outputs }).filter((name) => !section.includes(`\`${name}\``))).toEqual([])

  const steps = pages
    .flatMap(tokensOf)
    .filter(({ type, content }) => type === 'fence' && content.includes('OWNER/refguard'))
    .flatMap(({ content }) => Object.values(YAML.parse(content).jobs).flatMap((job) => job.steps))
  const given = steps.flatMap((step) => (step.uses?.startsWith('OWNER/refguard') ? Object.keys(step.with ?? {}) : []))
  expect(given.length).toBeGreaterThan(0)
  expect(given.filter((name) => !(name in inputs))).toEqual([])
})
