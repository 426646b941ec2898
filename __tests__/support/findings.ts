import { advice, createFinding } from '../../src/findings/finding.js'

/** Valid or not, each of these can be read from a repository. */
export const HOSTILE = [
  'a<img src=x>|`b`',
  '::error::x',
  '##[error]x',
  '%0A::set-output',
  '[x](http://example.com) @user #1 :+1:',
  'a\n::stop-commands::x',
  '\x1b[2J\u202e',
  '```',
]

export const hostileFindings = HOSTILE.map((name) =>
  createFinding('badRefName', {
    ref: name,
    path: name,
    line: 3,
    message: `About ${name}.`,
    hint: advice(name, `echo ${name}`.replace('\n', ' ')),
  }),
)
