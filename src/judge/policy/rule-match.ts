import type { FindingId } from '../../findings/catalogue.js'
import type { Change } from '../../refs/change.js'
import { TAGS } from '../../refs/name.js'
import { splitNamespace } from '../../refs/namespace.js'
import type { Rule } from './policy.js'

/** A change, and one rule that applies to it. */
export interface RuleMatch {
  readonly change: Change
  readonly rule: Rule
}

export type ReportViolation = (match: RuleMatch, id: FindingId, message: string, remedy?: string) => void

export const isTag = ({ name }: Change): boolean => splitNamespace(name).visible.startsWith(TAGS)
