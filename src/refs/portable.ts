// What a scan of bytes must know to notice a name that some hosts cannot store.

/** In bytes. */
export const NAME_LIMIT = 255

/** Three letters as one number, whatever their case. */
export const firstThree = (bytes: Buffer, at: number): number =>
  (bytes[at]! << 16) | (bytes[at + 1]! << 8) | bytes[at + 2]! | 0x202020
export const threeOf = (word: string): number => firstThree(Buffer.from(word), 0)

const DEVICES = new Set(['con', 'prn', 'aux', 'nul', 'com', 'lpt'].map(threeOf))
const STARTS_DEVICE = new Uint8Array(256)
for (const byte of Buffer.from('cpanlCPANL')) STARTS_DEVICE[byte] = 1

/** Whether the part at `start` begins as the name of a device on Windows does. */
export function mayBeDevice(bytes: Buffer, start: number): boolean {
  return STARTS_DEVICE[bytes[start]!] === 1 && DEVICES.has(firstThree(bytes, start))
}
