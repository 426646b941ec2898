import { branchesOf, branchesTaken, lastLoggedOid, newestEntries } from '../refs/evidence.js'
import { lastSwitch } from '../refs/head-log.js'
import { firstOf } from '../refs/iterator.js'
import { BRANCHES } from '../refs/name.js'
import type { Ref } from '../refs/ref.js'
import type { RefStore } from '../refs/store.js'
import { symrefValue } from '../refs/update.js'
import { type ValueChoice, onlyOne } from './choose-value.js'

/**
 * Which branch the HEAD of the worktree `store` was on, or `detached`. Its reflog has ids, not names, so the branch has to be
 * inferred. `prefix` is what is left of the name.
 */
export function chooseHeadBranch(store: RefStore, prefix = BRANCHES): ValueChoice | 'detached' {
  const taken = branchesTaken(store)
  const branches = branchesOf(store, prefix).filter(({ name }) => !taken.includes(name))
  const among = (candidates: readonly Ref[], evidence: string): ValueChoice | undefined =>
    onlyOne(
      candidates.map(({ name }) => symrefValue(name)),
      evidence,
    )
  const last = firstOf(newestEntries(store, 'HEAD'))
  // A linked worktree may as well have been detached.
  if (!last)
    return (
      (!store.qualifier && branches.length === 1 && among(branches, 'it is the only branch that it can be')) || {
        kind: 'none',
      }
    )

  const switched = lastSwitch(store)
  const fitting = branches.filter(
    (ref) => (ref.kind === 'direct' ? ref.oid : lastLoggedOid(store, ref.name)) === last.newOid,
  )
  const named = branches.filter(({ name }) => name === switched?.branch)
  const bySwitch = `its reflog ("${switched?.message.slice(0, 100)}")`
  // Git logs a change of the current branch in both places.
  const hasTwin = ({ name }: Ref): boolean =>
    JSON.stringify(firstOf(newestEntries(store, name))) === JSON.stringify(last)
  const wasThere = ({ name }: Ref): boolean => lastLoggedOid(store, name, (oid) => oid === last.newOid) !== undefined
  const choice =
    among(
      named.filter((ref) => fitting.includes(ref)),
      bySwitch,
    ) ??
    among(fitting.filter(hasTwin), "its reflog, which ends in the same entry as that branch's") ??
    among(named.filter(wasThere), bySwitch)
  if (choice) return choice
  return switched ? 'detached' : (among(fitting, 'the commit that its reflog ends at') ?? { kind: 'none' })
}
