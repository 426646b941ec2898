// What every audit of a remote checks, whether the command or the Action asks for it.
import { Collector, type Grading } from '../findings/collector.js'
import { type Finding, type Report, advice } from '../findings/finding.js'
import { auditNames } from '../judge/names/audit.js'
import { NameSuggester } from '../judge/names/hazards.js'
import { NameIndex } from '../judge/names/name-index.js'
import { type TagSource, wasAlias } from '../judge/policy/floating.js'
import type { Policy } from '../judge/policy/policy.js'
import { defaultBranchNames, gradingOf, isReleaseName } from '../judge/policy/scope.js'
import { parseShortVersion } from '../judge/policy/version.js'
import { BRANCHES, TAGS } from '../refs/name.js'
import { resolve, resolveOid } from '../refs/reader.js'
import type { Update } from '../refs/update.js'
import { checkAliases, findAliases } from '../release/aliases.js'
import { checkNewReleases, findCrowds, reportCrowds } from '../release/oddities.js'
import { type LoadedPins, checkPins } from '../release/pins.js'
import { tagsOf } from '../release/tags.js'
import { CLOSES_PULL_REQUEST, renameCommand } from '../remote/judge.js'
import type { Remote } from '../remote/remote.js'
import { count } from '../text/quantities.js'
import type { ChangeAudit } from './changes.js'

export interface RemoteAuditOptions {
  readonly policy: Policy
  /** Absent if the releases are not to be checked. */
  readonly pins: LoadedPins | undefined
  /** What has changed since the last audit, if there is a state file. This saves that file. */
  readonly changes: ChangeAudit | undefined
  /** An update that has been judged already, and the keys of the hazards that were found in it. */
  readonly judged?: { readonly update: Update; readonly hazards: ReadonlySet<string> } | undefined
  /** Where names are audited, if that is another repository. */
  readonly other?: Remote | undefined
  /** The run may be about something else, or may have come between a release and the move of its aliases. */
  readonly lagIsNotice?: boolean
  /** The run is about one change, and must not fail for what is odd about other releases. */
  readonly isAboutOneChange?: boolean
  /** How many findings of one id are kept. */
  readonly limit?: number
}

export interface Audit {
  readonly findings: Finding[]
  /** A sentence each. */
  readonly checked: string[]
  /** The refs that are part of some hazard, reported or not. */
  readonly hazardous: ReadonlySet<string>
}

export async function auditRemote(remote: Remote, options: RemoteAuditOptions): Promise<Audit> {
  const { policy, pins, changes, judged, other, limit } = options
  const severities: Grading['severities'] = new Map(options.lagIsNotice ? [['aliasBehind', 'notice']] : [])
  const collector = new Collector({ ...gradingOf(policy, defaultBranchNames(remote.refs, ''), severities), limit })
  const known = new Set(other ? [] : [...(judged?.hazards ?? []), ...(changes?.hazards ?? [])])
  const hazardous = auditRemoteNames(other ?? remote, policy, known, collector.report)
  const updates = [judged?.update ?? [], changes?.updates ?? []].flat()
  const checked = [
    ...(changes?.checked ?? []),
    `Audited the names of ${count((other ?? remote).refs.size, 'ref')} ${other ? "in the checkout's origin, which is another repository" : 'on the remote'}.`,
    ...(pins ? await auditReleases(remote, pins, updates, options, collector.report) : []),
  ]
  changes?.save()
  return { findings: [...collector.findings(), ...(changes?.findings ?? [])], checked, hazardous }
}

/** Reports the hazards among a remote's names, but for those whose keys are `known`. Returns all the refs involved. */
function auditRemoteNames(
  { refs, name: remote }: Remote,
  policy: Policy,
  known: ReadonlySet<string>,
  report: Report,
): Set<string> {
  const index = new NameIndex(refs)
  const suggester = new NameSuggester(index)
  const head = resolve(refs, 'HEAD').name
  const mustKeepName = (name: string): boolean => name === head || isReleaseName(name, policy)
  const involved = new Set<string>()
  const audit = auditNames(index, mustKeepName, (ref, hazard) => {
    involved.add(ref).add(hazard.other ?? ref)
    if (known.has(hazard.key)) return
    report(hazard.id, () => {
      const [better, oid] = [suggester.suggest(ref, hazard), resolveOid(refs, ref)]
      const words = [
        `Rename it${better ? `, say to ${better}` : ''}${hazard.scope.endsWith('/') ? ', and any other refs in that folder' : ''}.`,
        ...(ref.startsWith(BRANCHES) ? [CLOSES_PULL_REQUEST] : []),
      ].join(' ')
      return {
        ref,
        twin: hazard.other,
        message: hazard.message,
        hint: advice(words, ...(better && oid && !mustKeepName(ref) ? [renameCommand(remote, ref, better, oid)] : [])),
      }
    })
  })
  refs.scan((record) => audit.visit(record))
  return involved
}

/** Each takes a few fetches. */
const NEW_RELEASES_CHECKED = 20

/** Leaves out most names before any is parsed. */
const ENDS_SHORT = /(?<![\d.])\d+(?:\.\d+)?$/

/** Compares tags with their pins, and warns of aliases that stray or lag. Returns what was checked, a sentence each. */
async function auditReleases(
  remote: Remote,
  loaded: LoadedPins,
  updates: readonly Update[],
  { policy, isAboutOneChange }: RemoteAuditOptions,
  report: Report,
): Promise<string[]> {
  const { pins } = loaded
  const tags = tagsOf(remote.refs)
  checkPins(loaded, tags, remote.name, report)
  const state = remote.tagSource(report)
  const names = remote.refs.namesIn(TAGS, ENDS_SHORT).filter((name) => !pins.has(name))
  checkAliases(await findAliases(names, state, await formerAliases(updates, state)), remote.name, report)
  const changed = updates.filter(({ ref }) => ref.startsWith(TAGS))
  const isAbout = (name: string): boolean => !isAboutOneChange || changed.some(({ ref }) => ref === TAGS + name)
  reportCrowds(await findCrowds(tags, pins, policy, remote), isAbout, report)
  const created = new Set(changed.flatMap(({ ref, old }) => (old ? [] : ref.slice(TAGS.length))))
  await checkNewReleases([...created].slice(-NEW_RELEASES_CHECKED), tags, { policy, remote, report })
  return pins.size ? [`Compared ${count(pins.size, 'tag')} with their pins.`] : []
}

/** An alias that is moved to just any commit no longer looks like one. */
async function formerAliases(updates: readonly Update[], source: TagSource): Promise<string[]> {
  const names: string[] = []
  for (const { ref, old } of updates) {
    const short = old && ref.startsWith(TAGS) && parseShortVersion(ref.slice(TAGS.length))
    if (short && (await wasAlias(short, old, source))) names.push(short.name)
  }
  return names
}
