// What the user can do about damage for which repair has no step, because it takes a decision or other rights.
import path from 'node:path'
import type { FindingId } from '../findings/catalogue.js'
import type { RemedyCommands } from '../findings/commands.js'
import type { RawFinding } from '../findings/finding.js'
import { isRoot } from '../git/owner.js'
import { isSubmodule } from '../gitdir/find.js'
import { conflictingRef } from '../judge/names/hazards.js'
import { NameIndex } from '../judge/names/name-index.js'
import { branchesOf, branchesTaken, isCheckedOut, likelyBranch, newestEntries } from '../refs/evidence.js'
import { PACKED_REFS } from '../refs/files/packed-cursor.js'
import { BRANCHES, REMOTES, STASH, unqualified } from '../refs/name.js'
import { headTarget, resolve, resolveOid } from '../refs/reader.js'
import type { RefStore } from '../refs/store.js'
import { oidsIn, valueOf } from '../refs/update.js'
import { linkTarget, lstat } from '../system/files.js'
import { shellWord } from '../text/escape.js'
import type { PlanContext } from './context.js'
import { RESCUED } from './rescue.js'
import type { ManualStep } from './step.js'

type Advice = Omit<ManualStep, 'about'>
type Fault = RawFinding & { readonly ref: string; readonly path: string }
type Adviser = (fault: Fault, context: PlanContext) => Advice | undefined

const say = (words: string, ...commands: string[]): Advice => ({ words, commands })

const ADVISERS: Partial<Record<FindingId, Adviser>> = {
  fileUnwritable: giveBack,
  fileUnreadable: (fault, context) =>
    fault.isGitFailure ? say('Have git check the objects.', context.commands.git('fsck')) : giveBack(fault, context),
  alternateMissing: () =>
    say(
      'Put the folder back, or correct its path in this file. If it is gone for good, delete its line, and get the objects with "git fetch --refetch". Delete no ref meanwhile: its commits are only out of reach.',
    ),
  badRefFiletype: ({ ref, path }, context) => {
    if (unqualified(ref) === 'HEAD' && path === ref) return pointHead(ref, context)
    const words = path === PACKED_REFS ? "Move it away, and compare the refs with another clone's." : 'Move it away.'
    return say(`${words} Then run repair again.`, context.commands.setAside(path))
  },
  symlinkRef: ({ path }, { commands }) =>
    say('Move the link away. What it leads to stays as it is.', commands.setAside(path)),
  badWorktreeLink: () =>
    say(`Try "git worktree repair" with the worktree's folder. Or make a new worktree, and copy your files there.`),
  badRefName: ({ ref }, context) => discardRef(ref, context),
  badHeadTarget: aboutSymref,
  badReferentName: aboutSymref,
  symrefTargetIsNotARef: aboutSymref,
  symrefCycle: aboutSymref,
  symrefDangling: aboutSymref,
  reflogWithoutRef: aboutOrphanLog,
  refIncompleteHistory: aboutMissingObjects,
  refMissingTree: aboutMissingObjects,
  refRevived: ({ ref }, { store, commands }) =>
    say(
      'If nobody has made it again on purpose, delete it. "refguard restore" can bring it back.',
      commands.git('update-ref', '--no-deref', '-d', ref, ...oidsIn([valueOf(store.read(ref))])),
    ),
  badReftableTableName: () => say('With git stopped, rename it, and change its line in tables.list.'),
  badReftable: ({ ref }) => (ref ? say('Delete the ref and create it again, so that git peels it afresh.') : undefined),
}

export function adviseOn(fault: RawFinding, context: PlanContext): ManualStep[] {
  const found = ADVISERS[fault.id]?.({ ...fault, ref: fault.ref ?? '', path: fault.path ?? '' }, context)
  return found ? [{ about: [fault], ...found }] : []
}

/** The worktree that a name belongs to, and the name there. */
function homeOf(
  qualified: string,
  { store, commands }: PlanContext,
): { worktree: RefStore; name: string; commands: RemedyCommands } {
  const worktree = store.worktrees().findLast(({ qualifier }) => qualified.startsWith(qualifier))!
  return { worktree, name: qualified.slice(worktree.qualifier.length), commands: commands.at(worktree.gitDir) }
}

function giveBack({ path: relative, id }: Fault, { layout, commands }: PlanContext): Advice {
  const [owner, stats] = [linkTarget(layout.commonDir), linkTarget(layout.absolute(relative))]
  if (!owner || !process.geteuid) return say('Run refguard as a user who may read it.')
  const file = commands.file(relative)
  if (stats?.uid === owner.uid) {
    const isOwners = id === 'fileUnwritable' || isRoot() || process.geteuid() === owner.uid
    return isOwners
      ? say('Let the owner read and write it.', `chmod u+rwX ${file}`)
      : say("Run refguard as the repository's owner.")
  }
  const hasSudo = !isRoot() && process.env.PATH?.split(path.delimiter).some((folder) => linkTarget(`${folder}/sudo`))
  const chown = `${hasSudo ? 'sudo ' : ''}chown -hR ${owner.uid}:${owner.gid} ${file}`
  return say("As root, give it back to the repository's owner.", chown)
}

/** For a ref whose value nothing shows. */
export function discardRef(qualified: string, context: PlanContext): Advice {
  if (unqualified(qualified) === 'HEAD') return pointHead(qualified, context)
  const { worktree, name, commands } = homeOf(qualified, context)
  const ref = worktree.read(name)
  const then =
    !context.repository.bare && isCheckedOut(worktree, name)
      ? ' Then "git reset COMMIT" starts the branch again at a commit of your choice, and keeps your files.'
      : ''
  if (ref?.kind === 'direct')
    return say(
      `If another clone has the object, copy it from there. Otherwise delete the ref.${then}`,
      commands.git('update-ref', '-d', name, ref.oid),
    )
  return say(`Take the value from another clone, or give the ref up.${then}`, ...removal(qualified, context))
}

/** Works even if the ref cannot be resolved. */
function removal(qualified: string, context: PlanContext): string[] {
  const { store, layout } = context
  const { name, commands } = homeOf(qualified, context)
  if (!store.files) return [commands.git('update-ref', '--no-deref', '-d', name)]
  const files = [layout.refPath(qualified), layout.logPath(qualified)]
  return files.filter((file) => lstat(layout.absolute(file))).map((file) => commands.setAside(file))
}

/** A linked worktree gets no branch on a guess: no other worktree could check that branch out any more. */
export function pointHead(qualified: string, context: PlanContext): Advice {
  const { store, layout } = context
  const { worktree, commands } = homeOf(qualified, context)
  const branch = likelyBranch(worktree)
  const isNamesake = branch === BRANCHES + worktree.qualifier.split('/')[1] && !branchesTaken(worktree).includes(branch)
  const oid = worktree.qualifier && !isNamesake ? resolveOid(store, 'HEAD') : undefined
  const words = oid
    ? "Detach it at the main worktree's commit, which changes no file, and then switch to the right branch."
    : `Point it at the right branch, which is probably ${branch.slice(BRANCHES.length)}.${store.read(branch) ? '' : ` That has no commit now. Afterwards, "git reset COMMIT" gives it one and keeps your files: look under ${RESCUED}.`}`
  const isReadable = valueOf(worktree.read('HEAD')) !== null
  if (isReadable || !store.files)
    return say(
      words,
      oid ? commands.git('update-ref', '--no-deref', 'HEAD', oid) : commands.git('symbolic-ref', 'HEAD', branch),
    )
  const clear = lstat(layout.absolute(qualified)) ? [commands.setAside(qualified)] : []
  return say(words, ...clear, `echo ${shellWord(oid ?? `ref: ${branch}`)} >${commands.file(qualified)}`)
}

function aboutSymref({ ref }: Fault, context: PlanContext): Advice {
  const { worktree, name, commands } = homeOf(ref, context)
  if (ref === 'HEAD' && isSubmodule(context.repository)) {
    const branch = headTarget(worktree)?.slice(BRANCHES.length)
    const others = [BRANCHES, REMOTES].flatMap((folder) => branchesOf(worktree, folder).map((one) => one.name))
    const oid = [`${REMOTES}origin/${branch}`, `${REMOTES}origin/HEAD`, ...others]
      .map((one) => resolveOid(worktree, one))
      .find(Boolean)
    const words = 'Check out any commit there. "git submodule update" then moves it to the right one.'
    if (oid) return say(words, commands.git('checkout', '--detach', oid))
  }
  if (name === 'HEAD') return pointHead(ref, context)
  // Git cannot delete a symref that is part of a loop.
  const remove =
    resolve(worktree, name).state === 'absent'
      ? [commands.git('symbolic-ref', '--delete', name)]
      : removal(ref, context)
  return say('Delete the symref; no commit depends on it.', ...remove)
}

function aboutOrphanLog({ ref, path: log }: Fault, context: PlanContext): Advice {
  const { store, objects } = context
  const { worktree, name, commands } = homeOf(ref, context)
  const isFree = ref !== '' && conflictingRef(name, new NameIndex(worktree)) === undefined
  const oid = isFree && [...newestEntries(worktree, name)].find(({ newOid }) => objects.isUsable(newOid, name))?.newOid
  if (oid)
    return say(
      'Bring the ref back. If it is not wanted, delete it with git afterwards.',
      commands.git('update-ref', name, oid, ''),
    )
  // No command of git's takes the name of a log that has no ref.
  return say(
    'The ref cannot be brought back under this name, so you can remove the log.',
    ...(store.files ? [commands.setAside(log)] : []),
  )
}

function aboutMissingObjects({ ref }: Fault, { config, commands, store, objects }: PlanContext): Advice {
  if (ref === STASH)
    return say(
      'Save what you can with "git stash show --patch" or "git show STASH:FILE". Then decide whether to drop that stash: "git gc" fails until you do.',
    )
  if (!objects.gaps.has(resolveOid(store, ref) ?? ''))
    return say(
      'Decide whether you need that commit. If not, drop its entries with "git reflog delete --rewrite": "git gc" fails until you do.',
    )
  const hasRemote = config.entries.some(([key]) => /^remote\..+\.url$/.test(key))
  const otherwise =
    'If no other repository has it, decide whether to rewrite the commits that need it, to go back to one before them, or to delete the ref. "git fsck --name-objects" shows what is missing.'
  return hasRemote
    ? say(
        `If a remote has the object, fetch everything again, which needs git 2.36. ${otherwise}`,
        commands.git('fetch', '--all', '--refetch'),
      )
    : say(`Copy the object from another clone. ${otherwise}`)
}
