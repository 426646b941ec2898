import { showName } from './escape.js'

/** "1 ref", "1,200 refs". Not `toLocaleString`, whose first call costs milliseconds. */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${amount === 1 ? noun : plural}`
}

/** Bytes in "4096", "512k", "64m" or "1.5 GiB". As in git's config, a unit is a power of 1024 however it is spelt. */
export function parseSize(text: string): number | undefined {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) *(?:([kmg])(?:i?b)?|b)?$/.exec(text.trim().toLowerCase()) ?? []
  return amount === undefined ? undefined : Math.floor(Number(amount) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit))
}

export function describeSize(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(bytes || 1) / 10))
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${['B', 'KiB', 'MiB', 'GiB'][power]}`
}

/** The first few of `names`. */
export function listed(names: readonly string[]): string {
  const others = names.length > 10 ? ` and ${count(names.length - 10, 'more', 'more')}` : ''
  return names.slice(0, 10).map(showName).join(', ') + others
}
