// Whether the refs are as a transaction expects. Git checks most of this too, but gives its reasons only as prose.
import { type ErrorCode, type ErrorDetails, RefguardError } from '../../../errors.js'
import { firstOf, rangeOf } from '../../../refs/iterator.js'
import { foldersOf } from '../../../refs/name.js'
import { resolve, resolveOid } from '../../../refs/resolve.js'
import type { RefStore } from '../../../refs/store.js'
import { type RefValue, oidIn, targetIn, valueOf } from '../../../refs/value.js'
import type { RefUpdate } from '../../../refs/writer.js'
import { compareBytes } from '../../../text/bytes.js'
import { showName } from '../../../text/printable.js'

interface FollowedUpdate extends RefUpdate {
  /** The names from the one that was asked for to `name`. */
  readonly chain: readonly string[]
}

/** Returns the updates with symrefs followed. It throws the errors that the files backend would, in the same order. */
export function checkUpdates(asked: readonly RefUpdate[], store: RefStore): RefUpdate[] {
  const names = new Set(asked.map(({ name }) => name))
  const claim = (name: string, through: string): void => {
    const message = `${showName(name)} is in the transaction twice, once through ${showName(through)}`
    if (names.has(name)) throw new RefguardError('badInput', message, { ref: name })
    names.add(name)
  }
  const updates = asked
    .toSorted((a, b) => compareBytes(a.name, b.name))
    .map((update) => {
      const followed = follow(update, store)
      for (const name of followed.chain.slice(1)) claim(name, update.name)
      return followed
    })

  const folders = new Map([...names].flatMap((name) => foldersOf(name).map((folder) => [folder, name] as const)))
  for (const { name, expected } of updates) {
    const current = valueOf(store.read(name))
    const actual = oidIn(expected) ? (resolveOid(store, name) ?? current) : current
    if (expected !== undefined && actual !== expected) {
      const reason = `it is ${describe(actual)}, and was expected to be ${describe(expected)}`
      throw refuse('changed', name, reason, { expected, actual })
    }
    const other = current ? undefined : (folders.get(`${name}/`) ?? refInTheWay(name, names, store))
    if (other) throw refuse('nameConflict', name, `${showName(other)} is in the way`)
  }

  // HEAD's log follows its branch, so writing that branch writes HEAD too.
  const branch = targetIn(valueOf(store.read('HEAD')))
  const movesBranch = ({ chain, value }: FollowedUpdate): boolean =>
    value !== undefined && !chain.includes('HEAD') && chain.includes(branch ?? '')
  if (branch && updates.some(movesBranch)) claim('HEAD', branch)
  return updates
}

function follow(update: RefUpdate, store: RefStore): FollowedUpdate {
  const end = update.deref ? resolve(store, update.name) : undefined
  if (end?.state === 'loop' || end?.state === 'tooDeep') {
    throw refuse('damagedRefStore', update.name, 'it is a symref that leads in a circle, or too far')
  }
  const { name, chain } = end ?? { name: update.name, chain: [update.name] }
  if (store.read(name)?.kind === 'broken')
    throw refuse('damagedRefStore', name, 'it is damaged (see "refguard repair")')
  return { ...update, name, chain }
}

function refInTheWay(name: string, names: ReadonlySet<string>, store: RefStore): string | undefined {
  const above = foldersOf(name).map((folder) => folder.slice(0, -1))
  return (
    above.find((candidate) => names.has(candidate) || store.read(candidate)) ??
    firstOf(store.refs(() => undefined)(rangeOf(`${name}/`)))?.name
  )
}

const describe = (value: RefValue): string => (value ? `at ${showName(value)}` : 'absent')

function refuse(code: ErrorCode, ref: string, reason: string, values?: ErrorDetails): RefguardError {
  return new RefguardError(code, `cannot update ${showName(ref)}: ${reason}`, { ref, operation: 'update', ...values })
}
