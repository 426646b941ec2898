import { type Duration, parseDuration } from './duration.js'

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
