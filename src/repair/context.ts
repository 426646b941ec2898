import { type System, gitIn } from '../git/access.js'
import { Config } from '../git/config.js'
import type { Git } from '../git/git.js'
import { openScratchGit } from '../git/scratch-git.js'
import type { Repository } from '../gitdir/repository.js'
import { Layout } from '../refs/files/layout.js'
import type { WriteContext } from '../refs/writer.js'
import { type JournalFile, journalFile } from '../repo/journal/file.js'
import { writeContext } from '../repo/writes/context.js'

/** A repository under repair. Nothing here needs git to recognise it. */
export interface RepairContext {
  readonly repository: Repository
  readonly system: System
  /** As seen from the main worktree, for which other worktrees' own refs are `worktrees/<id>/<name>`. */
  readonly layout: Layout
  /** For questions about objects. */
  readonly objects: Git
  /** For hooks. */
  readonly git: Git
  readonly config: Config
  readonly writing: WriteContext
  readonly journal: JournalFile
  readonly warn: (message: string) => void
}

export async function withRepairContext<T>(
  repository: Repository,
  { system, warn }: Pick<RepairContext, 'system' | 'warn'>,
  work: (context: RepairContext) => Promise<T>,
): Promise<T> {
  const scratch = await openScratchGit(repository, system)
  try {
    // The repository's own config may be what is damaged.
    const readable = scratch.config().catch(() => Config.read(scratch.objects))
    const [git, config] = await Promise.all([gitIn(repository, system), readable])
    const writing = writeContext(repository, git, config)
    return await work({
      repository,
      system,
      layout: new Layout(repository.commonDir, repository.commonDir),
      objects: scratch.objects,
      git,
      config,
      writing,
      journal: journalFile(repository, writing.sharing),
      warn,
    })
  } finally {
    scratch.close()
  }
}
