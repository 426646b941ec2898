import fs from 'node:fs'
import path from 'node:path'
import { RefguardError } from '../errors.js'
import type { Config } from '../git/config.js'
import type { Git } from '../git/git.js'
import { isFetchingMirror } from '../git/mirror.js'
import type { Repository } from '../repository/repository.js'
import { type HookFiles, copyRuntime } from './hook-files.js'
import { HookInstaller } from './hook-installer.js'
import { HOOK_NAMES, type HookName, RUNTIME_ENTRY } from './hook-names.js'

export type FolderOf = (hook: HookName) => string

const runtimeIn = (folder: string): string => path.join(folder, 'refguard')
const installersOf = (folderOf: FolderOf) =>
  HOOK_NAMES.map((hook) => ({ hook, installer: new HookInstaller(folderOf(hook), hook) }))

/** Why reference-transaction is left out unless it is asked for, if it is. */
export function reasonToSkipTransactions({ bare }: Repository, config: Config): string | undefined {
  if (!bare) return 'in a working clone it would start Node twice for every commit'
  return isFetchingMirror(config)
    ? 'in a mirror it would slow every fetch, and refuse to follow a force-push upstream'
    : undefined
}

/** Why this git cannot have a reference-transaction hook at all, if it cannot. */
export async function transactionHookFault(git: Git): Promise<string | undefined> {
  return (await git.isAtLeast(2, 29))
    ? undefined
    : 'before 2.29, git fails every push of several refs when that hook is there'
}

export function installedHooks(folderOf: FolderOf): HookName[] {
  return installersOf(folderOf).flatMap(({ hook, installer }) => (installer.isInstalled() ? [hook] : []))
}

/** Makes `wanted` the hooks that are installed. Returns what was done, a line each. */
export function setHooks(wanted: readonly HookName[], folderOf: FolderOf, files?: HookFiles): string[] {
  const installers = installersOf(folderOf)
  const inUse = new Set(wanted.map(folderOf))
  const lines: string[] = []
  if (files) {
    requireRunnableNode()
    for (const { hook, installer } of installers) if (wanted.includes(hook)) installer.requireNoLinks()
    for (const folder of inUse) copyRuntime(files, runtimeIn(folder))
  }
  for (const { hook, installer } of installers) {
    if (files && wanted.includes(hook)) {
      const { launcher, previous } = installer.install(files, runtimeIn(installer.folder))
      lines.push(`installed ${launcher}${previous ? `, which then runs the existing hook, now at ${previous}` : ''}`)
    } else {
      for (const { launcher, restored } of installer.uninstall())
        lines.push(restored ? `put back the earlier ${launcher}` : `removed ${launcher}`)
    }
  }
  for (const { installer } of installers) if (!inUse.has(installer.folder)) removeRuntime(runtimeIn(installer.folder))
  return lines
}

/** A hook that cannot start refuses every push. */
function requireRunnableNode(): void {
  try {
    fs.accessSync(process.execPath, fs.constants.X_OK)
  } catch (cause) {
    const message = `the repository's owner may not run ${process.execPath}; install with a Node that every user can run`
    throw new RefguardError('badInput', message, { cause })
  }
}

/** By name, since a folder called `refguard` may hold someone's own files too. */
function removeRuntime(folder: string): void {
  if (!fs.existsSync(path.join(folder, RUNTIME_ENTRY))) return
  for (const name of fs.readdirSync(folder))
    if (/^hook(?:-\w+)?\.cjs(?:\.cache)?$/.test(name)) fs.rmSync(path.join(folder, name))
  if (!fs.readdirSync(folder).length) fs.rmdirSync(folder)
}
