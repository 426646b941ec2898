import fs from 'node:fs'
import path from 'node:path'
import zlib from 'node:zlib'
import { crc32 } from '../../src/refs/reftable/table.js'
import { ROOT, Repo, run, scratch } from './repo.js'

/** A repository that git wrote: see make.sh beside the archives. `tables` are paths in it, oldest first. */
export function fixture(name) {
  const dir = scratch()
  run('tar', ['-xzf', path.join(ROOT, `__tests__/fixtures/reftable/${name}.tar.gz`), '--no-same-owner', '-C', dir])
  const repo = new Repo(path.join(dir, 'repo.git'), path.join(dir, 'repo.git'))
  const tables = repo
    .read('reftable/tables.list')
    .trim()
    .split('\n')
    .map((table) => `reftable/${table}`)
  return Object.assign(repo, {
    tables,
    bytesOf: (table) => fs.readFileSync(repo.path(table)),
    answer: (file) => fs.readFileSync(path.join(dir, file), 'utf8'),
  })
}

// The rest writes what git does not: tables without padding, and tables with one chosen fault.

export function varint(value) {
  const bytes = [value % 128]
  for (let rest = Math.floor(value / 128); rest > 0; rest = Math.floor((rest - 1) / 128))
    bytes.unshift(0x80 | ((rest - 1) % 128))
  return Buffer.from(bytes)
}

const integer = (value, length) => Buffer.from(value.toString(16).padStart(2 * length, '0'), 'hex')
const field = (text) => Buffer.concat([varint(text.length), Buffer.from(text, 'latin1')])

export const refRecord = (key, oid, { delta = 0, peeled = '' } = {}) => ({
  key,
  type: peeled ? 2 : 1,
  value: Buffer.concat([varint(delta), Buffer.from(oid + peeled, 'hex')]),
})
export const symrefRecord = (key, target) => ({ key, type: 3, value: Buffer.concat([varint(0), field(target)]) })
export const logRecord = (name, index, from, to) => ({
  key: `${name}\0${integer(2n ** 64n - 1n - BigInt(index), 8).toString('latin1')}`,
  type: 1,
  value: Buffer.concat([
    Buffer.from(from + to, 'hex'),
    field('C'),
    field('c@example.com'),
    varint(1_700_000_000),
    integer(0, 2),
    field('update\n'),
  ]),
})

/** Every second record is a restart point. `header` goes first, and counts in the offsets. */
export function block(type, records, header = Buffer.alloc(0)) {
  const first = header.length + 4
  const restarts = []
  let body = Buffer.alloc(0)
  for (const [i, { key, type, value }] of records.entries()) {
    let shared = 0
    while (i % 2 && shared < key.length && key[shared] === records[i - 1].key[shared]) shared++
    if (i % 2 === 0) restarts.push(integer(first + body.length, 3))
    body = Buffer.concat([
      body,
      varint(shared),
      varint((key.length - shared) * 8 + type),
      Buffer.from(key.slice(shared), 'latin1'),
      value,
    ])
  }
  body = Buffer.concat([body, ...restarts, integer(restarts.length, 2)])
  return Buffer.concat([
    header,
    Buffer.from(type),
    integer(first + body.length, 3),
    type === 'g' ? zlib.deflateSync(body) : body,
  ])
}

/** An unaligned table of version 1. `refs` is a list of blocks; `editIndex` may spoil the entries of their index. */
export function table({ refs = [], logs = [], min = 100, max = min, editIndex = (entries) => entries }) {
  const header = Buffer.concat([Buffer.from('REFT\x01\0\0\0'), integer(min, 8), integer(max, 8)])
  let bytes = Buffer.alloc(0)
  const add = (type, records) => {
    const position = bytes.length
    bytes = Buffer.concat([bytes, block(type, records, position ? undefined : header)])
    return position
  }
  const entries = refs.map((records) => ({ key: records.at(-1).key, position: add('r', records) }))
  const index =
    refs.length > 1
      ? add(
          'i',
          editIndex(entries).map(({ key, position }) => ({ key, type: 0, value: varint(position) })),
        )
      : 0
  const log = logs.length ? add('g', logs) : 0
  const footer = Buffer.concat([header, ...[index, 0, 0, log, 0].map((position) => integer(position, 8))])
  return Buffer.concat([bytes.length ? bytes : header, footer, integer(crc32(footer), 4)])
}

/** Puts a table on top of a fixture's stack, and returns its path. */
export function addTable(repo, options) {
  const name = `${[options.min ?? 100, options.max ?? options.min ?? 100].map((index) => `0x${index.toString(16)}`).join('-')}-0badf00d.ref`
  repo.write(`reftable/${name}`, table(options))
  repo.edit('reftable/tables.list', (list) => `${list}${name}\n`)
  return `reftable/${name}`
}
