// The library. Whatever is exported here is kept for good, so the list is short. docs/library.md has examples.
import { requireSupportedNode } from './version.js'

requireSupportedNode()

export { type ErrorCode, RefguardError } from './errors.js'
export type { FindingId } from './findings/catalogue.js'
export type { Finding, Severity } from './findings/finding.js'
export { LockFile, type LockFileOptions } from './system/lock-file.js'
export { TempFile, type TempFileOptions } from './system/temp-file.js'
export type { JournalRecord } from './repo/journal/record.js'
export { type CheckResult, type ProposedUpdate, checkPolicy, verify } from './library/commands.js'
export { type ExpireOptions, type ExpiredEntry, expireReflogs } from './library/commands.js'
export { type RestoredRef, readJournal, restore } from './library/commands.js'
export { type Refs, openRefs } from './library/refs.js'
export { type RepairOptions, type RepairReport, repair } from './library/commands.js'
export { RefTransaction, type UpdateOptions } from './library/transaction.js'
export type { Ref, ReflogEntry } from './refs/ref.js'

export { type LostOptions, type UndonePush, listLost, undoPush } from './library/recovery.js'
export type { LostEntry } from './recover/lost/lost.js'
export { type AuditOptions, type RemoteReport, audit, checkRelease } from './library/remotes.js'
export { renderFindings } from './library/render.js'
export type { CheckProblem, CheckedCommit, CheckedFile, CheckedUpdate, OwnCheck } from './judge/own-checks/types.js'
