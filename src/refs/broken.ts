// What makes a stored name or value no ref, in any backend.
import { RefguardError } from '../errors.js'
import { fullNameProblem, nameProblem } from './name.js'
import type { BrokenRef, Ref } from './ref.js'

export function badlyNamed(name: string, problem = fullNameProblem(name)): BrokenRef | undefined {
  return problem ? { kind: 'broken', name, id: 'badRefName', reason: `The name is invalid: it ${problem}.` } : undefined
}

export function zeroRef(name: string): BrokenRef {
  return { kind: 'broken', name, id: 'badRefOid', reason: 'It holds the all-zero id.' }
}

export function symrefTo(name: string, target: string): Ref {
  const problem = nameProblem(target)
  if (!problem) return { kind: 'symbolic', name, target }
  const reason = `It points at "${target.slice(0, 300)}", which is not a valid ref name: it ${problem}.`
  return { kind: 'broken', name, id: 'badReferentName', reason }
}

/** For a reader that is not to go on past damage. */
export function throwDamage(message: string): never {
  throw new RefguardError('damagedRefStore', message)
}
