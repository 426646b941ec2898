import type { Git } from '../../git/git.js'
import { commitGraph, refsContaining } from '../../git/history.js'
import { peelAll } from '../../git/objects.js'
import { namespaceFolder } from '../../refs/name.js'
import { resolve, resolveOid } from '../../refs/reader.js'
import type { Repo } from '../repo.js'
import { type JournalRecord, tipsOf } from './record.js'

export interface PruneResult {
  readonly records: number
  /** How many tips refguard has let go of. */
  readonly tips: number
  /** What still holds some of the commits that the ref dropped. */
  readonly holders: { refs: string[]; keptTipsOf: string[] }
}

/**
 * Forgets the past of `ref`, or of all refs, up to the time `before`; and whatever has expired. The commits that are
 * `banned` count as dropped, also where the journal has missed that.
 */
export async function pruneJournal(
  { ref, before, banned }: { ref: string | undefined; before: number | undefined; banned: readonly string[] },
  { journal, git, reader, env }: Repo,
): Promise<PruneResult> {
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  const isMeant = (name: string): boolean => (ref === undefined ? name.startsWith(namespace) : name === ref)
  const { forgotten, keeping } = await journal.upkeep.prune(
    (record) => before !== undefined && Date.parse(record.time) <= before && isMeant(record.ref),
  )
  if (ref !== undefined && before !== undefined) {
    // Git's own logs would keep the commits too. HEAD's has an entry for each move of its branch.
    const cutOff = `@${Math.floor(before / 1000) + 1} +0000`
    for (const name of resolve(reader, 'HEAD').name === ref ? [ref, 'HEAD'] : [ref]) {
      if ((await git.run(['reflog', 'exists', name], { allow: [1] })).status !== 0) continue
      const cutOffs =
        name === ref
          ? [`--expire=${cutOff}`, '--expire-unreachable=never']
          : ['--expire=never', `--expire-unreachable=${cutOff}`]
      await git.run(['reflog', 'expire', '--rewrite', ...cutOffs, name])
    }
  }

  const tips = tipsOf(forgotten)
  const base = ref && (resolveOid(reader, ref) ?? resolveOid(reader, 'HEAD'))
  const holders = await holdersOf(git, ref ? [...tips, ...banned] : [], base ? [base] : [], keeping)
  return { records: forgotten.length, tips: tips.length, holders }
}

/** A secret need not be in a tip, so every commit between `bases` and `tips` counts. */
async function holdersOf(
  git: Git,
  tips: string[],
  bases: string[],
  keeping: readonly JournalRecord[],
): Promise<PruneResult['holders']> {
  const dropped = await commitGraph(git, tips, bases)
  if (!dropped.size) return { refs: [], keptTipsOf: [] }
  const oldest = [...dropped]
    .filter(([, parents]) => !parents.some((parent) => dropped.has(parent)))
    .map(([commit]) => commit)

  const kept = tipsOf(keeping)
  const holding = new Set(dropped.keys())
  for (const [commit, parents] of await commitGraph(git, kept, bases)) {
    if (parents.some((parent) => holding.has(parent))) holding.add(commit)
  }
  const commits = await peelAll(git, kept)
  const holds = new Set(kept.filter((_, i) => holding.has(commits[i] ?? '')))
  const keptTipsOf = new Set(keeping.filter((record) => holds.has(record.old ?? '')).map((record) => record.ref))
  return { refs: await refsContaining(git, oldest.slice(0, 500)), keptTipsOf: [...keptTipsOf] }
}
