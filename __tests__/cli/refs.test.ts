import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { refNames, seeded } from '../support/arbitrary.js'
import { cli } from '../support/cli.js'
import { CLI, sampleRepo } from '../support/repo.js'

test('listings of random loose and packed stores equal git show-ref -d', async () => {
  const fate = fc.constantFrom('loose', 'packed', 'overridden', 'deleted', 'symbolic')
  await fc.assert(
    fc.asyncProperty(refNames(40), fc.infiniteStream(fc.tuple(fate, fc.boolean())), async (names, stream) => {
      const repo = sampleRepo()
      const tag = repo.oid('v1.0.0')
      const refs = names.map((name) => ({ name, roll: stream.next().value }))
      const apply = (fates, verb, value) => {
        const chosen = refs.filter(({ roll }) => fates.includes(roll[0]))
        const oid = ({ name, roll }) => (roll[1] && !name.includes('refs/heads/') ? tag : value)
        repo.updateRefs(
          Buffer.concat(
            chosen.flatMap((ref) => [Buffer.from(`${verb} `), ref.name, Buffer.from(value ? ` ${oid(ref)}\n` : '\n')]),
          ),
        )
      }
      apply(['packed', 'overridden', 'deleted', 'symbolic'], 'update', repo.c1)
      repo.git('pack-refs', '--all')
      apply(['loose', 'overridden'], 'update', repo.c2)
      apply(['deleted'], 'delete')
      for (const { name } of refs.filter(({ roll }) => roll[0] === 'symbolic').slice(0, 2)) {
        repo.run('xargs', ['-0', '-I{}', 'git', 'symbolic-ref', '{}', 'refs/tags/v1.0.0'], { input: name })
      }
      const { bytes } = await cli(repo, 'refs', 'list', '--peel')
      expect(bytes.toString('latin1')).toBe(repo.run('git', ['show-ref', '-d'], { encoding: 'latin1' }).stdout)
    }),
    seeded(25),
  )
})

test.each([
  [[], 'heads/main heads/old heads/topic tags/light tags/v1.0.0'],
  [['refs/tags/', 'refs/heads/o', 'refs/tags/l'], 'heads/old tags/light tags/v1.0.0'],
  [['--exclude', 'refs/heads/', '--exclude', 'refs/tags/v'], 'tags/light'],
  [['--start-after', 'refs/heads/old', '--count', '2'], 'heads/topic tags/light'],
  [['refs/tags/', '--start-after', 'refs/heads/old'], 'tags/light tags/v1.0.0'],
  [['--count', '0'], ''],
  [['refs/tags/v', '--peel', '--count', '1'], 'tags/v1.0.0 tags/v1.0.0^{}'],
])('refs list %j', async (args, expected) => {
  const { stdout, status } = await cli(sampleRepo(), 'refs', 'list', ...args)
  expect([
    status,
    stdout
      .replace(/\w{40} refs\//g, '')
      .trim()
      .replaceAll('\n', ' '),
  ]).toEqual([0, expected])
})

test('JSON has targets, peeled values and escaped names, which can be typed back', () => {
  const repo = sampleRepo()
  repo.sh(
    `git symbolic-ref "$(printf 'refs/x/\\377')" refs/tags/v1.0.0; git update-ref "$(printf 'refs/x/\\376')" HEAD`,
  )
  expect(JSON.parse(repo.refguard('refs', 'list', 'refs/x/\\xff', '--peel', '--format', 'json').stdout)).toEqual({
    version: 1,
    refs: [{ ref: 'refs/x/\\xff', oid: repo.oid('v1.0.0'), target: 'refs/tags/v1.0.0', peeled: repo.c1 }],
  })
})

test('lists what is left of a store that git cannot read, and says that it is not all', () => {
  const repo = sampleRepo()
  const expected = repo.git('show-ref', '-d').replace(/.*topic\n/, '')
  repo.write('HEAD', '')
  repo.write('refs/heads/topic', '')
  repo.edit('packed-refs', (text) => `junk\n${text}`)
  const { stdout, stderr, status } = repo.refguard('refs', 'list', '--peel')
  expect([status, stdout.trim()]).toEqual([1, expected])
  expect(stderr).toMatch(/packed-refs is damaged[^]*refs\/heads\/topic is left out/)
})

test('a closed pipe ends quietly', () => {
  const repo = sampleRepo()
  repo.edit(
    'packed-refs',
    (text) => text + Array.from({ length: 50_000 }, (_, i) => `${repo.c1} refs/x/${100_000 + i}\n`).join(''),
  )
  const { stdout, stderr } = repo.run('bash', [
    '--norc',
    '-o',
    'pipefail',
    '-c',
    '"$0" "$1" refs list | head -1; echo $?',
    process.execPath,
    CLI,
  ])
  expect([stdout, stderr]).toEqual([`${repo.c3} refs/heads/main\n0\n`, ''])
})
