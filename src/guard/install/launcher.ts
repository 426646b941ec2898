// The shell script that git runs for a hook: writing one from its template, and reading one back.
import path from 'node:path'
import { badInput } from '../../errors.js'
import { readText } from '../../system/files.js'
import { parseShellWord, shellWord } from '../../text/escape.js'
import { RUNTIME_ENTRY } from '../protocol.js'

const FORMAT = 1
const STAMP = /^#!\/bin\/sh\n# refguard launcher, format (\d+)\./
const PLACEHOLDER = /@([A-Z_]+)@/g

export function isLauncher(file: string): boolean {
  const format = STAMP.exec(readText(file) ?? '')?.[1]
  if (Number(format) > FORMAT) {
    throw badInput(`${file} was installed by a newer refguard; use that version`, { path: file })
  }
  return format !== undefined
}

export interface LauncherSettings {
  readonly hook: string
  readonly runtimeFolder: string
  /** The hook that it goes on to, if that is there. */
  readonly previous: string
  /** The folder that git runs it from, so that the repository can be moved. Undefined if it is run through links. */
  readonly from: string | undefined
  /** The mode of the repositories whose config has none. */
  readonly warnOnly: boolean
  /** See `HookFolders`. */
  readonly hostHome?: string | undefined
}

export function renderLauncher(
  template: string,
  { hook, runtimeFolder, previous, from, warnOnly, hostHome = 'none' }: LauncherSettings,
): string {
  const runtime = path.join(runtimeFolder, RUNTIME_ENTRY)
  const relative = (file: string): string => (from ? path.relative(from, file) : 'none')
  const values: Record<string, string> = {
    HOOK: hook,
    NODE: process.execPath,
    MODE: warnOnly ? 'warn' : 'enforce',
    HOST_HOME: hostHome,
    RUNTIME: runtime,
    RUNTIME_RELATIVE: relative(runtime),
    PREVIOUS: previous,
    PREVIOUS_RELATIVE: relative(previous),
  }
  return template.replace(PLACEHOLDER, (_, key: string) => shellWord(values[key]!.replaceAll(path.sep, '/')))
}

export interface InstalledLauncher {
  readonly hook: string
  readonly node: string
  /** Where it looks for the hook code, in order. */
  readonly runtimes: readonly string[]
  readonly warnOnly: boolean
  /** Whether it is the whole of `template`. */
  isFrom(template: string): boolean
  /** It ends as every launcher does. */
  readonly isWhole: boolean
}

/** `file` is the path by which git runs it. */
export function readLauncher(file: string): InstalledLauncher | undefined {
  if (!isLauncher(file)) return undefined
  const script = readText(file) ?? ''
  const word = (pattern: RegExp): string => parseShellWord(pattern.exec(script)?.[1] ?? '')
  return {
    hook: word(/^hook=(.*)/m),
    node: word(/^node=(.*)/m),
    runtimes: [`${path.dirname(file)}/${word(/^\truntime=\$here\/(.*)/m)}`, word(/\|\| runtime=(.*)/)],
    warnOnly: word(/^mode=(.*)/m) === 'warn',
    isFrom: (template) => template.split(/@[A-Z_]+@/).every((part) => script.includes(part)),
    isWhole: script.endsWith('"$previous" "$@"\n'),
  }
}
