// The requirements `signed` and `signed-push`.
import type { FindingId } from '../../findings/catalogue.js'
import type { History } from '../../git/history.js'
import { type Signature, type SignatureStatus, tagFields } from '../../git/signatures/signed.js'
import type { SignatureVerifier } from '../../git/signatures/verifier.js'
import type { Hash } from '../../gitdir/repository.js'
import { TAGS, splitNamespace } from '../../refs/name.js'
import { abbreviate } from '../../refs/ref.js'
import { decode } from '../../text/bytes.js'
import { type BaseFinder, type Bases, newCommitsOf } from './bases.js'
import type { TrustedKeys } from './policy.js'
import { type ReportViolation, type RuleMatch, isTag } from './select.js'

/** What is known of the push that made the changes. */
export type PushCertificate =
  | { readonly kind: 'notAPush' | 'unsigned' }
  /** It was made where no certificate is kept, or is still to be made. */
  | { readonly kind: 'unknown' }
  /** It is seen by a hook that git does not show the certificate. */
  | { readonly kind: 'hidden' }
  | { readonly kind: 'certificate'; readonly oid: string; readonly nonce: string | undefined }

export interface SignatureSetup {
  readonly history: History
  readonly hash: Hash
  readonly push: PushCertificate
  /** The user may bypass the rules, so it only matters whether each is broken. */
  readonly isBypassed?: boolean
  /** Is told of each good signature on a tag, in a sentence. */
  readonly onGoodTag?: ((sentence: string) => void) | undefined
}

const FAULTS: Readonly<Record<Exclude<SignatureStatus, 'good'>, readonly [FindingId, string]>> = {
  unsigned: ['signatureMissing', 'is not signed'],
  bad: ['signatureBad', 'has a signature that does not match it'],
  unknownKey: ['signatureUnknownKey', 'is signed with a key that the policy does not name'],
  expiredSignature: ['signatureExpired', 'has a signature that has expired'],
  expiredKey: ['signatureKeyExpired', 'is signed with a key that has expired'],
  revokedKey: ['signatureKeyRevoked', 'is signed with a key that is revoked'],
  cannotCheck: ['signatureUnchecked', 'has a signature that cannot be checked'],
}
/** Each signature takes a process. */
const AT_ONCE = 8

const whose = ({ signer, key }: Signature): string => (key ? ` (${signer ? `${signer}, ` : ''}key ${key})` : '')

function nonceRemedy(status: string | undefined): string {
  return status === 'SLOP'
    ? 'Over HTTP, git accepts a nonce only for as many seconds as the server\'s receive.certNonceSlop says, which is 0 by default. Ask the admin to run "git config receive.certNonceSlop 60", and push again.'
    : 'Push again.'
}

/** Why a tag object is not that of `ref`, if it is not. Its signature covers its own name, and not the ref's. */
export function innerNameProblem(content: Buffer, ref: string): string | undefined {
  const inner = tagFields(content)?.name
  if (inner && TAGS + decode(inner) === ref) return undefined
  return inner ? `The tag object calls itself "${decode(inner).slice(0, 200)}".` : 'The tag object has no name.'
}

export class SignatureCheck {
  private readonly verifiers = new Map<
    TrustedKeys,
    { verifier: SignatureVerifier; known: Map<string, Promise<Signature>> }
  >()

  constructor(
    private readonly setup: SignatureSetup,
    private readonly reportViolation: ReportViolation,
  ) {}

  async run(matches: readonly RuleMatch[], finder: BaseFinder): Promise<void> {
    const signed = matches.filter(({ change, rule }) => change.new && rule.require.includes('signed'))
    try {
      await this.checkTags(signed.filter(({ change }) => isTag(change)))
      const scope = { ids: Object.values(FAULTS).map(([id]) => id), skipsTags: true }
      for (const [bases, group] of finder.sinceOld(
        signed.filter(({ change }) => !isTag(change)),
        scope,
      ))
        for (const match of group) await this.checkCommits(match, bases)
      await this.checkPush(matches.filter(({ rule }) => rule.require.includes('signed-push')))
    } finally {
      for (const { verifier } of this.verifiers.values()) verifier.close()
    }
  }

  private async checkTags(matches: readonly RuleMatch[]): Promise<void> {
    const objects = await this.setup.history.read(matches.map(({ change }) => change.new!))
    for (const match of matches) {
      const { ref } = match.change
      const oid = match.change.new!
      const object = objects.get(oid)
      if (object?.type !== 'tag') {
        const signature: Signature = object
          ? { status: 'unsigned' }
          : { status: 'cannotCheck', reason: 'it can no longer be fetched' }
        this.judge(match, object ? 'A lightweight tag' : 'The tag', signature, 'git tag --force --sign')
        continue
      }
      const signature = await this.verify(match, oid, object.content, 'tag')
      if (!this.judge(match, 'The tag', signature, 'git tag --force --sign')) continue
      const problem = innerNameProblem(object.content, splitNamespace(ref).visible)
      if (problem) this.reportViolation(match, 'tagNameMismatch', problem, 'Sign a new tag under this name.')
      else this.setup.onGoodTag?.(`The tag has a good signature${whose(signature)}.`)
    }
  }

  private async checkCommits(match: RuleMatch, bases: Bases): Promise<void> {
    const { history } = this.setup
    const graph = await newCommitsOf([match.change.new!], bases, history)
    const commits = graph && [...graph.keys()]
    if (!commits)
      return void this.judge(
        match,
        'A new commit',
        { status: 'cannotCheck', reason: 'it can no longer be fetched' },
        '',
      )
    const objects = await history.read(commits)
    for (let start = 0; start < commits.length; start += AT_ONCE) {
      const batch = commits.slice(start, start + AT_ONCE)
      const signatures = await Promise.all(
        batch.map((oid) => this.verify(match, oid, objects.get(oid)!.content, 'commit')),
      )
      const command = 'git rebase --rebase-merges --force-rebase --gpg-sign'
      const good = batch.filter((oid, i) => this.judge(match, `The commit ${abbreviate(oid)}`, signatures[i]!, command))
      if (this.setup.isBypassed && good.length < batch.length) return
    }
  }

  private async checkPush(matches: readonly RuleMatch[]): Promise<void> {
    const { push, history, hash } = this.setup
    if (!matches.length || push.kind === 'notAPush') return
    const content = push.kind === 'certificate' ? (await history.read([push.oid])).get(push.oid)?.content : undefined
    const lines = new Set(content && decode(content).split('\n'))
    for (const match of matches) {
      const { old, new: value, shownAs } = match.change
      if (push.kind === 'unknown') {
        this.reportViolation(
          match,
          'checkSkipped',
          'Whether its push is signed was not checked: only a hook on the server sees that.',
        )
      } else if (push.kind === 'hidden') {
        this.judge(match, 'The push', { status: 'cannotCheck', reason: 'only the pre-receive hook can see it' }, '')
      } else if (
        push.kind !== 'certificate' ||
        !content ||
        !lines.has(`${old ?? hash.zero} ${value ?? hash.zero} ${shownAs}`)
      ) {
        this.judge(match, 'The push', { status: 'unsigned' }, 'git push --signed')
      } else if (
        this.judge(match, 'The push', await this.verify(match, push.oid, content, 'tag'), 'git push --signed') &&
        push.nonce !== 'OK'
      ) {
        const message = `The push certificate's nonce is ${push.nonce ?? 'absent'}, not OK, so it may be the replay of an earlier push.`
        this.reportViolation(match, 'badPushNonce', message, nonceRemedy(push.nonce))
      }
    }
  }

  private verify({ rule }: RuleMatch, oid: string, content: Buffer, kind: 'commit' | 'tag'): Promise<Signature> {
    const { keys } = rule
    if (!keys) return Promise.resolve({ status: 'cannotCheck', reason: 'the policy names no trusted keys' })
    const entry = this.verifiers.get(keys) ?? { verifier: keys.open(), known: new Map<string, Promise<Signature>>() }
    this.verifiers.set(keys, entry)
    const signature = entry.known.get(oid) ?? entry.verifier.verify(content, kind, this.setup.hash)
    entry.known.set(oid, signature)
    return signature
  }

  /** Returns whether it is good. */
  private judge(match: RuleMatch, subject: string, signature: Signature, command: string): boolean {
    const { status, reason } = signature
    if (status === 'good') return true
    const [id, words] = FAULTS[status]
    const remedy = status === 'cannotCheck' ? undefined : `Sign it with a key that the policy trusts: "${command}".`
    this.reportViolation(match, id, `${subject} ${words}${whose(signature)}${reason ? `: ${reason}` : ''}.`, remedy)
    return false
  }
}
