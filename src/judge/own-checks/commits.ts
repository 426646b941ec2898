// The commits and files that a check iterates over. Each kind of fact is fetched when it is first asked for, for many at once.
import { spawnSync } from 'node:child_process'
import { memoized } from '../../collections.js'
import { RefguardError } from '../../errors.js'
import { ancestorsIn } from '../../git/commits.js'
import { Git, gitFailure } from '../../git/git.js'
import { type CommitGraph, parseGraph } from '../../git/history.js'
import { ObjectReader } from '../../git/object-reader.js'
import { type StoredObject, readObjects } from '../../git/objects.js'
import { spawnGit } from '../../git/runner.js'
import { type ChangedFile, scanCommits } from '../../git/scan-commits.js'
import type { NewCommits } from './messages.js'
import type { CheckedCommit, CheckedFile, CommitPerson } from './types.js'

/** Commits that are read by one git. */
const BATCH = 5000

interface Batch {
  readonly oids: readonly string[]
  objects?: Promise<ReadonlyMap<string, StoredObject>>
  files?: Promise<ReadonlyMap<string, readonly ChangedFile[]>>
  sizes?: ReadonlyMap<string, number>
}

/** The new commits of a group of updates. */
export class CommitSource {
  private readonly git: Git
  private readonly graph: CommitGraph
  private readonly order: readonly string[]
  private readonly positions: ReadonlyMap<string, number>
  private readonly batches = new Map<string, Batch>()
  private reader: ObjectReader | undefined

  constructor(private readonly known: NewCommits) {
    this.git = new Git(spawnGit, known.git)
    this.graph = parseGraph(Buffer.from(known.graph))
    this.order = [...this.graph.keys()]
    this.positions = new Map(this.order.map((oid, i) => [oid, i]))
  }

  async *commitsOf(tip: string): AsyncGenerator<CheckedCommit> {
    const own = Int32Array.from(ancestorsIn(this.graph, [this.known.targets[tip]!]), (oid) => this.positions.get(oid)!)
    for (const position of own.sort()) {
      const start = position - (position % BATCH)
      const batch = memoized(this.batches, String(start), () => ({ oids: this.order.slice(start, start + BATCH) }))
      const oid = this.order[position]!
      const objects = await (batch.objects ??= readObjects(this.git, batch.oids))
      yield {
        oid,
        parents: this.graph.get(oid)!,
        ...parseCommit(objects.get(oid)!.content),
        files: () => this.filesOf(oid, batch),
      }
    }
  }

  private async *filesOf(commit: string, batch: Batch): AsyncGenerator<CheckedFile> {
    const files = await (batch.files ??= this.listFiles(batch.oids))
    const sizeOf = (blob: string): number => (batch.sizes ??= this.askSizes(files)).get(blob) ?? 0
    const read = (blob: string): Promise<Buffer> => (this.reader ??= new ObjectReader(this.git)).read(blob)
    for (const file of files.get(commit) ?? []) yield new LazyFile(file, sizeOf, read)
  }

  private async listFiles(commits: readonly string[]): Promise<Map<string, ChangedFile[]>> {
    const files = new Map<string, ChangedFile[]>()
    await scanCommits(this.git, commits, { file: (commit, file) => void memoized(files, commit, () => []).push(file) })
    return files
  }

  /** A size is a plain property, so this cannot be awaited. */
  private askSizes(files: ReadonlyMap<string, readonly ChangedFile[]>): Map<string, number> {
    const blobs = [...files.values()].flat().flatMap(({ blob }) => blob ?? [])
    const { args, cwd, env } = this.git.request(['cat-file', '--buffer', '--batch-check=%(objectsize)'])
    const result = spawnSync('git', args, { cwd, env, input: `${blobs.join('\n')}\n`, maxBuffer: Infinity })
    if (result.status !== 0) throw result.error ?? gitFailure(args, result)
    const sizes = result.stdout.toString('latin1').split('\n')
    const missing = sizes.find((line) => line.endsWith('missing'))
    if (missing) throw new RefguardError('gitFailed', `the object ${missing.replace(' ', ' is ')}`)
    return new Map(blobs.map((blob, i) => [blob, Number(sizes[i])]))
  }
}

class LazyFile implements CheckedFile {
  readonly path: string
  readonly status: CheckedFile['status']
  readonly bytes: () => Promise<Buffer>
  readonly text: () => Promise<string>
  readonly #size: () => number

  constructor(
    { path, status, blob }: ChangedFile,
    sizeOf: (blob: string) => number,
    read: (blob: string) => Promise<Buffer>,
  ) {
    this.path = path
    this.status = status
    this.#size = () => (blob ? sizeOf(blob) : 0)
    this.bytes = async () => (blob ? await read(blob) : Buffer.alloc(0))
    this.text = async () => (await this.bytes()).toString()
  }

  get size(): number {
    return this.#size()
  }
}

class Person implements CommitPerson {
  readonly name: string
  readonly email: string
  readonly date: Date

  constructor(line = '') {
    const [open, close] = [line.indexOf('<'), line.indexOf('>', line.indexOf('<'))]
    this.name = line.slice(0, Math.max(0, open)).trim()
    this.email = line.slice(open + 1, Math.max(0, close))
    this.date = new Date(1000 * (parseInt(line.slice(close + 1)) || 0))
  }

  toString(): string {
    return `${this.name} <${this.email}>`
  }
}

function parseCommit(content: Buffer): Pick<CheckedCommit, 'author' | 'committer' | 'message'> {
  const headerOf = (text: string): string => text.split('\n\n', 1)[0]!
  const field = (text: string, key: string): string | undefined =>
    headerOf(text).split(`\n${key} `, 2)[1]?.split('\n', 1)[0]
  let text = content.toString()
  const encoding = field(text, 'encoding')
  try {
    if (encoding) text = new TextDecoder(encoding).decode(content)
  } catch {
    // Git too shows a message in an unknown encoding as it is.
  }
  return {
    author: new Person(field(text, 'author')),
    committer: new Person(field(text, 'committer')),
    message: text.slice(headerOf(text).length + 2).trimEnd(),
  }
}
