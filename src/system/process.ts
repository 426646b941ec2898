// Names a process so that it cannot be taken for another. Its id alone is used again after it ends, and at the same
// time in other containers and on other machines that share a file system.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { codeOf } from '../errors.js'
import { namesIn, readText } from './files.js'

export interface ProcessIdentity {
  readonly pid: number
  /** Fit for a file name. `identify` in the launcher makes the same string. */
  readonly key: string
  /** Where `pid` has its meaning: the machine and, on Linux, the PID namespace. */
  readonly place: string
}

export interface ProcessEntry {
  readonly parent: number
  readonly argv: readonly string[]
  readonly key: string
}

/** It has ended, and its parent has not yet noticed. */
const ZOMBIE = 'Z'

const readProc = (file: string): string => fs.readFileSync(`/proc/${file}`, 'utf8')

export function inspectProcess(pid: number): ProcessEntry | undefined {
  return fs.existsSync('/proc/self/stat') ? fromProc(pid) : fromPs(pid)
}

/** As proc(5) numbers them. Undefined where /proc does not show the process. */
function statFields(pid: number): string[] | undefined {
  try {
    const status = readProc(`${pid}/stat`)
    // The second, the program's name, may hold spaces.
    return ['', '', '', ...status.slice(status.lastIndexOf(') ') + 2).split(' ')]
  } catch {
    return undefined
  }
}

/** The key has the start time, the boot's id, and the address of the stack, which Linux picks at random. */
function fromProc(pid: number): ProcessEntry | undefined {
  const fields = statFields(pid)
  if (!fields || fields[3] === ZOMBIE) return undefined
  try {
    const key = [pid, fields[22], fields[28], bootId()].join('_')
    return { parent: Number(fields[4]), argv: readProc(`${pid}/cmdline`).split('\0').slice(0, -1), key }
  } catch {
    return undefined
  }
}

function bootId(): string {
  try {
    return readProc('sys/kernel/random/boot_id').trim()
  } catch {
    return ''
  }
}

/** For systems without /proc. It cannot tell a space within an argument from one between two. */
export function fromPs(pid: number): ProcessEntry | undefined {
  const args = ['-o', 'ppid=', '-o', 'lstart=', '-o', 'args=', '-p', String(pid)]
  const { status, stdout } = spawnSync('/bin/ps', args, { encoding: 'utf8', env: { LC_ALL: 'C', TZ: 'UTC' } })
  if (status !== 0) return undefined
  const [parent, , month, day, time, year, ...argv] = stdout.trim().split(/\s+/)
  return { parent: Number(parent), argv, key: `${pid}_${year}${month}${day}-${time}` }
}

export function currentPlace(): string {
  try {
    return `${os.hostname()} ${fs.readlinkSync('/proc/self/ns/pid')}`
  } catch {
    return os.hostname()
  }
}

export function ownIdentity(): ProcessIdentity | undefined {
  const entry = inspectProcess(process.pid)
  return entry && { pid: process.pid, key: entry.key, place: currentPlace() }
}

/**
 * `unknown` is a process that cannot be seen from here. Without a `key`, any process with that id counts as the one
 * that is meant; without a `place`, the id is taken to be one of this machine's.
 */
export function processState({
  pid,
  key,
  place = currentPlace(),
}: Pick<ProcessIdentity, 'pid'> & Partial<ProcessIdentity>): 'alive' | 'ended' | 'unknown' {
  if (place !== currentPlace()) return 'unknown'
  try {
    process.kill(pid, 0)
  } catch (error) {
    if (codeOf(error) !== 'EPERM') return 'ended'
  }
  if (statFields(pid)?.[3] === ZOMBIE) return 'ended'
  if (!key) return 'alive'
  const now = inspectProcess(pid)?.key
  // Without the stack's address, which is hidden from other users.
  const start = (full: string): string => full.split('_').toSpliced(2, 1).join()
  return !now ? 'unknown' : start(now) === start(key) ? 'alive' : 'ended'
}

/** For a folder whose files are named by the keys of processes. */
export function removeFilesOfEnded(folder: string): void {
  for (const name of namesIn(folder))
    if (parseInt(name) && processState({ pid: parseInt(name) }) === 'ended')
      fs.rmSync(path.join(folder, name), { force: true })
}

/** The running gits that /proc shows, but for "git refguard", which is this program's own parent. */
function* runningGits(): Generator<ProcessEntry & { pid: number }> {
  for (const pid of namesIn('/proc').map(Number).filter(Boolean)) {
    let isGit = false
    try {
      isGit = /^git(?:-receive-pac)?\n/.test(readProc(`${pid}/comm`))
    } catch {
      // It has ended, or is another user's.
    }
    const entry = isGit && fromProc(pid)
    if (entry && !entry.argv.includes('refguard')) yield { ...entry, pid }
  }
}

/** A git process whose current folder is in `folder`. */
export function gitRunningIn(folder: string): number | undefined {
  const runsThere = ({ pid }: { pid: number }): boolean => {
    try {
      return `${fs.readlinkSync(`/proc/${pid}/cwd`)}/`.startsWith(`${folder}/`)
    } catch {
      return false
    }
  }
  return [...runningGits()].find(runsThere)?.pid
}

/** Linux counts a process's start in hundredths of a second. */
const TICK = 10

/** Whether a git that may be at work in `gitDir` was running at `time` already. True where /proc does not show. */
export function mayGitHold(gitDir: string, time: number): boolean {
  if (!fs.existsSync('/proc/self')) return true
  const boot = Date.now() - 1000 * parseFloat(readProc('uptime'))
  return [...runningGits()].some(({ pid, key, argv }) => {
    if (boot + Number(key.split('_')[1]) * TICK > time + 3 * TICK) return false
    try {
      const cwd = fs.readlinkSync(`/proc/${pid}/cwd`)
      const variables = readProc(`${pid}/environ`).split('\0')
      const leadsThere = (word: string): boolean => {
        const file = path.resolve(cwd, word.replace(/^(?:--git-dir|GIT_DIR)=/, ''))
        return fs.existsSync(file) && `${fs.realpathSync(file)}/`.startsWith(`${gitDir}/`)
      }
      const worktreeOf = readText(path.join(cwd, '.git'))?.replace(/^gitdir: |\n$/g, '')
      return ['.', ...argv, ...variables.filter((one) => one.startsWith('GIT_DIR=')), worktreeOf ?? '.'].some(
        leadsThere,
      )
    } catch (error) {
      // It has ended, or is another user's.
      return codeOf(error) === 'EACCES'
    }
  })
}
