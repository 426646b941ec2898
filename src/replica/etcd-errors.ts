// What to do about each way in which a request to etcd fails. The messages are those of etcd's api/v3rpc/rpctypes. They
// decide, since one gRPC code covers passing and final errors, and some errors have changed their code between releases.
import { codeOf } from '../errors.js'

/** `askAnother`: this node will not do. `tryAgain`: it may in a moment. `final`: every node would say the same. */
export type Remedy = 'askAnother' | 'tryAgain' | 'final'

const KNOWN: readonly (readonly [message: RegExp, remedy: Remedy, advice?: string])[] = [
  [/not supported for learner|not capable|corrupt cluster/, 'askAnother'],
  [/no leader|not leader|leader changed|timed out|unhealthy cluster|too many requests|server stopped/, 'tryAgain'],
  // A token expires, and so does one from before a user or a role was changed.
  [/invalid auth token|revision of auth store is old/, 'tryAgain'],
  [/database space exceeded/, 'final', 'compact and defragment etcd, and run "etcdctl alarm disarm"'],
  [
    /user name is empty/,
    'final',
    'etcd has its users turned on; set refguard.etcd.user and refguard.etcd.passwordFile',
  ],
  [/authentication failed/, 'final', 'check refguard.etcd.user and its password'],
  [/permission denied/, 'final', 'refguard.etcd.user must be able to read and write the keys under refguard/groups/'],
  [/CommonName of client/, 'final', "with etcd's users turned on, the client certificate must have no common name"],
  [/request is too large|too many operations/, 'final'],
]

/** gRPC's InvalidArgument and PermissionDenied, for a message that is not known. */
const FINAL_CODES = [3, 7]

export class EtcdFailure extends Error {
  constructor(
    message: string,
    readonly remedy: Remedy,
  ) {
    super(message)
  }
}

/** For an HTTP response that is no success. `answer` is its body, if that is JSON. */
export function failureOf(
  status: number | undefined,
  text: string,
  answer: { code?: number; message?: string; error?: string } | undefined,
): EtcdFailure {
  if (status === 404)
    return new EtcdFailure(
      'it has no JSON gateway (HTTP 404). An etcd that is started with --config-file needs "enable-grpc-gateway: true" there',
      'askAnother',
    )
  const message = answer?.message ?? answer?.error ?? `HTTP ${status}: ${text.trim().slice(0, 200)}`
  const [, remedy, advice] = KNOWN.find(([pattern]) => pattern.test(message)) ?? []
  return new EtcdFailure(
    advice ? `${message} (${advice})` : message,
    remedy ?? (FINAL_CODES.includes(answer?.code ?? 0) ? 'final' : 'tryAgain'),
  )
}

/** For any error of a request. Waiting mends no certificate. */
export const remedyFor = (error: unknown): Remedy =>
  error instanceof EtcdFailure
    ? error.remedy
    : /CERT|^ERR_(?:TLS|SSL|OSSL)|^EPROTO$|^UNABLE_TO_/.test(codeOf(error) ?? '')
      ? 'askAnother'
      : 'tryAgain'
