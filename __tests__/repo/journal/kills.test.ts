import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { readJournal } from '../../../src/index.js'
import { seeded } from '../../support/arbitrary.js'
import { cli } from '../../support/cli.js'
import { chain, guarded, journalOf, pendingFiles, refsOf } from '../../support/server.js'

/** Each call of one of the server's own hooks is a step. At the chosen one, receive-pack dies. */
const STEP = `cat >/dev/null; echo >>steps; [ "$(wc -l <steps)" -ne "\${DIE_AT:-0}" ] || kill -9 "$(cat pid)"`

const pushes = fc.record({
  actions: fc.shuffledSubarray(['delete', 'force', 'advance'], { minLength: 2, maxLength: 2 }),
  isPacked: fc.boolean(),
  isAtomic: fc.boolean(),
})

function replay(refs, records) {
  const result = { ...refs }
  for (const record of records) {
    expect([record.outcome, record.old]).toEqual(['committed', result[record.ref] ?? null])
    if (record.new) result[record.ref] = record.new
    else delete result[record.ref]
  }
  return result
}

test.each(fc.sample(pushes, seeded(2)))(
  'a push that is killed at any step loses nothing: %j',
  async ({ actions, isPacked, isAtomic }) => {
    const { server: original, client } = guarded()
    const commit = (parent, message) => client.git('commit-tree', '-p', parent, '-m', message, 'HEAD^{tree}')
    const tips = actions.map((action) => commit('main', action))
    const refspecs = actions.map(
      (action, i) => `${{ delete: '', force: '+main', advance: commit(tips[i], 'more') }[action]}:refs/heads/${action}`,
    )
    original.unguarded(
      `git fetch -q ${client.dir} ${tips.map((tip, i) => `${tip}:refs/heads/${actions[i]}`).join(' ')}`,
    )
    if (isPacked) original.unguarded('git pack-refs --all')
    original.git('config', 'maintenance.auto', 'false')
    for (const hook of ['pre-receive', 'reference-transaction']) chain(original, hook, STEP)
    original.hook('update', `exec </dev/null; ${STEP}`)
    const before = refsOf(original)

    const outcomes = new Set()
    for (let step = 1, isKilled = true; isKilled; step++) {
      const server = original.copy()
      const receivePack = `--receive-pack=echo $$ >${server.path('pid')}; DIE_AT=${step} exec git receive-pack`
      isKilled =
        client.tryGit('push', isAtomic ? '--atomic' : '--no-atomic', receivePack, server.dir, ...refspecs).status !== 0
      // As the admin would, after git has died with its locks held.
      server.unguarded('find . -name "*.lock" -delete -o -name packed-refs.new -delete; git gc -q --prune=now')

      const after = refsOf(server)
      outcomes.add(JSON.stringify(after))
      expect(replay(before, readJournal(server.dir).toReversed())).toEqual(after)
      for (const action of actions.filter((name) => after[`refs/heads/${name}`] !== before[`refs/heads/${name}`])) {
        expect(await cli(server, 'restore', action)).toMatchObject({ status: 0, stderr: '' })
      }
      expect(refsOf(server)).toEqual(before)
      if (journalOf(server).length)
        expect([replay(before, journalOf(server)), pendingFiles(server)]).toEqual([before, ''])
      fs.rmSync(server.dir, { recursive: true })
    }
    expect(outcomes.size).toBeGreaterThan(1)
  },
)
