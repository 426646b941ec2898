import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

// Imports point one way. Each folder of src/ lists the others that it may use, besides the files in src/ itself.
const BASE = ['text', 'system']
const CORE = [...BASE, 'findings', 'gitdir', 'refs', 'git']
const JUDGING = [...CORE, 'repo', 'judge']
const MAY_IMPORT = {
  text: [],
  system: ['text'],
  findings: ['text'],
  gitdir: BASE,
  git: [...BASE, 'gitdir'],
  refs: [...BASE, 'gitdir', 'findings'],
  report: ['text', 'findings'],
  repo: CORE,
  judge: [...CORE, 'repo'],
  verify: JUDGING,
  remote: JUDGING,
  recover: JUDGING,
  github: [...CORE, 'repo', 'report'],
  release: [...JUDGING, 'remote', 'repair'],
  replica: JUDGING,
  repair: [...JUDGING, 'verify'],
  audit: [...JUDGING, 'remote', 'release', 'github'],
  mirror: [...JUDGING, 'remote', 'audit', 'recover'],
  guard: [...JUDGING, 'report', 'remote', 'github', 'replica'],
}
MAY_IMPORT.library = Object.keys(MAY_IMPORT)
MAY_IMPORT.cli = Object.keys(MAY_IMPORT)

const restrict = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } })
const ACTIONS = { regex: '^@actions/', message: 'Only action/ may import @actions/*.' }
const OCTOKIT = {
  regex: '^@octokit/',
  allowTypeImports: true,
  message: 'Octokit is slow to load: only github/client.ts imports it.',
}
const BACKENDS = { regex: '/refs/(files|reftable)/', message: 'Above refs/, use the RefStore interface.' }
const ENTRIES = { regex: '(^|/)\\.\\./(src/cli|hooks|action)/', message: 'Nothing imports an entry.' }

const layers = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const others = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other))
  const upwards = {
    regex: `^(\\.\\./)+(${others.join('|')})/`,
    message: `src/${folder} may import: ${allowed.join(', ')}.`,
  }
  // Mending a store means knowing its files.
  return restrict([`src/${folder}/**`], upwards, ACTIONS, OCTOKIT, ENTRIES, ...(folder === 'repair' ? [] : [BACKENDS]))
})

export default defineConfig(
  { ignores: ['dist/', 'coverage/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'hooks/**/*.ts', 'action/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      // A promise that is returned without it would run on after `using` has closed what it needs.
      '@typescript-eslint/return-await': ['error', 'error-handling-correctness-only'],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreUsingDeclarations: true }],
    },
  },
  { files: ['__tests__/**/*.ts'], extends: [tseslint.configs.recommended] },
  restrict(['src/*.ts'], ACTIONS, OCTOKIT, ENTRIES),
  layers,
  restrict(['src/github/client.ts'], ACTIONS, BACKENDS, ENTRIES),
  restrict(['hooks/**/*.ts'], ACTIONS, OCTOKIT, BACKENDS, ENTRIES),
  restrict(['action/**/*.ts'], OCTOKIT, BACKENDS, ENTRIES),
)
