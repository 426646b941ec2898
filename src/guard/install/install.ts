import fs from 'node:fs'
import path from 'node:path'
import { badInput } from '../../errors.js'
import { lstat } from '../../system/files.js'
import { HOOK_NAMES, type HookName, OWNER_FILE, RUNTIME_ENTRY } from '../protocol.js'
import { type HookFiles, RUNTIME_FILE, copyRuntime } from './hook-files.js'
import { HookInstaller } from './hook-installer.js'

/** What the launchers of all of a server's repositories have in common. */
export interface SharedHooks {
  /** The folder of the hook code. */
  readonly runtime: string
  readonly warnOnly: boolean
}

/** Where a set of hooks goes. */
export interface HookFolders {
  folderOf(hook: HookName): string
  /** The host runs the files in `pre-receive.d` and `post-receive.d`. */
  readonly usesDropIns?: boolean | undefined
  readonly shared?: SharedHooks | undefined
  /** The `HOME` of a host that makes scratch repositories from the same template as its real ones. */
  readonly hostHome?: string | undefined
  /** For a host that needs more than launchers in these folders. */
  setHooks?(change: HookChange): string[]
}

export interface HookChange {
  /** The hooks that are to be there afterwards. */
  readonly wanted: readonly HookName[]
  /** Needed if any is wanted. */
  readonly files?: HookFiles | undefined
  /** The mode of the repositories whose config has none. */
  readonly warnOnly?: boolean
  /** A member of a replica group may run these hooks. */
  readonly mayVote?: boolean
  /** Is told of a repository that could not be changed. */
  readonly fail?: (message: string) => void
}

const runtimeIn = (folder: string): string => path.join(folder, 'refguard')
const installersOf = (target: HookFolders) =>
  HOOK_NAMES.map((hook) => {
    const isDropIn = target.usesDropIns === true && hook.endsWith('-receive')
    return { hook, installer: new HookInstaller(target.folderOf(hook), hook, { isDropIn }) }
  })

export function installedHooks(target: HookFolders): { hooks: HookName[]; warnOnly: boolean } {
  const launchers = installersOf(target).flatMap(({ hook, installer }) => {
    const launcher = installer.installed()
    return launcher ? { hook, launcher } : []
  })
  return { hooks: launchers.map(({ hook }) => hook), warnOnly: launchers.some(({ launcher }) => launcher.warnOnly) }
}

/** Returns what was done, a line each. */
export function setHooks(target: HookFolders, change: HookChange): string[] {
  if (target.setHooks) return target.setHooks(change)
  const { wanted, files } = change
  const { shared, hostHome } = target
  const warnOnly = shared?.warnOnly ?? change.warnOnly ?? false
  const installers = installersOf(target)
  const inUse = new Set(wanted.map((hook) => target.folderOf(hook)))
  const lines: string[] = []
  if (files) {
    requireRunnableNode()
    for (const { hook, installer } of installers) if (wanted.includes(hook)) installer.requireNoLinks()
    for (const folder of inUse) copyRuntime(files, shared?.runtime ?? runtimeIn(folder), change.mayVote && !shared)
  }
  for (const { hook, installer } of installers) {
    if (files && wanted.includes(hook)) {
      const { launcher, previous } = installer.install(files.template, {
        runtimeFolder: shared?.runtime ?? runtimeIn(installer.folder),
        hostHome,
        warnOnly,
      })
      lines.push(`installed ${launcher}${previous ? `, which then runs the existing hook, now at ${previous}` : ''}`)
    } else {
      for (const { launcher, restored } of installer.uninstall())
        lines.push(restored ? `put back the earlier ${launcher}` : `removed ${launcher}`)
    }
  }
  for (const { installer } of installers)
    if (shared || !inUse.has(installer.folder)) removeRuntime(runtimeIn(installer.folder))
  return lines
}

/** A hook that cannot start refuses every push. */
export function requireRunnableNode(): void {
  try {
    fs.accessSync(process.execPath, fs.constants.X_OK)
  } catch (cause) {
    const message = `the repository's owner may not run ${process.execPath}; install with a Node that every user can run`
    throw badInput(message, { cause })
  }
}

/** By name, since a folder called `refguard` may hold someone's own files too. */
export function removeRuntime(folder: string): void {
  // A link leads to code that other repositories run.
  if (lstat(folder)?.isSymbolicLink() || !fs.existsSync(path.join(folder, RUNTIME_ENTRY))) return
  for (const name of fs.readdirSync(folder))
    if (name === OWNER_FILE || RUNTIME_FILE.test(name)) fs.rmSync(path.join(folder, name))
  if (!fs.readdirSync(folder).length) fs.rmdirSync(folder)
}
