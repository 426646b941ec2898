import { SignatureVerifier } from '../../git/signatures/verifier.js'
import { decodeText } from '../../text/bytes.js'
import { type ReadFile, type YamlValue, readNamed } from './document.js'
import type { TrustedKeys } from './policy.js'

const SSH_KEY = /(?:^|\s)(?:sk-)?(?:ssh|ecdsa)-\S+\s+AAAA[A-Za-z0-9+/=]+(?:\s|$)/
const KINDS = 'Name a file from "gpg --export", or an allowed-signers file as in ssh-keygen(1).'

/** Undefined if `field` names no file. Each file is told for a keyring or a list of signers by what it holds. */
export async function readKeys(
  field: YamlValue | undefined,
  revocations: readonly Buffer[],
  read: ReadFile,
): Promise<TrustedKeys | undefined> {
  const entries = field?.list() ?? []
  const files: string[] = []
  const keyrings: Buffer[] = []
  let allowedSigners = ''
  for (const entry of entries) {
    const found = await readNamed(entry, 'key file', read)
    if (!found) continue
    const { file, bytes } = found
    const text = decodeText(bytes)
    // The first byte of a public-key packet, in OpenPGP's old and new packet formats.
    const isBinary = [0x98, 0x99, 0x9a, 0xc6].includes(bytes[0] ?? 0)
    const isKeyring = isBinary || text.includes('-----BEGIN PGP PUBLIC KEY BLOCK-----')
    const problem = /-----BEGIN [A-Z ]*PRIVATE KEY/.test(text)
      ? 'holds a private key'
      : isKeyring
        ? undefined
        : sshProblem(text, true)
    if (problem) entry.fail(`The key file ${file} ${problem}.`, KINDS)
    else if (isKeyring) keyrings.push(isBinary ? bytes : Buffer.from(text))
    else allowedSigners += `${text}\n`
    files.push(file)
  }
  return entries.length
    ? { files, open: () => new SignatureVerifier({ keyrings, allowedSigners, revocations }) }
    : undefined
}

/** Lists of SSH keys, or key revocation lists. An OpenPGP key carries its own revocation. */
export async function readRevocations(field: YamlValue | undefined, read: ReadFile): Promise<Buffer[]> {
  const lists: Buffer[] = []
  for (const entry of field?.list() ?? []) {
    const found = await readNamed(entry, 'list of revoked keys', read)
    if (!found) continue
    const isBinary = found.bytes.toString('latin1', 0, 7) === 'SSHKRL\n'
    const text = decodeText(found.bytes)
    const problem = isBinary ? undefined : sshProblem(text, false)
    if (problem)
      entry.fail(
        `The list of revoked keys ${found.file} ${problem}.`,
        'The file must have one SSH public key on each line.',
      )
    else lists.push(isBinary ? found.bytes : Buffer.from(text))
  }
  return lists
}

function sshProblem(text: string, withSigners: boolean): string | undefined {
  const lines = text.split('\n').map((line) => line.trim())
  const isEntry = (line: string): boolean => line !== '' && !line.startsWith('#')
  for (const [i, line] of lines.entries()) {
    if (!isEntry(line)) continue
    const at = line.search(SSH_KEY)
    if (line.startsWith('<<<<<<<')) return `has an unresolved merge conflict on line ${i + 1}`
    if (at < 0) return `has no public key on line ${i + 1}`
    if (withSigners !== at > 0)
      return `has ${withSigners ? "no signer's name" : 'something'} before the key on line ${i + 1}`
  }
  return withSigners && !lines.some(isEntry) ? 'has no key in it' : undefined
}
