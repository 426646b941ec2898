import { count } from './quantities.js'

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

/**
 * Milliseconds since 1970 for "now", "yesterday", "3 days ago" (or "3 days"), "@1700000000" or an ISO 8601 date, which
 * is local unless it has a zone. Not git's own parser, which takes any nonsense for "now".
 */
export function parseTime(text: string, now = Date.now()): number | undefined {
  const words = text.trim().toLowerCase()
  if (words === 'now') return now
  if (/^@\d{1,12}$/.test(words)) return Number(words.slice(1)) * 1000
  const age = parseDuration(words === 'yesterday' ? '1 day' : words.replace(/[ .]ago$/, ''))
  if (age) return age.unit && before(now, age)
  const [, day, clock = '00:00', zone = ''] =
    /^(\d{4}-\d\d-\d\d)(?:[t ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(z|[+-]\d\d:?\d\d)?)?$/.exec(words) ?? []
  const time = Date.parse(`${day}T${clock}${zone.toUpperCase()}`)
  // Date.parse lets 30 February be a day in March.
  return Number.isNaN(time) || !new Date(day!).toISOString().startsWith(day!) ? undefined : time
}

/** Whole months and years go by the calendar, as they do in git. */
function before(now: number, { amount, unit, milliseconds }: Duration): number | undefined {
  const months = unit === 'year' ? 12 * amount : unit === 'month' ? amount : undefined
  if (months === undefined || !Number.isInteger(months)) return now - milliseconds
  const date = new Date(now)
  return date.setMonth(date.getMonth() - months) || undefined
}
