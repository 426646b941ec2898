// `severity` and `ignore` say the same of two case twins, wherever they are applied.
import { expect, test } from '@jest/globals'
import { cli } from '../../support/cli.js'
import { hub } from '../../support/hub.js'
import { findingsOf } from '../../support/in-process.js'
import { withPolicy } from '../../support/policy.js'

const ignoring = (name) => `ignore: { id: refCaseCollision, refs: refs/heads/${name} }`
const gradesIn = (findings) => findings.filter(({ id }) => id === 'refCaseCollision').map(({ severity }) => severity)

test.each([
  [`${ignoring('Topic')}\nseverity: { refCaseCollision: error }`, []],
  [`${ignoring('topic')}\nseverity: { refCaseCollision: error }`, []],
  [`${ignoring('other')}\nseverity: { refCaseCollision: error }`, ['error']],
  ['severity: { refCaseCollision: notice }', ['notice']],
  ['severity: { refCaseCollision: ignore }', []],
])('Topic beside topic, under %j', async (policy, grades) => {
  const { server, judge } = withPolicy(policy)
  const push = gradesIn((await judge('main:refs/heads/Topic')).findings)
  server.git('branch', 'Topic')
  const verify = gradesIn(await findingsOf(server))

  // Here the clone is verified first, and graded once the remote's policy has arrived.
  const { client, push: publish, commitFiles } = hub()
  publish(commitFiles({ '.github/refguard.yml': policy }), 'refs/heads/main')
  client.git('branch', 'Topic')
  const { stdout } = await cli(client, 'release', 'check', 'v1.0.0', '--format', 'json')
  const release = gradesIn(JSON.parse(stdout).findings)
  expect({ push, verify, release }).toEqual({ push: grades, verify: grades, release: grades })
})
