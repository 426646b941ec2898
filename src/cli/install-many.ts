// `install --recursive` and `uninstall --recursive`.
import { fork } from 'node:child_process'
import path from 'node:path'
import { RefguardError, messageOf } from '../errors.js'
import { gitIn } from '../git/access.js'
import { Config } from '../git/config.js'
import { isRoot, pathOwnedByAnother } from '../git/owner.js'
import type { Repository } from '../gitdir/repository.js'
import { type HookFiles, readHookFiles } from '../guard/install/hook-files.js'
import { type GuardedRepository, openGuardedRepository } from '../judge/guarded-repository.js'
import { memoized } from '../memoize.js'
import { lstat } from '../system/status.js'
import { count } from '../text/count.js'
import { type InstallRequest, type InstallResult, changeRepository } from './install-one.js'
import { locate } from './locate.js'
import { Progress } from './progress.js'
import { type ReadersPlace, Session } from './session.js'

type Options = Omit<InstallRequest, 'files'>
type Result = Pick<InstallResult, 'outcome' | 'done'> & { readonly warnings: readonly string[] }
type JobResult = Result | { readonly failure: string }

/** What root sends to a process that becomes the repositories' owner. */
interface Job {
  readonly repositories: readonly Repository[]
  readonly options: Options
  readonly isInstall: boolean
  readonly place: ReadersPlace
}

export async function changeMany(session: Session, { files, ...options }: InstallRequest, root: string): Promise<void> {
  const located = locate(session, [root], true)
  const progress = new Progress(located.size, 'done with')
  const results = new Map<string, JobResult>(
    Array.from(located, ([key, found]) => [key, 'failure' in found ? found : { failure: 'its process ended early' }]),
  )
  const note = (key: string, result: JobResult): void => {
    results.set(key, result)
    progress.advance()
  }
  const byOwner = new Map<string, Repository[]>()
  for (const found of located.values()) {
    if ('failure' in found) continue
    const foreign = isRoot() ? pathOwnedByAnother(found) : undefined
    memoized(byOwner, foreign ? String(lstat(foreign)?.uid) : '', () => []).push(found)
  }
  for (const [owner, repositories] of byOwner) {
    const job = {
      repositories,
      options,
      isInstall: files !== undefined,
      place: session.place(),
    }
    await (owner === '' ? runJob(job, files, session, note) : runAsOwner(job, session.dist, note))
  }
  progress.end()

  const totals = { changed: 0, unchanged: 0, shared: 0, failed: 0 }
  const lines: string[] = []
  for (const [repository, result] of results) {
    totals['failure' in result ? 'failed' : result.outcome]++
    const said =
      'failure' in result
        ? [`FAILED: ${result.failure}`]
        : [
            ...(options.dryRun || options.host === 'gitlab' ? result.done.slice(-1) : []),
            ...result.warnings.map((warning) => `warning: ${warning}`),
          ]
    lines.push(...said.map((line) => `${repository}: ${line}`))
  }
  const verb = files
    ? options.dryRun
      ? 'would install in'
      : 'installed in'
    : options.dryRun
      ? 'would uninstall from'
      : 'uninstalled from'
  const others = [
    totals.shared && `${totals.shared} on shared hooks`,
    totals.unchanged && `${totals.unchanged} had no hooks`,
    totals.failed && `${totals.failed} failed`,
  ]
  await session.say([
    ...lines,
    [
      `refguard: ${verb} ${totals.changed.toLocaleString('en')} of ${count(results.size, 'repository', 'repositories')}`,
      ...others,
    ]
      .filter(Boolean)
      .join('; '),
  ])
  if (totals.failed) session.status = 2
}

type Note = (repository: string, result: JobResult) => void

async function runJob(
  { repositories, options, place }: Job,
  files: HookFiles | undefined,
  session: Session,
  note: Note,
): Promise<void> {
  const { env } = session.system
  for (const repository of repositories) {
    const warnings: string[] = []
    let guarded: GuardedRepository | undefined
    try {
      const git = await gitIn(repository, session.system)
      guarded = await openGuardedRepository({
        repository,
        git,
        config: await Config.read(git),
        env,
        warn: (message) => warnings.push(message),
      })
      const { outcome, done, findings, isPolicyBroken } = await changeRepository(guarded, { ...options, files }, place)
      if (isPolicyBroken)
        throw new RefguardError(
          'badInput',
          'the hooks are installed, but they refuse every push until the policy is fixed',
        )
      note(repository.commonDir, { outcome, done, warnings: [...warnings, ...findings.map(({ message }) => message)] })
    } catch (error) {
      note(repository.commonDir, { failure: messageOf(error) })
    } finally {
      guarded?.store?.close()
    }
  }
}

/** Root cannot come back from being another user, so each owner gets a process. */
function runAsOwner(job: Job, dist: string, note: Note): Promise<void> {
  return new Promise((resolve) => {
    const worker = fork(path.join(dist, 'cli-installer.js'), {
      cwd: path.parse(dist).root,
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    })
    worker.on('message', (message: Parameters<Note>) => note(...message))
    worker
      .on('error', () => resolve())
      .on('close', () => resolve())
      .send(job)
  })
}

export function serveInstalls(dist: string): void {
  const serve = async (job: Job): Promise<void> => {
    const session = new Session(dist)
    const files = job.isInstall ? await readHookFiles(path.join(dist, 'hooks')) : undefined
    await session.becomeOwnerOfRepository(job.repositories[0]!)
    let sent = Promise.resolve()
    await runJob(job, files, session, (...message) => {
      sent = new Promise((resolve) => process.send?.(message, () => resolve()))
    })
    await sent
    process.disconnect()
  }
  process.once('message', (job: Job) => void serve(job))
}
