// Calls own checks, as the process that judges asks for them.
import { pathToFileURL } from 'node:url'
import { inspect } from 'node:util'
import { memoized } from '../../collections.js'
import { messageOf } from '../../errors.js'
import { CommitSource } from './commits.js'
import type { FromChecks, NewCommits, ToChecks } from './messages.js'
import type { CheckProblem, CheckedCommit, CheckedUpdate, OwnCheck } from './types.js'

/** Of one call. The first refuses the push as well as all of them would. */
const PROBLEM_LIMIT = 1000

/** The bundler must leave this `import` alone, and would make a `require` of it. */
// eslint-disable-next-line @typescript-eslint/no-implied-eval
const importModule = new Function('url', 'return import(url)') as (url: string) => Promise<{ default?: unknown }>

class Mistake extends Error {}

export function serveChecks(): void {
  const send = process.send!.bind(process) as (message: FromChecks) => void
  // What a check has printed is to arrive before its answer does.
  const answer = (message: FromChecks): void => void setImmediate(send, message)
  const fail = (error: unknown): void => answer({ type: 'failed', reason: reasonFor(error) })
  const sources = new Map<string, Promise<CommitSource>>()
  let onCommits: ((commits: NewCommits) => void) | undefined
  const ask = (): Promise<CommitSource> =>
    new Promise<NewCommits>((resolve) => {
      onCommits = resolve
      send({ type: 'commits' })
    }).then((commits) => new CommitSource(commits))

  process.on('uncaughtException', fail).on('disconnect', () => process.exit())
  process.on('message', (message: ToChecks) => {
    if (message.type === 'commits') return onCommits?.(message)
    const { module, group, ref, old, new: value, user } = message
    async function* commits(): AsyncGenerator<CheckedCommit> {
      if (value) yield* (await memoized(sources, String(group), ask)).commitsOf(value)
    }
    call(module, { ref, old, new: value, user, commits }).then((problems) => answer({ type: 'done', problems }), fail)
  })
}

async function call(module: string, update: CheckedUpdate): Promise<CheckProblem[]> {
  const { default: check } = await importModule(pathToFileURL(module).href).catch((error: unknown) => {
    throw new Mistake(`could not be loaded: ${messageOf(error)}`)
  })
  if (typeof check !== 'function') throw new Mistake('has no function as its default export')
  const result: unknown = await (check as OwnCheck)(update)
  const isList =
    typeof result === 'object' && result !== null && (Symbol.iterator in result || Symbol.asyncIterator in result)
  const problems: CheckProblem[] = []
  for await (const found of isList ? (result as AsyncIterable<unknown>) : [result])
    if (found !== undefined && found !== null && problems.push(asProblem(found)) >= PROBLEM_LIMIT) break
  return problems
}

function asProblem(found: unknown): CheckProblem {
  const { message, commit, path, line } = (typeof found === 'string' ? { message: found } : found) as Record<
    string,
    unknown
  >
  if (typeof message !== 'string' || !message)
    throw new Mistake(
      `answered ${inspect(found, { depth: 0 }).slice(0, 100)}, but a problem is an object with a "message"`,
    )
  const oid = typeof commit === 'string' ? commit : (commit as Partial<CheckedCommit> | undefined)?.oid
  return {
    message,
    commit: typeof oid === 'string' ? oid : undefined,
    path: typeof path === 'string' ? path : undefined,
    line: Number.isSafeInteger(line) && Number(line) > 0 ? Number(line) : undefined,
  }
}

function reasonFor(error: unknown): string {
  if (error instanceof Mistake) return error.message
  if (!(error instanceof Error)) return `threw ${inspect(error, { depth: 0 })}`
  const place = /file:\/\/[^\n]*?([^/\n]+:\d+):\d+/.exec(error.stack ?? '')?.[1]
  return `threw an error${place ? ` at ${place}` : ''}: ${error.message}`
}
