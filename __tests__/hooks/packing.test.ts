import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from '@jest/globals'
import { acquire } from '../../src/system/mutex.js'
import { Sharing } from '../../src/system/sharing.js'
import { start } from '../support/repo.js'
import { chain, guarded, install } from '../support/server.js'

const refspecs = (amount) => Array.from({ length: amount }, (_, i) => `main:refs/heads/many/${i}`)

function maintained() {
  const sides = guarded()
  sides.server.sh('git config gc.auto 6700; git config maintenance.auto true; git config receive.autogc true')
  return sides
}

/** Whether the refs were packed when refguard's post-receive had ended, which is before git's own maintenance. */
function isPackedAfter({ server, push }, amount) {
  chain(server, 'post-receive', 'cp packed-refs seen')
  expect(push('-q', '--atomic', ...refspecs(amount))).toMatchObject({ status: 0, stderr: '' })
  return server.read('seen').includes('refs/heads/many/0\n')
}

test('the refs of a large push are packed with no hook called, and those of a small one are not', () => {
  const sides = maintained()
  chain(sides.server, 'reference-transaction', 'echo $1 >>calls')
  expect(isPackedAfter(sides, 100)).toBe(true)
  expect(sides.server.read('calls').split('\n').length).toBeLessThan(10)
  expect(isPackedAfter(maintained(), 70)).toBe(false)
})

test.each(['receive.autogc false', 'maintenance.auto false', 'gc.auto 0', 'gc.packRefs notbare'])(
  'with %s they stay loose',
  (setting) => {
    const sides = maintained()
    sides.server.sh(`git config ${setting}`)
    expect(isPackedAfter(sides, 100)).toBe(false)
  },
)

test('they stay loose where packing would save nothing, or cost more', () => {
  const [unhooked, huge] = [maintained(), maintained()]
  install(unhooked.server, '--hooks', 'pre-receive,post-receive')
  expect(isPackedAfter(unhooked, 100)).toBe(false)

  const line = (i) => `${huge.client.c1} refs/z/${String(i).padStart(200, '0')}\n`
  fs.appendFileSync(huge.server.path('packed-refs'), Array.from({ length: 110_000 }, (_, i) => line(i)).join(''))
  huge.server.git('config', 'transfer.hideRefs', 'refs/z')
  expect(isPackedAfter(huge, 100)).toBe(false)
})

test('they stay loose while another push is under way, which might need the lock', async () => {
  const sides = maintained()
  const { server, client } = sides
  chain(server, 'pre-receive', 'grep -q topic || exit 0; : >waiting; until [ -e go ]; do sleep 0.1; done')
  const other = start('git', ['push', 'origin', ':topic'], { cwd: client.dir })
  while (!fs.existsSync(server.path('waiting'))) await sleep(20)
  try {
    expect(isPackedAfter(sides, 100)).toBe(false)
  } finally {
    server.write('go', '')
  }
  expect((await other).status).toBe(0)
})

test('a push that comes during the packing waits for it, for longer than git would', async () => {
  const { server, client } = maintained()
  const lock = await acquire(server.path('refguard/packing.lock'), new Sharing(), 0)
  server.write('packed-refs.lock', '')
  server.git('config', 'core.packedRefsTimeout', '0')
  const deleting = start('git', ['push', 'origin', ':topic'], { cwd: client.dir })
  await sleep(2000)
  fs.rmSync(server.path('packed-refs.lock'))
  lock[Symbol.dispose]()
  expect((await deleting).status).toBe(0)
})
