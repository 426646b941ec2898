import fs from 'node:fs'
import path from 'node:path'
import { RefguardError } from '../errors.js'
import type { Config } from '../git/config.js'
import type { Git } from '../git/git.js'
import { REMOTES } from '../refs/name.js'
import type { Repository } from '../repository/repository.js'
import { HOOK_NAMES, type HookName } from './hook-names.js'
import { type Kit, copyRuntime } from './kit.js'
import { Slot } from './slot.js'

export type FolderOf = (hook: HookName) => string

const runtimeIn = (folder: string): string => path.join(folder, 'refguard')
const slotsOf = (folderOf: FolderOf) => HOOK_NAMES.map((hook) => ({ hook, slot: new Slot(folderOf(hook), hook) }))

/** Why reference-transaction is left out unless it is asked for, if it is. */
export function reasonToSkipTransactions({ bare }: Repository, config: Config): string | undefined {
  if (!bare) return 'in a working clone it would start Node twice for every commit'
  const fetchesIntoOwnRefs = config.entries.some(
    ([key, refspec]) =>
      /^remote\..+\.fetch$/.test(key) && /:./.test(refspec) && !refspec.split(':')[1]!.startsWith(REMOTES),
  )
  return fetchesIntoOwnRefs
    ? 'in a mirror it would slow every fetch, and refuse to follow a rewind upstream'
    : undefined
}

/** Why this git cannot have a reference-transaction hook at all, if it cannot. */
export async function transactionHookFault(git: Git): Promise<string | undefined> {
  return (await git.isAtLeast(2, 29))
    ? undefined
    : 'before 2.29, git fails every push of several refs when that hook is there'
}

export function installedHooks(folderOf: FolderOf): HookName[] {
  return slotsOf(folderOf).flatMap(({ hook, slot }) => (slot.isInstalled() ? [hook] : []))
}

/** Makes `wanted` the hooks that are installed. Returns what was done, a line each. */
export function setHooks(wanted: readonly HookName[], folderOf: FolderOf, kit?: Kit): string[] {
  const slots = slotsOf(folderOf)
  const inUse = new Set(wanted.map(folderOf))
  const lines: string[] = []
  if (kit) {
    requireRunnableNode()
    for (const { hook, slot } of slots) if (wanted.includes(hook)) slot.requireNoLinks()
    for (const folder of inUse) copyRuntime(kit, runtimeIn(folder))
  }
  for (const { hook, slot } of slots) {
    if (kit && wanted.includes(hook)) {
      const { launcher, previous } = slot.install(kit, runtimeIn(slot.folder))
      lines.push(`installed ${launcher}${previous ? `, which goes on to ${previous}` : ''}`)
    } else {
      for (const { launcher, restored } of slot.uninstall())
        lines.push(restored ? `put back the earlier ${launcher}` : `removed ${launcher}`)
    }
  }
  for (const { slot } of slots) if (!inUse.has(slot.folder)) removeRuntime(runtimeIn(slot.folder))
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
  if (!fs.existsSync(path.join(folder, 'hook.cjs'))) return
  for (const name of fs.readdirSync(folder)) if (/^hook(?:-\w+)?\.cjs$/.test(name)) fs.rmSync(path.join(folder, name))
  if (!fs.readdirSync(folder).length) fs.rmdirSync(folder)
}
