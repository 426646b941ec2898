// A real gitolite.
import { expect } from '@jest/globals'
import { gitolite } from '../support/gitolite.js'
import { testWith } from '../support/needs.js'
import { start } from '../support/repo.js'
import { idsIn, journalOf, vetoing } from '../support/server.js'
import { SSH, withSshd } from '../support/sshd.js'

testWith('gitolite')(
  'gitolite: every other hook keeps running, whatever gitolite regenerates, and after uninstall',
  () => {
    const { sh, configure, push, repo } = gitolite()
    sh(
      `${vetoing('by-option')} local/hooks/repo-specific/check; ${vetoing('by-common')} local/hooks/common/pre-receive`,
    )
    configure('repo a b c\n RW+ = @all\nrepo a\n option hook.pre-receive = check')
    sh(`rm repositories/c.git/hooks/pre-receive; ${vetoing('by-hand')} repositories/c.git/hooks/pre-receive`)
    const vetoes = () =>
      ['a by-option', 'b by-common', 'c by-hand'].map(
        (pair) => push(`ada:${pair[0]}`, `main:refs/heads/${pair.slice(2)}`).status,
      )
    const refusals = () =>
      ['a', 'b', 'c'].map((name) => idsIn(push(`ada:${name}`, 'main:refs/heads/aux').stderr).join())
    expect(vetoes()).toEqual([1, 1, 1])

    for (const step of [
      'refguard install --host gitolite',
      'gitolite setup --hooks-only',
      'gitolite trigger POST_COMPILE',
    ]) {
      sh(step)
      expect([step, vetoes(), refusals()]).toEqual([step, [1, 1, 1], Array(3).fill('refNameUnportable')])
    }
    configure('repo later\n RW+ = @all\n option hook.post-receive = check')
    expect([push('ada:later', 'main').status, journalOf(repo('later'))]).toMatchObject([0, [{ user: 'ada' }]])
    expect(sh('refguard status --recursive repositories')).toContain('6 of 6 repositories guarded')

    expect(() => sh('refguard -C repositories/a.git uninstall')).toThrow('refguard uninstall --host gitolite')
    sh('refguard uninstall --host gitolite')
    expect([vetoes(), refusals()]).toEqual([
      [1, 1, 1],
      ['', '', ''],
    ])
    expect(
      sh('find .gitolite/hooks local repositories -name "*refguard*" ! -type d -o -xtype l; ls local/triggers'),
    ).toBe('')
  },
  60_000,
)

testWith('gitolite')("gitolite: hooks in the site's common folder, or in one repository, are taken over", () => {
  const { sh, configure, push } = gitolite()
  configure('repo a\n RW+ = @all')
  expect(sh('refguard -C repositories/a.git install 2>&1')).toContain('install --host gitolite')
  sh(
    'refguard -C repositories/a.git uninstall; refguard install --hooks-dir local/hooks/common; gitolite setup --hooks-only',
  )
  sh('refguard install --host gitolite --warn-only; gitolite setup --hooks-only')
  expect(sh('ls local/hooks/common; find repositories -xtype l')).toBe('')
  expect(push('ada:a', 'main:refs/heads/aux')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warn only'),
  })
})

testWith('gitolite', ...SSH)("gitolite: through a real sshd, the user is the key's", async () => {
  const { HOME, sh, client, repo } = gitolite()
  sh(
    'for user in eve bot; do ssh-keygen -q -t ed25519 -N "" -f $user; done; mkdir -p .gitolite/keydir; cp *.pub .gitolite/keydir',
  )
  sh('gitolite trigger POST_COMPILE; refguard install --host gitolite')
  repo('testing').write('refguard.yml', 'rules: { refs: ~DEFAULT_BRANCH, deny: force-push, bypass: bot }')
  await withSshd(HOME, async ({ url, command }) => {
    for (const [user, refspec] of [
      ['eve', 'main'],
      ['eve', '+old:main'],
      ['bot', '+old:main'],
    ])
      await start('git', ['push', `${url}/testing`, refspec], {
        cwd: client.dir,
        env: { GIT_SSH_COMMAND: command(`${HOME}/${user}`) },
      })
  })
  expect(journalOf(repo('testing')).map(({ user, outcome }) => `${user} ${outcome}`)).toEqual([
    'eve committed',
    'eve refused',
    'bot committed',
  ])
})
