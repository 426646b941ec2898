import path from 'node:path'
import { type ProcessIdentity, currentPlace, inspectProcess } from '../system/process.js'

/** The git process that started a hook. */
export interface Caller {
  readonly process: ProcessIdentity
  /** The id of the process that started it. */
  readonly parent: number
  /** Such as `receive-pack` or `branch`. */
  readonly command: string
  readonly args: readonly string[]
}

const MAX_DEPTH = 8
const OPTIONS_WITH_VALUE = ['-C', '-c', '--git-dir', '--work-tree', '--namespace', '--config-env', '--attr-source']

/** This process's ancestors up to the nearest that is git: launchers and hook managers may stand in between. */
function* ancestors(inspect: typeof inspectProcess): Generator<{ pid: number; caller?: Caller }> {
  for (let pid = process.ppid, depth = 0; pid > 0 && depth < MAX_DEPTH; depth++) {
    const entry = inspect(pid)
    if (!entry) return
    const [program = '', ...args] = entry.argv
    const dashed = /^git(?:-(?!refguard)([a-z-]+))?$/.exec(path.basename(program))
    if (dashed) {
      while (!dashed[1] && args[0]?.startsWith('-')) args.splice(0, OPTIONS_WITH_VALUE.includes(args[0]) ? 2 : 1)
      const command = dashed[1] ?? args.shift() ?? ''
      const identity = { pid, key: entry.key, place: currentPlace() }
      yield { pid, caller: { process: identity, parent: entry.parent, command, args } }
      return
    }
    yield { pid }
    pid = entry.parent
  }
}

export function findCaller(inspect = inspectProcess): Caller | undefined {
  return [...ancestors(inspect)].at(-1)?.caller
}

/** Whether that process runs this hook, by itself or through one git. True where no process can be inspected. */
export function isRunBy(starter: number): boolean {
  const all = [...ancestors(inspectProcess)]
  return !all.length || all.some(({ pid, caller }) => pid === starter || caller?.parent === starter)
}

export const isPush = (caller: Caller | undefined): boolean => caller?.command === 'receive-pack'

export const isBranchMove = (caller: Caller | undefined): boolean =>
  caller?.command === 'branch' && caller.args.some((arg) => /^(?:-[a-zA-Z]*[mM]|--mo)/.test(arg))
