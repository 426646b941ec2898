// Links a worktree and its repository again.
import path from 'node:path'
import type { RawFinding } from '../findings/finding.js'
import { type Git, REFTABLE, requireGit } from '../git/git.js'
import { type Hash, pathFromGitDir } from '../gitdir/repository.js'
import { BRANCHES } from '../refs/name.js'
import { abbreviate } from '../refs/ref.js'
import { linkTarget, lstat, namesIn } from '../system/files.js'
import { encode } from '../text/bytes.js'
import { linkFaults } from '../verify/worktree-links.js'
import { isInGitDir } from './backup.js'
import type { PlanContext } from './context.js'
import { type CheckedOut, likeliestCheckout } from './likeliest-checkout.js'
import { changeTo, copyOf } from './stage.js'
import { type Content, type FileChange, type Step, bytesContent } from './step.js'

/** Without the faults that no step can mend. */
export async function planLinks(faults: readonly RawFinding[], context: PlanContext): Promise<Step[]> {
  const { repository, layout } = context
  const steps: Step[] = []
  for (const { file, mend } of faults.length ? linkFaults(repository, { prunesRelative: true }) : []) {
    const relative = pathFromGitDir(repository, file)
    const fault = faults.find((one) => one.path === relative)
    if (!fault || !mend) continue
    if ('entryFor' in mend) {
      steps.push(...(await planEntry(fault, mend.entryFor, context)))
      continue
    }
    const change = changeTo(bytesContent(encode(mend.text)), relative, layout)
    // Whoever can write the repository chooses this path, and must not have another user write in that user's folder.
    const isOwners = linkTarget(path.dirname(file))?.uid === linkTarget(repository.commonDir)?.uid
    if (['file', 'absent'].includes(change.before.type) && (isInGitDir(relative) || isOwners))
      steps.push({ mends: [fault], action: `Write it again, as "${mend.text.trim()}".`, locks: [], changes: [change] })
  }
  return steps
}

async function planEntry(fault: RawFinding, dotGit: string, context: PlanContext): Promise<Step[]> {
  const { layout, objects, workspaces, store } = context
  const entry = fault.path!
  const head = await likeliestCheckout(path.dirname(dotGit), BRANCHES + path.basename(entry), context)
  if (!head) return []
  const file = (name: string, after: Content): FileChange => changeTo(after, `${entry}/${name}`, layout)
  const text = (line: string): Content => bytesContent(encode(`${line}\n`))
  const changes = async (): Promise<FileChange[]> => {
    const { folder, git } = workspaces.open(objects.git)
    await git.run(['read-tree', head.oid])
    const own = store.files
      ? [file('HEAD', text(head.branch ? `ref: ${head.branch}` : head.oid))]
      : (await tablesForHead(head, path.join(folder, 'own'), git, store.hash)).map((name) =>
          file(name, copyOf(path.join(folder, 'own', name))),
        )
    return [
      changeTo({ type: 'folder' }, entry, layout),
      file('commondir', text('../..')),
      file('index', copyOf(path.join(folder, 'index'))),
      ...own,
      file('gitdir', text(dotGit)),
    ]
  }
  const where = head.branch ? `on ${head.branch}` : `detached at ${abbreviate(head.oid)}`
  const action = `Make the worktree's entry again, ${where}: that commit is the most like its files. The files stay as they are, but what was staged must be staged again.`
  return [{ mends: [fault], action, locks: [], changes, holds: () => !lstat(layout.absolute(`${entry}/HEAD`)) }]
}

/** Has git write them in `gitDir`. Returns their paths there, with HEAD's placeholder last. */
async function tablesForHead({ oid, branch }: CheckedOut, gitDir: string, git: Git, hash: Hash): Promise<string[]> {
  await requireGit(git, REFTABLE)
  const formats = ['--ref-format=reftable', `--object-format=${hash.name}`]
  await git.run(['init', '--quiet', '--bare', '--template=', ...formats], {
    env: { GIT_DIR: gitDir, GIT_OBJECT_DIRECTORY: undefined },
  })
  await git.run(branch ? ['symbolic-ref', 'HEAD', branch] : ['update-ref', '--no-deref', 'HEAD', oid], {
    env: { GIT_DIR: gitDir },
  })
  return [...namesIn(`${gitDir}/reftable`).map((name) => `reftable/${name}`), 'refs/heads', 'HEAD']
}
