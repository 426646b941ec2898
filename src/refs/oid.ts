const DIGITS = Buffer.from('0123456789abcdefABCDEF')
const IS_HEX_PAIR = new Uint8Array(1 << 16)
for (const first of DIGITS) for (const second of DIGITS) IS_HEX_PAIR[(first << 8) | second] = 1

/** Whether `length` bytes, a multiple of four, are all hex digits. The caller makes sure that they are in `view`. */
export function isHexAt(view: DataView, start: number, length: number): boolean {
  let all = 1
  for (let at = start, end = start + length; at < end; at += 4) {
    const word = view.getInt32(at, true)
    all &= IS_HEX_PAIR[word & 0xffff]! & IS_HEX_PAIR[word >>> 16]!
  }
  return all === 1
}

/** As `isHexAt`, without capitals. */
export function isLowerHexAt(view: DataView, start: number, length: number): boolean {
  let all = 1
  let capitals = 0
  for (let at = start, end = start + length; at < end; at += 4) {
    const word = view.getInt32(at, true)
    all &= IS_HEX_PAIR[word & 0xffff]! & IS_HEX_PAIR[word >>> 16]!
    capitals |= ~word & 0x20202020
  }
  return all === 1 && capitals === 0
}

export function isZeroAt(view: DataView, start: number, length: number): boolean {
  for (let at = start, end = start + length; at < end; at += 4) if (view.getInt32(at) !== 0x30303030) return false
  return true
}

/** Git reads either case and writes lower case. */
export function oidAt(bytes: Buffer, start: number, length: number): string {
  return bytes.toString('latin1', start, start + length).toLowerCase()
}

/** Of either hash, as git writes it. */
export function isFullOid(text: string): boolean {
  return /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text)
}

export function abbreviate(oid: string): string {
  return oid.slice(0, 12)
}
