import type { RemedyCommands } from '../../findings/commands.js'
import { advice } from '../../findings/finding.js'
import type { Hash } from '../../repository/repository.js'
import { shellWord } from '../../text/shell.js'
import { lastLoggedOid, likelyHead, recreate } from '../evidence.js'
import type { InspectionContext } from '../inspection.js'
import { BRANCHES } from '../name.js'
import { abbreviate } from '../oid.js'
import type { RefStore } from '../store.js'

export function rewritePackedHint(commands: RemedyCommands): string {
  return advice(
    'Let repair rewrite the file with every record that can be saved. "refguard repair --undo" reverses that.',
    commands.refguard('repair', '--apply'),
  )
}

/** The name that keeps an object reachable once the invalid name that held it is gone. */
export function rescuedName(oid: string, { whole = false } = {}): string {
  return `refs/rescued/${whole ? oid : abbreviate(oid)}`
}

export function brokenRefHint(
  store: RefStore,
  context: InspectionContext,
  name: string,
  path: string,
  exists = true,
): string {
  const { commands, objectExists } = context
  const clear = exists ? [commands.setAside(path)] : []
  if (name === 'HEAD') {
    const head = likelyHead(store, objectExists)
    const [words, content] =
      'branch' in head
        ? [
            `Point HEAD at the branch that it was on, probably ${head.branch.slice(BRANCHES.length)}.`,
            `ref: ${head.branch}`,
          ]
        : ['According to its reflog, HEAD was detached. Set it to the last value in the reflog.', head.oid]
    return advice(words, ...clear, `echo ${shellWord(content)} >${commands.file(path)}`)
  }

  const remote = /^refs\/remotes\/(.+)\/HEAD$/.exec(name)?.[1]
  const oid = remote ? undefined : lastLoggedOid(store, name, objectExists)
  if (oid) {
    const newest = oid === lastLoggedOid(store, name)
    const words = newest
      ? 'the last value in its reflog'
      : 'the newest value in its reflog whose object is there; later ones are lost'
    return advice(`Set it to ${words}.`, ...clear, ...recreate(commands, name, oid))
  }
  if (!remote)
    return advice(
      'No reflog shows its value. Move the file away. If packed-refs has an older value for the ref, git then uses that.',
      ...clear,
    )
  const log = store.hasReflog(name) ? [commands.setAside(store.locate(name, 'reflog').path)] : []
  return advice(`Move it away. "git remote set-head ${remote} --auto" makes it again.`, ...clear, ...log)
}

/** Not `git reflog expire --stale-fix`, which also drops the sound entry that follows: in the stash, someone's work. */
export function dropFromReflog(commands: RemedyCommands, path: string, oid: string, { zero }: Hash): string {
  const [file, lock] = [commands.file(path), commands.file(`${path}.lock`)]
  return `(set -C; LC_ALL=C sed -e '/^[0-9a-f]* ${oid} /d' -e 's/^${oid}/${zero}/' ${file} >${lock}) && mv ${lock} ${file}`
}
