import { createVerify, generateKeyPairSync } from 'node:crypto'
import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import nock from 'nock'
import { createFinding } from '../../src/findings/finding.js'
import { publishCheckRun } from '../../src/github/check-run.js'
import { connect } from '../../src/github/client.js'
import { proxyFor } from '../../src/github/proxy.js'
import { RetryBudget } from '../../src/github/retry.js'
import { API, nockChecks } from '../support/nocked.js'
import { scratch } from '../support/repo.js'

async function publish(amount, faults = [], auth = { token: 't' }) {
  const checks = Object.assign(nockChecks(), { faults })
  const pauses = []
  const retries = new RetryBudget(120_000, async (milliseconds) => pauses.push(milliseconds))
  const octokit = await connect({ apiUrl: API, repository: 'o/r', auth }, {}, retries)
  const findings = Array.from({ length: amount }, (_, i) =>
    createFinding('badRefName', { ref: `${i}${'😀'.repeat(200)}`, message: i ? 'Bad.' : 'é'.repeat(70_000) }),
  )
  const target = { repository: 'o/r', name: 'refguard', headSha: 'abc', root: '/', externalId: 'one' }
  const result = await publishCheckRun(octokit, target, { findings, ok: !amount, checked: [] }, retries)
  return {
    ...checks,
    result,
    pauses,
    numbers: checks.runs.flatMap((run) => run.annotations.map(({ title }) => Number(/\d+/.exec(title)))),
  }
}

const upTo = (amount) => Array.from({ length: amount }, (_, i) => i)
const failure = (status, message, headers, landed) => ({ reply: [status, { message }, headers], landed })

test.each([
  [0, 0, 1, 'success'],
  [50, 50, 1, 'failure'],
  [120, 120, 3, 'failure'],
  [1200, 1000, 20, 'failure'],
])(
  '%i findings make one complete run with %i annotations, in %i requests',
  async (amount, annotated, requests, conclusion) => {
    const sent = await publish(amount)
    expect(sent.result).toEqual({ url: 'https://github.example/runs/1', annotated })
    expect(sent.runs).toMatchObject([{ status: 'completed', conclusion, head_sha: 'abc' }])
    expect([sent.numbers, sent.requests.length]).toEqual([upTo(annotated), requests])
    expect(sent.runs[0].output.summary.includes('Only the first 1')).toBe(amount > 1000)
  },
)

test.each([
  ['a 502 before the run was made', [failure(502, 'Bad Gateway')], [1000]],
  ['a 502 after the run was made', [failure(502, 'Bad Gateway', {}, true)], [1000]],
  [
    '502s before and after a batch was taken',
    [undefined, failure(502, 'x'), failure(502, 'x', {}, true)],
    [1000, 2000],
  ],
  ['a 429 with retry-after', [undefined, failure(429, 'slow down', { 'retry-after': '7' })], [7000]],
  ['a 429 without', [failure(429, 'slow down')], [60_000]],
  ['a secondary rate limit', [failure(403, 'You have exceeded a secondary rate limit')], [60_000]],
])('after %s, nothing is missing and nothing is there twice', async (_, faults, pauses) => {
  const sent = await publish(120, faults)
  expect([sent.result.error, sent.runs.length, sent.numbers, sent.pauses]).toEqual([undefined, 1, upTo(120), pauses])
})

test('a spent rate limit is waited for until its reset, if that is near', async () => {
  const resetIn = (seconds) => [
    failure(403, 'limit', {
      'x-ratelimit-remaining': '0',
      'x-ratelimit-reset': `${Math.ceil(Date.now() / 1000) + seconds}`,
    }),
  ]
  expect(Math.abs((await publish(1, resetIn(30))).pauses[0] - 30_000)).toBeLessThan(10_000)
  nock.cleanAll()
  expect(await publish(1, resetIn(3000))).toMatchObject({ pauses: [], result: { error: { status: 403 } } })
})

test.each([
  ['403', [failure(403, 'Resource not accessible by integration')], 0, 0],
  ['422', [failure(422, 'No commit found')], 0, 0],
  ['a sign-in page', [{ reply: [200, '<html>'] }], 0, 0],
  ['422 for the second batch', [undefined, failure(422, 'Validation Failed')], 50, 0],
  ['endless 502', [undefined, ...Array(50).fill(failure(502, 'x'))], 50, 63_000],
])('after %s it gives up, and says how many annotations were made', async (_, faults, annotated, waited) => {
  const { result, runs, numbers, pauses } = await publish(120, faults)
  expect([result.annotated, numbers.length, 'error' in result, pauses.reduce((a, b) => a + b, 0)]).toEqual([
    annotated,
    annotated,
    true,
    waited,
  ])
  expect(runs.filter(({ status }) => status !== 'completed')).toEqual([])
})

test('a malformed token is not quoted', async () => {
  await expect(publish(1, [], { token: '{\n"token": "secret"}' })).rejects.toThrow(
    /^the token is empty, or contains spaces or other characters that no token has$/,
  )
})

test('a GitHub App signs with its key, and asks for a token that can do no more than this', async () => {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
  const privateKeyFile = `${scratch()}/app.pem`
  fs.writeFileSync(privateKeyFile, privateKey.export({ type: 'pkcs1', format: 'pem' }))
  const authorization = (header) => {
    const [head, claims, signature] = header.split(' ')[1].split('.')
    return (
      createVerify('RSA-SHA256').update(`${head}.${claims}`).verify(publicKey, signature, 'base64url') &&
      JSON.parse(Buffer.from(claims, 'base64url')).iss === '42'
    )
  }
  const app = nock(API, { reqheaders: { authorization } })
    .get('/repos/o/r/installation')
    .reply(502)
    .get('/repos/o/r/installation')
    .reply(200, { id: 7 })
    .post('/app/installations/7/access_tokens', { repositories: ['r'], permissions: { checks: 'write' } })
    .reply(201, { token: 'ghs_app', expires_at: '2099-01-01T00:00:00Z' })
  const { requests } = await publish(1, [], { appId: '42', privateKeyFile })
  expect([app.isDone(), requests.map((request) => request.authorization)]).toEqual([true, ['token ghs_app']])
})

test.each([
  [{ HTTPS_PROXY: 'proxy:3128' }, 'http://proxy:3128'],
  [{ http_proxy: 'http://proxy' }, undefined],
  [{ https_proxy: 'http://proxy', no_proxy: 'other, .example.com' }, undefined],
  [{ https_proxy: 'http://proxy', NO_PROXY: 'ghe.example.com:443' }, undefined],
  [{ https_proxy: 'http://proxy', no_proxy: 'ample.com' }, 'http://proxy'],
])('the proxy for %j', (env, proxy) => {
  expect(proxyFor(new URL('https://ghe.example.com/api/v3'), env)).toBe(proxy)
})
