import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import { hub } from '../support/hub.js'
import { CLI, commandIn } from '../support/repo.js'
import { idsIn, install } from '../support/server.js'

function clone(policy) {
  const sides = hub()
  if (policy) sides.push(sides.commitFiles({ '.github/refguard.yml': policy }), 'refs/heads/main')
  install(sides.client, '--hooks', 'pre-push')
  const push = (...args) => {
    const { status, stderr } = sides.client.tryGit('push', 'origin', ...args)
    push.said = stderr
    return [status, ...idsIn(stderr)]
  }
  return { ...sides, push }
}

test('a twin of a branch that was never fetched is stopped, and the advice works', () => {
  const { server, client, push } = clone()
  server.git('branch', 'Fix/one')
  expect(push('main:refs/heads/fix/two')).toEqual([1, 'refCaseCollision'])
  client.sh(commandIn(push.said.replace(/^ +/gm, '').replace(/\n\nTo push[^]*/, '')))
  expect(server.git('branch', '--list', '*/two')).toContain('Fix/two')
})

test("the rules are the remote's, not those of the commit that is pushed", () => {
  const { commitFiles, push } = clone('rules: { refs: refs/heads/topic, deny: delete }')
  commitFiles({ '.github/refguard.yml': 'defaults: false' })
  expect(push('main', ':topic', '+HEAD@{0 days ago}:refs/tags/v1.0.0')).toEqual([1, 'updateDenied', 'deleteDenied'])
  expect(push('+topic:main')).toEqual([1, 'forcePushDenied'])
  expect(push('--no-verify', ':topic')).toEqual([0])
})

test('old merges are not held against a new branch when the default branch has moved on unseen', () => {
  const { server, client, push } = clone('rules: { refs: refs/heads/new/*, require: linear-history }')
  client.sh('git reset -q $(git commit-tree -p main -p old -m merge HEAD^{tree}); git push -q origin main')
  server.sh('git update-ref refs/heads/main $(git commit-tree -p main -m later main^{tree})')
  expect(push('main:refs/heads/new/a')).toEqual([0])
  expect(
    push(`${client.git('commit-tree', '-p', 'main', '-p', 'topic', '-m', 'mine', 'HEAD^{tree}')}:refs/heads/new/b`),
  ).toEqual([1, 'historyNotLinear'])
})

test.each([
  ['the policy has a mistake', 'rules: nonsense', () => undefined],
  ['the remote cannot be listed', undefined, (client) => client.git('config', 'remote.origin.uploadpack', 'false')],
  ['the hook code is gone', undefined, (client) => fs.rmSync(client.path('hooks/refguard'), { recursive: true })],
])('when %s, it warns and lets the push go', (_, policy, spoil) => {
  const { client, push } = clone(policy)
  spoil(client)
  expect([push('+topic:main'), push.said]).toEqual([[0], expect.stringContaining('refguard: warning')])
})

test('a hook manager can call the command, and a plain install keeps the hook or suggests it', () => {
  const { client, push } = clone()
  expect(install(client)).toMatch(/^refguard: installed \S+pre-push\nPushes from here/)
  client.refguard('uninstall')
  expect(install(client)).toContain('refguard install --hooks pre-push')
  client.hook('pre-push', `exec '${process.execPath}' '${CLI}' hook pre-push "$@"`)
  expect(push(':main')).toEqual([1, 'deleteDenied'])
})

test('a clone that is merely behind is told to pull', () => {
  const { server, commitFiles, push } = clone()
  server.sh('git update-ref refs/heads/main $(git commit-tree -p main -m theirs main^{tree})')
  commitFiles({})
  expect([push('main')[0], push.said]).toEqual([1, expect.stringContaining('Pull them first')])
})
