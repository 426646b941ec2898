import fs from 'node:fs'
import { dirname } from 'node:path'
import { attempt, cannot, systemCodeOf } from '../../errors.js'
import type { Hash } from '../../gitdir/repository.js'
import { DirectoryIterator, removeEmptyTree } from '../../system/directory-iterator.js'
import { appendLines } from '../../system/durable.js'
import { RegularFile, nativePath, stat } from '../../system/files.js'
import type { Sharing } from '../../system/sharing.js'
import { type Splice, addSplice } from '../../system/splice.js'
import { type ByteSource, type Line, linesBackwards, linesForwards, viewOf } from '../../system/window.js'
import { decode, encode } from '../../text/bytes.js'
import { excerpt } from '../../text/escape.js'
import { nameProblem } from '../name.js'
import { type ReflogEntry, type ReflogLine, isHexAt, oidAt } from '../ref.js'
import type { ReflogFilter } from '../writer.js'

const AFTER_THE_IDS = /^([^>\0]*>) \s*([+-]?\d+) ([+-]\d{4})\t?(.*)$/s

/** A line is `bad` if git would skip it. */
export function parseReflogLine({ bytes, terminated }: Line, { hexLength }: Hash): ReflogLine {
  if (!terminated)
    return { kind: 'bad', unterminated: true, reason: `The last line has no newline: ${excerpt(bytes)}.` }
  const view = viewOf(bytes)
  const hasIds = [0, hexLength + 1].every((at) => bytes[at + hexLength] === 0x20 && isHexAt(view, at, hexLength))
  if (!hasIds) return { kind: 'bad', reason: `A line does not begin with two object ids: ${excerpt(bytes)}.` }
  const rest = 2 * (hexLength + 1)
  const [, committer = '', time, zone = '', message = ''] = AFTER_THE_IDS.exec(decode(bytes, rest)) ?? []
  if (!Number(time)) return { kind: 'bad', reason: `A line has no valid name and time: ${excerpt(bytes, rest)}.` }
  const oldOid = oidAt(bytes, 0, hexLength)
  const newOid = oidAt(bytes, hexLength + 1, hexLength)
  return { kind: 'entry', oldOid, newOid, committer, time: Number(time), zone, message }
}

export function* readReflog(path: string, hash: Hash, newestFirst: boolean): Generator<ReflogLine> {
  using file = RegularFile.open(path)
  if (!file) return
  for (const line of newestFirst ? linesBackwards(file) : linesForwards(file)) yield parseReflogLine(line, hash)
}

/** Git goes folder by folder here, so `a/b` comes before `a-`, and it checks only the last part of a name. */
export function reflogsIn(folder: string): Iterable<string[]> {
  return new DirectoryIterator(folder, { sort: 'name' }).files((name) => !nameProblem(name))
}

const TRIES = 10

export function formatReflogEntry(entry: Omit<ReflogEntry, 'kind'>): Buffer {
  const { oldOid, newOid, committer, time, zone } = entry
  // A line break in a message would start a line that is no entry.
  const message = entry.message.replace(/[ \t\r\n\0]+/g, ' ').replace(/^ | $/g, '')
  return encode(`${oldOid} ${newOid} ${committer} ${time} ${zone}${message && `\t${message}`}\n`)
}

/** Appends to all of the logs or to none. The caller holds their refs' locks. */
export function appendToLogs(appends: readonly { file: string; line: Buffer }[], sharing: Sharing): void {
  const touched: { file: string; size: number | undefined }[] = []
  try {
    for (const { file, line } of appends) {
      if (!removeEmptyTree(file))
        throw cannot('nameConflict', 'create', file, 'the reflogs of other names are in the way')
      touched.push({ file, size: stat(file)?.size })
      append(file, line, sharing)
    }
  } catch (error) {
    for (const { file, size } of touched) {
      try {
        if (size === undefined) fs.unlinkSync(nativePath(file))
        else fs.truncateSync(nativePath(file), size)
      } catch {
        // What could not be written cannot be cut back either, and the first error says why.
      }
    }
    throw error
  }
}

function append(file: string, line: Buffer, sharing: Sharing): void {
  for (let tries = 1; ; tries++) {
    try {
      attempt('create', dirname(file), () => sharing.makeFolder(dirname(file)))
      return appendLines(file, line, sharing)
    } catch (error) {
      // Git removes empty folders whenever it likes.
      if (systemCodeOf(error) !== 'ENOENT' || tries === TRIES) throw error
    }
  }
}

/** The edits that `filter` asks for. Lines that are no entries stay as they are. */
export function filterSplices(log: ByteSource, hash: Hash, filter: ReflogFilter): Splice[] {
  const splices: Splice[] = []
  for (const line of linesForwards(log)) {
    const entry = parseReflogLine(line, hash)
    const kept = entry.kind === 'entry' ? filter(entry) : entry
    if (kept === entry) continue
    const { start, end } = line
    if (kept?.kind === 'entry')
      addSplice(splices, { start, end: start + hash.hexLength, insert: Buffer.from(kept.oldOid) })
    else addSplice(splices, { start, end })
  }
  return splices
}
