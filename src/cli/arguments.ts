// The values that options take. Each kind has one parser, so every command accepts the same spellings.
import { type Command, InvalidArgumentError, Option } from 'commander'
import { parseDuration, parseTime } from '../text/time.js'

function reject(advice: string): never {
  throw new InvalidArgumentError(advice)
}

/** Milliseconds. */
export function durationArgument(text: string): number {
  return parseDuration(text)?.milliseconds ?? reject('Give a number and a unit, as in 90s, 15m, 1h, 2d or "6 months".')
}

/** Milliseconds since 1970. */
export function timeArgument(text: string): number {
  return parseTime(text) ?? reject('Give "now", a time like "30 days ago", or a date like 2026-01-31.')
}

/** As `timeArgument`, with git's words for nothing and for everything. To git, "now" also covers future dates. */
export function expiryArgument(text: string): number {
  if (/^(?:never|false)$/i.test(text)) return 0
  if (/^(?:all|now)$/i.test(text)) return Infinity
  return parseTime(text) ?? reject('Give "never", "now", an age like 30.days, or a date like 2026-01-31.')
}

export function wholeNumberFrom(least: number): (text: string) => number {
  return (text) =>
    /^\d+$/.test(text) && Number(text) >= least
      ? Number(text)
      : reject(`Give a whole number${least ? ` from ${least} up` : ''}.`)
}

export interface Recursive {
  /** True if no folder follows it. */
  readonly recursive?: string[] | true | undefined
}

const recursiveOption = (what = 'repository'): Option =>
  new Option('-r, --recursive [root]', `every ${what} under this folder (default: the current one)`).argParser(
    (root: string | undefined, earlier: string[] | true | undefined) => {
      // As in -rj2.
      if (root === undefined) return earlier ?? true
      // It may be a variable that is not set.
      if (!root) reject('Give a folder, or "." for the current one.')
      return [...(Array.isArray(earlier) ? earlier : []), root]
    },
  )

/** For a command that takes one root. As with `withPaths`, that may also stand after other options. */
export function withRoot(command: Command, what?: string): Command {
  return command
    .addOption(recursiveOption(what))
    .allowExcessArguments()
    .hook('preAction', () => {
      const options = command.opts<Recursive>()
      const roots = allPaths(command.args.slice(command.registeredArguments.length), options)
      if (roots.length > (options.recursive ? 1 : 0) || roots.includes(''))
        command.error(`error: too many arguments for '${command.name()}', which takes one folder, after --recursive`)
      if (roots.length) command.setOptionValue('recursive', roots)
    })
}

/** Undefined without `--recursive`. */
export const recursiveRoot = ({ recursive }: Recursive): string | undefined =>
  recursive === true ? '.' : recursive?.[0]

/** For a command that also takes paths. With `--recursive`, each of them is a root. */
export function withPaths(command: Command): Command {
  return (
    command
      .argument('[path...]', "repositories to check (default: the current folder's)")
      .addOption(recursiveOption())
      // So that -rj2 is two options.
      .combineFlagAndOptionalValue(false)
  )
}

export const allPaths = (paths: readonly string[], { recursive }: Recursive): string[] => [
  ...(Array.isArray(recursive) ? recursive : []),
  ...paths,
]
