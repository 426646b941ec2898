import fs from 'node:fs'
import { expect, jest, test } from '@jest/globals'
import { surplus } from '../../../src/repo/journal/expiry.js'
import { JournalFile } from '../../../src/repo/journal/file.js'
import { StateDir } from '../../../src/repo/state-dir.js'
import { acquire } from '../../../src/system/mutex.js'
import { Sharing } from '../../../src/system/sharing.js'
import { cli } from '../../support/cli.js'
import { testWith } from '../../support/needs.js'
import { JOURNAL, asHost, chain, guarded, hasObject, idsIn, journalOf, pushOnly } from '../../support/server.js'

test.each(['', '--before now'])('"journal prune %s" spares the commits of a push that is in flight', (options) => {
  const sides = guarded()
  const { server, push } = sides
  const only = pushOnly(sides, 'doomed')
  // This runs after refguard has kept the commit, and before git deletes the branch.
  const outside = 'env -u GIT_QUARANTINE_PATH -u GIT_OBJECT_DIRECTORY -u GIT_ALTERNATE_OBJECT_DIRECTORIES'
  chain(server, 'pre-receive', `${outside} refguard journal prune ${options}`)
  const { status, stderr } = push(':doomed')
  expect(stderr).toContain('refguard: removed')
  expect(status).toBe(0)

  server.git('gc', '-q', '--prune=now')
  expect(hasObject(server, only)).toBe(true)
})

test('of a journal that is too large, refusals go first, and records that keep commits never', () => {
  const line = (more) => ({ text: 'x'.repeat(99), record: { outcome: 'committed', ...more } })
  const [keeping, plain, refused] = [line({ kept: true }), line({}), line({ outcome: 'refused' })]
  const goneAt = (bytes) => [...surplus([keeping, plain, refused], { retention: Infinity, bytes })]
  expect([goneAt(290), goneAt(10)]).toEqual([[refused], [refused, plain]])
})

test('a prune keeps the records that were written while it read', async () => {
  const { server, push } = guarded()
  const file = new JournalFile(new StateDir(server.gitDir))
  push('main:early')
  const end = file.end()
  push('main:late')
  await file.replaceUpTo(end, [])
  expect(journalOf(server)).toMatchObject([{ ref: 'refs/heads/late' }])
})

test('while another process holds the journal, no tip is dropped unkept', async () => {
  const { server, client } = guarded()
  const lock = await acquire(server.path(`${JOURNAL}.lock`), new Sharing(), 0)
  let now = Date.now()
  const clock = jest.spyOn(Date, 'now').mockImplementation(() => (now += 4000))
  const { stderr } = await cli(server, 'restore', 'topic', '--to', client.c1).finally(() => clock.mockRestore())
  lock[Symbol.dispose]()
  expect([stderr, server.oid('topic')]).toEqual([expect.stringContaining('another process holds it'), client.c2])
})

testWith('git 2.29')('where no process can be seen, the verdict on an earlier push does not pass a rewind', () => {
  const sides = guarded()
  const { server, client, push } = sides
  const next = pushOnly(sides, 'next')
  expect(asHost(server, 'pre-receive', `${client.c3} ${next} refs/heads/main\n`).status).toBe(0)
  const later = client.git('commit-tree', '-p', next, '-m', 'later', 'HEAD^{tree}')
  push(`${later}:main`)
  // As git has it at that moment.
  if (fs.existsSync(server.path('packed-refs'))) server.write('refs/heads/main.lock', `${next}\n`)
  const input = `${later} ${next} refs/heads/main\n`
  const { stderr } = server.run('hooks/reference-transaction', ['prepared'], { input, env: { GIT_DIR: '.' } })
  expect(idsIn(stderr)).toEqual(['forcePushDenied'])
})
