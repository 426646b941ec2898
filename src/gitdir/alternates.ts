import path from 'node:path'
import { readText } from '../system/regular-file.js'
import { linkTarget } from '../system/status.js'

/** Git follows no longer chain. */
const DEPTH_LIMIT = 6

/** The object folders that `objectDir` borrows from, and those that they borrow from. Quoted lines are left out. */
export function alternatesOf(objectDir: string, depth = 0): string[] {
  const file = path.join(objectDir, 'info/alternates')
  const lines = depth < DEPTH_LIMIT && linkTarget(file) ? (readText(file)?.split('\n') ?? []) : []
  const folders = lines.filter((line) => /^[^#"\0][^\0]*$/.test(line)).map((line) => path.resolve(objectDir, line))
  return [
    ...new Set(folders.flatMap((folder) => [folder, ...(isThere(folder) ? alternatesOf(folder, depth + 1) : [])])),
  ]
}

export const missingAlternates = (objectDir: string): string[] =>
  alternatesOf(objectDir).filter((folder) => !isThere(folder))

const isThere = (folder: string): boolean => linkTarget(folder)?.isDirectory() === true
