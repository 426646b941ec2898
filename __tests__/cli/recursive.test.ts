import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { testWith } from '../support/needs.js'
import { fixture } from '../support/reftable.js'
import { MISSING, NOBODY, Repo, sampleRepo, scratch } from '../support/repo.js'

/** Ten sound repositories, which is enough for several processes. */
function server() {
  const top = new Repo(scratch())
  const model = sampleRepo()
  const repos = Array.from({ length: 10 }, (_, i) => model.copy(path.join(top.dir, `team-${i % 3}`, `it's $(${i})`)))
  return { top, repos }
}
const reportOf = ({ stdout }) => JSON.parse(stdout).findings

test('it finds clones, bare ones and submodules, judges each by its own objects and config, and goes on past the broken', () => {
  const { top, repos } = server()
  const [lacking, lenient, strict, unknown, parent] = repos
  fs.rmSync(lacking.path(`objects/${lacking.c2.slice(0, 2)}/${lacking.c2.slice(2)}`))
  for (const repo of [lenient, strict]) repo.write('refs/heads/topic', repo.c2)
  lenient.git('config', 'fsck.refMissingNewline', 'ignore')
  unknown.edit('config', (text) => text.replace('version = 0', 'version = 7'))
  parent.sh(
    `git clone -q --bare . .git/modules/sub; echo ${MISSING} >.git/modules/sub/refs/heads/x; git worktree add -q ../linked`,
  )
  top.sh('mkdir -p ruin.git/objects; ln -s . loop')

  const result = top.refguard('verify', '--recursive', '--jobs', '3', '--format', 'json')
  const brief = reportOf(result).map(({ id, repository }) => `${id} ${path.relative(top.dir, repository)}`)
  expect([result.status, brief]).toEqual([
    2,
    [
      'checkSkipped ruin.git',
      "refIncompleteHistory team-0/it's $(0)/.git",
      "refMissingObject team-0/it's $(0)/.git",
      "reflogMissingObject team-0/it's $(0)/.git",
      "reflogMissingObject team-0/it's $(0)/.git",
      "checkSkipped team-0/it's $(3)",
      "refMissingObject team-1/it's $(4)/.git/modules/sub",
      "refMissingNewline team-2/it's $(2)/.git",
    ],
  ])
  expect(top.refguard('verify', '-r', '-j1').stdout).toMatch(
    /\nrefguard: 3 errors.* in 10 repositories, 2 of them with errors; 2 could not be checked\)\n$/,
  )
})

test('other processes know a reftable and a SHA-256 repository for what they are', () => {
  const { top } = server()
  fixture('sha256').copy(path.join(top.dir, 'tables.git'))
  expect(top.refguard('verify', '-r').stdout).toMatch(/^refguard: no problems .* in 11 repositories/)
})

test('a folder without a repository is no pass', () => {
  expect(new Repo(scratch()).refguard('verify', '--recursive')).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('no repository under'),
  })
})

test('a process that dies costs only the repository that it was at', () => {
  const { top } = server()
  const preload = path.join(scratch(), 'die.cjs')
  fs.writeFileSync(
    preload,
    `if (process.send) process.on('message', (job) => job.repository.gitDir.includes('(4)') && process.kill(process.pid, 'SIGKILL'))`,
  )
  const findings = reportOf(
    top.refguardWith({ NODE_OPTIONS: `--require ${preload}`, TMPDIR: scratch() }, 'verify', '-r', '--format', 'json'),
  )
  expect(findings).toMatchObject([
    { id: 'checkSkipped', message: expect.stringContaining('SIGKILL'), repository: expect.stringContaining('(4)') },
  ])
})

testWith('root')("root checks each repository with its owner's rights", () => {
  const { top, repos } = server()
  for (const repo of repos.slice(0, 5)) repo.sh(`chown -R ${NOBODY.uid} .`)
  repos[3].sh('chmod 0 .git/objects/??')
  expect(
    new Set(reportOf(top.refguard('verify', '-r', '--format', 'json')).map(({ repository }) => repository)),
  ).toEqual(new Set([repos[3].gitDir]))
})

testWith('Linux', 'script')('progress shows on a terminal, and only there', () => {
  const { top } = server()
  expect(top.run('script', ['-qec', 'refguard verify -r', '/dev/null']).stdout).toMatch(
    /\rrefguard: checked 1 of 10 repositories[^]*no problems/,
  )
  expect(top.refguard('verify', '-r').stderr).toBe('')
})
