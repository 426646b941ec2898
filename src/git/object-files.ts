// The files under objects/, and the list of shallow commits, as far as a crash can be seen in them. What the objects
// say is for git to read.
import { inflateSync } from 'node:zlib'
import { codeOf } from '../errors.js'
import type { Hash, Repository } from '../gitdir/repository.js'
import { RegularFile, lstat, namesIn, readBytes, readText } from '../system/files.js'

/** A crash damages what was written last. */
const NEWEST = { count: 32, size: 1 << 20 }
/** Of a larger object, only the start is checked. */
const INFLATE_LIMIT = 64 << 20

export interface LooseObject {
  readonly oid: string
  readonly size: number
  readonly mtime: number
}

export interface CorruptObject {
  readonly oid: string
  /** A phrase that follows "it". */
  readonly problem: string
}

export const objectFile = (oid: string): string => `${oid.slice(0, 2)}/${oid.slice(2)}`

export function looseObjects(objectDir: string, { hexLength }: Hash): LooseObject[] {
  const found: LooseObject[] = []
  for (const folder of namesIn(objectDir).filter((name) => name.length === 2)) {
    for (const name of namesIn(`${objectDir}/${folder}`)) {
      const oid = folder + name
      const stats = oid.length === hexLength && /^[0-9a-f]+$/.test(oid) && lstat(`${objectDir}/${folder}/${name}`)
      if (stats && stats.isFile()) found.push({ oid, size: stats.size, mtime: stats.mtimeMs })
    }
  }
  return found
}

/** Those that are worth reading when nothing points to damage: the empty ones, and the newest. */
export function likeliestCorrupt(objects: readonly LooseObject[]): LooseObject[] {
  const newest = objects.toSorted((a, b) => b.mtime - a.mtime).slice(0, NEWEST.count)
  return [...objects.filter(({ size }) => !size), ...newest.filter(({ size }) => size && size < NEWEST.size)]
}

export function corruptAmong(objects: readonly LooseObject[], objectDir: string): CorruptObject[] {
  return objects.flatMap(({ oid, size }) => {
    const problem = size ? problemOf(`${objectDir}/${objectFile(oid)}`, size) : 'is empty'
    return problem ? { oid, problem } : []
  })
}

function problemOf(file: string, size: number): string | undefined {
  try {
    const bytes = readBytes(file, INFLATE_LIMIT)
    if (bytes) inflateSync(bytes, { maxOutputLength: INFLATE_LIMIT })
    return undefined
  } catch (error) {
    if (codeOf(error) === 'Z_BUF_ERROR') return size > INFLATE_LIMIT ? undefined : 'is cut short'
    return codeOf(error)?.startsWith('Z_') ? 'is corrupt' : undefined
  }
}

/**
 * The packs that do not fit their indexes, by their paths under objects/. A pack ends in its own checksum, and its
 * index repeats that. The file that is named is the index if the pack's checksum is still the one in its name.
 */
export function corruptPacks(objectDir: string, { hexLength }: Hash): string[] {
  const names = new Set(namesIn(`${objectDir}/pack`))
  const length = hexLength / 2
  return [...names].flatMap((name) => {
    const stem = name.replace(/\.pack$/, '')
    // Git puts the index in place last.
    if (stem === name || !stem.startsWith('pack-') || !names.has(`${stem}.idx`)) return []
    const own = hexFromEnd(`${objectDir}/pack/${name}`, length, length)
    const repeated = hexFromEnd(`${objectDir}/pack/${stem}.idx`, 2 * length, length)
    if (own === undefined || repeated === undefined || (own === repeated && /[^0]/.test(own))) return []
    return `pack/${stem === `pack-${own}` ? `${stem}.idx` : name}`
  })
}

const INDEX_HEADER = Buffer.from('\xfftOc\0\0\0\x02', 'latin1')
/** After the header come 256 counts, of the ids up to each first byte, and then the sorted ids: see gitformat-pack(5). */
const INDEX_IDS = INDEX_HEADER.length + 1024

/** Those of `oids` that a pack's index does not list. An index of another version than 2 lists none. */
export function notInIndex(path: string, oids: readonly string[]): string[] {
  using file = RegularFile.open(path)
  const start = Buffer.alloc(INDEX_IDS)
  file?.read(start, INDEX_IDS, 0)
  if (!file || !start.subarray(0, INDEX_HEADER.length).equals(INDEX_HEADER)) return [...oids]
  const countUpTo = (byte: number): number => (byte < 0 ? 0 : start.readUInt32BE(INDEX_HEADER.length + 4 * byte))
  return oids.filter((oid) => {
    const [wanted, found] = [Buffer.from(oid, 'hex'), Buffer.alloc(oid.length / 2)]
    for (let low = countUpTo(wanted[0]! - 1), high = countUpTo(wanted[0]!); low < high;) {
      const middle = (low + high) >>> 1
      file.read(found, found.length, INDEX_IDS + middle * found.length)
      const order = found.compare(wanted)
      if (!order) return false
      if (order < 0) low = middle + 1
      else high = middle
    }
    return true
  })
}

/** Empty if the file is too short, and undefined if it cannot be read. */
function hexFromEnd(path: string, distance: number, length: number): string | undefined {
  try {
    using file = RegularFile.open(path)
    if (!file || file.size < distance) return file && ''
    const bytes = Buffer.alloc(length)
    file.read(bytes, length, file.size - distance)
    return bytes.toString('hex')
  } catch {
    return undefined
  }
}

const LIMIT = 64 << 20

/** The commits at which a shallow clone's history ends. */
export interface ShallowFile {
  readonly oids: readonly string[]
  /** It has a line that is no id, or none at all: git deletes the file when the last line goes. */
  readonly isDamaged: boolean
}

export function readShallow({ commonDir, hash }: Repository): ShallowFile | undefined {
  const lines = readText(`${commonDir}/shallow`, LIMIT)?.replace(/\n$/, '').split('\n')
  if (!lines) return undefined
  const id = new RegExp(`^[0-9a-f]{${hash.hexLength}}`)
  const oids = lines.flatMap((line) => id.exec(line)?.[0] ?? [])
  return { oids, isDamaged: oids.length < lines.length }
}
