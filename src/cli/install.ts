import path from 'node:path'
import type { Command } from 'commander'
import { gitIn } from '../git/access.js'
import { hooksFolders } from '../install/hooks-folder.js'
import { copyRuntime, loadKit } from '../install/kit.js'
import { Slot } from '../install/slot.js'
import { printableLines } from '../text/printable.js'
import { type Session, example } from './session.js'

export function addInstall(program: Command, session: Session): void {
  program
    .command('install')
    .description('put the pre-receive hook in, beside any that is there')
    .addHelpText('after', example('refguard -C /srv/git/project.git install'))
    .action(async () => {
      const kit = loadKit(path.join(session.dist, 'hooks'))
      const repository = session.repository()
      session.becomeOwnerOf(repository)
      const folder = (await hooksFolders(repository, await gitIn(repository, session.host)))('pre-receive')
      const runtime = path.join(folder, 'refguard')
      copyRuntime(kit, runtime)
      const { launcher, previous } = new Slot(folder, 'pre-receive').install(kit, runtime)
      await session.print(
        printableLines(`refguard: installed ${launcher}${previous ? `, which goes on to ${previous}` : ''}\n`),
      )
    })
}
