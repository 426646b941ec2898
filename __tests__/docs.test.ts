import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import MarkdownIt from 'markdown-it'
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
