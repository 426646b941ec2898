import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

export const CLI = path.join(import.meta.dirname, '../dist/cli.js')

const ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: os.devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Bench',
  GIT_AUTHOR_EMAIL: 'bench@example.com',
  GIT_COMMITTER_NAME: 'Bench',
  GIT_COMMITTER_EMAIL: 'bench@example.com',
}

/** Returns the output. A command that fails has measured nothing, so it ends the benchmark. */
export function exec(cwd, [command, ...args], { env, ...options } = {}) {
  const result = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    ...options,
    env: { ...ENV, ...env },
  })
  if (result.status !== 0)
    throw new Error(`${command} ${args.join(' ')}: ${result.error ?? result.stderr + result.stdout}`)
  return result.stdout
}

export function gitIsAtLeast(wanted) {
  const [, major, minor] = /(\d+)\.(\d+)/.exec(exec('.', ['git', 'version'])).map(Number)
  return major > 2 || minor >= wanted
}

/** Seconds, and the peak resident MiB of the largest process, where GNU time is there to tell. */
export function timed(cwd, command, options) {
  const file = path.join(os.tmpdir(), `refguard-bench-peak-${process.pid}`)
  const wrapper =
    process.platform === 'linux' && fs.existsSync('/usr/bin/time') ? ['/usr/bin/time', '-f', '%M', '-o', file] : []
  const start = performance.now()
  exec(cwd, [...wrapper, ...command], { stdio: ['pipe', 'ignore', 'pipe'], ...options })
  const seconds = (performance.now() - start) / 1000
  const peak = wrapper.length ? Number(fs.readFileSync(file, 'utf8')) / 1024 : NaN
  fs.rmSync(file, { force: true })
  return { seconds, peak }
}

const duration = (seconds) => (seconds < 0.2 ? `${(seconds * 1000).toFixed(0)} ms` : `${seconds.toFixed(2)} s`)

/** Runs the two in turn, so that a busy moment hits both, and prints one row. Returns whether it met its targets. */
export function compare({ work, against, ours, theirs, runs = 5, ratioAtMost = Infinity, peakUnder = Infinity }) {
  const rounds = Array.from({ length: runs }, () => [ours(), theirs()])
  const median = (side) => rounds.map((round) => round[side].seconds).sort((a, b) => a - b)[runs >> 1]
  const ratio = median(0) / median(1)
  const peak = Math.max(...rounds.map(([run]) => run.peak))
  const met = ratio <= ratioAtMost && !(peak >= peakUnder)
  const targets = [ratioAtMost < Infinity && `${ratioAtMost} x`, peakUnder < Infinity && `${peakUnder} MiB`].filter(
    Boolean,
  )
  const cells = [
    work,
    duration(median(0)),
    Number.isNaN(peak) ? 'not measured' : `${peak.toFixed(0)} MiB`,
    `${against}: ${duration(median(1))}`,
    ratio.toFixed(2),
    targets.length ? `${met ? 'within' : 'OVER'} ${targets.join(', ')}` : '',
  ]
  console.log(`| ${cells.join(' | ')} |`)
  return met
}
