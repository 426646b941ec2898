// The plan for what a crash has left of a merge, rebase, cherry-pick or revert. It changes neither the index nor a file.
import { groupBy } from '../../collections.js'
import type { RawFinding } from '../../findings/finding.js'
import type { PlanContext } from '../context.js'
import { isAboutWorktree } from '../dead-worktree.js'
import type { Step } from '../step.js'
import { planMergeHead } from './merge.js'
import { Operation } from './operation.js'
import { planRebase } from './rebase.js'

const MESSAGE = 'Move it into the backup. Give the commit its message again.'
/** Git does without these. */
const DISPENSABLE = new Map([
  ['MERGE_MSG', MESSAGE],
  ['SQUASH_MSG', MESSAGE],
  ['MERGE_RR', 'Move it into the backup. "git rerere" will not record how you resolve the present conflicts.'],
  [
    'sequencer/opts',
    'Move it into the backup. The remaining commits get none of the options that you gave, such as -x.',
  ],
  ['sequencer/head', 'Move it into the backup. "--abort" then takes back only the present commit.'],
  ['sequencer/abort-safety', 'Move it into the backup. "--abort" may then leave HEAD where it is.'],
])

export async function planOperations(faults: readonly RawFinding[], context: PlanContext): Promise<Step[]> {
  const own = faults.filter(({ id }) => id === 'badOperationState')
  const worktrees = context.store.worktrees()
  const steps: Step[] = []
  for (const [worktree, its] of groupBy(own, (fault) => worktrees.findLast((one) => isAboutWorktree(fault, one)))) {
    const operation = new Operation(worktree, its, context)
    const isDamaged = (prefix: string): boolean => [...operation.damaged.keys()].some((name) => name.startsWith(prefix))
    if (isDamaged('MERGE_HEAD')) steps.push(await planMergeHead(operation))
    for (const folder of ['rebase-merge', 'rebase-apply'])
      if (isDamaged(folder)) steps.push(...(await planRebase(folder, operation)))
    const endsSequence = isDamaged('sequencer/todo')
    if (endsSequence) {
      const action =
        'Move the folder "sequencer" into the backup: the list of commits is lost. Finish the present commit, and then give the remaining ones to "git cherry-pick" or "git revert" again.'
      steps.push(operation.step('sequencer/', action, operation.remove('sequencer')))
    }
    for (const [name, action] of DISPENSABLE)
      if (isDamaged(name) && !(endsSequence && name.startsWith('sequencer/')))
        steps.push(operation.step(name, action, operation.remove(name)))
  }
  return steps
}
