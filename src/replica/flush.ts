// Puts on the disk what git has written. By default git flushes neither loose objects nor refs, and it does not write an
// object again that is there already.
import path from 'node:path'
import { looseObjects, objectFile } from '../git/object-files.js'
import type { Repository } from '../gitdir/repository.js'
import type { Repo } from '../repo/repo.js'
import { syncInBackground } from '../system/durable.js'
import { ancestorsOf, childrenOf, lstat } from '../system/files.js'

/** Several at once share the file system's commits. */
const AT_ONCE = 16

async function flush(files: Iterable<string>): Promise<void> {
  const queue = new Set(files).values()
  const drain = async (): Promise<void> => {
    for (const file of queue) if (lstat(file)) await syncInBackground(file)
  }
  await Promise.all(Array.from({ length: AT_ONCE }, drain))
}

/** Default: all objects. */
export function flushObjects({ objectDir, hash }: Repository, oids?: readonly string[]): Promise<void> {
  const files = (oids ?? looseObjects(objectDir, hash).map(({ oid }) => oid)).map((oid) =>
    path.join(objectDir, objectFile(oid)),
  )
  const loose = files.filter(lstat)
  const packs = path.join(objectDir, 'pack')
  const packed = oids && loose.length === files.length ? [] : [...childrenOf(packs), packs]
  return flush([...loose, ...loose.map((file) => path.dirname(file)), ...packed, objectDir])
}

/** Also their absence. */
export function flushRefs({ repository: { commonDir }, store }: Repo, names: Iterable<string>): Promise<void> {
  const tables = path.join(commonDir, 'reftable')
  if (!store?.files) return flush([...childrenOf(tables), tables])
  const files = Array.from(names, (name) => path.join(commonDir, name))
  const folders = [...new Set(files.map((file) => path.dirname(file)))].flatMap((folder) => [
    folder,
    ...ancestorsOf(folder),
  ])
  const packed = files.every(lstat) ? [] : [path.join(commonDir, 'packed-refs'), commonDir]
  return flush([...files, ...folders.filter((folder) => folder.length > commonDir.length), ...packed])
}
