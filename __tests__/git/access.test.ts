import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { cliFindings } from '../support/cli.js'
import { describeWith } from '../support/needs.js'
import { ENV, MISSING, NOBODY, ids, publicCli, run, sampleRepo, scratch } from '../support/repo.js'

/** A git on PATH that writes down who ran it, where, and with what environment. */
function watchGit() {
  const dir = scratch()
  const log = path.join(dir, 'log')
  const real = run('sh', ['-c', 'command -v git']).stdout.trim()
  fs.writeFileSync(log, '')
  fs.chmodSync(log, 0o666)
  fs.writeFileSync(path.join(dir, 'git'), `#!/bin/sh\necho "$(id -u) $SECRET $*" >>${log}\nexec ${real} "$@"\n`, {
    mode: 0o755,
  })
  return { PATH: `${dir}:${ENV.PATH}`, calls: () => fs.readFileSync(log, 'utf8').trimEnd().split('\n') }
}

function damagedRepo() {
  const repo = sampleRepo()
  repo.write('refs/tags/lost', `${MISSING}\n`)
  return repo
}

const findingsOf = ({ stdout }) => JSON.parse(stdout).findings

describeWith('root')("in another user's repository", () => {
  const asNobody = (repo, env) =>
    repo.run(process.execPath, [publicCli(), 'verify', '--format', 'json'], { ...NOBODY, env })

  test("root runs git as the owner, without root's environment", () => {
    const repo = damagedRepo()
    repo.sh(`chown -R ${NOBODY.uid}:${NOBODY.gid} .`)
    const { PATH, calls } = watchGit()
    expect(ids(findingsOf(repo.refguardWith({ PATH, SECRET: 'token' }, 'verify', '--format', 'json')))).toEqual([
      'refMissingObject',
    ])
    expect(new Set(calls().map((call) => call.split(' ', 2).join()))).toEqual(new Set([`${NOBODY.uid},`]))
  })

  test('anyone else checks the format, and is told what was skipped', () => {
    const repo = damagedRepo()
    repo.write('refs/tags/empty', '')
    const { PATH, calls } = watchGit()
    const findings = findingsOf(asNobody(repo, { PATH }))
    expect(ids(findings)).toEqual(['badRefContent', 'checkSkipped'])
    expect(findings[1].message).toMatch(/Objects were not checked.*belongs to another user.*safe\.directory/)
    expect([...new Set(calls())]).toEqual([expect.stringMatching(/config .* safe\.directory$/)])
  })

  test.each([
    [(dir) => [dir], 'refMissingObject'],
    [() => ['*'], 'refMissingObject'],
    [(dir) => [`${path.dirname(dir)}/*`], 'refMissingObject'],
    [() => ['*', ''], 'checkSkipped'],
    [(dir) => [`${dir}x`, `${dir.slice(0, -1)}/*`], 'checkSkipped'],
  ])('safe.directory decides (%#)', (entries, id) => {
    const repo = damagedRepo()
    repo.git('config', 'safe.directory', '*')
    const GIT_CONFIG_GLOBAL = path.join(scratch(), 'gitconfig')
    fs.writeFileSync(
      GIT_CONFIG_GLOBAL,
      `[safe]\n${entries(repo.dir)
        .map((entry) => `directory = ${entry}\n`)
        .join('')}`,
    )
    expect(ids(findingsOf(asNobody(repo, { GIT_CONFIG_GLOBAL })))).toEqual([id])
  })

  test.each(['refs/heads/topic', 'refs/heads', 'packed-refs', 'logs/HEAD', 'objects'])(
    'an unreadable %s is a finding',
    (file) => {
      const repo = sampleRepo()
      repo.sh(`chown -R ${NOBODY.uid} .; chown 0 .git/${file}; chmod go= .git/${file}`)
      const findings = findingsOf(asNobody(repo, {}))
      expect(findings[0]).toMatchObject({ id: 'fileUnreadable', path: file })
      expect(ids(findings).filter((id) => id !== 'checkSkipped' && id !== 'fileUnwritable')).toEqual(['fileUnreadable'])
    },
  )
})

test('without git, the format is still checked', () => {
  const repo = damagedRepo()
  const findings = findingsOf(repo.refguardWith({ PATH: scratch() }, 'verify', '--format', 'json'))
  expect(findings).toEqual([
    expect.objectContaining({ id: 'checkSkipped', message: expect.stringContaining('not on PATH') }),
  ])
})

test('a config that git cannot parse is an error, and the rest is still checked', async () => {
  const repo = damagedRepo()
  repo.edit('config', (text) => `${text}[broken\n`)
  expect(ids(await cliFindings(repo))).toEqual(['fileUnreadable', 'refMissingObject', 'checkSkipped'])
})
