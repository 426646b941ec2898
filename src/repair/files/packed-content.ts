import type { Git } from '../../git/git.js'
import { OBJECT_TYPES, TypeQuery, peelTags } from '../../git/objects.js'
import { OidTable } from '../../git/oid-table.js'
import type { Hash } from '../../gitdir/repository.js'
import { HEADER_PREFIX, type PackedCursor } from '../../refs/files/packed-cursor.js'
import { compareName, sharedLength } from '../../refs/records.js'
import { isLowerHexAt, oidAt } from '../../refs/ref.js'
import { type Splice, spliced } from '../../system/splice.js'
import { compareBytes, encode } from '../../text/bytes.js'
import type { Content } from '../step.js'
import type { PackedDamage } from './packed-damage.js'

const BATCH = 1 << 14
const SPACE = 0x20

/**
 * A packed-refs as git writes it: the sound records with `edits` laid over them, peeled afresh. Null leaves a name out.
 * What is right already is copied as bytes.
 */
export async function packedContent(
  damage: PackedDamage,
  edits: ReadonlyMap<string, string | null>,
  hash: Hash,
  git: Git,
): Promise<Content> {
  const { hexLength } = hash
  const { table, numbers, typeAt } = await askTypes(damage, edits, hash, git)
  const tags: string[] = []
  for (let index = 0; index < table.size; index++) if (typeAt(index) === 'tag') tags.push(table.oid(index))
  const targets = await peelTags(git, tags)

  const format = (name: string, oid: string, said?: string): Buffer => {
    const type = typeAt(table.indexOf(oid))
    // Where objects are missing, the old line may be the last trace of what the tag marked.
    const target = targets.get(oid) ?? (type === 'tag' || type === 'missing' ? said : undefined)
    return encode(`${oid} ${name}\n${target ? `^${target}\n` : ''}`)
  }
  const isRight = (cursor: PackedCursor, index: number): boolean => {
    const { bytes, view, oid, peeled } = cursor
    if (!cursor.terminated || cursor.crlf || bytes[oid + hexLength] !== SPACE) return false
    if (!isLowerHexAt(view, oid, hexLength)) return false
    const target = typeAt(index) === 'tag' ? targets.get(table.oid(index)) : undefined
    return target === (peeled >= 0 ? bytes.toString('latin1', peeled, peeled + hexLength) : undefined)
  }

  function* splices({ cursor, next }: ReturnType<PackedDamage['soundRecords']>): Generator<Splice> {
    const ahead = [...edits]
      .sort(([a], [b]) => compareBytes(b, a))
      .map(([name, oid]) => ({ name: encode(name), line: oid ? format(name, oid) : undefined }))
    // The end of the last record that is copied. What lies between it and the next is left out.
    let copied = 0
    // A plain record has no peeled line, which is right unless it holds a tag.
    let nextTag = 0
    const inserting = (insert: Buffer | undefined): Splice => ({ start: copied, end: copied, insert })
    yield inserting(Buffer.from(`${HEADER_PREFIX}peeled fully-peeled sorted \n`))
    for (let nth = 0; next(); nth++) {
      let order = -1
      while (order && ahead.length && (order = compareName(cursor, ahead.at(-1)!.name)) >= 0)
        yield inserting(ahead.pop()!.line)
      if (order === 0) continue
      if (isRight(cursor, numbers[nth]!)) {
        const { start } = cursor.extent()
        if (start > copied) yield { start: copied, end: start }
        while (nextTag <= nth || (nextTag < numbers.length && typeAt(numbers[nextTag]!) !== 'tag')) nextTag++
        const depth = ahead.length ? sharedLength(cursor, ahead.at(-1)!.name) + 1 : 0
        nth += cursor.skipPlain(depth, nextTag - nth)?.oids.length ?? 0
        copied = cursor.extent().end
      } else {
        const { bytes, oid, peeled } = cursor
        const said = peeled >= 0 ? oidAt(bytes, peeled, hexLength) : undefined
        yield inserting(format(cursor.name(), oidAt(bytes, oid, hexLength), said))
      }
    }
    for (const { line } of ahead.reverse()) yield inserting(line)
    yield { start: copied, end: cursor.source.size }
  }
  return {
    type: 'file',
    chunks() {
      const records = damage.soundRecords()
      return spliced(records.cursor.source, splices(records))
    },
  }
}

/** `numbers` has, for each sound record, the number of its id in `table`. */
async function askTypes(damage: PackedDamage, edits: ReadonlyMap<string, string | null>, hash: Hash, git: Git) {
  const table = new OidTable(hash.hexLength)
  const numbers = new Uint32Array(damage.records)
  using query = new TypeQuery(git, table)
  const { cursor, next } = damage.soundRecords()
  let nth = 0
  const scanBatch = (): boolean => {
    for (const end = nth + BATCH; nth < end;) {
      if (!next()) return false
      numbers[nth++] = table.addAt(cursor.view, cursor.oid)
      for (const oid of cursor.skipPlain(0)?.oids ?? []) numbers[nth++] = table.addAt(cursor.view, oid)
    }
    return true
  }
  while (scanBatch()) await query.sendFullPages()
  for (const oid of edits.values()) if (oid) table.add(oid)
  const codes = await query.finish()
  return { table, numbers, typeAt: (index: number) => OBJECT_TYPES[codes[index]!] }
}
