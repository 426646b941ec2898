import { type ReadersPlace, RemedyCommands } from '../../findings/commands.js'
import type { Finding } from '../../findings/finding.js'
import type { System } from '../../git/access.js'
import { ScratchGitPool } from '../../git/scratch.js'
import type { Repository } from '../../gitdir/repository.js'
import { Member } from '../../replica/member.js'
import { type GroupStatus, groupStatus } from '../../replica/status.js'
import type { JournalRecord } from '../../repo/journal/record.js'
import { type MirrorState, readMirrorState } from '../../repo/mirror-state.js'
import { Repo } from '../../repo/repo.js'
import type { HookCode } from '../install/hook-files.js'
import { type HookName, SERVER_HOOKS } from '../protocol.js'
import { CodeChecker } from './check-code.js'
import { checkJournalContents } from './check-journal.js'
import { type Guard, checkGuard } from './guard.js'

export interface RepositoryStatus {
  readonly repository: Repository
  readonly guard: Guard
  readonly replica: GroupStatus | undefined
  readonly mirror: MirrorState | undefined
  readonly journalFindings: readonly Finding[]
  readonly journalBytes: number
  readonly lastRefusal: JournalRecord | undefined
}

/** Checks many repositories, with as few runs of git as their configs allow. Root stays root, and only git runs as the owner. */
export class StatusChecker implements Disposable {
  private readonly code: CodeChecker
  private readonly scratchGits: ScratchGitPool

  constructor(
    private readonly system: System,
    current: HookCode,
    private readonly place: ReadersPlace,
  ) {
    this.code = new CodeChecker(current, system.env)
    this.scratchGits = new ScratchGitPool(system)
  }

  async statusOf(repository: Repository): Promise<RepositoryStatus> {
    using repo = await this.open(repository)
    const member = Member.of(repo)
    const { file } = repo.journal
    const guard = await this.check(repo, member && SERVER_HOOKS)
    return {
      repository,
      guard,
      journalFindings: await checkJournalContents(repo, guard, this.commandsFor(repo)),
      replica: member && (await groupStatus(member)),
      mirror: readMirrorState(repo.state),
      journalBytes: file.size(),
      lastRefusal: file.lastRefusal(),
    }
  }

  async guardOf(repository: Repository, required: readonly HookName[]): Promise<Guard> {
    using repo = await this.open(repository)
    return await this.check(repo, required)
  }

  [Symbol.dispose](): void {
    this.scratchGits[Symbol.dispose]()
  }

  private async open(repository: Repository): Promise<Repo> {
    const shared = await (await this.scratchGits.open(repository)).config()
    // Such a condition may be about where the repository is, which a scratch repository cannot stand in for.
    const config = shared.entries.some(([key]) => key.startsWith('includeif.')) ? undefined : shared
    return Repo.open(repository, this.system, { config, warn: () => undefined })
  }

  private check(repo: Repo, required: readonly HookName[] | undefined): Promise<Guard> {
    return checkGuard(repo, { code: this.code, commands: this.commandsFor(repo), required })
  }

  private commandsFor({ repository }: Repo): RemedyCommands {
    return new RemedyCommands({ ...repository, ...this.place })
  }
}
