import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import { pathOfProgram } from './needs.js'
import { ENV, Repo, scratch } from './repo.js'

export const SSH = ['sshd', 'ssh', 'ssh-keygen']

export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** Runs a real sshd on loopback while `use` runs. Its sessions are this user's, with `home` and the keys that are listed there. */
export async function withSshd(home, use) {
  const folder = new Repo(scratch())
  folder.sh('ssh-keygen -q -t ed25519 -N "" -f host')
  // Run by root, sshd insists on this folder.
  if (process.getuid() === 0) fs.mkdirSync('/run/sshd', { recursive: true })
  const port = await freePort()
  const settings = [
    `ListenAddress=127.0.0.1:${port}`,
    `HostKey=${folder.dir}/host`,
    `AuthorizedKeysFile=${home}/.ssh/authorized_keys`,
    `SetEnv=HOME=${home} PATH=${ENV.PATH} GIT_CONFIG_NOSYSTEM=1`,
    'PidFile=none',
    'StrictModes=no',
    'PasswordAuthentication=no',
  ]
  const sshd = spawn(pathOfProgram('sshd'), ['-D', '-e', '-f', os.devNull, ...settings.flatMap((one) => ['-o', one])])
  try {
    let said = ''
    await new Promise((resolve, reject) => {
      sshd.stderr.on('data', (chunk) => (said += chunk).includes('Server listening') && resolve())
      sshd.on('exit', () => reject(new Error(said)))
    })
    const options =
      'BatchMode=yes IdentitiesOnly=yes StrictHostKeyChecking=no UserKnownHostsFile=/dev/null LogLevel=ERROR KexAlgorithms=curve25519-sha256'
    return await use({
      url: `ssh://${os.userInfo().username}@127.0.0.1:${port}`,
      command: (key) => `ssh -F /dev/null -i ${key} ${options.replace(/\S+/g, '-o $&')}`,
    })
  } finally {
    sshd.kill()
  }
}
