import { exec } from '@actions/exec'
import { type Runner, spawnGit } from '../src/git/runner.js'

/** Collects Buffers, since `getExecOutput` would replace bytes that are not UTF-8. */
export const execGit: Runner = async (request) => {
  const { args, cwd, env, input, user } = request
  // @actions/exec can neither change the user, nor survive the broken pipe when git leaves input unread.
  if (user || input) return spawnGit(request)
  const stdout: Buffer[] = []
  const stderr: Buffer[] = []
  const status = await exec('git', [...args], {
    cwd,
    env: Object.fromEntries(Object.entries(env).filter((entry): entry is [string, string] => entry[1] !== undefined)),
    silent: true,
    ignoreReturnCode: true,
    listeners: { stdout: (chunk) => stdout.push(chunk), stderr: (chunk) => stderr.push(chunk) },
  })
  return { status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr) }
}
