import path from 'node:path'
import { expect, test } from '@jest/globals'
import { findAddresses } from '../../action/addresses.js'
import { discoverRepository } from '../../src/gitdir/discover.js'
import { sampleRepo } from '../support/repo.js'

const SERVER = 'https://ghe.example.com'
const withToken = (name) => ({ url: `${SERVER}/${name}`, credentials: { server: SERVER, token: 't' } })

test.each([
  [`${SERVER}/O/r.git`, { own: withToken('O/r') }],
  ['https://x-access-token:old@ghe.example.com/o/r', { own: withToken('o/r') }],
  ['git@ghe.example.com:o/r.git', { own: withToken('o/r') }],
  ['ssh://git@ghe.example.com:2222/o/r.git', { own: withToken('o/r') }],
  [`${SERVER}/o/other`, { own: withToken('o/r'), other: withToken('o/other') }],
  ['https://ghe.example.com.evil.example/o/r', { own: { url: 'https://ghe.example.com.evil.example/o/r' } }],
  ['https://ghe.example.com:8443/o/r', { own: { url: 'https://ghe.example.com:8443/o/r' } }],
  ['../mirror.git', (dir) => ({ own: { url: path.join(dir, '../mirror.git') } })],
])('origin %s', (origin, expected) => {
  const repo = sampleRepo()
  repo.git('remote', 'add', 'origin', origin)
  const found = findAddresses(discoverRepository(repo.dir, {}), 't', {
    GITHUB_SERVER_URL: SERVER,
    GITHUB_REPOSITORY: 'o/r',
  })
  expect({ own: found.own, other: found.other }).toEqual(typeof expected === 'function' ? expected(repo.dir) : expected)
})
