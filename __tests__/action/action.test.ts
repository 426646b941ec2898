// The built bundle, run as a runner runs it.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { withGitHttp } from '../support/git-http.js'
import { FakeChecks, withApi } from '../support/github.js'
import { hub } from '../support/hub.js'
import { testWith } from '../support/needs.js'
import { ENV, MISSING, ids, run, scratch } from '../support/repo.js'
import { ACTION, TOKEN, runAction } from '../support/runner.js'

/** A rewind of main, an older collision, and a broken ref in a shallow checkout. */
function eventful() {
  const github = hub()
  github.server.git('branch', 'Topic')
  const event = github.push('topic', 'refs/heads/main')
  const workspace = github.checkout()
  workspace.write('refs/tags/lost', `${MISSING}\n`)
  const act = (env, inputs) => runAction(workspace.dir, { event, inputs, env: { GITHUB_EVENT_NAME: 'push', ...env } })
  return { ...github, event, workspace, act }
}

test('judges the event, audits the remote, verifies the workspace, and leaves it as it was', async () => {
  const checks = new FakeChecks()
  const { workspace, act } = eventful()
  const state = () => workspace.sh('find . -type f -exec cksum {} + | sort')
  const before = state()
  const sarif = path.join(scratch(), 'out/r.sarif')
  const result = await withApi(checks.handle, (api) =>
    act({ GITHUB_API_URL: `${api}/api/v3` }, { 'sarif-file': sarif }),
  )

  expect(result).toMatchObject({
    status: 1,
    stderr: '',
    commands: [expect.stringMatching(/^::error title=refguard::refs\/heads\/main: .*2 more problems/)],
  })
  expect(Object.keys(result.outputs).sort()).toEqual(Object.keys(ACTION.outputs).sort())
  expect(result.outputs).toMatchObject({
    ok: 'false',
    errors: '2',
    warnings: '1',
    'check-run-url': 'https://github.example/runs/1',
  })
  expect(ids(JSON.parse(fs.readFileSync(result.outputs.report)).findings)).toEqual([
    'forcePushDenied',
    'refMissingObject',
    'refCaseCollision',
  ])
  expect(JSON.parse(fs.readFileSync(sarif)).runs[0].results).toHaveLength(3)
  expect(result.summary).toMatch(
    /^## refguard failed: 2 errors, 1 warning[^]*Judged the push event by ada[^]*force-with-lease/,
  )
  expect(checks.requests.filter(({ method }) => method !== 'GET')).toEqual([
    { method: 'POST', url: '/api/v3/repos/o/r/check-runs', authorization: `token ${TOKEN}` },
  ])
  expect(checks.runs[0].annotations.map((a) => `${a.annotation_level} ${a.path}`)).toEqual([
    'failure .github',
    'failure .git/refs/tags/lost',
    'warning .github',
  ])
  expect(state()).toBe(before)
  expect(run('find', [result.temp, '-name', 'objects']).stdout).toBe('')
})

test('with a read-only token it annotates by workflow commands, and reaches the same verdict', async () => {
  const forbid = () => [403, { message: 'Resource not accessible by integration' }]
  const { status, commands, stdout } = await withApi(forbid, (api) => eventful().act({ GITHUB_API_URL: api }))
  expect([status, commands.map((line) => /^::(\w+).*?::\[(\w+)\]/.exec(line).slice(1).join(' '))]).toEqual([
    1,
    ['error forcePushDenied', 'error refMissingObject', 'warning refCaseCollision'],
  ])
  expect(stdout).toContain('needs the "checks: write" permission')
})

test('the API is reached through a proxy', async () => {
  const checks = new FakeChecks()
  const firewall = () => [403, { message: 'Use the proxy' }]
  await withApi(firewall, (GITHUB_API_URL) =>
    withApi(checks.handle, (http_proxy) => eventful().act({ GITHUB_API_URL, http_proxy })),
  )
  expect(checks.runs).toHaveLength(1)
})

testWith('git-remote-http')(
  'a private repository is read with the token, which is in no argument, file or log',
  async () => {
    const github = hub()
    github.commitFiles({
      '.github/refguard.yml': 'rules: { refs: refs/heads/topic, deny: force-push }',
      large: 'not needed',
    })
    github.push('main', 'refs/heads/main')
    const event = github.push('old', 'refs/heads/topic')
    const spy = scratch()
    // Also copies each scratch repository, to show what it held while it lived.
    const real = github.client.sh('command -v git')
    fs.writeFileSync(
      `${spy}/git`,
      `#!/bin/sh\necho "$*" >>${spy}/arguments\n${real} "$@"; status=$?\ncp -fR "$GIT_DIR" ${spy}\nexit $status\n`,
      { mode: 0o755 },
    )
    const act = (host, token) =>
      runAction(scratch(), {
        event,
        inputs: { token, 'check-name': '' },
        env: { GITHUB_EVENT_NAME: 'push', GITHUB_SERVER_URL: `http://${host}`, PATH: `${spy}:${ENV.PATH}` },
      })

    const [result, denied] = await withGitHttp(
      github.root,
      async (host) => [await act(host, TOKEN), await act(host, 'wrong')],
      (credentials) => credentials === `x-access-token:${TOKEN}`,
    )
    expect(result.commands).toEqual([expect.stringMatching(/file=\.github\/refguard\.yml,line=1::\[forcePushDenied\]/)])
    expect(denied).toMatchObject({ status: 1, commands: [expect.stringMatching(/remoteUnreadable.*contents: read/)] })
    const secrets = [TOKEN, btoa(`x-access-token:${TOKEN}`)]
    expect(run('grep', ['-rl', ...secrets.flatMap((secret) => ['-e', secret]), spy, result.temp])).toMatchObject({
      status: 1,
      stdout: '',
    })
    expect(secrets.filter((secret) => (result.stdout + result.stderr).includes(secret))).toEqual([])
    const fetched = run('sh', [
      '-c',
      `for repo in ${spy}/refguard-*; do git -C $repo cat-file --batch-all-objects --batch-check; done`,
    ]).stdout
    expect(fetched.match(/^\w+(?= blob)/gm)).toEqual([github.client.oid('main:.github/refguard.yml')])
  },
)

testWith('git-remote-http')(
  "a checkout without credentials is read with the token, but another host's origin never gets it",
  async () => {
    const { root, workspace, act } = eventful()
    for (const [server, sent] of [
      [(host) => host, [`x-access-token:${TOKEN}`]],
      [() => '127.0.0.1:1', [undefined]],
    ]) {
      const seen = new Set()
      const use = (host) => {
        workspace.git('remote', 'set-url', 'origin', `http://${host}/o/r`)
        return act({ GITHUB_SERVER_URL: `http://${server(host)}` }, { 'check-name': '' })
      }
      const { commands } = await withGitHttp(root, use, (credentials) => seen.add(credentials))
      expect([commands[0], [...seen]]).toEqual([expect.stringContaining('forcePushDenied'), sent])
    }
  },
)

test('hostile names stay text in the log and in the summary', async () => {
  const github = hub()
  github.server.git('branch', '<b>%0A`x`|')
  const workspace = github.checkout()
  workspace.write('refs/heads/x\n::error::y ##[error]z', '')
  const { stdout, commands, summary } = await runAction(workspace.dir, { inputs: { 'check-name': '' } })
  expect([commands.length, stdout.includes('##[')]).toEqual([2, false])
  expect(summary).toContain('`` refs/heads/<b>%0A`x`| ``')
})

test('path, fail-on, and inputs that are wrong', async () => {
  const { workspace } = eventful()
  const inputs = { path: path.basename(workspace.dir), 'fail-on': 'never', 'check-name': '' }
  expect(await runAction(path.dirname(workspace.dir), { inputs })).toMatchObject({
    status: 0,
    outputs: { ok: 'true', errors: '1', 'check-run-url': '' },
  })
  for (const [wrong, why] of [
    [{ 'fail-on': 'always' }, 'must be one of'],
    [{ path: 'nowhere' }, 'is not a folder'],
  ]) {
    expect(await runAction(scratch(), { inputs: wrong })).toMatchObject({
      status: 1,
      outputs: { ok: 'false' },
      commands: expect.arrayContaining([expect.stringContaining(why)]),
    })
  }
})
