// Work that a hook leaves to a process of its own, so that no pusher waits for it.
import { spawn } from 'node:child_process'
import path from 'node:path'
import type { Repo } from '../../repo/repo.js'
import { RUNTIME_ENTRY } from '../protocol.js'
import type { HookCall } from './call.js'

export const MAINTAIN = 'maintain-journal'

/** Starts the hook code again, for `job`. It outlives the push, and knows nothing of its quarantine. */
export function startInBackground(job: string, { repository, env }: Repo): void {
  const inherited = Object.entries(env).filter(
    ([name]) => !/^GIT_(?:QUARANTINE|OBJECT_DIR|ALTERNATE_OBJECT|PUSH_)/.test(name),
  )
  spawn(process.execPath, [path.join(__dirname, RUNTIME_ENTRY), job], {
    cwd: repository.gitDir,
    env: {
      ...Object.fromEntries(inherited),
      GIT_DIR: repository.gitDir,
      NODE_EXTRA_CA_CERTS: env.REFGUARD_CA_CERTS ?? env.NODE_EXTRA_CA_CERTS,
    },
    detached: true,
    stdio: 'ignore',
  })
    .on('error', () => undefined)
    .unref()
}

export function maintainJournal(repo: Repo): Promise<void> {
  return repo.journal.upkeep.maintain(() => startInBackground(MAINTAIN, repo))
}

export async function maintainInBackground({ repo }: HookCall): Promise<boolean> {
  await repo.journal.upkeep.maintain()
  return true
}
