/** The programs that some tests need beside Node and git, each with what to install on Debian or Ubuntu. */
export const PROGRAMS = {
  act: 'act, from conda-forge',
  actionlint: 'actionlint, from conda-forge',
  bash: 'bash',
  busybox: 'busybox',
  dash: 'dash',
  etcd: 'etcd-server',
  fish: 'fish',
  'git-lfs': 'git-lfs',
  'git-remote-http': 'a git that is built with HTTP support',
  gitea: 'gitea, from conda-forge',
  gitolite: 'gitolite3',
  gpg: 'gnupg',
  'gpg-agent': 'gnupg',
  groff: 'groff-base',
  node18: 'Node 18, under the name node18',
  openssl: 'openssl',
  promtool: 'prometheus',
  ps: 'procps',
  script: 'bsdutils',
  shellcheck: 'shellcheck',
  ssh: 'openssh-client',
  'ssh-keygen': 'openssh-client',
  sshd: 'openssh-server',
  zsh: 'zsh',
  zizmor: 'zizmor, from conda-forge',
}

/** A skipped test is in a group of this title, by which the reporter knows what it lacked. */
export const NEEDS = 'needs '
