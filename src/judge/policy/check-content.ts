// The rules about each new commit, and about the files that it changes.
import type { FindingId } from '../../findings/catalogue.js'
import type { History } from '../../git/history.js'
import type { CommitVisitor, ScannedCommit } from '../../git/scan-commits.js'
import { splitNamespace } from '../../refs/name.js'
import { abbreviate } from '../../refs/ref.js'
import { count, describeSize } from '../../text/quantities.js'
import type { BaseFinder } from './bases.js'
import type { CommitField, Rule } from './policy.js'
import type { ReportViolation, RuleMatch } from './select.js'

/** Of each kind. The others are counted. */
const FAULTS_SHOWN = 5
const QUOTED = 200

interface Fault {
  readonly id: FindingId
  readonly commit: string
  readonly message: string
  readonly remedy: string
}

/** All changes under one rule are judged together, so the number of git processes does not grow with a push. */
export async function checkContent(
  matches: readonly RuleMatch[],
  history: History,
  bases: BaseFinder,
  reportViolation: ReportViolation,
): Promise<void> {
  const ruled = matches.filter(({ change, rule }) => change.new && (rule.commits || rule.files))
  for (const rule of new Set(ruled.map((match) => match.rule))) {
    const own = ruled.filter((match) => match.rule === rule)
    const tips = [...new Set(own.map(({ change }) => change.new!))]
    const old = bases.ofRule(
      rule,
      splitNamespace(own[0]!.change.ref).namespace,
      own.flatMap(({ change }) => change.old ?? []),
    )
    let faults = await findFaults(rule, tips, old.near, history)
    if (faults?.length && old.all().length > old.near.length) faults = await findFaults(rule, tips, old.all(), history)
    if (!faults) {
      for (const match of own)
        reportViolation(
          match,
          'checkSkipped',
          'Its commits and files were not checked: a commit can no longer be fetched.',
        )
      continue
    }
    const held =
      faults.length && tips.length > 1
        ? await history.containing(
            tips,
            faults.map(({ commit }) => commit),
          )
        : undefined
    for (const match of own)
      for (const { id, commit, message, remedy } of faults)
        if (held?.(match.change.new!).has(commit) !== false) reportViolation(match, id, message, remedy)
  }
}

async function findFaults(
  rule: Rule,
  tips: readonly string[],
  bases: readonly string[],
  history: History,
): Promise<Fault[] | undefined> {
  const kinds = new Map<FindingId, { faults: Fault[]; more: number }>()
  const note = (id: FindingId, commit: string, describe: () => [message: string, remedy: string]): void => {
    const kind = kinds.get(id) ?? kinds.set(id, { faults: [], more: 0 }).get(id)!
    if (kind.faults.length >= FAULTS_SHOWN) return void kind.more++
    const [message, remedy] = describe()
    kind.faults.push({ id, commit, message: `The commit ${abbreviate(commit)} ${message}`, remedy })
  }
  if (!(await history.scan(tips, bases, visitorFor(rule, note)))) return undefined
  return [...kinds.values()].flatMap(({ faults, more }) =>
    faults.map((fault, i) =>
      more && i === faults.length - 1
        ? { ...fault, message: `${fault.message} The same goes for ${count(more, 'other')}.` }
        : fault,
    ),
  )
}

type Note = (id: FindingId, commit: string, describe: () => [message: string, remedy: string]) => void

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

function visitorFor({ commits, files }: Rule, note: Note): CommitVisitor {
  const checks = Object.entries(commits ?? {}).map(([field, pattern]) => {
    const { id, noun, of, how } = FIELDS[field as CommitField]
    // One commit after another has the same address.
    let [last, isAllowed] = [undefined as string | undefined, true]
    return (commit: ScannedCommit): void => {
      if (of(commit) !== last) isAllowed = pattern.allows((last = of(commit)))
      if (!isAllowed)
        note(id, commit.oid, () => [
          `has the ${noun} "${last!.split('\n', 1)[0]!.slice(0, QUOTED)}", which must ${pattern.description}.`,
          rewriting(commit.oid, how),
        ])
    }
  })
  const { maxSize, deny = [] } = files ?? {}
  return {
    commit: commits && ((commit) => checks.forEach((check) => check(commit))),
    path: !deny.length
      ? undefined
      : (commit, path, isDeleted) => {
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
                `has ${path.slice(0, 1024)} with ${describeSize(size)} (${count(size, 'byte')}), but the limit is ${describeSize(maxSize)}.`,
                `${takeOut(commit)} Or move it to Git LFS with "git lfs migrate import".`,
              ]),
          },
  }
}
