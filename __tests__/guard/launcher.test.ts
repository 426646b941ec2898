// The launcher under several shells, with the programs that it calls missing or failing.
import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import { takeHandOver } from '../../src/guard/protocol.js'
import { pathOfProgram, testWith } from '../support/needs.js'
import { ZERO } from '../support/repo.js'
import { JOURNAL, asHost, chain, guarded, idsIn, journalOf } from '../support/server.js'

const HOOKS = ['pre-receive', 'post-receive', 'reference-transaction']
const MANY = Array.from({ length: 12 }, (_, i) => `main:refs/heads/many/${i}`)
/** What stands in the place of each program. One that fails has read and written a little first. */
const BROKEN = { missing: 'no-such-program', failing: "sh -c 'head -c 1; exit 1' - <&- " }

function under(shell, programs = {}) {
  const sides = guarded()
  for (const hook of HOOKS)
    sides.server.edit(`hooks/${hook}`, (script) =>
      script
        .replace('#!/bin/sh', `#!${pathOfProgram(shell)}${shell === 'busybox' ? ' sh' : ''}`)
        .replace(/command -p (\w+)/g, (call, name) => programs[name] ?? call)
        .replace(/command -pv (\w+)/g, (call, name) => (programs[name] === BROKEN.missing ? 'false' : call)),
    )
  return sides
}

for (const shell of ['dash', 'bash', 'busybox']) {
  testWith(shell).each([
    ['missing', { cat: BROKEN.missing, sync: BROKEN.missing, rm: BROKEN.missing }],
    ['failing', { cat: BROKEN.failing, sync: 'false' }],
  ])(`under ${shell}, with its programs %s, all of a push is judged, passed on and journalled once`, (_, programs) => {
    const { server, client, push } = under(shell, programs)
    const bad = () => idsIn(push('--atomic', ...MANY, '+main:refs/tags/v1.0.0').stderr)
    expect(bad()).toEqual(['updateDenied'])
    chain(server, 'pre-receive', 'wc -l >lines')
    expect(bad()).toEqual(['updateDenied'])
    expect(push('--atomic', ...MANY).status).toBe(0)
    const committed = journalOf(server).filter(({ outcome }) => outcome === 'committed')
    expect([server.read('lines').trim(), committed.length, server.oid('v1.0.0^{}')]).toEqual(['12', 12, client.c1])
  })

  testWith(shell, 'mount namespaces')(`under ${shell}, a journal on a full disk only warns`, () => {
    const { server, client } = under(shell)
    const state = server.path('refguard')
    const full = `mount -t tmpfs -o size=4k none ${state}; head -c 4096 /dev/zero >${state}/filler`
    const said = client.sh(`unshare -m sh -c '${full}; git push -q origin +old:main; git push -q origin :topic' 2>&1`)
    expect([idsIn(said), server.oid('topic')]).toEqual([['forcePushDenied'], undefined])
    expect(said).toContain('the journal could not be written')
  })
}

testWith('dash')('with an rm that fails, the push is journalled once', () => {
  const { server, push } = under('dash', { rm: `sh -c 'touch -t 200001010000 ${JOURNAL}.lock; exit 1' -` })
  expect([push('main:topic').status, journalOf(server).length]).toEqual([0, 1])
})

test('without git, the hook refuses unless the mode is warn', () => {
  const { server, client } = guarded()
  const run = () => asHost(server, 'pre-receive', `${ZERO} ${client.c1} refs/heads/a\n`, { PATH: '/nowhere' }).status
  expect(run()).toBe(2)
  server.git('config', 'refguard.mode', 'warn')
  expect(run()).toBe(0)
})

test('input that the launcher has not passed on whole is an error', () => {
  const take = (text) => takeHandOver(['prepared', 'answers-after-input-on-3'], () => Buffer.from(text))
  expect(take('a line\n\0')).toMatchObject({ args: ['prepared'], start: Buffer.from('a line\n') })
  expect(() => take('a line\n')).toThrow('did not pass on all')
})

testWith('git 2.29', 'git before 2.49')('a deletion is no packing where packed-refs is a link', () => {
  const { server } = guarded()
  const tag = server.oid('v1.0.0')
  fs.renameSync(server.path('packed-refs'), server.path('../packed'))
  fs.symlinkSync('../packed', server.path('packed-refs'))
  for (const args of [
    ['tag', '-d', 'v1.0.0'],
    ['update-ref', '-d', 'refs/tags/v1.0.0', tag],
  ])
    expect(idsIn(server.tryGit(...args).stderr)).toContain('deleteDenied')
  // With a loose file, git announces nothing more about the packed one before it goes.
  server.write('../packed', '')
  server.write('refs/tags/v1.0.0', `${tag}\n`)
  expect([server.tryGit('update-ref', '-d', 'refs/tags/v1.0.0', tag).status, server.oid('v1.0.0')]).toEqual([128, tag])
})
