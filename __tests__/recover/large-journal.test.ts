import { expect, jest, test } from '@jest/globals'
import { openAt } from '../../src/library/open.js'
import { planRestore } from '../../src/recover/restore.js'
import { committed, formatRecord } from '../../src/repo/journal/record.js'
import { JOURNAL, serverAndClient } from '../support/server.js'

const RECORDS = 6000
const START = Date.parse('2026-01-01T00:00:00Z')

/** "topic" goes round three commits, a minute apart. Two other refs were deleted at the very start. */
function withLongPast() {
  const { server, client } = serverAndClient()
  const values = [client.c1, client.c3, client.c2]
  const line = (i, change) =>
    formatRecord(committed({ time: new Date(START + i * 60_000).toISOString(), user: 'ada', how: 'push' }, change))
  const deletions = ['refs/heads/early', 'refs/heads/caf\udce9'].map((ref) =>
    line(0, { ref, old: client.c1, new: null }),
  )
  const moves = Array.from({ length: RECORDS }, (_, i) =>
    line(i, { ref: 'refs/heads/topic', old: values[(i + 2) % 3], new: values[i % 3] }),
  )
  server.write(JOURNAL, [...deletions, ...moves, '{"torn":"refs/heads/topic"'].join(''))
  return { server, values }
}

test('restore parses only the end of a long journal', async () => {
  const { server, values } = withLongPast()
  using repo = await openAt(server.dir)
  const parse = jest.spyOn(JSON, 'parse')
  const plan = await planRestore('topic', {}, repo)
  const parsed = parse.mock.calls.length
  parse.mockRestore()
  expect(plan.new).toBe(values[1])
  expect(parsed).toBeGreaterThan(0)
  expect(parsed).toBeLessThan(RECORDS / 4)
})

test('it goes as far back as the ref or the time needs', async () => {
  const { server, values } = withLongPast()
  using repo = await openAt(server.dir)
  for (const name of ['early', 'caf\udce9']) expect((await planRestore(name, {}, repo)).new).toBe(values[0])
  for (const i of [0, 1, 1234, 2999, RECORDS - 2]) {
    const to = new Date(START + i * 60_000 + 1000).toISOString()
    expect((await planRestore('topic', { to }, repo)).new).toBe(values[i % 3])
  }
})
