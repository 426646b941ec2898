import fs from 'node:fs'
import { attempt } from '../errors.js'
import type { Sharing } from './sharing.js'
import { lstat, nativePath } from './status.js'

const { O_APPEND, O_CREAT, O_NONBLOCK, O_RDWR } = fs.constants
const LF = 0x0a

/** In one write, so that lines do not interleave even without a lock. The file is made if need be, and synced. */
export function appendLines(file: string, lines: Buffer, sharing: Sharing): void {
  attempt('append to', file, () => {
    const isNew = !lstat(file)
    const fd = fs.openSync(nativePath(file), O_RDWR | O_APPEND | O_CREAT | O_NONBLOCK, 0o666)
    try {
      const { size, uid } = fs.fstatSync(fd)
      if (isNew && uid === process.geteuid?.()) sharing.applyTo(fd, file)
      const last = Buffer.of(LF)
      if (size) fs.readSync(fd, last, 0, 1, size - 1)
      // A line that a crash or a full disk tore must not take the next one with it.
      const bytes = last[0] === LF ? lines : Buffer.concat([Buffer.of(LF), lines])
      if (!bytes.length) return
      fs.writeFileSync(fd, bytes)
      fs.fdatasyncSync(fd)
    } finally {
      fs.closeSync(fd)
    }
  })
}
