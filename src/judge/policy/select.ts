import type { FindingId } from '../../findings/catalogue.js'
import type { Details, Report } from '../../findings/finding.js'
import { RefIterator } from '../../refs/iterator.js'
import { BRANCHES, TAGS, splitNamespace } from '../../refs/name.js'
import { type RefReader, resolve } from '../../refs/reader.js'
import type { ResolvedUpdate } from '../../refs/update.js'
import { type Policy, type Rule, appliesTo, isPersonal } from './policy.js'
import { defaultBranchNames, impliedRules } from './scope.js'

/** A change, and one rule that applies to it. */
export interface RuleMatch {
  readonly change: ResolvedUpdate
  readonly rule: Rule
}

/** `place` is a file of the project, to name in the place of the rule. */
export type ReportViolation = (
  match: RuleMatch,
  id: FindingId,
  message: string,
  remedy?: string,
  place?: Pick<Details, 'path' | 'line'>,
) => void

export const isTag = ({ ref }: ResolvedUpdate): boolean => splitNamespace(ref).visible.startsWith(TAGS)

/** Finds the rules that bind a change, under any name by which its ref is known. */
export class RuleSelector {
  private readonly implied: readonly Rule[]
  private readonly namespaces = new Map<string, { defaults: string[]; aliases?: Map<string, string[]> }>()

  constructor(
    private readonly policy: Policy,
    private readonly reader: RefReader,
    builtIns: boolean,
    /** Undefined if nobody knows. A rule then applies if it would to anyone. */
    private readonly user: string | undefined,
    private readonly ignoresCase = false,
  ) {
    this.implied = impliedRules(policy, builtIns)
  }

  /** Whoever makes the change: `bypass` is for the caller to apply. */
  rulesFor(change: ResolvedUpdate): Rule[] {
    const { rules } = this.policy
    // Built-in rules need no search for symrefs: HEAD itself leads to the default branch under all its names.
    const aliases = rules.length && change.old ? this.aliasesOf(change.ref) : []
    const names = [change.ref, ...change.via, ...aliases].map(splitNamespace)
    const binds = (rule: Rule): boolean =>
      names.some(({ namespace, visible }) =>
        appliesTo(
          this.user === undefined ? { ...rule, exclude: rule.exclude.filter((pattern) => !isPersonal(pattern)) } : rule,
          visible,
          this.about(namespace).defaults.includes(visible),
          this.spellingsIn(visible),
        ),
      )

    const own = rules.filter(binds)
    const replaced = own.flatMap((rule) => (rule.warnOnly || this.dependsOnUnknownUser(rule) ? [] : rule.deny))
    // None of them minds a new tag, of which a push may have thousands.
    const builtIn = this.implied
      .filter((rule) => change.old || !rule.exceptAliases)
      .filter(binds)
      .map((rule) => ({ ...rule, deny: rule.deny.filter((action) => !replaced.includes(action)) }))
    return [...own, ...builtIn]
  }

  private spellingsIn(name: string): (string | undefined)[] {
    const { user } = this
    const parts = this.ignoresCase && user ? Array.from(name, (_, i) => name.slice(i, i + user.length)) : []
    return [...new Set([user, ...parts.filter((part) => part.toLowerCase() === user!.toLowerCase())])]
  }

  dependsOnUnknownUser({ refs, exclude }: Rule): boolean {
    return this.user === undefined && [...refs, ...exclude].some(isPersonal)
  }

  /** Whether the rule binds this stored name, whoever pushes to it. */
  alwaysBinds(rule: Rule, name: string): boolean {
    const { namespace, visible } = splitNamespace(name)
    const refs = rule.refs.filter((pattern) => !isPersonal(pattern))
    return appliesTo({ ...rule, refs }, visible, this.about(namespace).defaults.includes(visible))
  }

  /** As it is stored. */
  defaultBranch(namespace: string): string | undefined {
    const name = this.about(namespace).defaults.at(-1)
    return name && namespace + name
  }

  private about(namespace: string) {
    let known = this.namespaces.get(namespace)
    if (!known) this.namespaces.set(namespace, (known = { defaults: defaultBranchNames(this.reader, namespace) }))
    return known
  }

  /** The branches and tags that are symrefs to `name`, and so move with it. */
  private aliasesOf(name: string): string[] {
    const { namespace } = splitNamespace(name)
    const known = this.about(namespace)
    if (!known.aliases) {
      known.aliases = new Map()
      const symrefs = new RefIterator(this.reader.symrefs())
      for (const folder of [BRANCHES, TAGS]) {
        symrefs.seekPrefix(namespace + folder)
        for (const symref of symrefs) {
          const target = resolve(this.reader, symref.name).name
          known.aliases.set(target, [...(known.aliases.get(target) ?? []), symref.name])
        }
      }
    }
    return known.aliases.get(name) ?? []
  }
}

/**
 * What is left of the rules where nothing shows who makes a change, as in an audit.
 *
 * A rule that lets only some users create or move a ref is broken on purpose every day. What loses commits is still
 * reported, whoever may have done it.
 */
export function forUnknownUser(matches: readonly RuleMatch[], selector: RuleSelector, report: Report): RuleMatch[] {
  const lenient = new Map<Rule, Rule>()
  return matches.flatMap(({ change, rule }) => {
    const skip = (message: string): void => report('checkSkipped', { ref: change.shownAs, ...rule.source, message })
    if (selector.dependsOnUnknownUser(rule)) {
      skip('A rule depends on the name of the user who makes the change, which is not known here.')
      return []
    }
    if (!rule.bypass.length) return { change, rule }
    if (change.new && rule.deny.includes(change.old ? 'update' : 'create'))
      skip(`Only some users may ${change.old ? 'move' : 'create'} it, and who does so is not known here.`)
    if (!lenient.has(rule)) {
      const deny = rule.deny.flatMap((action) =>
        action === 'create' ? [] : action === 'update' ? 'force-push' : action,
      )
      const message = [rule.message, 'Some users may bypass this rule, but who makes the change is not known here.']
      lenient.set(rule, { ...rule, deny, message: message.filter(Boolean).join('\n') })
    }
    return { change, rule: lenient.get(rule)! }
  })
}
