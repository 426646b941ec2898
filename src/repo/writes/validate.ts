// What makes an update invalid, whatever the backend and whatever the refs hold.
import { RefguardError } from '../../errors.js'
import type { ObjectType } from '../../git/objects.js'
import type { Hash } from '../../gitdir/repository.js'
import { holdsCommits, isRootRef, nameProblem } from '../../refs/name.js'
import { oidIn, targetIn } from '../../refs/value.js'
import type { RefUpdate } from '../../refs/writer.js'
import { showName } from '../../text/printable.js'

const UNUSABLE_HEAD = 'git would no longer recognise the repository with such a HEAD'

const refuse = (ref: string, message: string): RefguardError => new RefguardError('badInput', message, { ref })

export function validated(updates: readonly RefUpdate[], { hexLength, zero, name: hashName }: Hash): RefUpdate[] {
  const seen = new Set<string>()
  const normal = (name: string, value: RefUpdate['value']): RefUpdate['value'] => {
    if (value === undefined || value === null) return value
    const target = targetIn(value)
    if (target !== undefined) return (mustBeWritable(target), value)
    if (value.length === hexLength && /^[0-9a-f]+$/i.test(value)) return value === zero ? null : value.toLowerCase()
    throw refuse(name, `"${showName(value)}" is neither a full ${hashName} object id nor "ref:<name>"`)
  }
  return updates.map(({ name, deref, ...values }) => {
    mustBeWritable(name)
    if (seen.has(name)) throw refuse(name, `${showName(name)} is in the transaction twice`)
    seen.add(name)
    const [value, expected] = [values.value, values.expected].map((either) => normal(name, either))
    const isAboutSymref = [value, expected].some((either) => targetIn(either))
    const update = { name, value, expected, deref: deref && !isAboutSymref }
    if (name === 'HEAD' && ((value === null && !update.deref) || targetIn(value)?.startsWith('refs/') === false)) {
      throw refuse(name, UNUSABLE_HEAD)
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
export function checkNewValues(updates: readonly RefUpdate[], typeOf: (oid: string) => ObjectType): void {
  for (const { name, value } of updates) {
    // A detached HEAD stands for no other ref.
    if (name === 'HEAD' && value === null) throw refuse(name, UNUSABLE_HEAD)
    const oid = oidIn(value)
    const type = oid && typeOf(oid)
    if (!type || type === 'commit' || (type !== 'missing' && !holdsCommits(name))) continue
    const reason = type === 'missing' ? 'there is no such object' : `it is a ${type}`
    throw refuse(name, `${showName(name)} cannot point at ${oid}: ${reason}`)
  }
}

export const newObjectsOf = (updates: readonly RefUpdate[]): string[] =>
  updates.flatMap(({ value }) => oidIn(value) ?? [])
