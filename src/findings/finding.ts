import { printable, printableLines, showName } from '../text/escape.js'
import { CATALOGUE, type FindingId } from './catalogue.js'

export const SEVERITIES = ['error', 'warning', 'notice'] as const
export type Severity = (typeof SEVERITIES)[number]
export type FailOn = Severity | 'never'

/** Every string is printable: what was not is escaped as `\xNN`. */
export interface Finding {
  readonly id: FindingId
  readonly severity: Severity
  readonly message: string
  /** What to do. A line that begins `Try: ` holds a command for a POSIX shell. */
  readonly hint?: string
  readonly ref?: string
  /** Relative to `repository`. */
  readonly path?: string
  readonly line?: number
  /** The common git directory. */
  readonly repository?: string
  /** This finding stands for so many of its id that were left out. */
  readonly omitted?: number
}

export type Details = Omit<Finding, 'id' | 'severity'> & {
  readonly severity?: Severity
  /** Another ref that the finding is as much about. Ignoring that one ignores the finding. */
  readonly twin?: string | undefined
  /** It is for `repair` to advise on, although the catalogue does not count its id as damage. */
  readonly isDamage?: boolean
  /** For `fileUnreadable`: the file could be opened, and git failed on what is in it. */
  readonly isGitFailure?: boolean
  /** For a gap in a branch's history: the object that is missing. */
  readonly missing?: string | undefined
}

/** A finding with its names unescaped. */
export interface RawFinding extends Details {
  readonly id: FindingId
}

/** Takes a finding, and the check goes on. A function is not called for a finding that will only be counted. */
export type Report = (id: FindingId, details: Details | (() => Details)) => void

export function createFinding(id: FindingId, details: Details): Finding {
  const { severity = CATALOGUE[id].severity, message, hint, ref, path, line, repository, omitted } = details
  return {
    id,
    severity,
    message: printable(message),
    ...(hint !== undefined && { hint: printableLines(hint) }),
    ...(ref !== undefined && { ref: showName(ref) }),
    ...(path !== undefined && { path: printable(path) }),
    ...(line !== undefined && { line }),
    ...(repository !== undefined && { repository: printable(repository) }),
    ...(omitted !== undefined && { omitted }),
  }
}

export const COMMAND_PREFIX = 'Try: '

/** A hint: what to do in words, and the commands that do it. */
export function advice(words: string, ...commands: string[]): string {
  // A shell drops a NUL from a word, and the command would then be about another ref.
  return commands.length && !commands.join().includes('\\000')
    ? `${printable(words)}\n${COMMAND_PREFIX}${commands.join(' && ')}`
    : printable(words)
}

export function passes(findings: readonly Finding[], failOn: FailOn): boolean {
  return failOn === 'never' || findings.every((f) => SEVERITIES.indexOf(f.severity) > SEVERITIES.indexOf(failOn))
}

/** Counts what was left out too. */
export function tally(findings: readonly Finding[]): Record<Severity, number> {
  const totals = { error: 0, warning: 0, notice: 0 }
  for (const finding of findings) totals[finding.severity] += finding.omitted ?? 1
  return totals
}
