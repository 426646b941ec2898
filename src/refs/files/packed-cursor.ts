import { type ByteSource, Window } from '../../system/window.js'
import { decode } from '../../text/bytes.js'
import { NO_OID, PEEL_UNKNOWN, type PlainRun, type RefRecord } from '../records.js'
import { type Location, isHexAt } from '../ref.js'
import { findPlainLines } from './plain-lines.js'

export const PACKED_REFS = 'packed-refs'
export const HEADER_PREFIX = '# pack-refs with: '

export interface Traits {
  readonly sorted: boolean
  /** For which refs the lack of a peeled line means that there is nothing to peel. */
  readonly peeled: 'none' | 'tags' | 'all'
}

export const NO_TRAITS: Traits = { sorted: false, peeled: 'none' }

/** Undefined if the line is no header. Traits that git may add one day are fine. */
export function parseHeader(line: string): Traits | undefined {
  if (!line.startsWith(HEADER_PREFIX)) return undefined
  const traits = line.slice(HEADER_PREFIX.length).split(' ')
  const peeled = traits.includes('fully-peeled') ? 'all' : traits.includes('peeled') ? 'tags' : 'none'
  return { sorted: traits.includes('sorted'), peeled }
}

/** The first ref after an offset. Its name has one character for each byte, and so sorts as the bytes do. */
interface Probe {
  readonly name: string | undefined
  readonly start: number
}
export type Probes = Map<number, Probe>
const PROBES_KEPT = 1 << 16
const LONGEST_RUN = 512
const LONGEST_PAUSE = 64

const [TAB, LF, CR, SPACE, HASH, CARET] = [0x09, 0x0a, 0x0d, 0x20, 0x23, 0x5e]
const TAGS_PREFIX = Buffer.from('refs/tags/')

/**
 * The one parser of packed-refs. Each `next` moves to a record (a ref's line and its peeled line) or to a line that
 * is something else, and sets the fields. It checks the shape of lines; names are for the caller to check.
 */
export class PackedCursor implements RefRecord {
  /** `comment` is a first line that begins with `#`. The offsets of name and ids are set only for a `ref`. */
  kind: 'ref' | 'comment' | 'strayPeel' | 'junk' | 'overlong' = 'junk'
  bytes: Buffer
  view: DataView
  /** The first line, less its line end. */
  start = 0
  nameEnd = 0
  nameStart = 0
  oid = 0
  peeled = PEEL_UNKNOWN
  /** Right only when the cursor has come from the start of the file. */
  line = 0
  lineCount = 1
  terminated = true
  crlf = false

  private readonly window: Window
  private position = 0
  private plainStarts: Int32Array | undefined
  private pause = 0
  private lastPause = 0

  constructor(
    readonly source: ByteSource,
    private readonly hexLength: number,
    private readonly traits: Traits = NO_TRAITS,
    /** For a sorted copy of the file: the line in the file itself of each line of the copy. */
    private readonly originalLines?: readonly number[],
  ) {
    this.window = new Window(source)
    this.bytes = this.window.bytes
    this.view = this.window.view
  }

  next(): boolean {
    const { window, hexLength } = this
    for (;;) {
      const start = this.position
      if (start >= window.length && window.atEnd) return false
      const { bytes, view, length } = window
      const separator = start + hexLength
      const hasOid =
        separator < length &&
        (bytes[separator] === SPACE || bytes[separator] === TAB) &&
        isHexAt(view, start, hexLength)
      const newline = window.newlineFrom(hasOid ? separator + 1 : start)
      // A record must be in the window together with the peeled line that may follow it.
      if (!window.atEnd && (newline < 0 || newline + hexLength + 4 > length)) {
        if (!window.slide(start)) return this.skipOverlong()
        this.position = 0
        continue
      }

      this.bytes = bytes
      this.view = view
      this.line += this.lineCount
      this.lineCount = 1
      this.terminated = newline >= 0
      const end = newline >= 0 ? newline : length
      this.crlf = end > start && bytes[end - 1] === CR
      this.start = this.oid = start
      this.nameStart = separator + 1
      this.nameEnd = this.crlf ? end - 1 : end
      this.position = end + 1
      if (hasOid) {
        this.kind = 'ref'
        this.takePeeled()
      } else if (bytes[start] === HASH && window.offset + start === 0) {
        this.kind = 'comment'
      } else {
        this.kind = bytes[start] === CARET ? 'strayPeel' : 'junk'
      }
      return true
    }
  }

  /**
   * Passes over the plain records after the current one, which must be sound, while they have its first `depth` bytes.
   * The last that it finds is left for `next`, since what follows that one has not been seen.
   */
  skipPlain(depth: number, fewerThan = LONGEST_RUN): PlainRun | undefined {
    // Where there are none, it looks less and less often.
    if (this.pause-- > 0 || this.position !== this.nameEnd + 1) return undefined
    const starts = (this.plainStarts ??= new Int32Array(LONGEST_RUN)).subarray(0, fewerThan)
    const least = Math.max(depth, this.traits.peeled === 'tags' ? TAGS_PREFIX.length : 'refs/'.length)
    const total = findPlainLines(this.window, this.hexLength, this.nameStart, this.nameEnd, least, starts) - 1
    this.pause = this.lastPause = total > 0 ? 0 : Math.min(this.lastPause + 1, LONGEST_PAUSE)
    if (total <= 0) return undefined
    this.position = starts[total]!
    this.line += total
    return { view: this.view, oids: starts.subarray(0, total), peeled: this.promisesPeel() ? NO_OID : PEEL_UNKNOWN }
  }

  nextRef(): boolean {
    while (this.next()) if (this.kind === 'ref') return true
    return false
  }

  /**
   * Goes by binary search to shortly before the first ref that is not before `name`. The source must be sorted.
   * Searches of one source begin alike, so they share what they have read in `probes`.
   */
  approach(name: Buffer, probes: Probes): void {
    const wanted = name.toString('latin1')
    let low = 0
    for (let high = this.window.source.size; high - low > 1024;) {
      const middle = Math.floor((low + high) / 2)
      let probe = probes.get(middle)
      if (!probe) {
        probe = this.probe(middle)
        if (probes.size < PROBES_KEPT) probes.set(middle, probe)
      }
      if (probe.name !== undefined && probe.name < wanted) low = probe.start
      else high = middle
    }
    this.window.load(low)
    this.position = 0
  }

  name(): string {
    return decode(this.bytes, this.nameStart, this.nameEnd)
  }

  text(): string {
    return decode(this.bytes, this.start, this.nameEnd)
  }

  /** Where the record, with its peeled line, is in the source. */
  extent(): { start: number; end: number } {
    return { start: this.window.offset + this.start, end: this.window.offset + this.position }
  }

  locate(): Required<Location> {
    return { path: PACKED_REFS, line: this.originalLines?.[this.line - 1] ?? this.line }
  }

  private probe(offset: number): Probe {
    this.window.load(offset)
    this.skipRestOfLine(0)
    const name = this.nextRef() ? this.bytes.toString('latin1', this.nameStart, this.nameEnd) : undefined
    return { name, start: this.window.offset + this.start }
  }

  private takePeeled(): void {
    const { bytes, position, hexLength } = this
    const { length } = this.window
    if (position >= length || bytes[position] !== CARET) {
      this.peeled = this.terminated && this.promisesPeel() ? NO_OID : PEEL_UNKNOWN
      return
    }
    this.peeled = PEEL_UNKNOWN
    let end = position + 1 + hexLength
    if (end > length || !isHexAt(this.view, position + 1, hexLength)) return
    const crlf = end < length && bytes[end] === CR
    if (crlf) end++
    if (end < length && bytes[end] !== LF) return
    this.peeled = position + 1
    this.lineCount = 2
    this.crlf ||= crlf
    this.terminated = end < length
    this.position = end + 1
  }

  private promisesPeel(): boolean {
    if (this.traits.peeled !== 'tags') return this.traits.peeled === 'all'
    const end = Math.min(this.nameEnd, this.nameStart + TAGS_PREFIX.length)
    return TAGS_PREFIX.compare(this.bytes, this.nameStart, end) === 0
  }

  private skipOverlong(): true {
    this.kind = 'overlong'
    this.line += this.lineCount
    this.lineCount = 1
    this.start = this.nameEnd = 0
    this.crlf = false
    this.terminated = this.skipRestOfLine(0)
    return true
  }

  private skipRestOfLine(index: number): boolean {
    const next = this.window.skipLine(index)
    this.position = next < 0 ? this.window.length : next
    return next >= 0
  }
}
