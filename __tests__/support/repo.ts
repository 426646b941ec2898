import { spawn, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, test } from '@jest/globals'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const CLI = path.join(ROOT, 'dist/cli.js')
export const LIBRARY = path.join(ROOT, 'dist/index.js')
export const MISSING = 'feedface'.repeat(5)
export const ZERO = '0'.repeat(40)

const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'refguard-test-')))
fs.chmodSync(base, 0o755)
afterAll(() => fs.rmSync(base, { recursive: true, force: true, maxRetries: 3 }), 60_000)
/** Shared by all test files of one run. */
const FIXTURES = process.env.REFGUARD_TEST_FIXTURES
const CODE_CACHE = `--require=${path.join(FIXTURES, 'code-cache.cjs')}`
// Remedies name the command.
fs.writeFileSync(path.join(base, 'refguard'), `#!/bin/sh\nexec '${process.execPath}' '${CODE_CACHE}' '${CLI}' "$@"\n`, {
  mode: 0o755,
})

// The maintenance that git starts after a commit or a push costs a process, and races a test's own `git gc`.
const GLOBAL_CONFIG = path.join(base, 'gitconfig')
fs.writeFileSync(GLOBAL_CONFIG, '[maintenance]\nauto = false\n[receive]\nautoGc = false\n', { mode: 0o644 })

/** Nothing of the developer's own git set-up leaks in. */
export const ENV = {
  PATH: base + path.delimiter + process.env.PATH,
  LC_ALL: 'C.UTF-8',
  GIT_CONFIG_GLOBAL: GLOBAL_CONFIG,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Author',
  GIT_AUTHOR_EMAIL: 'author@example.com',
  GIT_COMMITTER_NAME: 'Committer',
  GIT_COMMITTER_EMAIL: 'committer@example.com',
}

export function scratch() {
  const dir = fs.mkdtempSync(path.join(base, 't'))
  fs.chmodSync(dir, 0o755)
  return dir
}

export function run(command, args, { env = {}, ...options } = {}) {
  return spawnSync(command, args, {
    encoding: 'utf8',
    timeout: 60_000,
    maxBuffer: 1 << 28,
    ...options,
    env: { ...ENV, ...env },
  })
}

/** As `run`, for processes that must overlap or that talk to a server in this process. */
export function start(command, args, { env = {}, ...options } = {}) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options, env: { ...ENV, ...env } })
  const result = { status: null, stdout: '', stderr: '' }
  child.stdout.setEncoding('utf8').on('data', (text) => (result.stdout += text))
  child.stderr.setEncoding('utf8').on('data', (text) => (result.stderr += text))
  return new Promise((resolve) => child.on('close', (status) => resolve({ ...result, status })))
}

const [major, minor] = run('git', ['--version']).stdout.match(/\d+/g).map(Number)
export const gitIsAtLeast = (wanted) => major > 2 || minor >= wanted
export const HAS_REFTABLE = gitIsAtLeast(45)
/** For the cases that only the files backend has. hooks/reftable.test.ts runs the others on reftable too. */
export const onFiles = (...cases) => (ENV.GIT_DEFAULT_REF_FORMAT ? [] : cases)
export const testOnFiles = (...args) => onFiles(args).forEach(() => test(...args))
export const IS_ROOT = process.geteuid() === 0
export const NOBODY = { uid: 65534, gid: 65534 }

export class Repo {
  static init(dir, ...flags) {
    fs.mkdirSync(dir, { recursive: true })
    const repo = new Repo(dir, flags.includes('--bare') ? dir : path.join(dir, '.git'))
    repo.git('init', '-q', '-b', 'main', ...flags)
    return repo
  }

  constructor(dir, gitDir = path.join(dir, '.git')) {
    this.dir = dir
    this.gitDir = gitDir
  }

  run(command, args, options) {
    return run(command, args, { cwd: this.dir, ...options })
  }

  tryGit(...args) {
    return this.run('git', args)
  }

  git(...args) {
    return succeeded(this.tryGit(...args), `git ${args.join(' ')}`)
  }

  sh(script) {
    return succeeded(this.run('sh', ['-ec', script]), script)
  }

  /** Sets a scene that the hooks would refuse. */
  unguarded(script) {
    return this.sh(`git() { command git -c core.hooksPath=/dev/null "$@"; }; ${script}`)
  }

  updateRefs(lines) {
    const input = Buffer.isBuffer(lines) ? lines : lines.map((line) => `${line}\n`).join('')
    succeeded(this.run('git', ['update-ref', '--stdin'], { input }), 'git update-ref --stdin')
  }

  refguard(...args) {
    return this.refguardWith({}, ...args)
  }

  refguardWith(env, ...args) {
    return this.run(process.execPath, [CODE_CACHE, CLI, ...args], { env })
  }

  findings(...args) {
    const { stdout, stderr } = this.refguard('verify', '--format', 'json', ...args)
    if (!stdout) throw new Error(stderr)
    return JSON.parse(stdout).findings
  }

  oid(name) {
    return this.tryGit('rev-parse', '-q', '--verify', name).stdout.trim() || undefined
  }

  commit(message) {
    this.git('commit', '-q', '--allow-empty', '-m', message)
    return this.oid('HEAD')
  }

  path(name) {
    return path.join(this.gitDir, name)
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'latin1')
  }

  write(name, content) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true })
    fs.writeFileSync(this.path(name), content)
  }

  edit(name, change) {
    fs.writeFileSync(this.path(name), change(this.read(name)), 'latin1')
  }

  age(name, hours) {
    const then = new Date(Date.now() - hours * 3_600_000)
    fs.utimesSync(this.path(name), then, then)
  }

  /** Every file of the git directory but objects and refguard's own, with what it holds. */
  files() {
    const entries = fs.readdirSync(this.gitDir, { recursive: true, encoding: 'latin1' })
    const describe = (name) => {
      const stats = fs.lstatSync(this.path(name))
      if (stats.isSymbolicLink()) return [[name, `-> ${fs.readlinkSync(this.path(name))}`]]
      return stats.isFile() ? [[name, this.read(name)]] : []
    }
    return Object.fromEntries(entries.filter((name) => !/^(objects|refguard)\b/.test(name)).flatMap(describe))
  }

  hook(name, script) {
    this.write(`hooks/${name}`, `#!/bin/sh\n${script}\n`)
    fs.chmodSync(this.path(`hooks/${name}`), 0o755)
  }

  /** A copy, with the same properties, in a folder of its own. */
  copy(dir = path.join(scratch(), path.basename(this.dir))) {
    fs.cpSync(this.dir, dir, { recursive: true, verbatimSymlinks: true })
    return Object.assign(new Repo(dir), this, { dir, gitDir: path.join(dir, path.relative(this.dir, this.gitDir)) })
  }
}

function succeeded({ status, stdout, stderr }, what) {
  if (status !== 0) throw new Error(`${what} exited ${status}: ${stderr}`)
  return stdout.trim()
}

/** The folder that `build` filled, in this test file or an earlier one. It is to be copied, and never changed. */
export function builtOnce(name, build) {
  const folder = path.join(FIXTURES, encodeURIComponent(`${name} ${ENV.GIT_DEFAULT_REF_FORMAT ?? ''}`))
  if (fs.existsSync(folder)) return folder
  const draft = fs.mkdtempSync(path.join(FIXTURES, 'draft'))
  build(draft)
  try {
    fs.renameSync(draft, folder)
  } catch (error) {
    // Another worker may have been quicker.
    if (!fs.existsSync(folder)) throw error
  }
  return folder
}

/**
 * Commits c1, c2, c3 in a line. packed-refs has, from line 2: main, old, light, v1.0.0 and its peeled line, all at c1.
 * Loose: main at c3, topic at c2.
 */
export function sampleRepo(...flags) {
  const folder = builtOnce(`sample ${flags}`, (draft) =>
    Repo.init(path.join(draft, 'repo'), '--template=', ...flags).sh(`
      git commit -q --allow-empty -m one; git branch old; git tag light; git tag -a -m first v1.0.0; git pack-refs --all
      git commit -q --allow-empty -m two; git branch topic
      git commit -q --allow-empty -m three; git rev-parse old topic main >../commits`),
  )
  const [c1, c2, c3] = fs.readFileSync(path.join(folder, 'commits'), 'utf8').split('\n')
  return Object.assign(new Repo(path.join(folder, 'repo')), { c1, c2, c3 }).copy()
}

export const ids = (findings) => findings.map((finding) => finding.id)

/** The command in a hint, or in all of a hook's output. */
export const commandIn = (text) => /Try: (.*)/.exec(text)?.[1].trimEnd()

/** The checkout may be in a folder that other users cannot enter. */
export function publicCli() {
  const dir = scratch()
  fs.cpSync(path.join(ROOT, 'dist'), path.join(dir, 'dist'), { recursive: true })

  return path.join(dir, 'dist/cli.js')
}

/** For tests that change user: they need root, and a Node that others may run. */
export const CAN_SWITCH_USER = IS_ROOT && run(process.execPath, ['--version'], { ...NOBODY, cwd: '/' }).status === 0
