import { RefguardError, codeOf, messageOf } from '../errors.js'
import { Collector } from '../findings/collector.js'
import { Commands } from '../findings/commands.js'
import { type Finding, type Report, advice } from '../findings/finding.js'
import { type DetachedGit, type Host, detachedGit } from '../git/access.js'
import { Config } from '../git/config.js'
import type { Git } from '../git/git.js'
import { openRefStore, unsupportedStorage } from '../refs/open.js'
import type { Repository } from '../repository/repository.js'
import { fsckSeverities } from './fsck-config.js'
import { checkNames } from './names.js'
import { detachedHead, reportObjects } from './object-findings.js'
import { ObjectCheck } from './objects.js'
import { checkReflogs } from './reflogs.js'
import { Suspicions } from './suspicions.js'
import { checkSymrefs } from './symrefs.js'
import type { Worktree } from './worktree.js'

export const DEFAULT_LOCK_AGE = 3_600_000

export interface VerifyOptions {
  readonly host: Host
  /** Where remedies will be pasted, and the git directory that git finds there. */
  readonly cwd: string
  readonly cwdGitDir: string | undefined
  readonly objects?: boolean
  readonly lockAge?: number
}

export interface Verification {
  readonly findings: Finding[]
  readonly refs: number
  readonly reflogs: number
}

/** Checks the refs of every worktree. Writes nothing in the repository. */
export async function verify(repository: Repository, options: VerifyOptions): Promise<Verification> {
  const { commonDir } = repository
  const unsupported = unsupportedStorage(repository)
  if (unsupported) {
    const collector = new Collector({ repository: commonDir })
    collector.report('checkSkipped', { message: `Nothing was checked: ${unsupported}.` })
    return { findings: collector.findings(), refs: 0, reflogs: 0 }
  }

  const skipped: string[] = []
  let git: DetachedGit | undefined
  try {
    let config = new Config([])
    try {
      git = await detachedGit(repository, options.host)
      config = await Config.read(git.config)
    } catch (error) {
      if (!(error instanceof RefguardError)) throw error
      const canAsk = git && error.code === 'gitFailed'
      if (!canAsk) git?.close()
      if (!canAsk) git = undefined
      const what =
        canAsk || options.objects === false
          ? 'fsck.* settings were not read'
          : 'Objects were not checked, and fsck.* settings not read'
      skipped.push(`${what}: ${error.message}.`)
    }
    if (options.objects === false) skipped.push('Objects were not checked, as asked.')

    const collector = new Collector({ repository: commonDir, severities: fsckSeverities(config) })
    for (const message of skipped) collector.report('checkSkipped', { message })
    const counts = await checkStore(
      repository,
      options.objects === false ? undefined : git?.objects,
      collector.report,
      options,
    )
    return { findings: collector.findings(), ...counts }
  } finally {
    git?.close()
  }
}

async function checkStore(
  repository: Repository,
  git: Git | undefined,
  report: Report,
  { cwd, cwdGitDir, lockAge = DEFAULT_LOCK_AGE }: VerifyOptions,
): Promise<Omit<Verification, 'findings'>> {
  const counts = { refs: 0, reflogs: 0 }
  const suspicions = new Suspicions(report)
  const objects = git && new ObjectCheck(repository.hash)
  const root = openRefStore(repository)
  try {
    const worktrees = root.worktrees().map((store): Worktree => {
      const commands = new Commands({ cwd, cwdGitDir, commonDir: repository.commonDir, gitDir: store.gitDir })
      return {
        repository,
        store,
        commands,
        report,
        suspicions,
        inspection: store.inspect({ report, commands, lockAge }),
      }
    })
    for (const worktree of worktrees) {
      const visitName = checkNames(worktree)
      worktree.inspection.scan((record) => {
        counts.refs++
        visitName(record)
        objects?.noteRecord(record)
      })
      const head = detachedHead(worktree)
      if (head) objects?.noteHead(head)
      checkSymrefs(worktree)
      checkReflogs(worktree, objects)
      counts.reflogs += worktree.inspection.reflogs.length
    }
    if (git && objects && (await ask(objects, git, worktrees[0]!))) {
      for (const worktree of worktrees) reportObjects(worktree, objects)
    }
    await suspicions.settle()
  } catch (error) {
    const code = codeOf(error)
    if (code !== 'fileSystem' && code !== 'EACCES' && code !== 'EIO') throw error
    // What the store itself throws about, its inspection has reported as unreadable already.
    const id = code === 'fileSystem' ? 'checkSkipped' : 'fileUnreadable'
    report(id, { message: `The remaining checks could not be made: ${messageOf(error)}.` })
  } finally {
    root.close()
  }
  return counts
}

async function ask(objects: ObjectCheck, git: Git, { report, commands }: Worktree): Promise<boolean> {
  try {
    await objects.ask(git)
    return true
  } catch (error) {
    if (codeOf(error) !== 'gitFailed') throw error
    const hint = advice('Have git check the objects.', commands.git('fsck'))
    report('fileUnreadable', { path: 'objects', message: `The objects cannot be read: ${messageOf(error)}.`, hint })
    return false
  }
}
