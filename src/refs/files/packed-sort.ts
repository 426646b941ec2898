import type { PackedCursor } from './packed-cursor.js'

/** The records in name order, as a file in memory, and the line that each of its lines came from. The sort is stable. */
export function sortRecords(cursor: PackedCursor, size: number, hexLength: number): { bytes: Buffer; lines: number[] } {
  const records: { start: number; nameEnd: number; end: number; line: number; lineCount: number }[] = []
  const unsorted = Buffer.allocUnsafe(size + 1)
  let length = 0
  const append = (start: number, end: number): void => {
    length += cursor.bytes.copy(unsorted, length, start, end)
    unsorted[length++] = 0x0a
  }
  while (cursor.nextRef()) {
    const start = length
    append(cursor.start, cursor.nameEnd)
    const nameEnd = length - 1
    if (cursor.peeled >= 0) append(cursor.peeled - 1, cursor.peeled + hexLength)
    records.push({ start, nameEnd, end: length, line: cursor.line, lineCount: cursor.lineCount })
  }
  const skip = hexLength + 1
  records.sort((a, b) => unsorted.compare(unsorted, b.start + skip, b.nameEnd, a.start + skip, a.nameEnd))

  const bytes = Buffer.allocUnsafe(length)
  const lines: number[] = []
  let at = 0
  for (const { start, end, line, lineCount } of records) {
    at += unsorted.copy(bytes, at, start, end)
    for (let i = 0; i < lineCount; i++) lines.push(line + i)
  }
  return { bytes, lines }
}
