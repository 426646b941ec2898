/** Bytes in "4096", "512k", "64m" or "1.5 GiB". As in git's config, a unit is a power of 1024 however it is spelt. */
export function parseSize(text: string): number | undefined {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) *(?:([kmg])(?:i?b)?|b)?$/.exec(text.trim().toLowerCase()) ?? []
  return amount === undefined ? undefined : Math.floor(Number(amount) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit))
}
