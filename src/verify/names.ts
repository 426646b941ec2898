import { advice } from '../findings/finding.js'
import { type NameVisitor, auditNames } from '../judge/names/audit.js'
import { type Hazard, NameSuggester } from '../judge/names/hazards.js'
import { NameIndex } from '../judge/names/name-index.js'
import { isSemanticVersionTag } from '../judge/policy/version.js'
import { BRANCHES, REMOTES, STASH, expansionsOf } from '../refs/name.js'
import type { RefRecord } from '../refs/records.js'
import { decode } from '../text/bytes.js'
import type { WorktreeContext } from './context.js'

/** Returns a visitor for one scan, which reports conflicts and name hazards. */
export function checkNames(worktree: WorktreeContext): NameVisitor {
  const { store, rechecker } = worktree
  const index = new NameIndex(store)
  const suggester = new NameSuggester(index)
  const head = store.read('HEAD')
  let current: RefRecord
  const mustKeepName = (name: string): boolean =>
    (head?.kind === 'symbolic' && head.target === name) || isSemanticVersionTag(name)
  const audit = auditNames(index, mustKeepName, (name, hazard) => {
    const { other, message } = hazard
    const place =
      decode(current.bytes, current.nameStart, current.nameEnd) === name ? current.locate() : store.locate(name, 'ref')
    rechecker.reportIfStable(
      hazard.id,
      () => (other ? [name, other, name] : [name]).every((ref) => store.read(ref)),
      () => ({
        ...place,
        ref: store.qualifier + name,
        twin: other,
        message,
        // Git cannot rename what it cannot lock, so that is left to repair.
        ...(store.files?.canLock(name) === false
          ? { isDamage: true }
          : { hint: renameHint(name, hazard, suggester, worktree) }),
      }),
    )
  })
  return { visit: (record) => audit.visit((current = record)), plainDepth: () => audit.plainDepth() }
}

/** Git refuses `stash@{0}` while another ref is called "stash" too. Without a stash, that name does no harm. */
export function checkStashName(worktree: WorktreeContext): void {
  const { store, commands, report } = worktree
  if (worktree.repository.bare || !store.read(STASH)) return
  const suggester = new NameSuggester(new NameIndex(store))
  for (const name of expansionsOf('stash').filter(
    (other) => other.startsWith('refs/') && other !== STASH && store.read(other),
  )) {
    const message = 'Its short name is "stash", so git finds stash@{0} ambiguous.'
    const hint = name.startsWith(`${REMOTES}stash/`)
      ? advice('Rename the remote.', commands.git('remote', 'rename', 'stash', 'stash-remote'))
      : renameHint(name, { id: 'refNameAmbiguous', scope: name, key: name, message }, suggester, worktree)
    report('refNameAmbiguous', { ...store.locate(name, 'ref'), ref: name, message, hint })
  }
}

function renameHint(
  name: string,
  hazard: Hazard,
  suggester: NameSuggester,
  { store, commands }: WorktreeContext,
): string {
  const words = hazard.scope.endsWith('/') ? 'Rename it, and any other refs in that folder' : 'Rename it'
  const ref = store.read(name)
  const better = suggester.suggest(name, hazard)
  // The hooks would let the new name be made, and then refuse to delete the old one.
  if (isSemanticVersionTag(name)) return advice('It is a release, which others rely on, so rename it only if you must.')
  if (!better || !ref || ref.kind === 'broken') return advice(`${words}.`)
  if (ref.kind === 'symbolic') {
    return advice(
      `${words}.`,
      commands.git('symbolic-ref', better, ref.target),
      commands.git('symbolic-ref', '--delete', name),
    )
  }

  const [, remote, branch] = /^refs\/remotes\/([^/-][^/]*)\/(.+)$/s.exec(name) ?? []
  if (remote && branch && hazard.id !== 'refNameConflict' && better.startsWith(`refs/remotes/${remote}/`)) {
    const [from, to] = [BRANCHES + branch, BRANCHES + better.slice(`refs/remotes/${remote}/`.length)]
    const push = commands.git(
      'push',
      '--atomic',
      `--force-with-lease=${from}:${ref.oid}`,
      remote,
      `${ref.oid}:${to}`,
      `:${from}`,
    )
    // This clone may be behind, and the twin long gone.
    const twin = hazard.other?.replace(`refs/remotes/${remote}/`, BRANCHES)
    const check = twin ? [commands.git('ls-remote', '--exit-code', remote, twin)] : []
    return advice(
      `${words}, on the remote. If it has been renamed there already, fetch with --prune instead.`,
      ...check,
      push,
    )
  }
  const recreate = [commands.git('update-ref', better, ref.oid, ''), commands.git('update-ref', '-d', name, ref.oid)]
  // Git cannot lock a ref while a loose file is in the place of its folder.
  if (hazard.id === 'refNameConflict') return advice(`${words}.`, commands.git('pack-refs', '--all'), ...recreate)
  if (!name.startsWith(BRANCHES) || !better.startsWith(BRANCHES)) return advice(`${words}.`, ...recreate)
  // This takes the reflog, the upstream and HEAD along.
  return advice(
    `${words}.`,
    commands.git('branch', '--move', '--', name.slice(BRANCHES.length), better.slice(BRANCHES.length)),
  )
}
