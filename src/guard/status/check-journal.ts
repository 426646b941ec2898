// Whether the journal still tells the truth: what it keeps is safe, it has room, and nothing went round it.
import { memoized } from '../../collections.js'
import { codeOf, messageOf } from '../../errors.js'
import { Collector, type Grading } from '../../findings/collector.js'
import type { RemedyCommands } from '../../findings/commands.js'
import { type Finding, type Report, advice } from '../../findings/finding.js'
import { isFetchingMirror } from '../../git/config.js'
import { EMPTY_POLICY, type Policy, appliesTo } from '../../judge/policy/policy.js'
import { defaultBranchNames, gradingOf, impliedRules } from '../../judge/policy/scope.js'
import { isHostsOwn, splitNamespace } from '../../refs/name.js'
import { type RefValue, describeValue, oidIn, valueOf } from '../../refs/update.js'
import { checkKept } from '../../repo/journal/check-kept.js'
import { FILLED, readPruned } from '../../repo/journal/expiry.js'
import { type JournalGap, gapsIn } from '../../repo/journal/gaps.js'
import { readRecords } from '../../repo/journal/read.js'
import { formatRecord } from '../../repo/journal/record.js'
import type { Repo } from '../../repo/repo.js'
import { statePath } from '../../repo/state-dir.js'
import { showName } from '../../text/escape.js'
import { count } from '../../text/quantities.js'
import { isGuarded } from '../protocol.js'
import type { Guard } from './guard.js'

export async function checkJournalContents(repo: Repo, guard: Guard, commands: RemedyCommands): Promise<Finding[]> {
  const { repository, reader, journal } = repo
  const collector = new Collector({ repository: repository.commonDir })
  let grading: Grading = {}
  try {
    if (!journal.file.size() && !journal.pending.all().length) return []
    const policy = guard.policy ?? EMPTY_POLICY
    grading = gradingOf(policy, defaultBranchNames(reader, ''))
    await checkKept(repo, commands, collector.report)
    checkSize(repo, commands, collector.report)
    // In a clone or a mirror, refs move all day without a push.
    const isPushedOnly = repository.bare && !isFetchingMirror(repo.config)
    const seesAll = guard.hooks.includes('reference-transaction') && !repository.bare
    if (isPushedOnly || seesAll) checkGaps(repo, policy, commands, collector.report)
  } catch (error) {
    if (!codeOf(error)) throw error
    collector.report('checkSkipped', { message: `The journal was not checked in full: ${messageOf(error)}.` })
  }
  return collector.findings(grading)
}

function checkSize({ journal: { file }, settings }: Repo, commands: RemedyCommands, report: Report): void {
  const limit = settings.journalLimit()
  if (file.size() <= limit) return
  const keeping = file.keeping()
  if (keeping.reduce((sum, record) => sum + formatRecord(record).length, 0) <= limit * FILLED) return
  report('journalOverLimit', {
    path: statePath('journal'),
    message: `It has ${count(file.size(), 'byte')}, more than refguard.journalLimit, because records that keep commits fill it, and stay for as long as refguard.keep says.`,
    hint: advice(
      'Shorten refguard.keep, or raise the limit.',
      commands.git('config', 'refguard.journalLimit', `${Math.ceil(file.size() / 2 ** 19)}m`),
    ),
  })
}

function checkGaps(repo: Repo, policy: Policy, commands: RemedyCommands, report: Report): void {
  const { repository, reader, journal } = repo
  const rules = [policy, policy.site ?? []]
    .flat()
    .flatMap((one) => [...one.rules, ...impliedRules(one, repository.bare)])
    .filter(({ deny }) => deny.length)
  const defaults = new Map<string, string[]>()
  const valueIfProtected = (ref: string): RefValue | undefined => {
    const { namespace, visible } = splitNamespace(ref)
    const isDefault = memoized(defaults, namespace, () => defaultBranchNames(reader, namespace)).includes(visible)
    if (!rules.some((rule) => appliesTo(rule, visible, isDefault))) return undefined
    const stored = reader.read(ref)
    return stored?.kind === 'broken' ? undefined : valueOf(stored)
  }
  const find = (): JournalGap[] =>
    gapsIn(readRecords(repository, reader).records, readPruned(repo, journal.file), valueIfProtected).filter(
      ({ ref }) => isGuarded(ref) && !isHostsOwn(ref),
    )
  // A push may fall between the reading of the journal and that of a ref, so only what is found twice counts.
  const first = new Set(find().map((gap) => JSON.stringify(gap)))
  for (const gap of first.size ? find() : []) {
    if (!first.has(JSON.stringify(gap))) continue
    const { ref, old, since, until } = gap
    const shown = (value: RefValue): string => (value === null ? 'absent' : `at ${describeValue(value)}`)
    const words = 'Something changed it without running the hooks.'
    const back = !until && oidIn(old)
    report('journalGap', {
      ref,
      message: `The journal left it ${shown(old)} at ${since}, but ${until ? `at ${until} it was` : 'it is now'} ${shown(gap.new)}.`,
      hint: back
        ? advice(
            `${words} If that was not meant, put it back.`,
            commands.refguard('restore', showName(ref), '--to', back),
          )
        : advice(`${words} Look at its past.`, commands.refguard('journal', 'show', showName(ref))),
    })
  }
}
