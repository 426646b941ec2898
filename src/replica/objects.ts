// Proof that a member has a write's whole history, and the packs that carry it. Until its write is applied, a pack stays
// outside the object store, safe from gc.
import fs from 'node:fs'
import path from 'node:path'
import { streamTo } from '../git/git.js'
import { objectTypes } from '../git/objects.js'
import { BRANCHES } from '../refs/name.js'
import { readableRefs, resolve } from '../refs/reader.js'
import { type Update, newObjectsOf, oidsIn, valueOf } from '../refs/update.js'
import type { Repo } from '../repo/repo.js'
import { syncToDisk, temporaryBeside } from '../system/durable.js'
import { readBytes, unlessAbsent } from '../system/files.js'
import { TempFile } from '../system/temp-file.js'
import type { Member } from './member.js'

/** More would only make a pack a little smaller, at a cost that grows with the number of refs. */
const HAVES = 300
/** As git has it: fewer objects are stored loose. */
const UNPACK_LIMIT = 100
/** Of a pack. It ends with the number of objects. */
const HEADER = 12

/** Otherwise a power cut can leave an empty file under the name of an object or a ref. The last is for git before 2.36. */
export const FSYNC = ['core.fsync', 'objects,reference'] as const
export const DURABLY = [FSYNC.join('='), 'core.fsyncObjectFiles=true']

/** A commit's parents are those that it names, also where the repository is shallow or has grafts. */
const REAL_PARENTS = { GIT_SHALLOW_FILE: '', GIT_GRAFT_FILE: '' }

/** What `wants` reach and `haves` do not. The member has each of `haves` in a ref, and so with all of its history. */
export interface Range {
  readonly wants: readonly string[]
  readonly haves: readonly string[]
}

/** Some of this member's branches, with their values. */
export function someBranches({ reader }: Repo): Map<string, string> {
  const tips = new Map<string, string>()
  const head = resolve(reader, 'HEAD')
  if (head.state === 'found') tips.set(head.name, head.ref.oid)
  for (const ref of readableRefs(reader, BRANCHES))
    if (ref.kind === 'direct' && tips.set(ref.name, ref.oid).size > HAVES) break
  return tips
}

/** What the updates bring, beyond what this member's refs have now. */
export function rangeFor(repo: Repo, updates: readonly Update[]): Range {
  const replaced = oidsIn(updates.map(({ ref, old }) => (old === null ? null : valueOf(repo.reader.read(ref)))))
  return { wants: newObjectsOf(updates), haves: [...replaced, ...someBranches(repo).values()] }
}

export async function present({ git }: Repo, oids: readonly string[]): Promise<string[]> {
  const typeOf = await objectTypes(git, oids)
  return oids.filter((oid) => typeOf(oid) !== 'missing')
}

/** A damaged branch that has nothing to do with a write must not stop it. */
async function overRange<T>(repo: Repo, { wants, haves }: Range, run: (lines: string[]) => Promise<T>): Promise<T> {
  const linesWith = (bases: readonly string[]): string[] => [...new Set([...wants, ...bases.map((oid) => `^${oid}`)])]
  try {
    return await run(linesWith(haves))
  } catch (error) {
    const there = await present(repo, haves)
    if (there.length === haves.length) throw error
    return run(linesWith(there))
  }
}

/** Throws `gitFailed` unless all are there. With `--quiet`, that is all. */
export async function objectsIn(
  repo: Repo,
  range: Range,
  ...flags: ('--quiet' | '--verify-objects')[]
): Promise<string[]> {
  if (!range.wants.length) return []
  const args = ['rev-list', '--objects', '--no-object-names', ...flags, '--stdin']
  const { stdout } = await overRange(repo, range, (lines) => repo.git.run(args, { lines, env: REAL_PARENTS }))
  return stdout.toString('latin1').split('\n').slice(0, -1)
}

/** Throws `gitFailed` unless all are there. The file is whole and on the disk when this returns. */
export async function writePack({ repo, sharing }: Member, range: Range, file: string): Promise<void> {
  sharing.makeFolder(path.dirname(file))
  await overRange(repo, range, async (lines) => {
    using temporary = TempFile.create(temporaryBeside(file), sharing)
    const args = ['pack-objects', '--revs', '--stdout', '--quiet', '--delta-base-offset']
    let failure: Error | undefined
    const write = (chunk: Buffer): void => {
      try {
        if (!failure) temporary.write(chunk)
      } catch (error) {
        failure = error as Error
      }
    }
    await streamTo(repo.git, args, [Buffer.from(lines.map((line) => `${line}\n`).join(''))], write, REAL_PARENTS)
    if (failure) throw failure
    temporary.renameTo(file)
  })
  syncToDisk(path.dirname(file))
}

/** 0 if the file is not there. */
export function objectCount(pack: string): number {
  return readBytes(pack, HEADER)?.readUInt32BE(HEADER - 4) ?? 0
}

/** Puts a pack's objects into the object store, if the file is there. It takes no lock that a write holds. */
export async function absorbPack({ git }: Repo, file: string): Promise<void> {
  const objects = objectCount(file)
  const fd = objects ? unlessAbsent(() => fs.openSync(file, 'r')) : undefined
  if (fd === undefined) return
  const command = objects < UNPACK_LIMIT ? ['unpack-objects', '-q'] : ['index-pack', '--stdin']
  await git.withConfig(...DURABLY).run(command, { input: fs.createReadStream(file, { fd }) })
}

export async function absorbBacklog({ log, repo }: Member): Promise<void> {
  for (const { id } of log.backlog().decisions) await absorbPack(repo, log.packOf(id))
}
