import { afterAll, afterEach } from '@jest/globals'
import nock from 'nock'
import { FakeChecks } from './github.js'

export const API = 'http://127.0.0.1:1/api/v3'

nock.disableNetConnect()
afterEach(() => nock.cleanAll())
afterAll(() => nock.restore())

/** Has nock answer for an Enterprise Server's check runs. */
export function nockChecks() {
  const checks = new FakeChecks()
  for (const method of ['GET', 'POST', 'PATCH']) {
    nock(API)
      .persist()
      .intercept(/check-runs/, method)
      .reply(function (url, body) {
        return checks.handle(method, url, body, this.req.headers)
      })
  }
  return checks
}
