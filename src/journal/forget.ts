import type { Git } from '../git/git.js'
import { stillReached } from '../git/history.js'
import { peelAll } from '../git/objects.js'
import { resolve } from '../refs/resolve.js'
import type { RefReader } from '../refs/store.js'
import type { Journal } from './journal.js'
import { oidIn } from './record.js'

export interface Forgetting {
  readonly records: number
  /** Tips that refguard has let go of. */
  readonly released: string[]
  /** Tips of the forgotten records that a ref, or another ref's kept past, still reaches. */
  readonly reached: string[]
}

/** Forgets the past of `ref`, or of all refs, up to the time `before`; and whatever has expired. */
export async function forget(
  { ref, before }: { ref: string | undefined; before: number | undefined },
  { journal, git, reader }: { journal: Journal; git: Git; reader: RefReader },
): Promise<Forgetting> {
  const { forgotten, kept } = await journal.prune(
    (record) => before !== undefined && Date.parse(record.time) <= before && (ref ?? record.ref) === record.ref,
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

  const tips = [...new Set(forgotten.flatMap((record) => (record.kept && oidIn(record.old)) || []))]
  const commits = await peelAll(git, tips)
  const reached = new Set(
    await stillReached(
      git,
      commits.filter((oid) => oid !== undefined),
      kept,
    ),
  )
  const isReached = (_: string, i: number): boolean => reached.has(commits[i] ?? '')
  return {
    records: forgotten.length,
    released: tips.filter((tip, i) => !isReached(tip, i)),
    reached: tips.filter(isReached),
  }
}
