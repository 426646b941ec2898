// What a test needs beside Node and git. A test that lacks something is skipped, and named at the end of the run.
import { describe, test } from '@jest/globals'
import { NEEDS, PROGRAMS } from './programs.js'
import { CAN_SWITCH_USER, gitIsAtLeast, run } from './repo.js'

const CONDITIONS = {
  root: () => CAN_SWITCH_USER,
  Linux: () => process.platform === 'linux',
  'mount namespaces': () => run('unshare', ['-m', 'mount', '-t', 'tmpfs', 'none', '/proc']).status === 0,
  // A program that finds its libraries beside itself, as conda's do, asks /proc where it is.
  'a git and a Node that start without /proc': () =>
    run('unshare', ['-m', 'sh', '-ec', 'mount -t tmpfs none /proc; git version; "$0" -v', process.execPath]).status ===
    0,
  'PID namespaces': () => run('unshare', ['-pf', '--mount-proc', 'true']).status === 0,
}

export const pathOfProgram = (name) =>
  run('sh', [
    '-c',
    `PATH=$PATH:$(git --exec-path)${name === 'sshd' ? ':/usr/sbin' : ''}; command -v ${name}`,
  ]).stdout.trim()

/** A need is a program, one of `CONDITIONS`, `git 2.45` for that or later, or `git before 2.45`. */
function isMet(need) {
  const [, before, minor] = /^git (before )?2\.(\d+)$/.exec(need) ?? []
  if (minor) return gitIsAtLeast(Number(minor)) === !before
  return PROGRAMS[need] ? pathOfProgram(need) !== '' : CONDITIONS[need]()
}

export function testWith(...needs) {
  const lacking = needs.filter((need) => !isMet(need))
  if (!lacking.length) return test
  const skipping =
    (define) =>
    (...args) =>
      describe.skip(NEEDS + lacking.join(', '), () => void define(...args))
  return Object.assign(skipping(test), { each: (table) => skipping(test.each(table)) })
}

/** The body is not run if something is lacking, so it may use what is needed. */
export function describeWith(...needs) {
  return needs.every(isMet) ? describe : (title) => testWith(...needs)(`${title} (all of its tests)`, () => {})
}
