// What one audit of a remote leaves for the next.
import fs from 'node:fs'
import path from 'node:path'
import { attempt, badInput, causeOf } from '../errors.js'
import { isFullOid } from '../refs/ref.js'
import type { Update } from '../refs/update.js'
import { Advertisement } from '../remote/advertisement.js'
import { writeAtomically } from '../system/durable.js'
import { type Format, PROBLEM_PHRASES, formatVersioned, parseVersioned } from '../system/versioned-json.js'
import { decode, decodeText, encode } from '../text/bytes.js'

/** The policy's own file first, then those that it names, each as its path and its content in base64. */
export type PolicyFiles = readonly (readonly [path: string, content: string])[]

/** A change that has been reported, and is neither undone nor accepted. `old` is the last value that broke no rule. */
export interface OpenViolation extends Update {
  /** Who moved it to its new value, if that is known. */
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
  /** The releases whose deletion was accepted, each with the value that it had. */
  readonly retired: ReadonlyMap<string, string>
}

interface Stored extends Omit<AuditState, 'violations' | 'refs' | 'policy' | 'retired'> {
  readonly policies: readonly PolicyFiles[]
  readonly violations: readonly { ref: string; before?: string; after?: string; user?: string; policy: number }[]
  readonly refs: string
  readonly retired?: Readonly<Record<string, string>> | undefined
}

const FORMAT: Format<Stored> = { version: 1, key: 'version', isSound: isWellFormed }

/** Undefined if there is no file yet. */
export function readAuditState(file: string): AuditState | undefined {
  if (!fs.existsSync(file)) return undefined
  const bytes = attempt('read', file, () => fs.readFileSync(file))
  const parsed = parseVersioned(decodeText(bytes), FORMAT)
  if (parsed.problem) {
    const { problem, cause } = parsed
    const why =
      problem === 'newer'
        ? `${PROBLEM_PHRASES.newer}; use that version`
        : `is not a state file, or is damaged. To start afresh, delete it${cause ? ` (${causeOf(cause).slice(0, 100)})` : ''}`
    throw badInput(`${file} ${why}`, { path: file, cause })
  }
  const { remote, defaultBranch, policies, violations, refs, retired = {} } = parsed.value
  return {
    remote,
    defaultBranch,
    policy: policies[0]!,
    violations: violations.map(({ ref, before, after, user, policy }) => ({
      ref,
      old: before ?? null,
      new: after ?? null,
      user,
      policy: policies[policy]!,
    })),
    refs: new Advertisement(encode(refs)),
    retired: new Map(Object.entries(retired)),
  }
}

/** The ids go into git's arguments. */
function isWellFormed({ remote, defaultBranch = '', policies, violations, refs, retired = {} }: Stored): boolean {
  const isText = (value: unknown): boolean => typeof value === 'string'
  const isListOf = <T>(list: readonly T[], isItem: (item: T) => boolean): boolean =>
    Array.isArray(list) && list.every(isItem)
  const isValue = (oid: string | undefined): boolean => oid === undefined || (isText(oid) && isFullOid(oid))
  return (
    [remote, defaultBranch, refs].every(isText) &&
    !/(?:^|\n)(?![0-9a-f]{40}(?:[0-9a-f]{24})?\t|ref: |$)/.test(refs) &&
    isListOf(policies, (files) => isListOf(files, (entry) => isListOf(entry, isText) && entry.length === 2)) &&
    policies.length > 0 &&
    Object.values(retired).every(isValue) &&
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

export function writeAuditState(
  file: string,
  { remote, defaultBranch, policy, violations, refs, retired }: AuditState,
): void {
  const policies = [...new Set([policy, ...violations.map((violation) => violation.policy)])]
  const stored: Stored = {
    remote,
    defaultBranch,
    policies,
    violations: violations.map((open) => ({
      ref: open.ref,
      before: open.old ?? undefined,
      after: open.new ?? undefined,
      user: open.user,
      policy: policies.indexOf(open.policy),
    })),
    refs: decode(refs.bytes),
    retired: retired.size ? Object.fromEntries(retired) : undefined,
  }
  attempt('create', path.dirname(file), () => fs.mkdirSync(path.dirname(file), { recursive: true }))
  writeAtomically(file, formatVersioned(stored, FORMAT, 2), {})
}
