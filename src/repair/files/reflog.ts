import { attempt } from '../../errors.js'
import type { Hash } from '../../gitdir/repository.js'
import { lacksOldOid } from '../../refs/evidence.js'
import { formatReflogEntry, parseReflogLine } from '../../refs/files/reflog.js'
import type { ReflogEntry } from '../../refs/ref.js'
import type { RefStore } from '../../refs/store.js'
import { RegularFile, lstat } from '../../system/files.js'
import { type Splice, addSplice } from '../../system/splice.js'
import { linesForwards } from '../../system/window.js'
import { count } from '../../text/quantities.js'
import type { KnownObjects } from '../objects/known.js'
import { type FileState, contentOf, stateOf } from '../stage.js'
import type { FileChange } from '../step.js'
import { entryIn } from './salvage.js'

export interface LogLine {
  readonly start: number
  readonly end: number
  readonly terminated: boolean
  /** Undefined for a line that holds none. */
  readonly entry: ReflogEntry | undefined
  /** How much junk is before the entry. */
  readonly offset: number
  /** Of a line that holds no entry. */
  readonly text: string
}

/** A symlink is not read: it may have been planted to have a file of root's quoted. */
export function* logLines(path: string, hash: Hash): Generator<LogLine> {
  using file = attempt('read', path, () => (lstat(path)?.isFile() ? RegularFile.open(path) : undefined))
  if (!file) return
  for (const line of linesForwards(file)) {
    const parsed = parseReflogLine(line, hash)
    const { entry, offset = 0 } =
      (parsed.kind === 'entry' ? { entry: parsed, offset: 0 } : entryIn(line.bytes, hash)) ?? {}
    yield {
      start: line.start,
      end: line.end,
      terminated: line.terminated,
      entry,
      offset,
      text: entry ? '' : line.bytes.toString('latin1'),
    }
  }
}

/** One reflog, as it is and as it should be. */
export class ReflogRepair {
  readonly before: FileState

  /** Notes the log's ids in `objects`. */
  constructor(
    private readonly name: string,
    private readonly path: string,
    private readonly file: string,
    private readonly store: RefStore,
    private readonly objects: KnownObjects,
  ) {
    this.before = stateOf(file)
    for (const { entry } of logLines(file, store.hash))
      for (const oid of [entry?.oldOid, entry?.newOid]) objects.note(oid)
  }

  /** Undefined if there is nothing to do. With `tip`, the log is made to end there. */
  mend(tip?: string): { change: FileChange; words: string } | undefined {
    const { store, file, before, objects } = this
    const { hash } = store
    if (before.type !== 'file') return undefined
    const isGone = (oid: string): boolean => oid !== hash.zero && objects.isGone(oid, this.name)
    const splices: Splice[] = []
    const tally = { bad: 0, gone: 0, mended: 0 }
    let last = hash.zero
    let size = 0
    let previous: ReflogEntry | undefined
    for (const { start, end, terminated, entry, offset } of logLines(file, hash)) {
      size = end
      const lacksOld = entry && lacksOldOid(store, previous, entry)
      previous = entry
      if (!entry || isGone(entry.newOid)) {
        tally[entry ? 'gone' : 'bad']++
        addSplice(splices, { start, end })
        continue
      }
      // Its own value is sound, and in the stash is someone's work, so it stays although it follows a lost one.
      const oldOid = isGone(entry.oldOid) || lacksOld ? last : entry.oldOid
      const startsBadly = offset > 0 || oldOid !== entry.oldOid
      if (startsBadly) addSplice(splices, { start, end: start + offset + hash.hexLength, insert: Buffer.from(oldOid) })
      if (!terminated) addSplice(splices, { start: end, end, insert: Buffer.from('\n') })
      if (startsBadly || !terminated) tally.mended++
      last = entry.newOid
    }
    const addsTip = tip !== undefined && tip !== last
    if (addsTip) addSplice(splices, { start: size, end: size, insert: repairEntry(last, tip) })
    if (!splices.length) return undefined

    const parts = [
      tally.bad && `drop ${count(tally.bad, 'corrupt line')}`,
      tally.gone && `drop ${count(tally.gone, 'entry whose object is gone', 'entries whose objects are gone')}`,
      tally.mended && `fix ${count(tally.mended, 'entry', 'entries')}`,
      addsTip && 'log the value',
    ]
    return {
      change: { path: this.path, before, after: { type: 'file', chunks: () => contentOf(file, splices) } },
      words: `In its reflog, ${parts.filter(Boolean).join(', ')}.`,
    }
  }
}

function repairEntry(oldOid: string, newOid: string): Buffer {
  const time = Math.floor(Date.now() / 1000)
  return formatReflogEntry({
    oldOid,
    newOid,
    committer: 'refguard <>',
    time,
    zone: '+0000',
    message: 'refguard repair',
  })
}
