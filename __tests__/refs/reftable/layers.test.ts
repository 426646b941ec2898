import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { memorySource } from '../../../src/system/window.js'
import { Block, readingAhead } from '../../../src/refs/reftable/block.js'
import { checkTable } from '../../../src/refs/reftable/check-table.js'
import { TableCursor } from '../../../src/refs/reftable/cursor.js'
import { RecordReader, TableDamage } from '../../../src/refs/reftable/record.js'
import { Table } from '../../../src/refs/reftable/table.js'
import { seeded } from '../../support/arbitrary.js'
import { block, fixture, logRecord, refRecord, table, varint } from '../../support/reftable.js'

const [A, B] = ['a', 'b'].map((digit) => digit.repeat(40))
const refs = (...names) => names.map((name) => refRecord(name, A))

function readerOf(bytes, type = 'r') {
  const reader = new RecordReader(20)
  reader.jump({ type, bytes, position: 1000, recordsEnd: bytes.length }, 0)
  return reader
}

function keysOf(cursor, record = cursor.record) {
  const keys = []
  while (cursor.next()) keys.push(record.keyText())
  return keys
}

const blockOf = (bytes) =>
  Block.read(
    {
      bytesAt: readingAhead(memorySource(Buffer.concat([Buffer.of(0), bytes]))),
      headerLength: 24,
      blockSize: 0,
      end: bytes.length + 1,
    },
    1,
  )
const keysFrom = (opened, type, from = '') => keysOf(new TableCursor(opened, type, Buffer.from(from, 'latin1')))

test('record: numbers are read as in pack files', () => {
  expect(
    [[0x7f], [0x80, 0], [0xff, 0x7f], [0x80, 0x80, 0]].map((bytes) => readerOf(Buffer.from(bytes)).varint()),
  ).toEqual([127, 128, 16_511, 16_512])
  fc.assert(
    fc.property(fc.maxSafeNat(), (value) => readerOf(varint(value)).varint() === value),
    seeded(200),
  )
})

test.each([
  ['a number without an end', Array(20).fill(0xff), 'at byte 1000, a number'],
  ['a first key that shares', [1, 8, 0x61, 0], 'takes more'],
  ['a key that is too long for its block', [0, 80, 0x61], 'beyond'],
  ['a reserved type', [0, 12, 0x61, 0], 'unknown value type 4'],
  ['one key twice', [0, 8, 0x61, 0, 1, 0, 0], 'at byte 1004, a key is out of order'],
  ['a key before the last', [0, 8, 0x62, 0, 0, 8, 0x61, 0], 'out of order'],
])('record: %s is damage', (_, bytes, words) => {
  const reader = readerOf(Buffer.from(bytes))
  expect(() => keysOf(reader, reader)).toThrow(words)
})

test('block: a search lands on the last restart point that is not after the key', () => {
  const read = blockOf(block('r', refs('a', 'ab', 'b', 'bb', 'c')))
  const reader = new RecordReader(20)
  const from = (key) => (read.approach(reader, Buffer.from(key)), keysOf(reader, reader).join())
  expect(['', 'az', 'b', 'bb', 'z'].map(from)).toEqual(['a,ab,b,bb,c', 'a,ab,b,bb,c', 'b,bb,c', 'b,bb,c', 'c'])
})

test('block: a log block ends where its compressed data does, and inflates to no more than it says', () => {
  const bytes = block('g', [logRecord('refs/heads/a', 1, A, B)])
  expect(blockOf(Buffer.concat([bytes, Buffer.from('more')])).next).toBe(1 + bytes.length)
  const saying = (length) => () =>
    blockOf(Buffer.concat([Buffer.of(0x67, length >> 16, (length >> 8) & 255, length & 255), bytes.subarray(4)]))
  expect(saying(20)).toThrow('inflates to more')
  expect(saying(0xffffff)).toThrow('inflates to less')
})

test.each([
  ['empty', {}, [], 0],
  ['of logs alone', { logs: [logRecord('a', 2, A, B), logRecord('a', 1, B, A)] }, [], 2],
  [
    'without padding',
    { refs: [refs('a', 'b'), refs('c'), refs('d', 'e')], logs: [logRecord('a', 1, A, B)] },
    ['c', 'd', 'e'],
    1,
  ],
])('table: one that is %s is sound, and can be searched', (_, options, keys, entries) => {
  const opened = new Table(memorySource(table(options)))
  checkTable(opened)
  expect([keysFrom(opened, 'r', 'bb'), keysFrom(opened, 'g').length, keysFrom(opened, 'r', 'f')]).toEqual([
    keys,
    entries,
    [],
  ])
})

test('table: a search by the index finds what a scan finds, and reads one block a level', () => {
  const repo = fixture('indexed')
  const source = memorySource(repo.bytesOf(repo.tables[0]))
  for (const type of ['r', 'g']) {
    const all = keysFrom(new Table(source), type)
    expect(all.length).toBeGreaterThan(600)
    for (const [i, key] of all.entries()) {
      const opened = new Table({ ...source })
      let reads = 0
      opened.source.read = (...args) => (reads++, source.read(...args))
      const cursors = [key, `${key}\0`].map((from) => new TableCursor(opened, type, Buffer.from(from, 'latin1')))
      if (cursors.some((cursor, next) => (cursor.next() ? cursor.record.keyText() : undefined) !== all[i + next]))
        throw new Error(key)
      expect(reads).toBeLessThan(type === 'r' ? 12 : 24)
    }
  }
  const opened = new Table(source)
  const top = new RecordReader(20)
  opened.cachedBlock(opened.sections.r.index).approach(top, Buffer.alloc(0))
  top.next()
  expect(opened.cachedBlock(top.reread().varint()).type).toBe('i')
})

const THREE = [refs('a'), refs('b'), refs('c')]
test.each([
  ['blocks out of order', { refs: [refs('b'), refs('a')] }, 'a key is out of order'],
  [
    'an index key that is not the last',
    { refs: THREE, editIndex: ([a, ...rest]) => [{ ...a, key: 'aa' }, ...rest] },
    'last key of its block',
  ],
  [
    'an index position between blocks',
    { refs: THREE, editIndex: ([a, ...rest]) => [{ ...a, position: 5 }, ...rest] },
    'wrong position',
  ],
  ['a block that the index leaves out', { refs: THREE, editIndex: ([a, , c]) => [a, c] }, 'each block once'],
  ['a range that runs backwards', { min: 5, max: 4 }, 'at byte 8'],
  ['a ref beyond the range', { refs: [[refRecord('a', A, { delta: 1 })]] }, "at byte 28, a ref's update index"],
  ['a log entry beyond the range', { logs: [logRecord('a', 101, A, B)] }, "log entry's update index"],
])('table: %s is damage', (_, options, words) => {
  expect(() => checkTable(new Table(memorySource(table(options))))).toThrow(words)
})

test('table: every truncation and every flipped byte is damage, or else can be read to the end', () => {
  const repo = fixture('small')
  const original = repo.bytesOf(repo.tables[0])
  const survives = (work) => {
    try {
      return (work(), true)
    } catch (error) {
      if (!(error instanceof TableDamage) || !(error.offset <= original.length)) throw error
      return false
    }
  }
  const isSound = (bytes) => {
    const open = () => new Table(memorySource(bytes))
    const readable = survives(() =>
      ['r', 'g'].map((type) => ['', 'refs/heads/team-5'].map((from) => keysFrom(open(), type, from))),
    )
    const sound = survives(() => checkTable(open()))
    if (sound && !readable) throw new Error('the check passes a table that cannot be read')
    return sound
  }
  expect(isSound(original)).toBe(true)
  expect([...original.keys()].filter((length) => isSound(original.subarray(0, length)))).toEqual([])
  const masks = fc.sample(fc.integer({ min: 1, max: 255 }), seeded(original.length))
  const unnoticed = masks.filter((mask, at) => isSound(Buffer.from(original).fill(original[at] ^ mask, at, at + 1)))
  // Ids and names have no checksum.
  expect(unnoticed.length / original.length).toBeLessThan(0.25)
})
