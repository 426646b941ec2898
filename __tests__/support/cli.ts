// The commands, run in this process. What depends on the process itself (its user, signals, terminal or temporary
// folder) needs `repo.refguard`, which starts the built program.
import path from 'node:path'
import { Writable } from 'node:stream'
import { main } from '../../src/cli/all-commands.js'
import './in-process.js'
import { CLI } from './repo.js'

/** Answers as `repo.refguard` does. One at a time: it borrows this test file's `process`. */
export async function cli(repo, ...args) {
  const [stdout, stderr] = [[], []]
  const into = (chunks) => new Writable({ write: (chunk, _, done) => (chunks.push(Buffer.from(chunk)), done()) })
  const borrowed = { cwd: () => repo.dir, stdout: into(stdout), stderr: into(stderr) }
  const originals = Object.keys(borrowed).map((key) => [key, Object.getOwnPropertyDescriptor(process, key)])
  Object.defineProperties(process, Object.getOwnPropertyDescriptors(borrowed))
  try {
    const status = await main(args, path.dirname(CLI))
    const bytes = Buffer.concat(stdout)
    return { status, stdout: bytes.toString(), stderr: Buffer.concat(stderr).toString(), bytes }
  } finally {
    Object.defineProperties(process, Object.fromEntries(originals))
  }
}

/** Answers as `repo.findings` does. */
export async function cliFindings(repo, ...args) {
  const { stdout, stderr } = await cli(repo, 'verify', '--format', 'json', ...args)
  if (!stdout) throw new Error(stderr)
  return JSON.parse(stdout).findings
}
