// Files in Git LFS are not among git's objects, so they are fetched and restored on their own.
import { type Finding, createFinding } from '../findings/finding.js'
import type { Git } from '../git/git.js'
import { BRANCHES } from '../refs/name.js'
import { resolveOid } from '../refs/reader.js'
import { type Update, oidsIn } from '../refs/update.js'
import type { MirrorState } from '../repo/mirror-state.js'
import type { Repo } from '../repo/repo.js'
import type { Upstream } from './upstream.js'

/** Besides HEAD, so many of a sync's new tips are searched for a sign of LFS. */
const TIPS_SEARCHED = 20

async function usesLfs(git: Git, tips: readonly string[]): Promise<boolean> {
  const search = ['grep', '-q', '-F', '-e', 'filter=lfs', ...new Set(tips), '--', '*.gitattributes']
  return tips.length > 0 && (await git.run(search, { allow: [1] })).status === 0
}

/** After the refs have moved. `last` is how the sync before this one ended. */
export async function fetchLfs(
  moved: readonly Update[],
  last: MirrorState | undefined,
  upstream: Upstream,
  repo: Repo,
): Promise<{ lfs: MirrorState['lfs']; finding?: Finding }> {
  const isUnsettled = !last?.lastSync || last.isMoving === true || last.lfs === 'lacking'
  if (!moved.length && !isUnsettled) return { lfs: last.lfs }
  const branches = moved.filter(({ ref }) => ref.startsWith(BRANCHES)).slice(0, TIPS_SEARCHED)
  const tips = oidsIn([resolveOid(repo.reader, 'HEAD'), ...branches.map((change) => change.new)])
  if (!last?.lfs && !(await usesLfs(upstream.local, tips))) return { lfs: undefined }

  const reason = await upstream.lfs('fetch')
  if (!reason) return { lfs: 'fetched' }
  const message = `The repository uses Git LFS, and the backup lacks those files: ${reason}.`
  return { lfs: 'lacking', finding: createFinding('mirrorIncomplete', { message }) }
}
