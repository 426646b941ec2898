import { encode } from '../text/bytes.js'

const SLASH = 0x2f
const DOT = 0x2e
const AT = 0x40
const BRACE = 0x7b

const FORBIDDEN = 1
const DEPENDS_ON_NEIGHBOUR = 2
const CLASSES = new Uint8Array(256).fill(FORBIDDEN, 0, 0x21)
for (const byte of Buffer.from('\x7f~^:?*[\\')) CLASSES[byte] = FORBIDDEN
for (const byte of [SLASH, DOT, BRACE]) CLASSES[byte] = DEPENDS_ON_NEIGHBOUR

/**
 * Why git-check-ref-format(1) with `--allow-onelevel` would refuse the name, as a phrase that follows "it".
 * Bytes before `from` are taken as checked: in a sorted list they are shared with the name before.
 */
export function nameBytesProblem(bytes: Buffer, start: number, end: number, from = start): string | undefined {
  for (let at = from; at < end; at++) {
    const byte = bytes[at]!
    const kind = CLASSES[byte]
    if (kind === 0) continue
    if (kind === FORBIDDEN) return `contains ${describeByte(byte)}`
    const before = at === start ? SLASH : bytes[at - 1]
    if (byte === BRACE) {
      if (before === AT) return 'contains "@{"'
    } else if (byte === DOT) {
      if (before === DOT) return 'contains ".."'
      if (before === SLASH) return 'has a part that begins with "."'
    } else {
      if (before === SLASH) return 'has an empty part'
      if (endsInLock(bytes, start, at)) return 'has a part that ends in ".lock"'
    }
  }
  if (start === end) return 'is empty'
  const last = bytes[end - 1]!
  if (last === SLASH || last === DOT) return `ends in ${describeByte(last)}`
  if (last === AT && end - start === 1) return 'is "@"'
  return endsInLock(bytes, start, end) ? 'ends in ".lock"' : undefined
}

function describeByte(byte: number): string {
  return byte === 0x20
    ? 'a space'
    : byte < 0x20 || byte === 0x7f
      ? 'a control character'
      : `"${String.fromCharCode(byte)}"`
}

function endsInLock(bytes: Buffer, start: number, end: number): boolean {
  return end - start >= 5 && bytes[end - 5] === DOT && bytes.toString('latin1', end - 4, end) === 'lock'
}

/** Most names are this plain, and need not be made into bytes. */
const PLAIN_NAME = /^[\w-]+(?:\/[\w-]+)*$/

export function nameProblem(name: string): string | undefined {
  if (name.length < 1000 && PLAIN_NAME.test(name)) return undefined
  const bytes = encode(name)
  return nameBytesProblem(bytes, 0, bytes.length)
}

/** As `nameProblem`, and the name must have a folder, as git-check-ref-format(1) demands by default. */
export function fullNameProblem(name: string): string | undefined {
  return nameProblem(name) ?? (name.includes('/') ? undefined : 'is in no folder such as refs/heads/')
}

const IRREGULAR_ROOT_REFS = [
  'AUTO_MERGE',
  'BISECT_EXPECTED_REV',
  'MERGE_AUTOSTASH',
  'NOTES_MERGE_PARTIAL',
  'NOTES_MERGE_REF',
]

/** As gitglossary(7) has it. FETCH_HEAD and MERGE_HEAD are not refs: they hold several lines. */
export function isRootRef(name: string): boolean {
  if (name === 'FETCH_HEAD' || name === 'MERGE_HEAD') return false
  return /^(?:[A-Z_-]*_)?HEAD$/.test(name) || IRREGULAR_ROOT_REFS.includes(name)
}

export const PER_WORKTREE_FOLDERS = ['refs/bisect/', 'refs/rewritten/', 'refs/worktree/'] as const

export function isPerWorktree(name: string): boolean {
  return PER_WORKTREE_FOLDERS.some((folder) => name.startsWith(folder)) || /^[A-Z_-]+$/.test(name)
}

export const BRANCHES = 'refs/heads/'
export const TAGS = 'refs/tags/'
export const REMOTES = 'refs/remotes/'
export const STASH = 'refs/stash'

/** Less the `worktrees/<id>/` or `main-worktree/` by which one worktree names another's own refs. */
export function unqualified(name: string): string {
  return name.replace(/^(?:main-worktree|worktrees\/[^/]+)\//, '')
}

/** Git lets these point at nothing but a commit. */
export function holdsCommits(name: string): boolean {
  return unqualified(name) === 'HEAD' || name.startsWith(BRANCHES)
}

/** `refs/heads/a/b` is in `refs/`, `refs/heads/` and `refs/heads/a/`. */
export function foldersOf(name: string): string[] {
  return [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index + 1))
}

/** The full names that git tries for a short one, in the order of gitrevisions(7). */
export function expansionsOf(short: string): string[] {
  return [short, `refs/${short}`, TAGS + short, BRANCHES + short, REMOTES + short, `${REMOTES}${short}/HEAD`]
}

/** Git hosts write these themselves, as for pull requests, and no rule is applied to them there. */
export const isHostsOwn = (name: string): boolean =>
  /^refs\/(?:pull|pull-requests|merge-requests|changes|keep-around|pipelines|environments|heads\/gh-readonly-queue)\//.test(
    name,
  )

/** The folder on disk for a value of `GIT_NAMESPACE`: see gitnamespaces(7). */
export function namespaceFolder(namespace: string | undefined): string {
  const parts = namespace?.split('/').filter(Boolean) ?? []
  return parts.map((part) => `refs/namespaces/${part}/`).join('')
}

/** Splits a stored name into its namespace's folder, if any, and the name that clients of that namespace see. */
export function splitNamespace(name: string): { namespace: string; visible: string } {
  const namespace = /^(?:refs\/namespaces\/[^/]+\/)+(?=refs\/|HEAD$)/.exec(name)?.[0] ?? ''
  return { namespace, visible: name.slice(namespace.length) }
}

/** In bytes. */
export const NAME_LIMIT = 255

/** Three letters as one number, whatever their case. */
export const firstThree = (bytes: Buffer, at: number): number =>
  (bytes[at]! << 16) | (bytes[at + 1]! << 8) | bytes[at + 2]! | 0x202020
export const threeOf = (word: string): number => firstThree(Buffer.from(word), 0)

const DEVICES = new Set(['con', 'prn', 'aux', 'nul', 'com', 'lpt'].map(threeOf))
const STARTS_DEVICE = new Uint8Array(256)
for (const byte of Buffer.from('cpanlCPANL')) STARTS_DEVICE[byte] = 1

/** Whether the part at `start` begins as the name of a device on Windows does. */
export function mayBeDevice(bytes: Buffer, start: number): boolean {
  return STARTS_DEVICE[bytes[start]!] === 1 && DEVICES.has(firstThree(bytes, start))
}

const IS_PLAIN = new Uint8Array(256)
for (const byte of Buffer.from('abcdefghijklmnopqrstuvwxyz0123456789_-')) IS_PLAIN[byte] = 1

/**
 * For the name at `start`, which is new from `from` on: where the line feed after it is. -1 if it is too long, in no folder,
 * or has a new part that is not plain. See `PlainRun` for what that is.
 */
export function endOfPlainName(bytes: Buffer, start: number, from: number): number {
  const limit = start + NAME_LIMIT
  let at = from
  while (at > start && bytes[at - 1] !== 0x2f) at--
  if (at === start) return -1
  for (; ; at++) {
    const part = at
    while (at < limit && IS_PLAIN[bytes[at]!] === 1) at++
    if (at === part || at >= limit || mayBeDevice(bytes, part)) return -1
    if (bytes[at] !== 0x2f) return bytes[at] === 0x0a ? at : -1
  }
}
