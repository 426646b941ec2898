import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { cli, cliFindings } from '../support/cli.js'
import { testWith } from '../support/needs.js'
import { CLI, MISSING, ROOT, Repo, ids, sampleRepo, scratch } from '../support/repo.js'

function withWarning() {
  const repo = sampleRepo()
  repo.write('refs/heads/topic', repo.c2)
  return repo
}

test('the exit status follows --fail-on', () => {
  const repo = withWarning()
  expect(
    ['error', 'warning', 'notice', 'never'].map((level) => repo.refguard('verify', '--fail-on', level).status),
  ).toEqual([0, 1, 1, 0])
})

test('text names the ref, the finding and the remedy', () => {
  expect(withWarning().refguard('verify').stdout).toBe(
    `refguard: 1 warning (checked 5 refs and 4 reflogs)

  refs/heads/topic  refMissingNewline (warning)
    The file does not end with a newline.
    Repair would do this: Write it again in the usual form.
    Try: refguard repair --apply
`,
  )
})

testWith('Linux', 'script')('colour on a terminal, unless NO_COLOR', () => {
  const repo = withWarning()
  const onTerminal = (env) =>
    repo.run('script', ['-qec', `'${process.execPath}' '${CLI}' verify`, '/dev/null'], { env }).stdout
  expect(onTerminal({ TERM: 'xterm' })).toContain('\x1b[33mrefMissingNewline')
  expect(onTerminal({ TERM: 'xterm', NO_COLOR: '1' })).toContain('topic  refMissingNewline')
})

test('the other formats', async () => {
  const repo = withWarning()
  const output = async (format) => (await cli(repo, 'verify', '--format', format)).stdout
  expect(JSON.parse(await output('json'))).toMatchObject({
    version: 1,
    ok: true,
    findings: [{ repository: repo.gitDir }],
  })
  expect(await output('github')).toMatch(
    /^::warning title=refMissingNewline%3A refs\/heads\/topic,file=\.git\/refs\/heads\/topic,line=1::/,
  )
  expect(JSON.parse(await output('sarif')).runs[0].results[0].ruleId).toBe('refMissingNewline')
})

test("fsck.<id> regrades git's ids, even when git no longer knows the repository", async () => {
  const repo = withWarning()
  repo.sh(
    'git config fsck.refMissingNewline error; git config fsck.badRefContent warn; git config fsck.badrefname ignore',
  )
  repo.write('refs/heads/a b', '')
  repo.write('HEAD', '')
  expect((await cliFindings(repo)).map(({ id, severity }) => `${id} ${severity}`)).toEqual([
    'refMissingNewline error',
    'badRefContent warning',
  ])
  repo.edit('config', (text) => text.replace('warn', 'loud'))
  expect(await cli(repo, 'verify')).toMatchObject({ status: 2, stderr: expect.stringContaining('fsck.badRefContent') })
})

test('--no-objects says what it left out; --lock-age moves the limit', async () => {
  const repo = sampleRepo()
  repo.write('refs/tags/x', `${MISSING}\n`)
  repo.write('config.lock', '')
  repo.age('config.lock', 0.5)
  expect(ids(await cliFindings(repo, '--no-objects'))).toEqual(['checkSkipped', 'lockHeld'])
  expect(ids(await cliFindings(repo, '--lock-age', '15m'))).toEqual(['refMissingObject', 'staleLock'])
})

test('the repository can be named in three ways, and every worktree gives the same findings', () => {
  const repo = withWarning()
  repo.git('worktree', 'add', '-q', '../linked')
  const outside = new Repo(scratch())
  for (const { stdout } of [
    outside.refguard('verify', repo.dir, path.join(repo.dir, '../linked')),
    outside.refguard('-C', repo.dir, '-C', '../linked', 'verify'),
    outside.refguardWith({ GIT_DIR: repo.gitDir }, 'verify'),
  ]) {
    expect(stdout).toMatch(/^refguard: 1 warning/)
  }
})

test('one bad path does not cost the report on the others', async () => {
  const { status, stdout } = await cli(withWarning(), 'verify', scratch(), '.', '--format', 'json')
  const { ok, findings } = JSON.parse(stdout)
  expect([status, ok, ids(findings)]).toEqual([2, false, ['checkSkipped', 'refMissingNewline']])
})

test("a config that git cannot read is the repository's fault only if it is the repository's", async () => {
  const repo = sampleRepo()
  repo.write('global', '[x\n')
  const { stdout } = repo.refguardWith({ GIT_CONFIG_GLOBAL: repo.path('global') }, 'verify', '--format', 'json')
  expect(JSON.parse(stdout).findings).toMatchObject([{ id: 'checkSkipped' }])
  repo.edit('config', (text) => `${text}[x\n`)
  expect(await cliFindings(repo)).toMatchObject([{ id: 'fileUnreadable', path: 'config' }, { id: 'checkSkipped' }])
})

test('a repository with an unknown ref storage is skipped, and not taken for a damaged one', async () => {
  const repo = Repo.init(scratch(), '--bare')
  repo.sh(
    'git config core.repositoryformatversion 1; git config -f config extensions.refStorage future; rm -r refs/heads; echo x >refs/heads',
  )
  expect(await cliFindings(repo)).toEqual([
    expect.objectContaining({ id: 'checkSkipped', message: expect.stringContaining('future') }),
  ])
  expect((await cli(repo, 'refs', 'list')).status).toBe(2)
})

test.each([
  [['verify'], 'is not in a git repository'],
  [['verfy'], 'Did you mean verify?'],
  [['verify', '--format', 'xml'], 'Allowed choices are'],
  [['verify', '--lock-age', 'soon'], 'a number and a unit'],
  [['explain', 'refCaseColision'], 'did you mean refCaseCollision?'],
])('%j exits 2 and says why', async (args, why) => {
  const { status, stderr } = await cli(new Repo(scratch()), ...args)
  expect([status, stderr]).toEqual([2, expect.stringContaining(why)])
  expect(stderr).not.toMatch(/^\s+at /m)
})

test('explain, and the version', () => {
  const outside = new Repo(scratch())
  expect(outside.refguard('explain', 'stalelock').stdout).toMatch(/^staleLock \(warning\)[^]*What to do: Make sure/)
  expect(outside.refguard('--version').stdout.trim()).toBe(
    JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'))).version,
  )
})
