// The one way from updates to findings. Every hook, command and check of a remote judges with it.
import { memoized } from '../collections.js'
import type { Report } from '../findings/finding.js'
import type { History } from '../git/history.js'
import { isInternalPush } from '../git/owner.js'
import { giteaScriptOf } from '../gitdir/gitea.js'
import type { Hash } from '../gitdir/repository.js'
import { namespaceFolder } from '../refs/name.js'
import type { RefReader } from '../refs/reader.js'
import { abbreviate, isFullOid } from '../refs/ref.js'
import { type Update, oidsOf } from '../refs/update.js'
import type { Repo } from '../repo/repo.js'
import { startsLog } from '../repo/settings.js'
import type { VerifiedFileCache } from '../system/verified-file-cache.js'
import { shellCommand } from '../text/escape.js'
import { checkObjects, checkReflogs, checkSharedStore } from './check-store.js'
import { checkDefaultBranch } from './default-branch.js'
import { Judgement, type JudgementOptions } from './judgement.js'
import { CheckRunner, type CheckSetup, checkSetupIn } from './own-checks/runner.js'
import { type RetryCommand, checkNewNames, planPush, planTransaction } from './plan.js'
import { type EnforceOptions, enforce } from './policy/enforce.js'
import { membership } from './policy/gitolite.js'
import { loadPolicy } from './policy/load.js'
import { EMPTY_POLICY, type LoadedPolicy, type Policy } from './policy/policy.js'
import { defaultBranchNames } from './policy/scope.js'
import type { PushCertificate } from './policy/signatures.js'
import { deletionsGitWillReject, isPullRequestRef, procReceiveUpdates, withoutHidden } from './routing.js'

/**
 * How the updates come, which says what can be known about them.
 *
 * - `push`: to this repository, now. Only then does the state of its files matter.
 * - `replay`: a push that this repository took at some earlier time.
 * - `transaction`, `fetch`: git has announced them, and has checked their objects and old values itself.
 * - `pre-push`: about to leave a clone, which has the new objects.
 * - `remote`: on a remote, which is left to check the objects.
 */
export type Via = 'push' | 'replay' | 'transaction' | 'fetch' | 'pre-push' | 'remote'

/** What stands in for a repository that is elsewhere. */
export interface Elsewhere {
  /** The refs as they are before the updates. */
  readonly reader: RefReader
  readonly hash: Hash
  readonly isGitHub: boolean
  /** What history cannot tell is reported. */
  historyFor(report: Report): History
}

export interface JudgeOptions
  extends
    Pick<JudgementOptions, 'edit' | 'observe'>,
    Partial<
      Pick<
        EnforceOptions,
        | 'user'
        | 'isByHost'
        | 'isAmong'
        | 'push'
        | 'aliases'
        | 'onGoodTag'
        | 'undo'
        | 'hasLanded'
        | 'vouching'
        | 'mayBeUnjudged'
      >
    > {
  readonly via: Via
  /** Default: the repository's own. */
  readonly policy?: LoadedPolicy
  /** What the stored names begin with. */
  readonly namespace?: string
  /** The push is one that the host makes for itself. */
  readonly isInternal?: boolean | undefined
  readonly retry?: RetryCommand
  readonly soundFiles?: VerifiedFileCache
  /** Elsewhere, how own checks are run. Those of a fetched policy are not, unless they have been given a place. */
  readonly checkSetup?: CheckSetup | undefined
}

/** A pusher's terminal gets no more findings of one id. */
const SHOWN_TO_PUSHER = 20
/** Up to so many moves, git is asked about history at once, while it looks the objects up. */
const ASKED_AHEAD = 3

/** Judges `updates` as one transaction. Without a `user`, that is the repository's, and elsewhere nobody knows. */
export async function judge(
  updates: readonly Update[],
  target: Repo | Elsewhere,
  options: JudgeOptions,
): Promise<Judgement> {
  const { via, namespace = '', edit, observe } = options
  const { reader } = target
  const repo = 'repository' in target ? target : undefined
  /** Its config says where a push's updates go. */
  const server = via === 'push' || via === 'replay' ? repo : undefined
  const store = via === 'push' ? repo?.store : undefined

  // Git answers while the policy and packed-refs are read. A failure is thrown where the answer is needed.
  if (server) askAhead(updates, server.history).catch(() => undefined)
  const loaded = options.policy ?? (await loadPolicy(repo!))
  // The host hides a refusal of its own copy of a pull request, and the commits are then missing from that.
  const isCopy = (options.isInternal || options.isByHost) && updates.every(({ ref }) => isPullRequestRef(ref))
  const judgement = new Judgement(isCopy ? onlyBansOf(loaded) : loaded, defaultBranchNames(reader, namespace), {
    limit: repo && SHOWN_TO_PUSHER,
    namesOnlyWarn: via === 'fetch',
    edit,
    observe,
  })
  const { report } = judgement
  if (store && !isCopy) checkSharedStore(store, report, options.soundFiles)
  if (judgement.isRefusal()) return judgement

  const { hash, history, isGitHub } =
    'repository' in target
      ? { hash: target.repository.hash, history: target.history, isGitHub: false }
      : { ...target, history: target.historyFor(report) }
  const judged = server ? withoutHidden(updates, server.config, namespace) : updates
  let changes =
    via === 'transaction' || via === 'fetch'
      ? planTransaction(judged, reader, hash, report)
      : planPush(judged, reader, namespace, report)
  if (server || via === 'pre-push')
    changes = checkObjects(changes, await history.types(oidsOf(changes)), report, { hasOld: via === 'push' })

  // What goes to a proc-receive hook is a request, and its name need not ever be a ref's.
  const requests = new Set(server && judged.filter(procReceiveUpdates(server.config)).map(({ ref }) => ref))
  const stored = isCopy ? [] : changes.filter(({ shownAs }) => !requests.has(shownAs))
  const gitWillReject = server && deletionsGitWillReject(server, namespace)
  const retry = options.retry ?? pushInstead('origin', namespace)
  for (const { key } of checkNewNames(
    stored.filter((change) => !gitWillReject?.(change)),
    reader,
    retry,
    report,
  ))
    judgement.hazards.add(key)
  if (repo && store) checkReflogs(stored, store, startsLog(repo.config, repo.repository.bare), report)
  if (repo && via === 'push' && !isCopy) checkDefaultBranch(repo, report)

  const user = options.isByHost ? undefined : (options.user ?? repo?.user)
  const ignoresCase =
    repo && (!!repo.env.GITEA_PUSHER_NAME || (options.user !== undefined && !!giteaScriptOf(repo.repository)))
  const { push = { kind: 'unknown' } } = options
  const isAmong =
    repo && !ignoresCase ? (options.isAmong ?? membership(user!, repo, options.user !== undefined)) : loginAmong(user)
  using checks = new CheckRunner(repo ? checkSetupIn(repo) : options.checkSetup)
  const onReliance = (ref: string, branch: string): void =>
    void memoized(judgement.reliesOn, ref, () => new Set()).add(branch)
  const known = {
    ...options,
    checks,
    onReliance,
    reader,
    history,
    hash,
    push,
    user,
    isAmong,
    ignoresCase,
    onGitHub: isGitHub,
  }
  for (const layer of judgement.layers) {
    // Only a repository has a journal, in which to note who bypassed a rule.
    const reportBypassed = repo && layer.reportBypassed
    const builtIns = repo?.repository.bare ?? true
    if (layer.policy)
      await enforce(
        changes,
        { ...known, policy: layer.policy, ignored: layer.ignored, builtIns, reportBypassed },
        layer.report,
      )
  }
  return judgement
}

function onlyBansOf({ policy, readablePart }: LoadedPolicy): LoadedPolicy {
  const bansOf = (one: Policy): Policy => ({ ...one, rules: [], defaults: false, site: one.site && bansOf(one.site) })
  return { policy: bansOf(policy ?? readablePart ?? EMPTY_POLICY), problems: [] }
}

/** The options for a push that git has described in `env`, as it does for pre-receive. */
export function pushIn(env: NodeJS.ProcessEnv): JudgeOptions {
  const { GIT_PUSH_CERT: oid = '', GIT_PUSH_CERT_NONCE_STATUS: nonce } = env
  const push: PushCertificate = isFullOid(oid) ? { kind: 'certificate', oid, nonce } : { kind: 'unsigned' }
  return { via: 'push', namespace: namespaceFolder(env.GIT_NAMESPACE), push, isInternal: isInternalPush(env) }
}

export const pushInstead =
  (remote: string, namespace = ''): RetryCommand =>
  (change, name) =>
    shellCommand('git', 'push', remote, `${abbreviate(change.new ?? '')}:${name.slice(namespace.length)}`)

function askAhead(updates: readonly Update[], history: History): Promise<unknown> {
  const moves = updates.flatMap(({ old: before, new: after }) => (before && after ? { before, after } : []))
  return Promise.all([history.types(oidsOf(updates)), history.fastForwards(moves.length <= ASKED_AHEAD ? moves : [])])
}

/** The logins of GitHub, Gitea and Forgejo know no case. */
const loginAmong =
  (user: string | undefined): EnforceOptions['isAmong'] =>
  (names) =>
    Promise.resolve(names.some((name) => name.toLowerCase() === user?.toLowerCase()))
