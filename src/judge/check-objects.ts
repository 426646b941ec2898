import type { Report } from '../findings/finding.js'
import type { ObjectType } from '../git/objects.js'
import type { Change } from '../refs/change.js'
import { BRANCHES } from '../refs/name.js'
import { splitNamespace } from '../refs/namespace.js'
import { abbreviate } from '../refs/oid.js'
import { ASK_THE_ADMIN } from './plan.js'

/** Returns the changes whose objects are sound. */
export function checkObjects(
  changes: readonly Change[],
  typeOf: (oid: string) => ObjectType,
  report: Report,
): Change[] {
  return changes.filter(({ name, shownAs: ref, before, after }) => {
    const type = after && typeOf(after)
    if (before && typeOf(before) === 'missing') {
      const message = `This ref is damaged on the server: its object ${abbreviate(before)} is missing.`
      report('refMissingObject', { ref, message, hint: ASK_THE_ADMIN })
    } else if (type === 'missing') {
      const message = `The object ${after} is neither in the push nor on the server.`
      report('refMissingObject', { ref, message, hint: 'Check your clone with "git fsck", and push again.' })
    } else if (type && type !== 'commit' && splitNamespace(name).visible.startsWith(BRANCHES)) {
      const hint =
        type === 'tag' ? 'Push the commit that the tag points at: add "^{commit}" to its name.' : 'Push a commit.'
      report('branchNotCommit', {
        ref,
        message: `A branch must point at a commit, and ${abbreviate(after)} is a ${type}.`,
        hint,
      })
    } else {
      return true
    }
    return false
  })
}
