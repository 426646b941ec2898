// Follows a hook from git, or from the host, to refguard's launcher.
import type { Stats } from 'node:fs'
import path from 'node:path'
import type { Repository } from '../../gitdir/repository.js'
import { mayRun } from '../../system/access.js'
import { linkTarget, readText } from '../../system/files.js'
import { dropInOf, isDispatcher } from '../install/hook-installer.js'
import { isLauncher } from '../install/launcher.js'
import type { HookName } from '../protocol.js'

export type Route =
  | { readonly kind: 'launcher'; readonly file: string; readonly unproved?: string }
  /** Someone's own script calls `refguard hook`. */
  | { readonly kind: 'command'; readonly file: string }
  /** refguard's launcher is there, and is not reached. */
  | { readonly kind: 'blocked'; readonly reason: string; readonly file: string }
  | { readonly kind: 'absent'; readonly reason: string }

export const callsRefguard = (script: string, hook: string): boolean =>
  new RegExp(`^[^#\\n]*(?:refguard|cli\\.js)\\S*\\s+hook\\s+${hook}\\b`, 'm').test(script)

const isReadableLauncher = (file: string): boolean => linkTarget(file)?.isFile() === true && isLauncher(file)

/** The first of `files` that is a launcher, and for preference one that `owner` can run. */
export function launcherAmong(files: readonly string[], owner: Stats): (Route & { file: string }) | undefined {
  const launchers = files.filter(isReadableLauncher)
  const file = launchers.find((launcher) => mayRun(launcher, owner))
  if (file) return { kind: 'launcher', file }
  return launchers[0] ? { kind: 'blocked', file: launchers[0], reason: `${launchers[0]} is not executable` } : undefined
}

/** Git runs the hook in `folder`, which may be a dispatcher for `<hook>.d` there, or in one of the `further` folders. */
export function routeThrough(
  hook: HookName,
  folder: string,
  repository: Repository,
  owner: Stats,
  further: readonly string[] = [],
): Route {
  const top = path.join(folder, hook)
  const direct = launcherAmong([top], owner)
  if (direct) return direct
  const dropIn = launcherAmong(
    [folder, ...further].map((one) => dropInOf(one, hook)),
    owner,
  )
  if (dropIn) {
    const { file } = dropIn
    if (!mayRun(top, owner))
      return { kind: 'blocked', file, reason: `${top}, which should run ${file}, is missing or not executable` }
    return isDispatcher(top) ? dropIn : { kind: 'blocked', file, reason: `${top} does not run the files in ${hook}.d` }
  }
  if (mayRun(top, owner) && callsRefguard(readText(top) ?? '', hook)) return { kind: 'command', file: top }
  const elsewhere = folder === path.join(repository.commonDir, 'hooks') ? '' : `git looks for hooks in ${folder}, and `
  return {
    kind: 'absent',
    reason: `${elsewhere}${linkTarget(top) ? `${top} is not refguard's` : `there is no ${hook} hook`}`,
  }
}
