// Builds dist/ and docs/findings.md. With --check it writes nothing, and fails if either differs from a fresh build.
import fs from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'
import { findingsPage } from './findings-page.js'
import { notices } from './notices.js'
import { policySchema } from './policy-schema.js'

process.chdir(path.join(import.meta.dirname, '..'))

const REQUIRE =
  "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);"

// The hooks are CommonJS, which Node starts faster, and which needs no package.json where it is installed. What they
// import only when a policy needs it goes into files of its own, since Node would parse it even unused.
const LAZY = { './parse.js': './hook-policy.cjs', './regex.js': './hook-regex.cjs' }
const lazyFiles = {
  name: 'lazy files',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\./ }, ({ kind, path }) =>
      kind === 'dynamic-import' ? { path: LAZY[path], external: true } : undefined,
    ),
}
const HOOK = { format: 'cjs', plugins: [lazyFiles], supported: { 'dynamic-import': false } }

const BUNDLES = [
  {
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/cli.js',
    format: 'esm',
    banner: { js: `#!/usr/bin/env node\n${REQUIRE}` },
  },
  { entryPoints: ['action/main.ts'], outfile: 'dist/action.js', format: 'esm', banner: { js: REQUIRE } },
  { entryPoints: ['hooks/main.ts'], outfile: 'dist/hooks/hook.cjs', ...HOOK },
  { entryPoints: ['src/policy/parse.ts'], outfile: 'dist/hooks/hook-policy.cjs', ...HOOK },
  { entryPoints: ['src/policy/regex.ts'], outfile: 'dist/hooks/hook-regex.cjs', ...HOOK },
]

const files = new Map([
  ['dist/hooks/launcher.sh', fs.readFileSync('hooks/launcher.sh', 'utf8')],
  ['dist/policy.schema.json', await policySchema()],
  ['docs/findings.md', await findingsPage()],
])
const inputs = []
for (const bundle of BUNDLES) {
  const common = {
    bundle: true,
    platform: 'node',
    target: 'node20',
    write: false,
    metafile: true,
    legalComments: 'none',
  }
  const { outputFiles, metafile } = await build({
    ...common,
    ...bundle,
    logOverride: { 'commonjs-variable-in-esm': 'silent' },
  })
  files.set(bundle.outfile, outputFiles[0].text)
  inputs.push(...Object.keys(metafile.outputs[bundle.outfile].inputs))
}
files.set('dist/THIRD-PARTY-NOTICES.txt', notices(inputs))

const present = fs.existsSync('dist') ? fs.readdirSync('dist', { recursive: true }) : []
const extra = present
  .map((name) => `dist/${name.replaceAll(path.sep, '/')}`)
  .filter((file) => fs.statSync(file).isFile() && !files.has(file))
const stale = [...files].filter(([file, text]) => !fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text)

if (process.argv.includes('--check')) {
  for (const file of [...stale.map(([name]) => name), ...extra]) {
    console.error(`${file} differs from a fresh build: run "npm run bundle" and commit the result`)
    process.exitCode = 1
  }
} else {
  for (const file of extra) fs.rmSync(file)
  for (const [file, text] of stale) {
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, text, { mode: file === 'dist/cli.js' ? 0o755 : 0o644 })
  }
}
