import type { Report } from '../../findings/finding.js'
import type { LooseRef } from './loose-parser.js'

/** Reports what is wrong with one loose ref's file. `qualifier` is that of its worktree. */
export function checkLooseRef(qualifier: string, path: string, loose: LooseRef, report: Report): void {
  const { ref, link, trailing, missingNewline } = loose
  const place = { ref: qualifier + ref.name, path, line: 1 }
  if (ref.kind === 'broken') return report(ref.id, { ...place, message: ref.reason })
  if (link !== undefined) report('symlinkRef', { ...place, message: `It is a symlink to "${link}".` })
  if (missingNewline) report('refMissingNewline', { ...place, message: 'The file does not end with a newline.' })
  if (trailing) report('trailingRefContent', { ...place, message: `The value is followed by ${trailing}.` })
}
