// Notices that HEAD has moved, as a hook that deploys with `git checkout` makes it. The protection moves with it.
import fs from 'node:fs'
import path from 'node:path'
import type { Report } from '../findings/finding.js'
import { resolveOid } from '../refs/resolve.js'
import { writeAtomically } from '../system/atomic-write.js'
import { readText } from '../system/regular-file.js'
import { Sharing } from '../system/sharing.js'
import { lstat } from '../system/status.js'
import { parseShownName, showName } from '../text/printable.js'
import type { GuardedRepository } from './guarded-repository.js'
import { defaultBranchNames } from './policy/scope.js'

const FORMAT = 1

type Setup = Pick<GuardedRepository, 'repository' | 'reader' | 'config'>

const fileOf = ({ repository }: Setup): string => path.join(repository.commonDir, 'refguard', 'default-branch.json')

function remembered(setup: Setup): string[] {
  try {
    const { v, refs } = JSON.parse(readText(fileOf(setup)) ?? '{}') as { v?: number; refs: string[] }
    return v === FORMAT ? refs.map(parseShownName) : []
  } catch {
    return []
  }
}

export function checkDefaultBranch(setup: Setup, report: Report): void {
  const { repository, reader } = setup
  const current = defaultBranchNames(reader, '')
  const lost = repository.bare ? remembered(setup).filter((name) => !current.includes(name)) : []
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
export function rememberDefaultBranch(setup: Setup): void {
  const current = defaultBranchNames(setup.reader, '')
  if (!setup.repository.bare || current.toSorted().join(' ') === remembered(setup).sort().join(' ')) return
  const sharing = new Sharing(setup.config.get('core.sharedRepository'))
  sharing.makeFolder(path.dirname(fileOf(setup)))
  writeAtomically(fileOf(setup), `${JSON.stringify({ v: FORMAT, refs: current.map(showName) })}\n`, sharing)
}

/** For `uninstall`. The folder goes too if nothing else is in it. */
export function forgetDefaultBranch(setup: Setup): void {
  const folder = path.dirname(fileOf(setup))
  if (!lstat(fileOf(setup))) return
  fs.rmSync(fileOf(setup))
  if (!fs.readdirSync(folder).length) fs.rmdirSync(folder)
}
