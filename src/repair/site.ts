import { type Host, gitIn } from '../git/access.js'
import type { Config } from '../git/config.js'
import { detachedGit } from '../git/detached.js'
import type { Git } from '../git/git.js'
import { Journal } from '../journal/journal.js'
import { Layout } from '../refs/files/layout.js'
import type { WriteContext } from '../refs/writer.js'
import type { Repository } from '../repository/repository.js'
import { writeContext } from '../write/context.js'

/** A repository under repair. Nothing here needs git to recognise it. */
export interface Site {
  readonly repository: Repository
  readonly host: Host
  /** As seen from the main worktree, for which other worktrees' own refs are `worktrees/<id>/<name>`. */
  readonly layout: Layout
  /** For questions about objects. */
  readonly objects: Git
  /** For hooks. */
  readonly git: Git
  readonly config: Config
  readonly writing: WriteContext
  readonly journal: Journal
  readonly warn: (message: string) => void
}

export async function withSite<T>(
  repository: Repository,
  { host, warn }: Pick<Site, 'host' | 'warn'>,
  work: (site: Site) => Promise<T>,
): Promise<T> {
  const detached = await detachedGit(repository, host)
  try {
    const [git, config] = await Promise.all([gitIn(repository, host), detached.config()])
    return await work({
      repository,
      host,
      layout: new Layout(repository.commonDir, repository.commonDir),
      objects: detached.objects,
      git,
      config,
      writing: writeContext(repository, git, config),
      journal: new Journal({ repository, git, config, env: host.env, warn }),
      warn,
    })
  } finally {
    detached.close()
  }
}
