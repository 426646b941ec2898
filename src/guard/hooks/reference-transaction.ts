import path from 'node:path'
import { isBranchMove, isPush, isRunBy } from '../../git/caller.js'
import { isFetchingMirror } from '../../git/config.js'
import { isInternalPush } from '../../git/owner.js'
import { giteaServing, isGiteasOwnGit } from '../../gitdir/gitea.js'
import { mayBeBatch, parseAnnouncement, updatesAnnounced } from '../../judge/hook-input.js'
import { judge } from '../../judge/judge.js'
import { type Update, isSameUpdate, valueOf } from '../../refs/update.js'
import type { StoredPending } from '../../repo/journal/pending.js'
import { OVERRIDE, type RecordedChange, WRITER, callerAttribution } from '../../repo/journal/record.js'
import type { Repo } from '../../repo/repo.js'
import { writeAtomically } from '../../system/durable.js'
import { removeFilesOfEnded } from '../../system/process.js'
import { shellCommand, showName } from '../../text/escape.js'
import { isGuarded } from '../protocol.js'
import { maintainJournal } from './background.js'
import type { HookCall } from './call.js'
import { reportDecision } from './decision.js'
import { isGiteaMirrorSync, isWikiRename, mayTakeNewName, putReflogBack } from './gitea-buttons.js'
import { mayLand } from './reliance.js'

export async function referenceTransaction(call: HookCall, state: string): Promise<boolean> {
  const { repo, caller, input } = call
  const { journal, env } = repo
  // A push over a local path carries the pusher's own environment.
  if (env[WRITER] && !isPush(caller) && isRunBy(Number(env[WRITER]))) return true
  if (isExemptCaller(call)) {
    rememberExemptCaller(call)
    return true
  }
  const push = pushOf(call)
  if (push) await repo.warnIfJournalFails(() => journal.pending.noteState(push, state, input))
  if (state === 'prepared') return isBeingCreated(repo) || prepare(call, push)
  await finish(call, state === 'committed')
  return true
}

/** The push that pre-receive has passed, and that this transaction is part of. */
function pushOf({ repo: { journal, repository, reader, user }, caller, input }: HookCall): StoredPending | undefined {
  if (caller) return isPush(caller) ? journal.pending.ofPush(caller.process) : undefined
  // A push that another hook refused leaves its file, and its verdict holds only while the refs are as they were.
  const announced = parseAnnouncement(input, repository.hash, isGuarded)
  const fitting = ({ changes }: StoredPending): RecordedChange[] =>
    changes.filter(({ ref, old, new: value }) => announced.get(ref)?.new === value && valueOf(reader.read(ref)) === old)
  const push = journal.pending.ofUnseenPush(user, (pending) => fitting(pending).length > 0)
  return push && { ...push, changes: fitting(push), reliances: undefined }
}

/** Such a repository has no HEAD yet, or the placeholder of `git clone`. */
function isBeingCreated({ reader }: Repo): boolean {
  const head = reader.read('HEAD')
  return !head || (head.kind === 'broken' && head.id === 'badReferentName')
}

/** Judges what git is about to do, but for what pre-receive has judged as part of `push`. */
async function prepare(call: HookCall, push: StoredPending | undefined): Promise<boolean> {
  const { repo, caller, input } = call
  const { repository, journal, env } = repo
  const judged = new Map(push?.changes.map((change) => [change.ref, change.new]))
  const announced = parseAnnouncement(input, repository.hash, isGuarded)
  if (push && !(await mayLand(announced, push, repo))) return false
  const asked = await updatesAnnounced(announced, repo, caller, (update) => judged.get(update.ref) === update.new)
  // Git announces the deletion of a packed ref twice, in a transaction within the transaction.
  const earlier = ownPending(asked, call)
  const isRepeat = ({ changes }: StoredPending): boolean =>
    changes.length === asked.length && changes.every((change, i) => isSameUpdate(change, asked[i]!))
  if (!asked.length || (caller && earlier.some(isRepeat))) return true

  const override = isPush(caller) ? undefined : env[OVERRIDE]?.slice(0, 1000) || undefined
  const origin = callerAttribution(env, caller, override)
  const isByHost = !isPush(caller) && isGiteasOwnGit(repository, env)
  const judgement =
    override || (isByHost && isWikiRename(call)) || isGiteaMirrorSync(call)
      ? undefined
      : await judge(asked, repo, {
          via: caller?.command === 'fetch' ? 'fetch' : 'transaction',
          push: { kind: isPush(caller) ? 'hidden' : 'notAPush' },
          isByHost,
          isInternal: isInternalPush(env),
          retry: (change, name) =>
            shellCommand('git', `--git-dir=${repository.gitDir}`, 'update-ref', name, change.new ?? '', ''),
        })
  const footer = (): string =>
    isPush(caller)
      ? ''
      : `${halfRenameAdvice(call)}To make the change anyway, put ${OVERRIDE}='your reason' before the command. The journal records the reason.\n`
  const isRefused =
    judgement &&
    !(
      (await reportDecision({ subject: 'change', judgement, origin, asked, footer }, repo)) &&
      (!isByHost || (await mayTakeNewName(asked, origin, call)))
    )
  if (isRefused && isByHost) putReflogBack(call)
  if (isRefused) return false

  await repo.warnIfBeginFails(async () => {
    if (caller) for (const pending of earlier) journal.pending.remove(pending)
    const changes = asked.map((change) => ({ ...change, ...judgement?.about(change.ref) }))
    await journal.begin({ kind: 'transaction', origin, changes, process: caller?.process }, { isPrepared: true })
  })
  return true
}

/** The transactions that this hook passed for the same git process, and that give one of these refs the same value. */
function ownPending(updates: readonly Update[], { repo: { journal }, caller }: HookCall): StoredPending[] {
  const values = new Map(updates.map((update) => [update.ref, update.new]))
  return journal.pending
    .all()
    .filter(
      ({ kind, process, isFirstFormat }) =>
        kind === 'transaction' && !isFirstFormat && process?.key === caller?.process.key,
    )
    .filter(({ changes }) => changes.some((change) => values.get(change.ref) === change.new))
}

async function finish(call: HookCall, isCommitted: boolean): Promise<void> {
  const { repo, caller, input } = call
  const { repository, store, journal } = repo
  const announced = parseAnnouncement(input, repository.hash, isGuarded)
  // What looked like a deletion may have been a `verify`, so for those only the ref itself can tell.
  const isConfirmed = ({ ref, new: value }: Update): boolean =>
    value !== null && !mayBeBatch(caller) && announced.get(ref)?.new === value

  for (const pending of ownPending([...announced.values()], call)) {
    const doubtful = isCommitted ? pending.changes.filter((change) => !isConfirmed(change)) : []
    const happened = new Set(journal.happened(pending, doubtful))
    // After the inner transaction of a deletion, the outer one is still to remove the loose file.
    const isInner = doubtful.some(
      (change) => change.new === null && !happened.has(change) && store?.files?.isLocked(change.ref),
    )
    if (isInner) return
    await journal.finish(
      pending,
      isCommitted ? pending.changes.filter((change) => isConfirmed(change) || happened.has(change)) : [],
    )
  }
  // Git may still hold locks that keeping a tip would need, unless it has committed.
  if (!isCommitted) return
  await journal.settleAbandoned()
  await maintainJournal(repo)
}

const RECENT = 60_000

/** A rename is not atomic: git has set the source's reflog aside, and may have deleted the source, before it asks. */
function halfRenameAdvice({ caller, repo: { journal, store, repository } }: HookCall): string {
  if (!caller || !isBranchMove(caller)) return ''
  let advice = ''
  for (const record of journal.file.records({ newestFirst: true })) {
    if (Date.now() - Date.parse(record.time) > RECENT) break
    if (record.pid !== caller.process.pid || record.outcome !== 'committed' || record.new !== null) continue
    const restore = shellCommand('refguard', '-C', repository.commonDir, 'restore', showName(record.ref))
    advice += `Git had already deleted ${showName(record.ref)}, as the first half of the rename. Bring it back.\nTry: ${restore}\n`
  }
  if (store?.files?.leftoverRenameLog()) {
    const repair = shellCommand('refguard', '-C', repository.commonDir, 'repair', '--apply')
    advice += `Git moved the branch's reflog away for the rename, and may not move it back. ${repair} puts it back.\n`
  }
  return advice
}

/** Whether this git command's ref writes are left alone. */
export function isExemptCaller({ caller, repo: { repository, config, state } }: HookCall): boolean {
  const { command = '', args = [] } = caller ?? {}
  if (['init', 'clone', 'pack-refs'].includes(command)) return true
  if (command === 'refs') return args[0] === 'optimize' || args[0] === 'migrate'
  // `install` gives a mirror this hook only on request, so a copy in the repository itself was asked for.
  const isShared = !__filename.startsWith(repository.commonDir + path.sep)
  return (
    ['fetch', 'remote'].includes(command) &&
    isShared &&
    repository.bare &&
    isFetchingMirror(config) &&
    !state.isMember() &&
    !giteaServing(repository)
  )
}

/** Leaves a file by which the launcher passes this process's later calls without Node. Losing it only costs time. */
function rememberExemptCaller({ caller, repo: { state } }: HookCall): void {
  const folder = state.pathOf('exemptCallers')
  try {
    state.sharing.makeFolder(folder)
    removeFilesOfEnded(folder)
    writeAtomically(path.join(folder, caller!.process.key), '', { sync: false })
  } catch {
    // The next call starts Node again.
  }
}
