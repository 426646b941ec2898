import type { FindingId } from '../findings/catalogue.js'
import type { Change } from '../refs/change.js'
import { TAGS } from '../refs/name.js'
import { splitNamespace } from '../refs/namespace.js'
import type { Rule } from './policy.js'

/** One rule as it bears on one change. */
export interface Case {
  readonly change: Change
  readonly rule: Rule
}

export type Refuse = (found: Case, id: FindingId, message: string, remedy?: string) => void

export const isTag = ({ name }: Change): boolean => splitNamespace(name).visible.startsWith(TAGS)
