import type { WorkflowEvent } from '../src/audit/event.js'
import { RefguardError } from '../src/errors.js'
import type { Git } from '../src/git/git.js'
import { type Repository, workingTreeOf } from '../src/gitdir/repository.js'
import { TAGS } from '../src/refs/name.js'
import { type GateResult, checkRelease } from '../src/release/gate.js'
import { readLocalTag } from '../src/release/local-tag.js'
import { shortTag } from '../src/release/tags.js'
import type { Remote } from '../src/remote/remote.js'
import type { Inputs } from './inputs.js'

export interface Checkout {
  readonly repository: Repository
  readonly objects: Git
}

/** `checkout` is one of the event's own repository. */
export async function gateRelease(
  remote: Remote,
  checkout: Checkout | undefined,
  inputs: Inputs,
  event: WorkflowEvent,
): Promise<GateResult> {
  const name = shortTag(inputs.releaseTag) || event.tag?.ref.slice(TAGS.length)
  if (!name)
    throw new RefguardError('badInput', `the ${event.name} event does not name a tag; set the release-tag input`)
  const candidate = {
    name,
    local: checkout && (await readLocalTag(name, checkout.repository, checkout.objects)),
    announced: event.tag?.ref === TAGS + name ? event.tag.oid : undefined,
    aliases: inputs.release === 'publish' ? inputs.releaseAliases.map(shortTag) : [],
  }
  return checkRelease(candidate, {
    remote,
    policyFile: inputs.policy,
    top: checkout && workingTreeOf(checkout.repository),
    user: event.user,
  })
}
