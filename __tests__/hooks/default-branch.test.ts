import { expect, test } from '@jest/globals'
import { guarded, idsIn, install } from '../support/server.js'

test.each(['git symbolic-ref HEAD refs/heads/absent', 'git update-ref --no-deref HEAD main'])(
  'after "%s", main and master are protected',
  (command) => {
    const { server, push } = guarded()
    server.sh(`${command}; git branch master main`)
    expect(idsIn(push('+old:main', ':master', '+old:topic').stderr)).toEqual(['forcePushDenied', 'deleteDenied'])
    server.git('symbolic-ref', 'HEAD', 'refs/heads/topic')
    expect(push('+old:main', ':master').status).toBe(0)
  },
)

test('when HEAD has moved, the next accepted push says so, with a rule that protects the old branch', () => {
  const { server, push } = guarded()
  server.git('symbolic-ref', 'HEAD', 'refs/heads/topic')
  expect(idsIn(push(':topic').stderr)).toEqual(['deleteDenied', 'defaultBranchChanged'])
  const { status, stderr } = push('main:a')
  expect([status, idsIn(stderr), idsIn(push('main:b').stderr)]).toEqual([0, ['defaultBranchChanged'], []])
  server.write('refguard.yml', `rules: ${/policy: (\{.*\})/.exec(stderr)[1]}`)
  expect(idsIn(push('+old:main').stderr)).toEqual(['forcePushDenied'])
})

test('nothing is said when HEAD comes to name the branch that was protected in its place', () => {
  const { server, push } = guarded()
  server.git('symbolic-ref', 'HEAD', 'refs/heads/master')
  install(server)
  server.git('symbolic-ref', 'HEAD', 'refs/heads/main')
  expect(push('main:a').stderr).not.toContain('remote:')
})
