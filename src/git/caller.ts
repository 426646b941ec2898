import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

/** The git process that started a hook. */
export interface Caller {
  readonly pid: number
  /** Such as `receive-pack` or `branch`. */
  readonly command: string
  readonly args: readonly string[]
}

export interface ProcessEntry {
  readonly parent: number
  readonly argv: readonly string[]
}

const MAX_DEPTH = 8
const OPTIONS_WITH_VALUE = ['-C', '-c', '--git-dir', '--work-tree', '--namespace', '--config-env', '--attr-source']

/** The nearest ancestor that is git: launchers and hook managers may stand in between. */
export function findCaller(inspect = fs.existsSync('/proc/self/cmdline') ? fromProc : fromPs): Caller | undefined {
  for (let pid = process.ppid, depth = 0; pid > 0 && depth < MAX_DEPTH; depth++) {
    const entry = inspect(pid)
    if (!entry) return undefined
    const [program = '', ...args] = entry.argv
    const dashed = /^git(?:-(?!refguard)([a-z-]+))?$/.exec(path.basename(program))
    if (dashed?.[1]) return { pid, command: dashed[1], args }
    if (dashed) {
      while (args[0]?.startsWith('-')) args.splice(0, OPTIONS_WITH_VALUE.includes(args[0]) ? 2 : 1)
      return { pid, command: args[0] ?? '', args: args.slice(1) }
    }
    pid = entry.parent
  }
  return undefined
}

function fromProc(pid: number): ProcessEntry | undefined {
  try {
    const status = fs.readFileSync(`/proc/${pid}/stat`, 'latin1')
    const parent = Number(status.slice(status.lastIndexOf(')')).split(' ')[2])
    return { parent, argv: fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0').slice(0, -1) }
  } catch {
    return undefined
  }
}

/** For systems without /proc. It cannot tell a space within an argument from one between two. */
export function fromPs(pid: number): ProcessEntry | undefined {
  const { status, stdout } = spawnSync('/bin/ps', ['-o', 'ppid=', '-o', 'args=', '-p', String(pid)], {
    encoding: 'utf8',
  })
  if (status !== 0) return undefined
  const [parent, ...argv] = stdout.trim().split(/\s+/)
  return { parent: Number(parent), argv }
}
