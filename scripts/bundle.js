// Builds dist/ and docs/findings.md. With --check it writes nothing, and fails if either differs from a fresh build.
import fs from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'
import { declarations } from './declarations.js'
import { findingsPage } from './findings-page.js'
import { notices } from './notices.js'
import { policySchema } from './policy-schema.js'

process.chdir(path.join(import.meta.dirname, '..'))

// What only some runs need goes into files of its own, since Node would parse it at every start even unused.
const LAZY = { 'parse.js': 'hook-policy.cjs', 'regex.js': 'hook-regex.cjs', 'client.js': 'hook-github.cjs' }
const lazyFilesIn = (folder) => ({
  name: 'lazy files',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\./ }, ({ kind, path: imported }) =>
      kind === 'dynamic-import' ? { path: folder + LAZY[path.basename(imported)], external: true } : undefined,
    ),
})

// @actions/core imports an HTTP client for OIDC tokens, which refguard never asks for. Loading it takes longer than
// starting Node, and this lets the bundler drop it for as long as it is unused.
const unusedHttpClient = {
  name: 'unused HTTP client',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^@actions\/http-client/ }, async ({ path: imported, kind, resolveDir, pluginData }) =>
      pluginData
        ? undefined
        : { ...(await bundler.resolve(imported, { kind, resolveDir, pluginData: true })), sideEffects: false },
    ),
}

// All are CommonJS, which Node starts faster. The hooks say so by their names, as they are installed on their own.
const BUNDLES = {
  'dist/cli.js': 'src/cli/main.ts',
  'dist/index.js': 'src/index.ts',
  'dist/action.js': 'action/main.ts',
  'dist/hooks/hook.cjs': 'hooks/main.ts',
  'dist/hooks/hook-policy.cjs': 'src/policy/parse.ts',
  'dist/hooks/hook-regex.cjs': 'src/policy/regex.ts',
  'dist/hooks/hook-github.cjs': 'src/github/client.ts',
}

const files = new Map([
  ['dist/package.json', '{ "type": "commonjs" }\n'],
  ['dist/hooks/launcher.sh', fs.readFileSync('hooks/launcher.sh', 'utf8')],
  ['dist/index.d.ts', declarations()],
  ['dist/policy.schema.json', await policySchema()],
  ['docs/findings.md', await findingsPage()],
])
const inputs = []
for (const [outfile, entry] of Object.entries(BUNDLES)) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    supported: { 'dynamic-import': false },
    plugins: [unusedHttpClient, lazyFilesIn(outfile.startsWith('dist/hooks/') ? './' : './hooks/')],
    // Each guarded repository gets a copy of this one, which is nearly all libraries.
    minify: outfile.endsWith('hook-github.cjs'),
    legalComments: 'none',
    logOverride: { 'commonjs-variable-in-esm': 'silent' },
    metafile: true,
    write: false,
  })
  files.set(outfile, outputFiles[0].text)
  inputs.push(...Object.keys(metafile.outputs[outfile].inputs))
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
