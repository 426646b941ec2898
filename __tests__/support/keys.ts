import fs from 'node:fs'
import path from 'node:path'
import { afterAll } from '@jest/globals'
import { Repo, run, scratch } from './repo.js'

/** Real keys, made for this run. `env` lets git sign with them; no server is given it. */
export function makeKeys() {
  const home = new Repo(scratch())
  fs.chmodSync(home.dir, 0o700)
  const env = { GNUPGHOME: home.dir }
  afterAll(() => run('gpgconf', ['--kill', 'all'], { env }))
  const gpg = (args, input) => {
    const { status, stdout, stderr } = home.run(
      'gpg',
      ['--batch', '--pinentry-mode=loopback', '--passphrase=', ...args],
      { env, input, encoding: 'latin1' },
    )
    if (status !== 0) throw new Error(stderr)
    return stdout
  }
  const IN_2020 = '--faked-system-time=20200102T000000!'

  return {
    env,
    /** Made in 2020. Signatures are dated then too, so that a key may have expired since. */
    openPgp(name, expires = 'never') {
      gpg([
        '--faked-system-time=20200101T000000!',
        '--quick-generate-key',
        `${name} <${name}@example.com>`,
        'ed25519',
        'sign',
        expires,
      ])
      const id = /^fpr:+(\w+)/m.exec(gpg(['--with-colons', '--list-keys', name]))[1]
      const program = (...flags) => {
        const file = path.join(scratch(), 'gpg')
        fs.writeFileSync(file, `#!/bin/sh\nGNUPGHOME=${home.dir} exec gpg '${IN_2020}' ${flags.join(' ')} "$@"\n`, {
          mode: 0o755,
        })
        return ['-c', `gpg.program=${file}`, '-c', `user.signingKey=${id}`]
      }
      return {
        id,
        signing: program(),
        signingForADay: program('--default-sig-expire=1d'),
        exported: (...flags) => Buffer.from(gpg([...flags, '--export', id]), 'latin1'),
        revocation: () =>
          fs.readFileSync(path.join(home.dir, `openpgp-revocs.d/${id}.rev`), 'utf8').replace(':-----', '-----'),
      }
    },
    ssh(name) {
      home.sh(`ssh-keygen -q -t ed25519 -N '' -C '' -f ${name}`)
      const key = fs.readFileSync(path.join(home.dir, `${name}.pub`), 'utf8').trim()
      return {
        id: /SHA256:\S+/.exec(home.sh(`ssh-keygen -l -f ${name}.pub`))[0],
        signing: ['-c', 'gpg.format=ssh', '-c', `user.signingKey=${path.join(home.dir, name)}`],
        key,
        line: (options = '') => `${name}@example.com ${options} ${key}\n`,
      }
    },
  }
}
