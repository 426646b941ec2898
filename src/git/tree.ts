import { RefguardError } from '../errors.js'
import type { Git } from './git.js'

/** A file as it is in a commit; undefined if the commit has none. Throws `gitFailed` if objects are missing. */
export async function readFileAt(git: Git, commit: string, file: string, limit: number): Promise<Buffer | undefined> {
  const { stdout } = await git.run([
    '--literal-pathspecs',
    'ls-tree',
    '-z',
    '--long',
    '--full-tree',
    commit,
    '--',
    file,
  ])
  const [, mode, oid = '', size] = /^(\d+) \w+ (\w+) +(\S+)\t/.exec(stdout.toString()) ?? []
  if (!mode) return undefined
  if (!mode.startsWith('100')) throw new RefguardError('badInput', 'it is not a plain file')
  if (Number(size) > limit) throw new RefguardError('badInput', `it is larger than ${limit >> 20} MiB`)
  return (await git.run(['cat-file', 'blob', oid])).stdout
}
