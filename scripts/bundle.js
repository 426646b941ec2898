// Builds dist/ and docs/findings.md. With --check it writes nothing, and fails if either differs from a fresh build.
import fs from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'
import { cheapBuiltins, lazyFiles, unusedHttpClient } from './bundle-plugins.js'
import { allCommands } from './command-tree.js'
import { completions } from './completions.js'
import { declarations } from './declarations.js'
import { findingsPage } from './findings-page.js'
import { importSource } from './import-source.js'
import { manualPage } from './manual-page.js'
import { notices } from './notices.js'

process.chdir(path.join(import.meta.dirname, '..'))

// All are CommonJS, which Node starts faster. The hooks say so by their names, as they are installed on their own.
const BUNDLES = {
  'dist/cli.js': 'src/cli/main.ts',
  'dist/cli-reading.js': 'src/cli/reading-commands.ts',
  'dist/cli-all.js': 'src/cli/all-commands.ts',
  'dist/cli-worker.js': 'src/cli/worker.ts',
  'dist/index.js': 'src/index.ts',
  'dist/action.js': 'action/main.ts',
  'dist/hooks/hook.cjs': 'hooks/main.ts',
  'dist/hooks/hook-run.cjs': 'hooks/run.ts',
  'dist/hooks/hook-remote.cjs': 'hooks/remote.ts',
  'dist/hooks/hook-policy.cjs': 'src/judge/policy/parse.ts',
  'dist/hooks/hook-check.cjs': 'hooks/check.ts',
  'dist/hooks/hook-regex.cjs': 'src/judge/policy/regex.ts',
  'dist/hooks/hook-github.cjs': 'src/github/client.ts',
}

const STARTERS = ['dist/cli.js', 'dist/hooks/hook.cjs']

const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'))
const { LAUNCHER_VALUES } = await importSource('src/guard/protocol.ts')
const launcher = fs
  .readFileSync('hooks/launcher.sh', 'utf8')
  .replace(/@([A-Z_]+)@/g, (left, name) => LAUNCHER_VALUES[name] ?? left)
const { POLICY } = await importSource('src/judge/policy/schema.ts')
const schema = { $schema: 'http://json-schema.org/draft-07/schema#', title: 'refguard policy', ...POLICY }
const { FINDING_IDS } = await importSource('src/findings/catalogue.ts')
const commands = await allCommands()
const files = new Map([
  ['dist/package.json', '{ "type": "commonjs" }\n'],
  ['dist/hooks/launcher.sh', launcher],
  ['dist/index.d.ts', declarations()],
  ['dist/policy.schema.json', `${JSON.stringify(schema, undefined, 2)}\n`],
  // "git refguard --help" asks for the second.
  ...['refguard', 'git-refguard'].map((name) => [`dist/man/${name}.1`, manualPage(commands, version)]),
  ...Object.entries(completions(commands, FINDING_IDS)).map(([name, text]) => [`dist/completions/${name}`, text]),
  ['docs/findings.md', await findingsPage()],
])
const inputs = []
for (const [outfile, entry] of Object.entries(BUNDLES)) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    // These two must get as far as saying that Node is too old.
    target: STARTERS.includes(outfile) ? 'node10' : 'node20',
    // Each guarded repository has a copy of the hooks.
    ...(outfile.startsWith('dist/hooks/hook-') && { minify: true, lineLimit: 500 }),
    inject: ['scripts/dispose-symbol.js'],
    format: 'cjs',
    supported: { 'dynamic-import': false },
    plugins: [unusedHttpClient, cheapBuiltins, lazyFiles(BUNDLES, outfile)],
    // By this, `status` tells which version is installed.
    ...(outfile.endsWith('/hook.cjs') && { banner: { js: `// refguard ${version}` } }),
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
