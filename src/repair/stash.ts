// The reflog of refs/stash is the list of stashes, so what is lost from it is looked for among the commits.
import type { RawFinding } from '../findings/finding.js'
import { type CommitSummary, commitsAndTags, describeCommits, parentsOf, tipsAmong } from '../git/commits.js'
import { STASH } from '../refs/name.js'
import type { ReflogEntry } from '../refs/ref.js'
import { oidIn, valueOf } from '../refs/update.js'
import { count } from '../text/quantities.js'
import type { DeferredPlan, PlanContext } from './context.js'
import { valuesIn } from './files/salvage.js'
import type { KnownObjects } from './objects/known.js'
import { sentences } from './step.js'

type Entry = Omit<ReflogEntry, 'kind' | 'oldOid'>

/** A place in the list where stashes may be missing: after so many sound entries, and between these times. */
interface Hole {
  readonly position: number
  readonly from: number
  readonly until: number
}

export function isAboutStash({ id, ref }: RawFinding): boolean {
  return ref === STASH && !['badRefFiletype', 'refIncompleteHistory', 'refMissingTree'].includes(id)
}

export function planStash(faults: readonly RawFinding[], { editor, store, objects }: PlanContext): DeferredPlan {
  const stored = editor.open(STASH)
  const lines = [...editor.log(STASH)]
  const old = valueOf(stored.current)
  const remains = [oidIn(old) ?? [], valuesIn(stored.text, store.hash)].flat()
  const named = lines.flatMap((line) => (typeof line === 'string' ? valuesIn(line, store.hash) : line.oldOid))
  for (const oid of [...remains, ...named]) objects.note(oidIn(oid))

  return async () => {
    if (!stored.isReplaceable) return []
    const exists = (oid: string): boolean => objects.typeOf(oid) === 'commit'
    const tip = remains.map((value) => objects.expand(value)).find(exists)
    const entries: Entry[] = lines.flatMap((line) => (typeof line !== 'string' && exists(line.newOid) ? line : []))
    const holes = holesIn(lines, oidIn(old), store.hash.zero, exists)
    const listed = new Set(entries.map(({ newOid }) => newOid))
    const certain = new Set([...named.map((value) => objects.expand(value)), tip ?? ''].filter(exists))
    const candidates = await describeCommits(objects.git, [
      ...certain,
      ...(holes.length ? await unreachedMerges(objects) : []),
    ])
    const newest = candidates.find(({ oid }) => oid === tip)?.time ?? Infinity

    const found = candidates.flatMap((commit) => {
      const hole = holes.find(({ from, until }) => from <= commit.time && commit.time <= Math.min(until, newest))
      const isLikely = hole && commit.isStash && !commit.subject.endsWith(': autostash')
      if (listed.has(commit.oid) || !(certain.has(commit.oid) || isLikely)) return []
      return { commit, position: commit.oid === tip ? Infinity : (hole?.position ?? 0) }
    })
    const all = [
      ...entries.map((entry, i) => ({ entry, position: i + 0.5 })),
      ...found.map(({ commit, position }) => ({ entry: entryFor(commit), position })),
    ].sort((a, b) => a.position - b.position || a.entry.time - b.entry.time)
    const log = all.map(({ entry }, i) => ({ ...entry, oldOid: all[i - 1]?.entry.newOid ?? store.hash.zero }))

    const value = log.at(-1)?.newOid ?? null
    const gone = lines.filter((line) => typeof line !== 'string').length - entries.length
    const action = sentences(
      value
        ? `Write the list of stashes again, with ${count(log.length, 'stash', 'stashes')}.`
        : 'Move it into the backup: no stash commit is left.',
      found.length && `${count(found.length, 'stash was', 'stashes were')} found among the commits.`,
      found.some(({ commit }) => !certain.has(commit.oid)) &&
        'Some may be stashes that you had already applied or dropped.',
      gone && `The commits of ${count(gone, 'stash', 'stashes')} are gone.`,
    )
    const evidence = tip === value ? 'what is left in the file' : 'the newest stash that is there'
    const proposals = old === value ? [] : [{ ref: STASH, old, new: value, evidence }]
    return [{ mends: faults, action, proposals, ...(value ? stored.setLog(log) : stored.remove()) }]
  }
}

/** Each entry's old id is the stash before it, also after `git stash drop`, so a hole shows as a break in that chain. */
function holesIn(
  lines: readonly (ReflogEntry | string)[],
  tip: string | undefined,
  zero: string,
  exists: (oid: string) => boolean,
): Hole[] {
  const holes: Hole[] = []
  let last = { newOid: zero, time: 0 }
  let position = 0
  for (const line of lines) {
    if (typeof line === 'string') continue
    if (line.oldOid !== last.newOid) holes.push({ position, from: last.time, until: line.time })
    if (exists(line.newOid)) position++
    last = line
  }
  const isWhole = tip ? tip === last.newOid : typeof lines.at(-1) === 'object'
  return isWhole ? holes : [...holes, { position, from: last.time, until: Infinity }]
}

async function unreachedMerges({ git }: KnownObjects): Promise<string[]> {
  const parents = await parentsOf(git, (await commitsAndTags(git)).commit)
  return tipsAmong(parents).filter((oid) => parents.get(oid)!.length > 1)
}

function entryFor({ oid, committer, time, zone, subject }: CommitSummary): Entry {
  return { newOid: oid, committer, time, zone, message: subject }
}
