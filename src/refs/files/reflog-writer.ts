import fs from 'node:fs'
import { dirname } from 'node:path'
import { attempt, cannot, systemCodeOf } from '../../errors.js'
import type { Hash } from '../../gitdir/repository.js'
import { appendLines } from '../../system/durable.js'
import { removeEmptyTree } from '../../system/folders.js'
import { linesForwards } from '../../system/lines.js'
import type { Sharing } from '../../system/sharing.js'
import { type Splice, addSplice } from '../../system/splice.js'
import { nativePath, stat } from '../../system/status.js'
import type { ByteSource } from '../../system/window.js'
import { encode } from '../../text/bytes.js'
import type { ReflogEntry } from '../ref.js'
import type { ReflogFilter } from '../writer.js'
import { parseReflogLine } from './reflog.js'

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
