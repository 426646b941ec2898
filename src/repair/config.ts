// The plan for a config that a crash has emptied, zeroed or cut short.
import path from 'node:path'
import type { RawFinding } from '../findings/finding.js'
import { parseConfigFile } from '../gitdir/config-file.js'
import { type Repository, formatOnDisk } from '../gitdir/repository.js'
import { EXPIRY_KEYS } from '../repo/journal/kept-reflog.js'
import { StateDir } from '../repo/state-dir.js'
import { lstat, namesIn, readText } from '../system/files.js'
import { encode } from '../text/bytes.js'
import { shellCommand } from '../text/escape.js'
import { listed } from '../text/quantities.js'
import { fetchedBranches } from '../verify/last-fetch.js'
import type { PlanContext } from './context.js'
import { stateOf } from './stage.js'
import { type PlanItem, bytesContent, sentences } from './step.js'

const LIMIT = 16 << 20

export async function planConfig(fault: RawFinding, context: PlanContext): Promise<PlanItem> {
  const { repository, layout, objects } = context
  const before = stateOf(layout.absolute('config'))
  const text = readText(layout.absolute('config'), LIMIT) ?? ''
  // The whole lines before the damage.
  const kept = text.replace(/[^\n\0]*(?:\0.*)?$/s, '')
  const content = encode(kept + missingSettings(parseConfigFile(kept), repository))
  const { status } = await objects.git.run(['config', '--file', '-', '--list'], { input: [content], allow: [128] })
  // A line that someone mistyped is theirs to correct.
  if (
    status ||
    (kept === text && fault.id === 'fileUnreadable') ||
    (before.type !== 'file' && before.type !== 'absent')
  )
    return { about: [fault], words: 'Fix the line that the error message from git names.' }

  const action = sentences(
    kept === text && text
      ? 'Add the settings that say how the repository is stored.'
      : `Write it again with ${kept ? 'the lines before the damage, and ' : ''}the settings that git needs to run.`,
    (kept !== text || !text) && 'Other settings are lost, such as remotes, upstream branches and your name.',
    adviceOnRemotes(parseConfigFile(kept), context),
    lstat(layout.absolute('hooks/refguard')) && 'Run "refguard install" again.',
  )
  return {
    mends: [fault],
    action,
    locks: ['config'],
    changes: [{ path: 'config', before, after: bytesContent(content) }],
  }
}

function missingSettings(present: ReadonlyMap<string, string>, repository: Repository): string {
  const { commonDir, gitDir, dotGit } = repository
  const { hash, refStorage } = formatOnDisk(repository)
  const extensions = [
    hash.name !== 'sha1' && !present.has('extensions.objectformat') && `objectformat = ${hash.name}`,
    refStorage !== 'files' && !present.has('extensions.refstorage') && `refstorage = ${refStorage}`,
  ].filter(Boolean)
  const hasFiles =
    path.basename(commonDir) === '.git' || lstat(`${commonDir}/index`) || (dotGit && gitDir === commonDir)
  const core = [
    extensions.length
      ? 'repositoryformatversion = 1'
      : !present.has('core.repositoryformatversion') && 'repositoryformatversion = 0',
    !present.has('core.bare') && `bare = ${!hasFiles}`,
  ].filter(Boolean)
  // Without these, "git gc" would soon expire the reflog that keeps deleted commits.
  const keeping = lstat(new StateDir(commonDir).pathOf('journal')) ? EXPIRY_KEYS : []
  const gc = keeping
    .filter((key) => !present.has(key.replace(/\w+$/, (name) => name.toLowerCase())))
    .map((key) => key.replace(/^gc\.(.+)\.(\w+)$/, '[gc "$1"]\n\t$2 = never\n'))
  return Object.entries({ core, extensions })
    .map(([section, lines]) => (lines.length ? `[${section}]\n\t${lines.join('\n\t')}\n` : ''))
    .concat(gc)
    .join('')
}

function adviceOnRemotes(present: ReadonlyMap<string, string>, { layout }: PlanContext): string | undefined {
  const names = new Set(['refs/remotes', 'logs/refs/remotes'].flatMap((folder) => namesIn(layout.absolute(folder))))
  const lost = [...names].filter((name) => !present.has(`remote.${name}.fetch`))
  if (!lost.length) return undefined
  const url = fetchedBranches(layout.absolute('FETCH_HEAD'))[0]?.url
  if (url && names.size === 1 && !present.has(`remote.${lost[0]}.url`))
    return `By the last fetch, this adds the remote again: ${shellCommand('git', 'remote', 'add', '--', lost[0]!, url)}`
  return `Add ${listed(lost)} again with "git remote add".`
}
