import type { Git } from '../../git/git.js'
import { OBJECT_TYPES, peelTags, typeCodes } from '../../git/objects.js'
import { OidTable } from '../../git/oid-table.js'
import { overlay } from '../../refs/compose.js'
import { HEADER_PREFIX } from '../../refs/files/packed-cursor.js'
import { listSource, rangeOf } from '../../refs/iterator.js'
import { oidAt } from '../../refs/oid.js'
import type { Hash } from '../../repository/repository.js'
import { encode } from '../../text/bytes.js'
import type { PackedDamage } from './packed-damage.js'
import type { Content } from '../step.js'

const CHUNK = 1 << 16

interface PackedRecord {
  readonly name: string
  /** Null leaves it out. */
  readonly oid: string | null
  /** What the damaged file said. */
  readonly peeled?: string | undefined
}

/** A packed-refs as git writes it: the sound records with `edits` laid over them, peeled afresh. */
export async function packedContent(
  damage: PackedDamage,
  edits: ReadonlyMap<string, string | null>,
  { hexLength }: Hash,
  git: Git,
): Promise<Content> {
  function* sound(): Generator<PackedRecord> {
    for (const cursor of damage.soundRecords()) {
      const { bytes, oid, peeled } = cursor
      yield {
        name: cursor.name(),
        oid: oidAt(bytes, oid, hexLength),
        peeled: peeled >= 0 ? oidAt(bytes, peeled, hexLength) : undefined,
      }
    }
  }
  const edited = listSource<PackedRecord>(Array.from(edits, ([name, oid]) => ({ name, oid })))
  const records = (): Iterable<PackedRecord> => overlay(edited, sound)(rangeOf(''))

  const table = new OidTable(hexLength)
  for (const { oid } of records()) if (oid) table.add(oid)
  const codes = await typeCodes(git, table)
  const tags = [...codes.keys()]
    .filter((index) => OBJECT_TYPES[codes[index]!] === 'tag')
    .map((index) => table.oid(index))
  const targets = await peelTags(git, tags)

  function* chunks(): Generator<Buffer> {
    let text = `${HEADER_PREFIX}peeled fully-peeled sorted \n`
    for (const { name, oid, peeled } of records()) {
      if (!oid) continue
      const type = OBJECT_TYPES[codes[table.indexOf(oid)]!]
      // Where objects are missing, the old line may be the last trace of what the tag marked.
      const target = targets.get(oid) ?? (type === 'tag' || type === 'missing' ? peeled : undefined)
      text += `${oid} ${name}\n${target ? `^${target}\n` : ''}`
      if (text.length < CHUNK) continue
      yield encode(text)
      text = ''
    }
    yield encode(text)
  }
  return { type: 'file', chunks }
}
