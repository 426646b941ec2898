// Makes objects again from a worktree's index and files. An object's id is the hash of its content, so one that comes
// out with a lost id is the lost object.
import path from 'node:path'
import { codeOf } from '../../errors.js'
import type { Git } from '../../git/git.js'
import { type IndexEntry, inWorkTree, linkSharedIndexes, lostEntries, readIndex } from '../../git/index-entries.js'
import type { Workspaces } from '../../git/workspaces.js'
import { workTreeFolder } from '../../gitdir/find.js'
import type { Repository } from '../../gitdir/repository.js'
import { lstat, readLink } from '../../system/files.js'
import { encode } from '../../text/bytes.js'
import { indexProblem } from '../../verify/index-file.js'

export interface Remade {
  /** An object folder with the index's trees, and the files whose blobs were missing. */
  readonly objectDir: string
  /** Those of the index whose blobs were missing. */
  readonly missing: readonly IndexEntry[]
}

const SYMLINK = '120000'

export const indexInfo = (entries: readonly IndexEntry[]): Buffer[] =>
  entries.map(({ mode, oid, stage, path }) => encode(`${mode} ${oid} ${stage}\t${path}\0`))

/** Undefined if the worktree gives nothing. `git` sees the sound objects. */
export async function remakeObjects(
  repository: Repository,
  gitDir: string,
  git: Git,
  workspaces: Workspaces,
): Promise<Remade | undefined> {
  const top = workTreeFolder(repository, gitDir)
  const index = path.join(gitDir, 'index')
  const workspace = workspaces.open(git, linkSharedIndexes(gitDir))
  const objectDir = path.join(workspace.folder, 'objects')
  // Git does not write an object that it already sees.
  const env = {
    ...workspace.git.setup.env,
    GIT_OBJECT_DIRECTORY: objectDir,
    GIT_ALTERNATE_OBJECT_DIRECTORIES: undefined,
  }
  const writer = workspace.git.with({ env })
  let missing: IndexEntry[] = []
  try {
    if (lstat(index)?.isFile() && !indexProblem(index, repository.hash)) {
      const entries = await readIndex(index, workspace.git)
      missing = await lostEntries(entries, repository, top, workspace.git)
      await inWorkTree(missing, top, writer, { write: true })
      const links = missing.filter(({ mode }) => top && mode === SYMLINK).map((entry) => `${top}/${entry.path}`)
      for (const link of links.filter((one) => lstat(one)?.isSymbolicLink()))
        await writer.run(['hash-object', '-w', '--stdin'], { input: [encode(readLink(link))] })
      await writer.run(['update-index', '-z', '--index-info'], { input: indexInfo(entries) })
    } else if (top && lstat(top)) {
      await writer.with({ cwd: top }).run(['-c', 'core.bare=false', '--work-tree=.', 'add', '--all'])
    } else {
      return undefined
    }
    await writer.run(['write-tree', '--missing-ok'])
  } catch (error) {
    // What was written until then, as before a merge conflict, is as good.
    if (codeOf(error) !== 'gitFailed') throw error
  }
  return { objectDir, missing }
}
