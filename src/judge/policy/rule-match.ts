import type { FindingId } from '../../findings/catalogue.js'
import { TAGS } from '../../refs/name.js'
import { splitNamespace } from '../../refs/namespace.js'
import type { ResolvedUpdate } from '../../refs/update.js'
import type { Rule } from './policy.js'

/** A change, and one rule that applies to it. */
export interface RuleMatch {
  readonly change: ResolvedUpdate
  readonly rule: Rule
}

export type ReportViolation = (match: RuleMatch, id: FindingId, message: string, remedy?: string) => void

export const isTag = ({ ref }: ResolvedUpdate): boolean => splitNamespace(ref).visible.startsWith(TAGS)
