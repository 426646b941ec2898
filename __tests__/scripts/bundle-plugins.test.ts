import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { build } from 'esbuild'
import { lazyFiles } from '../../scripts/bundle-plugins.js'
import { scratch } from '../support/repo.js'

function bundleImporting(name) {
  const dir = scratch()
  const [main, known, unknown] = ['main', 'known', 'unknown'].map((file) => path.join(dir, `${file}.ts`))
  fs.writeFileSync(main, `void import('./${name}.js')`)
  for (const file of [known, unknown]) fs.writeFileSync(file, 'export {}')
  const plugins = [lazyFiles({ 'dist/main.js': main, 'dist/hooks/known.cjs': known }, 'dist/main.js')]
  return build({ entryPoints: [main], bundle: true, write: false, logLevel: 'silent', plugins })
}

test("a lazy import of a bundle's entry loads that bundle", async () => {
  expect((await bundleImporting('known')).outputFiles[0].text).toContain('"./hooks/known.cjs"')
})

test('any other lazy import fails the build', async () => {
  await expect(bundleImporting('unknown')).rejects.toThrow(`import("./unknown.js") names no bundle's entry`)
})
