import * as core from '@actions/core'
import path from 'node:path'
import { badInput } from '../src/errors.js'
import { type FailOn, SEVERITIES } from '../src/findings/finding.js'
import type { Connection } from '../src/github/settings.js'
import { COMMITTED_POLICY } from '../src/judge/policy/policy.js'

export interface Inputs {
  readonly token: string
  readonly path: string
  readonly policy: string
  readonly failOn: FailOn
  readonly checkName: string
  readonly sarifFile: string
  readonly stateFile: string
  readonly accept: readonly string[]
  readonly repair: boolean
  readonly ownChecks: boolean
  readonly release: 'check' | 'publish' | ''
  readonly releaseTag: string
  readonly releaseAliases: readonly string[]
}

const FAIL_ON: readonly FailOn[] = [...SEVERITIES, 'never']

function oneOf<T extends string>(input: string, choices: readonly T[], fallback: T): T {
  const typed = core.getInput(input)
  const chosen = typed ? choices.find((choice) => choice === typed.toLowerCase()) : fallback
  if (chosen !== undefined) return chosen
  throw badInput(`${input} is "${typed}", but must be one of ${choices.join(', ')}`)
}

const listIn = (input: string): string[] =>
  core
    .getInput(input)
    .split(/[\s,]+/)
    .filter(Boolean)

export function readInputs(): Inputs {
  if (core.getInput('accept') && !core.getInput('state-file'))
    throw badInput('accept needs state-file, where the decision is kept')
  return {
    token: core.getInput('token'),
    path: core.getInput('path') || '.',
    policy: path.posix.normalize(core.getInput('policy').replaceAll('\\', '/') || COMMITTED_POLICY),
    failOn: oneOf('fail-on', FAIL_ON, 'error'),
    checkName: core.getInput('check-name'),
    sarifFile: core.getInput('sarif-file'),
    stateFile: core.getInput('state-file'),
    accept: listIn('accept'),
    repair: oneOf('repair', ['false', 'true'], 'false') === 'true',
    ownChecks: oneOf('own-checks', ['false', 'true'], 'false') === 'true',
    release: oneOf<Inputs['release']>('release', ['check', 'publish'], ''),
    releaseTag: core.getInput('release-tag'),
    releaseAliases: listIn('release-aliases'),
  }
}

export function connectionOf(token: string): Connection {
  const { GITHUB_API_URL: apiUrl, GITHUB_REPOSITORY: repository } = process.env
  if (!token) throw new Error('there is no token')
  if (!apiUrl || !repository) throw new Error('GITHUB_API_URL or GITHUB_REPOSITORY is not set')
  return { apiUrl, repository, auth: { token } }
}
