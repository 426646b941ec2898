import { PassThrough } from 'node:stream'
import { badInput } from '../errors.js'
import { encode } from '../text/bytes.js'
import { type Git, type RunOptions, gitFailure } from './git.js'
import { OidTable } from './oid-table.js'

export const OBJECT_TYPES = ['missing', 'commit', 'tag', 'tree', 'blob'] as const
export type ObjectType = (typeof OBJECT_TYPES)[number]

const LF = 0x0a

const CODE_BY_LENGTH: Readonly<Record<number, number>> = { 6: 1, 3: 2, 4: 3 }

/** One line of answer for each line of `input`. */
async function ask(git: Git, format: string, input: RunOptions['input']): Promise<Buffer> {
  const args = ['cat-file', `--batch-check=${format}`, '--buffer']
  const result = await git.run(args, { input })
  // Git calls an object missing when it merely may not read it.
  if (result.stderr.includes('Permission denied')) throw gitFailure(args, result)
  return result.stdout
}

/** Asks one git for the types of a table's ids, and can start while the table is still growing. */
export class TypeQuery {
  private input: PassThrough | undefined
  private answers: Promise<Buffer> | undefined
  private pagesSent = 0

  constructor(
    private readonly git: Git,
    private readonly table: OidTable,
  ) {}

  /** Lets git get on with them. */
  async sendFullPages(): Promise<void> {
    this.input ??= new PassThrough()
    if (!this.answers) {
      this.answers = ask(this.git, '%(objecttype)', this.input)
      // A failure is thrown by `finish`.
      this.answers.catch(() => undefined)
    }
    for (const page of this.table.lines().slice(this.pagesSent, -1)) {
      this.input.write(page)
      this.pagesSent++
    }
    await new Promise(setImmediate)
  }

  /** For each id, by its number, an index into `OBJECT_TYPES`. */
  async finish(): Promise<Uint8Array> {
    const codes = new Uint8Array(this.table.size)
    if (!codes.length) return codes
    const rest = this.table.lines().slice(this.pagesSent)
    for (const page of rest) this.input?.write(page)
    this.close()
    const answers = await (this.answers ?? ask(this.git, '%(objecttype)', rest))
    for (let index = 0, start = 0; index < codes.length; index++) {
      let end = start
      while (end < answers.length && answers[end] !== LF) end++
      const isBlob = end - start === 4 && answers[start] === 0x62
      codes[index] = isBlob ? OBJECT_TYPES.indexOf('blob') : (CODE_BY_LENGTH[end - start] ?? 0)
      start = end + 1
    }
    return codes
  }

  close(): void {
    if (!this.input?.writableEnded) this.input?.end()
  }

  [Symbol.dispose](): void {
    this.close()
  }
}

export const typeCodes = (git: Git, table: OidTable): Promise<Uint8Array> => new TypeQuery(git, table).finish()

export async function objectTypes(git: Git, oids: readonly string[]): Promise<(oid: string) => ObjectType> {
  const table = new OidTable(oids[0]?.length ?? 0)
  for (const oid of oids) table.add(oid)
  const codes = await typeCodes(git, table)
  return (oid) => OBJECT_TYPES[codes[table.indexOf(oid)] ?? 0]!
}

/** What each id leads to once tag objects are followed; undefined where an object on the way is missing. */
export function peelAll(git: Git, oids: readonly string[]): Promise<(string | undefined)[]> {
  return expandAll(
    git,
    oids.map((oid) => `${oid}^{}`),
  )
}

/** The id that each expression, such as the start of an id, stands for; undefined if there is not just one. */
export async function expandAll(git: Git, expressions: readonly string[]): Promise<(string | undefined)[]> {
  return (await lookUp(git, expressions)).map((found) => found?.oid)
}

export async function lookUp(
  git: Git,
  expressions: readonly string[],
): Promise<({ oid: string; type: ObjectType } | undefined)[]> {
  if (!expressions.length) return []
  const answers = await ask(git, '%(objectname) %(objecttype)', [Buffer.from(`${expressions.join('\n')}\n`)])
  const lines = answers.toString('latin1').split('\n')
  return expressions.map((_, i) => {
    const [oid = '', word] = lines[i]?.split(' ') ?? []
    const type = OBJECT_TYPES.find((known) => known === word && known !== 'missing')
    return type && { oid, type }
  })
}

/** Only those of `oids` that are tag objects, with what they lead to. */
export async function peelTags(git: Git, oids: readonly string[]): Promise<Map<string, string>> {
  const targets = await peelAll(git, oids)
  return new Map(oids.flatMap((oid, i) => (targets[i] && targets[i] !== oid ? [[oid, targets[i]]] : [])))
}

export interface StoredObject {
  readonly type: ObjectType
  readonly content: Buffer
}

/** Without those that are missing. */
export async function readObjects(git: Git, oids: readonly string[]): Promise<Map<string, StoredObject>> {
  const objects = new Map<string, StoredObject>()
  if (!oids.length) return objects
  const { stdout } = await git.run(['cat-file', '--batch', '--buffer'], {
    lines: [...new Set(oids)],
  })
  for (let at = 0; at < stdout.length;) {
    const start = stdout.indexOf(LF, at) + 1
    const [oid = '', type, size] = stdout.toString('latin1', at, start - 1).split(' ')
    if (size !== undefined)
      objects.set(oid, { type: type as ObjectType, content: stdout.subarray(start, start + Number(size)) })
    at = size === undefined ? start : start + Number(size) + 1
  }
  return objects
}

/** A file as it is in a commit; undefined if the commit has none. Throws `gitFailed` if objects are missing. */
export async function readFileAt(git: Git, commit: string, file: string, limit: number): Promise<Buffer | undefined> {
  const { stdout } = await git.run([
    '--literal-pathspecs',
    'ls-tree',
    '-z',
    '--long',
    '--full-tree',
    commit,
    '--',
    file,
  ])
  const [, mode, oid = '', size] = /^(\d+) \w+ (\w+) +(\S+)\t/.exec(stdout.toString()) ?? []
  if (!mode) return undefined
  if (!mode.startsWith('100')) throw badInput('it is not a plain file')
  if (Number(size) > limit) throw badInput(`it is larger than ${limit >> 20} MiB`)
  return (await git.run(['cat-file', 'blob', oid])).stdout
}

export interface TreeEntry {
  /** With a character for each byte. */
  readonly name: string
  readonly mode: number
  readonly oid: string
}

export const TREE_MODE = 0o40000
export const SUBMODULE_MODE = 0o160000

export function* treeEntries(content: Buffer, hexLength: number): Generator<TreeEntry> {
  for (let at = 0, nameEnd; (nameEnd = content.indexOf(0, at)) >= 0;) {
    const text = content.toString('latin1', at, nameEnd)
    at = nameEnd + 1 + hexLength / 2
    if (at <= content.length)
      yield {
        name: text.slice(text.indexOf(' ') + 1),
        mode: parseInt(text, 8) & 0o170000,
        oid: content.toString('hex', nameEnd + 1, at),
      }
  }
}

/** The id that each commit has at the path `file`. The file itself need not be there. */
export async function entriesAt(git: Git, commits: readonly string[], file: string): Promise<(string | undefined)[]> {
  const slash = file.lastIndexOf('/')
  const folders = await expandAll(
    git,
    commits.map((oid) => `${oid}:${file.slice(0, Math.max(0, slash))}`),
  )
  const name = encode(file.slice(slash + 1)).toString('latin1')
  const found = new Map<string, string | undefined>()
  for (const [oid, { type, content }] of await readObjects(
    git,
    folders.filter((one) => one !== undefined),
  ))
    if (type === 'tree') found.set(oid, [...treeEntries(content, oid.length)].find((entry) => entry.name === name)?.oid)
  return folders.map((oid) => found.get(oid ?? ''))
}
