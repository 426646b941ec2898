import { RefguardError, codeOf } from '../errors.js'
import type { Report } from '../findings/finding.js'
import { readPolicy, usablePolicy } from '../judge/policy/load.js'
import { COMMITTED_POLICY, EMPTY_POLICY, type LoadedPolicy, type Policy } from '../judge/policy/policy.js'
import { resolveOid } from '../refs/reader.js'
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

/** That of the default branch as it is now. One that cannot be used is reported, and then only the built-in rules apply. */
export async function currentPolicy(remote: Remote, file: string, report: Report): Promise<Policy> {
  const loaded = await policyOnDefaultBranch(remote, file)
  if (loaded.state === 'absent') await reportAbsence(remote, resolveOid(remote.refs, 'HEAD'), file, report)
  return usablePolicy(loaded, report) ?? EMPTY_POLICY
}

export async function policyOnDefaultBranch(remote: Remote, file: string): Promise<CommittedPolicy> {
  const head = resolveOid(remote.refs, 'HEAD')
  const loaded = await policyAt(remote, head, file)
  if (loaded.state === 'gone') throw new RefguardError('gitFailed', `the remote lists ${head}, but refuses to send it`)
  return loaded
}

/** Having no policy is fine, unless there are signs that one was meant. */
export async function reportAbsence(
  remote: Remote,
  commit: string | undefined,
  file: string,
  report: Report,
): Promise<void> {
  if (file !== COMMITTED_POLICY) return report('policyNotEnforced', { message: `The default branch has no ${file}.` })
  const path = file.replace(/yml$/, 'yaml')
  if ((await policyAt(remote, commit, path)).state !== 'found') return
  report('policyNotEnforced', { path, message: 'This file is not read.', hint: `Rename it to ${file}.` })
}

export function isSamePolicy(a: CommittedPolicy, b: CommittedPolicy): boolean {
  return (
    a.state === b.state &&
    a.files.size === b.files.size &&
    [...a.files].every(([path, bytes]) => b.files.get(path)?.equals(bytes))
  )
}
