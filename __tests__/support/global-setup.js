import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

/** All that scripts/bundle.js reads or writes. */
const BUILD_FOLDERS = ['action', 'dist', 'hooks', 'scripts', 'src']
const BUILD_FILES = ['docs/findings.md', 'node_modules/.package-lock.json', 'package.json', 'tsconfig.json']

/** The tests make and remove thousands of repositories, which is much quicker in memory. */
const IN_MEMORY = '/dev/shm'

export default function globalSetup({ rootDir }, { cacheDirectory }) {
  requireFreshDist(rootDir, cacheDirectory)
  if (!process.env.TMPDIR && canHoldRepositories(IN_MEMORY)) process.env.TMPDIR = IN_MEMORY
  const fixtures = fs.mkdtempSync(path.join(os.tmpdir(), 'refguard-fixtures-'))
  process.env.REFGUARD_TEST_FIXTURES = fixtures
  fs.copyFileSync(path.join(rootDir, '__tests__/support/code-cache.cjs'), path.join(fixtures, 'code-cache.cjs'))
  process.on('exit', () => fs.rmSync(fixtures, { recursive: true, force: true }))
}

/** In a container it is often small, and runs no programs. */
function canHoldRepositories(folder) {
  const probe = path.join(folder, `refguard-probe-${process.pid}`)
  try {
    const { bavail, bsize } = fs.statfsSync(folder)
    fs.writeFileSync(probe, '#!/bin/sh\n', { mode: 0o755 })
    return bavail * bsize > 2 ** 31 && spawnSync(probe).status === 0
  } catch {
    return false
  } finally {
    fs.rmSync(probe, { force: true })
  }
}

/** Many tests run dist/, and would pass or fail for the wrong reason if it were stale. */
function requireFreshDist(rootDir, cacheDirectory) {
  // The check takes seconds, so it is not repeated for files that have passed it.
  const passed = path.join(cacheDirectory, `refguard-fresh-${hashOfBuild(rootDir)}`)
  if (fs.existsSync(passed)) return
  const { status, stderr } = spawnSync(process.execPath, ['scripts/bundle.js', '--check'], {
    cwd: rootDir,
    encoding: 'utf8',
  })
  if (status !== 0) throw new Error(stderr)
  fs.mkdirSync(cacheDirectory, { recursive: true })
  fs.writeFileSync(passed, '')
}

function hashOfBuild(rootDir) {
  const inFolders = BUILD_FOLDERS.flatMap((folder) =>
    fs.readdirSync(path.join(rootDir, folder), { recursive: true }).map((name) => path.join(folder, name)),
  )
  const hash = createHash('sha256')
  for (const name of [...BUILD_FILES, ...inFolders.sort()]) {
    const file = path.join(rootDir, name)
    const stats = fs.statSync(file, { throwIfNoEntry: false })
    if (stats?.isFile()) hash.update(`${name}\0${stats.size}\0`).update(fs.readFileSync(file))
  }
  return hash.digest('hex')
}
