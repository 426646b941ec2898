declare global {
	interface SymbolConstructor {
		readonly dispose: unique symbol;
		readonly asyncDispose: unique symbol;
	}
}
export type ErrorCode = "badInput" | "badState" | "changed" | "damagedRefStore" | "fileSystem" | "gitFailed" | "gitMissing" | "hookRefused" | "locked" | "nameConflict" | "notARepository" | "tooLarge" | "unsafeRepository" | "unsupportedRepository";
interface ErrorDetails {
	readonly path?: string | undefined;
	readonly operation?: string | undefined;
	readonly ref?: string | undefined;
	readonly expected?: string | null | undefined;
	readonly actual?: string | null | undefined;
	readonly cause?: unknown;
}
/** refguard cannot go on. What is wrong with a repository is a finding instead. */
export declare class RefguardError extends Error {
	readonly code: ErrorCode;
	static [Symbol.hasInstance](value: unknown): boolean;
	readonly name = "RefguardError";
	/** The file that it is about, if it is about one. */
	readonly path: string | undefined;
	/** What was being done to `path`, such as `lock`, `write` or `rename`. */
	readonly operation: string | undefined;
	/** The full name of the ref that it is about, if it is about one. */
	readonly ref: string | undefined;
	/** If `ref` has changed: the value that it was to have. An object id, `ref:<name>`, or null for no ref. */
	readonly expected: string | null | undefined;
	/** If `ref` has changed: the value that it has. */
	readonly actual: string | null | undefined;
	constructor(code: ErrorCode, message: string, details?: ErrorDetails);
}
declare const entries: {
	badRefName: {
		severity: "error";
		fromGit: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	badRefContent: {
		severity: "error";
		fromGit: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	badRefFiletype: {
		severity: "error";
		fromGit: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	badRefOid: {
		severity: "error";
		fromGit: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	badReferentName: {
		severity: "error";
		fromGit: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	badHeadTarget: {
		severity: "error";
		fromGit: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	badPackedRefHeader: {
		severity: "error";
		fromGit: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	badPackedRefEntry: {
		severity: "error";
		fromGit: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	packedRefEntryNotTerminated: {
		severity: "error";
		fromGit: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	packedRefUnsorted: {
		severity: "error";
		fromGit: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	refMissingNewline: {
		severity: "warning";
		fromGit: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	trailingRefContent: {
		severity: "warning";
		fromGit: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	symlinkRef: {
		severity: "warning";
		fromGit: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	symrefTargetIsNotARef: {
		severity: "warning";
		fromGit: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	emptyPackedRefsFile: {
		severity: "warning";
		fromGit: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	badReftableTableName: {
		severity: "warning";
		fromGit: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	badReftable: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	reftableMissingTable: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	packedRefDuplicate: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	packedRefBadPeel: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	refMissingObject: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	branchNotCommit: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	refNameConflict: {
		severity: "error";
		notDamage: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	symrefCycle: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	symrefDangling: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	staleLock: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	badReflogEntry: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	reflogMissingObject: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	reflogWithoutRef: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	reflogTipMismatch: {
		severity: "notice";
		notDamage: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	lockHeld: {
		severity: "notice";
		title: string;
		explanation: string;
		remedy: string;
	};
	stashNotListed: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	refMissingTree: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	refIncompleteHistory: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	corruptObject: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	corruptIndex: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	indexMissingObject: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	corruptCache: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	badWorktreeLink: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	badOperationState: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	alternateMissing: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	badShallowEntry: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	emptyConfig: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	fetchBlocked: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	refRevived: {
		severity: "notice";
		title: string;
		explanation: string;
		remedy: string;
	};
	submoduleDamaged: {
		severity: "warning";
		notDamage: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	fileUnwritable: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	fileUnreadable: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	remoteUnreadable: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	checkSkipped: {
		severity: "notice";
		notDamage: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	refCaseCollision: {
		severity: "warning";
		notDamage: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	refNameAmbiguous: {
		severity: "warning";
		notDamage: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	refNameAmbiguousPrefix: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	refNameUnportable: {
		severity: "warning";
		notDamage: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	refUpdateConflict: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	refOldValueMismatch: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	reflogNameConflict: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	createDenied: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	updateDenied: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	deleteDenied: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	forcePushDenied: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	tagNotAnnotated: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	historyNotLinear: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	refNameNotAllowed: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	signatureMissing: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	signatureBad: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	signatureUnknownKey: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	signatureExpired: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	signatureKeyExpired: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	signatureKeyRevoked: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	signatureUnchecked: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	badPushNonce: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	tagNameMismatch: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	refNotOnBranch: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	tooManyPaths: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	ownCheckFailed: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	commitBanned: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	commitMessageNotAllowed: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	commitEmailNotAllowed: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	fileTooLarge: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	filePathDenied: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	badReleaseVersion: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	releaseTagMissing: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	releaseTagMismatch: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	releaseNotOnBranch: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	releasesShareCommit: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	releaseGoesBack: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	releaseVersionMismatch: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	releaseNameReused: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	mirrorIncomplete: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	aliasStray: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	aliasBehind: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	pinnedTagMoved: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	pinnedTagMissing: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	badPins: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	badPolicy: {
		severity: "error";
		notDamage: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	notGuarded: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	keptCommitsAtRisk: {
		severity: "warning";
		notDamage: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	keptCommitsLost: {
		severity: "warning";
		notDamage: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	journalGap: {
		severity: "warning";
		notDamage: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	journalOverLimit: {
		severity: "warning";
		notDamage: true;
		title: string;
		explanation: string;
		remedy: string;
	};
	guardOutdated: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	replicaStale: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	replicaDiverged: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	replicaUnfit: {
		severity: "error";
		title: string;
		explanation: string;
		remedy: string;
	};
	replicaUnreachable: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	defaultBranchChanged: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
	policyNotEnforced: {
		severity: "warning";
		title: string;
		explanation: string;
		remedy: string;
	};
};
export type FindingId = keyof typeof entries;
declare const SEVERITIES: readonly [
	"error",
	"warning",
	"notice"
];
export type Severity = (typeof SEVERITIES)[number];
/** Every string is printable: what was not is escaped as `\xNN`. */
export interface Finding {
	readonly id: FindingId;
	readonly severity: Severity;
	readonly message: string;
	/** What to do. A line that begins `Try: ` holds a command for a POSIX shell. */
	readonly hint?: string;
	readonly ref?: string;
	/** Relative to `repository`. */
	readonly path?: string;
	readonly line?: number;
	/** The common git directory. */
	readonly repository?: string;
	/** This finding stands for so many of its id that were left out. */
	readonly omitted?: number;
}
export interface TempFileOptions {
	/** The exact permissions. Default: 0o666 less the umask. */
	readonly mode?: number | undefined;
	/** A value of git's `core.sharedRepository`, to be honoured unless there is a `mode`. */
	readonly sharedRepository?: string | undefined;
	/** False for a file that is of no use after a crash, which saves waiting for the disk. */
	readonly sync?: boolean | undefined;
}
/** A new file that is removed when the process ends, unless it has been renamed by then. */
export declare class TempFile {
	readonly path: string;
	private fd;
	private readonly sync;
	/** Fails if anything is at `path`, even a symlink that leads nowhere. */
	static create(path: string, { mode, sharedRepository, sync }?: TempFileOptions): TempFile;
	/** Undefined once the file is renamed or deleted. */
	private cancelRemoval;
	private incomplete;
	private constructor();
	/** After a failure the file cannot be renamed, until `reopen` has started it afresh. */
	write(data: string | Uint8Array): void;
	/** Syncs the data first. If that fails, the file is closed all the same, and is the caller's to keep or delete. */
	close(): void;
	/** Opens a closed file again, and empties it. */
	reopen(): void;
	/** Closes the file and puts it in the place of `path`, for good. After a failure it is still a temporary file. */
	renameTo(path: string): void;
	/** Does nothing once the file is renamed or deleted, so it belongs in a `finally`. */
	delete(): void;
	[Symbol.dispose](): void;
	private mustExist;
	private forget;
}
export interface LockFileOptions extends TempFileOptions {
	/** For how many milliseconds to wait for another holder. Default: 0. */
	readonly timeout?: number | undefined;
	/** False to lock and replace a symlink itself, and not the file that it leads to. */
	readonly followSymlink?: boolean | undefined;
}
/** Git's lock on a file: `<target>.lock`, which is also where the new content goes. It ends with the process. */
export declare class LockFile {
	/** The file that is locked, past any symlinks that were followed. */
	readonly target: string;
	private readonly file;
	private readonly options;
	static acquire(target: string, options?: LockFileOptions): Promise<LockFile>;
	/** The lock itself. */
	readonly path: string;
	private held;
	private staged;
	private constructor();
	write(data: string | Uint8Array): void;
	/** Keeps the lock. Other programs can then read what was written. */
	close(): void;
	/** Opens a closed lock again, and empties it. */
	reopen(): void;
	/** Puts what was written in the place of the target. The lock ends, even if this fails. */
	commit(): void;
	/** As `commit`, but replaces `path` and leaves the target alone. */
	commitTo(path: string): void;
	/** Starts `<target>.new`, for content that is to take effect while the lock is still held. */
	stage(): TempFile;
	/** Puts the staged file in the place of the target, and keeps the lock. */
	activate(): void;
	/** Ends the lock, and drops what was written or staged. Does nothing after a commit, so it belongs in a `finally`. */
	rollback(): void;
	[Symbol.dispose](): void;
	private dropStaged;
}
interface DirectRef {
	readonly kind: "direct";
	readonly name: string;
	readonly oid: string;
	/** What a tag object leads to; null if the store knows that `oid` is no tag; absent if it does not know. */
	readonly peeled?: string | null;
}
interface SymbolicRef {
	readonly kind: "symbolic";
	readonly name: string;
	readonly target: string;
}
interface BrokenRef {
	readonly kind: "broken";
	readonly name: string;
	readonly id: FindingId;
	readonly reason: string;
}
export type Ref = DirectRef | SymbolicRef | BrokenRef;
export interface ReflogEntry {
	readonly kind: "entry";
	readonly oldOid: string;
	readonly newOid: string;
	/** `Name <email>` */
	readonly committer: string;
	/** Seconds since 1970. */
	readonly time: number;
	/** As in `-0730`. */
	readonly zone: string;
	readonly message: string;
}
type RefValue = string | null;
interface Update {
	readonly ref: string;
	readonly old: RefValue;
	readonly new: RefValue;
}
interface Attribution {
	/** When the change was judged: ISO 8601 in UTC. It says nothing about order, since clocks are set back. */
	readonly time: string;
	readonly user: string;
	/** Who ran sudo, if anyone did. */
	readonly sudo?: string | undefined;
	/** `push`, `restore`, or a git command such as `git branch`. */
	readonly how: string;
	/** The git process, by which the two halves of a rename are matched. */
	readonly pid?: number | undefined;
	/** For a push through Gitea or Forgejo: whether the host made it for itself. */
	readonly internal?: boolean | undefined;
	/** The reason given for overriding the checks. */
	readonly override?: string | undefined;
	/** The same on all records of one push or transaction. The first release wrote none. */
	readonly transaction?: string | undefined;
}
interface BypassedRule {
	/** The file and the line, as in `refguard.yml:2`. */
	readonly rule: string;
	/** The id of the finding that it would have given. */
	readonly finding: string;
}
interface RecordedChange extends Update {
	/** The ids of the errors found in this ref's update, or in the repository as a whole. */
	readonly findings?: readonly string[] | undefined;
	readonly bypassed?: readonly BypassedRule[] | undefined;
	/** `old` was deleted or rewound, and is kept from `git gc` for as long as this record is here. */
	readonly kept?: boolean | undefined;
	/** Transactions that gave the ref the value `old`, and whose records may be later in the file than this one. */
	readonly after?: readonly string[] | undefined;
}
export interface JournalRecord extends RecordedChange, Attribution {
	readonly outcome: "committed" | "refused";
}
interface StepReport {
	readonly id: FindingId;
	readonly ref?: string | undefined;
	readonly path: string;
	readonly action: string;
	readonly values: readonly {
		ref: string;
		value: string | null;
		evidence: string;
		mayBeOlder: boolean;
	}[];
	readonly state: "planned" | "done" | "failed";
	readonly error?: string | undefined;
}
export interface CheckResult {
	/** No finding is an error. */
	readonly ok: boolean;
	readonly findings: readonly Finding[];
}
/** Full object ids; null, or git's all-zero id, for no ref. */
export interface ProposedUpdate extends Update {
}
/** What `refguard verify` finds in the repository that `path` is in. `lockAge` is in milliseconds. */
export declare function verify(path: string, options?: {
	objects?: boolean;
	lockAge?: number;
}): Promise<CheckResult>;
/** What the pre-receive hook would say to a push of `updates`, whose objects are in the repository. Writes nothing. */
export declare function checkPolicy(path: string, updates: readonly ProposedUpdate[], options?: {
	user?: string;
}): Promise<CheckResult>;
export interface RepairOptions {
	/** Carry the plan out. Default: only plan. */
	readonly apply?: boolean;
	/** Milliseconds after which a lock file is stale. Default: an hour. */
	readonly lockAge?: number;
}
/** `findings` are what is wrong with the repository when the call returns. */
export interface RepairReport extends CheckResult {
	readonly steps: readonly StepReport[];
	/** The id to give to `refguard repair --undo`. Absent if nothing was changed. */
	readonly backup?: string | undefined;
}
/** What `refguard repair` does to the repository that `path` is in. */
export declare function repair(path: string, options?: RepairOptions): Promise<RepairReport>;
/** Values are full object ids, or `ref:<name>` for a symref. They are equal if the ref was there already. */
export interface RestoredRef {
	readonly ref: string;
	/** Null if the ref was absent. */
	readonly old: string | null;
	readonly new: string;
}
/** The journal's records, newest first; with `ref`, a full name, only that ref's. Runs no git. */
export declare function readJournal(path: string, options?: {
	ref?: string;
}): JournalRecord[];
/** What `refguard restore` does: undoes the last change of `ref`, or sets it to an object id or its value at a time. */
export declare function restore(path: string, ref: string, options?: {
	to?: string | Date;
}): Promise<RestoredRef>;
export interface ExpireOptions {
	/** Full names. Default: every reflog of every worktree. */
	readonly refs?: readonly string[];
	/** Entries from before this go. Default: what git's `gc.reflogExpire` settings say. */
	readonly expire?: Date | "never";
	/** The same, for entries whose commits the ref no longer reaches. */
	readonly expireUnreachable?: Date | "never";
	/** Also drop the entries that name an object which is gone. */
	readonly staleFix?: boolean;
	readonly dryRun?: boolean;
}
export interface ExpiredEntry extends ReflogEntry {
	readonly ref: string;
}
/** Returns the entries that went. It stops at a log that cannot be written; those before it stay expired. */
export declare function expireReflogs(path: string, options?: ExpireOptions): Promise<ExpiredEntry[]>;
/** The refs and reflogs of one worktree, as they are at each call and at each pass over a listing. Names are full ones. */
export interface Refs {
	/** As it is stored: a symref is not followed. */
	read(name: string): Ref | undefined;
	/** The object id at the end of any symrefs. */
	resolve(name: string): string | undefined;
	/** The refs under `refs/` that begin with `prefix`, in byte order. Throws `damagedRefStore` if damage hides any. */
	list(prefix?: string): Iterable<Ref>;
	/** The names that have a reflog. */
	reflogs(): Iterable<string>;
	/** Newest first. Like git, it passes over lines that are no entries. */
	reflog(name: string): Iterable<ReflogEntry>;
	close(): void;
	[Symbol.dispose](): void;
}
/** Runs no git, and works where git no longer recognises the repository. */
export declare function openRefs(path: string): Refs;
export interface UpdateOptions {
	/** The value that the ref must have; null if it must not exist. Default: any. */
	readonly old?: string | null;
	/** False to write a symref itself, and not the ref that it leads to. A `ref:` value implies it. */
	readonly deref?: boolean;
}
/**
 * Changes several refs under git's own locks. If any cannot be changed as asked, none is. Names are full ones, and a
 * value is a full object id, or `ref:<name>` for a symref.
 */
export declare class RefTransaction {
	private readonly path;
	private readonly message;
	private readonly updates;
	private state;
	/** For the repository that `path` is in. `message` goes into the reflogs. */
	constructor(path: string, options?: {
		message?: string;
	});
	create(name: string, value: string): this;
	update(name: string, value: string, options?: UpdateOptions): this;
	delete(name: string, options?: UpdateOptions): this;
	/** Changes nothing, but the transaction fails unless the ref has this value; or, for null, does not exist. */
	verify(name: string, old: string | null): this;
	/** Takes the locks, checks the old values and asks the hook. Readers see no change yet. A failure ends it. */
	prepare(): Promise<void>;
	/** Prepares first, if that has not been done. */
	commit(): Promise<void>;
	/** Lets go of the locks. Does nothing once the transaction has ended, so it belongs in a `finally`. */
	abort(): Promise<void>;
	[Symbol.asyncDispose](): Promise<void>;
	private add;
	private open;
	private end;
	private mustBe;
}
type LostKind = "branch" | "tag" | "rewrite" | "stash" | "detached" | "unknown";
export interface LostEntry {
	readonly kind: LostKind;
	/** The ref that had it, if anything shows one. */
	readonly ref: string | null;
	/** The newest commit, or the tag object. */
	readonly oid: string;
	readonly subject: string;
	/** When it was lost, or else when it was last seen or made: ISO 8601 in UTC. */
	readonly time: string;
	/** How many of its commits no ref reaches. */
	readonly commits: number;
	/** The first 100 of those that its 50 newest commits touch. */
	readonly files: readonly string[];
	/** A rebase or an amend left it behind, and each of its commits lives on in another form. */
	readonly superseded: boolean;
	/** For a POSIX shell. It moves no ref. */
	readonly restore: string;
}
export interface UndonePush {
	/** What was changed, or with `dryRun` would be. */
	readonly changes: readonly {
		readonly ref: string;
		readonly old: string | null;
		readonly new: string | null;
	}[];
	/** The push's other refs, and why each stays as it is. */
	readonly left: readonly {
		readonly ref: string;
		readonly reason: string;
	}[];
	/** Give it to `undoPush` to undo this in its turn. Absent if nothing was changed. */
	readonly id?: string | undefined;
}
/** What `refguard restore --push` does. `id` is a record's `transaction` in the journal, or `last`. */
export declare function undoPush(path: string, id: string, options?: {
	dryRun?: boolean;
}): Promise<UndonePush>;
export interface LostOptions {
	readonly since?: Date;
	/** Text in a commit's message or in the ref's name. Case is ignored. */
	readonly grep?: string;
	/** A file or folder, from the top of the working tree. */
	readonly path?: string;
}
/** What `refguard lost --all` lists, newest first. Changes nothing. */
export declare function listLost(path: string, options?: LostOptions): Promise<LostEntry[]>;
export interface RemoteReport extends CheckResult {
	/** What was looked at, and what could not be, a sentence each. */
	readonly checked: readonly string[];
}
export interface AuditOptions {
	/** Compare with the refs that the last audit left in this file, and update it. */
	readonly state?: string;
	/** Refs whose changes were meant. It needs `state`. */
	readonly accept?: readonly string[];
	/** A policy file of your own, to judge by in the place of the remote's. */
	readonly policy?: string;
}
/** What `refguard audit` does. `remote` is a URL, a path, or the name of a remote of the clone in the current folder. */
export declare function audit(remote: string, options?: AuditOptions): Promise<RemoteReport>;
/** What `refguard release check` does in the clone that `path` is in. The default `remote` is origin. */
export declare function checkRelease(path: string, tags: string | readonly string[], options?: {
	remote?: string;
	beforePush?: boolean;
}): Promise<RemoteReport>;
/** Findings as `--format` prints them. The paths of annotations start from `root`, by default the current folder. */
export declare function renderFindings(findings: readonly Finding[], format?: "text" | "json" | "github" | "sarif", options?: {
	root?: string;
}): string;
/** The default export of the module that a rule's `check` names. It is called for each update that the rule matches. */
export type OwnCheck = (update: CheckedUpdate) => OwnCheckResult | Promise<OwnCheckResult>;
type OwnCheckResult = Iterable<CheckProblem> | AsyncIterable<CheckProblem> | CheckProblem | undefined | void;
export interface CheckProblem {
	readonly message: string;
	/** The id of the commit that it is about. */
	readonly commit?: string | undefined;
	/** A file, from the top of the repository. The finding then points at it. */
	readonly path?: string | undefined;
	/** From 1. */
	readonly line?: number | undefined;
}
export interface CheckedUpdate {
	/** The full name. */
	readonly ref: string;
	/** Null if the ref is being created. */
	readonly old: string | null;
	/** Null if the ref is being deleted. */
	readonly new: string | null;
	/** Undefined where nothing shows who made the change. */
	readonly user: string | undefined;
	/** The new commits, oldest first. */
	commits(): AsyncIterable<CheckedCommit>;
}
export interface CheckedCommit {
	readonly oid: string;
	readonly parents: readonly string[];
	readonly author: CommitPerson;
	readonly committer: CommitPerson;
	/** Without its final newline. */
	readonly message: string;
	/** Those that it changes. For a merge, only those that differ from every parent. */
	files(): AsyncIterable<CheckedFile>;
}
interface CommitPerson {
	readonly name: string;
	readonly email: string;
	readonly date: Date;
}
/** A deleted file, and a submodule, are empty. */
export interface CheckedFile {
	readonly path: string;
	/** A rename is a deletion and an addition. */
	readonly status: "added" | "modified" | "deleted";
	/** In bytes. */
	readonly size: number;
	/** As UTF-8. */
	text(): Promise<string>;
	bytes(): Promise<Uint8Array>;
}

export {};
