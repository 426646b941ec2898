import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { SignatureVerifier } from '../../../src/git/signatures/verifier.js'
import { SHA1, SHA256 } from '../../../src/gitdir/repository.js'
import { parsePolicy } from '../../../src/judge/policy/parse.js'
import { cli } from '../../support/cli.js'
import { hub } from '../../support/hub.js'
import { makeKeys } from '../../support/keys.js'
import { describeWith } from '../../support/needs.js'
import { sampleRepo, scratch } from '../../support/repo.js'
import { runAction } from '../../support/runner.js'
import { feed, guarded, idsIn } from '../../support/server.js'

// Git signs with SSH keys from 2.34 on.
describeWith(
  'git 2.34',
  'gpg',
  'gpg-agent',
  'ssh-keygen',
)('signatures', () => {
  const keys = makeKeys()
  const [ada, eve, old, gone] = [['ada'], ['eve'], ['old', '1y'], ['gone']].map((args) => keys.openPgp(...args))
  const [bob, mallory, past, lost] = ['bob', 'mallory', 'past', 'lost'].map(keys.ssh)
  const FILES = {
    'keyring.gpg': Buffer.concat([ada, old, gone].map((key) => key.exported())),
    'revocation.asc': gone.revocation(),
    allowed_signers: bob.line('namespaces="git"') + past.line('valid-before="20210101"') + lost.line(),
    revoked: `${lost.key}\n`,
  }
  const KEYS = 'keys: [revocation.asc, keyring.gpg, allowed_signers]\nrevoked: revoked\n'
  const policyOf = (text, files = FILES) =>
    parsePolicy('refguard.yml', Buffer.from(text), (file) => Buffer.from(files[file]))
  const contentOf = (repo, type, name) => repo.run('git', ['cat-file', type, name], { encoding: 'buffer' }).stdout

  const tampered = (content) => Buffer.from(content.toString().replace('signed', 'forged'))
  test.each(
    [
      ['good', ada.signing, { signer: 'ada <ada@example.com>', key: ada.id }],
      ['good', bob.signing, { signer: 'bob@example.com', key: bob.id }],
      ['bad', ada.signing, { signer: 'ada <ada@example.com>' }, tampered],
      ['bad', bob.signing, { signer: 'bob@example.com', key: bob.id }, tampered],
      ['unknownKey', eve.signing, { key: eve.id }],
      ['unknownKey', mallory.signing, { key: mallory.id }],
      ['expiredSignature', ada.signingForADay, { key: ada.id }],
      ['expiredKey', old.signing, { signer: 'old <old@example.com>', key: old.id }],
      ['expiredKey', past.signing, { signer: 'past@example.com', key: past.id }],
      ['revokedKey', gone.signing, { signer: 'gone <gone@example.com>', key: gone.id }],
      ['revokedKey', lost.signing, { signer: 'lost@example.com', key: lost.id }],
      ['unsigned', undefined, {}],
      [
        'cannotCheck',
        ada.signing,
        {},
        (content) => Buffer.from(content.toString().replaceAll('PGP SIGNATURE', 'SIGNED MESSAGE')),
      ],
    ].map(([status, ...rest]) => [status, rest]),
  )('%s, on a tag and on a commit (%#)', async (status, [signing, more, change = (content) => content]) => {
    const repo = sampleRepo()
    repo.git(
      ...(signing ?? []),
      'commit',
      '-q',
      '--allow-empty',
      '--cleanup=verbatim',
      ...(signing ? ['-S'] : []),
      '-m',
      'signed\r\ngpgsig in the body\n',
    )
    repo.git(...(signing ?? []), 'tag', signing ? '-s' : '-a', '-m', 'signed', 'v2.0.0')
    const verifier = (await policyOf(`${KEYS}rules: { refs: ~ALL, require: signed }`)).policy.rules[0].keys.open()
    for (const kind of ['commit', 'tag']) {
      expect(await verifier.verify(change(contentOf(repo, kind, 'v2.0.0')), kind, SHA1)).toMatchObject({
        status,
        ...more,
      })
    }
    verifier.close()
  })

  test('in a SHA-256 repository too; and text after a signature is not covered by it', async () => {
    const repo = sampleRepo('--object-format=sha256')
    repo.git(...bob.signing, 'commit', '-q', '--allow-empty', '-S', '-m', 'signed')
    repo.git(...bob.signing, 'tag', '-s', '-m', 'signed', 'v2.0.0')
    const verifier = new SignatureVerifier({ keyrings: [], allowedSigners: bob.line(), revocations: [] })
    const tag = contentOf(repo, 'tag', 'v2.0.0')
    const statuses = []
    for (const [content, kind] of [
      [contentOf(repo, 'commit', 'HEAD'), 'commit'],
      [tag, 'tag'],
      [Buffer.from(`${tag}more\n`), 'tag'],
    ]) {
      statuses.push((await verifier.verify(content, kind, SHA256)).status)
    }
    verifier.close()
    expect(statuses).toEqual(['good', 'good', 'bad'])
  })

  test.each([
    [`${bob.key}\n`, "no signer's name"],
    ['-----BEGIN OPENSSH PRIVATE KEY-----\n', 'a private key'],
    ['# nobody\n', 'no key in it'],
    [`<<<<<<< ours\n${bob.line()}`, 'merge conflict'],
  ])('a key file with %j makes the policy unusable', async (content, words) => {
    expect(await policyOf('keys: file', { file: content })).toMatchObject({
      policy: undefined,
      problems: [{ line: 1, message: expect.stringContaining(words) }],
    })
  })

  function server(policy) {
    const sides = guarded({ policy: KEYS + policy })
    for (const [name, content] of Object.entries(FILES)) sides.server.write(name, content)
    const commit = (key, message = 'work') =>
      sides.client.git(...(key?.signing ?? []), 'commit', '-q', '--allow-empty', ...(key ? ['-S'] : []), '-m', message)
    return { ...sides, commit }
  }

  test("every new commit of a push must be signed, by the policy's keys alone", () => {
    const { server: remote, client, push, commit } = server('rules: { refs: refs/heads/**/*, require: signed }')
    commit(ada)
    commit(bob)
    expect(push('main', 'main:refs/heads/new').status).toBe(0)
    for (const key of [undefined, eve, ada]) commit(key)
    // The server's own keyring has her key, and its config has a gpg that likes everything.
    remote.git('config', 'gpg.program', 'true')
    const { stderr } = client.run('git', ['push', 'origin', 'main'], { env: keys.env })
    expect(idsIn(stderr)).toEqual(['signatureMissing', 'signatureUnknownKey'])
    expect(stderr).toContain(
      `The commit ${client.oid('HEAD~').slice(0, 12)} is signed with a key that the policy does not name (key ${eve.id})`,
    )
  })

  test("a tag must be signed under its own name, by the rule's own keys", () => {
    const { client, push } = server('rules: { refs: refs/tags/*, require: signed, keys: allowed_signers }')
    client.git(...bob.signing, 'tag', '-s', '-m', 'release', 'v2.0.0')
    client.git(...ada.signing, 'tag', '-s', '-m', 'release', 'v3.0.0')
    expect(push('v2.0.0').status).toBe(0)
    const { stderr } = push('v2.0.0:refs/tags/v2.0.1', 'v3.0.0', 'main:refs/tags/v4.0.0')
    expect(idsIn(stderr)).toEqual(['tagNameMismatch', 'signatureUnknownKey', 'signatureMissing'])
  })

  test('without gpg, a signed commit is refused, and the message says why', () => {
    const { server: remote, client, commit } = server('rules: { refs: ~ALL, require: signed }')
    commit(ada)
    remote.git('fetch', '-q', client.dir, 'main')
    const bin = scratch()
    fs.symlinkSync(remote.sh('command -v git'), path.join(bin, 'git'))
    const { status, stderr } = feed(remote, [[client.c3, client.oid('main'), 'refs/heads/main']], { PATH: bin })
    expect([status, idsIn(stderr), stderr]).toEqual([
      1,
      ['signatureUnchecked'],
      expect.stringContaining('gpg is not installed'),
    ])
  })

  test('signed-push takes a certificate by a trusted key, for this very push', () => {
    const { server: remote, client, push } = server('rules: { refs: refs/heads/*, require: signed-push }')
    remote.git('config', 'receive.certNonceSeed', 'seed')
    const signedPush = (key, refspec) => client.tryGit(...key.signing, 'push', '--signed', 'origin', refspec)
    expect(idsIn(push(':topic').stderr)).toEqual(['signatureMissing'])
    expect(idsIn(signedPush(eve, ':topic').stderr)).toEqual(['signatureUnknownKey'])
    expect([signedPush(ada, 'main:topic').status, signedPush(bob, 'main:refs/heads/new').status]).toEqual([0, 0])
    // A change at the server's own shell is no push.
    remote.git('branch', '-D', 'new')

    const objects = remote.git('cat-file', '--batch-all-objects', '--batch-check=%(objectname) %(objecttype)')
    const GIT_PUSH_CERT = [...objects.matchAll(/(\w+) blob/g)]
      .map(([, oid]) => oid)
      .find((oid) => remote.git('cat-file', '-p', oid).includes('heads/new'))
    const replay = (name, nonce) =>
      idsIn(feed(remote, [[null, client.c3, name]], { GIT_PUSH_CERT, GIT_PUSH_CERT_NONCE_STATUS: nonce }).stderr)
    expect([replay('refs/heads/new', 'BAD'), replay('refs/heads/other', 'OK')]).toEqual([
      ['badPushNonce'],
      ['signatureMissing'],
    ])
    // What git reports over HTTP once a second has ticked.
    const slow = feed(remote, [[null, client.c3, 'refs/heads/new']], {
      GIT_PUSH_CERT,
      GIT_PUSH_CERT_NONCE_STATUS: 'SLOP',
    })
    expect(slow.stderr).toContain('git config receive.certNonceSlop')
  })

  test("the Action enforces a ruleset's required_signatures, and a push cannot bring its own key", async () => {
    const { root, client, push, commitFiles } = hub()
    const ruleset = {
      enforcement: 'active',
      conditions: { ref_name: { include: ['~ALL'] } },
      rules: [{ type: 'required_signatures' }],
    }
    commitFiles({
      '.github/refguard.yml': 'keys: signers\nrulesets: set.json',
      '.github/set.json': JSON.stringify(ruleset),
      '.github/signers': bob.line(),
    })
    push('main', 'refs/heads/main')
    const judge = async (key) => {
      client.git(...key.signing, 'commit', '-q', '--amend', '-S', '-m', 'signed')
      const env = { GITHUB_EVENT_NAME: 'push', GITHUB_SERVER_URL: `file://${root}` }
      return (await runAction(scratch(), { inputs: { 'check-name': '' }, event: push('main', 'refs/heads/main'), env }))
        .commands
    }
    commitFiles({ README: 'words' })
    expect(await judge(bob)).toEqual([])
    commitFiles({ '.github/signers': mallory.line() })
    expect(await judge(mallory)).toEqual([expect.stringContaining('signatureUnknownKey')])
  })

  test('a release is signed by the keys on the default branch, and its push is signed if the policy asks', async () => {
    const { server: remote, client, push, commitFiles } = hub()
    commitFiles({
      '.github/refguard.yml': 'keys: signers\nrules: { refs: refs/tags/v*.*.*, require: [signed, signed-push] }',
      '.github/signers': `\ufeff${bob.line()}`.replace('\n', '\r\n'),
    })
    push('main', 'refs/heads/main')
    fs.writeFileSync(path.join(client.dir, '.github/signers'), mallory.line())
    client.git(...mallory.signing, 'tag', '-s', '-m', 'release', 'v2.0.0')
    expect(idsIn((await cli(client, 'release', 'check', 'v2.0.0')).stdout)).toEqual([
      'signatureUnknownKey',
      'checkSkipped',
    ])

    client.git(...bob.signing, 'tag', '-f', '-s', '-m', 'release', 'v2.0.0')
    for (const setting of [bob.signing[1], bob.signing[3]]) client.git('config', ...setting.split('='))
    remote.git('config', 'receive.certNonceSeed', 'seed')
    remote.hook('pre-receive', '[ -n "$GIT_PUSH_CERT" ]')
    expect(await cli(client, 'release', 'publish', 'v2.0.0')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`good signature (bob@example.com, key ${bob.id})`),
    })
    expect(remote.oid('v2.0.0')).toBe(client.oid('v2.0.0'))
  })
})
