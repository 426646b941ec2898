import { isSubmodule } from '../gitdir/find.js'
import { firstOf } from '../refs/iterator.js'
import { BRANCHES, isRootRef, splitNamespace } from '../refs/name.js'
import { type Resolution, readableRefs, resolve } from '../refs/reader.js'
import type { Problem, SymbolicRef } from '../refs/ref.js'
import { compareBytes } from '../text/bytes.js'
import type { WorktreeContext } from './context.js'

export function checkSymrefs(worktree: WorktreeContext): void {
  const { store, inspection, report, rechecker } = worktree
  for (const symref of inspection.symrefs) {
    const { name } = symref
    const details = (message: string) => () => ({
      ...store.locate(name, 'ref'),
      ref: store.qualifier + name,
      message,
    })
    const wrong = targetFault(symref)
    if (wrong) {
      report(wrong.id, details(wrong.message))
      continue
    }
    const probe = () => chainFault(resolve(store, name), worktree)
    const fault = probe()
    if (fault) rechecker.reportIfStable(fault.id, () => probe()?.message === fault.message, details(fault.message))
  }
}

function targetFault({ name, target }: SymbolicRef): Problem | undefined {
  if (name === 'HEAD' && !target.startsWith(BRANCHES)) {
    return { id: 'badHeadTarget', message: `It points at ${target}, which is not a branch.` }
  }
  if (isRootRef(target) || target.startsWith('refs/') || target.startsWith('worktrees/')) return undefined
  return target.includes('/')
    ? { id: 'symrefTargetIsNotARef', message: `It points at ${target}, which is outside refs/.` }
    : { id: 'badReferentName', message: `It points at "${target}", which is not a full ref name.` }
}

/** Only the link that is at fault is reported, not every symref that leads to it. */
function chainFault(
  { state, name: end, chain }: Resolution,
  { store, repository }: WorktreeContext,
): Problem | undefined {
  const [start = ''] = chain
  if (state === 'loop' && end === start && chain.every((other) => compareBytes(start, other) <= 0)) {
    return { id: 'symrefCycle', message: `It leads back to itself: ${chain.join(' -> ')}.` }
  }
  if (state === 'tooDeep') {
    return { id: 'symrefCycle', message: `The chain is longer than git follows: ${chain.join(' -> ')}.` }
  }
  if (state !== 'absent' || chain.length !== 2) return undefined
  if (splitNamespace(start).visible !== 'HEAD') {
    return { id: 'symrefDangling', message: `It points at ${end}, which does not exist.` }
  }
  if (start === 'HEAD' && !store.qualifier && isSubmodule(repository)) {
    const message = `It points at ${end}, which does not exist, so "git submodule update" fails in the superproject.`
    return firstOf(readableRefs(store)) && { id: 'symrefDangling', message }
  }
  const isServed = repository.bare && !store.qualifier
  const branches = splitNamespace(start).namespace + BRANCHES
  if (!isServed || !firstOf(readableRefs(store, branches))) return undefined
  const message = `It points at ${end}, which does not exist. Clones check out nothing, and only main and master are protected as the default.`
  return { id: 'symrefDangling', message }
}
