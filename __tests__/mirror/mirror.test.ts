import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import { withGitHttp } from '../support/git-http.js'
import { withApi } from '../support/github.js'
import { testWith } from '../support/needs.js'
import { CLI, Repo, commandIn, ids, scratch, start } from '../support/repo.js'
import { backdate, hasObject, journalOf, refsOf, serverAndClient, statusOf } from '../support/server.js'

const bare = (dir) => new Repo(dir, dir)
const collect = (repo) => repo.git('gc', '-q', '--prune=now')

/** A host without hooks, a clone of it, and its mirror. */
function mirrored() {
  const { server, client, push } = serverAndClient()
  const mirror = bare(`${scratch()}/mirror.git`)
  expect(client.refguard('mirror', 'add', server.dir, mirror.dir).status).toBe(0)
  const sync = (...args) => {
    const { status, stdout } = mirror.refguard('mirror', 'sync', '--format', 'json', ...args)
    return [status, ...(stdout ? ids(JSON.parse(stdout).findings) : [])]
  }
  return { server, client, push, mirror, sync }
}

test('a mirror equals its remote, with HEAD and a name that became a folder, in one transaction', async () => {
  const { server, push, mirror, sync } = mirrored()
  const before = journalOf(mirror).length
  push(':topic')
  push('main:refs/heads/topic/one')
  server.git('symbolic-ref', 'HEAD', 'refs/heads/topic/one')
  expect(sync()).toEqual([0])
  expect([refsOf(mirror), mirror.git('symbolic-ref', 'HEAD')]).toEqual([refsOf(server), 'refs/heads/topic/one'])
  const records = JSON.parse(mirror.refguard('journal', 'show', '--format', 'json').stdout).records
  expect([records.length - before, records[0].transaction]).toEqual([2, records[1].transaction])
  expect(await statusOf(mirror)).toMatchObject({
    findings: [],
    repositories: [{ mirror: { lastSync: expect.any(String) } }],
  })
  expect(mirror.refguard('status', '--format', 'prometheus').stdout).toMatch(
    /^refguard_mirror_last_sync_timestamp_seconds\{.*\} [1-9]/m,
  )
})

test('a violation stays open, and its commits kept past their time, until the printed command undoes it', () => {
  const { server, client, push, mirror, sync } = mirrored()
  const tip = client.commit('only on main')
  push('main')
  sync()
  push('+old:main')
  // Pointing HEAD elsewhere excuses nothing, now or later.
  server.git('symbolic-ref', 'HEAD', 'refs/heads/topic')
  expect(sync()).toEqual([1, 'forcePushDenied'])
  backdate(mirror, 400)
  mirror.refguard('journal', 'prune')
  // As a power cut may leave it.
  mirror.write('refguard/mirror/state.json', '')
  for (const repo of [mirror, server]) collect(repo)
  const { status, stdout } = mirror.refguard('mirror', 'sync')
  expect([status, hasObject(server, tip)]).toEqual([1, false])
  mirror.sh(commandIn(stdout))
  expect([server.oid('main'), sync()]).toEqual([tip, [0]])
})

test("only the mirror's own policy counts, a broken one loses no verdict, and --accept settles one", () => {
  const { push, mirror, sync, server } = mirrored()
  mirror.write('refguard.yml', 'rules: [oops')
  push(':topic')
  expect([sync(), refsOf(mirror)]).toEqual([[1, 'badPolicy'], refsOf(server)])
  mirror.write('refguard.yml', 'rules: [{ refs: refs/heads/topic, deny: delete }]')
  expect([sync(), sync('--accept', 'topic'), sync()]).toEqual([[1, 'deleteDenied'], [0], [0]])
})

test('a restore overwrites nothing new, passes on a refusal, and works where pushes cannot be atomic', () => {
  const { server, client, push, mirror, sync } = mirrored()
  server.git('update-ref', 'refs/pull/1/head', 'main')
  sync()
  push('+old:main', ':topic')
  server.git('update-ref', '-d', 'refs/pull/1/head')
  sync()
  const wiped = refsOf(server)
  const restore = (...args) => mirror.refguard('restore', '--push', 'last', '--remote', ...args)
  expect([restore('--dry-run').status, refsOf(server)]).toEqual([0, wiped])
  push('main:refs/heads/topic')
  expect(restore()).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/nothing was restored.*refs\/heads\/topic/),
  })
  push(':topic')
  server.sh(
    "printf '#!/bin/sh\\n[ $1 != refs/heads/topic ] || ! echo closed for today\\n' | install -D -m 755 /dev/stdin hooks/update",
  )
  expect([restore().stderr, refsOf(server), refsOf(mirror)]).toEqual([
    expect.stringContaining('closed for today'),
    wiped,
    wiped,
  ])
  fs.rmSync(server.path('hooks/update'))
  server.git('config', 'receive.advertiseAtomic', 'false')
  expect(restore().stdout).toMatch(/host's own[^]*not be made in one atomic push/)
  expect([server.oid('main'), server.oid('refs/pull/1/head'), refsOf(mirror)]).toEqual([
    client.oid('main'),
    undefined,
    refsOf(server),
  ])
})

test('what is pushed during the restore itself is not overwritten either', () => {
  const { server, push, mirror, sync } = mirrored()
  push('+old:main')
  sync()
  const theirs = server.git('commit-tree', '-m', 'theirs', 'main^{tree}')
  mirror.git(
    'config',
    'remote.origin.receivePack',
    `git -C ${server.dir} update-ref refs/heads/main ${theirs} && git receive-pack`,
  )
  expect([mirror.refguard('restore', 'main', '--remote').status, server.oid('main')]).toEqual([2, theirs])
})

test('a sync that is killed while git moves the refs loses nothing, and two at once then agree', async () => {
  const { server, client, push, mirror } = mirrored()
  push('+old:main', ':topic')
  const bin = scratch()
  const real = mirror.sh('command -v git')
  const script = `case "$*" in *'update-ref --no-deref -m refguard mirror'*) : >packed-refs.lock; kill -9 $PPID; exit 1;; esac\nexec ${real} "$@"`
  fs.writeFileSync(`${bin}/git`, `#!/bin/sh\n${script}\n`, { mode: 0o755 })
  expect(mirror.refguardWith({ PATH: `${bin}:${process.env.PATH}` }, 'mirror', 'sync').signal).toBe('SIGKILL')
  const both = await Promise.all(
    [0, 1].map(() => start(process.execPath, [CLI, 'mirror', 'sync'], { cwd: mirror.dir })),
  )
  expect(both).toMatchObject([0, 1].map(() => ({ status: 1, stderr: '' })))
  collect(mirror)
  expect([refsOf(mirror), hasObject(mirror, client.oid('main')), journalOf(mirror, 'main').length]).toEqual([
    refsOf(server),
    true,
    2,
  ])
})

test('no ref moves if what it drops cannot be kept', () => {
  const { push, mirror } = mirrored()
  const before = refsOf(mirror)
  push('+old:main')
  const bin = scratch()
  const script = `case "$*" in *REFGUARD_HEAD* | *pack-objects*refguard* | *--create-reflog*) exit 1;; esac\nexec ${mirror.sh('command -v git')} "$@"`
  fs.writeFileSync(`${bin}/git`, `#!/bin/sh\n${script}\n`, { mode: 0o755 })
  mirror.sh('mkdir -p logs/REFGUARD_HEAD/in-the-way')
  const { status, stderr } = mirror.refguardWith({ PATH: `${bin}:${process.env.PATH}` }, 'mirror', 'sync')
  expect([status, stderr, refsOf(mirror)]).toEqual([2, expect.stringContaining('no ref was moved'), before])
})

test('a repository that is no mirror is left alone, also one that pushes to a backup', () => {
  const { server, client } = serverAndClient()
  const before = refsOf(server)
  server.git('remote', 'add', '--mirror=push', 'backup', Repo.init(scratch(), '--bare').dir)
  for (const repo of [server, client]) expect(repo.refguard('mirror', 'sync').stderr).toMatch(/is no mirror/)
  expect([client.refguard('mirror', 'add', client.dir, server.dir).status, refsOf(server)]).toEqual([2, before])
})

testWith('git-remote-http')("all of an owner's repositories, and neither a token nor a password is shown", async () => {
  const { server } = serverAndClient()
  const [hosted, root] = [scratch(), scratch()]
  const names = ['one', 'two']
  for (const name of [...names, 'three']) server.copy(`${hosted}/${name}.git`)
  const run = (env, ...args) => start(process.execPath, [CLI, 'mirror', ...args], { cwd: root, env })
  const accepts = (credentials) => credentials?.endsWith(':s3cret') === true
  await withGitHttp(
    hosted,
    async (host) => {
      let isLimited = true
      const handle = (_, url) => {
        if (isLimited) return ((isLimited = false), [429, {}, { 'retry-after': '0' }])
        const page = Number(new URL(url, 'http://api').searchParams.get('page'))
        const name = names[page - 1]
        return [200, [{ name, clone_url: `http://${host}/${name}.git` }], names[page] && { link: '<next>; rel="next"' }]
      }
      await withApi(handle, async (GITHUB_API_URL) => {
        const add = async () =>
          (await run({ GITHUB_API_URL, GITHUB_TOKEN: 's3cret' }, 'add', '--github', 'o', '.')).stdout
        expect(await add()).toMatch(/synced 2 of 2/)
        names.splice(0, 1, 'three')
        expect([await add(), fs.readdirSync(root)]).toEqual([
          expect.stringMatching(/synced 2 of 2/),
          ['one.git', 'three.git', 'two.git'],
        ])
      })
      expect(new Repo(root).run('grep', ['-r', 's3cret', '.']).stdout).toBe('')
      expect((await run({}, 'add', `http://me:s3cret@${host}/one.git`, 'own.git')).status).toBe(0)
      fs.rmSync(`${hosted}/one.git`, { recursive: true })
      const all = await run({ GITHUB_TOKEN: 's3cret' }, 'sync', '--recursive', '.')
      expect(all).toMatchObject({ status: 2, stdout: expect.stringMatching(/own\.git[^]*synced 2 of 4/) })
      expect(
        all.stdout + all.stderr + new Repo(root).sh('cat own.git/refguard/*.jsonl own.git/refguard/mirror/*'),
      ).not.toContain('s3cret')
      expect(refsOf(bare(`${root}/own.git`))).toEqual(refsOf(server))
    },
    accepts,
  )
})

test('without git-lfs, a sync says that the backup lacks those files', () => {
  const { client, push, mirror } = mirrored()
  client.sh("mkdir sub; echo '*.bin filter=lfs' >sub/.gitattributes; git add sub; git commit -qm lfs")
  push('main')
  const bin = scratch()
  fs.writeFileSync(`${bin}/git-lfs`, '#!/bin/sh\nexit 1\n', { mode: 0o755 })
  const sync = () => mirror.refguardWith({ PATH: `${bin}:${process.env.PATH}` }, 'mirror', 'sync').stdout
  for (const said of [sync(), sync()]) expect(said).toMatch(/mirrorIncomplete[^]*git-lfs is not installed/)
})

test('a name that is not UTF-8 comes back as it was, a stash is left, and a name in the way stops even a dry run', () => {
  const { server, push, mirror, sync } = mirrored()
  const name = `"$(printf 'refs/heads/caf\\351')"`
  server.sh(`git update-ref ${name} main; git update-ref refs/stash main`)
  sync()
  server.sh(`git update-ref -d ${name}; git update-ref -d refs/stash`)
  sync()
  expect(mirror.refguard('restore', '--push', 'last', '--remote').status).toBe(0)
  expect(server.sh(`git rev-parse ${name}`)).toBe(server.oid('main'))
  push(':topic')
  push('main:refs/heads/topic/x')
  sync()
  expect(mirror.refguard('restore', 'refs/heads/topic', '--remote', '-n').stderr).toMatch(/topic\/x is in the way/)
})

test('other repositories among the mirrors fail no run', () => {
  const { client, mirror } = mirrored()
  Repo.init(`${mirror.dir}/../other.git`, '--bare')
  expect(client.refguard('mirror', 'sync', '-r', `${mirror.dir}/..`)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('other.git'),
  })
})

testWith('git-lfs')('files in LFS are restored to a host that has been emptied', () => {
  const { server, client, push, mirror, sync } = mirrored()
  client.sh('git lfs install --local; git lfs track "*.bin"; echo large >a.bin; git add -A; git commit -qm big')
  push('main')
  sync()
  server.sh('rm -r lfs; git for-each-ref --format="delete %(refname)" | git update-ref --stdin')
  sync()
  expect(mirror.refguard('restore', '--push', 'last', '--remote').stdout).not.toContain('LFS')
  expect([server.sh('cat lfs/objects/*/*/*'), refsOf(mirror)]).toEqual(['large', refsOf(server)])
})
