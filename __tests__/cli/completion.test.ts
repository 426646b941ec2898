// Each shell's real completion, and the manual page.
import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect } from '@jest/globals'
import { testWith } from '../support/needs.js'
import { CLI, ENV, ROOT, Repo, scratch } from '../support/repo.js'
import { guarded } from '../support/server.js'

/** Each prints a candidate a line, for the command line in $LINE. */
const SHELLS = {
  bash: `source <(refguard completion bash)
    read -ra COMP_WORDS <<<"$LINE."; COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); COMP_WORDS[-1]=\${COMP_WORDS[-1]%.}
    _refguard; printf '%s\\n' "\${COMPREPLY[@]}" | tr -d '\\\\'`,
  // Zsh completes only on a terminal. This wrapper of compadd shows what would be offered.
  zsh: `zmodload zsh/zpty; zpty z zsh -fi
    zpty -w z 'source <(refguard completion zsh); compadd() { builtin compadd -O found "$@"; print -rl -- $found >offered; exit; }'
    zpty -wn z "$LINE"$'\\t'; zpty -r z >/dev/null; cat offered`,
  fish: 'refguard completion fish | source; complete -C "$LINE" | string split -f1 \\t',
}

let top, env
beforeAll(() => {
  const { server, push } = guarded()
  push(':topic')
  server.unguarded("git branch 'x$(touch${IFS}pwned)' main")
  top = new Repo(path.dirname(server.dir))
  const bin = scratch()
  fs.symlinkSync(CLI, `${bin}/refguard`)
  env = { PATH: `${bin}:${path.dirname(process.execPath)}:${ENV.PATH}`, HOME: scratch(), TERM: 'xterm' }
})

describe.each(Object.keys(SHELLS))('%s', (shell) => {
  testWith(shell).each([
    ['refguard rep', ['repair', 'replica', 'report']],
    ['refguard -C server.git replica re', ['refound']],
    ...(shell === 'fish' ? [['git refguard rep', ['repair', 'replica', 'report']]] : []),
    ['refguard verify --no-o', ['--no-objects']],
    ['refguard verify --format s', ['sarif']],
    ['refguard explain refCaseC', ['refCaseCollision']],
    ['refguard -C server.git restore --dry-run to', ['topic']],
    ['refguard -C server.git reflog show refs/tags/v', ['refs/tags/v1.0.0']],
    ['refguard -C server.git reflog show x', ['x$(touch${IFS}pwned)']],
  ])('completes "%s"', (line, expected) => {
    const { stdout } = top.run(shell, ['-c', SHELLS[shell]], { env: { ...env, LINE: line } })
    const offered = stdout.trim().split('\n')
    expect(offered.filter((word) => word.startsWith(line.split(' ').at(-1))).sort()).toEqual(expected)
    expect(fs.existsSync(`${top.dir}/pwned`)).toBe(false)
  })
})

testWith('groff')('the manual page has each command with its flags, and no fault', () => {
  const { stdout, stderr } = top.run('groff', ['-man', '-ww', '-Tascii', '-P-cbou', `${ROOT}dist/man/git-refguard.1`])
  expect(stderr).toBe('')
  expect(stdout).toMatch(/GET WORK BACK[^]*refguard mirror sync \[options\][^]*--accept <ref>/)
})
