// Goes by gpg's status lines, which doc/DETAILS in GnuPG describes, and never by what it says to people.
import type { ProcessResult } from '../runner.js'
import type { Signature, SignatureStatus, Signed } from './signed.js'
import { CannotCheck, type ToolFolder, toolFailure } from './verifier.js'

// No agent is needed for public keys, and none must be left running.
const OPTIONS = [
  '--batch',
  '--no-options',
  '--no-autostart',
  '--no-auto-key-retrieve',
  '--no-auto-check-trustdb',
  '--status-fd=1',
]
const STATUS_BY_KEYWORD = new Map<string, SignatureStatus>([
  ['GOODSIG', 'good'],
  ['BADSIG', 'bad'],
  ['EXPSIG', 'expiredSignature'],
  ['EXPKEYSIG', 'expiredKey'],
  ['REVKEYSIG', 'revokedKey'],
  ['ERRSIG', 'cannotCheck'],
])

function statusLines({ stdout }: ProcessResult): string[][] {
  const lines = stdout.toString().split('\n')
  return lines.flatMap((line) => (line.startsWith('[GNUPG:] ') ? [line.trimEnd().split(' ').slice(1)] : []))
}

export class OpenPgpVerifier {
  private imported: Promise<void> | undefined

  constructor(
    private readonly keyrings: readonly Buffer[],
    private readonly tools: ToolFolder,
  ) {}

  async verify({ payload, signature }: Signed): Promise<Signature> {
    await (this.imported ??= this.importKeys())
    // Being in the keyring is what makes a key trusted.
    const result = await this.tools.run(
      'gpg',
      [...OPTIONS, '--trust-model=always', '--verify', this.tools.write(signature), '-'],
      payload,
    )
    const lines = statusLines(result)
    const find = (word: string): string[] | undefined => lines.find(([first]) => first === word)
    const [statusLine, another] = lines.filter(([word = '']) => STATUS_BY_KEYWORD.has(word))
    if (another) throw new CannotCheck('it has several signatures')
    if (!statusLine) {
      if (find('NODATA') ?? find('UNEXPECTED')) return { status: 'bad' }
      throw toolFailure('gpg', result)
    }

    const [word = '', keyId, ...rest] = statusLine
    const valid = find('VALIDSIG')
    if (word === 'ERRSIG') {
      if (find('NO_PUBKEY')) return { status: 'unknownKey', key: rest[5]?.match(/^[0-9A-F]+$/)?.[0] ?? keyId }
      return { status: 'cannotCheck', key: keyId, reason: `gpg cannot use it (error ${rest[4]})` }
    }
    // Gpg says only the first that holds, and a key that is both is more revoked than expired.
    const status = word !== 'BADSIG' && find('KEYREVOKED') ? 'revokedKey' : STATUS_BY_KEYWORD.get(word)!
    if (status === 'good' && (!valid || result.status !== 0)) throw toolFailure('gpg', result)
    const signer = rest
      .join(' ')
      .replace(/%([0-7][0-9A-F])/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    return { status, signer, key: valid?.[1] ?? keyId }
  }

  private async importKeys(): Promise<void> {
    // Twice, since gpg passes over a revocation that comes before its key.
    for (const keyring of [...this.keyrings, ...this.keyrings]) {
      const result = await this.tools.run('gpg', [...OPTIONS, '--import'], keyring)
      // Of its counts, that of keys is 0 for a file that has only a revocation.
      const counts = statusLines(result).find(([word]) => word === 'IMPORT_RES') ?? []
      if (!counts.some(Number)) throw new CannotCheck('gpg finds no key in a keyring that the policy names')
    }
  }
}
