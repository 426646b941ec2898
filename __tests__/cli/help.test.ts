import { expect, test } from '@jest/globals'
import { COMMANDS } from '../../src/cli/all-commands.js'
import { programOf } from '../../src/cli/program.js'
import { Session } from '../../src/cli/session.js'
import { cli } from '../support/cli.js'
import { Repo, sampleRepo, scratch } from '../support/repo.js'

test("every command's help has an example of that command", () => {
  const lacking = []
  const visit = (command, words) => {
    let help = ''
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp()
    if (!new RegExp(`Examples?:\n(?:.*\n)*? .*${words.join(' (?:-C \\S+ )?')}`).test(help))
      lacking.push(words.join(' '))
    for (const inner of command.commands) visit(inner, [...words, inner.name()])
  }
  visit(programOf(COMMANDS, new Session('')), ['refguard'])
  expect(lacking).toEqual([])
})

test.each([
  ['verfy', 'verify'],
  ['verify --recursiv', '--recursive'],
  ['reflog expir', 'expire'],
  ['release publish v1.0.0 --aliases v1', '--alias'],
])('"%s" gets a suggestion', (typed, meant) => {
  expect(sampleRepo().refguard(...typed.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Did you mean ${meant}?`),
  })
})

test('the help groups the commands by what the user came for', async () => {
  const { stdout } = await cli(sampleRepo(), '--help')
  expect(stdout).toMatch(
    /Guard a server:\n {2}install[^]*Get work back:\n {2}lost[^]*Release:\n[^]*Inspect:\n {2}verify/,
  )
  expect(stdout).not.toContain('Commands:')
})

test.each(['verify', 'status', 'install --dry-run', 'uninstall --dry-run', 'mirror sync', 'replica status'])(
  '%s takes the folder of --recursive in each way',
  async (command) => {
    const top = new Repo(scratch())
    top.sh('mkdir empty')
    for (const [cwd, flags] of [
      ['.', '--recursive empty'],
      ['.', '--recursive=empty'],
      ['.', '-r empty'],
      ['.', '-r -C . empty'],
      ['empty', '--recursive'],
    ]) {
      const { stdout, stderr } = await cli(top, '-C', cwd, ...`${command} ${flags}`.split(' '))
      expect(stdout + stderr).toContain(`there is no repository under ${cwd === '.' ? 'empty' : '.'}`)
    }
  },
)

test.each([[['stray']], [['-r', 'a', '-r', 'b']], [['-r', '']]])('install %j changes nothing', async (args) => {
  const top = new Repo(scratch())
  top.sh('git init -q --bare --template= a; git init -q --bare --template= b')
  expect((await cli(top, 'install', ...args)).status).toBe(2)
  expect(top.sh('find . -name hooks')).toBe('')
})

test('verify takes several roots, before and after the flag', async () => {
  const top = new Repo(scratch())
  top.sh('for name in a b c; do git init -q --bare $name/one.git; done')
  for (const args of ['-rj2 a b c', 'a -r b c', '-r a -r b -r c'])
    expect(top.refguard('verify', ...args.split(' ')).stdout).toContain('3 repositories')
})

test('without a policy file, a server is said to have the built-in rules', async () => {
  const server = Repo.init(`${scratch()}/server.git`, '--bare')
  expect((await cli(server, 'policy', 'show')).stdout).toMatch(/^refguard: the built-in rules\n/)
})
