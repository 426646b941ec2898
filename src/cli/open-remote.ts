import { RefguardError, codeOf, messageOf } from '../errors.js'
import type { Git } from '../git/git.js'
import { openScratchGit } from '../git/scratch-git.js'
import { type RemoteAddress, remoteAddress } from '../remote/address.js'
import { Remote } from '../remote/remote.js'
import type { Repo } from '../repo/repo.js'
import { printable } from '../text/printable.js'
import type { Session } from './session.js'

export async function withRemote(
  session: Session,
  repo: Repo,
  { named, toPush = false }: { named: string; toPush?: boolean },
  work: (remote: Remote, objects: Git) => Promise<void>,
): Promise<void> {
  const address = remoteAddress(named, repo.repository, repo.config, { cwd: session.cwd, toPush })
  using clone = await openScratchGit(repo.repository, session.system)
  using remote = await openRemote(address, session, clone.objects)
  await work(remote, clone.objects)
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
