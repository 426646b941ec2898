// Names a process so that it cannot be taken for another. Its id alone is used again after it ends, and at the same
// time in other containers and on other machines that share a file system.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { codeOf } from '../errors.js'
import { readText } from './regular-file.js'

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

const readProc = (file: string): string => fs.readFileSync(`/proc/${file}`, 'utf8')

export function inspectProcess(pid: number): ProcessEntry | undefined {
  return fs.existsSync('/proc/self/stat') ? fromProc(pid) : fromPs(pid)
}

/** The key has the start time, the boot's id, and the address of the stack, which Linux picks at random. */
function fromProc(pid: number): ProcessEntry | undefined {
  try {
    const status = readProc(`${pid}/stat`)
    // As proc(5) numbers them. The second, the program's name, may hold spaces.
    const fields = ['', '', '', ...status.slice(status.lastIndexOf(') ') + 2).split(' ')]
    if (fields[3] === 'Z') return undefined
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

/** Undefined for a process that cannot be seen from here. */
export function hasEnded({ pid, key, place }: ProcessIdentity): boolean | undefined {
  if (place !== currentPlace()) return undefined
  if (!isRunning(pid)) return true
  const now = inspectProcess(pid)?.key
  // Without the stack's address, which is hidden from other users.
  const start = (full: string): string => full.split('_').toSpliced(2, 1).join()
  // No entry: it is a zombie, unless it is another user's and /proc hides those.
  return now ? start(now) !== start(key) : fs.existsSync(`/proc/${pid}`) || undefined
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}

/** It has ended, and its parent has not yet noticed. */
export const isZombie = (pid: number): boolean => fs.existsSync(`/proc/${pid}/stat`) && !fromProc(pid)

/** A git process whose current folder is in `folder`, as far as /proc shows. */
export function gitRunningIn(folder: string): number | undefined {
  const runsThere = (pid: string): boolean => {
    try {
      // "git refguard" is this program's own parent.
      const isGit = readProc(`${pid}/comm`) === 'git\n' && !readProc(`${pid}/cmdline`).includes('\0refguard\0')
      return isGit && `${fs.readlinkSync(`/proc/${pid}/cwd`)}/`.startsWith(`${folder}/`)
    } catch {
      return false
    }
  }
  const pids = fs.existsSync('/proc/self') ? fs.readdirSync('/proc').filter((name) => /^\d+$/.test(name)) : []
  return Number(pids.find(runsThere)) || undefined
}

/** Linux counts a process's start in hundredths of a second. */
const TICK = 10

/** Whether a git that may be at work in `gitDir` was running at `time` already. True where /proc does not show. */
export function mayGitHold(gitDir: string, time: number): boolean {
  if (!fs.existsSync('/proc/self')) return true
  const boot = Date.now() - 1000 * parseFloat(readProc('uptime'))
  const mayHold = (pid: string): boolean => {
    try {
      const entry = /^git(?:-receive-pac)?\n/.test(readProc(`${pid}/comm`)) ? fromProc(Number(pid)) : undefined
      // "git refguard" is this program's own parent.
      if (!entry || entry.argv.includes('refguard') || boot + Number(entry.key.split('_')[1]) * TICK > time + 3 * TICK)
        return false
      const cwd = fs.readlinkSync(`/proc/${pid}/cwd`)
      const named = [
        ...entry.argv,
        ...readProc(`${pid}/environ`)
          .split('\0')
          .filter((one) => one.startsWith('GIT_DIR=')),
      ]
      const leadsThere = (word: string): boolean => {
        const file = path.resolve(cwd, word.replace(/^(?:--git-dir|GIT_DIR)=/, ''))
        return fs.existsSync(file) && `${fs.realpathSync(file)}/`.startsWith(`${gitDir}/`)
      }
      const worktreeOf = readText(path.join(cwd, '.git'))?.replace(/^gitdir: |\n$/g, '')
      return ['.', ...named, worktreeOf ?? '.'].some(leadsThere)
    } catch (error) {
      // It has ended, or is another user's.
      return codeOf(error) === 'EACCES'
    }
  }
  return fs.readdirSync('/proc').some((name) => /^\d+$/.test(name) && mayHold(name))
}
