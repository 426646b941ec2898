// Follows a hook from git, or from the host, to refguard's launcher.
import type { Stats } from 'node:fs'
import path from 'node:path'
import type { Repository } from '../../gitdir/repository.js'
import { readText } from '../../system/regular-file.js'
import { linkTarget, lstat } from '../../system/status.js'
import { forgejoHooksFolder } from '../hosts/gitea.js'
import { GLOBAL_HOOKS, customHooksOf } from '../hosts/gitlab.js'
import type { Host } from '../hosts/recognize.js'
import { dropInOf, isDispatcher } from '../install/hook-installer.js'
import type { HookName } from '../install/hook-names.js'
import { isLauncher } from '../install/launcher.js'
import { mayRun } from './access.js'

export type Route =
  | { readonly kind: 'launcher'; readonly file: string; readonly unproved?: string }
  /** Someone's own script calls `refguard hook`. */
  | { readonly kind: 'command'; readonly file: string }
  /** refguard's launcher is there, and is not reached. */
  | { readonly kind: 'blocked'; readonly reason: string; readonly file: string }
  | { readonly kind: 'absent'; readonly reason: string }

export interface HookSetup {
  readonly repository: Repository
  readonly owner: Stats
  readonly host: Host | undefined
}

export const callsRefguard = (script: string, hook: string): boolean =>
  new RegExp(`^[^#\\n]*(?:refguard|cli\\.js)\\S*\\s+hook\\s+${hook}\\b`, 'm').test(script)

const isReadableLauncher = (file: string): boolean => linkTarget(file)?.isFile() === true && isLauncher(file)

/** `folder` is where git looks for this hook. */
export function routeOf(hook: HookName, folder: string, { repository, owner, host }: HookSetup): Route {
  const firstOf = (files: readonly string[]): Route | undefined => {
    const launchers = files.filter(isReadableLauncher)
    const file = launchers.find((launcher) => mayRun(launcher, owner))
    if (file) return { kind: 'launcher', file }
    return launchers[0]
      ? { kind: 'blocked', file: launchers[0], reason: `${launchers[0]} is not executable` }
      : undefined
  }
  if (host === 'gitlab') {
    const custom = customHooksOf(repository)
    const files = hook.endsWith('-receive')
      ? [path.join(custom, hook), dropInOf(custom, hook), dropInOf(GLOBAL_HOOKS, hook)]
      : []
    return (
      firstOf(files) ?? {
        kind: 'absent',
        reason: `GitLab runs only the hooks in ${custom}, and refguard's ${hook} is not among them`,
      }
    )
  }

  const own = path.join(repository.commonDir, 'hooks')
  const central = host === 'forgejo' ? forgejoHooksFolder(repository, folder) : undefined
  const top = path.join(central ?? folder, hook)
  const direct = firstOf([top])
  if (direct) return direct
  const dropIn = firstOf([dropInOf(central ?? folder, hook), ...(central ? [dropInOf(own, hook)] : [])])
  if (dropIn && 'file' in dropIn) {
    const { file } = dropIn
    if (host === 'forgejo' && !central && !lstat(top))
      return dropIn.kind === 'launcher'
        ? {
            ...dropIn,
            unproved: "Forgejo's own hooks folder was not found, so it is not proved that Forgejo runs the launcher",
          }
        : dropIn
    if (!mayRun(top, owner))
      return { kind: 'blocked', file, reason: `${top}, which should run ${file}, is missing or not executable` }
    return isDispatcher(top) ? dropIn : { kind: 'blocked', file, reason: `${top} does not run the files in ${hook}.d` }
  }
  if (mayRun(top, owner) && callsRefguard(readText(top) ?? '', hook)) return { kind: 'command', file: top }
  const elsewhere = path.dirname(top) === own ? '' : `git looks for hooks in ${path.dirname(top)}, and `
  return {
    kind: 'absent',
    reason: `${elsewhere}${linkTarget(top) ? `${top} is not refguard's` : `there is no ${hook} hook`}`,
  }
}
