import path from 'node:path'
import * as core from '@actions/core'
import { RefguardError } from '../src/errors.js'
import { type FailOn, SEVERITIES } from '../src/findings/finding.js'

import { COMMITTED_POLICY } from '../src/policy/policy.js'

export interface Inputs {
  readonly token: string
  readonly path: string
  readonly policy: string
  readonly failOn: FailOn
  readonly checkName: string
  readonly sarifFile: string
  readonly repair: boolean
  readonly release: 'check' | 'publish' | ''
  readonly releaseTag: string
  readonly releaseAliases: readonly string[]
}

const FAIL_ON: readonly FailOn[] = [...SEVERITIES, 'never']

function oneOf<T extends string>(input: string, choices: readonly T[], fallback: T): T {
  const typed = core.getInput(input)
  const chosen = typed ? choices.find((choice) => choice === typed.toLowerCase()) : fallback
  if (chosen !== undefined) return chosen
  throw new RefguardError('badInput', `${input} is "${typed}", but must be one of ${choices.join(', ')}`)
}

export function readInputs(): Inputs {
  return {
    token: core.getInput('token'),
    path: core.getInput('path') || '.',
    policy: path.posix.normalize(core.getInput('policy').replaceAll('\\', '/') || COMMITTED_POLICY),
    failOn: oneOf('fail-on', FAIL_ON, 'error'),
    checkName: core.getInput('check-name'),
    sarifFile: core.getInput('sarif-file'),
    repair: oneOf('repair', ['false', 'true'], 'false') === 'true',
    release: oneOf<Inputs['release']>('release', ['check', 'publish'], ''),
    releaseTag: core.getInput('release-tag'),
    releaseAliases: core
      .getInput('release-aliases')
      .split(/[\s,]+/)
      .filter(Boolean),
  }
}
