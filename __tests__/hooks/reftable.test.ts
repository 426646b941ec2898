// The tests of the hooks once more, with every new repository on reftable.
import { describe, expect } from '@jest/globals'
import { testWith } from '../support/needs.js'
import { ENV, HAS_REFTABLE } from '../support/repo.js'
import { feed, guarded, idsIn } from '../support/server.js'

if (HAS_REFTABLE) {
  ENV.GIT_DEFAULT_REF_FORMAT = 'reftable'
  await import('./pre-receive.test.js')
  await import('./reference-transaction.test.js')
  await import('../repo/journal/journal.test.js')
  await import('../repo/journal/keeping.test.js')
  await import('../repo/journal/kills.test.js')
  await import('../repo/journal/what-happened.test.js')
} else {
  testWith('git 2.45')('the tests of the hooks and the journal, on reftable', () => {})
}

describe('with git 2.45 or later', () => {
  testWith('git 2.45')('a damaged table refuses every push', () => {
    const { server, client } = guarded()
    const table = `reftable/${server.read('reftable/tables.list').split('\n')[0]}`
    server.edit(table, (bytes) => `${bytes.slice(0, 28)}\x05${bytes.slice(29)}`)
    expect(idsIn(feed(server, [[null, client.c1, 'refs/heads/x']]).stderr)).toEqual(['badReftable'])
  })
})
