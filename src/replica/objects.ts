// Packs that carry a write's objects. Until its write is applied, a pack stays outside the object store, safe from gc.
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { objectTypes } from '../git/objects.js'
import { BRANCHES } from '../refs/name.js'
import { readableRefs, resolveOid } from '../refs/reader.js'
import type { Repo } from '../repo/repo.js'
import { syncToDisk } from '../system/durable.js'
import { unlessAbsent } from '../system/files.js'
import type { Member } from './member.js'

/** More would only make a pack a little smaller, at a cost that grows with the number of refs. */
const HAVES = 300
/** As git has it: fewer objects are stored loose. */
const UNPACK_LIMIT = 100

/** What is written must be on the disk before the member says so. Git 2.36 and later know this setting. */
export const DURABLY = 'core.fsync=objects,reference'

/** Some objects that this member has, with all of their history. */
export function someTips({ reader }: Repo): string[] {
  const tips = new Set([resolveOid(reader, 'HEAD') ?? []].flat())
  let seen = 0
  for (const ref of readableRefs(reader, BRANCHES)) {
    if (ref.kind === 'direct') tips.add(ref.oid)
    if (++seen >= HAVES) break
  }
  return [...tips]
}

/** As `writePack`, without any of the objects that this repository lacks. */
export async function writePackOfPresent(
  member: Member,
  wants: readonly string[],
  haves: readonly string[],
  file: string,
): Promise<void> {
  const typeOf = await objectTypes(member.repo.git, [...wants, ...haves])
  const present = (oids: readonly string[]): string[] => oids.filter((oid) => typeOf(oid) !== 'missing')
  await writePack(member, present(wants), present(haves), file)
}

/** Writes what `wants` reach and `haves` do not. */
export async function writePack(
  { repo: { git }, sharing }: Member,
  wants: readonly string[],
  haves: readonly string[],
  file: string,
): Promise<void> {
  const revisions = new Set([...wants, ...haves.map((oid) => `^${oid}`)])
  const input = [Buffer.from(Array.from(revisions, (line) => `${line}\n`).join(''))]
  sharing.makeFolder(path.dirname(file))
  const fd = fs.openSync(file, 'w')
  sharing.applyTo(fd, file)
  const output = fs.createWriteStream(file, { fd })
  await Promise.all([
    git.run(['pack-objects', '--revs', '--stdout', '--quiet', '--delta-base-offset'], { input, output }),
    once(output, 'close'),
  ])
  syncToDisk(file)
}

/** Puts a pack's objects into the object store, if the file is there. It takes no lock that a write holds. */
export async function absorbPack({ git }: Repo, file: string): Promise<void> {
  const fd = unlessAbsent(() => fs.openSync(file, 'r'))
  if (fd === undefined) return
  const header = Buffer.alloc(12)
  fs.readSync(fd, header, 0, header.length, 0)
  const objects = header.readUInt32BE(8)
  if (!objects) return fs.closeSync(fd)
  const command = objects < UNPACK_LIMIT ? ['unpack-objects', '-q'] : ['index-pack', '--stdin']
  await git.withConfig(DURABLY).run(command, { input: fs.createReadStream(file, { fd }) })
}
