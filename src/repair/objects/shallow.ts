import os from 'node:os'
import type { RawFinding } from '../../findings/finding.js'
import { objectTypes } from '../../git/objects.js'
import { readShallow } from '../../git/shallow.js'
import type { PlanContext } from '../context.js'
import { changeTo } from '../file-state.js'
import { ABSENT, type Step, bytesContent } from '../step.js'
import { commitsAndTags, parentsOf } from './commits.js'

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
