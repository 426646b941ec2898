// ssh-keygen has no status lines, so each status is told from the others by which questions it answers with exit 0.
import { createHash } from 'node:crypto'
import { memoized } from '../../collections.js'
import type { ProcessResult } from '../runner.js'
import type { Signature, Signed } from './signed.js'
import { CannotCheck, type ToolFolder } from './verifier.js'

const VALIDITY = /valid-(?:after|before)="[^"]*"/gi

export class SshVerifier {
  private readonly principals = new Map<string, Promise<string[]>>()
  private readonly allowed: string
  /** The same keys, valid at any time. */
  private readonly timeless: string
  private readonly revoked: string[]

  constructor(
    allowedSigners: string,
    revocations: readonly Buffer[],
    private readonly tools: ToolFolder,
  ) {
    this.allowed = tools.write(allowedSigners)
    const always = (option: string): string =>
      /^valid-after/i.test(option) ? 'valid-after="19800101"' : 'valid-before="29990101"'
    this.timeless = tools.write(allowedSigners.replace(VALIDITY, always))
    this.revoked = revocations.map((list) => tools.write(list))
  }

  async verify({ payload, signature }: Signed): Promise<Signature> {
    const key = fingerprintOf(signature)
    if (!key) return { status: 'bad' }
    const file = this.tools.write(signature)
    const passes = async (action: string, ...args: string[]): Promise<boolean> =>
      (await this.keygen(action, ['-n', 'git', '-s', file, ...args], payload)).status === 0
    const signerIn = async (list: string): Promise<string | undefined> => {
      for (const principal of await this.principalsIn(list, key, file))
        if (await passes('verify', '-f', list, '-I', principal)) return principal
      return undefined
    }

    // Validity goes by the time now, not by the date in the object, which its signer chooses.
    const current = await signerIn(this.allowed)
    const signer = current ?? (await signerIn(this.timeless))
    if (signer === undefined) {
      const [claimed] = await this.principalsIn(this.timeless, key, file)
      return (await passes('check-novalidate'))
        ? { status: 'unknownKey', key }
        : { status: 'bad', signer: claimed, key }
    }
    for (const list of this.revoked) {
      if (!(await passes('verify', '-f', this.timeless, '-I', signer, '-r', list)))
        return { status: 'revokedKey', signer, key }
    }
    return { status: current === undefined ? 'expiredKey' : 'good', signer, key }
  }

  private principalsIn(list: string, key: string, signatureFile: string): Promise<string[]> {
    return memoized(this.principals, list + key, async () => {
      const { status, stdout } = await this.keygen('find-principals', ['-f', list, '-s', signatureFile])
      return status === 0 ? stdout.toString().split(/\r?\n/).filter(Boolean) : []
    })
  }

  private async keygen(action: string, args: string[], input?: Buffer): Promise<ProcessResult> {
    const result = await this.tools.run('ssh-keygen', ['-Y', action, ...args], input)
    // It ends with 255 for a signature that it does not accept, and with 1 for an action that it does not know.
    if (result.status === 0 || result.status === 255) return result
    throw new CannotCheck('ssh-keygen cannot check signatures; that needs OpenSSH 8.2 or later')
  }
}

/** Of the public key that a signature carries after its magic and its version: see PROTOCOL.sshsig in OpenSSH. */
function fingerprintOf(signature: string): string | undefined {
  const bytes = Buffer.from(signature.replace(/^-----.*/gm, ''), 'base64')
  if (bytes.length < 14 || bytes.toString('latin1', 0, 6) !== 'SSHSIG') return undefined
  const key = bytes.subarray(14, 14 + bytes.readUInt32BE(10))
  return `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=+$/, '')}`
}
