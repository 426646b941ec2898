import { describe, expect, test } from '@jest/globals'
import { clone, filesOf, sh } from '../support/broken-clone.js'
import { cli } from '../support/cli.js'
import { testWith } from '../support/needs.js'
import { CLI, Repo } from '../support/repo.js'
import { guarded, pushOnly, refsOf } from '../support/server.js'

const lostIn = async (repo, ...args) => JSON.parse((await cli(repo, 'lost', '--format', 'json', ...args)).stdout).lost
const outline = (entries) => entries.map(({ kind, ref, subject, commits }) => `${kind} ${ref} ${subject} ${commits}`)
const paste = (repo, { restore }) => cli(repo, ...restore.split(' ').slice(1))

const EACH_KIND = `t=1900000000; later() { export GIT_COMMITTER_DATE="$((t += 60)) +0000"; }
  later; git checkout -qb merged; ci merged; git checkout -q main; git merge -q merged; git branch -qd merged
  later; git checkout -qb topic; ci t1; ci t2; git checkout -q main; git branch -qD topic
  later; git checkout -qb reused; ci reused; git checkout -q main; git branch -qD reused; git branch reused/now
  later; git tag -am release v1; git tag -d v1
  later; ci r1; ci r2; git reset -q --hard HEAD~; git reset -q --hard HEAD~
  later; git worktree add -q --detach ../linked; (cd ../linked; ci d1; git checkout -q --detach main)
  later; git commit-tree -p HEAD -m unlogged HEAD^{tree}
  later; echo new >new; git stash -q -u -m dropped; git stash drop -q; later; echo x >dir/one; git stash -q -m kept`

async function expectEachKind(repo) {
  sh(repo, EACH_KIND)
  const [files, before] = [filesOf(repo), refsOf(repo)]
  const entries = await lostIn(repo)
  expect(outline(entries)).toEqual([
    'stash refs/stash On main: dropped 3',
    'unknown null unlogged 1',
    'detached null d1 1',
    'rewrite refs/heads/main r2 2',
    'tag refs/tags/v1 release 0',
    'branch refs/heads/reused reused 1',
    'branch refs/heads/topic t2 2',
  ])
  expect(entries.map(({ files }) => files.join())).toEqual([
    'new',
    '',
    'dir/d1',
    'dir/r2,dir/r1',
    '',
    'dir/reused',
    'dir/t2,dir/t1',
  ])
  expect(filesOf(repo)).toEqual(files)

  // A name can be taken between the listing and the pasting.
  repo.git('branch', 'topic')
  for (const entry of entries) expect((await paste(repo, entry)).status).toBe(0)
  expect(refsOf(repo)).toEqual(
    expect.objectContaining({ ...before, 'refs/stash': entries[0].oid, 'refs/heads/topic': repo.oid('main') }),
  )
  expect(repo.git('stash', 'list', '--format=%gs')).toBe('On main: dropped\nOn main: kept')
  expect(await lostIn(repo)).toEqual([])
}

test('each kind of loss is listed, newest first, and its command moves no ref', () => expectEachKind(clone()))
testWith('git 2.45')('the same on reftable', () => expectEachKind(clone('--ref-format=reftable')))

test('the filters look at every commit of a piece of work', async () => {
  const repo = clone()
  sh(repo, EACH_KIND)
  const subjects = async (...args) => (await lostIn(repo, ...args)).map(({ subject }) => subject)
  expect(await subjects('--grep', 'T1')).toEqual(['t2'])
  expect(await subjects('--grep', 'topic')).toEqual(['t2'])
  expect(await subjects('--since', '@1900000400')).toEqual(['On main: dropped', 'unlogged'])
  const { stdout } = await cli(new Repo(`${repo.dir}/dir`), 'lost', '--path', 'r1')
  expect(stdout).toMatch(
    /^refguard: 1 piece.*\n\n.* rewrite {2}refs\/heads\/main\n.* r2\n {4}2 commits, touching dir\/r2, dir\/r1\n {4}Try: /,
  )
})

const edit = (script) => `GIT_EDITOR=true GIT_SEQUENCE_EDITOR="sed -i.old '${script}'" git rebase -q -i HEAD~3`
const UPSTREAM = '(cd ../up; ci theirs)'

describe('after three commits', () => {
  test.each([
    ['amends', 'git commit -q --amend -m b2; echo x >>dir/c; git commit -qa --amend -m b3', []],
    ['a rebase with an autostash', `${UPSTREAM}; echo x >>dir/a; git pull -q --rebase --autostash`, []],
    ['a rebase whose reflogs have expired', `${UPSTREAM}; git pull -q --rebase; rm -r .git/logs`, []],
    ['a squash', edit('2,3s/^pick/fixup/'), []],
    [
      'an aborted rebase',
      `${UPSTREAM}; git fetch -q; GIT_COMMITTER_DATE='1900000000 +0000' git rebase -q -x false origin/main || git rebase --abort`,
      [],
    ],
    [
      'an aborted rebase in which a commit was amended',
      `${edit('1s/^pick/edit/')}; echo new >new; git add new; git commit -q --amend --no-edit; git rebase --abort`,
      ['detached null a 1'],
    ],
    ['a rebase that drops a commit', edit('2d'), ['rewrite refs/heads/main c 2']],
    [
      'a reset, and a commit of the same name',
      'git reset -q --hard HEAD~; echo x >x; git add x; ci c',
      ['rewrite refs/heads/main c 1'],
    ],
    [
      'a rebase of a branch that is then deleted',
      `git checkout -qb topic; git branch -f main origin/main; ${UPSTREAM}; git fetch -q
        export GIT_COMMITTER_DATE='1900000000 +0000'; git rebase -q origin/main; git checkout -q main; git branch -qD topic`,
      ['branch refs/heads/topic c 3'],
    ],
  ])('%s', async (_, script, real) => {
    const repo = clone()
    sh(repo, `ci a; ci b; ci c; ${script}`)
    const entries = await lostIn(repo)
    expect(entries).not.toEqual([])
    expect(outline(entries.filter(({ superseded }) => !superseded))).toEqual(real)
  })
})

test('what is superseded takes one line, unless all is asked for', async () => {
  const repo = clone()
  sh(repo, 'ci first; git commit -q --amend -m second')
  expect((await cli(repo, 'lost')).stdout).toMatch(/^refguard: found no lost work\n\nNot shown: 1 older version.*\n$/)
  expect((await cli(repo, 'lost', '--all')).stdout).toMatch(/\(superseded\)\n.* first\n/)
})

test('a deleted branch is named although other lost work is built on it', async () => {
  const repo = clone()
  sh(
    repo,
    `git checkout -qb a; ci a; git checkout -qb b; ci b; echo x >>dir/b; git stash -q; git stash drop -q
    git checkout -q main; git branch -qD a b`,
  )
  expect((await lostIn(repo)).map(({ ref }) => ref).sort()).toEqual(['refs/heads/a', 'refs/heads/b', 'refs/stash'])
})

test("on a server it names what the journal keeps, and not what a fork's parent has", async () => {
  const sides = guarded()
  const { server, client, push } = sides
  const oid = pushOnly(sides, 'only')
  push(':only')
  server.git('gc', '-q', '--prune=now')
  client.git('commit-tree', '-m', 'of the parent', 'HEAD^{tree}')
  server.write('objects/info/alternates', `${client.path('objects')}\n`)
  const entries = await lostIn(server)
  expect(outline(entries)).toEqual(['branch refs/heads/only only 1'])
  await paste(server, entries[0])
  expect(server.oid('only')).toBe(oid)
})

test('it works where git does not, and shows a subject as text', async () => {
  const repo = clone()
  sh(
    repo,
    `ci gone; f=$(obj HEAD); ci top; git commit-tree -p HEAD -m "$(printf '\\033[2Jfound')" HEAD^{tree}; empty .git/HEAD $f`,
  )
  const { status, stdout } = await cli(repo, 'lost')
  expect(status).toBe(0)
  expect(stdout).toMatch(/1 piece[^]*\\x1b\[2Jfound/)
})

testWith('script', 'Linux')('a terminal shows progress, and then only the list', () => {
  const repo = clone()
  const { stdout } = repo.run('script', ['-qec', `'${process.execPath}' '${CLI}' lost`, '/dev/null'], {
    env: { TERM: 'xterm' },
  })
  // eslint-disable-next-line no-control-regex
  expect(stdout).toMatch(/^\rrefguard: walked 1 commit\r\x1b\[Krefguard: found no lost work/)
})
