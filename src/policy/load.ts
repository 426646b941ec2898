import fs from 'node:fs'
import path from 'node:path'
import { causeOf } from '../errors.js'
import type { Report } from '../findings/finding.js'
import { readBytes } from '../fs/regular-file.js'
import { lstat } from '../fs/status.js'
import { type Config, expandHome } from '../git/config.js'
import type { Repository } from '../repository/repository.js'
import type { ReadFile } from './named-files.js'
import { EMPTY_POLICY, type LoadedPolicy, POLICY_SIZE_LIMIT, type Policy, type PolicyProblem } from './policy.js'

const DEFAULT_FILE = 'refguard.yml'

/** The repository's own policy, and its path from the git directory if there is a file. */
export async function loadPolicy({ commonDir }: Repository, config: Config): Promise<LoadedPolicy & { file?: string }> {
  const named = expandHome(config.get('refguard.policy') ?? '')
  if (named || lstat(path.join(commonDir, DEFAULT_FILE))) {
    const file = named || DEFAULT_FILE
    return { file, ...(await loadPolicyFile(file, commonDir)) }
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
    : { policy: EMPTY_POLICY, problems: [] }
}

export function loadPolicyFile(file: string, base: string): Promise<LoadedPolicy> {
  return readPolicy(file, (relative) => {
    const absolute = path.resolve(base, relative)
    const bytes = readBytes(absolute, POLICY_SIZE_LIMIT + 1)
    if (!bytes) throw new Error(fs.existsSync(absolute) ? 'it is not a file' : 'there is no such file')
    if (bytes.length > POLICY_SIZE_LIMIT) throw new Error('it is larger than 1 MiB')
    return bytes
  })
}

export async function readPolicy(file: string, read: ReadFile): Promise<LoadedPolicy> {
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
  return parsePolicy(file, bytes, read)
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
