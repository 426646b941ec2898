import { codeOf } from '../errors.js'
import { readPolicy } from '../policy/load.js'
import { EMPTY_POLICY, type LoadedPolicy } from '../policy/policy.js'
import type { Remote } from './remote.js'

export interface CommittedPolicy extends LoadedPolicy {
  /** `gone`: the remote no longer has the commit. */
  readonly state: 'found' | 'absent' | 'gone'
  /** The content of each file that was read, by path. */
  readonly files: ReadonlyMap<string, Buffer>
}

/** The policy in one of a remote's commits. */
export async function policyAt(remote: Remote, commit: string | undefined, file: string): Promise<CommittedPolicy> {
  const files = new Map<string, Buffer>()
  let state: CommittedPolicy['state'] = commit ? 'found' : 'absent'
  let failure: Error | undefined
  const read = async (path: string): Promise<Buffer> => {
    if (/^(?:\.\.)?\//.test(path)) throw new Error('it is outside the repository')
    const content = await remote.readFile(commit ?? '', path).catch((error: Error) => {
      if (codeOf(error) !== 'badInput') failure = error
      throw error
    })
    if (content && content !== 'gone') return files.set(path, content).get(path)!
    if (path === file) state = content ?? 'absent'
    throw new Error('there is no such file')
  }
  const loaded = commit ? await readPolicy(file, read) : undefined
  // A network that failed is no fault of the policy's.
  if (failure) throw failure
  return loaded && state === 'found'
    ? { ...loaded, state, files }
    : { policy: EMPTY_POLICY, problems: [], state, files }
}

export function isSamePolicy(a: CommittedPolicy, b: CommittedPolicy): boolean {
  return (
    a.state === b.state &&
    a.files.size === b.files.size &&
    [...a.files].every(([path, bytes]) => b.files.get(path)?.equals(bytes))
  )
}
