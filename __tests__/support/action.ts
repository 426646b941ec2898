// The Action's own code in this process, with real git on the remote and nock for the API.
import fs from 'node:fs'
import path from 'node:path'
import { afterEach, jest } from '@jest/globals'
import nock from 'nock'
import { annotate } from '../../action/annotate.js'
import { check } from '../../action/check.js'
import { readEvent } from '../../action/event.js'
import { hub } from './hub.js'
import { API, nockChecks } from './nocked.js'
import { ENV, scratch } from './repo.js'

export const POLICY = '.github/refguard.yml'
export const SHA = 'a'.repeat(40)
const original = process.env
afterEach(() => {
  process.env = original
  jest.restoreAllMocks()
})

/** Answers from `activities`, oldest first, as GitHub does: newest first, and in pages, here of two. */
function nockActivity(activities) {
  nock(API)
    .persist()
    .get('/repos/o/r/activity')
    .query(true)
    .reply((url) => {
      if (!activities) return [404, { message: 'Not Found' }]
      const query = new URL(url, API).searchParams
      const all = activities
        .toReversed()
        .filter((one) => ['activity_type', 'ref'].every((key) => (query.get(key) ?? one[key]) === one[key]))
      const start = Number(query.get('after'))
      const link = start + 2 < all.length && `<${API}/repositories/1/activity?after=${start + 2}>; rel="next"`
      return [200, all.slice(start, start + 2), link ? { link } : {}]
    })
}

export async function act(
  { root, activities = [] },
  name,
  payload = {},
  { workspace = scratch(), env, ...given } = {},
) {
  const GITHUB_EVENT_PATH = path.join(scratch(), 'event.json')
  fs.writeFileSync(GITHUB_EVENT_PATH, JSON.stringify(payload))
  process.env = {
    ...ENV,
    GITHUB_EVENT_NAME: name,
    GITHUB_EVENT_PATH,
    GITHUB_SERVER_URL: `file://${root}`,
    GITHUB_API_URL: API,
    GITHUB_REPOSITORY: 'o/r',
    GITHUB_SHA: SHA,
    ...env,
  }
  const inputs = {
    token: 't',
    path: '.',
    policy: POLICY,
    checkName: 'refguard',
    failOn: 'error',
    accept: [],
    releaseTag: '',
    ...given,
  }
  const event = readEvent(process.env)
  nockActivity(activities)
  const result = await check(workspace, inputs, event)
  const checks = nockChecks()
  jest.spyOn(process.stdout, 'write').mockReturnValue(true)
  await annotate(result, inputs, event, workspace)
  jest.restoreAllMocks()
  nock.cleanAll()
  const brief = result.findings.map(({ id, severity, ref }) => [severity, id, ref].filter(Boolean).join(' '))
  return { ...result, brief, run: checks.runs[0] }
}

export function hubWith(policy, files = {}) {
  const github = hub()
  github.commitFiles({ [POLICY]: policy, ...files })
  github.push('main', 'refs/heads/main')
  return github
}
