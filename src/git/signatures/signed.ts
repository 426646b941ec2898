// Where git puts a signature, and what it signs: see gitformat-signature(5). Pure.
import type { Hash } from '../../gitdir/repository.js'

export type SignatureStatus =
  'good' | 'bad' | 'unknownKey' | 'expiredSignature' | 'expiredKey' | 'revokedKey' | 'unsigned' | 'cannotCheck'

export interface Signature {
  readonly status: SignatureStatus
  /** As the trusted keys name them. */
  readonly signer?: string | undefined
  readonly key?: string | undefined
  /** A phrase, for `cannotCheck`. */
  readonly reason?: string | undefined
}

export interface Signed {
  readonly payload: Buffer
  /** In its armour. */
  readonly signature: string
}

const SIGNATURE_HEADER = /^(gpgsig(?:-sha256)?) (.*\n(?: .*\n)*)/gm
const OPENING = /(?<=^|\n)-----BEGIN (?:PGP SIGNATURE|PGP MESSAGE|SSH SIGNATURE|SIGNED MESSAGE)-----/g

/** Undefined if there is no signature. A push certificate is signed as a tag is. */
export function splitSigned(content: Buffer, kind: 'commit' | 'tag', hash: Hash): Signed | undefined {
  // As latin1, so that every byte comes back. A CR is no line end to git, but is one to a regex.
  const text = content.toString('latin1').replaceAll('\r', '\u010d')
  const bytes = (part: string): Buffer => Buffer.from(part, 'latin1')
  const end = kind === 'tag' ? [...text.matchAll(OPENING)].at(-1)?.index : text.length
  if (end === undefined) return undefined

  const blank = text.indexOf('\n\n')
  const bodyStart = blank < 0 ? end : Math.min(end, blank + 1)
  const wanted = hash.name === 'sha1' ? 'gpgsig' : 'gpgsig-sha256'
  let signature = text.slice(end)
  const headers = text.slice(0, bodyStart).replace(SIGNATURE_HEADER, (_, name: string, value: string) => {
    if (kind === 'commit' && name === wanted) signature += value.replaceAll('\n ', '\n')
    return ''
  })
  return signature
    ? { payload: bytes(headers + text.slice(bodyStart, end)), signature: bytes(signature).toString('latin1') }
    : undefined
}

/** `PGP SIGNATURE` or the like; undefined unless the armour is all there is, since the tools pass over what follows it. */
export function armourOf(signature: string): string | undefined {
  const [, type, inner] = /^-----BEGIN ([A-Z ]+)-----\r?\n([^]*)\n-----END \1-----\s*$/.exec(signature) ?? []
  return inner !== undefined && !/^-----/m.test(inner) ? type : undefined
}

/** What a tag object marks, and the name that it gives itself. */
export function tagFields(content: Buffer): { object: string; name: Buffer } | undefined {
  const [, object, name] = /^object ([0-9a-f]+)\ntype \w+\ntag ([^\n]*)\n/.exec(content.toString('latin1')) ?? []
  return object ? { object, name: Buffer.from(name!, 'latin1') } : undefined
}
