import { RefguardError, codeOf, messageOf } from '../errors.js'
import { detachedGit } from '../git/detached.js'
import type { Git } from '../git/git.js'
import { remoteAddress } from '../git/remote-config.js'
import type { Guard } from '../guard/guard.js'
import { Remote } from '../remote/remote.js'
import { printable } from '../text/printable.js'
import { type Session } from './session.js'

export async function withRemote(
  session: Session,
  guard: Guard,
  { named, toPush = false }: { named: string; toPush?: boolean },
  work: (remote: Remote, objects: Git) => Promise<void>,
): Promise<void> {
  const address = remoteAddress(named, guard.repository, guard.config, { cwd: session.cwd, toPush })
  const clone = await detachedGit(guard.repository, session.host)
  let remote: Remote | undefined
  try {
    remote = await Remote.open(address, session.host, clone.objects).catch((cause: unknown) => {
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
