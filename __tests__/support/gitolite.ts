import fs from 'node:fs'
import path from 'node:path'
import { CLI, Repo, sampleRepo, scratch } from './repo.js'

/** A real gitolite in a home of its own, with LOCAL_CODE and hooks for single repositories turned on. */
export function gitolite() {
  const HOME = scratch()
  const home = new Repo(HOME)
  const sh = (script) =>
    home.sh(
      `export HOME='${HOME}' GIT_CONFIG_GLOBAL='${HOME}/.gitconfig'; refguard() { '${process.execPath}' '${CLI}' "$@"; }; ${script}`,
    )
  sh(
    'git config --global init.defaultBranch main; gitolite setup -a admin; mkdir -p local/hooks/common local/hooks/repo-specific',
  )
  const rc = path.join(HOME, '.gitolite.rc')
  const text = fs.readFileSync(rc, 'utf8').replace('%RC = (', '$&\n LOCAL_CODE => "$ENV{HOME}/local",')
  fs.writeFileSync(rc, text.replace("# 'repo-specific-hooks'", "'repo-specific-hooks'"))

  // Stands in for ssh and sshd, which run gitolite-shell as the forced command of the user's key.
  const ssh = path.join(HOME, 'ssh')
  const shell = `${sh('gitolite query-rc GL_BINDIR')}/gitolite-shell`
  fs.writeFileSync(ssh, `#!/bin/sh\nHOME=${HOME} SSH_CONNECTION=x SSH_ORIGINAL_COMMAND=$2 exec ${shell} "$1"\n`, {
    mode: 0o755,
  })
  const client = sampleRepo()
  return {
    HOME,
    sh,
    client,
    env: { GIT_SSH: ssh, GIT_SSH_VARIANT: 'simple' },
    configure: (lines) =>
      sh(`echo '${lines}' >>.gitolite/conf/gitolite.conf; gitolite compile; gitolite trigger POST_COMPILE`),
    repo: (name) => new Repo(`${HOME}/repositories/${name}.git`, `${HOME}/repositories/${name}.git`),
    push: (url, ...refspecs) =>
      client.run('git', ['push', url, ...refspecs], { env: { GIT_SSH: ssh, GIT_SSH_VARIANT: 'simple' } }),
  }
}
