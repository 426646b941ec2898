// What one audit of a remote leaves for the next.
import fs from 'node:fs'
import path from 'node:path'
import { RefguardError, attempt, causeOf } from '../errors.js'
import { isFullOid } from '../refs/oid.js'
import { writeAtomically } from '../system/atomic-write.js'
import { decode, encode } from '../text/bytes.js'
import { decodeText } from '../text/decode-text.js'
import { Advertisement } from './advertisement.js'

const FORMAT = 1

/** The policy's own file first, then those that it names, each as its path and its content in base64. */
export type PolicyFiles = readonly (readonly [path: string, content: string])[]

/** A change that has been reported, and is neither undone nor accepted. */
export interface OpenViolation {
  readonly ref: string
  /** The last value that broke no rule. */
  readonly before: string | undefined
  readonly after: string | undefined
  /** Who moved it to `after`, if that is known. */
  readonly user?: string | undefined
  /** The policy that it broke. A later one does not excuse it. */
  readonly policy: PolicyFiles
}

export interface AuditState {
  /** The remote's address, without a user or a password. */
  readonly remote: string
  readonly defaultBranch: string | undefined
  readonly policy: PolicyFiles
  readonly violations: readonly OpenViolation[]
  readonly refs: Advertisement
}

interface Stored extends Omit<AuditState, 'violations' | 'refs' | 'policy'> {
  readonly version: number
  readonly policies: readonly PolicyFiles[]
  readonly violations: readonly (Omit<OpenViolation, 'policy'> & { readonly policy: number })[]
  readonly refs: string
}

/** Undefined if there is no file yet. */
export function readAuditState(file: string): AuditState | undefined {
  if (!fs.existsSync(file)) return undefined
  const bytes = attempt('read', file, () => fs.readFileSync(file))
  const unusable = (why: string, cause?: unknown): RefguardError =>
    new RefguardError('badInput', `${file} ${why}`, { path: file, cause })
  const damaged = 'is not a state file, or is damaged. To start afresh, delete it'
  let stored: Stored
  try {
    stored = (JSON.parse(decodeText(bytes)) ?? {}) as Stored
  } catch (cause) {
    throw unusable(`${damaged} (${causeOf(cause).slice(0, 100)})`, cause)
  }
  if (stored.version > FORMAT) throw unusable('was written by a later version of refguard; use that version')
  if (!isWellFormed(stored)) throw unusable(damaged)
  const { remote, defaultBranch, policies, violations, refs } = stored
  return {
    remote,
    defaultBranch,
    policy: policies[0]!,
    violations: violations.map((violation) => ({ ...violation, policy: policies[violation.policy]! })),
    refs: new Advertisement(encode(refs)),
  }
}

/** The ids go into git's arguments. */
function isWellFormed({ version, remote, defaultBranch = '', policies, violations, refs }: Stored): boolean {
  const isText = (value: unknown): boolean => typeof value === 'string'
  const isListOf = <T>(list: readonly T[], isItem: (item: T) => boolean): boolean =>
    Array.isArray(list) && list.every(isItem)
  const isValue = (oid: string | undefined): boolean => oid === undefined || (isText(oid) && isFullOid(oid))
  return (
    version === FORMAT &&
    [remote, defaultBranch, refs].every(isText) &&
    !/(?:^|\n)(?![0-9a-f]{40}(?:[0-9a-f]{24})?\t|ref: |$)/.test(refs) &&
    isListOf(policies, (files) => isListOf(files, (entry) => isListOf(entry, isText) && entry.length === 2)) &&
    policies.length > 0 &&
    isListOf(
      violations,
      (one) =>
        isText(one?.ref) &&
        isText(one.user ?? '') &&
        isValue(one.before) &&
        isValue(one.after) &&
        one.policy in policies,
    )
  )
}

export function writeAuditState(file: string, { remote, defaultBranch, policy, violations, refs }: AuditState): void {
  const policies = [...new Set([policy, ...violations.map((violation) => violation.policy)])]
  const stored: Stored = {
    version: FORMAT,
    remote,
    defaultBranch,
    policies,
    violations: violations.map((violation) => ({ ...violation, policy: policies.indexOf(violation.policy) })),
    refs: decode(refs.bytes),
  }
  attempt('create', path.dirname(file), () => fs.mkdirSync(path.dirname(file), { recursive: true }))
  writeAtomically(file, `${JSON.stringify(stored, undefined, 2)}\n`, {})
}
