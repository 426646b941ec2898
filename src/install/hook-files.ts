import fs from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '../fs/atomic-write.js'
import { cacheOf } from './code-cache.js'
import { RUNTIME_ENTRY } from './hook-names.js'
import { makeCodeCaches } from './make-code-caches.js'

const TEMPLATE = 'launcher.sh'

/** The launcher's template and the hook code. They are read in one go, since the user that writes it may have no right to read the package. */
export interface HookFiles {
  readonly template: string
  readonly runtime: ReadonlyMap<string, Buffer>
  /** By the name of the bundle. */
  readonly caches: ReadonlyMap<string, Buffer>
}

export async function readHookFiles(folder: string): Promise<HookFiles> {
  // The entry goes last, so that it never runs without the files that it loads.
  const names = [...fs.readdirSync(folder).filter((name) => name !== TEMPLATE && name !== RUNTIME_ENTRY), RUNTIME_ENTRY]
  const runtime = new Map(names.map((name) => [name, fs.readFileSync(path.join(folder, name))]))
  const caches = await makeCodeCaches(folder, runtime)
  return { template: fs.readFileSync(path.join(folder, TEMPLATE), 'utf8'), runtime, caches }
}

/** Every pusher must be able to run the hooks, whatever the installer's umask. */
export function makePublicFolder(folder: string): void {
  if (fs.existsSync(folder)) return
  makePublicFolder(path.dirname(folder))
  fs.mkdirSync(folder)
  fs.chmodSync(folder, (fs.statSync(folder).mode & 0o7777) | 0o755)
}

export function copyRuntime({ runtime, caches }: HookFiles, folder: string): void {
  makePublicFolder(folder)
  for (const [name, content] of runtime) writeAtomically(path.join(folder, name), content, { mode: 0o644 })
  const past = Math.floor(Date.now() / 1000) - 2
  for (const [name, cache] of caches) {
    const bundle = path.join(folder, name)
    writeAtomically(cacheOf(bundle), cache, { mode: 0o644 })
    for (const file of [bundle, cacheOf(bundle)]) fs.utimesSync(file, past, past)
  }
}
