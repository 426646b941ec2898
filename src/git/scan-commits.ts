// Streams the commits of a range, and the files that each changes, through one git; and the files' sizes through another.
import { Transform } from 'node:stream'
import { decode } from '../text/bytes.js'
import { type Git, streamTo } from './git.js'
import type { ObjectType } from './objects.js'
import { PathCounter, TooManyPaths } from './path-counter.js'

export interface ScannedCommit {
  readonly oid: string
  readonly authorEmail: string
  readonly committerEmail: string
  /** Without its final newlines. */
  readonly message: string
}

export interface ChangedFile {
  readonly path: string
  readonly status: 'added' | 'modified' | 'deleted'
  /** Absent for a deleted file, and for a submodule. */
  readonly blob: string | undefined
}

/** Only what has a visitor is asked of git. */
export interface CommitVisitor {
  readonly commit?: ((commit: ScannedCommit) => void) | undefined
  /** For a merge, only the files that differ from every parent. A rename is a deletion and an addition. */
  readonly file?: ((commit: string, file: ChangedFile) => void) | undefined
  /** Not for a file that is only renamed, or whose mode changes. */
  readonly largeFile?: { readonly over: number; visit(commit: string, path: string, size: number): void } | undefined
}

/** Whatever the config says, each of these is as git has it by default. */
const PLAIN_LOG = [
  'log',
  '--no-show-signature',
  '--no-notes',
  '--no-color',
  '--no-use-mailmap',
  '--encoding=UTF-8',
  '-z',
]
const PLAIN_DIFF = ['--raw', '-c', '--root', '--no-abbrev', '--no-renames', '--no-relative', '--ignore-submodules=none']
const SUBMODULE = '160000'

/** Throws `TooManyPaths` for commits that change more paths than any real ones do. */
export async function scanCommits(git: Git, commits: readonly string[], visitor: CommitVisitor): Promise<void> {
  if (!commits.length) return
  const { largeFile } = visitor
  const hasFiles = !!(visitor.file ?? largeFile)
  const format = visitor.commit ? '%H%x00%ae%x00%ce%x00%B' : '%H'
  const args = [...PLAIN_LOG, `--format=${format}`, ...(hasFiles ? PLAIN_DIFF : []), '--no-walk=unsorted', '--stdin']
  const parser = new LogParser(visitor)
  const fields = splitter('\0')
  const blobs = new Transform({
    transform: (chunk: Buffer, _, done) => done(null, Buffer.from(fields(chunk).map(parser.take).join(''), 'latin1')),
    flush: (done) => done(null, Buffer.from(parser.endCommit(), 'latin1')),
  })
  const isRead = new Promise((resolve) => blobs.on('close', resolve))
  // Git would otherwise write to a pipe once for each commit.
  const listing = git.run(args, { lines: commits, output: blobs, env: { GIT_FLUSH: '0' } })
  if (!largeFile) blobs.resume()
  using watch = hasFiles ? watchPaths(git, commits, parser) : undefined
  try {
    await Promise.race([
      Promise.all([listing, largeFile && askSizes(git, blobs, largeFile)]),
      ...(watch ? [watch.failure] : []),
    ])
  } catch (error) {
    blobs.destroy()
    throw error
  }
  await isRead
}

const WATCH_INTERVAL = 200
/** So many commits' output may be waiting in git's buffer. */
const BUFFERED = 128

/** Counting costs more than listing, so it is done only where git falls silent, or lists far more than real commits have. */
function watchPaths(git: Git, commits: readonly string[], seen: LogParser): Disposable & { failure: Promise<never> } {
  let counter: PathCounter | undefined
  let timer: NodeJS.Timeout | undefined
  let isOver = false
  const failure = new Promise<never>((_, reject) => {
    const look = (before: number): void => {
      const { commitCount, fileCount } = seen
      const isFlood = fileCount > 1000 * commitCount + 200_000
      const doubtful = isFlood
        ? commits
        : commitCount === before
          ? commits.slice(Math.max(0, before - 1), before + BUFFERED)
          : []
      const counting = doubtful.length ? (counter ??= new PathCounter(git)).checkCommits(doubtful) : Promise.resolve()
      counting.then(
        () => isOver || (timer = setTimeout(look, WATCH_INTERVAL, commitCount)),
        // Git itself says what is wrong with objects that cannot be read.
        (error: unknown) => error instanceof TooManyPaths && reject(error),
      )
    }
    timer = setTimeout(look, WATCH_INTERVAL, 0)
  })
  return {
    failure,
    [Symbol.dispose]() {
      isOver = true
      clearTimeout(timer)
      counter?.[Symbol.dispose]()
    },
  }
}

/** For a tree or a blob that a ref leads straight to. All of it counts as added, and a blob has no path. */
export async function scanObject(
  git: Git,
  { oid, type }: { oid: string; type: ObjectType },
  visitor: CommitVisitor,
): Promise<void> {
  const { file, largeFile } = visitor
  const weigh = (path: string, size: number): void =>
    void (largeFile && size > largeFile.over && largeFile.visit(oid, path, size))
  if (type === 'blob') return weigh('', Number((await git.run(['cat-file', '-s', oid])).stdout.toString()))
  using counter = new PathCounter(git)
  await counter.checkTree(oid)
  const entries = splitter('\0')
  await streamTo(git, ['ls-tree', '-r', '-z', '--long', '--full-tree', oid], undefined, (chunk) => {
    for (const entry of entries(chunk)) {
      const [, kind, blob, size, path = ''] = /^\d+ (\w+) (\w+) +(\S+)\t(.*)$/s.exec(entry) ?? []
      file?.(oid, { path: asText(path), status: 'added', blob: kind === 'blob' ? blob : undefined })
      weigh(asText(path), Number(size))
    }
  })
}

/** Gives the whole fields so far, with a character for each byte. */
function splitter(separator: string): (chunk: Buffer) => string[] {
  let rest = ''
  return (chunk) => {
    const fields = chunk.toString('latin1').split(separator)
    fields[0] = rest + fields[0]!
    rest = fields.pop()!
    return fields
  }
}

const asText = (bytes: string): string => (/[\x80-\xff]/.test(bytes) ? decode(Buffer.from(bytes, 'latin1')) : bytes)

class LogParser {
  commitCount = 0
  fileCount = 0
  private oid = ''
  private header: string[] | undefined
  private entry: string[] | undefined
  /** Of this commit: the blobs that it writes, each with its line for `cat-file`, and those that it replaces or deletes. */
  private written: [blob: string, line: string][] = []
  private readonly replaced = new Set<string>()

  constructor(private readonly visitor: CommitVisitor) {}

  /** Takes the log's fields in turn. Returns lines for `cat-file` where sizes are wanted. */
  readonly take = (field: string): string => {
    const { oid, header, entry } = this
    if (header) {
      if (header.push(asText(field)) < 3) return ''
      const [authorEmail = '', committerEmail = '', message = ''] = header
      this.visitor.commit!({ oid, authorEmail, committerEmail, message: message.trimEnd() })
      this.header = undefined
    } else if (entry) {
      this.takeFile(entry, field)
      this.entry = undefined
    } else if (field.includes(':')) {
      this.entry = field.split(' ')
    } else if (field.trim()) {
      this.oid = field.trim()
      this.header = this.visitor.commit && []
      this.commitCount++
      return this.endCommit()
    }
    return ''
  }

  /** A blob that the commit only moves to another path is not new. */
  endCommit(): string {
    const lines = this.written.map(([blob, line]) => (this.replaced.has(blob) ? '' : line)).join('')
    this.written = []
    this.replaced.clear()
    return lines
  }

  /** `entry` has the parents' modes and the file's, the same for the ids, and a letter for each parent. */
  private takeFile(entry: readonly string[], path: string): void {
    const { file, largeFile } = this.visitor
    const sides = entry.length >> 1
    const mode = entry[sides - 1]
    const status = mode === '000000' ? 'deleted' : /^A+$/.test(entry.at(-1)!) ? 'added' : 'modified'
    const blob = status === 'deleted' || mode === SUBMODULE ? undefined : entry.at(-2)
    this.fileCount++
    file?.(this.oid, { path: asText(path), status, blob })
    if (!largeFile) return
    for (const earlier of entry.slice(sides, -2)) this.replaced.add(earlier)
    // A path may have any byte but NUL, and this goes on one line.
    if (blob) this.written.push([blob, `${blob} ${this.oid} ${JSON.stringify(path)}\n`])
  }
}

function askSizes(git: Git, blobs: Transform, largeFile: NonNullable<CommitVisitor['largeFile']>): Promise<void> {
  const lines = splitter('\n')
  return streamTo(git, ['cat-file', '--buffer', '--batch-check=%(objectsize) %(rest)'], blobs, (chunk) => {
    for (const line of lines(chunk)) {
      // A partial clone may lack a file. Git then prints its id, and "missing".
      const [, size = '', commit = '', path = ''] =
        (parseInt(line) > largeFile.over && /^(\d+) (\w+) (".*)/s.exec(line)) || []
      if (path) largeFile.visit(commit, asText(JSON.parse(path) as string), Number(size))
    }
  })
}
