import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { attempt } from '../errors.js'
import { type Repository, alternatesOf } from '../gitdir/repository.js'
import { namesIn } from '../system/files.js'
import type { Git } from './git.js'
import { type CorruptObject, corruptAmong, looseObjects, readShallow } from './object-files.js'
import { makeTempFolder } from './scratch.js'

/** A repository's objects without the corrupt ones, at which git would die, or which it would call present. */
export interface SoundObjects extends Disposable {
  readonly git: Git
  readonly loose: readonly string[]
  readonly corrupt: readonly CorruptObject[]
}

/** Reads every loose object. `git` is a scratch repository's. */
export function openSoundObjects(repository: Repository, git: Git): SoundObjects {
  const { objectDir, hash } = repository
  const all = looseObjects(objectDir, hash)
  const corrupt = corruptAmong(all, objectDir)
  const hidden = new Set(corrupt.map(({ oid }) => oid))
  const loose = all.map(({ oid }) => oid).filter((oid) => !hidden.has(oid))
  const env = { ...git.setup.env }
  if (readShallow(repository)?.isDamaged) env.GIT_SHALLOW_FILE = os.devNull
  const view = hidden.size ? viewOfObjects(git.with({ env }), objectDir, hidden, alternatesOf(objectDir)) : undefined
  return { git: view?.git ?? git.with({ env }), loose, corrupt, [Symbol.dispose]: () => view?.[Symbol.dispose]() }
}

/** `git`, seeing none of the objects that the repository borrows. */
export function withoutAlternates({ objectDir }: Repository, git: Git): { git: Git } & Disposable {
  if (!alternatesOf(objectDir).length) return { git, [Symbol.dispose]: () => undefined }
  return viewOfObjects(git, git.setup.env.GIT_OBJECT_DIRECTORY!, new Set(), [])
}

function viewOfObjects(
  git: Git,
  objectDir: string,
  hidden: ReadonlySet<string>,
  alternates: readonly string[],
): { git: Git } & Disposable {
  const view = makeTempFolder(os.tmpdir())
  attempt('write in', view.path, () => linkAllBut(hidden, objectDir, view.path, alternates))
  return {
    git: git.with({ env: { ...git.setup.env, GIT_OBJECT_DIRECTORY: view.path } }),
    [Symbol.dispose]: () => view[Symbol.dispose](),
  }
}

function linkAllBut(hidden: ReadonlySet<string>, objectDir: string, view: string, alternates: readonly string[]): void {
  const link = (name: string): void => fs.symlinkSync(path.join(objectDir, name), path.join(view, name))
  // Git may run as the repository's owner.
  const makeFolder = (name: string): void => {
    fs.mkdirSync(path.join(view, name), { recursive: true })
    fs.chmodSync(path.join(view, name), 0o755)
  }
  for (const name of ['.', 'info']) makeFolder(name)
  fs.writeFileSync(path.join(view, 'info/alternates'), alternates.join('\n'))
  fs.chmodSync(path.join(view, 'info/alternates'), 0o644)

  const touched = new Set(Array.from(hidden, (oid) => oid.slice(0, 2)))
  for (const folder of namesIn(objectDir)) if (folder !== 'info' && !touched.has(folder)) link(folder)
  for (const folder of touched) {
    makeFolder(folder)
    for (const name of namesIn(path.join(objectDir, folder))) if (!hidden.has(folder + name)) link(`${folder}/${name}`)
  }
}
