import fs from 'node:fs'
import path from 'node:path'
import { type Git, REFTABLE, requireGit } from '../../git/git.js'
import type { Workspace } from '../../git/workspaces.js'
import type { Repository } from '../../gitdir/repository.js'
import type { Layout } from '../../refs/files/layout.js'
import type { ReflogEntry } from '../../refs/ref.js'
import { TABLES_LIST } from '../../refs/reftable/stack.js'
import { ReftableStore } from '../../refs/reftable/store.js'
import { type RefStore, reflogEntries } from '../../refs/store.js'
import { type Update, targetIn } from '../../refs/update.js'
import { readText } from '../../system/files.js'
import { encode } from '../../text/bytes.js'
import type { PlanContext } from '../context.js'
import { type FileState, changeTo, copyOf } from '../stage.js'
import { ABSENT, type FileChange } from '../step.js'

export const tablesIn = (folder: string): string[] =>
  readText(path.join(folder, TABLES_LIST), 1 << 20)
    ?.split('\n')
    .filter(Boolean) ?? []

/** A scratch repository whose stack is made of links to some of a real one's tables. Git writes there, and a step copies the result. */
export class StackCopy {
  readonly workspace: Workspace
  private readonly layout: Layout
  private readonly repository: Repository
  private checked: Promise<void> | undefined

  /** `folder` is that of the real stack, in the common git directory. */
  constructor(
    private readonly folder: string,
    private readonly tables: readonly string[],
    { layout, objects, workspaces, repository }: Pick<PlanContext, 'layout' | 'objects' | 'workspaces' | 'repository'>,
  ) {
    this.layout = layout
    this.repository = repository
    this.workspace = workspaces.open(objects.git, (into) => {
      const inside = (name: string): string => path.join(into, name)
      fs.appendFileSync(
        inside('config'),
        `[core]\nlogAllRefUpdates = ${!repository.bare}\n[extensions]\nrefstorage = reftable\n`,
      )
      fs.mkdirSync(inside('reftable'))
      for (const name of tables) fs.symlinkSync(layout.absolute(`${folder}/${name}`), inside(`reftable/${name}`))
      fs.writeFileSync(inside(`reftable/${TABLES_LIST}`), tables.map((name) => `${name}\n`).join(''))
    })
  }

  /** As it is now. The caller closes it. */
  openStore(): RefStore {
    const { folder } = this.workspace
    return new ReftableStore({ gitDir: folder, commonDir: folder, hash: this.repository.hash })
  }

  /** Oldest first. */
  log(name: string): ReflogEntry[] {
    using store = this.openStore()
    return [...reflogEntries(store, name)]
  }

  async git(args: readonly string[], options?: Parameters<Git['run']>[1]): Promise<void> {
    const { git } = this.workspace
    await (this.checked ??= requireGit(git, REFTABLE, this.repository))
    await git.run(args, options)
  }

  /** Names are those within this stack. */
  async write(values: readonly Pick<Update, 'ref' | 'new'>[]): Promise<void> {
    const direct = values.filter((value) => !targetIn(value.new))
    // Deletions first, since one transaction cannot replace a by a/b.
    for (const batch of [direct.filter((value) => !value.new), direct.filter((value) => value.new)]) {
      const input = batch.map(({ ref, new: oid }) => encode(oid ? `update ${ref}\0${oid}\0\0` : `delete ${ref}\0\0`))
      if (input.length)
        await this.git(['update-ref', '-m', 'refguard repair', '--no-deref', '-z', '--stdin'], { input })
    }
    for (const { ref, new: value } of values)
      if (targetIn(value)) await this.git(['symbolic-ref', '--', ref, targetIn(value)!])
  }

  /** What makes the real stack like this one. `list` is how the real list was, and `obsolete` are further tables to remove. */
  changes(list: FileState, obsolete: readonly string[] = []): FileChange[] {
    const { layout, folder, tables } = this
    const own = path.join(this.workspace.folder, 'reftable')
    const now = tablesIn(own)
    return [
      ...now
        .filter((name) => !tables.includes(name))
        .map((name) => changeTo(copyOf(path.join(own, name)), `${folder}/${name}`, layout)),
      { path: `${folder}/${TABLES_LIST}`, before: list, after: copyOf(path.join(own, TABLES_LIST)) },
      ...[...tables, ...obsolete]
        .filter((name) => !now.includes(name))
        .map((name) => changeTo(ABSENT, `${folder}/${name}`, layout)),
    ]
  }
}
