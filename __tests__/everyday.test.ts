// A server's and a release's everyday work, through the built command. CI runs this on the oldest git too.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { hub } from './support/hub.js'
import { testWith } from './support/needs.js'
import { scratch } from './support/repo.js'
import { guarded, hasObject, idsIn, pushOnly } from './support/server.js'

test('a server takes good pushes, refuses bad ones, and brings deleted branches back after gc', () => {
  const sides = guarded({ policy: 'rules: { refs: refs/heads/topic, deny: delete }' })
  const { server, client, push } = sides
  expect(server.refguard('status').stdout).toContain('is guarded')
  const tip = client.commit('four')
  expect(push('main', 'main:second', 'main:refs/tags/v1.1.0').status).toBe(0)
  expect(idsIn(push('+old:main').stderr)).toEqual(['forcePushDenied'])
  expect(idsIn(push(':topic').stderr)).toEqual(['deleteDenied'])
  expect(server.oid('main')).toBe(tip)

  const [only, second] = ['doomed', 'doomed-too'].map((name) => pushOnly(sides, name))
  expect(push(':doomed', ':doomed-too').status).toBe(0)
  server.git('gc', '-q', '--prune=now')
  expect(server.refguard('restore', '--push', 'last').status).toBe(0)
  expect(server.oid('doomed')).toBe(only)
  expect(server.oid('doomed-too')).toBe(second)

  server.write('refs/heads/doomed', '')
  expect(server.refguard('repair', '--apply').status).toBe(0)
  expect(server.oid('doomed')).toBe(only)
  expect(server.findings()).toEqual([])

  expect(push(':doomed-too').status).toBe(0)
  expect(server.refguard('journal', 'prune', '--before', 'now').status).toBe(0)
  server.git('gc', '-q', '--prune=now')
  expect(hasObject(server, second)).toBe(false)
})

test('a release from behind the tip is checked, published, pinned and audited, on a host that filters fetches', () => {
  const { server, client } = hub()
  client.git('remote', 'set-url', 'origin', `file://${server.dir}`)
  client.sh('git tag -a -m new v1.1.0 topic; git tag -a -m side v1.2.0 $(git commit-tree -p old -m side HEAD^{tree})')
  expect(idsIn(client.refguard('release', 'check', 'v1.2.0').stdout)).toEqual(['releaseNotOnBranch'])
  expect(client.refguard('release', 'publish', 'v1.1.0', '--alias', 'auto')).toMatchObject({ status: 0, stderr: '' })
  expect(server.oid('v1')).toBe(client.c2)
  expect(client.refguard('release', 'pin').stdout).toContain('2 tags pinned')

  const audit = () => client.refguard('audit', '--state', '.git/state.json')
  expect(audit().status).toBe(0)
  server.git('update-ref', 'refs/heads/main', client.c1)
  expect(idsIn(audit().stdout)).toEqual(['forcePushDenied'])
})

testWith('git 2.54')("publishing runs no hook from the user's git config, and still the server's", () => {
  const { server, client } = hub()
  const [log, config] = ['log', 'config'].map((name) => path.join(scratch(), name))
  const hook = (event) => `[hook "${event}-note"]\nevent = ${event}\ncommand = echo ${event} >>${log}\n`
  fs.writeFileSync(config, hook('pre-push'))
  server.edit('config', (text) => text + hook('pre-receive'))
  client.git('tag', 'v1.1.0')
  expect(client.refguardWith({ GIT_CONFIG_GLOBAL: config }, 'release', 'publish', 'v1.1.0').status).toBe(0)
  expect(fs.readFileSync(log, 'utf8')).toBe('pre-receive\n')
})
