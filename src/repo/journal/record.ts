import { type Caller, isPush } from '../../git/caller.js'
import { authenticatedUser, isInternalPush } from '../../git/owner.js'
import { type RefValue, type Update, oidIn } from '../../refs/update.js'
import { type Format, formatVersioned, parseVersioned } from '../../system/versioned-json.js'
import { parseShownName, showName } from '../../text/escape.js'

/** Who did something, when and how. */
export interface Attribution {
  /** When the change was judged: ISO 8601 in UTC. It says nothing about order, since clocks are set back. */
  readonly time: string
  readonly user: string
  /** Who ran sudo, if anyone did. */
  readonly sudo?: string | undefined
  /** `push`, `restore`, or a git command such as `git branch`. */
  readonly how: string
  /** The git process, by which the two halves of a rename are matched. */
  readonly pid?: number | undefined
  /** For a push through Gitea or Forgejo: whether the host made it for itself. */
  readonly internal?: boolean | undefined
  /** The reason given for overriding the checks. */
  readonly override?: string | undefined
  /** The same on all records of one push or transaction. The first release wrote none. */
  readonly transaction?: string | undefined
}

/** A rule that would have refused a change, had its user not been in the rule's `bypass` list. */
export interface BypassedRule {
  /** The file and the line, as in `refguard.yml:2`. */
  readonly rule: string
  /** The id of the finding that it would have given. */
  readonly finding: string
}

/** What a record says about its own ref. */
export interface RecordedChange extends Update {
  /** The ids of the errors found in this ref's update, or in the repository as a whole. */
  readonly findings?: readonly string[] | undefined
  readonly bypassed?: readonly BypassedRule[] | undefined
  /** `old` was deleted or rewound, and is kept from `git gc` for as long as this record is here. */
  readonly kept?: boolean | undefined
  /** Transactions that gave the ref the value `old`, and whose records may be later in the file than this one. */
  readonly after?: readonly string[] | undefined
}

export interface JournalRecord extends RecordedChange, Attribution {
  readonly outcome: 'committed' | 'refused'
}

export const committed = (origin: Attribution, change: RecordedChange): JournalRecord => ({
  ...origin,
  ...change,
  outcome: 'committed',
})

/** The objects that these records keep from `git gc`. */
export function tipsOf(records: readonly RecordedChange[]): string[] {
  return [...new Set(records.flatMap((record) => (record.kept && oidIn(record.old)) || []))]
}

/** With names escaped, as all of refguard's JSON has them. */
export function toJsonRecord(record: JournalRecord): JournalRecord {
  const { time, user, sudo, ref, how, outcome, ...rest } = record
  const shown = (value: RefValue): RefValue => value && showName(value)
  return { time, user, sudo, ref: showName(ref), how, outcome, ...rest, old: shown(record.old), new: shown(record.new) }
}

const isValue = (value: unknown): boolean =>
  value === null || (typeof value === 'string' && /^(?:[0-9a-f]{40}|[0-9a-f]{64}|ref:.+)$/.test(value))

const FORMAT: Format<JournalRecord> = {
  version: 1,
  isSound: (record) =>
    [record.time, record.user, record.ref, record.how].every((field) => typeof field === 'string') &&
    !Number.isNaN(Date.parse(record.time)) &&
    ['committed', 'refused'].includes(record.outcome) &&
    [record.old, record.new].every(isValue) &&
    [record.after, record.bypassed].every((list) => list === undefined || Array.isArray(list)),
}

export const formatRecord = (record: JournalRecord): string => formatVersioned(toJsonRecord(record), FORMAT)

/** `damaged` is a torn or foreign line. */
export function parseRecord(line: string): JournalRecord | 'newer' | 'damaged' {
  const { value: record, problem } = parseVersioned(line, FORMAT)
  if (problem) return problem
  const parsed = (text: string): string => (text.includes('\\') ? parseShownName(text) : text)
  return {
    ...record,
    ref: parsed(record.ref),
    old: record.old && parsed(record.old),
    new: record.new && parsed(record.new),
  }
}

/** Set to a reason, it lifts the checks for one command at the server's shell. */
export const OVERRIDE = 'REFGUARD_OVERRIDE'
/** The name of refguard's own command. The first release's hooks journal its writes under that name. */
export const COMMAND = 'REFGUARD_COMMAND'
/** The id of the refguard process that keeps and journals a write itself. The hooks then leave that write alone. */
export const WRITER = 'REFGUARD_WRITER'

/** The `how` of what a mirror has copied from its remote. It stands for the pushes there. */
export const SYNC = 'mirror sync'

/** The user of a change that was read from the refs, and that no hook saw git make. */
export const UNKNOWN = 'unknown'

export function attributionNow(
  env: NodeJS.ProcessEnv,
  how: string,
  { transaction = transactionId(), ...extra }: Pick<Attribution, 'pid' | 'internal' | 'override' | 'transaction'> = {},
): Attribution {
  const time = new Date().toISOString()
  return { time, user: authenticatedUser(env), sudo: env.SUDO_USER, how, ...extra, transaction }
}

/** For a hook that `caller` runs. All hooks of one push give it the same id, if they can tell its process. */
export function pushAttribution(env: NodeJS.ProcessEnv, caller: Caller | undefined): Attribution {
  const transaction = transactionId(isPush(caller) ? caller?.process.key : undefined)
  return attributionNow(env, 'push', { transaction, internal: env.GITEA_PUSHER_NAME ? isInternalPush(env) : undefined })
}

/** For a transaction that `caller` has announced. */
export function callerAttribution(env: NodeJS.ProcessEnv, caller: Caller | undefined, override?: string): Attribution {
  if (isPush(caller)) return pushAttribution(env, caller)
  return attributionNow(env, `git ${caller?.command ?? ''}`.trim(), { pid: caller?.process.pid, override })
}

/** For a write by one of refguard's own commands, which no policy binds. `env` is for git and the hooks. */
export function ownWrite(env: NodeJS.ProcessEnv, how: string): { origin: Attribution; env: NodeJS.ProcessEnv } {
  const override = env[OVERRIDE] || `refguard ${how}`
  return {
    origin: attributionNow(env, how, { override }),
    env: { [OVERRIDE]: override, [COMMAND]: how, [WRITER]: String(process.pid) },
  }
}

/** Twelve hex digits. Hooks that give the same `seed` get the same id. This is FNV-1a, as `crypto` is slow to load. */
export function transactionId(seed = `${Math.random()} ${process.pid} ${Date.now()}`): string {
  let hash = 0xcbf29ce484222325n
  for (const byte of Buffer.from(seed)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n)
  return BigInt.asUintN(48, hash ^ (hash >> 48n))
    .toString(16)
    .padStart(12, '0')
}
