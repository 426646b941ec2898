import fs from 'node:fs'
import path from 'node:path'
import { jest } from '@jest/globals'
import { spawnGit } from '../../src/git/runner.js'
import { discoverRepository } from '../../src/gitdir/discover.js'
import { verify } from '../../src/index.js'
import { openForRepair } from '../../src/repair/context.js'
import { reportStep } from '../../src/repair/describe.js'
import { repair } from '../../src/repair/repair.js'
import { undo } from '../../src/repair/undo.js'
import { CLI, ENV } from './repo.js'
// For tests that call the source directly, which saves starting Node for each step.

// The library reads its environment from the process. It gets the same one as the programs that the tests start.
for (const name of Object.keys(process.env)) delete process.env[name]
Object.assign(process.env, ENV)
// As in a bundle, which finds the script for own checks from there.
globalThis.__dirname = path.dirname(CLI)

export const findingsOf = async (repo) => (await verify(repo.dir)).findings

async function inRepairContext(repo, work) {
  const context = await openForRepair(discoverRepository(repo.dir, {}), { runner: spawnGit, env: ENV }, () => {})
  try {
    return await work(context)
  } finally {
    context[Symbol.dispose]()
  }
}

export async function repairOf(repo, options = {}) {
  const result = await inRepairContext(repo, (context) =>
    repair(context, { cwd: repo.dir, cwdGitDir: repo.gitDir, apply: true, ...options }),
  )
  return { ...result, steps: result.steps.map(reportStep) }
}

export const undoOf = (repo, id) => inRepairContext(repo, (context) => undo(id, context))

/** Runs `work` with a disk that takes half of write number `nth` in `folder`, and nothing from then on. */
export async function withFullDisk(nth, folder, work) {
  const { writeFileSync, openSync } = fs
  const paths = new Map()
  let writes = 0
  const spies = [
    jest.spyOn(fs, 'openSync').mockImplementation((path, ...rest) => {
      const fd = openSync(path, ...rest)
      paths.set(fd, String(path))
      return fd
    }),
    jest.spyOn(fs, 'writeFileSync').mockImplementation((file, data, ...rest) => {
      if (!paths.get(file)?.startsWith(folder) || ++writes < nth) return writeFileSync(file, data, ...rest)
      if (writes === nth) writeFileSync(file, data.subarray(0, data.length >> 1))
      throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' })
    }),
  ]
  try {
    return { result: await work().catch((error) => error), filled: writes >= nth }
  } finally {
    for (const spy of spies) spy.mockRestore()
  }
}
