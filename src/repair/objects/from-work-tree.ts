// Makes objects again from a worktree's index and files. An object's id is the hash of its content, so one that comes
// out with a lost id is the lost object.
import fs from 'node:fs'
import path from 'node:path'
import { codeOf } from '../../errors.js'
import type { Git } from '../../git/git.js'
import { objectTypes } from '../../git/objects.js'
import { workTreeFolder } from '../../gitdir/find.js'
import type { Repository } from '../../gitdir/repository.js'
import { lstat, namesIn, readLink } from '../../system/files.js'
import { decode, encode } from '../../text/bytes.js'
import { indexProblem } from '../../verify/index-file.js'
import type { Workspace, Workspaces } from '../workspaces.js'

export interface IndexEntry {
  readonly mode: string
  readonly oid: string
  readonly stage: string
  readonly path: string
}

export interface Remade {
  /** An object folder with the index's trees, and the files whose blobs were missing. */
  readonly objectDir: string
  /** Those of the index whose blobs were missing. */
  readonly missing: readonly IndexEntry[]
}

const SUBMODULE = '160000'
const SYMLINK = '120000'

/** A split index needs its other half beside the git directory's HEAD. */
export const linkSharedIndexes = (gitDir: string) => (folder: string) => {
  for (const name of namesIn(gitDir))
    if (name.startsWith('sharedindex.')) fs.symlinkSync(path.join(gitDir, name), path.join(folder, name))
}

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
      const entries = await readIndex(index, workspace)
      const typeOf = await objectTypes(
        git,
        entries.map(({ oid }) => oid),
      )
      // A partial clone lacks the files that are not checked out.
      if (!repository.partial)
        missing = entries.filter(({ mode, oid }) => mode !== SUBMODULE && typeOf(oid) === 'missing')
      if (top) await hashFiles(missing, top, writer)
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

async function readIndex(index: string, { git }: Workspace): Promise<IndexEntry[]> {
  const { stdout } = await git.run(['ls-files', '--stage', '-z'], { env: { GIT_INDEX_FILE: index } })
  const entries = decode(stdout).matchAll(/(\d+) (\w+) (\d)\t([^\0]+)\0/g)
  return Array.from(entries, ([, mode = '', oid = '', stage = '', path = '']) => ({ mode, oid, stage, path }))
}

async function hashFiles(entries: readonly IndexEntry[], top: string, git: Git): Promise<void> {
  const files: { file: string; oid: string }[] = []
  for (const { mode, oid, path: relative } of entries) {
    const file = `${top}/${relative}`
    const stats = lstat(file)
    if (stats?.isFile()) files.push({ file, oid })
    else if (stats?.isSymbolicLink() && mode === SYMLINK)
      await git.run(['hash-object', '-w', '--stdin'], { input: [encode(readLink(file))] })
  }
  const hash = async (crlf: string, some: typeof files, ...flags: string[]): Promise<string[]> => {
    if (!some.length) return []
    const input = some.map(({ file }) => encode(`"${file.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`))
    const settings = ['-c', `core.autocrlf=${crlf}`, '-c', 'core.safecrlf=false']
    return decode((await git.run([...settings, 'hash-object', ...flags, '--stdin-paths'], { input })).stdout).split(
      '\n',
    )
  }
  // As it is, and as it was if git gave it CRLF line endings. A file that has changed since is not written.
  for (const crlf of ['false', 'input']) {
    const oids = await hash(crlf, files)
    await hash(
      crlf,
      files.filter(({ oid }, i) => oid === oids[i]),
      '-w',
    )
  }
}
