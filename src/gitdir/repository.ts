import fs from 'node:fs'
import path from 'node:path'
import { linkTarget, readText, unlessAbsent } from '../system/files.js'

export interface Hash {
  readonly name: 'sha1' | 'sha256'
  readonly hexLength: number
  /** The id that stands for "no object". */
  readonly zero: string
}

export const SHA1: Hash = { name: 'sha1', hexLength: 40, zero: '0'.repeat(40) }
export const SHA256: Hash = { name: 'sha256', hexLength: 64, zero: '0'.repeat(64) }

/** Where a repository is and what kind it is. All paths are absolute. */
export interface Repository {
  /** Holds this worktree's HEAD. The same as `commonDir`, except in a linked worktree. */
  readonly gitDir: string
  readonly commonDir: string
  readonly objectDir: string
  /** The `.git` file or folder that led here, if one did. */
  readonly dotGit: string | undefined
  /** The `.git` file of the worktree in which the command was run, if that no longer leads here. */
  readonly unlinked?: string
  /** Named by `GIT_DIR`, not found by searching. */
  readonly explicit: boolean
  readonly bare: boolean
  readonly hash: Hash
  /** `files`, `reftable`, or whatever else `extensions.refStorage` says. */
  readonly refStorage: string
  /** A partial clone, which may lack trees and blobs by design. */
  readonly partial: boolean
}

/** The top folder, if the repository was found from within a working tree. */
export function workingTreeOf({ dotGit }: Repository): string | undefined {
  return dotGit && path.dirname(dotGit)
}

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

export function hasTables(commonDir: string): boolean {
  const isFile = (path: string): boolean => linkTarget(`${commonDir}/${path}`)?.isFile() === true
  return isFile('refs/heads') && isFile('reftable/tables.list')
}

/** As the files show it, for when the config no longer does. */
export function formatOnDisk({ commonDir, objectDir }: Repository): Pick<Repository, 'hash' | 'refStorage'> {
  const list = (folder: string): string[] => unlessAbsent(() => fs.readdirSync(`${objectDir}/${folder}`)) ?? []
  const hasLongNames = (folder: string): boolean => list(folder).some((name) => /[0-9a-f]{62}/.test(name))
  return { hash: list('.').some(hasLongNames) ? SHA256 : SHA1, refStorage: hasTables(commonDir) ? 'reftable' : 'files' }
}

/** As findings and backups name a file. */
export const pathFromGitDir = ({ commonDir }: Repository, file: string): string =>
  path.relative(commonDir, file).replaceAll(path.sep, '/')
