import { count } from './count.js'

const UNITS = { week: 604_800_000, day: 86_400_000, hour: 3_600_000, minute: 60_000, second: 1000 }

/** Milliseconds in "90d", "15 minutes" or git's "2.weeks". A bare number is seconds. */
export function parseDuration(text: string): number | undefined {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)[ .]?([a-z]*)$/.exec(text.trim().toLowerCase()) ?? []
  const size = Object.entries(UNITS).find(([name]) => `${name}s`.startsWith(unit || 's'))?.[1]
  return amount === undefined || size === undefined ? undefined : Number(amount) * size
}

/** Rounded down to its largest unit: "3 days". */
export function describeDuration(milliseconds: number): string {
  const [name, size] = Object.entries(UNITS).find(([name, size]) => name !== 'week' && milliseconds >= size) ?? [
    'second',
    UNITS.second,
  ]
  return count(Math.floor(milliseconds / size), name)
}
