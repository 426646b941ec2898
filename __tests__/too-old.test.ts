// On a Node or a git that is too old, every entry says so, and writes nothing.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { pathOfProgram, testWith } from './support/needs.js'
import { CLI, ENV, LIBRARY, ZERO, scratch } from './support/repo.js'
import { runAction } from './support/runner.js'
import { guarded } from './support/server.js'

const everyFile = (repo) => repo.sh('find . -type f ! -path "./objects/*" | sort | xargs cksum')

async function expectEachEntryToSay(complaint, { node = process.execPath, PATH = ENV.PATH }) {
  const { server, client } = guarded()
  server.edit('hooks/pre-receive', (script) => script.replace(/^node=.*/m, `node=${node}`))
  const before = everyFile(server)
  const input = `${ZERO} ${client.c3} refs/heads/new\n`
  const options = { env: { PATH, GIT_DIR: '.' }, input }
  const folder = path.join(scratch(), 'hooks')
  const results = [
    server.run('hooks/pre-receive', [], options),
    ...[
      ['install'],
      ['install', '--hooks-dir', folder],
      ['repair', '--apply'],
      ['restore', 'topic'],
      ['verify'],
      ['audit', '.', '--state', 'state.json'],
      ['hook', 'pre-receive'],
    ].map((args) => server.run(node, [CLI, ...args], options)),
  ]
  for (const { status, stdout, stderr } of results) {
    expect(stdout + stderr).toMatch(complaint)
    expect(status).toBe(2)
  }
  expect(server.run(node, ['-e', `require('${LIBRARY}').restore('.', 'topic')`], options).stderr).toMatch(complaint)
  const action = await runAction(client.dir, { node, env: { PATH } })
  expect(action.stdout).toMatch(complaint)
  expect(action.status).toBe(1)
  // Trouble never stops a push on its way out.
  expect(client.run(node, [CLI, 'hook', 'pre-push', 'origin'], { env: { PATH }, input: '' })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(complaint),
  })
  expect(everyFile(server)).toBe(before)
  expect(fs.existsSync(folder)).toBe(false)
}

testWith('node18')('Node 18', () =>
  expectEachEntryToSay(/Node 20 or later is needed, but \S+ is version 18/, { node: pathOfProgram('node18') }),
)

test('git 2.27', () => {
  const bin = scratch()
  const script = `#!/bin/sh\n[ "$1" != version ] || exec echo git version 2.27.0\nexec '${pathOfProgram('git')}' "$@"\n`
  fs.writeFileSync(path.join(bin, 'git'), script, { mode: 0o755 })
  return expectEachEntryToSay(/needs git 2\.28 or later, but 2\.27\.0 is installed/, { PATH: `${bin}:${ENV.PATH}` })
})
