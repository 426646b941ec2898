// The files in which git keeps an unfinished merge, rebase, cherry-pick or revert. One that is merely unfinished is healthy.
import { workTreeFolder } from '../gitdir/find.js'
import type { Repository } from '../gitdir/repository.js'
import { BRANCHES, nameProblem } from '../refs/name.js'
import { isFullOid } from '../refs/ref.js'
import type { RefStore } from '../refs/store.js'
import { lstat, readBytes, readText, stat, versionOf } from '../system/files.js'
import { gitRunningIn } from '../system/process.js'
import type { WorktreeContext } from './context.js'
import { hasFiles } from './index-file.js'

const LIMIT = 64 << 20

export const readState = ({ gitDir }: RefStore, name: string): string | undefined =>
  readText(`${gitDir}/${name}`, LIMIT)

/** Undefined unless MERGE_HEAD is there and has nothing but ids. */
export function mergeHeads(worktree: RefStore): string[] | undefined {
  const lines = readState(worktree, 'MERGE_HEAD')?.trimEnd().split(/\r?\n/)
  return lines?.every((line) => isOid(line, worktree)) ? lines : undefined
}

const isOid = (text: string, { hash }: RefStore): boolean => text.length === hash.hexLength && isFullOid(text)

/** The commands in a list of what a rebase has to do, or has done. */
export const commandsIn = (text: string): string[] => text.split('\n').filter((line) => /^\s*[a-z]/.test(line))

interface Rule {
  readonly isRequired?: (worktree: RefStore) => boolean
  /** Given its text without the final newline. Default: anything without a NUL. */
  readonly isSound?: (text: string, worktree: RefStore) => boolean
}

const ANY_TEXT: Rule = {}
const OID: Rule = { isSound: isOid }
const NUMBER: Rule = { isSound: (text) => /^\d+$/.test(text) }
const AUTHOR: Rule = {
  isSound: (text) => /^GIT_AUTHOR_NAME=.*\nGIT_AUTHOR_EMAIL=.*\nGIT_AUTHOR_DATE='.*'$/s.test(text),
}
const required = (rule: Rule, isRequired: Rule['isRequired'] = () => true): Rule => ({ ...rule, isRequired })
const notEmpty = (name: string): Rule => ({ isSound: (_, worktree) => readState(worktree, name) !== '' })

const isAtConflict = (worktree: RefStore): boolean =>
  ['MERGE_MSG', 'rebase-merge/stopped-sha'].every((name) => readState(worktree, name)) &&
  /^p/.test(commandsIn(readState(worktree, 'rebase-merge/done') ?? '').at(-1) ?? '')
const isAtPatch = (worktree: RefStore): boolean => !!readState(worktree, 'rebase-apply/patch')

const REBASE = {
  'head-name': required({
    isSound: (text) => text === 'detached HEAD' || (text.startsWith(BRANCHES) && !nameProblem(text)),
  }),
  onto: required(OID),
  'orig-head': required(OID),
  autostash: OID,
}

const REBASE_MERGE: Record<string, Rule> = {
  ...REBASE,
  'git-rebase-todo': required({ isSound: (_, worktree) => !isTodoCutShort(worktree) }),
  done: ANY_TEXT,
  msgnum: NUMBER,
  end: NUMBER,
  'author-script': required(AUTHOR, isAtConflict),
  message: required(notEmpty('rebase-merge/message'), isAtConflict),
  amend: OID,
  'stopped-sha': { isSound: (text) => /^[0-9a-f]{4,}$/.test(text) },
  'rewritten-list': ANY_TEXT,
  'rewritten-pending': ANY_TEXT,
  'current-fixups': ANY_TEXT,
}

const AM = {
  next: required(NUMBER),
  last: required(NUMBER),
  'author-script': required(AUTHOR, isAtPatch),
  'final-commit': required({ isSound: (text, worktree) => text !== '' || !hasSubject(worktree) }, isAtPatch),
  'original-commit': OID,
  'abort-safety': ANY_TEXT,
}

const hasSubject = (worktree: RefStore): boolean =>
  !/^Subject: *$/m.test(readState(worktree, 'rebase-apply/info') ?? '')

const SEQUENCER = {
  todo: required({ isSound: (_, worktree) => readState(worktree, 'sequencer/todo')!.endsWith('\n') }),
  head: OID,
  opts: ANY_TEXT,
  'abort-safety': ANY_TEXT,
}

/** Git would take an emptied list for a finished rebase, and leave the other commits out. */
function isTodoCutShort(worktree: RefStore): boolean {
  const [todo = '', end, at] = ['git-rebase-todo', 'end', 'msgnum'].map((name) =>
    readState(worktree, `rebase-merge/${name}`),
  )
  // "git rebase --edit-todo" may have taken commits out on purpose. It writes the backup anew.
  const [edited = 0, stopped = 0] = ['git-rebase-todo.backup', 'msgnum'].map(
    (name) => lstat(`${worktree.gitDir}/rebase-merge/${name}`)?.mtimeMs,
  )
  return edited <= stopped && commandsIn(todo).length < parseInt(end ?? '') - parseInt(at ?? '')
}

/** By the files' names in the worktree's git directory, what is wrong with each, as a phrase that follows "it". */
export function damagedState(worktree: RefStore, isMissing: (oid: string) => boolean): Map<string, string> {
  const damaged = new Map<string, string>()
  const check = (name: string, { isRequired, isSound }: Rule): void => {
    const text = readState(worktree, name)
    if (text === undefined) {
      if (isRequired?.(worktree)) damaged.set(name, 'is missing')
    } else if (text.includes('\0')) damaged.set(name, 'has NUL bytes in it')
    else if (isSound?.(text.trimEnd(), worktree) === false)
      damaged.set(name, text ? 'is cut short or corrupt' : 'is empty')
  }
  const named = /^Merge (?:[a-z -]+ '\S+'(?:, | and ))(?:[a-z -]*'\S+'(?:, | and )?)+/.exec(
    readState(worktree, 'MERGE_MSG') ?? '',
  )?.[0]
  check('MERGE_HEAD', { isSound: () => (mergeHeads(worktree)?.length ?? 0) >= (named?.match(/'\S+?'/g)?.length ?? 1) })
  const gone = mergeHeads(worktree)?.find(isMissing)
  if (gone) damaged.set('MERGE_HEAD', `names ${gone}, which is missing from the object store`)
  for (const name of ['MERGE_MSG', 'SQUASH_MSG']) check(name, ANY_TEXT)
  if (readState(worktree, 'MERGE_RR')?.replace(/[0-9a-f]{40,64}(?:\.\d+)?\t[^\0]+\0/gy, ''))
    damaged.set('MERGE_RR', 'is corrupt')

  const folders = {
    'rebase-merge': REBASE_MERGE,
    'rebase-apply': isAm(worktree) ? AM : { ...REBASE, ...AM },
    sequencer: SEQUENCER,
  }
  for (const [folder, rules] of Object.entries(folders))
    if (stat(`${worktree.gitDir}/${folder}`)?.isDirectory())
      for (const [name, rule] of Object.entries(rules)) check(`${folder}/${name}`, rule)
  const [next = 0, last = 0] = ['next', 'last'].map((name) =>
    parseInt(readState(worktree, `rebase-apply/${name}`) ?? ''),
  )
  for (let number = next + 1; number <= Math.min(last, next + 10_000); number++) {
    const name = `rebase-apply/${String(number).padStart(4, '0')}`
    const start = readBytes(`${worktree.gitDir}/${name}`, 1)
    if (!start?.[0]) damaged.set(name, start ? 'is empty, or begins with a NUL byte' : 'is missing')
  }
  return damaged
}

/** It keeps its state in rebase-apply/ too. */
export const isAm = ({ gitDir }: RefStore): boolean => lstat(`${gitDir}/rebase-apply/applying`) !== undefined

/** A running git fills these folders over some time. */
export function isGitAtWork(repository: Repository, { gitDir }: RefStore): boolean {
  return gitRunningIn(workTreeFolder(repository, gitDir) ?? gitDir) !== undefined
}

export function checkOperations(
  { repository, store, rechecker }: WorktreeContext,
  isMissing: (oid: string) => boolean,
): void {
  if (!hasFiles(repository, store)) return
  for (const [name, problem] of damagedState(store, isMissing)) {
    if (problem === 'is missing' && isGitAtWork(repository, store)) continue
    const operation = name.startsWith('rebase')
      ? isAm(store)
        ? '"git am"'
        : 'rebase'
      : name.startsWith('sequencer')
        ? 'cherry-pick or revert'
        : 'merge'
    rechecker.reportIfStable(
      'badOperationState',
      () => damagedState(store, isMissing).has(name) && versionOf(lstat(`${store.gitDir}/${name}`)),
      () => ({
        path: store.qualifier + name,
        message: `It ${problem}, so git cannot rightly finish the ${operation} that was in progress.`,
      }),
    )
  }
}
