import { startsLog } from '../git/settings.js'
import { namespaceFolder } from '../refs/namespace.js'
import { abbreviate, isFullOid } from '../refs/oid.js'
import type { VerifiedFileCache } from '../system/verified-file-cache.js'
import { shellCommand } from '../text/shell.js'
import { type RetryCommand, checkNewNames } from './check-names.js'
import { checkObjects } from './check-objects.js'
import { checkReflogs } from './check-reflogs.js'
import { checkSharedStore } from './check-store.js'
import { checkDefaultBranch } from './default-branch.js'
import type { GuardedRepository } from './guarded-repository.js'
import { planPush } from './plan.js'
import { type Judgement, openPolicyCheck } from './policy-check.js'
import type { PushCertificate } from './policy/signatures.js'
import { deletionsGitWillReject } from './rejected-by-git.js'
import { isHostBookkeeping, procReceiveUpdates, withoutHidden } from './routing.js'
import type { Update } from './updates.js'

function certificateIn({
  GIT_PUSH_CERT: oid = '',
  GIT_PUSH_CERT_NONCE_STATUS: nonce,
}: NodeJS.ProcessEnv): PushCertificate {
  return isFullOid(oid) ? { kind: 'certificate', oid, nonce } : { kind: 'unsigned' }
}

/** Up to so many moves, git is asked about history at once, while it looks the objects up. */
const ASKED_AHEAD = 3

/** Judges a push as one transaction. */
export async function judgePush(
  updates: readonly Update[],
  guarded: GuardedRepository,
  known?: VerifiedFileCache,
): Promise<Judgement> {
  const { repository, history, config, reader, store, env } = guarded
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  const oids = updates.flatMap(({ oldOid, newOid }) => [oldOid, newOid]).filter((oid) => oid !== undefined)
  const moves = updates.flatMap(({ oldOid: before, newOid: after }) => (before && after ? { before, after } : []))
  // Git answers while the policy and packed-refs are read.
  const [typeOf, , check] = await Promise.all([
    history.types(oids),
    history.fastForwards(moves.length <= ASKED_AHEAD ? moves : []),
    openPolicyCheck(guarded, { namespace, push: certificateIn(env) }).then((opened) => {
      if (store) checkSharedStore(store, opened.report, known)
      return opened
    }),
  ])
  if (check.isRefusal()) return check

  const { report } = check
  const judged = withoutHidden(updates, config, namespace).filter(({ name }) => !isHostBookkeeping(name, env))
  const sound = checkObjects(planPush(judged, reader, namespace, report), typeOf, report)
  const requests = new Set(judged.filter(procReceiveUpdates(config)).map(({ name }) => name))
  const stored = sound.filter(({ shownAs }) => !requests.has(shownAs))
  const gitWillReject = deletionsGitWillReject(config, reader, store, namespace)
  const retry: RetryCommand = ({ after = '' }, name) =>
    shellCommand('git', 'push', 'origin', `${abbreviate(after)}:${name.slice(namespace.length)}`)
  checkNewNames(
    stored.filter((change) => !gitWillReject(change)),
    reader,
    retry,
    report,
  )
  if (store) checkReflogs(stored, store, startsLog(config, repository.bare), report)
  checkDefaultBranch(guarded, report)
  await check.enforce(sound)
  return check
}
