import type fs from 'node:fs'
import path from 'node:path'
import type { Report } from '../../findings/finding.js'
import type { Hash, Repository } from '../../gitdir/repository.js'
import { lstat, readText, stat, versionOf } from '../../system/files.js'
import { followLinks } from '../../system/lock-file.js'
import type { VerifiedFileCache } from '../../system/verified-file-cache.js'
import { encode } from '../../text/bytes.js'
import { type Range, type RefSource, filtered, overlay, prefixed } from '../iterator.js'
import { foldersOf, nameProblem } from '../name.js'
import { RecordOverlay, type Records } from '../records.js'
import { type Location, type Ref, type ReflogLine, type SymbolicRef, throwDamage } from '../ref.js'
import type { FilesBackend, Inspection, InspectionContext, RefStore } from '../store.js'
import { withOwnLogs, worktreeDirs } from '../worktrees.js'
import type { RefWriter, WriteContext } from '../writer.js'
import { checkPackedRefs } from './check-packed.js'
import { inspectFiles } from './inspect.js'
import { Layout } from './layout.js'
import { LooseRefs } from './loose.js'
import { PACKED_REFS } from './packed-cursor.js'
import { PackedRefs, type PackedSnapshot } from './packed-snapshot.js'
import { readReflog, reflogsIn } from './reflog.js'
import { FilesWriter } from './writer.js'

const LONGEST_PACKING = 60_000
const FILE_NAME_LIMIT = 255

/** Git's `files` backend: loose refs over packed-refs, and a file for each reflog. */
export class FilesStore implements RefStore, FilesBackend {
  readonly files: FilesBackend = this
  readonly hash: Hash
  readonly gitDir: string
  readonly qualifier: string
  private readonly layout: Layout
  private readonly loose: LooseRefs

  constructor(
    private readonly repository: Pick<Repository, 'gitDir' | 'commonDir' | 'hash'>,
    private readonly packed = new PackedRefs(path.join(repository.commonDir, PACKED_REFS), repository.hash),
  ) {
    this.hash = repository.hash
    this.gitDir = repository.gitDir
    this.layout = new Layout(repository.commonDir, repository.gitDir)
    this.qualifier = this.layout.own && `worktrees/${path.basename(this.gitDir)}/`
    this.loose = new LooseRefs(this.layout, this.hash)
  }

  // `pack-refs` writes packed-refs and then removes the loose files. Whoever finds no loose file must therefore
  // consult a packed-refs that was still current after that, here and in `refs`.
  read(name: string): Ref | undefined {
    // An invalid name could lead out of the repository.
    if (nameProblem(name)) return undefined
    return this.loose.read(name)?.ref ?? (name.includes('/') ? this.packed.current().find(name) : undefined)
  }

  refs(onDamage: (message: string) => void = throwDamage): RefSource<Ref> {
    const loose = this.loose.source(onDamage)
    const all: RefSource<Ref> = (range) => {
      let inUse: PackedSnapshot | undefined
      const packed: RefSource<Ref> = (rest) => (inUse = this.packed.current()).range(rest, onDamage)
      return overlay(loose, packed, () => inUse !== undefined && inUse !== this.packed.current())(range)
    }
    return prefixed(all, 'refs/')
  }

  records(range: Range, onDamage: (message: string) => void): Records {
    const loose = [...this.loose.source(onDamage)(range)]
    return new RecordOverlay(loose, this.packed.pin().records(range, onDamage))
  }

  symrefs(): RefSource<SymbolicRef> {
    return filtered(
      this.loose.source(() => undefined),
      (ref) => ref.kind === 'symbolic',
    )
  }

  worktrees(): RefStore[] {
    return worktreeDirs(this.repository.commonDir).map(
      (gitDir) => new FilesStore({ ...this.repository, gitDir }, this.packed),
    )
  }

  reflogs(): Iterable<string[]> {
    const logsOf = (folder: string): Iterable<string[]> => reflogsIn(this.layout.absolute(`${folder}logs`))
    return this.layout.own ? [withOwnLogs([...logsOf(this.layout.own)].flat(), [...logsOf('')].flat())] : logsOf('')
  }

  hasReflog(name: string): boolean {
    return !nameProblem(name) && stat(this.logFile(name))?.isFile() === true
  }

  reflog(name: string, { newestFirst = false } = {}): Iterable<ReflogLine> {
    return nameProblem(name) ? [] : readReflog(this.logFile(name), this.hash, newestFirst)
  }

  reflogsInTheWay(name: string, { startsLog }: { startsLog: boolean }): string[] {
    // Git tries to open the log even when it would not start one. It forgives a folder in the file's place then,
    // but not a file in the place of a folder.
    const above = foldersOf(name)
      .map((folder) => folder.slice(0, -1))
      .filter((other) => this.hasReflog(other))
    if (!startsLog || !stat(this.logFile(name))?.isDirectory()) return above
    return [...above, ...[...reflogsIn(this.logFile(name))].flat().map((log) => `${name}/${log}`)]
  }

  locate(name: string, what: 'ref' | 'reflog', line?: number): Location {
    if (what === 'reflog') return { path: this.layout.logPath(name), ...(line && { line }) }
    return this.loose.read(name) ? { path: this.layout.refPath(name), line: 1 } : { path: PACKED_REFS }
  }

  logRevision(name: string): string {
    return versionOf(lstat(this.logFile(name)))
  }

  revision(name: string): string | undefined {
    try {
      return this.isLocked(name)
        ? undefined
        : `${versionOf(lstat(this.refFile(name)))} ${versionOf(lstat(this.logFile(name)))}`
    } catch {
      return undefined
    }
  }

  canLock(name: string): boolean {
    return `${name}.lock`.split('/').every((part) => encode(part).length <= FILE_NAME_LIMIT)
  }

  isLocked(name: string): boolean {
    return lstat(`${this.refFile(name)}.lock`) !== undefined
  }

  lockHolds(name: string, oid: string): boolean {
    return readText(`${this.refFile(name)}.lock`)?.startsWith(oid) === true
  }

  canDelete(name: string): boolean {
    const packedLock = this.packedLock()
    return !this.isLocked(name) && !(packedLock && Date.now() - packedLock.mtimeMs > LONGEST_PACKING)
  }

  isPacked(name: string): boolean {
    return this.packed.current().find(name) !== undefined
  }

  isPacking(name: string, { deletes }: { deletes: boolean }): boolean {
    // A deletion always holds packed-refs.lock; pruning a packed ref's file does not. Writing a value always holds the
    // ref's own lock; packing it does not.
    return deletes ? !this.packedLock() : this.packedLock() !== undefined && !this.isLocked(name)
  }

  leftoverRenameLog(): string | undefined {
    const path = 'logs/refs/.tmp-renamed-log'
    return lstat(this.layout.absolute(path)) && path
  }

  checkShared(report: Report, cache?: VerifiedFileCache): void {
    const check = (): boolean => {
      let isSound = true
      const noting: Report = (id, details) => {
        isSound = false
        report(id, details)
      }
      checkPackedRefs(this.packed, this.layout, this.hash, noting)
      return isSound
    }
    if (cache) cache.isSound(lstat(this.layout.absolute(PACKED_REFS)), check)
    else check()
  }

  inspect(context: InspectionContext): Inspection {
    return inspectFiles({ store: this, layout: this.layout, loose: this.loose, packed: this.packed }, context)
  }

  writer(context: WriteContext): RefWriter {
    return new FilesWriter(this, this.layout, this.packed, context)
  }

  close(): void {
    this.packed.close()
  }

  [Symbol.dispose](): void {
    this.close()
  }

  private packedLock(): fs.Stats | undefined {
    // Git locks beside the file that a link leads to.
    const file = this.layout.absolute(PACKED_REFS)
    return lstat(`${followLinks(file)}.lock`) ?? lstat(`${file}.lock`)
  }

  private refFile(name: string): string {
    return this.layout.absolute(this.layout.refPath(name))
  }

  private logFile(name: string): string {
    return this.layout.absolute(this.layout.logPath(name))
  }
}
