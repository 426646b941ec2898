import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { LIBRARY, ROOT, run, sampleRepo, scratch } from '../support/repo.js'

const page = fs.readFileSync(path.join(ROOT, 'docs/library.md'), 'utf8')
const examples = Array.from(page.matchAll(/^## (.*)\n(?:(?!^## )[^])*?```js\n([^]*?)```/gm), ([, title, code]) => [
  title,
  code,
])

const project = scratch()
fs.mkdirSync(path.join(project, 'node_modules'))
fs.symlinkSync(ROOT, path.join(project, 'node_modules/refguard'))
const files = examples.map(
  ([, code], i) => (fs.writeFileSync(path.join(project, `${i}.mjs`), code), path.join(project, `${i}.mjs`)),
)

test.each(examples.map(([title, code], i) => [title, code, files[i]]))(
  '%s: the example prints what its comments say',
  (_, code, file) => {
    const expected = Array.from(code.matchAll(/\) \/\/ (.*\n)/g), ([, line]) => line).join('')
    expect(sampleRepo().run(process.execPath, [file])).toMatchObject({ stdout: expected, stderr: '' })
  },
)

test('every export has an example, and the examples pass a strict type check', () => {
  expect(examples).toHaveLength(page.split('```js\n').length - 1)
  const exported = run(process.execPath, [
    '-p',
    `Object.keys(require(${JSON.stringify(LIBRARY)})).sort().join()`,
  ]).stdout.trim()
  const imported = [...page.matchAll(/import \{ (.*) \} from 'refguard'/g)].flatMap(([, names]) => names.split(', '))
  expect([...new Set(imported)].sort().join()).toBe(exported)

  const flags =
    '--noEmit --strict --allowJs --checkJs --skipLibCheck --module nodenext --target es2022 --lib es2022 --types node'
  const tsc = [
    path.join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--typeRoots',
    path.join(ROOT, 'node_modules/@types'),
  ]
  expect(run(process.execPath, [...tsc, ...flags.split(' '), ...files], { cwd: project })).toMatchObject({
    status: 0,
    stdout: '',
  })
})
