import fs from 'node:fs'
import path from 'node:path'
import { cannot } from '../../errors.js'
import type { RawFinding } from '../../findings/finding.js'
import type { Git } from '../../git/git.js'
import { type IndexEntry, linkSharedIndexes, missingForIndex } from '../../git/index-entries.js'
import { lookUp } from '../../git/objects.js'
import { resolve } from '../../refs/reader.js'
import type { RefStore } from '../../refs/store.js'
import { lstat } from '../../system/files.js'
import { decode } from '../../text/bytes.js'
import { listed } from '../../text/quantities.js'
import type { PlanContext } from '../context.js'
import { copyOf, stateOf } from '../stage.js'
import { type FileChange, type Step, sentences } from '../step.js'
import { indexInfo } from './from-work-tree.js'

/** For an index that is corrupt, or that has `lost` entries. It comes after the steps that mend HEAD. */
export function planIndex(
  fault: RawFinding,
  worktree: RefStore,
  lost: readonly IndexEntry[],
  { repository, layout, objects, workspaces }: PlanContext,
): Step {
  const relative = `${worktree.qualifier}index`
  const file = layout.absolute(relative)
  const before = stateOf(file)
  const isCorrupt = fault.id === 'corruptIndex'
  const changes = async (): Promise<FileChange[]> => {
    const head = resolve(worktree, 'HEAD')
    if (head.state !== 'found' && (head.state !== 'absent' || head.name === 'HEAD'))
      throw cannot('damagedRefStore', 'write', file, 'HEAD must be mended first')
    const commit = head.state === 'found' ? head.ref.oid : undefined
    const { folder, git } = workspaces.open(objects.git, (into) => {
      linkSharedIndexes(worktree.gitDir)(into)
      if (!isCorrupt) fs.copyFileSync(file, path.join(into, 'index'))
    })
    if (isCorrupt) await git.run(['read-tree', commit ?? '--empty'])
    else {
      const input = indexInfo(await asIn(commit, lost, git))
      await git.run(['update-index', '--no-split-index', '-z', '--index-info'], { input })
      // The sides of a resolved conflict, which only "git checkout --merge" would bring back.
      const lacks = async (): Promise<string[]> =>
        repository.partial ? [] : missingForIndex(path.join(folder, 'index'), git)
      if ((await lacks()).length) await git.run(['update-index', '--clear-resolve-undo'])
      const [missing] = await lacks()
      if (missing) throw cannot('damagedRefStore', 'mend', file, `it needs ${missing}; "git reset" starts it afresh`)
    }
    return [{ path: relative, before, after: copyOf(path.join(folder, 'index')) }]
  }
  const action = isCorrupt
    ? sentences(
        'Write the index again from HEAD. Your files stay as they are, but what was staged must be staged again.',
        lstat(`${worktree.gitDir}/info/sparse-checkout`) && 'Then run "git sparse-checkout reapply".',
      )
    : lost.length
      ? `Unstage ${listed(lost.map((entry) => entry.path))}, whose staged content is lost. Your files stay as they are.`
      : 'Drop what the index remembers of resolved conflicts. What is staged stays staged.'
  return {
    mends: [fault],
    action,
    locks: [relative],
    changes,
  }
}

/** The entries as `commit` has them. Mode 0 removes one. */
async function asIn(commit: string | undefined, lost: readonly IndexEntry[], git: Git): Promise<IndexEntry[]> {
  const listing = commit ? decode((await git.run(['ls-tree', '-r', '-z', commit])).stdout) : ''
  const paths = new Set(lost.map((entry) => entry.path))
  const committed = [...listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)]
    .map(([, mode = '', oid = '', path = '']) => ({ mode, oid, stage: '0', path }))
    .filter((entry) => paths.has(entry.path))
  const found = await lookUp(
    git,
    committed.map(({ oid }) => oid),
  )
  return [...lost.map((entry) => ({ ...entry, mode: '0' })), ...committed.filter((_, i) => found[i])]
}
