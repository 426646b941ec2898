// What makes an update invalid, whatever the backend and whatever the refs hold.
import { type RefguardError, badInput } from '../../errors.js'
import type { ObjectType } from '../../git/objects.js'
import type { Hash } from '../../gitdir/repository.js'
import { holdsCommits, isRootRef, nameProblem } from '../../refs/name.js'
import { type RequestedUpdate, oidIn, targetIn } from '../../refs/update.js'
import { showName } from '../../text/escape.js'

const UNUSABLE_HEAD = 'git would no longer recognise the repository with such a HEAD'

const refuse = (ref: string, message: string): RefguardError => badInput(message, { ref })

export function validated(
  updates: readonly RequestedUpdate[],
  { hexLength, zero, name: hashName }: Hash,
): RequestedUpdate[] {
  const seen = new Set<string>()
  const normal = (name: string, value: RequestedUpdate['new']): RequestedUpdate['new'] => {
    if (value === undefined || value === null) return value
    const target = targetIn(value)
    if (target !== undefined) return (mustBeWritable(target), value)
    if (value.length === hexLength && /^[0-9a-f]+$/i.test(value)) return value === zero ? null : value.toLowerCase()
    throw refuse(name, `"${showName(value)}" is neither a full ${hashName} object id nor "ref:<name>"`)
  }
  return updates.map(({ ref, deref, ...values }) => {
    mustBeWritable(ref)
    if (seen.has(ref)) throw refuse(ref, `${showName(ref)} is in the transaction twice`)
    seen.add(ref)
    const [value, expected] = [values.new, values.old].map((either) => normal(ref, either))
    const isAboutSymref = [value, expected].some((either) => targetIn(either))
    const update = { ref, new: value, old: expected, deref: deref && !isAboutSymref }
    if (ref === 'HEAD' && ((value === null && !update.deref) || targetIn(value)?.startsWith('refs/') === false)) {
      throw refuse(ref, UNUSABLE_HEAD)
    }
    return update
  })
}

/** Any other name could be that of a file such as `config`. */
function mustBeWritable(name: string): void {
  const problem =
    nameProblem(name) ?? (name.startsWith('refs/') || isRootRef(name) ? undefined : 'does not begin with "refs/"')
  if (problem) throw refuse(name, `"${showName(name)}" is not a full ref name: it ${problem}`)
}

/** Symrefs must have been followed, since what a ref may point at depends on its name. */
export function checkNewValues(updates: readonly RequestedUpdate[], typeOf: (oid: string) => ObjectType): void {
  for (const { ref, new: value } of updates) {
    // A detached HEAD stands for no other ref.
    if (ref === 'HEAD' && value === null) throw refuse(ref, UNUSABLE_HEAD)
    const oid = oidIn(value)
    const type = oid && typeOf(oid)
    if (!type || type === 'commit' || (type !== 'missing' && !holdsCommits(ref))) continue
    const reason = type === 'missing' ? 'there is no such object' : `it is a ${type}`
    throw refuse(ref, `${showName(ref)} cannot point at ${oid}: ${reason}`)
  }
}
