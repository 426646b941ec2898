// A damaged rebase. Its branch does not move until it is finished, so ending it loses none of the original commits.
import { commitsAndTags, describeCommits } from '../../git/commits.js'
import { looseObjects } from '../../git/object-files.js'
import { readObjects } from '../../git/objects.js'
import { branchesOf } from '../../refs/evidence.js'
import { visitsOf } from '../../refs/head-log.js'
import { BRANCHES } from '../../refs/name.js'
import { headTarget, resolveOid } from '../../refs/reader.js'
import { abbreviate } from '../../refs/ref.js'
import { valueOf } from '../../refs/update.js'
import { decode } from '../../text/bytes.js'
import { listed } from '../../text/quantities.js'
import { commandsIn, isAm } from '../../verify/operations.js'
import type { PlanContext } from '../context.js'
import { type Step, sentences } from '../step.js'
import type { Operation } from './operation.js'

/** What git only counts or remembers with. */
const DISPENSABLE = [
  'done',
  'msgnum',
  'end',
  'amend',
  'original-commit',
  'stopped-sha',
  'rewritten-list',
  'rewritten-pending',
  'current-fixups',
  'abort-safety',
  'autostash',
]

export async function planRebase(folder: string, operation: Operation): Promise<Step[]> {
  const names = [...operation.damaged.keys()].flatMap((name) =>
    name.startsWith(`${folder}/`) ? name.slice(folder.length + 1) : [],
  )
  const known = await whatIsKnown(folder, operation)
  const lost = names.filter((name) => !known.has(name))
  // During a rebase HEAD is detached. Otherwise it had not begun, or was all but over.
  const isUnderWay = !headTarget(operation.worktree) || isAm(operation.worktree)
  if (!isUnderWay || lost.some((name) => !DISPENSABLE.includes(name)))
    return planEnd(folder, known.get('head-name'), operation)

  const found = names.filter((name) => known.has(name))
  const action = sentences(
    found.length && `Write ${listed(found)} again, from the rebase's other files and the refs.`,
    found.includes('git-rebase-todo') &&
      'If you had edited the list of commits, edit it again with "git rebase --edit-todo".',
    found.includes('head-name') && `The rebase is of ${known.get('head-name')}.`,
    lost.length && `Move ${listed(lost)} into the backup.`,
    lost.includes('autostash') && '"refguard lost --all" lists the stash with your changes from before the rebase.',
    'You can then go on, or abort.',
  )
  const changes = [
    ...found.map((name) => operation.write(`${folder}/${name}`, known.get(name)!)),
    ...operation.remove(...lost.map((name) => `${folder}/${name}`)),
  ]
  return [operation.step(`${folder}/`, action, changes)]
}

/** As `git rebase --quit`. */
function planEnd(folder: string, branch: string | undefined, operation: Operation): Step[] {
  const { rescuer } = operation.context
  if (isAm(operation.worktree)) {
    const words = `End "git am", by moving the folder "${folder}" into the backup. The commits that it has made, the index and your files stay as they are. Give it the remaining patches again.`
    return [operation.step(`${folder}/`, words, operation.remove(folder))]
  }
  const autostash = operation.read(`${folder}/autostash`)
  const rescues = autostash ? [rescuer.rescue(autostash, 'it has your changes from before the rebase')] : []
  const action = sentences(
    `End the rebase, by moving the folder "${folder}" into the backup. HEAD, the index and your files stay as they are.`,
    branch?.startsWith(BRANCHES) ? `${branch} still has its original commits.` : 'The reflog has the original commits.',
    'To begin again, check those out and rebase once more.',
    autostash && `"git stash apply ${abbreviate(autostash)}" brings back your changes from before the rebase.`,
  )
  const step = operation.step(`${folder}/`, action, operation.remove(folder))
  return [...rescuer.stepFor(rescues, step.mends), { ...step, holds: () => rescuer.areKept(rescues) }]
}

/** The text of each file, as far as it is sound or can be told from the rest. */
async function whatIsKnown(folder: string, operation: Operation): Promise<Map<string, string>> {
  const { worktree, context } = operation
  const read = (name: string): string | undefined => operation.read(`${folder}/${name}`)
  const visits = visitsOf(worktree)
  const start = visits.at(-1)?.began?.type === 'rebase-start' ? visits.at(-1)!.arrival : undefined
  const named = read('head-name')
  const original =
    read('orig-head') ??
    (named?.startsWith(BRANCHES) ? resolveOid(worktree, named) : undefined) ??
    // A reset during the rebase would have written ORIG_HEAD anew.
    [resolveOid(worktree, 'ORIG_HEAD')].find((oid) => oid === start?.oldOid)
  const fitting = branchesOf(worktree, BRANCHES).flatMap((ref) => (valueOf(ref) === original ? ref.name : []))
  const branch =
    fitting.find((name) => name === visits.at(-2)?.branch) ?? (fitting.length === 1 ? fitting[0] : undefined)

  const stopped = read('stopped-sha') ?? read('original-commit') ?? resolveOid(worktree, 'REBASE_HEAD')
  const [commit] = (await readObjects(context.objects.git, stopped ? [stopped] : [])).values()
  const [, header = '', message] =
    /^(.*?)\n\n(.*)$/s.exec(commit?.type === 'commit' ? decode(commit.content) : '') ?? []
  // The message of a squash is made from several.
  const own = read('current-fixups') ? undefined : message?.trimEnd()
  const texts = {
    'head-name': named ?? branch ?? (original && 'detached HEAD'),
    'orig-head': original,
    autostash: operation.damaged.has(`${folder}/autostash`) ? await autostashOn(start?.oldOid, context) : undefined,
    onto: read('onto') ?? start?.newOid,
    'git-rebase-todo': remainingCommands(read('git-rebase-todo.backup'), read('done')),
    'author-script': authorScript(header),
    message: own,
    'final-commit': own,
  }
  return new Map(Object.entries(texts).filter((entry): entry is [string, string] => entry[1] !== undefined))
}

/** The newest that git has made of the changes to this commit. */
async function autostashOn(
  head: string | undefined,
  { objects, repository }: PlanContext,
): Promise<string | undefined> {
  const loose = looseObjects(repository.objectDir, repository.hash).map(({ oid }) => oid)
  const commits = await describeCommits(objects.git, (await commitsAndTags(objects.git, loose)).commit)
  const stashes = commits.filter(
    ({ isStash, subject, parents }) => isStash && subject.endsWith(': autostash') && parents[0] === head,
  )
  return stashes.sort((a, b) => b.time - a.time)[0]?.oid
}

/** `planned` is the list from before the user could edit it. Whatever of it is not `done` is still to do. */
function remainingCommands(planned: string | undefined, done: string | undefined): string | undefined {
  if (!planned || !done || planned.includes('\0')) return undefined
  const [all, made] = [commandsIn(planned), commandsIn(done)]
  const commitOf = (line: string): string | undefined =>
    /^(?:pick|reword|edit|squash|fixup|drop|[presfd])(?: -[Cc])? ([0-9a-f]{4,})/.exec(line)?.[1]
  const isSame = (a: string, b = ''): boolean => {
    const [one, other] = [commitOf(a), commitOf(b)]
    return one && other ? one.startsWith(other) || other.startsWith(one) : a === b
  }
  if (made.every((line, i) => isSame(line, all[i]))) return all.slice(made.length).join('\n')
  return all.every(commitOf) ? all.filter((line) => !made.some((other) => isSame(line, other))).join('\n') : undefined
}

function authorScript(header: string): string | undefined {
  const [, name, email, date] = /^author (.*?) ?<(.*)> (\d+ [+-]\d{4})$/m.exec(header) ?? []
  const values = { NAME: name, EMAIL: email, DATE: `@${date}` }
  const lines = Object.entries(values).map(
    ([key, value = '']) => `GIT_AUTHOR_${key}='${value.replaceAll("'", "'\\''")}'`,
  )
  return date && lines.join('\n')
}
