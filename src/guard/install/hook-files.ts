import fs from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '../../system/atomic-write.js'
import { readBytes } from '../../system/regular-file.js'
import { lstat } from '../../system/status.js'
import { cacheOf, readCache } from './code-cache.js'
import { RUNTIME_ENTRY } from './hook-names.js'
import { makeCodeCaches } from './make-code-caches.js'

const TEMPLATE = 'launcher.sh'
/** The bytes in which a code cache names V8's version and flags. The rest differs from one run to the next. */
const V8_HEADER = 16

/** The launcher's template and the hook code. They are read in one go, since the user that writes it may have no right to read the package. */
export interface HookFiles {
  readonly template: string
  readonly runtime: ReadonlyMap<string, Buffer>
  /** By the name of the bundle. */
  readonly caches: ReadonlyMap<string, Buffer>
}

export async function readHookFiles(folder: string): Promise<HookFiles> {
  const code = readHookCode(folder)
  return { ...code, caches: await makeCodeCaches(folder, code.runtime) }
}

export type HookCode = Omit<HookFiles, 'caches'>

export function readHookCode(folder: string): HookCode {
  // The entry goes last, so that it never runs without the files that it loads.
  const names = [...fs.readdirSync(folder).filter((name) => name !== TEMPLATE && name !== RUNTIME_ENTRY), RUNTIME_ENTRY]
  const runtime = new Map(names.map((name) => [name, fs.readFileSync(path.join(folder, name))]))
  return { template: fs.readFileSync(path.join(folder, TEMPLATE), 'utf8'), runtime }
}

/** Every pusher must be able to run the hooks, whatever the installer's umask. */
export function makePublicFolder(folder: string): void {
  if (fs.existsSync(folder)) return
  makePublicFolder(path.dirname(folder))
  fs.mkdirSync(folder)
  fs.chmodSync(folder, (fs.statSync(folder).mode & 0o7777) | 0o755)
}

/** Leaves what is up to date as it is. */
export function copyRuntime({ runtime, caches }: HookFiles, folder: string): void {
  makePublicFolder(folder)
  for (const [name, content] of runtime) {
    const file = path.join(folder, name)
    const isCurrent = isOwnAndPublic(file) && readBytes(file, content.length + 1)?.equals(content)
    if (!isCurrent) writeAtomically(file, content, { mode: 0o644 })
  }
  const past = Math.floor(Date.now() / 1000) - 2
  for (const [name, cache] of caches) {
    const bundle = path.join(folder, name)
    if (readCache(bundle)?.subarray(0, V8_HEADER).equals(cache.subarray(0, V8_HEADER))) continue
    writeAtomically(cacheOf(bundle), cache, { mode: 0o644 })
    for (const file of [bundle, cacheOf(bundle)]) fs.utimesSync(file, past, past)
  }
}

function isOwnAndPublic(file: string): boolean {
  const stats = lstat(file)
  return stats !== undefined && (stats.mode & 0o777) === 0o644 && stats.uid === process.geteuid?.()
}
