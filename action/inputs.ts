import path from 'node:path'
import * as core from '@actions/core'
import { RefguardError } from '../src/errors.js'
import { type FailOn, SEVERITIES } from '../src/findings/finding.js'

export interface Inputs {
  readonly token: string
  readonly path: string
  readonly policy: string
  readonly failOn: FailOn
  readonly checkName: string
  readonly sarifFile: string
}

export const DEFAULT_POLICY = '.github/refguard.yml'
const FAIL_ON: readonly FailOn[] = [...SEVERITIES, 'never']

export function readInputs(): Inputs {
  const typed = core.getInput('fail-on') || 'error'
  const failOn = FAIL_ON.find((level) => level === typed.toLowerCase())
  if (!failOn) throw new RefguardError('badInput', `fail-on is "${typed}", but must be one of ${FAIL_ON.join(', ')}`)
  return {
    token: core.getInput('token'),
    path: core.getInput('path') || '.',
    policy: path.posix.normalize(core.getInput('policy').replaceAll('\\', '/') || DEFAULT_POLICY),
    failOn,
    checkName: core.getInput('check-name'),
    sarifFile: core.getInput('sarif-file'),
  }
}
