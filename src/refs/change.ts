/** What a transaction does to one stored ref. An absent value is an absent ref. */
export interface Change {
  /** As it is stored: within its namespace, and at the end of any symrefs. */
  readonly name: string
  /** As the user named it. */
  readonly shownAs: string
  /** The symrefs that led to it. */
  readonly via: readonly string[]
  readonly before: string | undefined
  readonly after: string | undefined
}
