// The rules about each new commit, and about the files that it changes.
import { groupBy, memoized } from '../../collections.js'
import type { FindingId } from '../../findings/catalogue.js'
import { ancestorsIn } from '../../git/commits.js'
import type { Git } from '../../git/git.js'
import { type History, peel } from '../../git/history.js'
import type { ObjectType } from '../../git/objects.js'
import { TooManyPaths } from '../../git/path-counter.js'
import { type CommitVisitor, type ScannedCommit, scanCommits, scanObject } from '../../git/scan-commits.js'
import { splitNamespace } from '../../refs/name.js'
import { abbreviate } from '../../refs/ref.js'
import { count, describeSize } from '../../text/quantities.js'
import { type BaseFinder, type Bases, tipsOfMatches, withoutVouched } from './bases.js'
import type { CommitField, Rule } from './policy.js'
import type { ReportViolation, RuleMatch } from './select.js'

/** Of each kind. The others are counted. */
const FAULTS_SHOWN = 5
const QUOTED = 200

/** All that one commit has of one kind. */
interface Fault {
  readonly id: FindingId
  readonly commit: string
  /** The first few. */
  readonly descriptions: Describe[]
  count: number
}

type Describe = () => [message: string, remedy: string]
type Note = (id: FindingId, commit: string, describe: Describe) => void

/** Git writes these messages itself, and has no option for another. */
const NOTES_MESSAGE =
  /^(?:Notes (?:added|removed) by 'git [\w -]+'|(?:notes: )?Merged notes from \S+ into \S+(?:\n\nConflicts:(?:\n\t\w+)+)?)$/

/** All changes under one rule are judged together, so the number of git processes does not grow with a push. */
export async function checkContent(
  matches: readonly RuleMatch[],
  history: History,
  finder: BaseFinder,
  reportViolation: ReportViolation,
): Promise<void> {
  const ruled = matches.filter(({ change, rule }) => change.new && (rule.commits || rule.files))
  for (const [rule, own] of groupBy(ruled, (match) => match.rule)) {
    for (const [bases, group] of finder.unvouched(own, { ids: idsOf(rule) })) {
      if (await checkGroup(rule, group, bases, history, reportViolation)) continue
      for (const match of group)
        reportViolation(
          match,
          'checkSkipped',
          'Its commits and files were not checked: a commit can no longer be fetched.',
        )
    }
  }
}

function idsOf({ commits = {}, files }: Rule): FindingId[] {
  return [
    ...Object.keys(commits).map((field) => FIELDS[field as CommitField].id),
    ...(files?.deny.length ? (['filePathDenied'] as const) : []),
    ...(files?.maxSize === undefined ? [] : (['fileTooLarge'] as const)),
    ...(files ? (['tooManyPaths'] as const) : []),
  ]
}

/** Returns whether the objects could be had. */
async function checkGroup(
  rule: Rule,
  group: readonly RuleMatch[],
  bases: Bases,
  history: History,
  reportViolation: ReportViolation,
): Promise<boolean> {
  const tips = tipsOfMatches(group)
  const near = await history.newCommits(tips, bases.near)
  if (!near) return false
  const targetOf = await peel(
    history,
    tips.filter((oid) => !near.has(oid)),
  )
  const others = rule.files ? [...new Set(tips.map(targetOf))].filter((oid) => !near.has(oid)) : []
  const typeOf = await history.types(others)
  const objects = others
    .map((oid) => ({ oid, type: typeOf(oid) }))
    .filter(({ type }) => type === 'tree' || type === 'blob')
  if (!near.size && !objects.length) return true
  const git = await history.gitWith(
    !rule.files ? 'commits' : rule.files.maxSize === undefined ? 'trees' : 'files',
    tips,
    near.size,
  )
  if (!git) return false

  let found = await findFaults(rule, [...near.keys()], objects, git)
  if (!found.faults.length) return true
  const graph = await withoutVouched(near, tips, bases, history)
  if (!graph) return false
  if (found.isCutShort && graph !== near) found = await findFaults(rule, [...graph.keys()], objects, git)
  for (const match of group) {
    const { ref, new: tip } = match.change
    const target = targetOf(tip!)
    const held = graph.has(target) ? ancestorsIn(graph, [target]) : new Set(near.has(target) ? [] : [target])
    const isNotes = splitNamespace(ref).visible.startsWith('refs/notes/')
    const isOwn = ({ id, commit }: Fault): boolean =>
      // The commits after one that has too many paths were not looked at.
      id === 'tooManyPaths' ||
      (held.has(commit) && !(isNotes && id === 'commitMessageNotAllowed' && found.ofNotes.has(commit)))
    for (const [id, faults] of groupBy(found.faults.filter(isOwn), (fault) => fault.id)) {
      const shown = faults
        .slice(0, FAULTS_SHOWN)
        .flatMap(({ descriptions }) => descriptions)
        .slice(0, FAULTS_SHOWN)
      const more = faults.reduce((sum, fault) => sum + fault.count, -shown.length)
      for (const [i, [message, remedy]] of shown.map((describe) => describe()).entries())
        reportViolation(
          match,
          id,
          more && i === shown.length - 1 ? `${message} The same goes for ${count(more, 'other')}.` : message,
          remedy,
        )
    }
  }
  return true
}

/** `objects` are the trees and blobs that tags lead straight to. */
async function findFaults(
  rule: Rule,
  commits: readonly string[],
  objects: readonly { oid: string; type: ObjectType }[],
  git: Git,
) {
  const faults = new Map<string, Fault>()
  const ofNotes = new Set<string>()
  const typeOf = (oid: string): ObjectType => objects.find((object) => object.oid === oid)?.type ?? 'commit'
  const note: Note = (id, commit, describe) => {
    const fault = memoized(faults, id + commit, () => ({ id, commit, descriptions: [], count: 0 }))
    if (fault.count++ >= FAULTS_SHOWN) return
    fault.descriptions.push(() => {
      const [message, remedy] = describe()
      return [
        `The ${typeOf(commit)} ${abbreviate(commit)} ${message}`,
        typeOf(commit) === 'commit' ? remedy : 'Leave this tag out of the push.',
      ]
    })
  }
  const visitor = visitorFor(rule, note, ofNotes)
  try {
    await scanCommits(git, commits.toReversed(), visitor)
    for (const object of objects) await scanObject(git, object, visitor)
    return { faults: [...faults.values()], ofNotes, isCutShort: false }
  } catch (error) {
    if (!(error instanceof TooManyPaths)) throw error
    note('tooManyPaths', error.oid, () => [
      `${error.problem}, so its files cannot be checked.`,
      'Leave that commit out, or push fewer commits at a time.',
    ])
    return { faults: [...faults.values()], ofNotes, isCutShort: true }
  }
}

const rewriting = (commit: string, how: string): string =>
  `Rewrite that commit: run "git rebase -i ${abbreviate(commit)}~", mark it with "edit", and ${how}.`
const takeOut = (commit: string): string =>
  `${rewriting(commit, 'take the file out with "git rm --cached" and "git commit --amend"')} A later commit that deletes the file is not enough.`

const FIELDS: Record<CommitField, { id: FindingId; noun: string; of: (commit: ScannedCommit) => string; how: string }> =
  {
    message: {
      id: 'commitMessageNotAllowed',
      noun: 'message',
      of: ({ message }) => message,
      how: 'run "git commit --amend"',
    },
    'author-email': {
      id: 'commitEmailNotAllowed',
      noun: "author's address",
      of: ({ authorEmail }) => authorEmail,
      how: 'run "git commit --amend --reset-author" with user.email set right',
    },
    'committer-email': {
      id: 'commitEmailNotAllowed',
      noun: "committer's address",
      of: ({ committerEmail }) => committerEmail,
      how: 'run "git commit --amend" with user.email set right',
    },
  }

function visitorFor({ commits, files }: Rule, note: Note, ofNotes: Set<string>): CommitVisitor {
  const checks = Object.entries(commits ?? {}).map(([field, pattern]) => {
    const { id, noun, of, how } = FIELDS[field as CommitField]
    // One commit after another has the same address.
    let [last, isAllowed] = [undefined as string | undefined, true]
    return (commit: ScannedCommit): void => {
      if (of(commit) !== last) isAllowed = pattern.allows((last = of(commit)))
      if (isAllowed) return
      if (NOTES_MESSAGE.test(commit.message)) ofNotes.add(commit.oid)
      const [{ oid }, quoted] = [commit, last.split('\n', 1)[0]!.slice(0, QUOTED)]
      note(id, oid, () => [`has the ${noun} "${quoted}", which must ${pattern.description}.`, rewriting(oid, how)])
    }
  })
  const { maxSize, deny = [] } = files ?? {}
  return {
    commit: commits && ((commit) => checks.forEach((check) => check(commit))),
    file: !deny.length
      ? undefined
      : (commit, { path, status }) => {
          const isDeleted = status === 'deleted'
          const pattern = deny.find((one) => one.denies(path, isDeleted))
          if (pattern)
            note('filePathDenied', commit, () => [
              `${isDeleted ? 'deletes' : 'has'} ${path.slice(0, 1024)}, but paths that ${pattern.description} are denied.`,
              isDeleted ? rewriting(commit, 'put the file back') : takeOut(commit),
            ])
        },
    largeFile:
      maxSize === undefined
        ? undefined
        : {
            over: maxSize,
            visit: (commit, path, size) =>
              note('fileTooLarge', commit, () => [
                `has ${path && `${path.slice(0, 1024)} with `}${describeSize(size)} (${count(size, 'byte')}), but the limit is ${describeSize(maxSize)}.`,
                `${takeOut(commit)} Or move it to Git LFS with "git lfs migrate import".`,
              ]),
          },
  }
}
