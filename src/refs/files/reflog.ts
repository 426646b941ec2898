import type { Hash } from '../../gitdir/repository.js'
import { DirectoryIterator } from '../../system/directory-iterator.js'
import { type Line, linesBackwards, linesForwards } from '../../system/lines.js'
import { RegularFile } from '../../system/regular-file.js'
import { viewOf } from '../../system/window.js'
import { decode } from '../../text/bytes.js'
import { excerpt } from '../../text/printable.js'
import { nameProblem } from '../name.js'
import { isHexAt, oidAt } from '../oid.js'
import type { ReflogLine } from '../ref.js'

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
