// The commits and tags in the object store that no ref reaches.
import { codeOf } from '../../errors.js'
import { ancestorsIn, commitsAndTags, parentsOf } from '../../git/commits.js'
import { type Git, streamTo } from '../../git/git.js'
import { objectTypes, peelAll, readObjects } from '../../git/objects.js'
import { OidTable } from '../../git/oid-table.js'
import { tagFields } from '../../git/signatures/signed.js'
import { withoutAlternates } from '../../git/sound-objects.js'
import type { Repository } from '../../gitdir/repository.js'
import { newestEntries } from '../../refs/evidence.js'
import { rangeOf } from '../../refs/iterator.js'
import { PER_WORKTREE_FOLDERS, STASH } from '../../refs/name.js'
import { readableRefs, resolveOid } from '../../refs/reader.js'
import { NO_OID, isRecord } from '../../refs/records.js'
import { isFullOid } from '../../refs/ref.js'
import type { RefStore } from '../../refs/store.js'
import { oidIn, oidsIn, valueOf } from '../../refs/update.js'
import { readText } from '../../system/files.js'
import { viewOf } from '../../system/window.js'

export interface Unreached {
  /** Each commit, with its parents. */
  readonly commits: ReadonlyMap<string, readonly string[]>
  readonly tags: readonly string[]
}

export interface Search {
  /** Ids that logs name. They are looked for in borrowed object folders too. */
  readonly named: readonly string[]
  /** Is told how many commits have been walked. */
  readonly onProgress?: ((commits: number) => void) | undefined
}

/** Throws `gitFailed` if git dies at a corrupt object. */
export async function findUnreached(
  git: Git,
  repository: Repository,
  store: RefStore,
  search: Search,
): Promise<Unreached> {
  const { hexLength } = repository.hash
  // What a fork borrows is another repository's to lose.
  using own = withoutAlternates(repository, git)
  const stored = { commit: new OidTable(hexLength), tag: new OidTable(hexLength) }
  const listing = [
    'cat-file',
    '--batch-all-objects',
    '--unordered',
    '--buffer',
    '--batch-check=%(objectname) %(objecttype)',
  ]
  const listed = streamLines(own.git, listing, undefined, (view, start, end) => {
    const length = end - start - hexLength - 1
    if (length === 'commit'.length) stored.commit.addAt(view, start)
    else if (length === 'tag'.length) stored.tag.addAt(view, start)
  })
  const walking = async (): Promise<[OidTable, OidTable]> => {
    const roots = rootsOf(store)
    return [roots, await reachedFrom(roots, git, search)]
  }
  const [, [roots, reached], typeOf] = await Promise.all([listed, walking(), objectTypes(git, search.named)])
  for (const oid of search.named) {
    const type = typeOf(oid)
    if (type === 'commit' || type === 'tag') stored[type].add(oid)
  }

  const commits = await parentsOf(git, stored.commit.without(reached))
  const tags = stored.tag.without(roots)
  // A tag may be of another tag.
  const tagged = tags.length ? await readObjects(git, stored.tag.without()) : []
  const inner = new Set(Array.from(tagged, ([, { content }]) => tagFields(content)?.object))
  return { commits, tags: tags.filter((oid) => !inner.has(oid)) }
}

/** What the user can still get at by name. The commits that the journal keeps are not: those are what was lost. */
function rootsOf(store: RefStore): OidTable {
  const roots = new OidTable(store.hash.hexLength)
  const add = (oid: string | undefined): void =>
    void (oid?.length === roots.hexLength && isFullOid(oid) && roots.add(oid))
  const records = store.records(rangeOf('refs/'), () => undefined)
  for (let record; (record = records.next());) {
    if (!isRecord(record)) add(oidIn(valueOf(record)))
    else if (record.oid !== NO_OID) roots.addAt(record.view, record.oid)
  }
  for (const { newOid } of newestEntries(store, STASH)) add(newOid)
  for (const worktree of store.worktrees()) {
    for (const name of ['HEAD', 'MERGE_AUTOSTASH']) add(resolveOid(worktree, name))
    for (const folder of PER_WORKTREE_FOLDERS)
      for (const ref of readableRefs(worktree, folder)) add(oidIn(valueOf(ref)))
    for (const file of ['merge/autostash', 'apply/autostash', 'merge/orig-head', 'apply/orig-head'])
      add(readText(`${worktree.gitDir}/rebase-${file}`)?.trim())
  }
  return roots
}

async function reachedFrom(roots: OidTable, git: Git, { onProgress }: Search): Promise<OidTable> {
  const reached = new OidTable(roots.hexLength)
  try {
    await streamLines(git, ['rev-list', '--ignore-missing', '--stdin'], roots.lines(), (view, start) => {
      if (reached.addAt(view, start) % 4096 === 0) onProgress?.(reached.size)
    })
  } catch (error) {
    if (codeOf(error) !== 'gitFailed') throw error
    // Git's walk ends at a missing commit.
    const parents = await parentsOf(git, (await commitsAndTags(git)).commit)
    const tips = await peelAll(git, roots.without())
    for (const oid of ancestorsIn(parents, oidsIn(tips))) reached.add(oid)
  }
  return reached
}

/** Makes no string of any line. */
async function streamLines(
  git: Git,
  args: readonly string[],
  input: Buffer[] | undefined,
  visit: (view: DataView, start: number, end: number) => void,
): Promise<void> {
  let rest: Buffer = Buffer.alloc(0)
  await streamTo(git, args, input, (chunk) => {
    const bytes = rest.length ? Buffer.concat([rest, chunk]) : chunk
    const view = viewOf(bytes)
    let start = 0
    for (let end; (end = bytes.indexOf(0x0a, start)) >= 0; start = end + 1) visit(view, start, end)
    rest = bytes.subarray(start)
  })
}
