import type * as PolicyBundle from '../../judge/policy/parse.js'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { writeAtomically } from '../../system/durable.js'
import { lstat, namesIn, readBytes, readText } from '../../system/files.js'
import { RUNTIME_ENTRY } from '../protocol.js'
import { type Bundle, cacheOf, compile, readCache } from './code-cache.js'

/** A bundle of any version, or its cache. */
export const RUNTIME_FILE = /^hook(?:-\w+)?\.cjs(?:\.cache)?$/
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

/** Leaves what is up to date as it is. The cache for voting is large, and only written where a repository `mayVote`. */
export function copyRuntime({ runtime, caches: everyday }: HookFiles, folder: string, mayVote = false): void {
  const caches = new Map(mayVote ? [...everyday, [VOTING, compileWhole(VOTING, runtime)]] : everyday)
  makePublicFolder(folder)
  let isReplaced = false
  for (const [name, content] of runtime) {
    const file = path.join(folder, name)
    const isCurrent = isOwnAndPublic(file) && readBytes(file, content.length + 1)?.equals(content)
    if (!isCurrent) writeAtomically(file, content, { mode: 0o644 })
    isReplaced ||= !isCurrent
  }
  // What an earlier install left, and the entry no longer loads. A vote that is under way may still, so a member keeps
  // it until the next install.
  const needed = [...runtime.keys(), ...[...caches.keys()].map(cacheOf)]
  for (const name of mayVote && isReplaced ? [] : namesIn(folder))
    if (RUNTIME_FILE.test(name) && !needed.includes(name)) fs.rmSync(path.join(folder, name))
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

const MAIN = 'hook-run.cjs'
const VOTING = 'hook-remote.cjs'
const POLICY = 'hook-policy.cjs'
const SAMPLE_POLICY = `# A comment
rules:
  - refs: [refs/heads/release/*, '~DEFAULT_BRANCH', "refs/tags/v1"]
    deny: [delete, force-push]
    bypass:
      - name
severity: { refNameAmbiguous: warning }
`

/** The caches of the bundles that an everyday push loads, by the bundle's name. They fit only this version of Node. */
async function makeCodeCaches(folder: string, sources: ReadonlyMap<string, Buffer>): Promise<Map<string, Buffer>> {
  // Most of the YAML library is never called, and would only take time to load. So this bundle is run instead.
  const policy = compile(sources.get(POLICY)!.toString(), { filename: POLICY })
  const [bundle, file] = [{ exports: {} as typeof PolicyBundle }, path.join(folder, POLICY)]
  const run = policy.runInThisContext() as Bundle
  run(bundle, createRequire(file), file, folder)
  await bundle.exports.parsePolicy('sample.yml', Buffer.from(SAMPLE_POLICY), () => Buffer.alloc(0))

  return new Map([
    [MAIN, compileWhole(MAIN, sources)],
    [POLICY, policy.createCachedData()],
  ])
}

/** Of the hook code in `folder`. Undefined for the first release, which does not say. */
export const installedVersion = (folder: string): string | undefined =>
  /^\/\/ refguard (\S+)/.exec(readText(path.join(folder, RUNTIME_ENTRY), 100) ?? '')?.[1]

/** A cache has the functions that were compiled so far, which V8 normally does at each one's first call. */
function compileWhole(filename: string, sources: ReadonlyMap<string, Buffer>): Buffer {
  setFlagsFromString('--no-lazy')
  const script = compile(sources.get(filename)!.toString(), { filename })
  setFlagsFromString('--lazy')
  return script.createCachedData()
}
