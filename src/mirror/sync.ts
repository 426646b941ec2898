// Makes a mirror equal its remote, keeps what that drops, and judges the changes as the audit does.
import { judgeSince } from '../audit/changes.js'
import { withoutOwnChecks } from '../audit/run.js'
import { readAuditState, writeAuditState } from '../audit/state.js'
import { RefguardError, badInput, messageOf } from '../errors.js'
import { Collector } from '../findings/collector.js'
import { type ReadersPlace, RemedyCommands } from '../findings/commands.js'
import { type Finding, advice, createFinding } from '../findings/finding.js'
import { loadPolicy, usablePolicy } from '../judge/policy/load.js'
import { EMPTY_POLICY } from '../judge/policy/policy.js'
import { nameProblem } from '../refs/name.js'
import { headTarget, readableRefs, resolveOid } from '../refs/reader.js'
import { type Update, oidsIn } from '../refs/update.js'
import { isOnGitHub } from '../remote/address.js'
import { Advertisement } from '../remote/advertisement.js'
import { SYNC } from '../repo/journal/record.js'
import { readMirrorStateForSync, writeMirrorState } from '../repo/mirror-state.js'
import type { Repo } from '../repo/repo.js'
import { encode } from '../text/bytes.js'
import { showName } from '../text/escape.js'
import { fetchLfs } from './lfs.js'
import { Upstream } from './upstream.js'
import { clearAfterKill, lockMirror, writeMirrorRefs } from './write.js'

export interface SyncOptions {
  readonly accept: readonly string[]
  readonly token: string | undefined
  readonly place: ReadersPlace
}

export interface SyncResult {
  /** Without a password. */
  readonly remote: string
  readonly changed: number
  /** The id in the journal, if any ref has moved. */
  readonly transaction: string | undefined
  readonly findings: readonly Finding[]
  readonly checked: readonly string[]
}

/** So many new refs are packed at once, since git would leave each in a file of its own. */
const MANY_NEW = 1000

export async function syncMirror(repo: Repo, options: SyncOptions): Promise<SyncResult> {
  const { state, journal, reader } = repo
  const upstream = await Upstream.of(repo, options.token)
  using _lock = await lockMirror(repo)
  const last = readMirrorStateForSync(state)
  if (last?.isMoving) await clearAfterKill(repo)
  const { own, listed, updates, unsafe } = await fetchChanges(upstream, repo)
  const audit = await judgeChanges({ own, listed, isNew: !last && !own.size }, upstream, repo, options)

  // The verdict first: once the refs have moved, nothing shows what they were.
  const { open } = audit
  if (updates.length || open.join() !== last?.open.join())
    writeMirrorState(state, { ...last, open, isMoving: updates.length > 0 })
  audit.save()
  const transaction = await writeMirrorRefs(updates, SYNC, upstream, repo)
  const head = headTarget(listed)
  if (head?.startsWith('refs/') && !nameProblem(head) && head !== headTarget(reader))
    await upstream.local.run(['symbolic-ref', 'HEAD', head])
  if (updates.filter(({ old }) => !old).length >= MANY_NEW) await upstream.local.run(['pack-refs', '--all'])
  const { lfs, finding } = await fetchLfs(updates, last, upstream, repo)
  writeMirrorState(state, { lastSync: new Date().toISOString(), open, lfs }, { sync: false })

  await journal.upkeep.maintain()
  if (updates.length)
    await upstream.local.run(['gc', '--auto', '--quiet']).catch((error: unknown) => repo.warn(messageOf(error)))
  const leftOut = unsafe.map((ref) =>
    createFinding('mirrorIncomplete', { ref, message: 'Git cannot store this name, so it was left out.' }),
  )
  const findings = [...audit.findings, ...leftOut, ...(finding ? [finding] : [])]
  return { remote: upstream.shownUrl, changed: updates.length, transaction, findings, checked: audit.checked }
}

/** The mirror's refs in the form in which a remote lists them. */
function listOwn({ reader }: Repo): Advertisement {
  let lines = ''
  for (const ref of readableRefs(reader)) {
    const oid = ref.kind === 'direct' ? ref.oid : resolveOid(reader, ref.name)
    if (oid) lines += `${oid}\t${ref.name}\n`
  }
  return new Advertisement(encode(lines))
}

/** Gets the objects of all that has changed, and moves no ref. */
async function fetchChanges(
  upstream: Upstream,
  repo: Repo,
  isRetry = false,
): Promise<{ own: Advertisement; listed: Advertisement; updates: Update[]; unsafe: string[] }> {
  const unreadable = (cause: unknown): never => {
    throw new RefguardError(
      'gitFailed',
      `${upstream.shownUrl} cannot be read, so nothing was changed: ${messageOf(cause)}`,
      { cause },
    )
  }
  // The mirror's own are read while the remote answers.
  const [listed, own] = await Promise.all([upstream.list().catch(unreadable), Promise.resolve(repo).then(listOwn)])
  if (listed.size && listed.hash !== repo.repository.hash)
    throw badInput(
      `${upstream.shownUrl} uses ${listed.hash.name}, and the mirror does not; add it again, in another folder`,
    )
  const changes = [...own.changesIn(listed)].filter(({ ref }) => upstream.isFollowed(ref))
  const isSafe = ({ ref }: Update): boolean => ref.startsWith('refs/') && !nameProblem(ref)
  const updates = changes.filter(isSafe)
  try {
    await upstream.fetch([...new Set(oidsIn(updates.map((update) => update.new)))])
  } catch (error) {
    // A ref may have moved since it was listed.
    return isRetry ? unreadable(error) : fetchChanges(upstream, repo, true)
  }
  return { own, listed, updates, unsafe: changes.filter((change) => !isSafe(change)).map(({ ref }) => ref) }
}

/** The audit's state holds the open violations. Its refs are the mirror's own, so they are not stored twice. */
async function judgeChanges(
  { own, listed, isNew }: { own: Advertisement; listed: Advertisement; isNew: boolean },
  { address, shownUrl, isFollowed }: Upstream,
  repo: Repo,
  { accept, place }: SyncOptions,
): Promise<Pick<SyncResult, 'findings' | 'checked'> & { open: string[]; save(): void }> {
  const stateFile = repo.state.pathOf('mirrorAudit')
  const stored = readAuditState(stateFile)
  const fresh = {
    policy: [],
    violations: [],
    retired: new Map<string, string>(),
    defaultBranch: headTarget(isNew ? listed : repo.reader),
  }
  const last = { ...(stored ?? fresh), remote: shownUrl, refs: isNew ? listed : own }
  const general = new Collector()
  const policy = usablePolicy(await loadPolicy(repo), general.report)
  const commands = new RemedyCommands({ ...repo.repository, ...place })
  const remote = {
    refs: listed,
    address,
    name: shownUrl,
    isGitHub: isOnGitHub(address, repo.env),
    historyFor: () => repo.history,
  }
  const audit = await judgeSince(last, remote, {
    ownPolicy: withoutOwnChecks(policy ?? EMPTY_POLICY),
    holdsAll: !policy,
    isFollowed,
    accept,
    acceptHint: (ref) => `If it was meant, run: ${commands.refguard('mirror', 'sync', '--accept', showName(ref))}`,
    undo: ({ ref, old }) =>
      old === null
        ? undefined
        : advice(
            'The mirror has kept what it had. This puts that back on the remote.',
            commands.refguard('restore', showName(ref), '--to', old, '--remote'),
          ),
  })
  const state = { ...audit.state, refs: new Advertisement(Buffer.alloc(0)) }
  const isSame =
    !audit.updates.length &&
    !stored?.violations.length &&
    !accept.length &&
    stored?.defaultBranch === state.defaultBranch
  return {
    findings: [...general.findings(), ...audit.findings],
    checked: audit.checked,
    open: state.violations.map(({ ref }) => ref),
    save: () => isSame || writeAuditState(stateFile, state),
  }
}
