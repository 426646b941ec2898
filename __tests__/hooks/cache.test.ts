import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import { VerifiedFileCache } from '../../src/system/verified-file-cache.js'
import { Sharing } from '../../src/system/sharing.js'
import { feed, guarded, idsIn, install, serverAndClient } from '../support/server.js'

const CACHE = 'refguard/cache/sound-files'

/** With a packed-refs that is large enough to be remembered, and has been. */
function remembered() {
  const { server, client } = guarded()
  const many = Array.from({ length: 5000 }, (_, i) => `${client.c1} refs/x/${10_000 + i}/head\n`)
  server.edit('packed-refs', (text) => text + many.join(''))
  const judge = () => idsIn(feed(server, [[null, client.c1, 'refs/heads/new']]).stderr)
  expect([judge(), fs.existsSync(server.path(CACHE))]).toEqual([[], true])
  return { server, judge }
}

test('a file that was sound is not checked again', () => {
  const { server } = remembered()
  const known = new VerifiedFileCache(server.path(CACHE), new Sharing())
  expect(known.isSound(fs.statSync(server.path('packed-refs')), () => false)).toBe(true)
})

test.each([
  [
    'edited in place',
    'cp -p packed-refs old; printf z | dd of=packed-refs bs=1 seek=100000 conv=notrunc 2>&1; touch -r old packed-refs',
  ],
  ['replaced', 'sed "2000s/^./z/" packed-refs >new; touch -r packed-refs new; mv new packed-refs'],
])('one that is %s is, although its size and its time are the same', (_, script) => {
  const { server, judge } = remembered()
  server.sh(script.replace('seek=100000', `seek=${server.read('packed-refs').indexOf('\n', 100_000) + 1}`))
  expect([judge(), judge()]).toEqual([['badPackedRefEntry'], ['badPackedRefEntry']])
})

test('a cache that is damaged, or cannot be written, changes no verdict', () => {
  const { server, judge } = remembered()
  for (const script of [
    `echo junk >${CACHE}`,
    `rm ${CACHE}; mkfifo ${CACHE}`,
    'rm -r refguard/cache; touch refguard/cache',
  ]) {
    server.sh(script)
    expect(judge()).toEqual([])
  }
  server.edit('packed-refs', (text) => `${text}junk\n`)
  expect(judge()).toEqual(['badPackedRefEntry'])
})

test('V8 takes the code caches that install writes, and none that has been written to since', () => {
  const { server, push } = serverAndClient()
  server.write('refguard.yml', 'rules: { refs: refs/heads/topic, deny: delete }')
  install(server)
  const bundles = ['hook-run.cjs', 'hook-policy.cjs'].map((name) => server.path(`hooks/refguard/${name}`))
  // Only a process with the same flags as the one that made a cache accepts it.
  const spy = `const vm = require('vm')
    vm.Script = class extends vm.Script { constructor(...args) { super(...args); console.log(this.cachedDataRejected) } }`
  server.write('spy.cjs', spy)
  const rejections = () =>
    server.run(process.execPath, ['-r', './spy.cjs', 'hooks/refguard/hook.cjs', 'pre-receive'], { input: '' }).stdout
  expect(rejections()).toBe('false\nfalse\n')

  for (const bundle of bundles) fs.writeFileSync(`${bundle}.cache`, fs.readFileSync(`${bundle}.cache`).fill(7, 100))
  expect(rejections()).toBe('undefined\nundefined\n')
  expect([idsIn(push(':topic').stderr), push('main:topic').status]).toEqual([['deleteDenied'], 0])
})
