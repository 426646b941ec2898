import type { Commands } from '../../findings/commands.js'
import { advice } from '../../findings/finding.js'
import type { Hash } from '../../repository/repository.js'
import { shellWord } from '../../text/shell.js'
import { lastLoggedOid, likelyHeadBranch } from '../evidence.js'
import { BRANCHES } from '../name.js'
import { abbreviate } from '../oid.js'
import type { RefStore } from '../store.js'
import { PACKED_REFS } from './packed-cursor.js'

/**
 * Keeps the well-formed records, under git's own lock. It goes by content, not by line number, so pasting it for
 * each of several findings does no harm. A file without header and peeled lines is valid, and git restores both.
 */
export function rewritePacked(commands: Commands, { hexLength }: Hash, dropLine?: string): string {
  const file = commands.file(PACKED_REFS)
  const lock = commands.file(`${PACKED_REFS}.lock`)
  const filters = [
    `tr -d '\\r' <${file}`,
    `grep -aE '^[0-9a-fA-F]{${hexLength}}[[:blank:]]refs/[^[:cntrl:] ]+$'`,
    ...(dropLine === undefined || /\p{Cc}/u.test(dropLine) ? [] : [`grep -avxF ${shellWord(dropLine)}`]),
    `sort -bsuk2 >${lock}`,
  ]
  const backup = commands.file(`broken-${PACKED_REFS}`)
  return `cat ${file} >>${backup} && (set -C; export LC_ALL=C; ${filters.join(' | ')}) && mv ${lock} ${file}`
}

export function rewritePackedHint(commands: Commands, hash: Hash, dropLine?: string): string {
  const words = `Rewrite the file with the records that can be read. A copy stays in broken-${PACKED_REFS}.`
  return advice(words, rewritePacked(commands, hash, dropLine))
}

/** Keeps an object reachable once the invalid name that held it is gone. */
export function rescue(commands: Commands, oid: string): string {
  return commands.git('update-ref', `refs/rescued/${abbreviate(oid)}`, oid)
}

export function brokenRefHint(store: RefStore, commands: Commands, name: string, path: string, exists = true): string {
  const clear = exists ? [commands.setAside(path)] : []
  if (name === 'HEAD') {
    const branch = likelyHeadBranch(store)
    return advice(
      `Point HEAD at the branch that it was on, probably ${branch.slice(BRANCHES.length)}.`,
      ...clear,
      `printf 'ref: %s\\n' ${shellWord(branch)} >${commands.file(path)}`,
    )
  }
  const oid = lastLoggedOid(store, name)
  if (oid) return advice('Set it to the last value in its reflog.', ...clear, commands.git('update-ref', name, oid))
  return advice(
    'No reflog tells its value. Move it away; an older packed value, if there is one, takes over.',
    ...clear,
  )
}

export function unreadableHint(commands: Commands, path: string): string {
  return advice(
    "Give it back to the repository's owner, or run refguard as a user who may read it.",
    `ls -ld ${commands.file(path)}`,
  )
}
