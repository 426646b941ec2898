// This runs the tools that git runs, but not through git: that would trust the user's keyring and the repository's
// config too, and could not check a push certificate.
import type { Hash } from '../../gitdir/repository.js'
import { OpenPgpVerifier } from './openpgp.js'
import { type Signature, armourOf, splitSigned } from './signed.js'
import { SshVerifier } from './ssh.js'
import { CannotCheck, ToolFolder } from './tool-folder.js'

export interface KeyMaterial {
  readonly keyrings: readonly Buffer[]
  /** As in ssh-keygen(1). */
  readonly allowedSigners: string
  readonly revocations: readonly Buffer[]
}

/** Verifies against the given keys, and no others. */
export class SignatureVerifier {
  private tools: ToolFolder | undefined
  private openPgp: OpenPgpVerifier | undefined
  private ssh: SshVerifier | undefined

  constructor(private readonly keys: KeyMaterial) {}

  async verify(content: Buffer, kind: 'commit' | 'tag', hash: Hash): Promise<Signature> {
    const signed = splitSigned(content, kind, hash)
    if (!signed) return { status: 'unsigned' }
    const armour = armourOf(signed.signature)
    if (!armour) return { status: 'bad' }
    const { keyrings, allowedSigners, revocations } = this.keys
    const tools = (this.tools ??= new ToolFolder())
    try {
      if (armour.startsWith('PGP ')) return await (this.openPgp ??= new OpenPgpVerifier(keyrings, tools)).verify(signed)
      if (armour === 'SSH SIGNATURE')
        return await (this.ssh ??= new SshVerifier(allowedSigners, revocations, tools)).verify(signed)
      return { status: 'cannotCheck', reason: 'it is neither an OpenPGP nor an SSH signature' }
    } catch (error) {
      if (error instanceof CannotCheck) return { status: 'cannotCheck', reason: error.message }
      throw error
    }
  }

  close(): void {
    this.tools?.close()
  }
}
