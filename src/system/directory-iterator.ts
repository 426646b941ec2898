import fs from 'node:fs'
import { dirname } from 'node:path'
import { type RefguardError, cannot, causeOf } from '../errors.js'
import { compareBytes, decode, hasPrefix, lowerBound, sortByBytes } from '../text/bytes.js'
import { type FileType, linkTarget, lstat, nativePath, typeOf, unlessAbsent } from './files.js'

/** A pushed name is too short to lie deeper. */
const DEPTH_LIMIT = 512

export interface DirectoryEntry {
  /** From the root, with `/` between folders. */
  readonly path: string
  readonly name: string
  /** For a symlink that was followed, the type of what it leads to. */
  readonly type: FileType
  readonly isLink: boolean
  /** A folder that is visited after its contents. */
  readonly leaving: boolean
}

export interface DirectoryOptions {
  /** `name` sorts each folder by name. `path` sorts a folder as `name/`, so that whole paths come in byte order. */
  readonly sort?: 'name' | 'path'
  /** When a folder is visited, relative to its contents. Default: `before`. */
  readonly folders?: 'before' | 'after' | 'both' | 'never'
  /** Otherwise a symlink is an entry of its own. One that leads nowhere always is. */
  readonly followLinks?: boolean
  /** Is told what cannot be read, and the walk goes on. Without it the walk is pedantic, and throws. */
  readonly onError?: (path: string, error: RefguardError) => void
}

interface Child {
  readonly name: string
  readonly key: string
  readonly type: FileType
  readonly isLink: boolean
}

interface FolderListing {
  /** Empty for the root; otherwise it ends in `/`. */
  readonly folder: string
  readonly identity: string | undefined
  readonly children: readonly Child[]
}

/**
 * Walks a tree, reading each folder when it gets there. It keeps one listing a level, and a later `range` reuses
 * them. What vanishes during the walk is passed over, and an absent root is an empty one.
 */
export class DirectoryIterator implements Iterable<DirectoryEntry> {
  private readonly listings: FolderListing[] = []

  constructor(
    private readonly root: string,
    private readonly options: DirectoryOptions = {},
  ) {}

  [Symbol.iterator](): Iterator<DirectoryEntry> {
    this.listings.length = 0
    return this.range('', '')
  }

  /** The entries from `from` on that begin with `prefix`, and the folders that lead to them. Needs `sort: 'path'`. */
  *range(prefix: string, from: string): Generator<DirectoryEntry> {
    const { folders = 'before' } = this.options
    const start = compareBytes(from, prefix) > 0 ? from : prefix
    const stack: { listing: FolderListing; next: number; entry?: DirectoryEntry }[] = []
    const enter = (folder: string, entry?: DirectoryEntry): void => {
      const listing = this.list(
        folder,
        stack.map((level) => level.listing),
      )
      if (listing) stack.push({ listing, entry, next: firstIndex(listing, start) })
    }

    enter('')
    for (let level = stack.at(-1); level; level = stack.at(-1)) {
      const child = level.listing.children[level.next++]
      if (!child || (prefix && !overlaps(level.listing.folder + child.key, prefix))) {
        stack.pop()
        if (level.entry && (folders === 'after' || folders === 'both')) yield { ...level.entry, leaving: true }
        continue
      }
      const { name, type, isLink } = child
      const entry = { path: level.listing.folder + name, name, type, isLink, leaving: false }
      if (type !== 'folder' || folders === 'before' || folders === 'both') yield entry
      if (type === 'folder') enter(`${entry.path}/`, entry)
    }
  }

  /** The paths of the plain files that `keep` likes by name, a folder's at a time. Much cheaper than an entry for each. */
  *files(keep: (name: string) => boolean, folder = '', ancestors: readonly FolderListing[] = []): Generator<string[]> {
    const listing = this.list(folder, ancestors)
    let batch: string[] = []
    for (const { name, type } of listing?.children ?? []) {
      if (type === 'file' && keep(name)) batch.push(folder + name)
      if (type !== 'folder') continue
      yield batch
      batch = []
      yield* this.files(keep, `${folder}${name}/`, [...ancestors, listing!])
    }
    yield batch
  }

  private list(folder: string, ancestors: readonly FolderListing[]): FolderListing | undefined {
    const kept = this.listings[ancestors.length]
    if (kept?.folder === folder) return kept
    const path = `${this.root}/${folder}`
    try {
      if (ancestors.length > DEPTH_LIMIT) throw new Error(`it is more than ${DEPTH_LIMIT} folders deep`)
      const identity = this.options.followLinks ? identityOf(path) : undefined
      if (identity && ancestors.some((ancestor) => ancestor.identity === identity)) {
        throw Object.assign(new Error('it links to a folder that contains it'), { code: 'ELOOP' })
      }
      const children = unlessAbsent(() => this.childrenOf(path))
      return children && (this.listings[ancestors.length] = { folder, identity, children })
    } catch (cause) {
      const error = cannot('fileSystem', 'read', path, causeOf(cause), { cause })
      if (!this.options.onError) throw error
      this.options.onError(folder.slice(0, -1), error)
      return undefined
    }
  }

  private childrenOf(path: string): Child[] {
    const { sort, followLinks } = this.options
    const children = readFolder(path).map((entry) => {
      const name = typeof entry.name === 'string' ? entry.name : decode(entry.name)
      const isLink = entry.isSymbolicLink()
      const type = typeOf((isLink && followLinks && linkTarget(path + name)) || entry)
      return { name, type, isLink, key: sort === 'path' && type === 'folder' ? `${name}/` : name }
    })
    return sort ? sortByBytes(children, (child) => child.key) : children
  }
}

/** Strings are much cheaper than Buffers, so bytes are asked for only when a name did not decode. */
function readFolder(path: string): fs.Dirent<string | Buffer>[] {
  const entries = fs.readdirSync(nativePath(path), { withFileTypes: true })
  if (!entries.some((entry) => entry.name.includes('\ufffd'))) return entries
  return fs.readdirSync(nativePath(path), { withFileTypes: true, encoding: 'buffer' })
}

function identityOf(path: string): string | undefined {
  const stats = unlessAbsent(() => fs.statSync(nativePath(path), { bigint: true }))
  return stats && `${stats.dev}:${stats.ino}`
}

function overlaps(key: string, prefix: string): boolean {
  return hasPrefix(key, prefix) || (key.endsWith('/') && prefix.startsWith(key))
}

function firstIndex({ folder, children }: FolderListing, start: string): number {
  if (!start.startsWith(folder)) return 0
  const rest = start.slice(folder.length)
  const index = lowerBound(children, rest, (child) => child.key)
  const before = children[index - 1]
  return before?.type === 'folder' && rest.startsWith(before.key) ? index - 1 : index
}

function removeIfEmpty(folder: string): boolean {
  try {
    fs.rmdirSync(nativePath(folder))
    return true
  } catch {
    // It is in use, or someone else has removed it.
    return false
  }
}

/** Makes way for a file. False if a folder is still at `path`, because there are files in it. */
export function removeEmptyTree(path: string): boolean {
  if (!lstat(path)?.isDirectory()) return true
  for (const entry of new DirectoryIterator(path, { folders: 'after' })) {
    if (entry.leaving) removeIfEmpty(`${path}/${entry.path}`)
  }
  return removeIfEmpty(path) || !lstat(path)?.isDirectory()
}

/** Removes the folders above `file` for as long as they are empty, up to `levels` of them. */
export function removeEmptyParents(file: string, levels: number): void {
  if (levels > 0 && removeIfEmpty(dirname(file))) removeEmptyParents(dirname(file), levels - 1)
}
