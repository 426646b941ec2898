import path from 'node:path'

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
