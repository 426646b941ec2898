import * as core from '@actions/core'
import path from 'node:path'
import { badInput } from '../src/errors.js'
import { type FailOn, SEVERITIES } from '../src/findings/finding.js'
import type { Connection } from '../src/github/settings.js'
import { COMMITTED_POLICY } from '../src/judge/policy/policy.js'
import { TAGS, nameProblem } from '../src/refs/name.js'
import { requireAliasName } from '../src/release/aliases.js'
import { shortTag } from '../src/release/tags.js'
import { stat } from '../src/system/files.js'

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

/** People write "true" for an input that looks like a switch, and it must not become the name of a file or a tag. */
function nameIn(input: string, what: string): string {
  const typed = core.getInput(input)
  if (/^(?:true|false)$/i.test(typed)) throw badInput(`${input} is "${typed}", but must be ${what}, or be left out`)
  return typed
}

function fileIn(input: string, workspace: string): string {
  const typed = nameIn(input, 'the path of a file')
  let at = path.resolve(workspace, typed)
  if (typed && stat(at)?.isDirectory()) throw badInput(`${input} is "${typed}", which is a folder`)
  while (!stat((at = path.dirname(at))));
  if (typed && !stat(at)!.isDirectory()) throw badInput(`${input} is "${typed}", but ${at} is no folder`)
  return typed
}

function readAliases(): string[] {
  const typed = core.getInput('release-aliases').toLowerCase()
  const names = typed === 'true' ? ['auto'] : typed === 'false' ? [] : listIn('release-aliases').map(shortTag)
  for (const name of names)
    if (name !== 'auto' && core.getInput('release').toLowerCase() === 'publish') requireAliasName(name)
  return names
}

/** Throws for any that is wrong, so that a run does nothing by halves. */
export function readInputs(workspace: string): Inputs {
  const policy = path.posix.normalize(nameIn('policy', "the policy's path").replaceAll('\\', '/') || COMMITTED_POLICY)
  if (/^(?:\.\.)?\//.test(policy)) throw badInput(`policy is "${policy}", but must be a path within the repository`)
  const releaseTag = nameIn('release-tag', 'the name of a tag')
  const problem = releaseTag && nameProblem(TAGS + shortTag(releaseTag))
  if (problem) throw badInput(`release-tag is "${releaseTag}", which ${problem}`)

  if (core.getInput('accept') && !core.getInput('state-file'))
    throw badInput('accept needs state-file, where the decision is kept')
  return {
    token: core.getInput('token'),
    path: core.getInput('path') || '.',
    policy,
    failOn: oneOf('fail-on', FAIL_ON, 'error'),
    checkName: core.getInput('check-name'),
    sarifFile: fileIn('sarif-file', workspace),
    stateFile: fileIn('state-file', workspace),
    accept: listIn('accept'),
    repair: oneOf('repair', ['false', 'true'], 'false') === 'true',
    ownChecks: oneOf('own-checks', ['false', 'true'], 'false') === 'true',
    release: oneOf<Inputs['release']>('release', ['check', 'publish'], ''),
    releaseTag,
    releaseAliases: readAliases(),
  }
}

export function connectionOf(token: string): Connection {
  const { GITHUB_API_URL: apiUrl, GITHUB_REPOSITORY: repository } = process.env
  if (!token) throw new Error('there is no token')
  if (!apiUrl || !repository) throw new Error('GITHUB_API_URL or GITHUB_REPOSITORY is not set')
  return { apiUrl, repository, auth: { token } }
}
