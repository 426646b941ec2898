import type { History } from '../../git/history.js'
import { BRANCHES } from '../../refs/name.js'
import { type Update, oidIn } from '../../refs/update.js'

/** The changes after which the ref no longer reaches its old object. */
export async function dropsTip(changes: readonly Update[], history: History): Promise<Set<Update>> {
  const moves = changes.flatMap((change) => {
    const before = oidIn(change.old)
    return before ? [{ change, before, after: oidIn(change.new) ?? '' }] : []
  })
  const isFastForward = await history.fastForwards(moves.filter(({ after }) => after))
  const keepsHistory = (move: (typeof moves)[number]): boolean => move.after !== '' && isFastForward(move)
  // A tag object is dropped even when its commit is not.
  const doubtful = moves.filter((move) => !keepsHistory(move) || !move.change.ref.startsWith(BRANCHES))
  const typeOf = await history.types(doubtful.map(({ before }) => before))
  const drops = (move: (typeof moves)[number]): boolean =>
    typeOf(move.before) !== 'missing' && (typeOf(move.before) !== 'commit' || !keepsHistory(move))
  return new Set(doubtful.filter(drops).map(({ change }) => change))
}
