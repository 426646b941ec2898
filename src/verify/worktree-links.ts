// The files that link a worktree and its repository, in both directions.
import path from 'node:path'
import { advice } from '../findings/finding.js'
import { type Git, isGitAtLeast } from '../git/git.js'
import { readConfig } from '../gitdir/discover.js'
import { type Repository, pathFromGitDir } from '../gitdir/repository.js'
import { belongsTo, findGitFiles, gitFileTarget, isSameFile, recordedGitFile } from '../gitdir/worktree-links.js'
import { linkTarget, lstat, namesIn, readText, versionOf } from '../system/files.js'
import { shellCommand } from '../text/escape.js'
import type { WorktreeContext } from './context.js'

export interface LinkFault {
  readonly file: string
  readonly message: string
  /** What `repair` can do: write the file with this text, or make an entry for the worktree with this `.git` file. */
  readonly mend?: { readonly text: string } | { readonly entryFor: string }
  /** Otherwise, what the user can do. */
  readonly hint?: string
}

export async function checkWorktreeLinks(
  { repository, rechecker }: WorktreeContext,
  git: Git | undefined,
): Promise<void> {
  const prunesRelative = !!git && !(await isGitAtLeast(git, 2, 48))
  const faults = (): LinkFault[] => linkFaults(repository, { prunesRelative })
  for (const { file, message, mend, hint } of faults()) {
    // "git worktree add" and "git worktree move" write one file after the other.
    rechecker.reportIfStable(
      'badWorktreeLink',
      () => faults().some((fault) => fault.file === file) && versionOf(linkTarget(file)),
      () => ({
        path: pathFromGitDir(repository, file),
        message,
        hint,
        isDamage: mend !== undefined,
        severity: repository.unlinked ? 'error' : 'warning',
      }),
    )
  }
}

export function linkFaults(repository: Repository, options: { prunesRelative: boolean }): LinkFault[] {
  const { commonDir, unlinked } = repository
  const entries = namesIn(`${commonDir}/worktrees`).map((id) => path.join(commonDir, 'worktrees', id))
  const alive = entries.filter((entry) => lstat(`${entry}/gitdir`) ?? lstat(`${entry}/HEAD`))
  const faults = alive.flatMap((entry) => [...commonDirFault(entry), ...entryFaults(entry, repository, options)])
  const wanted = unlinked && gitFileTarget(unlinked)
  if (
    wanted &&
    isSameFile(path.join(wanted, '../..'), commonDir) &&
    !alive.some((entry) => isSameFile(entry, wanted))
  ) {
    const message = `The worktree ${path.dirname(unlinked)} has no entry here any more, as after "git worktree prune".`
    faults.push({
      file: path.join(commonDir, 'worktrees', path.basename(wanted)),
      message,
      mend: { entryFor: unlinked },
    })
  }
  return [...faults, ...mainWorktreeFaults(repository)]
}

function commonDirFault(entry: string): LinkFault[] {
  const file = path.join(entry, 'commondir')
  const named = /^([^\0\r\n]+)[\r\n]*$/.exec(readText(file) ?? '')?.[1]
  if (named && isSameFile(path.resolve(entry, named), path.join(entry, '../..'))) return []
  const message = `It ${named ? 'does not lead to this repository' : 'is missing or corrupt'}, so git cannot work in that worktree.`
  return lstat(`${entry}/gitdir`) || lstat(file) ? [{ file, message, mend: { text: '../..\n' } }] : []
}

function entryFaults(
  entry: string,
  repository: Repository,
  { prunesRelative }: { prunesRelative: boolean },
): LinkFault[] {
  const file = path.join(entry, 'gitdir')
  const recorded = recordedGitFile(entry)
  // A lock says that the worktree is out of sight on purpose, as on a drive that is not mounted.
  const isLocked = lstat(`${entry}/locked`) !== undefined
  const own = [repository.dotGit, repository.unlinked].find((dotGit) => dotGit && belongsTo(dotGit, entry))
  const pointAt = (dotGit: string, problem: string): LinkFault => ({
    file,
    message: `It ${problem}, so "git gc" would prune the worktree ${path.dirname(dotGit)}, and then its commits.`,
    mend: { text: `${dotGit}\n` },
  })

  if (recorded && isSameFile(gitFileTarget(recorded), entry)) {
    if (own && !isSameFile(own, recorded)) {
      const message = `The folders ${path.dirname(own)} and ${path.dirname(recorded)} share this entry, and so one HEAD and one index.`
      return [
        {
          file,
          message,
          hint: advice('Make a worktree with "git worktree add", and move the files of one folder there.'),
        },
      ]
    }
    const isRelative = !path.isAbsolute(readText(file) ?? '')
    return isRelative && prunesRelative && !isLocked
      ? [pointAt(recorded, 'holds a relative path, which git before 2.48 does not understand')]
      : []
  }

  const found = own ? [own] : isLocked && recorded ? [] : findGitFiles(entry)
  if (found.length === 1) {
    const dotGit = found[0]!
    const isLinked = isSameFile(gitFileTarget(dotGit), entry)
    if (isLinked && isLocked && recorded) return []
    const gitdir = pointAt(
      dotGit,
      recorded ? `names ${recorded}, where the worktree no longer is` : 'is missing or corrupt',
    )
    // In this order, since only the old path in `gitdir` shows that two which were moved together belong together.
    return isLinked ? [gitdir] : [...gitFileFault(dotGit, entry), gitdir]
  }
  if (recorded) {
    const isMountPoint = !linkTarget(recorded) && (isLocked || !namesIn(path.dirname(recorded)).length)
    return isMountPoint ? [] : gitFileFault(recorded, entry)
  }
  const hint = advice(
    `Run "refguard repair" in the worktree's own folder. If that is gone, "git worktree prune" removes the entry.`,
  )
  return lstat(file)
    ? [{ file, message: 'It is corrupt, so "git gc" would prune the worktree, and then its commits.', hint }]
    : []
}

/** A `.git` that leads to another repository is that one's. This may be a copy, whose entries name the original's worktrees. */
function gitFileFault(dotGit: string, gitDir: string, text = gitDir): LinkFault[] {
  const [found, target] = [linkTarget(dotGit), gitFileTarget(dotGit)]
  if ((found && (!found.isFile() || !isReadable(dotGit))) || (target && linkTarget(`${target}/HEAD`))) return []
  const problem = target ? `points at ${target}, which is not there` : `is ${found ? 'corrupt' : 'missing'}`
  const message = `The .git file of ${path.dirname(dotGit)} ${problem}, so git does not work there.`
  return isSameFile(target, gitDir) ? [] : [{ file: dotGit, message, mend: { text: `gitdir: ${text}\n` } }]
}

function isReadable(file: string): boolean {
  try {
    return readText(file) !== undefined
  } catch {
    return false
  }
}

/** Where the git directory is not in the working tree, as with a submodule, `core.worktree` leads back. */
function mainWorktreeFaults({ commonDir, gitDir, dotGit }: Repository): LinkFault[] {
  const configured = readConfig(path.join(commonDir, 'config')).get('core.worktree')
  if (!configured) return []
  const top = path.resolve(commonDir, configured)
  const file = path.join(top, '.git')
  if (linkTarget(top)) return linkTarget(file) ? gitFileFault(file, commonDir, path.relative(top, commonDir)) : []
  if (!dotGit || gitDir !== commonDir) return []
  const here = path.relative(commonDir, path.dirname(dotGit))
  const command = `git -C / config --file ${shellCommand(path.join(commonDir, 'config'), 'core.worktree', here)}`
  const message = `Its core.worktree is ${top}, which is not there, so git does not work in ${path.dirname(dotGit)}.`
  return [{ file: path.join(commonDir, 'config'), message, hint: advice('Point it at this folder.', command) }]
}
