import { RefguardError, codeOf, messageOf } from '../errors.js'
import type { Git } from '../git/git.js'
import { openScratchGit } from '../git/scratch-git.js'
import type { GuardedRepository } from '../receive/guarded-repository.js'
import { remoteAddress } from '../remote/address.js'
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
    remote = await Remote.open(address, session.system, clone.objects).catch((cause: unknown) => {
      if (codeOf(cause) !== 'gitFailed') throw cause
      throw new RefguardError('gitFailed', `the remote cannot be read, so nothing was checked: ${messageOf(cause)}`, {
        cause,
      })
    })
    await work(remote, clone.objects)
  } finally {
    remote?.close()
    clone.close()
  }
}

export const heading = (verdict: string, sentences: readonly string[]): string =>
  `refguard: ${printable(verdict)}\n${sentences.map((sentence) => `  ${printable(sentence)}\n`).join('')}`
