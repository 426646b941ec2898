// Gitea lists branches, pull requests and releases from its database, which only its own post-receive hook brings up to date.
import path from 'node:path'
import { messageOf } from '../../errors.js'
import { advice } from '../../findings/finding.js'
import { spawnProgram } from '../../git/runner.js'
import { giteaScriptOf, hostHomeOf } from '../../gitdir/gitea.js'
import { BRANCHES, TAGS } from '../../refs/name.js'
import { type Update, oidIn, targetIn } from '../../refs/update.js'
import type { Repo } from '../../repo/repo.js'
import { decode, encode } from '../../text/bytes.js'
import { shellCommand } from '../../text/escape.js'

/** Gitea's built-in user for its own workflows, which every server has. So no person is named who did not do it. */
const PUSHER = { GITEA_PUSHER_ID: '-2', GITEA_PUSHER_NAME: 'gitea-actions' }

/** Returns what the admin must do, if Gitea could not be told of these changes. */
export async function tellGitea(changes: readonly Update[], { repository, env }: Repo): Promise<string | undefined> {
  const { commonDir, hash } = repository
  const lines = changes
    .filter(({ ref, new: value }) => [BRANCHES, TAGS].some((folder) => ref.startsWith(folder)) && !targetIn(value))
    .map(({ ref, old, new: value }) => `${oidIn(old) ?? hash.zero} ${value ?? hash.zero} ${ref}`)
  // A wiki's branches are in no database.
  if (!lines.length || commonDir.endsWith('.wiki.git')) return undefined
  const script = giteaScriptOf(repository)
  if (!script)
    return 'Gitea was not told, because its post-receive hook was not found. On its admin dashboard, resynchronize the hooks, and sync the branches and tags from git.'

  const variables = {
    HOME: hostHomeOf(repository) ?? commonDir,
    GIT_DIR: '.',
    SSH_ORIGINAL_COMMAND: 'receive-pack',
    GITEA_REPO_USER_NAME: path.basename(path.dirname(commonDir)),
    GITEA_REPO_NAME: path.basename(commonDir, '.git'),
    ...PUSHER,
  }
  const input = lines.map((line) => encode(`${line}\n`))
  const request = { args: [], cwd: commonDir, env: { PATH: env.PATH, ...variables }, input }
  const reason = await spawnProgram(script, request).then(
    ({ status, stdout, stderr }) =>
      status !== 0 &&
      (decode(stderr.length ? stderr : stdout)
        .trim()
        .split('\n')
        .at(-1) ||
        'its hook failed'),
    messageOf,
  )
  if (!reason) return undefined
  const settings = Object.entries(variables).map((pair) => pair.join('='))
  return advice(
    `Gitea could not be told, and still shows the earlier state (${reason}). When it is running, run this as its user.`,
    `(${shellCommand('cd', commonDir)} && ${shellCommand('printf', '%s\\n', ...lines)} | ${shellCommand('env', ...settings, script)})`,
  )
}
