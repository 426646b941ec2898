// Streams the commits of a range, and the files that each changes, through one git; and the files' sizes through another.
import { Transform, Writable } from 'node:stream'
import { decode } from '../text/bytes.js'
import type { Git } from './git.js'

export interface ScannedCommit {
  readonly oid: string
  readonly authorEmail: string
  readonly committerEmail: string
  /** Without its final newlines. */
  readonly message: string
}

/** Only what has a visitor is asked of git. */
export interface CommitVisitor {
  readonly commit?: ((commit: ScannedCommit) => void) | undefined
  /** For a merge, only the files that differ from every parent. */
  readonly path?: ((commit: string, path: string, isDeleted: boolean) => void) | undefined
  /** Not for a file that is only renamed, or whose mode changes. */
  readonly largeFile?: { readonly over: number; visit(commit: string, path: string, size: number): void } | undefined
}

/** Whatever the config says, each of these is as git has it by default. */
const PLAIN_LOG = [
  ...['log', '--no-show-signature', '--no-notes', '--no-color', '--no-use-mailmap'],
  ...['--encoding=UTF-8', '-z', '--ignore-missing'],
]
const PLAIN_DIFF = ['--raw', '-c', '--root', '--no-abbrev', '-M100%', '--no-relative', '--ignore-submodules=none']
const SUBMODULE = '160000'

/** `revisions` are tips, and bases with a `^`. With `walk: false` they are exactly the commits. */
export async function scanCommits(
  git: Git,
  revisions: readonly string[],
  visitor: CommitVisitor,
  { walk = true } = {},
): Promise<void> {
  const { largeFile } = visitor
  const format = visitor.commit ? '%H%x00%ae%x00%ce%x00%B' : '%H'
  const args = [
    ...PLAIN_LOG,
    `--format=${format}`,
    ...(visitor.path || largeFile ? PLAIN_DIFF : []),
    ...(walk ? [] : ['--no-walk=unsorted']),
    '--stdin',
  ]
  const parse = logParser(visitor)
  const fields = splitter('\0')
  const blobs = new Transform({
    transform: (chunk: Buffer, _, done) => done(null, Buffer.from(fields(chunk).map(parse).join(''), 'latin1')),
  })
  const isRead = new Promise((resolve) => blobs.on('close', resolve))
  // Git would otherwise write to a pipe once for each commit.
  const listing = git.run(args, { lines: revisions, output: blobs, env: { GIT_FLUSH: '0' } })
  if (!largeFile) blobs.resume()
  try {
    await Promise.all([listing, largeFile && askSizes(git, blobs, largeFile)])
  } catch (error) {
    blobs.destroy()
    throw error
  }
  await isRead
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

/** Takes the log's fields in turn. Returns a line for `cat-file` where a size is wanted, or else nothing. */
function logParser({ commit: visitCommit, path: visitPath, largeFile }: CommitVisitor): (field: string) => string {
  let oid = ''
  let header: string[] | undefined
  let entry: string[] | undefined
  let isRenameSource = false
  return (field) => {
    if (header) {
      if (header.push(asText(field)) < 3) return ''
      const [authorEmail = '', committerEmail = '', message = ''] = header
      visitCommit!({ oid, authorEmail, committerEmail, message: message.trimEnd() })
      header = undefined
    } else if (isRenameSource) {
      isRenameSource = false
      visitPath?.(oid, asText(field), true)
    } else if (entry) {
      // The parents' modes and the file's, the same for the ids, and a status.
      const sides = entry.length >> 1
      const [mode, blob = '', earlier] = [entry[sides - 1], entry.at(-2), entry.slice(sides, -2)]
      const isDeleted = /^0+$/.test(blob)
      entry = undefined
      visitPath?.(oid, asText(field), isDeleted)
      // A path may have any byte but NUL, and this goes on one line.
      if (largeFile && !isDeleted && mode !== SUBMODULE && !earlier.includes(blob))
        return `${blob} ${oid} ${JSON.stringify(field)}\n`
    } else if (field.includes(':')) {
      entry = field.split(' ')
      isRenameSource = entry.length === 5 && entry[4]!.startsWith('R')
    } else if (field.trim()) {
      oid = field.trim()
      header = visitCommit && []
    }
    return ''
  }
}

async function askSizes(git: Git, blobs: Transform, largeFile: NonNullable<CommitVisitor['largeFile']>): Promise<void> {
  const lines = splitter('\n')
  const output = new Writable({
    write(chunk: Buffer, _, done) {
      for (const line of lines(chunk)) {
        // A partial clone may lack a file. Git then prints its id, and "missing".
        const [, size = '', commit = '', path = ''] =
          (parseInt(line) > largeFile.over && /^(\d+) (\w+) (".*)/s.exec(line)) || []
        if (path) largeFile.visit(commit, asText(JSON.parse(path) as string), Number(size))
      }
      done()
    },
  })
  const isRead = new Promise((resolve) => output.on('close', resolve))
  await git.run(['cat-file', '--buffer', '--batch-check=%(objectsize) %(rest)'], { input: blobs, output })
  await isRead
}
