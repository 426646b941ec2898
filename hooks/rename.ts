import { isBranchMove } from '../src/git/caller.js'
import { showName } from '../src/text/printable.js'
import { shellCommand } from '../src/text/shell.js'
import type { HookContext } from './context.js'

const RECENT = 60_000

/** A rename is not atomic: git has set the source's reflog aside, and may have deleted the source, before it asks. */
export function halfRenameAdvice({ caller, journal, store, repository }: HookContext): string {
  if (!caller || !isBranchMove(caller)) return ''
  let advice = ''
  for (const record of journal.file.records({ newestFirst: true })) {
    if (Date.now() - Date.parse(record.time) > RECENT) break
    if (record.pid !== caller.process.pid || record.outcome !== 'committed' || record.new !== null) continue
    const restore = shellCommand('refguard', '-C', repository.commonDir, 'restore', showName(record.ref))
    advice += `Git had already deleted ${showName(record.ref)}, as the first half of the rename. Bring it back.\nTry: ${restore}\n`
  }
  if (store?.files?.leftoverRenameLog()) {
    const repair = shellCommand('refguard', '-C', repository.commonDir, 'repair', '--apply')
    advice += `Git moved the branch's reflog away for the rename, and may not move it back. ${repair} puts it back.\n`
  }
  return advice
}
