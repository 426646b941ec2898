import fs from 'node:fs'
import path from 'node:path'
import { causeOf, codeOf } from '../../errors.js'
import type { Hash } from '../../gitdir/repository.js'
import { DirectoryIterator } from '../../system/directory-iterator.js'
import { type FileType, isAbsent, lstat, nativePath, readInto, readLink, stat, typeOf } from '../../system/files.js'
import { viewOf } from '../../system/window.js'
import { decode, encode, hasPrefix } from '../../text/bytes.js'
import { excerpt } from '../../text/escape.js'
import { type RefSource, excluding, filtered, merge, prefixed } from '../iterator.js'
import { PER_WORKTREE_FOLDERS, fullNameProblem, isPerWorktree, isRootRef, nameProblem } from '../name.js'
import { type BrokenRef, type Ref, badlyNamed, isHexAt, oidAt, symrefTo, zeroRef } from '../ref.js'
import { targetIn } from '../update.js'
import type { Layout } from './layout.js'

/** Only so much of a loose ref is read. No path that git can open is this long. */
export const LOOSE_LIMIT = 8192

export interface LooseRef {
  readonly ref: Ref
  /** Git reads the value, but would not have written the file like this. */
  readonly missingNewline?: boolean
  readonly trailing?: string
  /** The file is a symlink, and this is its text. */
  readonly link?: string
}

const isSpace = (byte: number | undefined): boolean => byte === 0x20 || byte === 0x0a || byte === 0x09 || byte === 0x0d

function parseLooseRef(name: string, file: Buffer, hash: Hash): LooseRef {
  // Git reads the file as a C string.
  const nul = file.indexOf(0)
  const content = nul < 0 ? file : file.subarray(0, nul)
  const { hexLength } = hash
  const endsAfterOid = content.length === hexLength || isSpace(content[hexLength])
  if (endsAfterOid && isHexAt(viewOf(content), 0, hexLength)) {
    const oid = oidAt(content, 0, hexLength)
    if (oid === hash.zero) return { ref: zeroRef(name) }
    const ref = { kind: 'direct', name, oid } as const
    if (content.length === hexLength) return { ref, missingNewline: true }
    return content.length === hexLength + 1 && content[hexLength] === 0x0a
      ? { ref }
      : { ref, trailing: excerpt(content, hexLength) }
  }
  if (content.toString('latin1', 0, 4) === 'ref:' && content.length < LOOSE_LIMIT) return parseSymref(name, content)
  const reason = file.length ? `The file holds ${excerpt(file)}, not an object id.` : 'The file is empty.'
  return broken(name, 'badRefContent', reason)
}

/** `value` is an object id or `ref:<target>`. */
export function formatLooseRef(value: string): Buffer {
  const target = targetIn(value)
  return encode(target ? `ref: ${target}\n` : `${value}\n`)
}

function parseSymref(name: string, content: Buffer): LooseRef {
  let start = 'ref:'.length
  let end = content.length
  while (isSpace(content[start])) start++
  while (end > start && isSpace(content[end - 1])) end--
  const missingNewline = content.at(-1) !== 0x0a
  const hasTrailing = content.length - end > (missingNewline ? 0 : 1)
  return {
    ref: symrefTo(name, decode(content, start, end)),
    missingNewline,
    trailing: hasTrailing ? excerpt(content, end) : undefined,
  }
}

const broken = (name: string, id: BrokenRef['id'], reason: string): LooseRef => ({
  ref: { kind: 'broken', name, id, reason },
})

/** The refs that are files of their own. */
export class LooseRefs {
  private readonly buffer = Buffer.allocUnsafe(LOOSE_LIMIT)

  constructor(
    private readonly layout: Layout,
    private readonly hash: Hash,
  ) {}

  /** `knownType` saves a system call when a listing has just shown it. A folder is no ref. */
  read(name: string, knownType?: FileType, file = this.layout.refPath(name)): LooseRef | undefined {
    const absolute = this.layout.absolute(file)
    try {
      const stats = knownType ? undefined : lstat(absolute)
      const type = knownType ?? (stats && typeOf(stats))
      if (type === undefined || type === 'folder') return undefined
      if (type === 'file') return parseLooseRef(name, readInto(absolute, this.buffer), this.hash)
      if (type === 'symlink') return this.readSymlink(name, absolute)
      return broken(name, 'badRefFiletype', `It is a ${type}, not a file.`)
    } catch (error) {
      // Since it was listed, git may have packed the ref, made a folder of its name, or replaced a link by a file.
      if (isAbsent(error) || codeOf(error) === 'EISDIR') return undefined
      if (codeOf(error) === 'EINVAL' && knownType) return this.read(name, undefined, file)
      return broken(name, 'fileUnreadable', `It cannot be read: ${causeOf(error)}.`)
    }
  }

  /** What this worktree sees. Locks and hidden files are passed over, as git passes over them. */
  source(onUnreadable: (message: string) => void): RefSource<Ref> {
    const shared = this.sourceIn('', onUnreadable)
    if (!this.layout.own) return shared
    const own = filtered(this.sourceIn(this.layout.own, onUnreadable), (ref) => isPerWorktree(ref.name))
    return merge([own, excluding(shared, PER_WORKTREE_FOLDERS)])
  }

  private sourceIn(folder: string, onUnreadable: (message: string) => void): RefSource<Ref> {
    const files = new DirectoryIterator(this.layout.absolute(`${folder}refs`), {
      sort: 'path',
      folders: 'never',
      followLinks: true,
      onError: (_, error) => onUnreadable(error.message),
    })
    const read = (name: string, type: FileType): Ref | undefined => this.read(name, type, folder + name)?.ref
    return prefixed(function* ({ prefix, from }) {
      if (!hasPrefix(from, prefix)) return
      for (const entry of files.range(prefix.slice('refs/'.length), from.slice('refs/'.length))) {
        if (/(?:^|\/)\.|\.lock(?:\/|$)/.test(entry.path)) continue
        const name = `refs/${entry.path}`
        const ref = badlyNamed(name) ?? read(name, entry.isLink ? 'symlink' : entry.type)
        if (ref) yield ref
      }
    }, 'refs/')
  }

  private readSymlink(name: string, absolute: string): LooseRef | undefined {
    const link = readLink(absolute)
    if (link.startsWith('refs/') && !nameProblem(link)) return { ref: { kind: 'symbolic', name, target: link }, link }

    // Git opens any other link and reads what it finds.
    const target = stat(absolute)
    if (target?.isDirectory()) return undefined
    if (target && !target.isFile()) return broken(name, 'badRefFiletype', `It is a symlink to a ${typeOf(target)}.`)
    const leadsTo = target
      ? decode(fs.realpathSync.native(nativePath(absolute), 'buffer'))
      : path.resolve(path.dirname(absolute), link)
    const referent = path.relative(this.layout.commonDir, leadsTo).replaceAll(path.sep, '/')
    if (isRootRef(referent) || (referent.startsWith('refs/') && !nameProblem(referent))) {
      return { ref: { kind: 'symbolic', name, target: referent }, link }
    }
    // What a file outside the store holds is never quoted: the link may have been planted to have root read it.
    const ref = target && parseLooseRef(name, readInto(absolute, this.buffer), this.hash).ref
    if (ref?.kind === 'direct') return { ref, link }
    if (!fullNameProblem(referent)) return { ref: { kind: 'symbolic', name, target: referent }, link }
    return broken(name, 'badReferentName', `It is a symlink to "${link}", which is no ref.`)
  }
}
