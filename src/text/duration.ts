import { count } from './count.js'

const DAY = 86_400_000

/** A unit may be cut short, and then means the first that fits: "m" is minutes, and "mo" is months. */
const UNITS = {
  second: 1000,
  minute: 60_000,
  hour: 3_600_000,
  day: DAY,
  week: 7 * DAY,
  month: 30 * DAY,
  year: 365 * DAY,
}
type Unit = keyof typeof UNITS

const ABBREVIATIONS = new Map([
  ['secs', 'second'],
  ['mins', 'minute'],
  ['hr', 'hour'],
  ['hrs', 'hour'],
  ['wk', 'week'],
  ['wks', 'week'],
  ['yr', 'year'],
  ['yrs', 'year'],
])

export interface Duration {
  readonly amount: number
  /** Undefined for a bare number. */
  readonly unit: Unit | undefined
  readonly milliseconds: number
}

/** Reads "90d", "15 minutes", "6 months" or git's "2.weeks". A bare number is seconds. */
export function parseDuration(text: string): Duration | undefined {
  const [, digits, typed = ''] = /^(\d+(?:\.\d+)?)(?:\.| *)([a-z]*)$/.exec(text.trim().toLowerCase()) ?? []
  const unit = (Object.keys(UNITS) as Unit[]).find((name) => `${name}s`.startsWith(ABBREVIATIONS.get(typed) ?? typed))
  if (digits === undefined || unit === undefined) return undefined
  const amount = Number(digits)
  return { amount, unit: typed ? unit : undefined, milliseconds: amount * UNITS[unit] }
}

/** Rounded down to its largest unit, up to days: "3 days". */
export function describeDuration(milliseconds: number): string {
  const unit = (['day', 'hour', 'minute'] as const).find((name) => milliseconds >= UNITS[name]) ?? 'second'
  return count(Math.floor(milliseconds / UNITS[unit]), unit)
}
