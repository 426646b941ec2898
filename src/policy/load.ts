import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { causeOf } from '../errors.js'
import { readBytes } from '../fs/regular-file.js'
import { lstat } from '../fs/status.js'
import type { Config } from '../git/config.js'
import type { Repository } from '../repository/repository.js'
import { EMPTY_POLICY, type LoadedPolicy, type Problem } from './policy.js'

const DEFAULT_FILE = 'refguard.yml'
const SIZE_LIMIT = 1 << 20

/** The repository's own policy, and its path from the git directory if there is a file. */
export async function loadPolicy({ commonDir }: Repository, config: Config): Promise<LoadedPolicy & { file?: string }> {
  const named = config.get('refguard.policy')?.replace(/^~(?=\/)/, () => os.homedir())
  if (named || lstat(path.join(commonDir, DEFAULT_FILE))) {
    const file = named || DEFAULT_FILE
    return { file, ...(await loadPolicyFile(file, commonDir)) }
  }
  const misnamed = 'refguard.yaml'
  const problem: Problem = {
    id: 'badPolicy',
    path: misnamed,
    message: 'This file is not read.',
    hint: `Rename it to ${DEFAULT_FILE}.`,
  }
  return lstat(path.join(commonDir, misnamed))
    ? { policy: undefined, problems: [problem] }
    : { policy: EMPTY_POLICY, problems: [] }
}

export async function loadPolicyFile(file: string, base: string): Promise<LoadedPolicy> {
  const read = (relative: string): Buffer => {
    const absolute = path.resolve(base, relative)
    const bytes = readBytes(absolute, SIZE_LIMIT + 1)
    if (!bytes) throw new Error(fs.existsSync(absolute) ? 'it is not a file' : 'there is no such file')
    if (bytes.length > SIZE_LIMIT) throw new Error('it is larger than 1 MiB')
    return bytes
  }
  let bytes: Buffer
  try {
    bytes = read(file)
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
