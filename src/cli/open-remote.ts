import { RefguardError, codeOf, messageOf } from '../errors.js'
import type { Git } from '../git/git.js'
import { openScratchGit } from '../git/scratch-git.js'
import type { GuardedRepository } from '../judge/guarded-repository.js'
import { type RemoteAddress, remoteAddress } from '../remote/address.js'
import { Remote } from '../remote/remote.js'
import { printable } from '../text/printable.js'
import type { Session } from './session.js'

export async function withRemote(
  session: Session,
  guarded: GuardedRepository,
  { named, toPush = false }: { named: string; toPush?: boolean },
  work: (remote: Remote, objects: Git) => Promise<void>,
): Promise<void> {
  const address = remoteAddress(named, guarded.repository, guarded.config, { cwd: session.cwd, toPush })
  const clone = await openScratchGit(guarded.repository, session.system)
  let remote: Remote | undefined
  try {
    remote = await openRemote(address, session, clone.objects)
    await work(remote, clone.objects)
  } finally {
    remote?.close()
    clone.close()
  }
}

export function openRemote(address: RemoteAddress, { system }: Session, clone?: Git): Promise<Remote> {
  return Remote.open(address, system, clone).catch((cause: unknown) => {
    if (codeOf(cause) !== 'gitFailed') throw cause
    throw new RefguardError('gitFailed', `the remote cannot be read, so nothing was checked: ${messageOf(cause)}`, {
      cause,
    })
  })
}

export const heading = (verdict: string, sentences: readonly string[]): string =>
  `refguard: ${printable(verdict)}\n${sentences.map((sentence) => `  ${printable(sentence)}\n`).join('')}`
