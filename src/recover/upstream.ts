// "git branch -D" deletes a branch's upstream setting together with the branch.
import { usualRemotes } from '../git/config.js'
import { unreached } from '../git/history.js'
import { newestEntries } from '../refs/evidence.js'
import { BRANCHES, REMOTES } from '../refs/name.js'
import { resolveOid } from '../refs/reader.js'
import { type Update, oidIn } from '../refs/update.js'
import type { Repo } from '../repo/repo.js'
import { hasRawBytes } from '../text/bytes.js'

/** Gives a branch that has come back the one remote branch of its name that shares its commits. Returns that one. */
export async function restoreUpstream({ ref, new: tip }: Update, repo: Repo): Promise<string | undefined> {
  const { config, reader, store, git } = repo
  const short = ref.slice(BRANCHES.length)
  const isSet = config.entries.some(([key]) => key === `branch.${short}.merge`)
  if (!ref.startsWith(BRANCHES) || !oidIn(tip) || repo.repository.bare || isSet || hasRawBytes(ref)) return undefined
  const related: string[] = []
  for (const remote of usualRemotes(config)) {
    const tracking = `${REMOTES}${remote}/${short}`
    const now = resolveOid(reader, tracking)
    if (!now) continue
    // Both may have moved on since they were last the same.
    const earlier = store ? Array.from(newestEntries(store, tracking), ({ newOid }) => newOid).slice(0, 20) : []
    const values = [now, ...earlier]
    const isShared = (await unreached(git, values, [tip!])).size < new Set(values).size
    if (isShared || !(await unreached(git, [tip!], [now])).size) related.push(remote)
  }
  if (related.length !== 1) return undefined
  await git.run(['config', `branch.${short}.remote`, related[0]!])
  await git.run(['config', `branch.${short}.merge`, ref])
  return `${related[0]}/${short}`
}
