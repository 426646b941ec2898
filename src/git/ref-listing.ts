import { decode } from '../text/bytes.js'
import type { Git } from './git.js'

export type ListedRef =
  | { readonly kind: 'direct'; readonly name: string; readonly oid: string }
  | { readonly kind: 'symbolic'; readonly name: string; readonly target: string }

/** HEAD and all refs, according to git. For storage formats that refguard cannot read itself. */
export async function listRefs(git: Git): Promise<ListedRef[]> {
  const headLine = async (name: string): Promise<string[]> => {
    const { status, stdout } = await git.run(['symbolic-ref', '--quiet', name], { allow: [1, 128] })
    if (status !== 1) return status === 0 ? [`${name}  ${decode(stdout).slice(0, -1)}`] : []
    return [`${name} ${decode((await git.run(['rev-parse', name])).stdout).trim()}`]
  }
  const [listing, ...heads] = await Promise.all([
    git.run(['for-each-ref', '--format=%(refname) %(objectname) %(symref)']),
    ...['HEAD', 'main-worktree/HEAD'].map(headLine),
  ])
  const lines = [...decode(listing.stdout).split('\n').slice(0, -1), ...heads.flat()]
  return lines.map((line) => {
    const [name = '', oid = '', target] = line.split(' ')
    return target ? { kind: 'symbolic', name, target } : { kind: 'direct', name, oid }
  })
}
