// The launcher is sh and the hooks are TypeScript. These tests run both sides of what they must agree on.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { STATES, isGuarded, parseAnswers } from '../../src/guard/protocol.js'
import { statePath } from '../../src/repo/state-dir.js'
import { inspectProcess } from '../../src/system/process.js'
import { testWith } from '../support/needs.js'
import { ROOT, ZERO, run, sampleRepo } from '../support/repo.js'
import {
  JOURNAL,
  chain,
  countNodeStarts,
  guarded,
  idsIn,
  install,
  journalOf,
  serverAndClient,
} from '../support/server.js'

/** The built launcher's functions, followed by `script` in the place of its main part. */
function launcherWith(script) {
  const template = fs.readFileSync(path.join(ROOT, 'dist/hooks/launcher.sh'), 'utf8')
  return template.slice(0, template.indexOf('\nvotes=\n')).replace(/@[A-Z_]+@/g, 'none') + script
}

test('both give a process the same key', () => {
  const { stdout } = run('sh', ['-c', launcherWith(`identify ${process.pid}; echo "$key $parent"`)])
  expect(stdout).toBe(`${inspectProcess(process.pid).key} ${process.ppid}\n`)
})

test('both leave the same refs and states alone', () => {
  const repo = sampleRepo()
  const asksNode = (state, ref) =>
    repo.run('sh', ['-c', launcherWith(`hand_over() { echo node; }; reference_transaction ${state}`)], {
      input: `${ZERO} ${repo.c1} ${ref}\n`,
    }).stdout !== ''
  const refs =
    'HEAD refs/heads/a refs/stash refs/stash/a refs/stashed refs/remotes/o/a refs/remotes refs/bisect/a refs/worktree/a refs/rewritten/a'.split(
      ' ',
    )
  expect(refs.filter((ref) => asksNode('prepared', ref))).toEqual(refs.filter(isGuarded))

  repo.write(`${statePath('transactions')}/one`, '')
  expect(['preparing', ...STATES].filter((state) => asksNode(state, 'refs/heads/a'))).toEqual(STATES)
})

test('what the launcher asks git ahead is understood', () => {
  const repo = sampleRepo()
  const script = launcherWith(`hook=pre-receive GIT_DIR=.git seen='${repo.c1} ${repo.c3} refs/heads/main'; ask_ahead`)
  const { gitVersion, config, known } = parseAnswers(repo.run('sh', ['-c', script], { encoding: 'buffer' }).stdout)
  expect(gitVersion).toBe(repo.git('version'))
  expect(config.get('core.bare')).toBe('false')
  expect(known).toEqual({
    types: new Map([
      [repo.c1, 'commit'],
      [repo.c3, 'commit'],
    ]),
    fastForwards: [{ before: repo.c1, after: repo.c3 }],
  })
})

test('the launcher journals a push as Node would, and leaves that to Node while the journal is locked', () => {
  const { server, push } = guarded()
  const starts = countNodeStarts(server)
  expect(starts(() => push('main:by-sh'))).toEqual(['pre-receive'])
  // A lock whose holder has ended, which only Node can tell.
  chain(server, 'pre-receive', `echo "$$ $(uname -n)" >${JOURNAL}.lock`)
  expect(starts(() => push('main:by-node'))).toEqual(['pre-receive', 'post-receive'])

  const [bySh, byNode] = journalOf(server)
  expect(bySh).toEqual({ ...byNode, ref: 'refs/heads/by-sh', time: bySh.time, transaction: bySh.transaction })
  expect(byNode.ref).toBe('refs/heads/by-node')
})

testWith('git 2.29')('nobody passes for one of the commands of refguard by setting REFGUARD_WRITER', () => {
  const { server, client, push } = serverAndClient()
  install(server, '--hooks', 'reference-transaction')
  const pushed = push('--receive-pack=REFGUARD_WRITER=$$ exec git receive-pack', '+old:main')
  expect(idsIn(pushed.stderr)).toEqual(['forcePushDenied'])
  const local = server.run('git', ['branch', '-f', 'main', client.c1], { env: { REFGUARD_WRITER: '1' } })
  expect(idsIn(local.stderr)).toEqual(['forcePushDenied'])
  expect(server.oid('main')).toBe(client.c3)
})
