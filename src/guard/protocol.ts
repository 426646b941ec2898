// What the sh launcher and the hook code must agree on. `LAUNCHER_VALUES` puts it into the launcher when that is built.
import { Config } from '../git/config.js'
import { REAL_OBJECTS } from '../git/git.js'
import type { KnownHistory, Move } from '../git/history.js'
import { OBJECT_TYPES, type ObjectType } from '../git/objects.js'
import { PER_WORKTREE_FOLDERS, REMOTES } from '../refs/name.js'
import { MODE_KEY } from '../repo/settings.js'
import { statePath } from '../repo/state-dir.js'

export const SERVER_HOOKS = ['pre-receive', 'post-receive', 'reference-transaction'] as const
export const HOOK_NAMES = [...SERVER_HOOKS, 'pre-push'] as const
export type HookName = (typeof HOOK_NAMES)[number]

/** The file that the launchers have Node run. */
export const RUNTIME_ENTRY = 'hook.cjs'

/** Beside the hook code, in a folder outside the repository: the one repository that it was installed for. */
export const OWNER_FILE = 'installed-for'

/** The launcher's first argument, for shared hooks that are on trial. */
export const WARN_ONLY = '--warn-only'

/** The launcher's last argument. File descriptor 3 has the start of the input, a NUL, and what `ask_ahead` there prints. */
const HAND_OVER = 'answers-after-input-on-3'
/** That of the launchers of 0.2.0, which put only git's answers there. */
const ANSWERS = 'answers-on-3'
const ANCESTOR = 'ancestor'
const CONFIG = 'config'
const END = 'end'

/** Git adds states, and in a new one a failure may abort the transaction. So any other is passed. */
export const STATES = ['prepared', 'committed', 'aborted']

/** These are a copy of someone else's refs, or one worktree's own state. A final slash stands for a folder. */
const UNGUARDED = [REMOTES, 'refs/stash', ...PER_WORKTREE_FOLDERS]

/** Whether the reference-transaction hook judges and journals a write of this ref. */
export const isGuarded = (name: string): boolean =>
  name.startsWith('refs/') && !UNGUARDED.some((one) => (one.endsWith('/') ? name.startsWith(one) : name === one))

/** By the name of the placeholder in hooks/launcher.sh. Those that differ between installs are for `renderLauncher`. */
export const LAUNCHER_VALUES: Readonly<Record<string, string>> = {
  WARN_ONLY,
  HAND_OVER,
  ANCESTOR,
  REAL_OBJECTS: REAL_OBJECTS.join(' '),
  CONFIG,
  END,
  MODE_KEY,
  STATES: STATES.join(' | '),
  UNGUARDED: UNGUARDED.map((one) => one.replace(/\/$/, '/*')).join(' | '),
  JOURNAL: statePath('journal'),
  PUSHES: statePath('pushes'),
  RELYING: statePath('relying'),
  TRANSACTIONS: statePath('transactions'),
  EXEMPT_CALLERS: statePath('exemptCallers'),
  MEMBER: statePath('member'),
}

/** What the launcher has asked git while Node started. Whatever is missing, git is asked again. */
export interface Answers {
  readonly gitVersion?: string | undefined
  readonly config?: Config
  readonly known?: KnownHistory
}

export interface HandOver {
  /** Git's own. */
  readonly args: readonly string[]
  /** The input before what is left on standard input. */
  readonly start: Buffer
  readonly answers: Answers
}

/** Throws if the launcher has read some of the input, and it has not all arrived. */
export function takeHandOver(args: readonly string[], readDescriptor: () => Buffer): HandOver {
  const kind = args.at(-1)
  if (kind !== HAND_OVER && kind !== ANSWERS) return { args, start: Buffer.alloc(0), answers: {} }
  const all = readDescriptor()
  const end = kind === ANSWERS ? -1 : all.indexOf(0)
  if (end < 0 && kind === HAND_OVER) throw new Error('the launcher did not pass on all of the input')
  return {
    args: args.slice(0, -1),
    start: all.subarray(0, Math.max(0, end)),
    answers: parseAnswers(all.subarray(end + 1)),
  }
}

export function parseAnswers(all: Buffer): Answers {
  const configAt = all.indexOf(`${CONFIG}\n`)
  if (configAt < 0 || all.subarray(-END.length).toString() !== END) return {}
  const lines = all.toString('latin1', 0, configAt).split('\n')
  const types = new Map<string, ObjectType>()
  const fastForwards: Move[] = []
  for (const line of lines) {
    const [oid = '', word, other = ''] = line.split(' ')
    // Git also calls an object missing when it may not read it.
    const type = OBJECT_TYPES.find((known) => known === word && known !== 'missing')
    if (type) types.set(oid, type)
    if (word === ANCESTOR) fastForwards.push({ before: oid, after: other })
  }
  return {
    gitVersion: lines.find((line) => line.startsWith('git version ')),
    config: Config.parse(all.subarray(configAt + CONFIG.length + 1, -END.length)),
    known: { types, fastForwards },
  }
}
