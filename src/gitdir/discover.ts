import fs from 'node:fs'
import path from 'node:path'
import { RefguardError, cannot, causeOf } from '../errors.js'
import { lstat, readText, stat } from '../system/files.js'
import { configEntries, listIn, parseBoolean, parseConfigFile } from './config-file.js'
import { type Repository, SHA1, SHA256 } from './repository.js'
import { findRepositoriesOf, gitFileTarget } from './worktree-links.js'

const CONFIG_LIMIT = 64 << 20

/**
 * Finds the repository that git would find from `start`, and also one that git walks past because its HEAD or its
 * refs folder is destroyed. Runs nothing.
 */
export function discoverRepository(start: string, env: NodeJS.ProcessEnv): Repository {
  try {
    if (!stat(start)?.isDirectory()) throw notFound(`${start} is not a folder`)
    const from = fs.realpathSync(start)
    if (!env.GIT_DIR) return search(from, env)
    const named = path.resolve(from, env.GIT_DIR)
    const gitDir = followGitFile(named)
    if (!looksLikeGitDir(gitDir, env)) throw notFound(`GIT_DIR is ${named}, which is not a git repository`)
    return describe({ gitDir, explicit: true, dotGit: undefined }, from, env)
  } catch (cause) {
    if (cause instanceof RefguardError) throw cause
    const where = (cause as NodeJS.ErrnoException).path ?? start
    throw cannot('fileSystem', 'read', where, causeOf(cause), { cause })
  }
}

/** For a folder that someone has named, which `GIT_DIR` has no say in. */
export function discoverNamed(folder: string, env: NodeJS.ProcessEnv): Repository {
  const { GIT_CEILING_DIRECTORIES, GIT_DISCOVERY_ACROSS_FILESYSTEM } = env
  return discoverRepository(folder, { GIT_CEILING_DIRECTORIES, GIT_DISCOVERY_ACROSS_FILESYSTEM })
}

/** The same repository, as its config describes it now. */
export function rediscover(repository: Repository): Repository {
  const { commonDir, objectDir } = repository
  return describe(repository, commonDir, { GIT_COMMON_DIR: commonDir, GIT_OBJECT_DIRECTORY: objectDir })
}

export function isRepositoryFolder(folder: string): boolean {
  return looksLikeGitDir(folder, {}) && provesGitDir(folder)
}

const notFound = (message: string): RefguardError => new RefguardError('notARepository', message)

function search(from: string, env: NodeJS.ProcessEnv): Repository {
  const ceilings = (env.GIT_CEILING_DIRECTORIES ?? '')
    .split(path.delimiter)
    .filter((ceiling) => path.isAbsolute(ceiling) && fs.existsSync(ceiling))
    .map((ceiling) => fs.realpathSync(ceiling))
  const crossesDevices = parseBoolean(env.GIT_DISCOVERY_ACROSS_FILESYSTEM)

  for (let folder = from; ; folder = path.dirname(folder)) {
    const dotGit = path.join(folder, '.git')
    const gitDir = followGitFile(dotGit)
    if (looksLikeGitDir(gitDir, env)) return describe({ gitDir, dotGit, explicit: false }, from, env)
    if (gitDir !== dotGit) throw brokenGitFile(dotGit, `points at ${gitDir}, which is not a git repository`)
    if (looksLikeGitDir(folder, env) && provesGitDir(folder)) {
      return describe({ gitDir: folder, dotGit: undefined, explicit: false }, from, env)
    }
    const parent = path.dirname(folder)
    if (parent === folder || ceilings.includes(parent) || (!crossesDevices && stat(parent)?.dev !== stat(from)?.dev)) {
      throw notFound(`${from} is not in a git repository`)
    }
  }
}

function followGitFile(candidate: string): string {
  if (readText(candidate) === undefined) return candidate
  const target = gitFileTarget(candidate)
  if (!target) throw brokenGitFile(candidate, 'is a file, but does not say "gitdir: <path>"')
  return target
}

function brokenGitFile(dotGit: string, problem: string): RefguardError {
  const advice =
    'If this is a worktree, run "refguard repair" in its repository, or "git worktree repair" there with this folder as the argument'
  return new RefguardError('notARepository', `${dotGit} ${problem}. ${advice}`, { path: dotGit })
}

/** As `open`, for a command that also serves in a worktree whose `.git` file no longer leads to its repository. */
export function orUnlinked(open: () => Repository): Repository {
  try {
    return open()
  } catch (error) {
    const unlinked = error instanceof RefguardError && error.code === 'notARepository' && error.path
    const gitDir = unlinked && findRepositoriesOf(unlinked).find(isRepositoryFolder)
    if (!gitDir) throw error
    const dotGit = path.basename(gitDir) === '.git' ? gitDir : undefined
    return { ...describe({ gitDir, dotGit, explicit: false }, gitDir, {}), unlinked }
  }
}

function commonDirOf(gitDir: string): string {
  return path.resolve(gitDir, readText(path.join(gitDir, 'commondir'))?.replace(/[\0\r\n].*/s, '') ?? '.')
}

function looksLikeGitDir(gitDir: string, env: NodeJS.ProcessEnv): boolean {
  if (!stat(gitDir)?.isDirectory()) return false
  const common = env.GIT_COMMON_DIR ?? commonDirOf(gitDir)
  return ['objects', 'refs', 'config'].filter((name) => lstat(path.join(common, name))).length >= 2
}

/** A project may have folders called `objects` and `refs`; one that is not called `.git` needs more evidence. */
function provesGitDir(gitDir: string): boolean {
  return (
    /^(?:ref:\s*refs\/|[0-9a-f]{40})/.test(readText(path.join(gitDir, 'HEAD')) ?? '') ||
    readConfig(path.join(commonDirOf(gitDir), 'config')).has('core.repositoryformatversion')
  )
}

export function readConfig(file: string): Map<string, string> {
  return parseConfigFile(readText(file, CONFIG_LIMIT) ?? '')
}

/** Where `git fetch origin` goes: of several URLs, the first. */
export function originUrl({ commonDir }: Repository): string | undefined {
  return listIn(configEntries(readText(path.join(commonDir, 'config'), CONFIG_LIMIT) ?? ''), 'remote.origin.url')[0]
}

function describe(
  found: Pick<Repository, 'gitDir' | 'dotGit' | 'explicit'>,
  cwd: string,
  env: NodeJS.ProcessEnv,
): Repository {
  const gitDir = fs.realpathSync(found.gitDir)
  const commonDir = fs.realpathSync(path.resolve(cwd, env.GIT_COMMON_DIR ?? commonDirOf(gitDir)))
  const config = readConfig(path.join(commonDir, 'config'))
  const version = config.get('core.repositoryformatversion') ?? '0'
  const objectFormat = config.get('extensions.objectformat') ?? 'sha1'
  const hash = [SHA1, SHA256].find(({ name }) => name === objectFormat)
  if (!hash || Number(version) > 1) {
    const format = hash ? `repository format ${version}` : `the object format "${objectFormat}"`
    throw new RefguardError('unsupportedRepository', `${commonDir} uses ${format}, which refguard does not know`)
  }
  const mainWorktreeConfig = parseBoolean(config.get('extensions.worktreeconfig'))
    ? readConfig(path.join(commonDir, 'config.worktree'))
    : undefined
  return {
    ...found,
    gitDir,
    commonDir,
    objectDir: path.resolve(cwd, env.GIT_OBJECT_DIRECTORY ?? path.join(commonDir, 'objects')),
    bare:
      parseBoolean(mainWorktreeConfig?.get('core.bare') ?? config.get('core.bare')) ??
      (!found.dotGit && path.basename(commonDir) !== '.git'),
    hash,
    refStorage: env.GIT_REFERENCE_BACKEND ?? config.get('extensions.refstorage') ?? 'files',
    partial:
      config.has('extensions.partialclone') ||
      [...config].some(([key, value]) => /^remote\..*\.promisor$/.test(key) && parseBoolean(value)),
  }
}
