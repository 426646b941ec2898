// Which hooks git will run, where they are not refguard's launchers.
import { expect, test } from '@jest/globals'
import { cli } from '../support/cli.js'
import { testWith } from '../support/needs.js'
import { commandIn, sampleRepo } from '../support/repo.js'
import { install, serverAndClient } from '../support/server.js'

const isGuarded = async (repo) => (await cli(repo, 'status')).status === 0

testWith('git 2.54').each([
  ['hook.Guard.enabled false'],
  ['hook.guard.enabled false'],
  ['hook.pre-receive.enabled false'],
  ['--add hook.Guard.event ""'],
])('after "git config %s", status says guarded only if git refuses', async (setting) => {
  const { server, push } = serverAndClient()
  server.sh(`git config hook.Guard.command "refguard hook pre-receive"; git config hook.Guard.event pre-receive`)
  server.sh(`git config ${setting}`)
  const { status, stdout } = await cli(server, 'status')
  expect(status === 0).toBe(push('+old:main').status !== 0)
  if (status) server.sh(commandIn(stdout))
  expect(await isGuarded(server)).toBe(true)
})

test("husky's hook counts if the project's script calls refguard", async () => {
  const repo = sampleRepo()
  repo.sh(`mkdir -p .husky/_; : >.husky/_/h; git config core.hooksPath .husky/_; echo npm test >.husky/pre-push
    printf '#!/usr/bin/env sh\\n. "$(dirname "$0")/h"' >.husky/_/pre-push; chmod +x .husky/_/pre-push`)
  expect(await isGuarded(repo)).toBe(false)
  repo.sh(`echo 'refguard hook pre-push "$@"' >.husky/pre-push`)
  expect(await isGuarded(repo)).toBe(true)
  expect((await cli(repo, 'install', '--hooks', 'pre-push')).stdout).toContain('the hook runs twice')
})

test.each([
  ['scripts: { refguard.sh: { runner: sh, use_stdin: true } }', '', true],
  ['scripts: { refguard.sh: { runner: sh } }', '', false],
  ['scripts: { refguard.sh: { runner: sh, use_stdin: true } }', 'scripts: { refguard.sh: { skip: true } }', false],
  ['commands: { guard: { run: "refguard hook pre-push {1} {2}", use_stdin: true } }', '', true],
  ['commands: { test: { run: npm test, use_stdin: true } }', '', false],
  ['commands: [', '', false],
])('lefthook with %s, and locally "%s": %s', async (shared, local, expected) => {
  const repo = sampleRepo()
  repo.hook('pre-push', 'call_lefthook run "pre-push" "$@"')
  repo.write('../.lefthook/pre-push/refguard.sh', 'exec node_modules/.bin/refguard hook pre-push "$@"\n')
  repo.write('../lefthook.yml', `pre-push: { ${shared} }`)
  repo.write('../lefthook-local.yml', `pre-push: { ${local} }`)
  expect(await isGuarded(repo)).toBe(expected)
})

test('install tells two large hooks apart, and destroys neither', async () => {
  const { server } = serverAndClient()
  const version = (n) => `${'# filler\n'.repeat(20_000)}echo ${n}`
  server.hook('pre-receive', version(1))
  install(server)
  server.hook('pre-receive', version(2))
  expect((await cli(server, 'install')).stderr).toContain('remove the one that is not wanted')
  expect(server.sh('tail -qn1 hooks.before-refguard/pre-receive hooks/pre-receive')).toBe('echo 1\necho 2')
})

test("install does not overwrite someone's own script in a dispatcher's folder", async () => {
  const { server } = serverAndClient()
  server.hook('pre-receive', 'input=$(cat); for hook in "$0".d/*; do echo "$input" | "$hook" || exit; done')
  server.hook('pre-receive.d/refguard', 'echo mine')
  expect([(await cli(server, 'install')).status, server.sh('hooks/pre-receive.d/refguard')]).toEqual([2, 'mine'])
})
