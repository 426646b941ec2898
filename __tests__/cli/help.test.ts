import { expect, test } from '@jest/globals'
import { COMMANDS } from '../../src/cli/all-commands.js'
import { programOf } from '../../src/cli/program.js'
import { Session } from '../../src/cli/session.js'
import { sampleRepo } from '../support/repo.js'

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
