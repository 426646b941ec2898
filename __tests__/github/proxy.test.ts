import { expect, test } from '@jest/globals'
import { fetchThrough } from '../../src/github/proxy.js'
import { withApi } from '../support/github.js'

/** The server is its own proxy, so the address that is asked for need not have anything listening. */
const through = (handle, method = 'POST') =>
  withApi(handle, async (proxy) => {
    const options = { method, headers: { authorization: 'token' }, body: method === 'POST' ? '{"a":1}' : undefined }
    const response = await fetchThrough(proxy, 'http://127.0.0.1:1/old', options)
    return { status: response.status, limit: response.headers.get('retry-after'), text: await response.text() }
  })

test('the status, the headers and the body come back', async () => {
  expect(await through(() => [429, 'wait', { 'retry-after': '3' }])).toEqual({
    status: 429,
    limit: '3',
    text: '"wait"',
  })
  expect(await through(() => [204])).toMatchObject({ status: 204, text: '' })
})

test('a write follows a repository that was renamed', async () => {
  const handle = (method, url, body, { authorization }) =>
    url === '/old' ? [307, {}, { location: '/new' }] : [201, [method, body, authorization]]
  expect(await through(handle)).toMatchObject({ status: 201, text: '["POST",{"a":1},"token"]' })
})

test.each([
  ['to another server', 'http://127.0.0.1:2/new'],
  ['in a circle', '/old'],
])('a redirect %s is an error', async (_, location) => {
  await expect(through(() => [301, {}, { location }], 'GET')).rejects.toThrow('not followed')
})
