import fs from 'node:fs'
import path from 'node:path'
import { type RefguardError, badInput } from '../../errors.js'
import { syncToDisk, temporaryBeside, writeAtomically } from '../../system/durable.js'
import { isSameContent, lstat, readText, stat } from '../../system/files.js'
import { shellCommand } from '../../text/escape.js'
import { HOOK_NAMES } from '../protocol.js'
import { makePublicFolder } from './hook-files.js'
import { type InstalledLauncher, type LauncherSettings, isLauncher, readLauncher, renderLauncher } from './launcher.js'

export interface Placement {
  /** The launcher goes into `<hook>.d`, whatever the hook itself is. The host runs the files there. */
  readonly isDropIn?: boolean
}

/** Where the hook that was in `folder` before the launcher is kept. */
export const previousIn = (folder: string, hook: string): string => path.join(`${folder}.before-refguard`, hook)

export const dropInOf = (folder: string, hook: string): string => path.join(folder, `${hook}.d`, 'refguard')

export const replacedSinceInstall = (file: string, kept: string): RefguardError =>
  badInput(
    `${file} was replaced since refguard was installed, and an older hook is still at ${kept}; remove the one that is not wanted`,
    { path: file },
  )

/** Whether the hook runs every file in `<hook>.d`, and gives each the input anew. */
export function isDispatcher(file: string): boolean {
  const script = (readText(file) ?? '').replace(/^\s*#.*/gm, '')
  return (
    /\.d["']?\/\*["']?[\s;]/.test(script) && /\$\(\s*(?:cat\b|<\s*\/dev\/stdin)|`cat`|\bcat\s*(?:-\s*)?>/.test(script)
  )
}

/**
 * Installs and removes one hook in a hooks folder.
 *
 * A hook that was there before moves to a sibling of that folder, next to links to its old neighbours. It so keeps
 * its own name, its depth and whatever it finds through `dirname "$0"`, all of which hooks depend on.
 */
export class HookInstaller {
  private readonly top: string
  private readonly dropIn: string
  private readonly previousFolder: string
  private readonly previous: string

  constructor(
    readonly folder: string,
    readonly hook: string,
    private readonly placement: Placement = {},
  ) {
    this.top = path.join(folder, hook)
    this.dropIn = dropInOf(folder, hook)
    this.previous = previousIn(folder, hook)
    this.previousFolder = path.dirname(this.previous)
  }

  installed(): InstalledLauncher | undefined {
    return readLauncher(this.top) ?? readLauncher(this.dropIn)
  }

  /** Another hook that is a link to this one would come to run the launcher, and its own job no longer. */
  requireNoLinks(): void {
    if (!lstat(this.top) || isLauncher(this.top) || this.runsDropIns()) return
    for (const entry of fs.readdirSync(this.folder, { withFileTypes: true })) {
      const link = path.join(this.folder, entry.name)
      if (!entry.isSymbolicLink() || path.resolve(this.folder, fs.readlinkSync(link)) !== this.top) continue
      const copy = `${shellCommand('rm', link)} && ${shellCommand('cp', '-Pp', this.top, link)}`
      throw badInput(
        `${link} is a link to ${this.hook}, which refguard is about to replace with its launcher. Make the link a copy first: ${copy}`,
      )
    }
  }

  /** Returns the launcher's path, and where the hook that it goes on to is, if there is one. */
  install(
    template: string,
    settings: Pick<LauncherSettings, 'runtimeFolder' | 'warnOnly'> & Partial<LauncherSettings>,
  ): { launcher: string; previous: string | undefined } {
    const isDropIn = this.runsDropIns()
    const launcher = isDropIn ? this.dropIn : this.top
    // An empty file is what a crash leaves of a launcher.
    if (isDropIn && stat(launcher)?.size && !isLauncher(launcher))
      throw badInput(`${launcher} is not refguard's launcher, and would be overwritten; rename or remove it`, {
        path: launcher,
      })
    makePublicFolder(path.dirname(launcher))
    if (!isDropIn) this.keepExisting()
    // A drop-in has no hook to go on to: the dispatcher runs the others.
    const previous = isDropIn ? path.join(this.previousFolder, 'none') : this.previous
    const script = renderLauncher(template, { hook: this.hook, previous, from: path.dirname(launcher), ...settings })
    writeAtomically(launcher, script, { mode: 0o755 })
    const other = isDropIn ? this.top : this.dropIn
    if (isLauncher(other)) this.remove(other)
    return { launcher, previous: !isDropIn && lstat(this.previous) ? this.previous : undefined }
  }

  /** Copies someone's own hook to where a launcher goes on to it. */
  keepExisting(): void {
    if (lstat(this.top) && !isLauncher(this.top)) this.keepPrevious()
    if (lstat(this.previous)) this.linkNeighbours()
  }

  /** Returns what was removed, and whether an earlier hook is back in its place. */
  uninstall(): { launcher: string; restored: boolean }[] {
    return [this.dropIn, this.top].filter(isLauncher).map((launcher) => ({ launcher, restored: this.remove(launcher) }))
  }

  private remove(launcher: string): boolean {
    const restored = launcher === this.top && lstat(this.previous) !== undefined
    if (restored) fs.renameSync(this.previous, launcher)
    else fs.rmSync(launcher)
    if (restored) this.removePreviousFolder()
    return restored
  }

  /** Gitea and others rewrite the top-level script, so the launcher belongs in `<hook>.d`. In doubt it is wrapped like any other hook. */
  private runsDropIns(): boolean {
    if (this.placement.isDropIn) return true
    const runnable = ((stat(this.top)?.mode ?? 0) & 0o111) !== 0
    return (
      runnable &&
      stat(path.dirname(this.dropIn))?.isDirectory() === true &&
      !isLauncher(this.top) &&
      isDispatcher(this.top)
    )
  }

  private keepPrevious(): void {
    makePublicFolder(this.previousFolder)
    const kept = lstat(this.previous)
    if (kept && !isSameContent(this.previous, this.top)) throw replacedSinceInstall(this.top, this.previous)
    if (kept) return
    // The hook stays in its place as well until the launcher is renamed over it, so no push goes unchecked.
    if (lstat(this.top)?.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(this.top), this.previous)
    else {
      // A copy that is cut short must not pass for the hook.
      const copy = temporaryBeside(this.previous)
      try {
        fs.copyFileSync(this.top, copy)
        syncToDisk(copy)
        fs.renameSync(copy, this.previous)
      } finally {
        fs.rmSync(copy, { force: true })
      }
    }
  }

  private linkNeighbours(): void {
    for (const name of fs.readdirSync(this.folder)) {
      const link = path.join(this.previousFolder, name)
      // A link under a launcher's name would be taken for an earlier hook, and the launcher would run itself.
      if (lstat(link) || [...HOOK_NAMES, 'refguard'].includes(name) || name.endsWith('.sample')) continue
      fs.symlinkSync(this.neighbour(name), link)
    }
  }

  private removePreviousFolder(): void {
    const names = fs.readdirSync(this.previousFolder)
    const isOurLink = (name: string): boolean => {
      const link = path.join(this.previousFolder, name)
      return lstat(link)?.isSymbolicLink() === true && fs.readlinkSync(link) === this.neighbour(name)
    }
    if (names.every(isOurLink)) fs.rmSync(this.previousFolder, { recursive: true })
  }

  private neighbour(name: string): string {
    return path.join('..', path.basename(this.folder), name)
  }
}
