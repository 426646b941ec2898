import { advice } from '../findings/finding.js'
import { fold } from '../names/fold.js'
import { type Hazard, caseHazard, conflictHazard, namesakeHazard, ownHazards } from '../names/hazards.js'
import { NameIndex } from '../names/name-index.js'
import { Suggester } from '../names/suggest.js'
import { BRANCHES, foldersOf } from '../refs/name.js'
import { resolve } from '../refs/resolve.js'
import type { Location, RefRecord } from '../refs/store.js'
import { NameSieve } from './name-sieve.js'
import type { Worktree } from './worktree.js'

/** Returns a visitor for one scan, which reports conflicts and name hazards. */
export function checkNames(worktree: Worktree): (record: RefRecord) => void {
  const { store, suspicions } = worktree
  const index = new NameIndex(store)
  const suggester = new Suggester(index)
  const collisions = new Set<string>()
  let current: RefRecord

  const raise = (name: string, hazard: Hazard | undefined, place: Location = current.locate()): void => {
    if (!hazard) return
    const involved = hazard.other ? [name, hazard.other, name] : [name]
    suspicions.raise(
      hazard.id,
      () => involved.every((ref) => store.read(ref)),
      () => ({
        ...place,
        ref: store.qualifier + name,
        twin: hazard.other,
        message: hazard.message,
        hint: renameHint(name, hazard, suggester, worktree),
      }),
    )
  }

  const sieve = new NameSieve({
    own(name, known) {
      for (const hazard of ownHazards(name)) if (hazard.scope.length > known.length) raise(name, hazard)
    },
    namesake: (name) => raise(name, namesakeHazard(name, index)),
    conflict: (name, file) => raise(name, conflictHazard(name, file)),
    caseTwin(name, scope) {
      const key = scope.replace(/([^/]+)\/?$/, (_, part: string) => fold(part))
      const hazard = collisions.has(key) ? undefined : caseHazard(scope, index)
      if (!hazard?.other) return
      collisions.add(key)
      if (name !== resolve(store, 'HEAD').name) return raise(name, hazard)
      // The branch that HEAD is on is not the one to rename.
      const { other } = hazard
      const otherScope = [...foldersOf(other), other][foldersOf(scope.replace(/\/$/, '')).length]!
      raise(other, caseHazard(otherScope, index), store.locate(other, 'ref'))
    },
  })
  return (record) => sieve.visit((current = record))
}

function renameHint(name: string, hazard: Hazard, suggester: Suggester, { store, commands }: Worktree): string {
  const words = hazard.scope.endsWith('/') ? 'Rename it, and any other refs in that folder' : 'Rename it'
  const ref = store.read(name)
  const better = suggester.suggest(name, hazard)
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
    return advice(`${words}, on the remote; if it is already gone there, fetch with --prune.`, push)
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
