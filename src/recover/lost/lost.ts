// `lost`: the work that no ref reaches any more. It reads only, and needs no git that recognises the repository.
import { memoized } from '../../collections.js'
import { codeOf } from '../../errors.js'
import { type ReadersPlace, RemedyCommands } from '../../findings/commands.js'
import type { System } from '../../git/access.js'
import { ancestorsIn } from '../../git/commits.js'
import type { Git } from '../../git/git.js'
import { type CommitVisitor, scanCommits } from '../../git/scan-commits.js'
import { openScratchGit } from '../../git/scratch.js'
import { openSoundObjects } from '../../git/sound-objects.js'
import type { Repository } from '../../gitdir/repository.js'
import { BRANCHES, STASH, TAGS, nameProblem, namespaceFolder, splitNamespace } from '../../refs/name.js'
import { openRefStore } from '../../refs/open.js'
import { abbreviate } from '../../refs/ref.js'
import type { RefStore } from '../../refs/store.js'
import { readRecords } from '../../repo/journal/read.js'
import { compareBytes } from '../../text/bytes.js'
import { printable, showName } from '../../text/escape.js'
import { FreeNames, RESTORED } from '../free-names.js'
import { Timelines } from '../timeline.js'
import { type LostKind, lossesIn } from './losses.js'
import { findSuperseded } from './superseded.js'
import { type Tip, lostTips } from './tips.js'
import { type Search, type Unreached, findUnreached } from './unreached.js'

export interface LostEntry {
  readonly kind: LostKind
  /** The ref that had it, if anything shows one. */
  readonly ref: string | null
  /** The newest commit, or the tag object. */
  readonly oid: string
  readonly subject: string
  /** When it was lost, or else when it was last seen or made: ISO 8601 in UTC. */
  readonly time: string
  /** How many of its commits no ref reaches. */
  readonly commits: number
  /** The first 100 of those that its 50 newest commits touch. */
  readonly files: readonly string[]
  /** A rebase or an amend left it behind, and each of its commits lives on in another form. */
  readonly superseded: boolean
  /** For a POSIX shell. It moves no ref. */
  readonly restore: string
}

export interface LostFilter {
  /** Milliseconds. */
  readonly since?: number | undefined
  /** Text in the ref's name, or in the message of one of the commits. Case is ignored. */
  readonly grep?: string | undefined
  /** A file or folder, from the top of the working tree. */
  readonly path?: string | undefined
}

const SHOWN = { commits: 50, files: 100 }

export interface LostWork extends Disposable {
  /** Newest first. */
  readonly tips: readonly Tip[]
  readonly unreached: Unreached
  readonly superseded: ReadonlySet<string>
  readonly store: RefStore
  readonly git: Git
}

export async function findLostWork(
  repository: Repository,
  system: System,
  onProgress?: Search['onProgress'],
): Promise<LostWork> {
  const parts: Disposable[] = []
  const dispose = (): void => parts.forEach((part) => part[Symbol.dispose]())
  const keep = <T extends Disposable>(part: T): T => (parts.unshift(part), part)
  try {
    const store = keep(openRefStore({ ...repository, gitDir: repository.commonDir }))
    let git = keep(await openScratchGit(repository, system)).objects
    const timelines = new Timelines(readRecords(repository, store).records, store)
    const losses = lossesIn(timelines, store)
    const search = { named: losses.map(({ oid }) => oid), onProgress }
    const unreached = await findUnreached(git, repository, store, search).catch((error: unknown) => {
      if (codeOf(error) !== 'gitFailed') throw error
      git = keep(openSoundObjects(repository, git)).git
      return findUnreached(git, repository, store, search)
    })
    const namespace = namespaceFolder(system.env.GIT_NAMESPACE)
    const tips = (await lostTips(unreached, losses, git)).filter(({ ref }) => (ref ?? '').startsWith(namespace))
    tips.sort((a, b) => b.time - a.time || (b.commit?.time ?? 0) - (a.commit?.time ?? 0) || compareBytes(a.oid, b.oid))
    const superseded = await findSuperseded(tips, unreached, timelines, store, git)
    return { tips, unreached, superseded, store, git, [Symbol.dispose]: dispose }
  } catch (error) {
    dispose()
    throw error
  }
}

/** Newest first. `place` is where the commands will be pasted. */
export async function listLostWork(
  repository: Repository,
  filter: LostFilter,
  { system, place, onProgress }: { system: System; place: ReadersPlace } & Pick<Search, 'onProgress'>,
): Promise<LostEntry[]> {
  const commands = new RemedyCommands({ ...repository, ...place, unlinked: undefined })
  using work = await findLostWork(repository, system, onProgress)
  const { unreached, superseded, store, git } = work
  const { since = -Infinity, grep, path } = filter
  const recent = work.tips.filter(({ time }) => time >= since)
  const isFiltered = grep !== undefined || path !== undefined
  const own = new Map(recent.map((tip) => [tip, ownCommits(tip, unreached, isFiltered ? Infinity : SHOWN.commits)]))
  const countFrom = commitCounter(unreached)
  const wanted = grep?.toLowerCase()
  const mentions = (text: string | null): boolean => wanted === undefined || !!text?.toLowerCase().includes(wanted)

  const files = new Map<string, string[]>()
  const mentioning = new Set<string>()
  const visitor: CommitVisitor = {
    commit: grep === undefined ? undefined : ({ oid, message }) => void (mentions(message) && mentioning.add(oid)),
    file: (oid, file) => void memoized(files, oid, () => []).push(file.path),
  }
  await scanEach([...new Set([...own.values()].flat())], visitor, git)

  const names = new FreeNames(store)
  return [...own].flatMap(([tip, newest]) => {
    const { kind, ref, oid, subject, time } = tip
    const touched = (commits: readonly string[]): string[] => [
      ...new Set(commits.flatMap((one) => files.get(one) ?? [])),
    ]
    if (!mentions(ref) && !mentions(subject) && !newest.some((one) => mentioning.has(one))) return []
    if (path && !touched(newest).some((file) => `${file}/`.startsWith(`${path}/`))) return []
    const restore =
      kind === 'stash'
        ? commands.refguard('restore', STASH, '--to', oid)
        : commands.refguard('restore', showName(names.take(nameFor(tip))), '--to', oid, '--no-overwrite')
    return {
      kind,
      ref: ref && showName(ref),
      oid,
      subject: printable(subject),
      time: new Date(Math.min(time, LATEST)).toISOString(),
      commits: tip.commit ? countFrom(tip.commit.oid) : 0,
      files: touched(newest.slice(0, SHOWN.commits)).slice(0, SHOWN.files).map(showName),
      superseded: superseded.has(oid),
      restore,
    }
  })
}

/** The end of the year 9999. A commit can claim any date. */
const LATEST = 253_402_300_799_000

/** What a stash was made on has an entry of its own, if it is lost too. */
function ownCommits({ commit, kind }: Tip, { commits }: Unreached, limit: number): string[] {
  if (!commit) return []
  return kind === 'stash' ? [commit.oid, ...commit.parents.slice(1)] : [...ancestorsIn(commits, [commit.oid], limit)]
}

/** Many tips may share one long history, so every so often the count of a line of commits is remembered. */
function commitCounter({ commits }: Unreached): (oid: string) => number {
  const known = new Map<string, number>()
  return (tip) => {
    const line: string[] = []
    let at = tip
    for (; !known.has(at) && commits.get(at)?.length === 1; at = commits.get(at)![0]!) line.push(at)
    const below = memoized(known, at, () => ancestorsIn(commits, [at]).size)
    for (let i = 0; i < line.length; i += 100) known.set(line[i]!, below + line.length - i)
    return below + line.length
  }
}

/** A commit that lacks a tree stops git, and must not cost the others their files. */
async function scanEach(commits: readonly string[], visitor: CommitVisitor, git: Git): Promise<void> {
  if (!commits.length) return
  await scanCommits(git, commits, visitor).catch(async (error: unknown) => {
    if (codeOf(error) !== 'gitFailed' && codeOf(error) !== 'tooLarge') throw error
    const half = commits.length >> 1
    for (const part of half ? [commits.slice(0, half), commits.slice(half)] : []) await scanEach(part, visitor, git)
  })
}

/** Only a branch or a tag shows work where people look for it. */
function nameFor({ kind, ref, oid }: Tip): string {
  const { namespace, visible } = splitNamespace(ref ?? '')
  const folder = kind === 'tag' ? TAGS : BRANCHES
  if (!ref || nameProblem(ref)) return `${folder}${RESTORED}/${abbreviate(oid)}`
  if (kind !== 'rewrite' && (visible.startsWith(BRANCHES) || visible.startsWith(TAGS))) return ref
  return `${namespace}${folder}${RESTORED}/${visible.replace(/^refs\/(?:remotes\/|heads\/|tags\/)?/, '')}`
}
