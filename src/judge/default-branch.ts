// Notices that HEAD has moved, as a hook that deploys with `git checkout` makes it. The protection moves with it.
import fs from 'node:fs'
import type { Report } from '../findings/finding.js'
import { resolveOid } from '../refs/reader.js'
import type { Repo } from '../repo/repo.js'
import { removeEmptyParents } from '../system/directory-iterator.js'
import { writeAtomically } from '../system/durable.js'
import { lstat, readText } from '../system/files.js'
import { type Format, formatVersioned, parseVersioned } from '../system/versioned-json.js'
import { parseShownName, showName } from '../text/escape.js'
import { defaultBranchNames } from './policy/scope.js'

const FORMAT: Format<{ refs: string[] }> = { version: 1 }

function remembered(repo: Repo): string[] {
  try {
    return (
      parseVersioned(readText(repo.state.pathOf('defaultBranch')) ?? '', FORMAT).value?.refs.map(parseShownName) ?? []
    )
  } catch {
    return []
  }
}

export function checkDefaultBranch(repo: Repo, report: Report): void {
  const { repository, reader } = repo
  const current = defaultBranchNames(reader, '')
  const lost = repository.bare ? remembered(repo).filter((name) => !current.includes(name)) : []
  for (const ref of lost.filter((name) => resolveOid(reader, name))) {
    const now = current.findLast((name) => resolveOid(reader, name))
    const rule = `{ refs: [${JSON.stringify(showName(ref))}], deny: [delete, force-push] }`
    report('defaultBranchChanged', {
      ref,
      message: `The default branch has changed: HEAD on the server ${now ? `now names ${now}` : 'names no branch now'}. This branch is no longer protected as the default.`,
      hint: `To keep it protected, the admin can point HEAD back at it with "git symbolic-ref", or add this rule to the server's policy: ${rule}`,
    })
  }
}

/** From here on, the present default branch is the one that a change is measured from. */
export function rememberDefaultBranch(repo: Repo): void {
  const current = defaultBranchNames(repo.reader, '')
  if (!repo.repository.bare || current.toSorted().join(' ') === remembered(repo).sort().join(' ')) return
  const { state } = repo
  state.sharing.makeFolder(state.path)
  writeAtomically(
    state.pathOf('defaultBranch'),
    formatVersioned({ refs: current.map(showName) }, FORMAT),
    state.sharing,
  )
}

/** For `uninstall`. The folder goes too if nothing else is in it. */
export function forgetDefaultBranch({ state }: Repo): void {
  if (!lstat(state.pathOf('defaultBranch'))) return
  fs.rmSync(state.pathOf('defaultBranch'))
  removeEmptyParents(state.pathOf('defaultBranch'), 1)
}
