import path from 'node:path'
import { lstat } from '../system/files.js'
import { Sharing } from '../system/sharing.js'

/** Under the common git directory. */
export const STATE_DIR = 'refguard'

/** All that refguard stores in a repository. Whatever is under `cache/` may be deleted or unwritable at any time. */
const STATE_FILES = {
  journal: 'journal.jsonl',
  pruned: 'pruned.json',
  pushes: 'pushes',
  transactions: 'pending',
  defaultBranch: 'default-branch.json',
  spool: 'spool',
  repairs: 'repairs',
  missingObjects: 'missing-objects.json',
  replica: 'replica',
  member: 'replica/member.json',
  peerScript: 'replica/peer',
  mirror: 'mirror/state.json',
  mirrorAudit: 'mirror/audit.json',
  mirrorLock: 'mirror/sync.lock',
  gitlabArchive: 'custom_hooks.tar',
  exemptCallers: 'cache/exempt',
  relying: 'relying',
  packingLock: 'packing.lock',
  keptChecked: 'cache/kept-checked',
  soundFiles: 'cache/sound-files',
} as const

export type StateFile = keyof typeof STATE_FILES

/** From the common git directory. */
export const statePath = (file: StateFile): string => `${STATE_DIR}/${STATE_FILES[file]}`

/** refguard's own folder in one repository. What is made there gets the permissions of `sharing`. */
export class StateDir {
  readonly path: string

  constructor(
    readonly commonDir: string,
    readonly sharing = new Sharing(),
  ) {
    this.path = path.join(commonDir, STATE_DIR)
  }

  pathOf(file: StateFile): string {
    return path.join(this.path, STATE_FILES[file])
  }

  /** Whether the repository is a member of a replica group. */
  isMember(): boolean {
    return lstat(this.pathOf('member')) !== undefined
  }
}
