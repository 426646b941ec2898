import fs from 'node:fs'
import path from 'node:path'
import { RefguardError } from '../errors.js'
import { writeAtomically } from '../fs/atomic-write.js'
import { readText } from '../fs/regular-file.js'
import { lstat, stat } from '../fs/status.js'
import { shellCommand, shellWord } from '../text/shell.js'
import { type HookFiles, makePublicFolder } from './hook-files.js'
import { HOOK_NAMES, RUNTIME_ENTRY } from './hook-names.js'

const FORMAT = 1
const STAMP = /^#!\/bin\/sh\n# refguard launcher, format (\d+)\./

function isLauncher(file: string): boolean {
  const format = STAMP.exec(readText(file) ?? '')?.[1]
  if (Number(format) > FORMAT) {
    throw new RefguardError('badInput', `${file} was installed by a newer refguard; use that version`, { path: file })
  }
  return format !== undefined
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
  ) {
    this.top = path.join(folder, hook)
    this.dropIn = path.join(folder, `${hook}.d`, 'refguard')
    this.previousFolder = `${folder}.before-refguard`
    this.previous = path.join(this.previousFolder, hook)
  }

  isInstalled(): boolean {
    return isLauncher(this.top) || isLauncher(this.dropIn)
  }

  /** Another hook that is a link to this one would come to run the launcher, and its own job no longer. */
  requireNoLinks(): void {
    if (!lstat(this.top) || isLauncher(this.top) || this.runsDropIns()) return
    for (const entry of fs.readdirSync(this.folder, { withFileTypes: true })) {
      const link = path.join(this.folder, entry.name)
      if (!entry.isSymbolicLink() || path.resolve(this.folder, fs.readlinkSync(link)) !== this.top) continue
      const copy = `${shellCommand('rm', link)} && ${shellCommand('cp', '-Pp', this.top, link)}`
      throw new RefguardError(
        'badInput',
        `${link} is a link to ${this.hook}, which refguard is about to replace with its launcher. Make the link a copy first: ${copy}`,
      )
    }
  }

  /** Returns the launcher's path, and where the hook that it goes on to is, if there is one. */
  install(files: HookFiles, runtimeFolder: string): { launcher: string; previous: string | undefined } {
    const launcher = this.runsDropIns() ? this.dropIn : this.top
    if (launcher === this.top && lstat(this.top) && !isLauncher(this.top)) this.keepPrevious()
    const runtime = path.join(runtimeFolder, RUNTIME_ENTRY)
    const from = path.dirname(launcher)
    // A drop-in has no hook to go on to: the dispatcher runs the others.
    const previous = launcher === this.top ? this.previous : path.join(this.previousFolder, 'none')
    const values: Record<string, string> = {
      HOOK: this.hook,
      NODE: process.execPath,
      RUNTIME: runtime,
      RUNTIME_RELATIVE: path.relative(from, runtime),
      PREVIOUS: previous,
      PREVIOUS_RELATIVE: path.relative(from, previous),
    }
    const script = files.template.replace(/@([A-Z_]+)@/g, (_, key: string) =>
      shellWord(values[key]!.replaceAll(path.sep, '/')),
    )
    writeAtomically(launcher, script, { mode: 0o755 })
    if (launcher === this.top && isLauncher(this.dropIn)) fs.rmSync(this.dropIn)
    const chained = launcher === this.top && lstat(this.previous) !== undefined
    if (chained) this.linkNeighbours()
    return { launcher, previous: chained ? this.previous : undefined }
  }

  /** Returns what was removed, and whether an earlier hook is back in its place. */
  uninstall(): { launcher: string; restored: boolean }[] {
    return [this.dropIn, this.top].filter(isLauncher).map((launcher) => {
      const restored = launcher === this.top && lstat(this.previous) !== undefined
      if (restored) fs.renameSync(this.previous, launcher)
      else fs.rmSync(launcher)
      if (restored) this.removePreviousFolder()
      return { launcher, restored }
    })
  }

  /**
   * Gitea and others rewrite the top-level script, so the launcher belongs in `<hook>.d`. That is safe only if the
   * script runs every file there and gives each the input anew. In doubt it is wrapped like any other hook.
   */
  private runsDropIns(): boolean {
    const runnable = ((stat(this.top)?.mode ?? 0) & 0o111) !== 0
    if (!runnable || !stat(path.dirname(this.dropIn))?.isDirectory() || isLauncher(this.top)) return false
    const script = (readText(this.top) ?? '').replace(/^\s*#.*/gm, '')
    return (
      /\.d["']?\/\*["']?[\s;]/.test(script) && /\$\(\s*(?:cat\b|<\s*\/dev\/stdin)|`cat`|\bcat\s*(?:-\s*)?>/.test(script)
    )
  }

  private keepPrevious(): void {
    makePublicFolder(this.previousFolder)
    const kept = lstat(this.previous)
    if (kept && readText(this.previous) !== readText(this.top)) {
      const message = `${this.top} was replaced since refguard was installed, and an older hook is still at ${this.previous}; remove the one that is not wanted`
      throw new RefguardError('badInput', message, { path: this.top })
    }
    if (kept) return
    // The hook stays in its place as well until the launcher is renamed over it, so no push goes unchecked.
    if (lstat(this.top)?.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(this.top), this.previous)
    else fs.copyFileSync(this.top, this.previous)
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
