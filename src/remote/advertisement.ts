import { type Hash, SHA1, SHA256 } from '../gitdir/repository.js'
import { type RefSource, firstOf, listSource, rangeOf } from '../refs/iterator.js'
import type { RefReader } from '../refs/reader.js'
import { PEEL_UNKNOWN, PreviousName, type RefRecord } from '../refs/records.js'
import { type Ref, type SymbolicRef, oidAt } from '../refs/ref.js'
import type { Update } from '../refs/update.js'
import { viewOf } from '../system/window.js'
import { decode, hasPrefix, lowerBound } from '../text/bytes.js'

const [TAB, LF, CARET] = [0x09, 0x0a, 0x5e]
const LONGEST_NAME = 65_536

/** A remote's refs, over the output of `git ls-remote --symref` as it is: no object is made for a ref until asked. */
export class Advertisement implements RefReader {
  readonly hash: Hash
  /** Where each ref's line starts, in name order. */
  private readonly starts: number[] = []
  private readonly symbolic = new Map<string, SymbolicRef>()
  private readonly record

  constructor(readonly bytes: Buffer) {
    this.hash = /^[0-9a-f]{64}\t/m.test(bytes.toString('latin1', 0, 4096)) ? SHA256 : SHA1
    const { hexLength } = this.hash
    const locate = () => ({ path: '' })
    const record = (this.record = {
      bytes,
      view: viewOf(bytes),
      nameStart: 0,
      nameEnd: 0,
      oid: 0,
      peeled: PEEL_UNKNOWN,
      locate,
    })
    const previous = new PreviousName()
    let sorted = true
    for (let start = 0, end; (end = bytes.indexOf(LF, start)) >= 0; start = end + 1) {
      record.nameStart = start + hexLength + 1
      record.nameEnd = end
      if (bytes[start] === 0x72) {
        const [, target, name] = /^ref: (.+)\t(.+)$/s.exec(decode(bytes, start, end)) ?? []
        if (target && name) this.symbolic.set(name, { kind: 'symbolic', name, target })
      } else if (bytes[start + hexLength] === TAB && bytes[record.nameStart] === 0x72 && end - start < LONGEST_NAME) {
        // Not HEAD, and not the `^{}` line of a tag.
        if (bytes[end - 3] === CARET) continue
        if (previous.advance(record) < 0) sorted = false
        this.starts.push(start)
      }
    }
    if (!sorted) this.starts.sort((a, b) => Buffer.compare(this.nameAt(a), this.nameAt(b)))
  }

  get size(): number {
    return this.starts.length
  }

  read(name: string): Ref | undefined {
    const ref = this.symbolic.get(name) ?? firstOf(this.refs()(rangeOf(name)))
    return ref?.name === name ? ref : undefined
  }

  refs(): RefSource<Ref> {
    return (range) => this.range(range.prefix, range.from)
  }

  symrefs(): RefSource<SymbolicRef> {
    return listSource([...this.symbolic.values()].filter(({ name }) => name !== 'HEAD'))
  }

  scan(visit: (record: RefRecord) => void): void {
    const { record, bytes } = this
    for (const start of this.starts) {
      record.oid = start
      let end = (record.nameStart = start + this.hash.hexLength + 1)
      while (bytes[end] !== LF) end++
      record.nameEnd = end
      visit(record)
    }
  }

  /** The refs whose values differ in `later`. */
  *changesIn(later: Advertisement): Generator<Update> {
    if (later.bytes.equals(this.bytes)) return
    const oid = ({ bytes, hash }: Advertisement, start: number): string => oidAt(bytes, start, hash.hexLength)
    for (let i = 0, j = 0; i < this.size || j < later.size;) {
      const [old, now] = [this.starts[i], later.starts[j]]
      if (old !== undefined && now !== undefined && isSameLine(this.bytes, old, later.bytes, now)) {
        i++
        j++
        continue
      }
      const order = old === undefined ? 1 : now === undefined ? -1 : Buffer.compare(this.nameAt(old), later.nameAt(now))
      yield {
        ref: decode(order > 0 ? later.nameAt(now!) : this.nameAt(old!)),
        old: order > 0 ? null : oid(this, this.starts[i++]!),
        new: order < 0 ? null : oid(later, later.starts[j++]!),
      }
    }
  }

  /** The names in `folder` that match `pattern`, without the folder. */
  namesIn(folder: string, pattern: RegExp): string[] {
    const at = (name: string): number => lowerBound(this.starts, name, (start) => decode(this.nameAt(start)))
    // "0" is the byte after "/".
    const starts = this.starts.slice(at(folder), at(`${folder.slice(0, -1)}0`))
    const skipped = this.hash.hexLength + 1 + folder.length
    const { bytes } = this
    return starts
      .map((start) => decode(bytes, start + skipped, bytes.indexOf(LF, start)))
      .filter((name) => pattern.test(name))
  }

  private *range(prefix: string, from: string): Generator<Ref> {
    const { starts } = this
    for (let at = lowerBound(starts, from, (start) => decode(this.nameAt(start))); at < starts.length; at++) {
      const start = starts[at]!
      const end = this.bytes.indexOf(LF, start)
      const name = decode(this.bytes, start + this.hash.hexLength + 1, end)
      if (!hasPrefix(name, prefix)) return
      yield this.symbolic.get(name) ?? this.directAt(start, end + 1, name)
    }
  }

  /** The line after an annotated tag's has what it marks. */
  private directAt(start: number, next: number, name: string): Ref {
    const { bytes } = this
    const { hexLength } = this.hash

    const isPeeled = bytes[2 * next - start - 1] === CARET && bytes[2 * next - start + 2] === LF
    return {
      kind: 'direct',
      name,
      oid: oidAt(bytes, start, hexLength),
      peeled: isPeeled ? oidAt(bytes, next, hexLength) : null,
    }
  }

  private nameAt(start: number): Buffer {
    return this.bytes.subarray(start + this.hash.hexLength + 1, this.bytes.indexOf(LF, start))
  }
}

function isSameLine(a: Buffer, from: number, b: Buffer, start: number): boolean {
  for (let i = 0; a[from + i] === b[start + i]; i++) if (a[from + i] === LF) return true
  return false
}
