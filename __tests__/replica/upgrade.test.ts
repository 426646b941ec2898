// A group of the release e508ad6, with that release's own programs.
import { expect } from '@jest/globals'
import { startEtcd } from '../support/etcd.js'
import { cloneOf, refguard, statesIn } from '../support/group.js'
import { testWith } from '../support/needs.js'
import { ROOT, Repo, scratch, start } from '../support/repo.js'
import { refsOf, serverAndClient } from '../support/server.js'

testWith('etcd')('it is upgraded one member at a time, while it takes pushes', async () => {
  const [{ url }] = await startEtcd()
  const { server, client } = serverAndClient()
  const top = new Repo(scratch())
  top.sh(`tar --no-same-owner -xzf '${ROOT}__tests__/fixtures/programs-e508ad6.tar.gz'`)
  const members = ['a', 'b', 'c'].map((name) => {
    const member = server.copy(`${top.dir}/${name}.git`)
    member.sh(`'${process.execPath}' ../cli.js replica join --etcd ${url} --group g --name ${name} --url "$PWD"`)
    return member
  })
  const copy = members[0].copy()
  let [tip, pushes] = [client.c3, 0]
  const pushToEach = async () => {
    for (const { dir } of members) {
      tip = client.git('commit-tree', '-p', tip, '-m', `push ${++pushes}`, 'HEAD^{tree}')
      expect(await start('git', ['push', '-q', dir, `${tip}:main`], { cwd: client.dir })).toEqual({
        status: 0,
        stdout: '',
        stderr: '',
      })
    }
  }

  for (const [i, member] of members.entries()) {
    const [upgrade] = await Promise.all([refguard(member, ...(i ? ['replica', 'join'] : ['install'])), pushToEach()])
    expect(upgrade.status).toBe(0)
    await pushToEach()
    expect(await statesIn(member)).toBe('current current current')
  }
  for (const member of members) expect(refsOf(cloneOf(member))['refs/heads/main']).toBe(tip)

  await refguard(copy, 'install')
  expect(copy.tryGit('branch', '-D', 'topic').stderr).toContain('and this repository is not')
})
