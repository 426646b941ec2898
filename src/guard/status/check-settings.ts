// What else keeps hooks that run from doing their job.
import type { Stats } from 'node:fs'
import path from 'node:path'
import { messageOf } from '../../errors.js'
import { type Finding, advice } from '../../findings/finding.js'
import { Config } from '../../git/config.js'
import { isRoot } from '../../git/owner.js'
import { MODE_KEY, isWarnOnly, journalSizeLimit, retention } from '../../git/settings.js'
import { loadPolicy } from '../../judge/policy/load.js'
import type { Policy } from '../../judge/policy/policy.js'
import { defaultBranchNames } from '../../judge/policy/scope.js'
import { firstOf, rangeOf } from '../../refs/iterator.js'
import { BRANCHES } from '../../refs/name.js'
import { openRefStore, unsupportedStorage } from '../../refs/open.js'
import { linkTarget } from '../../system/status.js'
import { shellCommand } from '../../text/shell.js'
import { mayRead, mayWrite } from './access.js'
import type { Guard, GuardSetup } from './guard.js'

export type ReportFault = (id: Finding['id'], message: string, hint?: string) => void

export function checkMode({ config, commands }: GuardSetup, isOnTrial: boolean, report: ReportFault): Guard['mode'] {
  try {
    return isWarnOnly(new Config([[MODE_KEY, isOnTrial ? 'warn' : 'enforce'], ...config.entries])) ? 'warn' : 'enforce'
  } catch (error) {
    report(
      'notGuarded',
      `Every push is refused: ${messageOf(error)}.`,
      advice('Choose a mode.', commands.refguard('install', '--enforce')),
    )
    return 'enforce'
  }
}

export async function checkPolicy(
  { repository, config, commands }: GuardSetup,
  owner: Stats,
  mode: Guard['mode'],
  report: ReportFault,
): Promise<Policy | undefined> {
  const { policy, problems, file, siteFile } = await loadPolicy(repository, config)
  const mistake = problems.find(({ id }) => id === 'badPolicy')
  const closed = [file, siteFile]
    .flatMap((name) => (name ? path.resolve(repository.commonDir, name) : []))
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

export function checkJournal({ repository, config, commands }: GuardSetup, owner: Stats, report: ReportFault): void {
  const closed = ['refguard', 'refguard/journal.jsonl', 'refguard/pushes'].find((name) => {
    const file = path.join(repository.commonDir, name)
    return linkTarget(file) && !mayWrite(file, owner)
  })
  // Another user's own rights say nothing about the owner's.
  if (closed && (isRoot() || process.geteuid?.() === owner.uid)) {
    const folder = commands.file('refguard')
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
    retention(config)
    journalSizeLimit(config)
  } catch (error) {
    report('policyNotEnforced', `Old records are not removed: ${messageOf(error)}.`)
  }
}

/** Returns the name of the default branch. */
export function checkHead({ repository, commands }: GuardSetup, report: ReportFault): string | undefined {
  if (unsupportedStorage(repository)) return undefined
  const store = openRefStore(repository)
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
  } finally {
    store.close()
  }
}
