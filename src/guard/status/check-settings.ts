// What else keeps hooks that run from doing their job.
import type { Stats } from 'node:fs'
import path from 'node:path'
import { messageOf } from '../../errors.js'
import type { RemedyCommands } from '../../findings/commands.js'
import { type Finding, advice } from '../../findings/finding.js'
import { isRoot } from '../../git/owner.js'
import { loadPolicy } from '../../judge/policy/load.js'
import type { Policy } from '../../judge/policy/policy.js'
import { defaultBranchNames } from '../../judge/policy/scope.js'
import { firstOf, rangeOf } from '../../refs/iterator.js'
import { BRANCHES } from '../../refs/name.js'
import type { Repo } from '../../repo/repo.js'
import type { Mode } from '../../repo/settings.js'
import { STATE_DIR, statePath } from '../../repo/state-dir.js'
import { mayRead, mayWrite } from '../../system/access.js'
import { linkTarget } from '../../system/files.js'
import { shellCommand } from '../../text/escape.js'

export type ReportFault = (id: Finding['id'], message: string, hint?: string) => void

interface Check {
  readonly repo: Repo
  /** The git directory's, as whom the hooks run. */
  readonly owner: Stats
  readonly commands: RemedyCommands
  readonly report: ReportFault
}

export async function checkPolicy({ repo, commands, owner, report }: Check, mode: Mode): Promise<Policy | undefined> {
  const { policy, problems, file, siteFile } = await loadPolicy(repo)
  const mistake = problems.find(({ id }) => id === 'badPolicy')
  const closed = [file, siteFile]
    .flatMap((name) => (name ? path.resolve(repo.repository.commonDir, name) : []))
    .find((one) => !mayRead(one, owner))
  const outcome = mode === 'warn' ? 'no rule is checked' : 'every push is refused'
  if (mistake)
    report(
      'notGuarded',
      `The policy cannot be used, so ${outcome}. ${mistake.path}${mistake.line ? `:${mistake.line}` : ''}: ${mistake.message}`,
      advice('Correct it. This lists its mistakes.', commands.refguard('policy', 'show')),
    )
  else if (closed)
    report(
      'notGuarded',
      `The repository's owner may not read the policy, so ${outcome}.`,
      advice('Let the owner read it.', shellCommand('chmod', 'a+r', closed)),
    )
  return policy
}

export function checkJournal({ repo: { repository, settings }, commands, owner, report }: Check): void {
  const closed = [STATE_DIR, statePath('journal'), statePath('pushes')].find((name) => {
    const file = path.join(repository.commonDir, name)
    return linkTarget(file) && !mayWrite(file, owner)
  })
  // Another user's own rights say nothing about the owner's.
  if (closed && (isRoot() || process.geteuid?.() === owner.uid)) {
    const folder = commands.file(STATE_DIR)
    const mend = advice(
      'As root, give it back.',
      `chown -hR ${owner.uid}:${owner.gid} ${folder}`,
      `chmod -R u+rwX ${folder}`,
    )
    report(
      'notGuarded',
      `The repository's owner cannot write ${closed}, so pushes are not journalled and cannot be undone.`,
      mend,
    )
  }
  try {
    settings.retention()
    settings.journalLimit()
  } catch (error) {
    report('policyNotEnforced', `Old records are not removed: ${messageOf(error)}.`)
  }
}

/** Returns the name of the default branch. */
export function checkHead({ repo: { repository, store }, commands, report }: Check): string | undefined {
  if (!store) return undefined
  try {
    if ((store.read('HEAD')?.kind ?? 'broken') === 'broken') throw new Error('it is missing or damaged')
    const names = defaultBranchNames(store, '')
    const other =
      repository.bare &&
      !names.some((name) => store.read(name)) &&
      firstOf(store.refs(() => undefined)(rangeOf(BRANCHES)))
    if (other)
      report(
        'policyNotEnforced',
        'HEAD names no branch that exists, so none of the branches is protected as the default.',
        advice(
          'Point HEAD at the default branch, if that is this one.',
          commands.git('symbolic-ref', 'HEAD', other.name),
        ),
      )
    return names.at(-1)
  } catch (error) {
    report(
      'notGuarded',
      `HEAD cannot be read: ${messageOf(error)}.`,
      advice('Repair it.', commands.refguard('repair', '--apply')),
    )
    return undefined
  }
}
