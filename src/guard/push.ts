import type { Finding } from '../findings/finding.js'
import type { SoundFiles } from '../fs/sound-files.js'
import { objectTypes } from '../git/objects.js'
import { startsLog } from '../git/settings.js'
import type { PushProof } from '../policy/signatures.js'
import type { Change } from '../refs/change.js'
import { namespaceFolder } from '../refs/namespace.js'
import { abbreviate, isFullOid } from '../refs/oid.js'
import { shellCommand } from '../text/shell.js'
import { type Retry, checkNewNames } from '../transaction/check-names.js'
import { checkObjects } from '../transaction/check-objects.js'
import { checkReflogs } from '../transaction/check-reflogs.js'
import { checkSharedStore } from '../transaction/check-store.js'
import { doomedDeletions } from '../transaction/doomed.js'
import { planPush } from '../transaction/plan.js'
import type { Update } from '../transaction/updates.js'
import type { Guard } from './guard.js'
import { openVerdict } from './verdict.js'

function certificateIn({ GIT_PUSH_CERT: oid = '', GIT_PUSH_CERT_NONCE_STATUS: nonce }: NodeJS.ProcessEnv): PushProof {
  return isFullOid(oid) ? { kind: 'certificate', oid, nonce } : { kind: 'unsigned' }
}

/** Judges a push as one transaction. `changes` are those that git could make. */
export async function judgePush(
  updates: readonly Update[],
  guard: Guard,
  known?: SoundFiles,
): Promise<{ findings: Finding[]; changes: Change[] }> {
  const { repository, git, config, reader, store, env } = guard
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  const oids = updates.flatMap(({ oldOid, newOid }) => [oldOid, newOid]).filter((oid) => oid !== undefined)
  // Git looks the objects up while the policy and packed-refs are read.
  const [typeOf, verdict] = await Promise.all([
    objectTypes(git, oids),
    openVerdict(guard, { namespace, push: certificateIn(env) }).then((opened) => {
      if (store) checkSharedStore(store, repository, opened.report, known)
      return opened
    }),
  ])
  if (verdict.isRefusal()) return { findings: verdict.findings(), changes: [] }

  const { report } = verdict
  const changes = planPush(updates, reader, namespace, report)
  const sound = checkObjects(changes, typeOf, report)
  const isDoomed = doomedDeletions(config, reader, store, namespace)
  const retry: Retry = ({ after = '' }, name) =>
    shellCommand('git', 'push', 'origin', `${abbreviate(after)}:${name.slice(namespace.length)}`)
  checkNewNames(
    sound.filter((change) => !isDoomed(change)),
    reader,
    retry,
    report,
  )
  if (store) checkReflogs(sound, store, startsLog(config, repository.bare), report)
  await verdict.enforce(sound)
  return { findings: verdict.findings(), changes }
}
