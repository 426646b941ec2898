// Git lists a remote's branches in FETCH_HEAD even when it cannot write their remote-tracking refs, so that file shows
// what the last fetch failed on without asking the remote.
import { type Config, usualRemotes } from '../git/config.js'
import { conflictingRef } from '../judge/names/hazards.js'
import { NameIndex } from '../judge/names/name-index.js'
import { newestEntries } from '../refs/evidence.js'
import { firstOf } from '../refs/iterator.js'
import { BRANCHES, REMOTES, nameProblem } from '../refs/name.js'
import { lstat, readText } from '../system/files.js'
import type { WorktreeContext } from './context.js'

const LIMIT = 16 << 20

export function checkLastFetch(worktrees: readonly WorktreeContext[], config: Config): void {
  const { store, report } = worktrees[0]!
  const index = new NameIndex(store)
  const reported = new Set<string>()
  for (const { gitDir, qualifier } of worktrees.map((worktree) => worktree.store)) {
    const stats = lstat(`${gitDir}/FETCH_HEAD`)
    const wanted = stats?.isFile() ? trackingRefsIn(`${gitDir}/FETCH_HEAD`, config) : new Set<string>()
    for (const name of wanted) {
      if (index.has(name) || !trackedBranch(name, config)) continue
      const other = store.files?.canLock(name) === false ? name : conflictingRef(name, index)
      if (other === undefined || reported.has(other)) continue
      // A later push may have made the other ref.
      const loggedAt = 1000 * (firstOf(newestEntries(store, other))?.time ?? 0)
      if (other !== name && (wanted.has(other) || !other.startsWith(REMOTES) || loggedAt > stats!.mtimeMs)) continue
      reported.add(other)
      const message =
        other === name
          ? 'The last fetch could not write this ref: its name is too long for a lock file.'
          : `The last fetch could not write ${name}, because this ref of a branch that the remote no longer has is in the way.`
      report('fetchBlocked', { ref: other, path: `${qualifier}FETCH_HEAD`, message })
    }
  }
}

/** The remote whose usual refspec gives `name`, and the branch there, unless a negative refspec leaves that out. */
export function trackedBranch(name: string, config: Config): { remote: string; branch: string } | undefined {
  const remote = usualRemotes(config).find((candidate) => name.startsWith(`${REMOTES}${candidate}/`))
  const branch = BRANCHES + name.slice(`${REMOTES}${remote}/`.length)
  const isLeftOut = config.entries.some(([key, value]) => key === `remote.${remote}.fetch` && value === `^${branch}`)
  return remote === undefined || isLeftOut ? undefined : { remote, branch }
}

/** As FETCH_HEAD has it: without a user, and without a final `.git`. */
const plainUrl = (url: string): string => url.replace(/^(\w+:\/\/)?[^/@]*@/, '$1').replace(/(?:\.git)?\/*$/, '')

/** The branches that a FETCH_HEAD lists, each with the address that it came from. */
export function fetchedBranches(file: string): { branch: string; url: string }[] {
  try {
    const lines = (readText(file, LIMIT) ?? '').matchAll(/^\w+\t[\w-]*\tbranch '(\S+)' of (.*)\n/gm)
    return Array.from(lines, ([, branch = '', url = '']) => ({ branch, url }))
  } catch {
    // It is another user's, which is a finding of its own.
    return []
  }
}

function trackingRefsIn(file: string, config: Config): Set<string> {
  const remotes = new Map<string, string | undefined>()
  for (const remote of usualRemotes(config)) {
    const url = plainUrl(config.get(`remote.${remote}.url`) ?? '')
    // Of two remotes with one address, nothing shows which was fetched.
    remotes.set(url, remotes.has(url) ? undefined : remote)
  }
  const names = fetchedBranches(file).flatMap(({ branch, url }) => {
    const remote = remotes.get(plainUrl(url))
    return remote === undefined ? [] : `${REMOTES}${remote}/${branch}`
  })
  return new Set(names.filter((name) => !nameProblem(name)))
}
