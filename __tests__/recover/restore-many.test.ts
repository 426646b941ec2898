import { expect, test } from '@jest/globals'
import { cli } from '../support/cli.js'
import { JOURNAL, backdate, guarded, hasObject, journalOf, pushOnly, refsOf } from '../support/server.js'

const idIn = (text) => /restore --push (\w+)/.exec(text)?.[1]

/** A push that deletes four branches, rewinds one, moves one forward and creates one. */
function stray() {
  const sides = guarded()
  const { server, client, push } = sides
  pushOnly(sides, 'only')
  push('--atomic', ...['a', 'b', 'c'].map((name) => `old:refs/heads/${name}`))
  backdate(server, 1)
  const before = refsOf(server)
  const { stderr } = push(
    '--atomic',
    ':only',
    ':a',
    ':b',
    ':feature/one',
    '+old:topic',
    'main:c',
    'main:refs/heads/new',
  )
  server.git('gc', '-q', '--prune=now')
  return { ...sides, before: { ...before, 'refs/heads/new': client.c3 }, id: idIn(stderr) }
}

test.each([
  ['by the id that its pusher was told', (id) => ['--push', id]],
  ['as the last', () => ['--push', 'last']],
  ['by time', () => ['--all', '--to', '1 hour ago']],
])('a push is undone %s, and that is undone in turn', async (_, flags) => {
  const { server, before, id } = stray()
  const [after, files] = [refsOf(server), server.read(JOURNAL)]
  expect((await cli(server, 'restore', ...flags(id), '--dry-run')).stdout).toContain('would restore 6 refs')
  expect([refsOf(server), server.read(JOURNAL)]).toEqual([after, files])

  const { status, stdout } = server.refguard('restore', ...flags(id))
  expect([status, refsOf(server)]).toEqual([0, before])
  expect(stdout).toContain('refs/heads/new  left as it is: it is new')
  expect(journalOf(server, '--push', idIn(stdout)).map(({ how }) => how)).toEqual(Array(6).fill('restore'))

  server.refguard('restore', '--push', idIn(stdout))
  server.git('gc', '-q', '--prune=now')
  expect([refsOf(server), hasObject(server, before['refs/heads/only'])]).toEqual([after, true])
})

test('a ref that has moved again is named and left', () => {
  const { server, client, push, before, id } = stray()
  push('main:topic', 'main:refs/heads/a')
  expect(server.refguard('restore', '--push', id.slice(0, 6)).stdout).toMatch(
    /topic {2}left as it is: it has changed again/,
  )
  expect(refsOf(server)).toEqual({ ...before, 'refs/heads/topic': client.c3, 'refs/heads/a': client.c3 })
})

test('a ref in the way stops all of it, and is named; a twin by case is only warned of', () => {
  const { server, push, before, id } = stray()
  push('main:refs/heads/a/inner', 'main:refs/heads/B')
  const now = refsOf(server)
  const { status, stderr } = server.refguard('restore', '--push', id)
  expect([status, stderr, refsOf(server)]).toEqual([
    2,
    expect.stringContaining('refs/heads/a/inner is in the way of refs/heads/a'),
    now,
  ])
  server.sh(/delete it: (.*)/.exec(stderr)[1])
  expect(server.refguard('restore', '--push', id).stderr).toMatch(/refs\/heads\/b: .*case/)
  expect(refsOf(server)).toMatchObject(before)
})

test('it is one transaction: a locked ref leaves all as they are', () => {
  const { server, id } = stray()
  const [refs, records] = [refsOf(server), journalOf(server)]
  server.write('refs/heads/topic.lock', '')
  expect([server.refguard('restore', '--push', id).status, refsOf(server), journalOf(server)]).toEqual([
    2,
    refs,
    records,
  ])
})

test('a small push is told nothing, and a dry run of one ref changes nothing', async () => {
  const { server, push } = guarded()
  expect(push(':topic').stderr).not.toContain('refguard:')
  expect((await cli(server, 'restore', 'topic', '--dry-run')).stdout).toContain('would restore refs/heads/topic')
  expect(refsOf(server)).not.toHaveProperty('refs/heads/topic')
})

test.each([
  [[], 'either a ref'],
  [['main', '--all'], 'either a ref'],
  [['--all'], 'needs --to'],
  [['--push', 'abcdef'], 'no push with the id'],
  [['--push', 'last'], 'has no push'],
  [['--push', 'main'], 'neither "last" nor an id'],
])('restore %j says "%s"', async (args, words) => {
  expect(await cli(guarded().server, 'restore', ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  })
})

test('journal show picks by time, user, outcome and push, and shows the id', async () => {
  const { server, client, push } = guarded()
  push(':topic')
  backdate(server, 2)
  client.run('git', ['push', 'origin', ':main'], { env: { GL_USER: 'eve' } })
  push(':feature/one')
  const shown = async (...flags) =>
    (await cli(server, 'journal', 'show', ...flags)).stdout.match(/(?<=refs\/heads\/)\S+/g)
  expect(await shown('--since', 'yesterday')).toEqual(['feature/one', 'main'])
  expect(await shown('--until', 'yesterday')).toEqual(['topic'])
  expect([await shown('--user', 'eve'), await shown('--refused')]).toEqual([['main'], ['main']])
  const id = /id (\w+)\n$/.exec((await cli(server, 'journal', 'show')).stdout)[1]
  expect([await shown('--push', id), await shown('--push', 'last')]).toEqual([['topic'], ['feature/one']])
})
