import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { FakeChecks, withApi } from '../support/github.js'
import { MISSING, ids, sampleRepo, scratch } from '../support/repo.js'
import { ACTION, TOKEN, runAction } from '../support/runner.js'

function damaged() {
  const repo = sampleRepo()
  repo.write('refs/tags/lost', `${MISSING}\n`)
  repo.git('branch', 'OLD')
  return repo
}

test('verifies the workspace, creates a check run and sets every output', async () => {
  const checks = new FakeChecks()
  const handle = (method, url, body, headers) =>
    headers.authorization === `token ${TOKEN}` ? checks.handle(method, url, body) : [401, {}]
  const event = { pull_request: { head: { sha: 'b'.repeat(40) } } }
  const repo = damaged()
  const run = await withApi(handle, (api) =>
    runAction(repo.dir, { event, inputs: { 'sarif-file': 'out/r.sarif' }, env: { GITHUB_API_URL: api } }),
  )

  expect(run).toMatchObject({ status: 1, stderr: '', commands: [] })
  expect(Object.keys(run.outputs).sort()).toEqual(Object.keys(ACTION.outputs).sort())
  expect(run.outputs).toMatchObject({
    ok: 'false',
    errors: '1',
    warnings: '1',
    'check-run-url': 'https://github.example/runs/1',
  })
  expect(ids(JSON.parse(fs.readFileSync(run.outputs.report)).findings)).toEqual([
    'refMissingObject',
    'refCaseCollision',
  ])
  expect(JSON.parse(fs.readFileSync(path.join(repo.dir, 'out/r.sarif'))).runs[0].results).toHaveLength(2)
  expect(run.summary).toMatch(/^## refguard failed: 1 error, 1 warning[^]*refs\/tags\/lost/)
  expect(checks.runs).toMatchObject([{ name: 'refguard', head_sha: 'b'.repeat(40), conclusion: 'failure' }])
  expect(checks.runs[0].annotations.map((a) => `${a.annotation_level} ${a.path}`)).toEqual([
    'failure .git/refs/tags/lost',
    'warning .git/packed-refs',
  ])
  expect(run.stdout).not.toContain(TOKEN)
})

test('with a read-only token it annotates by workflow commands, and reaches the same verdict', async () => {
  const forbid = () => [403, { message: 'Resource not accessible by integration' }]
  const run = await withApi(forbid, (api) => runAction(damaged().dir, { env: { GITHUB_API_URL: api } }))
  expect(run).toMatchObject({
    status: 1,
    commands: [expect.stringMatching(/^::error .*refMissingObject/), expect.stringMatching(/^::warning /)],
  })
  expect(run.stdout).toContain('checks: write')
})

test('path, fail-on and an empty check-name', async () => {
  const repo = damaged()
  const run = await runAction(path.dirname(repo.dir), {
    inputs: { path: 'repo', 'fail-on': 'never', 'check-name': '' },
  })
  expect(run).toMatchObject({ status: 0, outputs: { ok: 'true', errors: '1', 'check-run-url': '' } })
  expect(run.commands[0]).toContain('file=repo/.git/refs/tags/lost')
})

test('no checkout is a notice; a wrong input is an error', async () => {
  const inputs = { 'check-name': '' }
  expect(await runAction(scratch(), { inputs })).toMatchObject({
    status: 0,
    commands: [expect.stringContaining('checkSkipped')],
  })
  for (const [wrong, why] of [
    [{ 'fail-on': 'always' }, 'must be one of'],
    [{ path: 'nowhere' }, 'is not a folder'],
  ]) {
    const run = await runAction(scratch(), { inputs: { ...inputs, ...wrong } })
    expect(run).toMatchObject({ status: 1, outputs: { ok: 'false' }, commands: [expect.stringContaining(why)] })
  }
})
