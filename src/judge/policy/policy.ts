import type { FindingId } from '../../findings/catalogue.js'
import type { Details, Severity } from '../../findings/finding.js'
import type { SignatureVerifier } from '../../git/signatures/verifier.js'

export const ACTIONS = ['create', 'update', 'delete', 'force-push'] as const
export type Action = (typeof ACTIONS)[number]

export const REQUIREMENTS = ['annotated', 'linear-history', 'on-branch', 'signed', 'signed-push'] as const
export type Requirement = (typeof REQUIREMENTS)[number]

export interface SourceLine {
  readonly path: string
  readonly line: number
}

export interface RefPattern {
  readonly text: string
  /** `name` is a full name, outside any namespace. Without `user`, `{user}` stands for anyone. */
  matches(name: string, isDefaultBranch: boolean, user?: string): boolean
}

export interface TextPattern {
  /** What the text must do, as in `match "^v"`. */
  readonly description: string
  allows(text: string): boolean
}

export const COMMIT_FIELDS = ['message', 'author-email', 'committer-email'] as const
export type CommitField = (typeof COMMIT_FIELDS)[number]

export interface PathPattern {
  /** The paths that it denies, as in `match "*.pem"`. */
  readonly description: string
  denies(path: string, isDeleted: boolean): boolean
}

export interface FileLimits {
  /** In bytes. */
  readonly maxSize?: number | undefined
  readonly deny: readonly PathPattern[]
}

export interface TrustedKeys {
  readonly files: readonly string[]
  /** The caller closes it. */
  open(): SignatureVerifier
}

/** A rule's `check`. */
export interface CheckModule {
  /** As the policy's own path is. */
  readonly file: string
  /** Where it is on this machine, or why it must fail. Without this it is not run: no fetched policy has it. */
  readonly locate?: (() => Promise<string | { reason: string }>) | undefined
  /** Why it is not run, as a clause. */
  readonly notRun: string
}

export interface Rule {
  /** Absent for a built-in rule. */
  readonly source?: SourceLine
  readonly refs: readonly RefPattern[]
  readonly exclude: readonly RefPattern[]
  readonly deny: readonly Action[]
  readonly require: readonly Requirement[]
  readonly name?: TextPattern
  readonly commits?: Partial<Record<CommitField, TextPattern>> | undefined
  readonly files?: FileLimits | undefined
  readonly check?: CheckModule | undefined
  /** There if it requires a signature. */
  readonly keys?: TrustedKeys | undefined
  /** Users, and `@groups`, each followed by the members that the policy gives it. */
  readonly bypass: readonly string[]
  readonly message?: string
  /** Of a built-in rule: how to get a push accepted. */
  readonly remedy?: string
  /** It warns, and refuses nothing. */
  readonly warnOnly?: boolean
  /** It leaves out floating tags such as `v1`. */
  readonly exceptAliases?: boolean
  /** It is from one of GitHub's rulesets. */
  readonly ruleset?: { readonly hasBypassActors: boolean }
  /** What this rule's ruleset asks for that cannot be honoured here. */
  readonly unenforced?: string
}

export interface Policy {
  readonly rules: readonly Rule[]
  readonly groups: ReadonlyMap<string, readonly string[]>
  /** The commits that no change may bring into a ref. */
  readonly banned: ReadonlyMap<string, SourceLine>
  /** The server's policy, which binds beside this one, and which this one cannot loosen. */
  readonly site?: Policy | undefined
  /** Beside the default branch, those that a release may be on. */
  readonly releaseBranches: readonly RefPattern[]
  /** Exactly which tags are releases. Without it, those that are named like versions are. */
  readonly releaseTags?: Pick<Rule, 'refs' | 'source'> | undefined
  /** Of a site policy: the repositories' own policies may have checks. */
  readonly allowsOwnChecks?: boolean | undefined
  /** Whether the built-in rules apply too. */
  readonly defaults: boolean
  readonly severities: ReadonlyMap<FindingId, Severity | 'ignore'>
  readonly ignore: readonly { readonly id: FindingId; readonly refs: readonly RefPattern[] }[]
}

/** Where a repository keeps its policy for the Action and for releases. */
export const COMMITTED_POLICY = '.github/refguard.yml'

/** In bytes, for a policy and for each file that it names. */
export const POLICY_SIZE_LIMIT = 1 << 20

export const EMPTY_POLICY: Policy = {
  rules: [],
  groups: new Map(),
  banned: new Map(),
  releaseBranches: [],
  defaults: true,
  severities: new Map(),
  ignore: [],
}

export const DEFAULT_BRANCH: RefPattern = { text: '~DEFAULT_BRANCH', matches: (_, isDefaultBranch) => isDefaultBranch }

export interface PolicyProblem extends Details {
  readonly id: 'badPolicy' | 'policyNotEnforced'
  /** It is no problem if the host has a group of this name. */
  readonly group?: string | undefined
  /** It is one of the warnings in slips.ts. */
  readonly isSlip?: boolean
}

/** `policy` is absent if there is a `badPolicy` problem: half a policy is never applied. */
export interface LoadedPolicy {
  readonly policy: Policy | undefined
  readonly problems: readonly PolicyProblem[]
  /** Of a site policy and a repository's own, the one that has no mistake. Only its bans count. */
  readonly readablePart?: Policy | undefined
}

/** `spellings` are those of the user's name. */
export function appliesTo(
  { refs, exclude }: Rule,
  name: string,
  isDefaultBranch: boolean,
  spellings: readonly (string | undefined)[] = [undefined],
): boolean {
  const matches = (pattern: RefPattern): boolean =>
    spellings.some((user) => pattern.matches(name, isDefaultBranch, user))
  return refs.some(matches) && !exclude.some(matches)
}

export const USER = '{user}'

export const isPersonal = ({ text }: RefPattern): boolean => text.includes(USER)

/** The policy with each of its own rules' checks changed. */
export function withChecks(policy: Policy, change: (check: CheckModule) => Partial<CheckModule>): Policy {
  const rules = policy.rules.map((rule) =>
    rule.check ? { ...rule, check: { ...rule.check, ...change(rule.check) } } : rule,
  )
  return { ...policy, rules }
}
