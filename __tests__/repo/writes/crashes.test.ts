// A transaction beside other writers, and cut short.
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { RefTransaction, openRefs } from '../../../src/index.js'
import { repairOf, withFullDisk } from '../../support/in-process.js'
import { killedAtEachStep } from '../../support/killed.js'
import { testWith } from '../../support/needs.js'
import { LIBRARY, NOBODY, publicCli, sampleRepo, start } from '../../support/repo.js'

/** `old` is loose at c2, over a packed c1 that must never show again. */
function scene() {
  const repo = sampleRepo()
  repo.git('branch', '-f', 'old', repo.c2)
  return repo
}
const work = (RefTransaction, dir, c1) =>
  new RefTransaction(dir).update('refs/heads/topic', c1).delete('refs/heads/old').commit()
const script = (repo, library = LIBRARY) =>
  `(${work})(require(${JSON.stringify(library)}).RefTransaction, '.', '${repo.c1}')`

test('killed at any step, each ref has its old or its new value, and repair clears the way', async () => {
  const original = scene()
  const seen = new Set()
  for (const repo of killedAtEachStep(original, ['-e', script(original)], /\.git\//)) {
    const refs = openRefs(repo.dir)
    const [topic, old] = ['topic', 'old'].map(
      (name) => ({ [repo.c1]: 'c1', [repo.c2]: 'c2' })[refs.resolve(`refs/heads/${name}`)],
    )
    refs.close()
    seen.add(`topic ${topic}, old ${old}`)
    const { findings } = await repairOf(repo, { lockAge: 0 })
    expect(findings.filter(({ severity }) => severity !== 'notice')).toEqual([])
    repo.updateRefs([`update refs/heads/topic ${repo.c1}`, 'delete refs/heads/old'])
  }
  expect([...seen]).toEqual(['topic c2, old c2', 'topic c1, old c2', 'topic c1, old undefined'])
})

test('a disk that fills at any write gives a clear error, and nothing has changed', async () => {
  const repo = scene()
  const before = repo.files()
  for (let nth = 1; ; nth++) {
    const { result, filled } = await withFullDisk(nth, repo.gitDir, () =>
      new RefTransaction(repo.dir)
        .update('HEAD', repo.c1)
        .create('refs/heads/new', repo.c1)
        .delete('refs/heads/old')
        .commit(),
    )
    if (!filled) return expect(nth).toBeGreaterThan(6)
    expect(result).toMatchObject({
      code: 'fileSystem',
      message: expect.stringMatching(/\.git\/.*: no space left on device$/),
    })
    expect(repo.files()).toEqual(before)
  }
})

testWith('root').each(['.', 'refs/heads', 'logs/refs/heads'])('so does a read-only .git/%s', (folder) => {
  const repo = scene()
  const before = repo.files()
  repo.sh(`chown -R ${NOBODY.uid} .; chmod a-w .git/${folder}`)
  const { stderr } = repo.run(process.execPath, ['-e', script(repo, path.join(publicCli(), '../index.js'))], NOBODY)
  expect(stderr).toMatch(/RefguardError: cannot \w+ .*\.git\/.*: permission denied/)
  expect(repo.files()).toEqual(before)
})

test('beside git update-ref and git pack-refs, no update is lost and no deleted ref comes back', async () => {
  const repo = sampleRepo()
  const ROUNDS = 20
  const commit = 'commit refs/heads/line\ncommitter C <c@example.com> 1700000000 +0000\ndata 0\n'
  repo.run('git', ['fast-import', '--quiet'], { input: commit.repeat(2 * ROUNDS + 1) })
  repo.sh('git rev-list --reverse line >ids; git update-ref refs/heads/c/counter $(head -1 ids)')
  repo.sh('git config core.filesRefLockTimeout 10000; git config core.packedRefsTimeout 10000')
  // Each writer moves the counter one commit on, from the value that it read, until it has done so ROUNDS times.
  const native = `
    const { RefTransaction, openRefs } = require(${JSON.stringify(LIBRARY)})
    const line = require('fs').readFileSync('ids', 'utf8').split('\\n')
    const refs = openRefs('.')
    ;(async () => {
      for (let done = 0; done < ${ROUNDS}; ) {
        const old = refs.resolve('refs/heads/c/counter')
        const transaction = new RefTransaction('.').update('refs/heads/c/counter', line[line.indexOf(old) + 1], { old })
        if (done % 2) transaction.delete('refs/heads/c/d/flicker')
        else transaction.create('refs/heads/c/d/flicker', old)
        await transaction.commit().then(() => done++, (error) => { if (!error.message.includes('counter: it is at')) throw error })
      }
    })()`
  const git = `done=0; while [ $done -lt ${ROUNDS} ]; do old=$(git rev-parse c/counter)
    git update-ref refs/heads/c/counter $(grep -A1 $old ids | tail -1) $old && done=$((done + 1)); sleep 0.03; done`
  const packing = start('sh', ['-c', 'until [ -e finished ]; do git pack-refs --all; done'], { cwd: repo.dir })
  const [ours] = await Promise.all([
    start(process.execPath, ['-e', native], { cwd: repo.dir }),
    start('sh', ['-c', git], { cwd: repo.dir }),
  ])
  repo.sh('touch finished')
  await packing
  expect(ours).toMatchObject({ status: 0, stderr: '' })
  expect([repo.oid('c/counter'), repo.oid('c/d/flicker')]).toEqual([repo.oid('line'), undefined])
  expect(repo.read('logs/refs/heads/c/counter').split('\n')).toHaveLength(2 * ROUNDS + 2)
})
