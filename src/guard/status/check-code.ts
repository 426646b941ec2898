// Whether a launcher would get as far as running the hook code, and whether that code is this version's.
import { spawnSync } from 'node:child_process'
import type { Stats } from 'node:fs'
import path from 'node:path'
import { memoized } from '../../collections.js'
import { isRoot } from '../../git/owner.js'
import { mayRead, mayRun } from '../../system/access.js'
import { linkTarget, readBytes, readText } from '../../system/files.js'
import { OLDEST_NODE } from '../../version.js'
import { compile } from '../install/code-cache.js'
import { type HookCode, installedVersion } from '../install/hook-files.js'
import type { InstalledLauncher } from '../install/launcher.js'
import { RUNTIME_ENTRY } from '../protocol.js'

const BUNDLE_LIMIT = 16 << 20
/** The others are large and seldom loaded, and go by their size. */
const COMPARED = [RUNTIME_ENTRY, 'hook-run.cjs']

export interface CodeState {
  /** Why it cannot run. */
  readonly fault?: string | undefined
  readonly outdated?: string | undefined
  /** Undefined for the first release, which does not say. */
  readonly version?: string | undefined
  readonly node?: string | undefined
}

/** Remembers what it has seen, since many repositories share one Node, or one copy of the code. */
export class CodeChecker {
  private readonly nodes = new Map<string, string | undefined>()
  private readonly folders = new Map<string, CodeState>()
  private readonly compiles = new Map<string, boolean>()

  constructor(
    private readonly current: HookCode,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  check(launcher: InstalledLauncher, hook: string, owner: Stats): CodeState {
    if (!launcher.isWhole || launcher.hook !== hook)
      return { fault: `the launcher is cut short, or is not that of ${hook}` }
    const isThere = mayRun(launcher.node, owner)
    const onPath = (): string | undefined =>
      this.env.PATH?.split(path.delimiter)
        .map((folder) => path.join(folder, 'node'))
        .find((file) => mayRun(file, owner))
    // The launcher falls back on the pusher's PATH, which may not be this one.
    const program = isThere ? launcher.node : onPath()
    const node = program && memoized(this.nodes, `${owner.uid} ${program}`, () => nodeVersion(program, owner))
    if (!node) return { fault: `Node, at ${launcher.node}, is gone or cannot be run` }
    if (parseInt(node) < OLDEST_NODE)
      return { node, fault: `Node, at ${program}, is version ${node}, but must be ${OLDEST_NODE} or later` }

    const entry = launcher.runtimes.find((file) => linkTarget(file)?.isFile())
    if (!entry) return { node, fault: `the hook code, at ${launcher.runtimes.at(-1)}, is gone` }
    const folder = path.dirname(entry)
    const code = memoized(this.folders, `${owner.uid} ${folder}`, () => this.checkFolder(folder, owner))
    const outdated = !isThere
      ? `Node is no longer at ${launcher.node}, so the hooks run only if a push finds it on its PATH`
      : launcher.isFrom(this.current.template)
        ? undefined
        : 'the launchers are those of another version of refguard'
    return { ...code, node, outdated: outdated ?? code.outdated }
  }

  private checkFolder(folder: string, owner: Stats): CodeState {
    const names = new Set([RUNTIME_ENTRY])
    let isCurrent = true
    for (const name of names) {
      const file = path.join(folder, name)
      if (!mayRead(file, owner)) return { fault: `${file} is gone, or the repository's owner may not read it` }
      const expected = this.current.runtime.get(name)
      const isSame =
        linkTarget(file)?.size === expected?.length &&
        (!COMPARED.includes(name) || readBytes(file, BUNDLE_LIMIT)?.equals(expected!))
      // All of this version's bundles are needed. Those of another name each other.
      if (isSame && name === 'hook-run.cjs') for (const other of this.current.runtime.keys()) names.add(other)
      if (isSame && name !== RUNTIME_ENTRY) continue
      isCurrent &&= isSame === true
      const source = readText(file, BUNDLE_LIMIT) ?? ''
      if (!memoized(this.compiles, source, () => isProgram(source))) return { fault: `${file} is damaged` }
      for (const [, other] of source.matchAll(/["']\.\/(hook-\w+\.cjs)["']/g)) names.add(other!)
    }
    return {
      version: installedVersion(folder),
      outdated: isCurrent ? undefined : `the hook code in ${folder} is that of another version of refguard`,
    }
  }
}

/** It is compiled, and not run. */
function isProgram(source: string): boolean {
  try {
    compile(source, {})
    return source.includes('module.exports')
  } catch {
    return false
  }
}

/** The launcher may name any program, so that is run with no more than its owner's rights. */
function nodeVersion(program: string, { uid, gid }: Stats): string | undefined {
  if (program === process.execPath) return process.versions.node
  if (process.geteuid && !isRoot() && process.geteuid() !== uid) return 'unknown'
  const user = isRoot() ? { uid, gid } : {}
  const { stdout } = spawnSync(program, ['--version'], {
    ...user,
    cwd: '/',
    env: { PATH: process.env.PATH },
    encoding: 'utf8',
    timeout: 10_000,
  })
  return /^v(\d\S*)/.exec(stdout ?? '')?.[1]
}
