// The plan for corrupt and missing objects. It comes before that for refs, which counts on what it brings back.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { RawFinding } from '../../findings/finding.js'
import { commitsAndTags, parentsOf } from '../../git/commits.js'
import { findGaps } from '../../git/gaps.js'
import type { IndexEntry } from '../../git/index-entries.js'
import { looseObjects, objectFile, readShallow } from '../../git/object-files.js'
import { objectTypes } from '../../git/objects.js'
import type { SoundObjects } from '../../git/sound-objects.js'
import type { Workspaces } from '../../git/workspaces.js'
import { newestEntries } from '../../refs/evidence.js'
import { abbreviate } from '../../refs/ref.js'
import type { RefStore } from '../../refs/store.js'
import { oidIn, valueOf } from '../../refs/update.js'
import { count, listed } from '../../text/quantities.js'
import { branchTips, checkedOutCommits, hasFiles } from '../../verify/index-file.js'
import type { PlanContext, RepairContext } from '../context.js'
import { changeTo, copyOf, stateOf } from '../stage.js'
import { ABSENT, type FileChange, type PlanItem, type Step, bytesContent, sentences } from '../step.js'
import { remakeObjects } from './from-work-tree.js'
import { KnownObjects } from './known.js'

const READ_ONLY = 0o444
const OBJECT_FAULTS = ['corruptObject', 'refMissingTree', 'refIncompleteHistory', 'indexMissingObject']

export interface ObjectPlan {
  /** As they will be after `step`. */
  readonly objects: KnownObjects
  readonly step?: Step | undefined
  /** By a worktree's qualifier, the entries of its index whose blobs are gone for good. */
  readonly unstaged: ReadonlyMap<string, readonly IndexEntry[]>
}

export async function planObjects(
  faults: readonly RawFinding[],
  sound: SoundObjects,
  store: RefStore,
  { repo: { repository }, layout }: RepairContext,
  workspaces: Workspaces,
): Promise<ObjectPlan> {
  const own = faults.filter(({ id }) => OBJECT_FAULTS.includes(id))
  const corrupt = new Set(sound.corrupt.map(({ oid }) => oid))
  const sources = new Map<string, string>()
  const missing = new Map<string, readonly IndexEntry[]>()
  for (const worktree of own.length ? store.worktrees().filter((one) => hasFiles(repository, one)) : []) {
    const remade = await remakeObjects(repository, worktree.gitDir, sound.git, workspaces)
    if (!remade) continue
    missing.set(worktree.qualifier, remade.missing)
    for (const { oid } of looseObjects(remade.objectDir, store.hash)) sources.set(oid, remade.objectDir)
  }

  const typeBefore = await objectTypes(sound.git, [...sources.keys(), ...corrupt])
  const folders = [sound.git.setup.env.GIT_ALTERNATE_OBJECT_DIRECTORIES, ...new Set(sources.values())].filter(Boolean)
  const git = sound.git.with({
    env: { ...sound.git.setup.env, GIT_ALTERNATE_OBJECT_DIRECTORIES: folders.join(path.delimiter) },
  })
  // A tree that nothing needs does no harm, and to tell which are needed would take a walk.
  const remade = [...sources.keys()].filter((oid) => typeBefore(oid) === 'missing')
  const loose = [...sound.loose, ...remade]
  const checkedOut = checkedOutCommits(repository, store)
  const gaps = await findGaps(git, repository, {
    loose,
    checkedOut,
    branchTips: () => branchTips(store, checkedOut),
    isObjectMissing: own.some(({ id }) => id === 'refIncompleteHistory'),
  })
  const objects = new KnownObjects(git, store.hash, loose, gaps)
  const unstaged = new Map(
    Array.from(missing, ([key, entries]) => [key, entries.filter(({ oid }) => !sources.has(oid))]),
  )

  const stillLacks = ({ id, ref = '', path = '' }: RawFinding): boolean => {
    if (id === 'indexMissingObject') return !remade.length || !!unstaged.get(path.replace(/index$/, ''))?.length
    for (const { newOid } of newestEntries(store, ref)) if (gaps.has(newOid)) return true
    return gaps.has(oidIn(valueOf(store.read(ref))) ?? '')
  }
  const mends = own.filter((fault) => fault.id === 'corruptObject' || !stillLacks(fault))
  if (!mends.length || !(corrupt.size + remade.length)) return { objects, unstaged }

  const lost = [...corrupt].filter((oid) => typeBefore(oid) === 'missing' && !sources.has(oid))
  const action = sentences(
    corrupt.size && `Move ${count(corrupt.size, 'corrupt object file')} into the backup.`,
    remade.length && `Write ${count(remade.length, 'object')} again from the index and the working tree.`,
    lost.length &&
      `Nothing here has the content of ${listed(lost.map(abbreviate))}. "git fetch" brings back what was pushed or fetched, and "git fsck" lists what is still missing.`,
  )
  const file = (oid: string): string => `objects/${objectFile(oid)}`
  const written = new Set(remade)
  const changes = [
    ...remade.map((oid) =>
      changeTo(copyOf(path.join(sources.get(oid)!, objectFile(oid)), READ_ONLY), file(oid), layout),
    ),
    ...[...corrupt].filter((oid) => !written.has(oid)).map((oid) => changeTo(ABSENT, file(oid), layout)),
  ]
  return { objects, unstaged, step: { mends, action, locks: [], changes } }
}

export const isAboutPack = ({ id, path }: RawFinding): boolean =>
  id === 'corruptObject' && !!path?.startsWith('objects/pack/')

export function planPack(fault: RawFinding, { layout, objects, workspaces, commands }: PlanContext): PlanItem {
  const stem = fault.path!.replace(/\.\w+$/, '')
  if (fault.path!.endsWith('.pack')) {
    const words =
      'If you have a copy of the pack, put that back. Otherwise move it away, have git save the objects that can still be read, and run repair again.'
    const unpack = `${commands.git('unpack-objects', '-r')} <${commands.setAsideName(`${stem}.pack`)}`
    // Git exits 1 after it has saved what it can.
    return {
      about: [fault],
      words,
      commands: [commands.setAside(`${stem}.idx`), commands.setAside(`${stem}.pack`), `{ ${unpack} || true; }`],
    }
  }
  const before = stateOf(layout.absolute(`${stem}.idx`))
  const changes = async (): Promise<FileChange[]> => {
    const link = (into: string): void => fs.symlinkSync(layout.absolute(`${stem}.pack`), path.join(into, 'copy.pack'))
    const { folder, git } = workspaces.open(objects.git, link)
    await git.run(['index-pack', 'copy.pack'])
    return [{ path: `${stem}.idx`, before, after: copyOf(path.join(folder, 'copy.idx'), READ_ONLY) }]
  }
  return { mends: [fault], action: 'Have git write the index again from the pack.', locks: [], changes }
}

export async function planShallow(fault: RawFinding, { repository, layout, objects }: PlanContext): Promise<Step> {
  const { before } = changeTo(ABSENT, 'shallow', layout)
  const { oids = [], isDamaged = false } = readShallow(repository) ?? {}
  const git = objects.git.with({ env: { ...objects.git.setup.env, GIT_SHALLOW_FILE: os.devNull } })
  const parents = await parentsOf(git, isDamaged ? (await commitsAndTags(git)).commit : [])
  const cutOff = [...parents].filter(([, own]) => own.some((parent) => !parents.has(parent))).map(([oid]) => oid)
  const typeOf = await objectTypes(git, oids)
  const lines = [...new Set([...oids.filter((oid) => typeOf(oid) === 'commit'), ...cutOff])].sort()
  const after = lines.length ? bytesContent(Buffer.from(`${lines.join('\n')}\n`)) : ABSENT
  const action = isDamaged
    ? 'Write it again, with the commits whose parents are not in this repository.'
    : 'Drop the lines for commits that are not in this repository.'
  return { mends: [fault], action, locks: ['shallow'], changes: [{ path: 'shallow', before, after }] }
}
