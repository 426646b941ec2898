import { RefguardError, causeOf, codeOf, messageOf } from '../errors.js'
import { type System, gitIn } from '../git/access.js'
import { Config } from '../git/config.js'
import type { Git } from '../git/git.js'
import { type History, type KnownHistory, localHistory } from '../git/history.js'
import { authenticatedUser } from '../git/owner.js'
import { listRefs } from '../git/ref-listing.js'
import { hostHomeOf } from '../gitdir/gitea.js'
import type { Repository } from '../gitdir/repository.js'
import { openRefStore, unsupportedStorage } from '../refs/open.js'
import { type RefReader, memoryReader } from '../refs/reader.js'
import type { RefStore } from '../refs/store.js'
import { Sharing } from '../system/sharing.js'
import { Journal } from './journal/journal.js'
import { type Mode, Settings } from './settings.js'
import { StateDir } from './state-dir.js'

interface Parts {
  readonly repository: Repository
  readonly system: System
  readonly git: Git
  readonly config: Config
  readonly reader: RefReader
  /** Absent where refguard cannot read the storage format itself. `reader` then has what git listed. */
  readonly store: RefStore | undefined
  readonly history: History
  /** Is told of a step that failed without stopping the others, such as writing the journal on a full disk. */
  readonly warn: (message: string) => void
  readonly defaultMode?: Mode | undefined
}

export interface OpenOptions extends Pick<Parts, 'warn' | 'defaultMode'>, Partial<Pick<Parts, 'git' | 'config'>> {
  /** Answers that git has already given. */
  readonly known?: KnownHistory | undefined
}

/** An open repository, with all that a job needs of it. */
export class Repo implements Disposable {
  /** Reads no ref yet. Unless `options` has the config, git is asked for it. */
  static async open(repository: Repository, system: System, options: OpenOptions): Promise<Repo> {
    const git = options.git ?? (await gitIn(repository, system))
    const config = options.config ?? (await Config.read(git, hostHomeOf(repository)))
    const store = unsupportedStorage(repository) ? undefined : openRefStore(repository)
    const reader = store ?? (await listedByGit(repository, git))
    const history = localHistory(git, options.known)
    return new Repo({ ...options, repository, system, git, config, store, reader, history })
  }

  readonly repository: Repository
  readonly system: System
  readonly env: NodeJS.ProcessEnv
  readonly git: Git
  readonly config: Config
  readonly reader: RefReader
  readonly store: Parts['store']
  readonly history: History
  readonly warn: Parts['warn']
  readonly settings: Settings
  readonly state: StateDir
  readonly journal: Journal

  private constructor(private readonly parts: Parts) {
    this.repository = parts.repository
    this.system = parts.system
    this.env = parts.system.env
    this.git = parts.git
    this.config = parts.config
    this.reader = parts.reader
    this.store = parts.store
    this.history = parts.history
    this.warn = parts.warn
    this.settings = new Settings(parts.config, parts.defaultMode)
    this.state = new StateDir(parts.repository.commonDir, new Sharing(parts.config.get('core.sharedRepository')))
    this.journal = new Journal(this)
  }

  /** Whom a rule's `bypass` is compared with. */
  get user(): string {
    return authenticatedUser(this.env)
  }

  /** For a job that reads or writes the ref files itself. Throws if refguard does not know their format. */
  requireStore(): RefStore {
    return this.store ?? openRefStore(this.repository)
  }

  /** The same repository, with some parts replaced. It is closed together with this one. */
  with(parts: Partial<Pick<Parts, 'config' | 'reader' | 'warn'>>): Repo {
    return new Repo({ ...this.parts, ...parts })
  }

  /** A full disk or a read-only folder must not turn an accepted change into a failure. */
  async warnIfJournalFails<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work()
    } catch (error) {
      return void this.warn(`the journal could not be written: ${causeOf(error)}`)
    }
  }

  /**
   * The same for `Journal.begin`, but that a journal which is only busy stops the change: it would not be kept, and can
   * be made again. Warn-only mode stops nothing.
   */
  async warnIfBeginFails<T>(work: () => Promise<T>): Promise<T | undefined> {
    const attempted = work()
    await attempted.catch((error: unknown) => {
      if (codeOf(error) === 'locked' && this.settings.mode === 'enforce') throw error
    })
    return this.warnIfJournalFails(() => attempted)
  }

  [Symbol.dispose](): void {
    this.store?.close()
  }
}

async function listedByGit(repository: Repository, git: Git): Promise<RefReader> {
  try {
    return memoryReader(await listRefs(git))
  } catch (cause) {
    const message = `${unsupportedStorage(repository)}, and ${messageOf(cause)}`
    throw new RefguardError('unsupportedRepository', message, { cause })
  }
}
