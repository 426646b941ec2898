import { RefguardError, badInput, codeOf, messageOf } from '../errors.js'
import { CATALOGUE, FINDING_IDS, type FindingId } from '../findings/catalogue.js'
import { Collector, type CollectorOptions } from '../findings/collector.js'
import { RemedyCommands } from '../findings/commands.js'
import type { RawFinding, Severity } from '../findings/finding.js'
import type { System } from '../git/access.js'
import { Config } from '../git/config.js'
import { localHistory } from '../git/history.js'
import { type ScratchGit, ScratchGitPool } from '../git/scratch.js'
import { type Repository, formatOnDisk, hasTables } from '../gitdir/repository.js'
import { loadPolicy, usablePolicy } from '../judge/policy/load.js'
import { EMPTY_POLICY } from '../judge/policy/policy.js'
import { defaultBranchNames, gradingOf } from '../judge/policy/scope.js'
import { openRefStore, unsupportedStorage } from '../refs/open.js'
import type { Ref } from '../refs/ref.js'
import type { RefStore } from '../refs/store.js'
import { checkKept } from '../repo/journal/check-kept.js'
import { StateDir } from '../repo/state-dir.js'
import { lstat, readBytes } from '../system/files.js'
import { checkStore } from './check-store.js'

export const DEFAULT_LOCK_AGE = 3_600_000

export interface VerifyOptions extends Pick<CollectorOptions, 'limit' | 'observe'> {
  readonly system: System
  /** For many repositories in a row. The caller closes it. */
  readonly scratchGits?: ScratchGitPool
  /** Where remedies will be pasted, and the git directory that git finds there. */
  readonly cwd: string
  readonly cwdGitDir: string | undefined
  readonly objects?: boolean
  readonly lockAge?: number
}

export interface CheckedStore {
  /** Damage has no hint yet: those come from the repair planner. */
  readonly collector: Collector
  readonly refs: number
  readonly reflogs: number
}

class UnexpectedDamage extends Error {}

function throwUnexpectedDamage(): never {
  throw new UnexpectedDamage()
}

/** Checks the refs of every worktree. Writes nothing in the repository. */
export async function checkRepository(repository: Repository, options: VerifyOptions): Promise<CheckedStore> {
  const { commonDir } = repository
  const obstacle = reasonNotToCheck(repository)
  if (obstacle) {
    const collector = new Collector({ repository: commonDir, observe: options.observe })
    collector.report(obstacle.id, obstacle)
    return { collector, refs: 0, reflogs: 0 }
  }

  using own = new ScratchGitPool(options.system)
  const scratchGits = options.scratchGits ?? own
  using root = openRefStore(repository)
  const { git, config, found } = await openGit(repository, scratchGits, options)
  const loaded = await loadPolicy({ repository, config })
  const grading = gradingOf(
    loaded.policy ?? EMPTY_POLICY,
    defaultBranchNames({ read: (name) => readOrNothing(root, name) }, ''),
    fsckSeverities(config),
  )
  const { cwd, cwdGitDir, limit, observe, lockAge = DEFAULT_LOCK_AGE } = options
  const state = new StateDir(commonDir)
  const pass = async (onUnexpectedDamage?: () => never): Promise<CheckedStore> => {
    const collector = new Collector({ repository: commonDir, limit, observe, ...grading })
    usablePolicy(loaded, collector.report)
    for (const finding of found) collector.report(finding.id, finding)
    const objects = options.objects === false ? undefined : git?.objects
    const commands = new RemedyCommands({ ...repository, cwd, cwdGitDir })
    const counts = await checkStore(repository, root, objects, collector.report, {
      commands,
      config,
      lockAge,
      onUnexpectedDamage,
    })
    if (objects && lstat(state.path)) {
      const parts = { repository, config, state, git: objects, store: root, reader: root, warn: () => undefined }
      await checkKept({ ...parts, history: localHistory(objects) }, commands, collector.report).catch(
        (error: unknown) => {
          if (!codeOf(error)) throw error
          collector.report('checkSkipped', { message: `The kept commits were not checked: ${messageOf(error)}.` })
        },
      )
    }
    return { collector, ...counts }
  }
  // A sound store is read once. An observer must not hear of what a first, abandoned pass makes of a damaged one.
  return await pass(observe ? undefined : throwUnexpectedDamage).catch((error: unknown) => {
    if (error instanceof UnexpectedDamage) return pass()
    throw error
  })
}

/** The one finding of a repository in which nothing else can be checked. */
function reasonNotToCheck(repository: Repository): RawFinding | undefined {
  const unsupported = unsupportedStorage(repository)
  if (unsupported) return { id: 'checkSkipped', severity: 'error', message: `Nothing was checked: ${unsupported}.` }
  const danger = 'Git sees no refs, and "git gc" could delete every commit.'
  if (repository.refStorage === 'files' && hasTables(repository.commonDir))
    return {
      id: 'badReftable',
      path: 'config',
      message: `The refs are in reftables, but the config does not say so. ${danger}`,
    }
  if (!isConfigBlank(repository) || formatOnDisk(repository).hash === repository.hash) return undefined
  const message = `The objects have SHA-256 ids, but the config no longer says so. ${danger}`
  return { id: 'emptyConfig', path: 'config', severity: 'error', message }
}

/** It is empty, or begins with a NUL. */
function isConfigBlank({ commonDir }: Repository): boolean {
  const start = readBytes(`${commonDir}/config`, 1)
  return start !== undefined && !start[0]
}

function readOrNothing(store: RefStore, name: string): Ref | undefined {
  try {
    return store.read(name)
  } catch {
    // The inspection will report it.
    return undefined
  }
}

/** Much can be checked without git, so if git is absent or may not be run here, that is a finding and no error. */
async function openGit(
  repository: Repository,
  scratchGits: ScratchGitPool,
  { objects }: VerifyOptions,
): Promise<{ git?: ScratchGit; config: Config; found: RawFinding[] }> {
  const found: RawFinding[] =
    objects === false ? [{ id: 'checkSkipped', message: 'Objects were not checked, because of --no-objects.' }] : []
  let git: ScratchGit | undefined
  try {
    git = await scratchGits.open(repository)
    const config = await git.config()
    if (isConfigBlank(repository))
      found.push({
        id: 'emptyConfig',
        path: 'config',
        message: 'The file is empty, so remotes and other settings are lost.',
      })
    return { git, config, found }
  } catch (error) {
    // A git that is too old is to be replaced, and must not make a repository pass unchecked.
    if (!(error instanceof RefguardError) || error.code === 'unsupportedRepository') throw error
    if (!git && error.code === 'fileSystem' && objects !== false) {
      const message = `objects cannot be checked without a temporary folder: ${error.message}. Set TMPDIR to a folder that can be written, or use --no-objects`
      throw new RefguardError('fileSystem', message, {
        path: error.path,
        operation: error.operation,
        cause: error.cause,
      })
    }
    // If git works without the repository's own config, that is at fault, and the objects can still be asked about.
    const works = git && error.code === 'gitFailed' && (await Config.read(git.objects).catch(() => undefined))
    const what =
      works || objects === false ? 'Git config was not read' : 'Objects were not checked, and git config was not read'
    found.push({ id: 'checkSkipped', message: `${what}: ${error.message}.` })
    if (works)
      found.push({
        id: 'fileUnreadable',
        path: 'config',
        message: 'Git cannot parse it, so every git command fails in this repository.',
      })
    return { git: works ? git : undefined, config: works || new Config([]), found }
  }
}

const LEVELS = new Map<string, Severity | 'ignore'>([
  ['error', 'error'],
  ['warn', 'warning'],
  ['ignore', 'ignore'],
])

/** What `fsck.<id>` says about the ids that git has too. Git would die on a setting for one of refguard's own. */
function fsckSeverities(config: Config): Map<FindingId, Severity | 'ignore'> {
  const severities = new Map<FindingId, Severity | 'ignore'>()
  for (const id of FINDING_IDS) {
    const value = CATALOGUE[id].fromGit && config.get(`fsck.${id}`)
    if (value === undefined) continue
    const level = LEVELS.get(value)
    if (!level) throw badInput(`fsck.${id} in git config is "${value}", but must be error, warn or ignore`)
    severities.set(id, level)
  }
  return severities
}
