import fs from 'node:fs'
import path from 'node:path'
import { causeOf } from '../../errors.js'
import { Collector } from '../../findings/collector.js'
import type { Finding, Report } from '../../findings/finding.js'
import { type Config, expandHome } from '../../git/config.js'
import { peel } from '../../git/history.js'
import type { Repo } from '../../repo/repo.js'
import { linkTarget, lstat, readBytes } from '../../system/files.js'
import type { ReadFile } from './document.js'
import { askGitolite, isGitoliteRepository } from './gitolite.js'
import {
  type CheckModule,
  EMPTY_POLICY,
  type LoadedPolicy,
  POLICY_SIZE_LIMIT,
  type Policy,
  type PolicyProblem,
  withChecks,
} from './policy.js'

const DEFAULT_FILE = 'refguard.yml'

export interface RepositoryPolicy extends LoadedPolicy {
  /** From the git directory, if there is a file. */
  readonly file?: string | undefined
  readonly siteFile?: string | undefined
}

/** The repository's own policy, or a `draft` in its place, with any site policy beside it. */
export async function loadPolicy(
  { repository: { commonDir }, config }: Pick<Repo, 'repository' | 'config'>,
  draft?: { file: string; base: string; runsChecks?: boolean | undefined },
): Promise<RepositoryPolicy> {
  const siteFile = expandHome(config.get('refguard.sitePolicy') ?? '', config.home) || undefined
  const site = siteFile === undefined ? undefined : await loadPolicyFile(siteFile, commonDir)
  const own = draft
    ? { file: draft.file, ...(await loadPolicyFile(draft.file, draft.base, site?.policy, draft.runsChecks ?? false)) }
    : await loadOwnPolicy(commonDir, config, site?.policy)
  return {
    ...own,
    siteFile,
    policy: site && !site.policy ? undefined : own.policy,
    problems: [...(site?.problems ?? []), ...own.problems],
    readablePart: own.policy ?? site?.policy,
  }
}

async function loadOwnPolicy(commonDir: string, config: Config, site: Policy | undefined): Promise<RepositoryPolicy> {
  const named = expandHome(config.get('refguard.policy') ?? '', config.home)
  const usual = path.join(commonDir, DEFAULT_FILE)
  const isThere = lstat(usual) !== undefined
  if (named || isThere) {
    const file = named || DEFAULT_FILE
    const { policy, problems } = await loadPolicyFile(file, commonDir, site)
    const unread: PolicyProblem = {
      id: 'policyNotEnforced',
      path: DEFAULT_FILE,
      message: `${DEFAULT_FILE} is not read, because refguard.policy in git config names ${named}.`,
      hint: 'For both to apply, name that file with refguard.sitePolicy instead.',
    }
    const isHidden = isThere && linkTarget(path.resolve(commonDir, file))?.ino !== linkTarget(usual)?.ino
    return { file, policy, problems: isHidden ? [...problems, unread] : problems }
  }
  const misnamed = 'refguard.yaml'
  const problem: PolicyProblem = {
    id: 'badPolicy',
    path: misnamed,
    message: 'This file is not read.',
    hint: `Rename it to ${DEFAULT_FILE}.`,
  }
  return lstat(path.join(commonDir, misnamed))
    ? { policy: undefined, problems: [problem] }
    : { policy: site ? { ...EMPTY_POLICY, defaults: false, site } : EMPTY_POLICY, problems: [] }
}

/** Only a file on this machine can have checks that are run. */
export async function loadPolicyFile(
  file: string,
  base: string,
  site?: Policy,
  runsChecks = true,
): Promise<LoadedPolicy> {
  const read = (relative: string): Buffer => {
    const absolute = path.resolve(base, relative)
    const bytes = readBytes(absolute, POLICY_SIZE_LIMIT + 1)
    if (!bytes) throw new Error(fs.existsSync(absolute) ? 'it is not a file' : 'there is no such file')
    if (bytes.length > POLICY_SIZE_LIMIT) throw new Error('it is larger than 1 MiB')
    return bytes
  }
  const { policy, problems } = await readPolicy(file, read, site)
  if (!policy) return { policy, problems }
  const obstacleTo = ({ file: module }: CheckModule): string | undefined =>
    site && !site.allowsOwnChecks
      ? 'may not run, because the site policy does not say "own-checks: true"'
      : linkTarget(path.resolve(base, module))?.isFile()
        ? undefined
        : 'is missing'
  const failing = policy.rules.flatMap(({ check, source }): PolicyProblem | [] => {
    const obstacle = check && obstacleTo(check)
    const message = `The check ${check?.file} ${obstacle}, so every change that this rule matches is refused.`
    return obstacle ? { id: 'policyNotEnforced', ...source, message } : []
  })
  const located = (check: CheckModule): Partial<CheckModule> => {
    const reason = obstacleTo(check)
    if (!runsChecks && !reason) return { notRun: 'the checks of a file that is given as an argument need --own-checks' }
    return { locate: () => Promise.resolve(reason ? { reason } : path.resolve(base, check.file)) }
  }
  return { policy: withChecks(policy, located), problems: [...problems, ...failing] }
}

export async function readPolicy(file: string, read: ReadFile, site?: Policy): Promise<LoadedPolicy> {
  let bytes: Buffer
  try {
    bytes = await read(file)
  } catch (error) {
    return {
      policy: undefined,
      problems: [{ id: 'badPolicy', path: file, message: `The policy cannot be read: ${causeOf(error)}.` }],
    }
  }
  // The YAML and glob libraries cost a hook's start as much as all the rest of it.
  const { parsePolicy } = await import('./parse.js')
  return parsePolicy(file, bytes, read, site)
}

/**
 * Reports why a policy cannot be used. Returns the policy if it can. With `withWarnings`, which is for the policy's
 * author, a usable one has its `policyNotEnforced` problems reported.
 */
export function usablePolicy(
  { policy, problems }: LoadedPolicy,
  report: Report,
  { withWarnings = false } = {},
): Policy | undefined {
  for (const { id, ...details } of problems) if (id === 'badPolicy' || (policy && withWarnings)) report(id, details)
  return policy
}

/** All that is wrong with a policy, for its author. `repo` is the repository that it is for, whose host may have groups. */
export async function problemFindings({ policy, problems }: LoadedPolicy, repo?: Repo): Promise<Finding[]> {
  const mayBeHosts = repo && problems.some(({ group }) => group) && isGitoliteRepository(repo.repository)
  const groups = mayBeHosts ? ['@all', ...(await askGitolite(['list-groups'], repo.env))] : []
  const banned = policy && repo ? await bannedProblems(policy, repo) : []
  // Silencing `policyNotEnforced` for pushers must not hide it from the admin.
  const collector = new Collector()
  usablePolicy(
    { policy, problems: [...problems.filter(({ group }) => !group || !groups.includes(group)), ...banned] },
    collector.report,
    { withWarnings: true },
  )
  return collector.findings()
}

/** An id that the repository does not have may be that of a commit which was purged. */
async function bannedProblems(
  { banned, site }: Policy,
  { history, repository: { hash } }: Repo,
): Promise<PolicyProblem[]> {
  const all = [...(site?.banned ?? []), ...banned]
  const typeOf = await history.types(all.flatMap(([oid]) => (oid.length === hash.hexLength ? oid : [])))
  const problems: PolicyProblem[] = []
  for (const [oid, source] of all) {
    const warn = (what: string, hint: string): void =>
      void problems.push({
        id: 'policyNotEnforced',
        ...source,
        message: `${oid} is ${what}, so it bans nothing.`,
        hint,
      })
    if (oid.length !== hash.hexLength || oid === hash.zero)
      warn(`not an id of this repository, which uses ${hash.name}`, 'Give the id of a commit.')
    else if (typeOf(oid) === 'tag')
      warn('a tag object and no commit', `The tag is of ${(await peel(history, [oid]))(oid)}.`)
    else if (typeOf(oid) === 'tree' || typeOf(oid) === 'blob')
      warn(
        `a ${typeOf(oid)} and no commit`,
        `Ban the commit that added it: "git log --all -t --find-object=${oid}" shows which.`,
      )
  }
  return problems
}
