import path from 'node:path'
import { TempFile, type TempFileOptions } from './temp-file.js'

/** Hidden, so that git and a dispatcher that runs every file of a folder pass over it. */
export function temporaryBeside(file: string): string {
  return path.join(path.dirname(file), `.refguard-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`)
}

/** Replaces a file so that readers see either all of the old content or all of the new. */
export function writeAtomically(file: string, content: string | Buffer, options: TempFileOptions): void {
  const temporary = TempFile.create(temporaryBeside(file), options)
  try {
    temporary.write(content)
    temporary.renameTo(file)
  } finally {
    temporary.delete()
  }
}
