import { RemedyCommands } from '../findings/commands.js'
import { gitIn } from '../git/access.js'
import { Config } from '../git/config.js'
import { ScratchGitPool } from '../git/scratch-git.js'
import type { Repository } from '../gitdir/repository.js'
import type { HookCode } from '../guard/install/hook-files.js'
import type { HookName } from '../guard/install/hook-names.js'
import { CodeChecker } from '../guard/status/check-code.js'
import { type Guard, checkGuard } from '../guard/status/guard.js'
import type { ReadersPlace, Session } from './session.js'

/** Checks the guards of many repositories, with as few runs of git as their configs allow. */
export class GuardChecker {
  private readonly code: CodeChecker
  private readonly scratchGits: ScratchGitPool
  private readonly place: ReadersPlace

  constructor(
    private readonly session: Session,
    current: HookCode,
  ) {
    this.code = new CodeChecker(current, session.system.env)
    this.scratchGits = new ScratchGitPool(session.system)
    this.place = session.place()
  }

  async check(repository: Repository, required?: readonly HookName[]): Promise<Guard> {
    const git = () => gitIn(repository, this.session.system)
    const shared = await (await this.scratchGits.open(repository)).config()
    // Such a condition may be about where the repository is, which a scratch repository cannot stand in for.
    const config = shared.entries.some(([key]) => key.startsWith('includeif.'))
      ? await Config.read(await git())
      : shared
    const commands = new RemedyCommands({ ...repository, ...this.place })
    return checkGuard({ repository, config, git, code: this.code, commands, required })
  }

  close(): void {
    this.scratchGits.close()
  }
}
