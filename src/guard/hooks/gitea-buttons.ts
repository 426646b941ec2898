// The ref writes that Gitea makes without a push, and that need more than the usual judgement.
import fs from 'node:fs'
import path from 'node:path'
import { type Caller, isBranchMove } from '../../git/caller.js'
import { isFetchingMirror } from '../../git/config.js'
import { giteaServing } from '../../gitdir/gitea.js'
import { judge } from '../../judge/judge.js'
import { BRANCHES } from '../../refs/name.js'
import { withValues } from '../../refs/reader.js'
import type { Update } from '../../refs/update.js'
import type { Attribution } from '../../repo/journal/record.js'
import { lstat } from '../../system/files.js'
import type { HookCall } from './call.js'
import { reportDecision } from './decision.js'

/** A pull mirror follows its upstream whatever happened there. What it drops is still kept. */
export const isGiteaMirrorSync = ({ caller, repo: { repository, config } }: HookCall): boolean =>
  ['fetch', 'remote'].includes(caller?.command ?? '') && isFetchingMirror(config) && !!giteaServing(repository)

/** A wiki has one branch, its default one, which a setting renames. */
export const isWikiRename = ({ caller, repo }: HookCall): boolean =>
  isBranchMove(caller) && repo.repository.commonDir.endsWith('.wiki.git')

/** The old name and the new one, which are the last words of Gitea's command. */
const renamed = (caller: Caller | undefined): string[] =>
  isBranchMove(caller) ? caller!.args.slice(-2).map((name) => BRANCHES + name) : []

/** Git has set the branch's reflog aside before it asks, and ends at a refusal. Whoever clicked cannot mend that. */
export function putReflogBack({ caller, repo: { store, repository, reader } }: HookCall): void {
  const [[from], aside] = [renamed(caller), store?.files?.leftoverRenameLog()]
  const log = from && reader.read(from) && path.join(repository.commonDir, 'logs', from)
  if (aside && log && !lstat(log)) fs.renameSync(path.join(repository.commonDir, aside), log)
}

/** Of a rename git announces only the deletion. */
export async function mayTakeNewName(
  [deletion]: readonly Update[],
  origin: Attribution,
  { caller, repo }: HookCall,
): Promise<boolean> {
  const [from, to] = renamed(caller)
  if (!deletion || deletion.ref !== from || deletion.new !== null) return true
  const asked = [{ ref: to!, old: null, new: deletion.old }]
  const afterwards = repo.with({ reader: withValues(repo.reader, [[from, null]]) })
  const judgement = await judge(asked, afterwards, {
    via: 'transaction',
    push: { kind: 'notAPush' },
    isByHost: true,
    vouching: repo.reader,
  })
  return reportDecision({ subject: 'change', judgement, origin, asked }, repo)
}
