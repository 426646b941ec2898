// This runs the tools that git runs, but not through git: that would trust the user's keyring and the repository's
// config too, and could not check a push certificate.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { attempt, codeOf, messageOf } from '../../errors.js'
import type { Hash } from '../../gitdir/repository.js'
import { type ProcessResult, spawnProgram } from '../runner.js'
import { type ScratchFolder, makeTempFolder } from '../scratch.js'
import { OpenPgpVerifier } from './openpgp.js'
import { type Signature, armourOf, splitSigned } from './signed.js'
import { SshVerifier } from './ssh.js'

/** A signature can be neither accepted nor called bad. The message is a phrase. */
export class CannotCheck extends Error {}

/** A folder in which gpg and ssh-keygen run, with nothing of the user's own keys or settings in reach. */
export class ToolFolder {
  private readonly folder: ScratchFolder = makeTempFolder(os.tmpdir())
  private files = 0

  /** Returns the new file's name. */
  write(content: string | Buffer): string {
    const name = `file-${++this.files}`
    const file = path.join(this.folder.path, name)
    attempt('write', file, () => fs.writeFileSync(file, content))
    return name
  }

  async run(program: string, args: readonly string[], input?: Buffer): Promise<ProcessResult> {
    const { path: cwd } = this.folder
    const { PATH, SystemRoot, TZ } = process.env
    try {
      return await spawnProgram(program, {
        args,
        cwd,
        env: { PATH, SystemRoot, TZ, HOME: cwd, GNUPGHOME: cwd, LC_ALL: 'C' },
        input: input && [input],
      })
    } catch (error) {
      throw new CannotCheck(
        codeOf(error) === 'ENOENT'
          ? `${program} is not installed, or not on PATH`
          : `${program} cannot be started: ${messageOf(error)}`,
      )
    }
  }

  close(): void {
    this.folder[Symbol.dispose]()
  }
}

export function toolFailure(program: string, { stderr, status }: ProcessResult): CannotCheck {
  const said = stderr.toString().trim().split('\n').at(-1)?.slice(0, 200)
  return new CannotCheck(`${program} failed: ${said || `status ${status}`}`)
}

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
