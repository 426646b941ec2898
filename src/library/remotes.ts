// The functions that look at a remote.
import { runAudit } from '../audit/run.js'
import { badInput } from '../errors.js'
import { runRelease } from '../release/run.js'
import { shortTag } from '../release/tags.js'
import { showName } from '../text/escape.js'
import { type CheckResult, resultOf } from './commands.js'
import { SYSTEM, anywhere, openAt } from './open.js'

export interface RemoteReport extends CheckResult {
  /** What was looked at, and what could not be, a sentence each. */
  readonly checked: readonly string[]
}

export interface AuditOptions {
  /** Compare with the refs that the last audit left in this file, and update it. */
  readonly state?: string
  /** Refs whose changes were meant. It needs `state`. */
  readonly accept?: readonly string[]
  /** A policy file of your own, to judge by in the place of the remote's. */
  readonly policy?: string
}

/** What `refguard audit` does. `remote` is a URL, a path, or the name of a remote of the clone in the current folder. */
export async function audit(remote: string, options: AuditOptions = {}): Promise<RemoteReport> {
  const { state, accept = [] } = options
  if (accept.length && !state) throw badInput('accept needs state, where the decision is kept')
  const acceptHint = (ref: string): string => `If it was meant, audit again with ${showName(ref)} under "accept".`
  const { findings, checked } = await runAudit(
    { remote, cwd: process.cwd(), stateFile: state, policyFile: options.policy, accept, acceptHint },
    SYSTEM,
  )
  return { ...resultOf(findings), checked }
}

/** What `refguard release check` does in the clone that `path` is in. The default `remote` is origin. */
export async function checkRelease(
  path: string,
  tags: string | readonly string[],
  options: { remote?: string; beforePush?: boolean } = {},
): Promise<RemoteReport> {
  using repo = await openAt(path)
  const { remote = 'origin', beforePush } = options
  const names = [tags].flat().map(shortTag)
  if (!names.length) throw badInput('give at least one tag')
  const request = { tags: names, beforePush, aliases: [], remote, cwd: process.cwd(), place: anywhere() }
  const { ok, findings, checked } = await runRelease(repo, { ...request, mode: 'check', failOn: 'error' })
  return { ok, findings, checked }
}
