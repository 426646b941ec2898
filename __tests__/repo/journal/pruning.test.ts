import { expect, test } from '@jest/globals'
import { expired } from '../../../src/repo/journal/expiry.js'
import { chain, guarded, hasObject, pushOnly } from '../../support/server.js'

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

test('of a journal that is too large, refusals go first, and records that keep commits go last', () => {
  const line = (more) => ({
    text: 'x'.repeat(99),
    record: { time: new Date().toISOString(), outcome: 'committed', ...more },
  })
  const [keeping, plain, refused] = [line({ kept: true }), line({}), line({ outcome: 'refused' })]
  const goneAt = (bytes) => [...expired([keeping, plain, refused], { retention: Infinity, bytes })]
  expect(goneAt(290)).toEqual([refused])
  expect(goneAt(190)).toEqual([refused, plain])
})
