import { type Command, InvalidArgumentError } from 'commander'
import { type DetachedGit, detachedGit } from '../git/access.js'
import { peelTags } from '../git/objects.js'
import { excluding, merge, prefixed } from '../refs/compose.js'
import { after, rangeOf } from '../refs/iterator.js'
import { openRefStore } from '../refs/open.js'
import { peeled } from '../refs/peel.js'
import { resolve } from '../refs/resolve.js'
import type { DirectRef, RefStore } from '../refs/store.js'
import { parseShownName, showName } from '../text/printable.js'
import { type ListFormat, type Listing, listFormatOption, printListing } from './listing.js'
import { type Session, example } from './session.js'

interface Options {
  readonly exclude?: string[]
  readonly startAfter?: string
  readonly count?: number
  readonly peel?: boolean
  readonly format: ListFormat
}

type Listed = DirectRef & { readonly target?: string }

const WARNING_LIMIT = 20

export function addRefs(program: Command, session: Session): void {
  program
    .command('refs')
    .description('read refs, even from a store that git cannot read')
    .command('list')
    .description('print the same lines as git show-ref')
    .argument('[prefix...]', 'only names that begin with one of these, as in refs/heads/')
    .option('--exclude <prefix>', 'leave out names that begin with this; repeatable', (next, all: string[] = []) => [
      ...all,
      next,
    ])
    .option('--start-after <ref>', 'begin with the name that follows this one')
    .option('--count <n>', 'stop after so many refs', wholeNumber)
    .option('--peel', 'add what each annotated tag marks, as git show-ref -d does')
    .addOption(listFormatOption())
    .addHelpText(
      'after',
      example('refguard refs list refs/tags/ --peel', 'refguard refs list --exclude refs/pull/ --count 100'),
    )
    .action((prefixes: string[], options: Options) => run(session, prefixes, options))
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.')
  return Number(text)
}

async function run(session: Session, prefixes: string[], options: Options): Promise<void> {
  const repository = session.repository()
  const store = openRefStore(repository)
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
  let git: DetachedGit | undefined
  const peeler = async (oids: readonly string[]) =>
    peelTags((git ??= await detachedGit(repository, session.host)).objects, oids)
  try {
    const refs = selectRefs(store, prefixes, options, damageReporter(session))
    await printListing(session, options.format, listing, options.peel ? peeled(refs, peeler) : [refs])
  } finally {
    git?.close()
    store.close()
  }
}

function damageReporter(session: Session): (message: string) => void {
  const said = new Set<string>()
  return (message) => {
    session.status = 1
    if (said.has(message) || said.size > WARNING_LIMIT) return
    said.add(message)
    session.warn(`${said.size > WARNING_LIMIT ? 'more is damaged' : message} (see "refguard verify")`)
  }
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
  for (const ref of source(rangeOf('', options.startAfter && after(parseShownName(options.startAfter))))) {
    if (ref.kind === 'broken') {
      onDamage(`${showName(ref.name)} is left out: ${ref.id}`)
      continue
    }
    if (ref.kind === 'direct') {
      yield ref
    } else {
      // Like git, this passes over a symref that leads nowhere.
      const resolution = resolve(store, ref.name)
      if (resolution.state !== 'found') continue
      yield { ...resolution.ref, name: ref.name, target: ref.target }
    }
    if (--left === 0) return
  }
}
