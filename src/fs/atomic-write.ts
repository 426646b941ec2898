import fs from 'node:fs'

/** Replaces a file so that readers, and a crash, see either all of the old content or all of the new. */
export function writeAtomically(path: string, content: string | Buffer, mode: number): void {
  const temporary = `${path}.${process.pid}.tmp`
  fs.rmSync(temporary, { force: true })
  try {
    const fd = fs.openSync(temporary, 'wx', mode)
    try {
      fs.fchmodSync(fd, mode)
      fs.writeFileSync(fd, content)
      fs.fsyncSync(fd)
    } finally {
      fs.closeSync(fd)
    }
    fs.renameSync(temporary, path)
  } finally {
    fs.rmSync(temporary, { force: true })
  }
}
