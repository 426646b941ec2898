import { causeOf } from '../../errors.js'
import type { FindingId } from '../../findings/catalogue.js'
import type { Details, Report } from '../../findings/finding.js'
import type { Hash } from '../../gitdir/repository.js'
import { lstat, typeOf } from '../../system/files.js'
import { WINDOW_LIMIT } from '../../system/window.js'
import { excerpt } from '../../text/escape.js'
import { count } from '../../text/quantities.js'
import { PreviousName } from '../records.js'
import { isZeroAt, oidAt } from '../ref.js'
import type { Layout } from './layout.js'
import { HEADER_PREFIX, PACKED_REFS, type PackedCursor, parseHeader } from './packed-cursor.js'
import { NameCheck } from './packed-records.js'
import type { PackedRefs, PackedSnapshot } from './packed-snapshot.js'

/** Undefined if the file cannot be read. */
export function checkPackedRefs(
  packed: PackedRefs,
  layout: Layout,
  hash: Hash,
  report: Report,
): PackedSnapshot | undefined {
  const path = PACKED_REFS
  const stats = lstat(layout.absolute(path))
  if (stats && !stats.isFile()) {
    report('badRefFiletype', { path, message: `packed-refs is a ${typeOf(stats)}, not a file.` })
  } else if (stats?.size === 0) {
    report('emptyPackedRefsFile', { path, message: 'The file is empty. Any refs that were in it are lost.' })
  }

  try {
    const snapshot = packed.current()
    new RecordCheck(snapshot, hash, report).run()
    return snapshot
  } catch (error) {
    const message = `It cannot be read: ${causeOf(error)}.`
    report('fileUnreadable', { path, message })
    return undefined
  }
}

/** Many lines with one cause, which make one finding. */
interface RepeatedProblem {
  first: Pick<Details, 'line' | 'ref'>
  total: number
}

class RecordCheck {
  private readonly cursor: PackedCursor
  private readonly names = new NameCheck()
  private hasTwins = false
  private inOrder = true
  private crlf: RepeatedProblem | undefined
  private misplaced: RepeatedProblem | undefined

  constructor(
    private readonly snapshot: PackedSnapshot,
    private readonly hash: Hash,
    private readonly report: Report,
  ) {
    this.cursor = snapshot.lines()
  }

  run(): void {
    const { cursor } = this
    for (let afterJunk = false; cursor.next(); afterJunk = cursor.kind === 'junk' || cursor.kind === 'overlong') {
      if (cursor.crlf) (this.crlf ??= { first: { line: cursor.line }, total: 0 }).total += cursor.lineCount
      if (!cursor.terminated) this.reportUnterminated()
      if (cursor.kind === 'ref') this.checkRef()
      // What is left of a line that was cut short, and the peeled line of a ruined record, are no faults of their own.
      else if (cursor.terminated && !(afterJunk && cursor.kind === 'strayPeel')) this.checkOtherLine()
    }
    this.snapshot.noteOrder(this.inOrder)
    this.reportRepeated()
    if (this.hasTwins || !this.inOrder) this.checkDuplicates()
  }

  private checkRef(): void {
    const { cursor } = this
    const problem = this.names.problemOf(cursor)
    const { order } = this.names
    if (order <= 0) {
      if (order === 0) this.hasTwins = true
      else this.inOrder = false
      this.misplaced ??= { first: { line: cursor.line, ref: cursor.name() }, total: 0 }
      this.misplaced.total++
    }
    if (isZeroAt(cursor.view, cursor.oid, this.hash.hexLength)) this.reportRef('badRefOid', 'It holds the all-zero id.')
    else if (!problem) cursor.skipPlain(0)
    else if (cursor.terminated) this.reportRef('badRefName', `The name is invalid: it ${problem}.`)
  }

  private reportRef(id: FindingId, message: string): void {
    const { cursor } = this
    this.report(id, () => ({ ...cursor.locate(), ref: cursor.name().slice(0, 1024), message }))
  }

  private reportUnterminated(): void {
    const { cursor } = this
    this.report('packedRefEntryNotTerminated', {
      path: PACKED_REFS,
      line: cursor.line + cursor.lineCount - 1,
      ref: cursor.kind === 'ref' ? cursor.name().slice(0, 1024) : undefined,
      message:
        'The last line has no newline. If the file was truncated, this name may be incomplete, and the refs after it are lost.',
    })
  }

  private checkOtherLine(): void {
    const { cursor } = this
    if (cursor.kind === 'comment' && parseHeader(cursor.text())) return
    this.report(cursor.kind === 'comment' ? 'badPackedRefHeader' : 'badPackedRefEntry', () => {
      const shown = excerpt(cursor.bytes, cursor.start, cursor.nameEnd)
      const message = {
        comment: `The header is ${shown}; it must begin "${HEADER_PREFIX}".`,
        strayPeel: `The peeled line ${shown} is malformed, or does not follow a ref.`,
        overlong: `The line is longer than ${WINDOW_LIMIT / 1024} KiB.`,
        junk: `The line holds ${shown}, not an object id and a name.`,
      }[cursor.kind as Exclude<typeof cursor.kind, 'ref'>]
      return { ...cursor.locate(), message }
    })
  }

  private reportRepeated(): void {
    const { crlf, misplaced, report } = this
    if (crlf) {
      const message = `${count(crlf.total, 'line ends', 'lines end')} in CRLF. Git takes the CR as part of the name.`
      report('badRefName', { path: PACKED_REFS, ...crlf.first, message })
    }
    if (misplaced && this.snapshot.traits.sorted) {
      const others = misplaced.total > 1 ? `, as ${count(misplaced.total - 1, 'other does', 'others do')}` : ''
      const message = `The header says "sorted", but this ref breaks the order${others}. Git can miss refs.`
      report('packedRefUnsorted', { path: PACKED_REFS, ...misplaced.first, message })
    }
  }

  private checkDuplicates(): void {
    const previous = new PreviousName()
    let first = { line: 0, oid: '' }
    for (const cursor = this.snapshot.sorted(); cursor.nextRef();) {
      const oid = oidAt(cursor.bytes, cursor.oid, this.hash.hexLength)
      if (previous.advance(cursor) !== 0 || !first.line) {
        first = { line: cursor.locate().line, oid }
        continue
      }
      const values = oid === first.oid ? 'with the same value' : `as ${first.oid}; here it is ${oid}`
      const message = `The name is also on line ${first.line}, ${values}.`
      this.report('packedRefDuplicate', () => ({
        ...cursor.locate(),
        ref: cursor.name(),
        message,
      }))
    }
  }
}
