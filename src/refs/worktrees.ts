// Which worktree a name belongs to, whatever the backend.
import fs from 'node:fs'
import path from 'node:path'
import { lstat, unlessAbsent } from '../system/files.js'
import { compareBytes } from '../text/bytes.js'
import { overlay, rangeOf } from './iterator.js'
import { isPerWorktree } from './name.js'

/** The git directory of each worktree, the main one first. */
export function worktreeDirs(commonDir: string): string[] {
  const folder = path.join(commonDir, 'worktrees')
  const linked = (unlessAbsent(() => fs.readdirSync(folder)) ?? [])
    .sort(compareBytes)
    .map((id) => path.join(folder, id))
    // Without this file git does not count the folder as a worktree.
    .filter((gitDir) => lstat(path.join(gitDir, 'gitdir')))
  return [commonDir, ...linked]
}

/** A worktree's own folder in the common git directory, with a final slash; empty for the main worktree. */
export function ownFolder(commonDir: string, gitDir: string): string {
  return gitDir === commonDir ? '' : `${path.relative(commonDir, gitDir).replaceAll(path.sep, '/')}/`
}

/** In which worktree's folder a name is stored, and as what, for the worktree whose folder is `own`. */
export function storageOf(name: string, own: string): { folder: string; name: string } {
  const [, linked = '', rest = ''] = /^(?:main-worktree\/|(worktrees\/[^/]+\/))(.+)$/s.exec(name) ?? []
  if (isPerWorktree(rest)) return { folder: linked, name: rest }
  return { folder: own && isPerWorktree(name) ? own : '', name }
}

/** The reflogs that a linked worktree sees, from the names in its own store and in the shared one. */
export function withOwnLogs(own: readonly string[], shared: readonly string[]): string[] {
  const source = (names: readonly string[]) => () => names.map((name) => ({ name }))
  const merged = overlay(source(own), source(shared.filter((name) => !isPerWorktree(name))))
  return Array.from(merged(rangeOf('')), ({ name }) => name)
}
