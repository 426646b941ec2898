import type { Finding } from '../findings/finding.js'
import type { VerifiedFileCache } from '../fs/verified-file-cache.js'
import { objectTypes } from '../git/objects.js'
import { startsLog } from '../git/settings.js'
import type { PushCertificate } from '../policy/signatures.js'
import type { Change } from '../refs/change.js'
import { namespaceFolder } from '../refs/namespace.js'
import { abbreviate, isFullOid } from '../refs/oid.js'
import { shellCommand } from '../text/shell.js'
import { type RetryCommand, checkNewNames } from './check-names.js'
import { checkObjects } from './check-objects.js'
import { checkReflogs } from './check-reflogs.js'
import { checkSharedStore } from './check-store.js'
import type { GuardedRepository } from './guarded-repository.js'
import { planPush } from './plan.js'
import { openPolicyCheck } from './policy-check.js'
import { deletionsGitWillReject } from './rejected-by-git.js'
import type { Update } from './updates.js'

function certificateIn({
  GIT_PUSH_CERT: oid = '',
  GIT_PUSH_CERT_NONCE_STATUS: nonce,
}: NodeJS.ProcessEnv): PushCertificate {
  return isFullOid(oid) ? { kind: 'certificate', oid, nonce } : { kind: 'unsigned' }
}

/** Judges a push as one transaction. `changes` are those that git could make. */
export async function judgePush(
  updates: readonly Update[],
  guarded: GuardedRepository,
  known?: VerifiedFileCache,
): Promise<{ findings: Finding[]; changes: Change[] }> {
  const { repository, git, config, reader, store, env } = guarded
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  const oids = updates.flatMap(({ oldOid, newOid }) => [oldOid, newOid]).filter((oid) => oid !== undefined)
  // Git looks the objects up while the policy and packed-refs are read.
  const [typeOf, check] = await Promise.all([
    objectTypes(git, oids),
    openPolicyCheck(guarded, { namespace, push: certificateIn(env) }).then((opened) => {
      if (store) checkSharedStore(store, repository, opened.report, known)
      return opened
    }),
  ])
  if (check.isRefusal()) return { findings: check.findings(), changes: [] }

  const { report } = check
  const changes = planPush(updates, reader, namespace, report)
  const sound = checkObjects(changes, typeOf, report)
  const gitWillReject = deletionsGitWillReject(config, reader, store, namespace)
  const retry: RetryCommand = ({ after = '' }, name) =>
    shellCommand('git', 'push', 'origin', `${abbreviate(after)}:${name.slice(namespace.length)}`)
  checkNewNames(
    sound.filter((change) => !gitWillReject(change)),
    reader,
    retry,
    report,
  )
  if (store) checkReflogs(sound, store, startsLog(config, repository.bare), report)
  await check.enforce(sound)
  return { findings: check.findings(), changes }
}
