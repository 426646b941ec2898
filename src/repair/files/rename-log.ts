import type { RawFinding } from '../../findings/finding.js'
import { branchesOf } from '../../refs/evidence.js'
import { firstOf } from '../../refs/iterator.js'
import { BRANCHES, REMOTES } from '../../refs/name.js'
import type { ReflogEntry } from '../../refs/ref.js'
import { showName } from '../../text/escape.js'
import type { PlanContext } from '../context.js'
import { contentOf, stateOf } from '../stage.js'
import { ABSENT, type PlanItem } from '../step.js'
import { logLines } from './reflog.js'

/** Puts back the log that git set aside for a rename which then failed. The file does not say whose it is. */
export function planRenameLog(fault: RawFinding, path: string, { layout, store, history }: PlanContext): PlanItem[] {
  const file = layout.absolute(path)
  const before = stateOf(file)
  if (before.type !== 'file') return []
  const entriesIn = (log: string): ReflogEntry[] =>
    Array.from(logLines(log, store.hash)).flatMap(({ entry }) => entry ?? [])
  const entries = entriesIn(file)
  const tip = entries.at(-1)?.newOid
  const removal = { path, before, after: ABSENT }
  const logOf = (name: string): string => layout.absolute(layout.logPath(name))

  const refs = [BRANCHES, REMOTES]
    .flatMap((folder) => branchesOf(store, folder))
    .map((ref) => ({ ref, first: firstOf(logLines(logOf(ref.name), store.hash))?.entry }))
  const isCopy = ({ ref, first }: (typeof refs)[number]): boolean =>
    first?.newOid === entries[0]?.newOid &&
    JSON.stringify(entriesIn(logOf(ref.name)).slice(0, entries.length)) === JSON.stringify(entries)
  // Its ref has had no log since, or one that starts where this one ends.
  const fitting = refs
    .filter(({ ref, first }) => (first ? first.oldOid : ref.kind === 'direct' && ref.oid) === tip)
    .map(({ ref }) => ref.name)
  if (!tip || (!fitting.length && refs.some(isCopy))) {
    return [
      {
        mends: [fault],
        action: 'Move it into the backup: it holds no entry that another log lacks.',
        locks: [],
        changes: [removal],
      },
    ]
  }
  const refused = fitting.filter((name) =>
    history.recordsOf(name).some(({ outcome, old }) => outcome === 'refused' && old === tip),
  )
  const [name, other] = refused.length ? refused : fitting
  if (!name || other) {
    const words = name
      ? `It could be the log of ${showName(name)} or of ${showName(other!)}`
      : 'No ref points at the commit that this reflog ends with'
    return [{ about: [fault], words: `${words}, so you must move it to the right place by hand.` }]
  }

  function* chunks(): Generator<Buffer> {
    for (const part of [file, logOf(name!)]) yield* contentOf(part)
  }
  const log = { path: layout.logPath(name), before: stateOf(logOf(name)), after: { type: 'file', chunks } as const }
  const action = `Put it back as the reflog of ${showName(name)}, whose own history continues from this log's last entry.`
  return [{ mends: [fault], action, locks: [layout.refPath(name)], changes: [log, removal] }]
}
