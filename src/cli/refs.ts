import type { Command } from 'commander'
import { peelTags } from '../git/objects.js'
import { ScratchGitPool } from '../git/scratch.js'
import { type Range, after, excluding, merge, prefixed, rangeOf } from '../refs/iterator.js'
import { openRefStore } from '../refs/open.js'
import { peeled } from '../refs/peel.js'
import { resolve } from '../refs/reader.js'
import { type RefRecord, isRecord, toRecord } from '../refs/records.js'
import type { DirectRef, Ref } from '../refs/ref.js'
import type { RefStore } from '../refs/store.js'
import { viewOf } from '../system/window.js'
import { parseShownName, showName } from '../text/escape.js'
import { wholeNumberFrom } from './arguments.js'
import { type ListFormat, type Listing, damageReporter, listFormatOption, printListing } from './output.js'
import { type Session, example, repeated } from './session.js'

interface Options {
  readonly exclude?: string[]
  readonly startAfter?: string
  readonly count?: number
  readonly peel?: boolean
  readonly format: ListFormat
}

type Listed = DirectRef & { readonly target?: string }

export function addRefs(program: Command, session: Session): void {
  program
    .command('refs')
    .description('read refs, even from a store that git cannot read')
    .addHelpText('after', example('refguard refs list refs/heads/'))
    .command('list')
    .description('print the same lines as git show-ref')
    .argument('[prefix...]', 'only names that begin with one of these, as in refs/heads/')
    .option('--exclude <prefix>', 'leave out names that begin with this; repeatable', repeated)
    .option('--start-after <ref>', 'begin with the name that follows this one')
    .option('--count <n>', 'stop after so many refs', wholeNumberFrom(0))
    .option('--peel', 'add the object that each annotated tag points at, as git show-ref -d does')
    .addOption(listFormatOption())
    .addHelpText(
      'after',
      example('refguard refs list refs/tags/ --peel', 'refguard refs list --exclude refs/pull/ --count 100'),
    )
    .action((prefixes: string[], options: Options) => run(session, prefixes, options))
}

async function run(session: Session, prefixes: string[], options: Options): Promise<void> {
  const repository = session.repository()
  using store = openRefStore(repository)
  for (const prefix of [...prefixes, ...(options.exclude ?? [])]) {
    if (!prefix.startsWith('refs/') && !'refs/'.startsWith(prefix))
      session.warn(`"${prefix}" matches nothing: names begin with refs/`)
  }
  const listing: Listing<Listed> = {
    key: 'refs',
    text: ({ oid, name, peeled }) => `${oid} ${name}\n${options.peel && peeled ? `${peeled} ${name}^{}\n` : ''}`,
    json: ({ name, oid, target, peeled }) => ({
      ref: showName(name),
      oid,
      target: target && showName(target),
      peeled: (options.peel && peeled) || undefined,
    }),
  }
  using scratchGits = new ScratchGitPool(session.system)
  const peeler = async (oids: readonly string[]) => peelTags((await scratchGits.open(repository)).objects, oids)
  const onDamage = damageReporter(session)
  const { format, peel, exclude, startAfter, count } = options
  const [prefix = 'refs/', other] = prefixes
  if (
    format === 'text' &&
    !process.stdout.isTTY &&
    !peel &&
    !exclude &&
    count === undefined &&
    !other &&
    prefix.startsWith('refs/')
  ) {
    return await printRange(session, store, rangeAfter(parseShownName(prefix), startAfter), onDamage)
  }
  const refs = selectRefs(store, prefixes, options, onDamage)
  await printListing(session, options.format, listing, options.peel ? peeled(refs, peeler) : [refs])
}

function* selectRefs(
  store: RefStore,
  prefixes: string[],
  options: Options,
  onDamage: (message: string) => void,
): Generator<Listed> {
  const all = store.refs(onDamage)
  const wanted = prefixes.length ? merge(prefixes.map((prefix) => prefixed(all, parseShownName(prefix)))) : all
  const source = excluding(wanted, (options.exclude ?? []).map(parseShownName))
  let left = options.count ?? Infinity
  if (!left) return
  for (const ref of source(rangeAfter('', options.startAfter))) {
    const listed = listedFor(ref, store, onDamage)
    if (!listed) continue
    yield listed
    if (--left === 0) return
  }
}

const rangeAfter = (prefix: string, name: string | undefined): Range =>
  rangeOf(prefix, name && after(parseShownName(name)))

function listedFor(ref: Ref, store: RefStore, onDamage: (message: string) => void): Listed | undefined {
  if (ref.kind === 'direct') return ref
  if (ref.kind === 'broken') return void onDamage(`${showName(ref.name)} is left out: ${ref.id}`)
  // Like git, this passes over a symref that leads nowhere.
  const resolution = resolve(store, ref.name)
  return resolution.state === 'found' ? { ...resolution.ref, name: ref.name, target: ref.target } : undefined
}

/** The plain listing, which scripts ask of the largest stores. It makes no string for a ref. */
async function printRange(
  session: Session,
  store: RefStore,
  range: Range,
  onDamage: (message: string) => void,
): Promise<void> {
  const records = store.records(range, onDamage)
  const lines = new ShowRefLines(store.hash.hexLength)
  const recordFor = (ref: Ref): RefRecord | undefined => {
    const listed = listedFor(ref, store, onDamage)
    return listed && toRecord(listed, () => store.locate(ref.name, 'ref'))
  }
  const fill = (): boolean => {
    for (let item; (item = records.next());) {
      const record = isRecord(item) ? item : recordFor(item)
      if (record && lines.add(record)) return true
    }
    return false
  }
  while (fill()) await session.print(lines.take())
  await session.print(lines.take())
}

const SIZE = 1 << 18

/** Gathers the lines of `git show-ref` as bytes, in one reused buffer. */
class ShowRefLines {
  // No name is longer than the buffer's second half.
  private readonly bytes = Buffer.allocUnsafe(2 * SIZE + 1024)
  private readonly view = viewOf(this.bytes)
  private length = 0

  constructor(private readonly hexLength: number) {}

  /** Returns whether it is time to `take`. */
  add({ bytes, view, oid, nameStart, nameEnd }: RefRecord): boolean {
    const { bytes: out, view: outView, hexLength } = this
    let to = this.length
    // The bit that this sets makes hex digits lower case.
    for (let at = oid, end = oid + hexLength; at < end; at += 4, to += 4)
      outView.setInt32(to, view.getInt32(at, true) | 0x20202020, true)
    out[to++] = 0x20
    let at = nameStart
    for (; at + 4 <= nameEnd; at += 4, to += 4) outView.setInt32(to, view.getInt32(at, true), true)
    while (at < nameEnd) out[to++] = bytes[at++]!
    out[to++] = 0x0a
    return (this.length = to) >= SIZE
  }

  /** Valid until the next `add`. */
  take(): Buffer {
    const lines = this.bytes.subarray(0, this.length)
    this.length = 0
    return lines
  }
}
