// `restore` moves refs alone. This says what that means for a worktree that has one of them checked out.
import type { RemedyCommands } from '../findings/commands.js'
import { COMMAND_PREFIX } from '../findings/finding.js'
import type { Git } from '../git/git.js'
import { workTreeFolder } from '../gitdir/find.js'
import { resolve } from '../refs/reader.js'
import { abbreviate } from '../refs/ref.js'
import { type Update, describeValue, oidIn } from '../refs/update.js'
import type { Repo } from '../repo/repo.js'
import { lstat } from '../system/files.js'

/** Lines for the user, about `changes` that have been made. */
export async function adviseOnCheckouts(
  changes: readonly Update[],
  repo: Repo,
  commands: RemedyCommands,
): Promise<string[]> {
  const { repository, store, reader } = repo
  const worktrees = store?.worktrees() ?? [{ gitDir: repository.gitDir, read: (name: string) => reader.read(name) }]
  const lines: string[] = []
  for (const worktree of worktrees) {
    const { name } = resolve(worktree, 'HEAD')
    const change = changes.find(({ ref }) => ref === name)
    const top = change && oidIn(change.new) && workTreeFolder(repository, worktree.gitDir)
    if (!top || !lstat(top)) continue
    const env = { ...repo.git.setup.env, GIT_DIR: worktree.gitDir, GIT_WORK_TREE: top }
    const { words, args } = await whatToRun(change, repo.git.with({ cwd: top, env }))
    lines.push(`${name} is checked out ${worktree.gitDir === repository.gitDir ? 'here' : `in ${top}`}. ${words}`)
    if (args) lines.push(COMMAND_PREFIX + commands.at(worktree.gitDir).gitInWorkTree(top, ...args))
  }
  return lines
}

async function whatToRun({ old, new: value }: Update, git: Git): Promise<{ words: string; args?: string[] }> {
  const succeeds = async (...args: string[]): Promise<boolean> =>
    (await git.run(args, { allow: [1, 128] })).status === 0
  if (await succeeds('diff-index', '--cached', '--quiet', value!, '--'))
    return { words: 'The index matches the restored commit, and the files were left as they are.' }
  const update = ['-m', '-u', abbreviate(oidIn(old) ?? ''), abbreviate(value!)]
  if (oidIn(old) && (await succeeds('read-tree', '-n', ...update)))
    return {
      words: `The index and the files are still those of ${describeValue(old)}, so a commit now would undo the restore. Bring them up to date, which keeps your uncommitted changes.`,
      args: ['read-tree', ...update],
    }
  return {
    words:
      'The index and the files were left as they are, and git cannot update them without overwriting changes of yours. Reset the index, which changes no file. "git diff" then shows how the files differ from the restored commit.',
    args: ['reset', '--quiet'],
  }
}
