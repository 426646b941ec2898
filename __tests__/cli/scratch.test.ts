// The temporary folder in which verify runs git.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from '@jest/globals'
import { CLI, ENV, Repo, sampleRepo, scratch } from '../support/repo.js'

/** Eight are enough for --recursive to start other processes. */
function folderOf(repositories) {
  const top = new Repo(scratch())
  for (let i = 0; i < repositories; i++) sampleRepo().copy(path.join(top.dir, String(i)))
  return top
}

test.each([
  [['0'], 1],
  [['--recursive'], 2],
  [['--recursive'], 8],
])('verify %j of %i could not run if it has no temporary folder', (args, repositories) => {
  const TMPDIR = path.join(scratch(), 'absent')
  const { status, stdout, stderr } = folderOf(repositories).refguardWith({ TMPDIR }, 'verify', ...args)
  expect([status, stdout + stderr]).toEqual([2, expect.stringContaining(`cannot write in ${TMPDIR}`)])
})

test('--no-objects does without one', () => {
  const TMPDIR = path.join(scratch(), 'absent')
  expect(sampleRepo().refguardWith({ TMPDIR }, 'verify', '--no-objects').status).toBe(0)
})

test.each([
  [['0'], 'the process', 1],
  [['0'], 'its group', 1],
  [['--recursive', '--jobs', '2'], 'the process', 2],
  [['--recursive', '--jobs', '2'], 'its group', 2],
])('verify %j leaves none behind after a SIGINT to %s', async (args, target, jobs) => {
  const [TMPDIR, bin, started] = [scratch(), scratch(), scratch()]
  // A git that never answers holds each job at a point where its folder is in use.
  fs.writeFileSync(
    path.join(bin, 'git'),
    `#!/bin/sh\n[ "$1" != version ] || exec echo git version 2.39.0\n: >${started}/$$\nexec sleep 100\n`,
    { mode: 0o755 },
  )
  const child = spawn(process.execPath, [CLI, 'verify', ...args], {
    cwd: folderOf(8).dir,
    env: { ...ENV, TMPDIR, PATH: `${bin}:${ENV.PATH}` },
    stdio: 'ignore',
    detached: true,
  })
  const exited = once(child, 'exit')
  try {
    while (fs.readdirSync(started).length < jobs && child.exitCode === null) await sleep(10)
    expect(fs.readdirSync(TMPDIR)).toHaveLength(1)
    process.kill(target === 'its group' ? -child.pid : child.pid, 'SIGINT')
    const [, signal] = await exited
    expect([signal, fs.readdirSync(TMPDIR)]).toEqual(['SIGINT', []])
  } finally {
    try {
      process.kill(-child.pid, 'SIGKILL')
    } catch {
      // No git of the group was left.
    }
  }
})
