// The updates of a push that are not simply written to the ref that they name.
import type { Config } from '../git/config.js'
import type { Update } from './updates.js'

const isIn = (folder: string, name: string): boolean => `${name}/`.startsWith(`${folder.replace(/\/+$/, '')}/`)

/** Git has already rejected an update of a hidden ref when it shows it to pre-receive: see `transfer.hideRefs`. */
export function withoutHidden(updates: readonly Update[], config: Config, namespace: string): Update[] {
  const settings = config.entries
    .filter(([key]) => key === 'transfer.hiderefs' || key === 'receive.hiderefs')
    .map(([, value]) => /^(!?)(\^?)(.*)$/s.exec(value)!)
  return updates.filter(({ name }) => {
    const last = settings.findLast(([, , byStoredName, folder]) =>
      isIn(folder!, byStoredName ? namespace + name : name),
    )
    return !last || last[1] === '!'
  })
}

/** Those that go to the proc-receive hook, which may or may not have git store them: see `receive.procReceiveRefs`. */
export function procReceiveUpdates(config: Config): (update: Update) => boolean {
  const settings = config.entries
    .filter(([key]) => key === 'receive.procreceiverefs')
    .map(([, value]) => /^(?:([^:]*):)?(.*)$/s.exec(value)!)
  return ({ name, oldOid, newOid }) => {
    const action = !oldOid ? 'a' : !newOid ? 'd' : 'm'
    return settings.some(
      ([, modifiers = 'amd', folder]) => modifiers.includes(action) && isIn(folder!, name) !== modifiers.includes('!'),
    )
  }
}

/**
 * Gitea and Forgejo copy each pull request to `refs/pull/` by a forced push of their own. A pusher cannot pass for
 * that, since over both ssh and HTTP it is the server that sets `SSH_ORIGINAL_COMMAND`, to the git command.
 */
export function isHostBookkeeping(name: string, env: NodeJS.ProcessEnv): boolean {
  return env.GITEA_INTERNAL_PUSH === 'true' && env.SSH_ORIGINAL_COMMAND === 'gitea-internal' && isIn('refs/pull', name)
}
