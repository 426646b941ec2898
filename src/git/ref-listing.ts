import { decode } from '../text/bytes.js'
import type { Git } from './git.js'

export type ListedRef =
  | { readonly kind: 'direct'; readonly name: string; readonly oid: string }
  | { readonly kind: 'symbolic'; readonly name: string; readonly target: string }

/** HEAD and all refs, according to git. For storage formats that refguard cannot read itself. */
export async function listRefs(git: Git): Promise<ListedRef[]> {
  const [listing, head] = await Promise.all([
    git.run(['for-each-ref', '--format=%(refname) %(objectname) %(symref)']),
    git.run(['symbolic-ref', '--quiet', 'HEAD'], { allow: [1, 128] }),
  ])
  const lines = decode(listing.stdout).split('\n').slice(0, -1)
  if (head.status === 0) lines.push(`HEAD  ${decode(head.stdout).slice(0, -1)}`)
  if (head.status === 1) lines.push(`HEAD ${decode((await git.run(['rev-parse', 'HEAD'])).stdout).trim()}`)
  return lines.map((line) => {
    const [name = '', oid = '', target] = line.split(' ')
    return target ? { kind: 'symbolic', name, target } : { kind: 'direct', name, oid }
  })
}
