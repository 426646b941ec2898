import { type Report, advice } from '../findings/finding.js'
import { auditNames } from '../judge/names/audit.js'
import { NameIndex } from '../judge/names/name-index.js'
import { NameSuggester } from '../judge/names/suggest.js'
import { isReleaseName } from '../judge/policy/built-in.js'
import type { Policy } from '../judge/policy/policy.js'
import { BRANCHES } from '../refs/name.js'
import { resolve, resolveOid } from '../refs/resolve.js'
import { renameCommand } from '../remote/remedies.js'
import type { Remote } from '../remote/remote.js'

/** Reports the hazards among a remote's names, but for those whose keys are `known`. Returns all the refs involved. */
export function auditRemoteNames(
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
        ...(ref.startsWith(BRANCHES) ? ['If it has a pull request, do so in the web interface.'] : []),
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
