import { afterAll, afterEach, expect, test } from '@jest/globals'
import { Octokit } from '@octokit/rest'
import nock from 'nock'
import { createFinding } from '../../src/findings/finding.js'
import { publishCheckRun } from '../../src/report/check-run.js'
import { FakeChecks } from '../support/github.js'

const API = 'http://127.0.0.1:1'
nock.disableNetConnect()
afterEach(() => nock.cleanAll())
afterAll(() => nock.restore())

function publish(amount, refuse = () => false) {
  const checks = new FakeChecks()
  for (const method of ['POST', 'PATCH']) {
    nock(API)
      .persist()
      .intercept(/^\/repos\/o\/r\/check-runs/, method)
      .reply((url, body) => (refuse(method) ? [403, { message: 'Forbidden' }] : checks.handle(method, url, body)))
  }
  const findings = Array.from({ length: amount }, (_, i) =>
    createFinding('badRefName', { ref: `${i}${'😀'.repeat(200)}`, message: 'Bad.' }),
  )
  const octokit = new Octokit({
    baseUrl: API,
    log: { ...console, error: () => undefined, info: () => undefined, debug: () => undefined },
  })
  const target = { owner: 'o', repo: 'r', name: 'refguard', headSha: 'abc', root: '/' }
  return publishCheckRun(octokit, target, { findings, ok: !amount, checked: [] }).then((result) => ({
    result,
    runs: checks.runs,
  }))
}

test.each([
  [0, 0, 'success'],
  [50, 50, 'failure'],
  [120, 120, 'failure'],
  [1200, 1000, 'failure'],
])('%i findings make one complete run with %i annotations', async (amount, annotated, conclusion) => {
  const { result, runs } = await publish(amount)
  expect(result).toEqual({ url: 'https://github.example/runs/1', annotated })
  expect(runs).toMatchObject([{ status: 'completed', conclusion, head_sha: 'abc' }])
  expect(new Set(runs[0].annotations.map(({ title }) => title)).size).toBe(annotated)
})

test.each([
  ['POST', 0],
  ['PATCH', 50],
])('a refused %s says how many annotations were made', async (refused, annotated) => {
  const { result } = await publish(120, (method) => method === refused)
  expect(result).toMatchObject({ annotated, error: { status: 403 } })
})
