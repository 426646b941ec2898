import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, test } from '@jest/globals'
import { clone, sh } from '../support/broken-clone.js'
import { findingsOf, repairOf } from '../support/in-process.js'
import { testWith } from '../support/needs.js'
import { ENV, NOBODY, commandIn, ids, publicCli, sampleRepo } from '../support/repo.js'

const locksIn = (repo) => Object.keys(repo.files()).filter((name) => /\.(lock|new)$/.test(name))

testWith('git 2.54')('the locks of a git that lives are never taken, and those of a dead one at once', async () => {
  const repo = sampleRepo()
  const git = spawn('git', ['-c', 'core.lockfilePid=true', 'update-ref', '--stdin'], { cwd: repo.dir, env: ENV })
  git.stdin.write('start\ndelete refs/heads/old\nprepare\n')
  for (let said = ''; !said.includes('prepare: ok');) said += await once(git.stdout, 'data')
  const held = locksIn(repo)
  for (const lock of held) repo.age(lock, 2)
  const { steps, left } = await repairOf(repo, { lockAge: 0 })
  expect([steps, locksIn(repo)]).toEqual([[], held])
  expect(left.map(({ id, path }) => `${id} ${path}`)).toEqual(
    ['packed-refs.lock', 'packed-refs.new', 'refs/heads/old.lock'].map((path) => `lockHeld ${path}`),
  )
  expect(left[0].message).toContain(`2 hours old, and process ${git.pid} holds it`)

  git.kill('SIGKILL')
  await once(git, 'exit')
  for (const lock of held) repo.age(lock, 0)
  expect([(await repairOf(repo)).findings, locksIn(repo)]).toEqual([[], []])
})

test('a young lock with no known holder is named with its age, and left', async () => {
  const repo = sampleRepo()
  repo.write('refs/heads/topic.lock', '')
  repo.age('refs/heads/topic.lock', 0.1)
  const { steps, left } = await repairOf(repo)
  expect([steps, left]).toMatchObject([
    [],
    [{ id: 'lockHeld', severity: 'notice', message: expect.stringContaining('6 minutes old') }],
  ])
  expect(commandIn(left[0].hint)).toBe('refguard repair --apply --lock-age 0s')
})

testWith('Linux')('the index stays locked while a commit message is being written', async () => {
  const repo = clone()
  repo.sh('echo more >>dir/one')
  const git = spawn('git', ['commit', '-a'], {
    cwd: repo.dir,
    env: { ...ENV, GIT_EDITOR: 'echo open; read line; echo done >' },
  })
  await once(git.stdout, 'data')
  repo.age('index.lock', 2)
  expect(await repairOf(repo, { lockAge: 0 })).toMatchObject({
    steps: [],
    left: [{ id: 'lockHeld', path: 'index.lock' }],
  })
  git.stdin.end('\n')
  expect(await once(git, 'exit')).toEqual([0, null])
})

testWith('root')("after a fetch by root, files become the owner's own, and a folder gets a chown", () => {
  const repo = clone()
  sh(
    repo,
    `(cd ../up; ci three); git fetch -q; (cd ../up; ci four); chown -R 65534:65534 ..
    chown 0:0 .git/logs/refs/remotes/origin/main .git/refs/remotes/origin/main .git/FETCH_HEAD`,
  )
  const asOwner = (command, ...args) => repo.run(command, args, NOBODY)
  const cli = publicCli()
  expect(asOwner('git', 'fetch').stderr).toContain('Permission denied')
  expect(repo.findings().map(({ id, path }) => `${id} ${path}`)).toEqual(
    ['FETCH_HEAD', 'logs/refs/remotes/origin/main', 'refs/remotes/origin/main'].map((path) => `fileUnwritable ${path}`),
  )
  expect(asOwner(process.execPath, cli, 'repair', '--apply').status).toBe(0)
  expect([asOwner('git', 'fetch').status, repo.findings()]).toEqual([0, []])

  repo.sh('chown -R 0:0 .git/refs/remotes/origin')
  for (const { hint } of repo.findings()) repo.sh(commandIn(hint))
  expect([repo.sh('find .git -user 0'), repo.findings()]).toEqual(['', []])
})

testWith('root')("root's verify of another user's crashed clone plans with that user's git", () => {
  const repo = clone()
  sh(repo, 'ci three; empty $(obj HEAD:dir); chown -R 65534:65534 ..')
  expect(repo.findings()[0].hint).toContain('Write 1 object again')
})

test('a ref that the journal last saw deleted is named, and not deleted on a guess', async () => {
  const repo = sampleRepo()
  const deletion = {
    v: 1,
    time: new Date(),
    user: 'ada',
    ref: 'refs/tags/light',
    how: 'push',
    outcome: 'committed',
    old: repo.c1,
    new: null,
  }
  repo.write('refguard/journal.jsonl', `${JSON.stringify(deletion)}\n`)
  const { steps, left } = await repairOf(repo)
  expect([steps, ids(left)]).toEqual([[], ['refRevived']])
  repo.sh(commandIn(left[0].hint))
  expect([repo.oid('light'), await findingsOf(repo)]).toEqual([undefined, []])
})
