import { RefguardError } from '../errors.js'
import type { FindingId } from '../findings/catalogue.js'
import { Collector, type CollectorOptions } from '../findings/collector.js'
import { Commands } from '../findings/commands.js'
import { type Details, type Finding, advice } from '../findings/finding.js'
import type { Host } from '../git/access.js'
import { Config } from '../git/config.js'
import { type DetachedGit, Detacher } from '../git/detached.js'
import { loadPolicy } from '../policy/load.js'
import { EMPTY_POLICY } from '../policy/policy.js'
import { defaultBranchNames, gradingOf } from '../policy/scope.js'
import { hasUndeclaredTables, openRefStore, unsupportedStorage } from '../refs/open.js'
import type { Ref, RefStore } from '../refs/store.js'
import type { Repository } from '../repository/repository.js'
import { fsckSeverities } from './fsck-config.js'
import { checkStore } from './check-store.js'

export const DEFAULT_LOCK_AGE = 3_600_000

export interface VerifyOptions extends Pick<CollectorOptions, 'limit' | 'observe'> {
  readonly host: Host
  /** For many repositories in a row. The caller closes it. */
  readonly detacher?: Detacher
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

class UnexpectedDamage extends Error {}

function giveUp(): never {
  throw new UnexpectedDamage()
}

/** Checks the refs of every worktree. Writes nothing in the repository. */
export async function verify(repository: Repository, options: VerifyOptions): Promise<Verification> {
  const { commonDir } = repository
  const obstacle = obstacleIn(repository, options)
  if (obstacle) {
    const collector = new Collector({ repository: commonDir, observe: options.observe })
    collector.report(...obstacle)
    return { findings: collector.findings(), refs: 0, reflogs: 0 }
  }

  const detacher = options.detacher ?? new Detacher(options.host)
  const root = openRefStore(repository)
  try {
    const { git, config, found } = await openGit(repository, detacher, options)
    const { policy = EMPTY_POLICY, problems } = await loadPolicy(repository, config)
    const grading = gradingOf(
      policy,
      defaultBranchNames({ read: (name) => readOrNothing(root, name) }, ''),
      fsckSeverities(config),
    )
    const { cwd, cwdGitDir, limit, observe, lockAge = DEFAULT_LOCK_AGE } = options
    const pass = async (onUnexpectedDamage?: () => never): Promise<Verification> => {
      const collector = new Collector({ repository: commonDir, limit, observe, ...grading })
      for (const { id, ...details } of problems) if (id === 'badPolicy') collector.report(id, details)
      for (const finding of found) collector.report(...finding)
      const objects = options.objects === false ? undefined : git?.objects
      const counts = await checkStore(repository, root, objects, collector.report, {
        cwd,
        cwdGitDir,
        lockAge,
        onUnexpectedDamage,
      })
      return { findings: collector.findings(), ...counts }
    }
    // A sound store is read once. An observer must not hear of what a first, abandoned pass makes of a damaged one.
    return await pass(observe ? undefined : giveUp).catch((error: unknown) => {
      if (error instanceof UnexpectedDamage) return pass()
      throw error
    })
  } finally {
    root.close()
    if (!options.detacher) detacher.close()
  }
}

/** The one finding of a repository in which nothing else can be checked. */
function obstacleIn(repository: Repository, { cwd, cwdGitDir }: VerifyOptions): [FindingId, Details] | undefined {
  const unsupported = unsupportedStorage(repository)
  if (unsupported) return ['checkSkipped', { message: `Nothing was checked: ${unsupported}.` }]
  if (!hasUndeclaredTables(repository)) return undefined
  const config = new Commands({ ...repository, cwd, cwdGitDir }).file('config')
  const settings = ['core.repositoryFormatVersion 1', 'extensions.refStorage reftable']
  const hint = advice(
    'Say so again, before "git gc" prunes everything.',
    ...settings.map((setting) => `git config --file ${config} ${setting}`),
  )
  return [
    'badReftable',
    { path: 'config', message: 'The refs are in reftables, but the config does not say so.', hint },
  ]
}

function readOrNothing(store: RefStore, name: string): Ref | undefined {
  try {
    return store.read(name)
  } catch {
    // The inspection will report it.
    return undefined
  }
}

/** Much can be checked without git, so failing to run it is a finding and no error. */
async function openGit(
  repository: Repository,
  detacher: Detacher,
  { objects }: VerifyOptions,
): Promise<{ git?: DetachedGit; config: Config; found: [FindingId, Details][] }> {
  const found: [FindingId, Details][] =
    objects === false ? [['checkSkipped', { message: 'Objects were not checked, as asked.' }]] : []
  let git: DetachedGit | undefined
  try {
    git = await detacher.detach(repository)
    return { git, config: await git.config(), found }
  } catch (error) {
    if (!(error instanceof RefguardError)) throw error
    // If git works without the repository's own config, that is at fault, and the objects can still be asked about.
    const works = git && error.code === 'gitFailed' && (await Config.read(git.objects).catch(() => undefined))
    const what =
      works || objects === false ? 'Git config was not read' : 'Objects were not checked, and git config was not read'
    found.push(['checkSkipped', { message: `${what}: ${error.message}.` }])
    if (works)
      found.push([
        'fileUnreadable',
        {
          path: 'config',
          message: 'Git cannot read it, and so does nothing in this repository.',
          hint: 'Mend the line that git names.',
        },
      ])
    return { git: works ? git : undefined, config: works || new Config([]), found }
  }
}
