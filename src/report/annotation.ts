import path from 'node:path'
import type { Finding } from '../findings/finding.js'

/** A finding as GitHub's three ways of showing it all need it. */
export interface Annotation {
  /** With `/`, from `root`; for a file outside it, from its git directory. */
  readonly path: string
  readonly line: number
  readonly title: string
  readonly text: string
}

/** GitHub wants a file even for a finding that has none. */
const NO_FILE = '.github'

export function toAnnotation(finding: Finding, root: string): Annotation {
  const { id, ref, message, hint, line = 1 } = finding
  return {
    path: pathOf(finding, root),
    line,
    title: ref === undefined ? id : `${id}: ${ref}`,
    text: [ref === undefined ? message : `${ref}: ${message}`, ...(hint ? [hint] : [])].join('\n'),
  }
}

function pathOf({ repository, path: file }: Finding, root: string): string {
  if (repository === undefined) return file ?? NO_FILE
  const fromRoot = path.relative(root, path.resolve(repository, file ?? '.')).replaceAll(path.sep, '/')
  const isInside = fromRoot !== '' && !/^\.\.(?:\/|$)/.test(fromRoot) && !path.isAbsolute(fromRoot)
  return isInside ? fromRoot : (file ?? NO_FILE)
}

/** At most `limit` bytes of UTF-8, cut between characters. That also keeps within a limit counted in characters. */
export function cut(text: string, limit: number): string {
  const bytes = Buffer.from(text)
  if (bytes.length <= limit) return text
  let end = limit - '...'.length
  while ((bytes[end]! & 0xc0) === 0x80) end--
  return `${bytes.toString('utf8', 0, end)}...`
}
