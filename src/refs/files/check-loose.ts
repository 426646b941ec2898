import { type Details, advice } from '../../findings/finding.js'
import { shellWord } from '../../text/shell.js'
import type { CheckContext, InspectionContext } from '../inspection.js'
import { BRANCHES, isPerWorktree } from '../name.js'
import { abbreviate } from '../oid.js'
import type { BrokenRef, DirectRef, SymbolicRef } from '../ref.js'
import { unreadableHint } from '../remedies.js'
import type { RefStore } from '../store.js'
import type { LooseRef } from './loose-parser.js'
import { brokenRefHint, rescuedName } from './remedies.js'

/** Reports what is wrong with one loose ref's file. */
export function checkLooseRef(store: RefStore, path: string, loose: LooseRef, context: InspectionContext): void {
  const { report, reportLater, commands } = context
  const { ref, link, trailing, missingNewline } = loose
  const place = { ref: store.qualifier + ref.name, path, line: 1 }
  if (ref.kind === 'broken') {
    reportLater(ref.id, () => ({
      ...place,
      message: ref.reason,
      hint:
        ref.id === 'fileUnreadable' ? unreadableHint(commands, path) : brokenRefHint(store, context, ref.name, path),
    }))
    return
  }

  const untidy = (message: string) => (): Details => ({
    ...place,
    message,
    hint: advice('Write it again in the usual form.', ...rewrite(ref, path, link !== undefined, context)),
  })
  if (link !== undefined) report('symlinkRef', untidy(`It is a symlink to "${link}".`))
  if (missingNewline) report('refMissingNewline', untidy('The file does not end with a newline.'))
  if (trailing) report('trailingRefContent', untidy(`The value is followed by ${trailing}.`))
}

function rewrite(ref: DirectRef | SymbolicRef, path: string, isLink: boolean, { commands }: CheckContext): string[] {
  if (ref.kind === 'symbolic') {
    return [commands.git('-c', 'core.preferSymlinkRefs=false', 'symbolic-ref', ref.name, ref.target)]
  }
  // Git does not write a ref that already has the value, but packing rewrites it, and takes the value it has by then.
  if (!isLink && !isPerWorktree(ref.name)) return [commands.git('pack-refs', '--all')]
  return [commands.setAside(path), `echo ${shellWord(ref.oid)} >${commands.file(path)}`]
}

/** For a file under `refs/` whose name is invalid. `content` is what it would be under a valid one. */
export function checkBadName(
  store: RefStore,
  path: string,
  { name, reason }: BrokenRef,
  content: LooseRef,
  { report, commands }: CheckContext,
): void {
  const oid = content.ref.kind === 'direct' ? content.ref.oid : undefined
  const what = name.startsWith(BRANCHES) ? 'commit' : 'object'
  report('badRefName', () => ({
    ref: store.qualifier + name,
    path,
    message: reason,
    hint: oid
      ? advice(
          `Move the file away, and keep its ${what} ${abbreviate(oid)} under refs/rescued/.`,
          commands.setAside(path),
          commands.git('update-ref', rescuedName(oid), oid),
        )
      : advice('Move the file away.', commands.setAside(path)),
  }))
}
