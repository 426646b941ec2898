import { groupBy } from '../../collections.js'
import type { RemedyCommands } from '../../findings/commands.js'
import { type Report, advice } from '../../findings/finding.js'
import { describeValue } from '../../refs/update.js'
import { showName } from '../../text/escape.js'
import { count } from '../../text/quantities.js'
import { statePath } from '../state-dir.js'
import { JournalFile } from './file.js'
import { KeptTips, type KeptTipsRepo } from './kept-tips.js'
import { PendingFiles } from './pending.js'
import { keepingIn } from './read.js'
import { type JournalRecord, tipsOf } from './record.js'

/** Tests what the journal promises: that the commits of each record that says `kept` would survive `git gc --prune=now`. */
export async function checkKept(repo: KeptTipsRepo, commands: RemedyCommands, report: Report): Promise<void> {
  const keeping = (): JournalRecord[] => keepingIn(new JournalFile(repo.state), new PendingFiles(repo.state))
  const { atRisk, lost } = await new KeptTips(repo).assess(tipsOf(keeping()))
  if (!atRisk.size && !lost.size) return
  // A prune may have let go of them meanwhile, and has then removed their records first.
  const records = keeping()

  const exposed = records.filter(({ old }) => atRisk.has(old!))
  const refs = [...new Set(exposed.map(({ ref }) => ref))]
  if (exposed.length)
    report('keptCommitsAtRisk', {
      path: statePath('journal'),
      message: `"git gc" may remove ${count(tipsOf(exposed).length, 'old tip')} that the journal keeps for ${showName(refs[0]!)}${refs.length > 1 ? ` and ${count(refs.length - 1, 'other ref')}` : ''}.`,
      hint: advice('Put the protection back before "git gc" runs.', commands.refguard('repair', '--apply')),
    })
  const gone = records.filter(({ old }) => lost.has(old!))
  for (const [ref, own] of groupBy(gone, (record) => record.ref)) {
    const { old, time } = own.at(-1)!
    report('keptCommitsLost', {
      ref,
      message: `The journal keeps its old tip ${describeValue(old)}${own.length > 1 ? ` and ${own.length - 1} more` : ''}, but some or all of that history is gone.`,
      hint: advice(
        "A clone or a backup may have it. If none has, remove this ref's records up to then.",
        commands.refguard('journal', 'prune', showName(ref), '--before', `@${Math.ceil(Date.parse(time) / 1000)}`),
      ),
    })
  }
}
