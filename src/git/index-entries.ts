// A worktree's index, as git reads it in a workspace. No setting of the repository's applies there, and no hook runs.
import fs from 'node:fs'
import path from 'node:path'
import type { Repository } from '../gitdir/repository.js'
import { lstat, namesIn } from '../system/files.js'
import { decode, encode } from '../text/bytes.js'
import { missingObjects } from './gaps.js'
import type { Git } from './git.js'
import { objectTypes } from './objects.js'

export interface IndexEntry {
  readonly mode: string
  readonly oid: string
  readonly stage: string
  readonly path: string
}

/** A split index needs its other half beside the git directory's HEAD. */
export const linkSharedIndexes = (gitDir: string) => (folder: string) => {
  for (const name of namesIn(gitDir))
    if (name.startsWith('sharedindex.')) fs.symlinkSync(path.join(gitDir, name), path.join(folder, name))
}

const SUBMODULE = '160000'

export async function readIndex(index: string, git: Git): Promise<IndexEntry[]> {
  const { stdout } = await git.run(['ls-files', '--stage', '-z'], { env: { GIT_INDEX_FILE: index } })
  const entries = decode(stdout).matchAll(/(\d+) (\w+) (\d)\t([^\0]+)\0/g)
  return Array.from(entries, ([, mode = '', oid = '', stage = '', path = '']) => ({ mode, oid, stage, path }))
}

/** Besides its entries' blobs, an index names the trees that it has cached, and the sides of resolved conflicts. */
export function missingForIndex(index: string, git: Git): Promise<string[]> {
  return missingObjects(git, ['--indexed-objects'], { env: { GIT_INDEX_FILE: index } })
}

/**
 * The entries whose blobs are missing. A partial clone lacks blobs by design, but not one whose file is in the working
 * tree at `top`.
 */
export async function lostEntries(
  entries: readonly IndexEntry[],
  { partial }: Repository,
  top: string | undefined,
  git: Git,
): Promise<IndexEntry[]> {
  const files = entries.filter(({ mode }) => mode !== SUBMODULE)
  const typeOf = await objectTypes(
    git,
    files.map(({ oid }) => oid),
  )
  const missing = files.filter(({ oid }) => typeOf(oid) === 'missing')
  return partial ? await inWorkTree(missing, top, git) : missing
}

/** The entries whose plain files under `top` still have their content. With `write`, git stores those. */
export async function inWorkTree(
  entries: readonly IndexEntry[],
  top: string | undefined,
  git: Git,
  { write = false } = {},
): Promise<IndexEntry[]> {
  const hash = async (crlf: string, some: readonly IndexEntry[], ...flags: string[]): Promise<string[]> => {
    if (!some.length) return []
    const quoted = (file: string): Buffer => encode(`"${file.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`)
    const input = some.map((entry) => quoted(`${top}/${entry.path}`))
    const converting = git.withConfig(`core.autocrlf=${crlf}`, 'core.safecrlf=false')
    return decode((await converting.run(['hash-object', ...flags, '--stdin-paths'], { input })).stdout).split('\n')
  }
  const files = top ? entries.filter((entry) => lstat(`${top}/${entry.path}`)?.isFile()) : []
  const found = new Set<IndexEntry>()
  // As it is, and as it was if git gave it CRLF line endings.
  for (const crlf of ['false', 'input']) {
    const oids = await hash(crlf, files)
    const same = files.filter(({ oid }, i) => oid === oids[i])
    if (write) await hash(crlf, same, '-w')
    for (const entry of same) found.add(entry)
  }
  return [...found]
}
