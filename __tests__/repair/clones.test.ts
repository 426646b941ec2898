import { describe, expect, test } from '@jest/globals'
import { clone, expectMended, filesOf, is, pasteRemedies, sh } from '../support/broken-clone.js'
import { cli } from '../support/cli.js'
import { findingsOf, repairOf } from '../support/in-process.js'
import { testWith } from '../support/needs.js'
import { HAS_REFTABLE, ZERO, commandIn, gitIsAtLeast, ids } from '../support/repo.js'

const stashesAre = (names) => is(`git stash list --format=%gs | sed 's/.*: //' | xargs`, names)
const LONG = 'x'.repeat(252)
const STASHES = `n=0; for name in a b c; do
  n=$((n + 1)); echo $name >>dir/one; GIT_COMMITTER_DATE="@190000000$n +0000" git stash -qm $name; done`

const ON_BOTH = {
  'the trees and the file of the last commit are empty': {
    damage: 'ci three; empty $(obj HEAD:dir/three) $(obj HEAD:dir) $(obj HEAD^{tree})',
    command: 'git status && git log --stat',
    finds: 'refMissingTree',
    says: /Write 3 objects again/,
    then: is('git log -1 --format=%s', 'three'),
  },
  'a tree is gone altogether': {
    damage: 'ci three; rm -f $(obj HEAD:dir)',
    command: 'git ls-tree -r HEAD',
    finds: 'refMissingTree',
    then: is('git log -1 --format=%s', 'three'),
  },
  'the tree and the index are both lost': {
    damage: 'ci three; nul $(obj HEAD:dir/three) $(obj HEAD^{tree}) .git/index',
    command: 'git status',
    finds: 'corruptIndex',
    then: `${is('git log -1 --format=%s', 'three')}; ${is('git status -s', '')}`,
  },
  'a tree is lost that nothing can give back': {
    damage: 'ci three; echo newer >dir/three; git add dir; empty $(obj HEAD:dir)',
    command: 'git status',
    finds: 'refMissingTree',
    says: /Your files stay as they are.*nearest ancestor/,
    then: `${is('git log -1 --format=%s', 'two')}; ${is('cat dir/three', 'newer')}; git gc -q`,
  },
  'a pushed commit is cut short': {
    damage: 'ci three; git push -q; cut 9 $(obj HEAD)',
    command: 'git fetch && git merge --ff-only origin/main',
    finds: 'corruptObject',
    says: /git fetch/,
    then: is('git log -1 --format=%s', 'three'),
  },
  'a fetched file is empty': {
    damage: '(cd ../up; ci three; ci four); git fetch -q; empty $(obj origin/main:dir/three)',
    command: 'git fetch && git show origin/main:dir/three',
    finds: 'refIncompleteHistory',
  },
  'a file with CRLF line endings is empty': {
    damage: `git config core.autocrlf true; printf 'a\\r\\n' >crlf; ln -s crlf link; git add crlf link; git commit -qm crlf; empty $(obj :crlf) $(obj :link)`,
    command: 'git show HEAD:crlf HEAD:link',
    finds: 'corruptObject',
    says: /Write 2 objects again/,
  },
  'staged content is lost': {
    damage:
      'echo staged >dir/one; git add dir; git update-index --split-index; empty $(obj :dir/one); echo newer >dir/one',
    command: 'git diff --cached',
    finds: 'corruptObject',
    says: /Unstage dir\/one/,
    then: is('git status -s', ' M dir/one'),
  },
  'a new branch has only a lost commit in its log': {
    damage: 'ci three; git checkout -qb new; empty $(obj HEAD)',
    command: 'git status',
    finds: 'refMissingObject',
    then: is('git log -1 --format=%s new', 'two'),
  },
  "a pack's index is empty": {
    damage: 'empty .git/objects/pack/*.idx',
    command: 'git log',
    finds: 'corruptObject',
    then: is('git log -1 --format=%s', 'two'),
  },
  'the index is locked': {
    damage: 'touch -t 202001010000 .git/index.lock',
    command: 'git add dir',
    finds: 'staleLock',
  },
  'a stash is lost from the middle': {
    damage: `${STASHES}; empty $(obj stash@{1})`,
    command: 'git gc -q',
    finds: 'reflogMissingObject',
    then: stashesAre('c a'),
  },
  'the oldest stash is lost': {
    damage: `${STASHES}; empty $(obj stash@{2})`,
    command: 'git gc -q',
    finds: 'reflogMissingObject',
    then: stashesAre('c b'),
  },
  'a branch was replaced by a folder on the remote': {
    damage: `(cd ../up; git checkout -qb topic; ci only-here; git checkout -q main); git fetch -q; git pack-refs --all
      git -C ../up branch -qD topic; git -C ../up branch topic/part`,
    command: 'git fetch',
    finds: 'fetchBlocked',
    then: is('git log -1 --format=%s --glob=refs/rescued', 'only-here'),
  },
  'a folder was replaced by a branch on the remote': {
    damage:
      'git -C ../up branch a/1; git -C ../up branch a/2; git fetch -q; git -C ../up branch -qD a/1 a/2; git -C ../up branch a',
    command: 'git fetch',
    finds: 'fetchBlocked',
  },
}

const ON_FILES = {
  "the stash's log has expired": {
    damage: `${STASHES}; git reflog expire --expire=all refs/stash`,
    command: stashesAre('c b a'),
    finds: 'stashNotListed',
  },
  "the stash's log is all NULs": {
    damage: `${STASHES}; nul .git/logs/refs/stash`,
    command: stashesAre('c b a'),
    finds: 'stashNotListed',
  },
  "a line of the stash's log is junk, and an older stash was dropped": {
    damage: `echo z >>dir/one; GIT_COMMITTER_DATE='@1800000000 +0000' git stash -qm dropped; git stash drop -q
      ${STASHES}; sed -i.old '2s/.*/junk/' .git/logs/refs/stash; rm .git/logs/refs/stash.old`,
    command: stashesAre('c b a'),
    finds: 'badReflogEntry',
  },
  "the stash's ref and log are both empty": {
    damage: `${STASHES}; git gc -q; empty .git/logs/refs/stash .git/refs/stash`,
    command: stashesAre('c b a'),
    finds: 'badRefContent',
  },
  "the branch is empty, and its log lacks the last commit that HEAD's has": {
    damage: 'cp .git/logs/refs/heads/main log; ci three; mv log .git/logs/refs/heads/main; empty .git/refs/heads/main',
    command: is('git log -1 --format=%s', 'three'),
    finds: 'badRefContent',
  },
  'the branch is empty, and no log has the last commit': {
    damage: 'cp -r .git/logs .; ci three; rm -r .git/logs; mv logs .git; empty .git/refs/heads/main',
    command: is('git log -1 --format=%s --glob=refs/rescued', 'three'),
    finds: 'badRefContent',
  },
  'the current branch is gone': {
    damage: 'ci three; git branch -m mine; rm .git/refs/heads/mine',
    command: 'git log',
    finds: 'reflogWithoutRef',
  },
  "an annotated tag's ref is empty": {
    damage: 'git tag -a -m first v1; git tag -a -m second v2; empty .git/refs/tags/v1',
    command: 'git fetch',
    finds: 'badRefContent',
    then: is('git tag -l --format="%(subject)" v1', 'first'),
  },
  'packed-refs is empty': {
    damage:
      'git checkout -qb side; ci side; git tag light; git checkout -q main; git branch -qD side; git gc -q; empty .git/packed-refs',
    command: 'git log',
    finds: 'emptyPackedRefsFile',
    then: `${is('git log -1 --format=%s --glob=refs/rescued', 'side')}; git fetch`,
  },
  'an old log is in the way of a fetch': {
    damage:
      'git -C ../up branch topic; git fetch -q; rm .git/refs/remotes/origin/topic; git -C ../up branch -m topic topic/part',
    command: 'git fetch',
    finds: 'reflogWithoutRef',
  },
  "HEAD's log has a zero old id for a checkout": {
    damage: `ci three; git checkout -qb side HEAD~; ci four
      sed -i.old '/checkout: /s/^[0-9a-f]*/${ZERO}/' .git/logs/HEAD; rm .git/logs/HEAD.old`,
    command: is('git log -1 --format=%s HEAD@{2}', 'three'),
    finds: 'badReflogEntry',
  },
  'a dead worktree has commits of its own': {
    damage:
      'git worktree add -q --detach ../dead; (cd ../dead; ci a; ci b); rm -r ../dead; echo ' +
      ZERO +
      ' >.git/worktrees/dead/HEAD',
    command: 'git fetch',
    finds: 'badRefOid',
    then: `${is('git for-each-ref --format="%(subject)" refs/rescued', 'b')}; [ ! -e .git/worktrees/dead ]`,
  },
  'a packed branch has a name too long to lock': {
    damage: `git pack-refs --all; sed -i.old "2{p;s|heads/main|heads/${LONG}|;}" .git/packed-refs`,
    command: 'git branch -f $(git branch --list "xx*") HEAD~',
    finds: 'refNameUnportable',
  },
  'the config is cut short': {
    damage: `printf '[user]\\n\\tname = "Ad' >>.git/config`,
    command: 'git fetch origin',
    finds: 'fileUnreadable',
    says: /the lines before the damage/,
  },
}

const cases = (...tables) => tables.flatMap(Object.entries)
test.each(cases(ON_BOTH, ON_FILES))('%s', (_, breakage) => expectMended(clone(), breakage))
describe('on reftable', () => {
  testWith('git 2.45').each(cases(ON_BOTH))('%s', (_, breakage) =>
    expectMended(clone('--ref-format=reftable'), breakage),
  )
})

test.each([
  ['lists a commit that is not here', 'git -C ../up rev-parse HEAD~ >>.git/shallow'],
  ['is all NULs', 'nul .git/shallow'],
  ['is empty', 'empty .git/shallow'],
])('a shallow file that %s', (_, damage) =>
  expectMended(clone('--depth=1'), { damage, command: 'git log && git fetch --unshallow', finds: 'badShallowEntry' }),
)

test('a config of NULs is replaced, and the plan says how to get the remote back', async () => {
  const repo = clone()
  await expectMended(repo, {
    damage: 'git fetch -q; nul .git/config',
    command: 'git status',
    finds: 'fileUnreadable',
    says: /Other settings are lost.*git remote add -- origin \.\.\/up/,
  })
})

test.each([['nul'], ['empty']])('a SHA-256 repository keeps its format after "%s config"', async (spoil) => {
  const repo = clone()
  const flags = `--object-format=sha256 ${HAS_REFTABLE && spoil === 'nul' ? '--ref-format=reftable' : ''}`
  sh(repo, `rm -rf .git; git init -q ${flags}; ci mine; ${spoil} .git/config`)
  expect(await findingsOf(repo)).toMatchObject([{ severity: 'error', path: 'config' }])
  expect((await repairOf(repo)).findings).toEqual([])
  expect(repo.git('log', '--format=%s')).toBe('mine')
})

test.each([
  ['a line of the config is mistyped', `echo '[core' >>.git/config`, /Fix the line/],
  [
    'a locked worktree is on a drive that is away',
    'git worktree add -q --lock --detach ../away; rm -r ../away .git/worktrees/away/logs; empty .git/worktrees/away/HEAD',
    /Detach it/,
  ],
  [
    'borrowed objects are away',
    'rm -rf .git; git clone -q --shared ../up new; mv new/.git .; ci mine; mv ../up ../moved',
    /Put the folder back/,
  ],
  ['a pack is cut short', 'ci three; cut 9 .git/objects/pack/*.pack', /unpack-objects/],
])('when %s, repair changes nothing', async (_, damage, says) => {
  const repo = clone()
  sh(repo, damage)
  const damaged = filesOf(repo)
  const { steps, left } = await repairOf(repo)
  expect([steps, filesOf(repo)]).toEqual([[], damaged])
  const hints = left.map(({ hint }) => hint).join('\n')
  expect(hints).toMatch(says)
  expect(hints).not.toMatch(/update-ref|symbolic-ref/)
})

test.each([
  ['a pack is cut short', 'ci three; cut 9 .git/objects/pack/*.pack', 'git log --stat'],
  [
    'a remote is called stash',
    'git remote rename origin stash; echo x >>dir/one; git stash -q',
    'git stash pop stash@{0}',
  ],
  ['a branch is called stash', 'git branch stash; echo x >>dir/one; git stash -q', 'git stash pop stash@{0}'],
  [
    'a lock is five minutes old',
    `touch .git/refs/heads/main.lock; node -e "fs.utimesSync('.git/refs/heads/main.lock', 0, Date.now() / 1000 - 300)"`,
    'git commit --allow-empty -m x',
  ],
  [
    "a remote's branch has a name too long to lock",
    `cd ../up; git pack-refs --all; echo "$(git rev-parse HEAD) refs/heads/${LONG}" >>.git/packed-refs`,
    'git fetch',
  ],
  ...[
    ['is unborn', 'git -C lib symbolic-ref HEAD refs/heads/none; rm -r lib/dir .git/modules/lib/index'],
    ['is empty', 'empty .git/modules/lib/HEAD'],
  ].map(([what, damage]) => [
    `a submodule's HEAD ${what}`,
    `git -c protocol.file.allow=always submodule -q add "$PWD/../up" lib; git commit -qm lib; ${damage}`,
    'git submodule update',
  ]),
  ...(gitIsAtLeast(36)
    ? [['a pushed parent is lost', 'ci three; git push -q; ci four; empty $(obj HEAD~)', 'git log']]
    : []),
])('when %s, the printed commands make git work again', async (_, damage, command) => {
  const repo = clone()
  sh(repo, damage)
  expect(() => repo.sh(command)).toThrow()
  await pasteRemedies(repo)
  repo.sh(command)
})

test('a branch is not wound back past a commit that is whole', async () => {
  const repo = clone()
  sh(repo, 'ci three; ci four; empty $(obj HEAD~)')
  const tip = repo.oid('main')
  const { left } = await repairOf(repo)
  expect([repo.oid('main'), ids(left)]).toEqual([tip, ['refIncompleteHistory']])
})

test('a stash that lacks one file is kept, and named', async () => {
  const repo = clone()
  sh(repo, `${STASHES}; empty $(obj stash@{1}:dir/one)`)
  const { left } = await repairOf(repo)
  sh(repo, stashesAre('c b a'))
  expect(left).toMatchObject([{ id: 'refIncompleteHistory', ref: 'refs/stash', line: 2 }])
})

test('a clean report says what it did not check', async () => {
  expect((await cli(clone(), 'verify')).stdout).toMatch(/no problems.*\nPacked history was not walked: "git fsck"/)
})

test('a command works where it is pasted under safe.bareRepository=explicit', async () => {
  const repo = clone('--bare')
  repo.git('symbolic-ref', 'refs/heads/dangling', 'refs/heads/none')
  const command = commandIn((await cli(repo, 'verify')).stdout)
  const env = { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'safe.bareRepository', GIT_CONFIG_VALUE_0: 'explicit' }
  expect(repo.run('sh', ['-c', command], { env })).toMatchObject({ status: 0 })
  expect(await findingsOf(repo)).toEqual([])
})
