"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// hooks/pre-push.ts
var pre_push_exports = {};
__export(pre_push_exports, {
  prePush: () => prePush
});
module.exports = __toCommonJS(pre_push_exports);

// src/errors.ts
var MARK = /* @__PURE__ */ Symbol.for("refguard.error");
var RefguardError = class _RefguardError extends Error {
  constructor(code, message, details = {}) {
    super(message, details);
    this.code = code;
    Object.defineProperty(this, MARK, {});
    this.path = details.path;
    this.operation = details.operation;
    this.ref = details.ref;
    this.expected = details.expected;
    this.actual = details.actual;
  }
  code;
  static [Symbol.hasInstance](value) {
    if (this !== _RefguardError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === "object" && value !== null && MARK in value;
  }
  name = "RefguardError";
  /** The file that it is about, if it is about one. */
  path;
  /** What was being done to `path`, such as `lock`, `write` or `rename`. */
  operation;
  /** The full name of the ref that it is about, if it is about one. */
  ref;
  /** If `ref` has changed: the value that it was to have. An object id, `ref:<name>`, or null for no ref. */
  expected;
  /** If `ref` has changed: the value that it has. */
  actual;
};
function cannot(code, operation, path, reason, details) {
  return new RefguardError(code, `cannot ${operation} ${path}: ${reason}`, { path, operation, ...details });
}
function attempt(operation, path, work) {
  try {
    return work();
  } catch (cause) {
    throw cause instanceof RefguardError ? cause : cannot("fileSystem", operation, path, causeOf(cause), { cause });
  }
}
function codeOf(error) {
  return error?.code;
}
function messageOf(error) {
  return error?.message ?? String(error);
}
function causeOf(error) {
  if (error instanceof RefguardError && error.code === "fileSystem" && error.cause) return causeOf(error.cause);
  const message = messageOf(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}

// src/text/bytes.ts
var import_node_buffer = require("node:buffer");
var RAW_BASE = 56320;
var RAW_BYTE = /([\udc80-\udcff])/u;
var ENDS_IN_RAW_BYTE = /[\udc80-\udcff]$/u;
var SURROGATE = /[\ud800-\udfff]/;
function decode(bytes, start = 0, end = bytes.length) {
  const text = bytes.toString("utf8", start, end);
  return text.includes("\uFFFD") ? decodeByCharacter(bytes.subarray(start, end)) : text;
}
function decodeByCharacter(bytes) {
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at];
    const character = bytes.subarray(at, at + (lead < 192 ? 1 : lead < 224 ? 2 : lead < 240 ? 3 : 4));
    const valid = (0, import_node_buffer.isUtf8)(character);
    text += valid ? character.toString() : rawByte(lead);
    at += valid ? character.length : 1;
  }
  return text;
}
function encode(text) {
  if (!hasRawBytes(text)) return Buffer.from(text);
  const parts = text.split(RAW_BYTE);
  return Buffer.concat(parts.map((part, i) => i % 2 ? Buffer.of(part.charCodeAt(0) - RAW_BASE) : Buffer.from(part)));
}
function rawByte(byte) {
  return String.fromCharCode(RAW_BASE + byte);
}
function hasRawBytes(text) {
  return SURROGATE.test(text) && RAW_BYTE.test(text);
}
function compareBytes(a, b) {
  if (SURROGATE.test(a) || SURROGATE.test(b)) return Buffer.compare(encode(a), encode(b));
  return a < b ? -1 : a > b ? 1 : 0;
}
function hasPrefix(text, prefix) {
  if (text.startsWith(prefix)) return true;
  if (!ENDS_IN_RAW_BYTE.test(prefix)) return false;
  const bytes = encode(prefix);
  return encode(text).subarray(0, bytes.length).equals(bytes);
}
function lowerBound(items, key, keyOf2) {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = low + high >>> 1;
    if (compareBytes(keyOf2(items[middle]), key) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

// src/text/printable.ts
var UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;
var hexEscape = (text) => encode(text).toString("hex").replace(/../g, "\\x$&");
function printable(text) {
  return text.replace(UNPRINTABLE, hexEscape);
}
function printableLines(text) {
  return text.split("\n").map(printable).join("\n");
}
function showName(name) {
  return printable(name.replaceAll("\\", hexEscape));
}

// src/findings/catalogue.ts
var REWRITE_PACKED = "`refguard repair` rewrites packed-refs with every record that can be saved.";
var REBUILD_STACK = "`refguard repair` rebuilds the stack from the sound tables and from what can be read of the others. If you have a backup of the `reftable` folder, that may hold more.";
var entries = {
  badRefName: {
    severity: "error",
    fromGit: true,
    title: "A name breaks git's rules for ref names",
    explanation: 'Git ignores the ref or fails on it. A ref file with such a name is often a copy made by a file-sync tool, such as "main 2". If packed-refs has CRLF line endings, every name in it is invalid.',
    remedy: "`refguard repair` removes the file or the line. If it held a commit that no other ref reaches, that commit gets a ref under `refs/rescued/`."
  },
  badRefContent: {
    severity: "error",
    fromGit: true,
    title: "A ref file holds neither an object id nor `ref: <name>`",
    explanation: "A crash or a full disk can leave a file empty or filled with NUL bytes, and file managers add files of their own, such as `Thumbs.db`. Fetch and gc then fail. If the file is HEAD, git no longer recognises the repository.",
    remedy: "`refguard repair` recovers the value from what is left in the file, the reflog, the journal or packed-refs. If none of them has it, take the value from another clone."
  },
  badRefFiletype: {
    severity: "error",
    fromGit: true,
    title: "A FIFO, device, folder or symlink is where a file belongs",
    explanation: "Git may hang when it opens it, skip it, or follow the link and write to some other file. refguard never opens a FIFO or a device.",
    remedy: "Move it away, or put a plain file in its place."
  },
  badRefOid: {
    severity: "error",
    fromGit: true,
    title: "A ref holds the all-zero id",
    explanation: 'That id means "no object". Git treats the ref as broken.',
    remedy: "Set the ref to a value from its reflog or from another clone, or delete it."
  },
  badReferentName: {
    severity: "error",
    fromGit: true,
    title: "A symref points at an invalid name",
    explanation: "No ref can have that name, so the symref can never resolve.",
    remedy: "Move the file away. If you need the symref, create it again with `git symbolic-ref`."
  },
  badHeadTarget: {
    severity: "error",
    fromGit: true,
    title: "HEAD points at something other than a branch",
    explanation: "The next commit would move whatever HEAD points at, such as a tag, which is not meant to move.",
    remedy: "Point HEAD at a branch with `git symbolic-ref HEAD refs/heads/<name>`."
  },
  badPackedRefHeader: {
    severity: "error",
    fromGit: true,
    title: "The first line of packed-refs is not a valid header",
    explanation: "The header must begin with `# pack-refs with: `. If the first line is any other comment, git cannot read any packed ref.",
    remedy: REWRITE_PACKED
  },
  badPackedRefEntry: {
    severity: "error",
    fromGit: true,
    title: "A line of packed-refs is corrupt",
    explanation: "Each line must be an object id, a space and a ref name, optionally followed by one `^<id>` line. Git fails at any other line. If the corrupt line held a ref, that ref is now missing.",
    remedy: REWRITE_PACKED
  },
  packedRefEntryNotTerminated: {
    severity: "error",
    fromGit: true,
    title: "packed-refs does not end with a newline",
    explanation: "Git refuses to read the whole file. The file may have been truncated, in which case the refs at its end are lost.",
    remedy: `${REWRITE_PACKED} Then compare the refs with another clone's.`
  },
  packedRefUnsorted: {
    severity: "error",
    fromGit: true,
    title: "packed-refs is not sorted, although its header says that it is",
    explanation: "Git looks refs up in this file by binary search, so it fails to find some that are there. A ref can show up in one command and be missing in the next.",
    remedy: REWRITE_PACKED
  },
  refMissingNewline: {
    severity: "warning",
    fromGit: true,
    title: "A ref file does not end with a newline",
    explanation: "Git always writes the newline, so something else wrote this file. Git accepts it today, but a future version may not.",
    remedy: "`refguard repair` writes the file again in the usual form."
  },
  trailingRefContent: {
    severity: "warning",
    fromGit: true,
    title: "A ref file has extra text after its value",
    explanation: "Git never writes such text, so something else wrote this file. Git ignores the text today, but a future version may reject the ref.",
    remedy: "`refguard repair` writes the file again in the usual form."
  },
  symlinkRef: {
    severity: "warning",
    fromGit: true,
    title: "A ref is a symbolic link",
    explanation: "Git has deprecated symbolic links as a way to store symrefs. The link can break when the ref that it points at is moved into packed-refs.",
    remedy: "Make it a plain symref with `git symbolic-ref`, and unset `core.preferSymlinkRefs`."
  },
  symrefTargetIsNotARef: {
    severity: "warning",
    fromGit: true,
    title: "A symref points outside `refs/`",
    explanation: "Its target is neither under `refs/` nor a top-level ref such as HEAD. A future version of git may reject it.",
    remedy: "Point it at a full ref name, or delete it."
  },
  emptyPackedRefsFile: {
    severity: "warning",
    fromGit: true,
    title: "packed-refs is empty",
    explanation: "Git always writes at least a header line. A crash may have emptied the file, in which case the refs that were in it are lost.",
    remedy: "`refguard repair` brings back the refs that have logs. Then compare the refs with another clone's."
  },
  badReftableTableName: {
    severity: "warning",
    fromGit: true,
    title: "A reftable's file name does not match its update indexes",
    explanation: "Git names each table `<least>-<greatest>-<random>.ref`, after the range of update indexes in it, in hex. Something other than git has renamed or replaced this one.",
    remedy: "While no git is running, rename the file to match, and change its line in `tables.list`."
  },
  badReftable: {
    severity: "error",
    title: "A reftable, or `tables.list`, is corrupt",
    explanation: "Git fails when it reads the file, or does not see some of the refs. The message gives the byte offset of the first fault in the file.",
    remedy: REBUILD_STACK
  },
  reftableMissingTable: {
    severity: "error",
    title: "`tables.list` names a table that is not there",
    explanation: "Git cannot read any ref. If you only remove the line from `tables.list`, the changes in that table are lost, and the refs that it changed go back to older values.",
    remedy: REBUILD_STACK
  },
  packedRefDuplicate: {
    severity: "error",
    title: "One name is in packed-refs twice",
    explanation: "Git may use either of the two values, and deleting the ref may remove only one of the two lines.",
    remedy: REWRITE_PACKED
  },
  packedRefBadPeel: {
    severity: "error",
    title: "A peeled line in packed-refs is wrong or missing",
    explanation: "The `^<id>` line after an annotated tag records the commit that the tag points at. Git trusts that line without reading the tag, so it tells clients the wrong commit.",
    remedy: REWRITE_PACKED
  },
  refMissingObject: {
    severity: "error",
    title: "A ref points at an object that is not there",
    explanation: "Fetch, clone and gc fail. An old value in packed-refs is not reported if the ref also has a file of its own, since git uses the file.",
    remedy: "Copy the object from another clone. If no clone has it, `refguard repair` moves the ref back to its newest value that is still there."
  },
  branchNotCommit: {
    severity: "error",
    title: "A branch points at something other than a commit",
    explanation: "It cannot be checked out, merged or fetched into a branch.",
    remedy: "Point it at a commit, or delete it."
  },
  refNameConflict: {
    severity: "error",
    title: "One ref's name is a folder in another ref's name",
    explanation: "Refs named `a` and `a/b` cannot both be stored as files, because `a` would also have to be a folder. Git cannot update them, and no clone can fetch both.",
    remedy: "Rename or delete one of them."
  },
  symrefCycle: {
    severity: "error",
    title: "Symrefs form a loop, or a chain longer than git follows",
    explanation: "Git follows four symrefs in a row and then gives up, so the ref has no value.",
    remedy: "Point one of them straight at a branch, or delete it."
  },
  symrefDangling: {
    severity: "warning",
    title: "A symref's target does not exist",
    explanation: "This typically happens to `origin/HEAD` after the remote's default branch is renamed. A HEAD whose branch has no commit yet is normal, and is reported only in a submodule, and in a bare repository that has other branches. In the latter, clones check out nothing, and no branch is protected as the default branch.",
    remedy: "Point it at a ref that exists with `git symbolic-ref`, or delete it."
  },
  staleLock: {
    severity: "warning",
    title: "A lock file is older than `--lock-age`, or its holder has ended",
    explanation: "Most likely a git process crashed or was killed, and left the lock file behind. Git cannot write the locked file until the lock is removed.",
    remedy: "Make sure that no git process is running in the repository. Then delete the lock file, or let `refguard repair` do it."
  },
  badReflogEntry: {
    severity: "warning",
    title: "A line of a reflog is corrupt",
    explanation: "Git skips the line without a warning. If the line has no final newline, the next entry that git writes is joined to it. An entry whose old id is wrongly zero, as git 2.48 wrote some, makes `HEAD@{n}` give the wrong commit.",
    remedy: "`refguard repair` rewrites the log with every entry that can be read."
  },
  reflogMissingObject: {
    severity: "warning",
    title: "A reflog entry names an object that is not there",
    explanation: "You cannot go back to the value in this entry, and `git fsck` fails on it.",
    remedy: "`refguard repair` drops the entry, and keeps all the others. `git reflog expire --stale-fix` can drop others too."
  },
  reflogWithoutRef: {
    severity: "warning",
    title: "A reflog exists for a ref that does not",
    explanation: "Git deletes a ref and its reflog together. So either something else removed the ref, or a rename failed and left the log at `logs/refs/.tmp-renamed-log`. The log may be the last record of where the ref pointed. While a log for `a` exists, git cannot create a ref such as `a/b`.",
    remedy: "Create the ref again at the last value in the log, or move the log away. After a failed rename, `refguard repair` moves the log back to its branch."
  },
  reflogTipMismatch: {
    severity: "notice",
    title: "A ref's value differs from the last entry in its reflog",
    explanation: "Something moved the ref without logging it, or the newest entry was expired or deleted.",
    remedy: "Compare the two values. If the ref is right, there is nothing to do."
  },
  lockHeld: {
    severity: "notice",
    title: "A lock file has been there for some time, and may still be in use",
    explanation: "Git cannot write the locked file meanwhile. Either the process that holds the lock is running, or the lock is younger than `--lock-age` and nothing shows who holds it.",
    remedy: "Wait for git to finish. If no git is running, as just after a crash, `refguard repair --apply --lock-age 0s` removes the lock."
  },
  stashNotListed: {
    severity: "warning",
    title: "The reflog of `refs/stash` lacks the newest stash",
    explanation: "That reflog is the list of stashes. A stash that is not in it is not shown, and is lost at the next `git stash` and `git gc`.",
    remedy: "`refguard repair` writes the list again from the stash commits that it can find."
  },
  refMissingTree: {
    severity: "warning",
    title: "A ref's commit lacks one of its trees",
    explanation: "This happens when the power fails just after a commit or a fetch. If the commit is checked out, `git status` fails, and the finding is an error.",
    remedy: "`refguard repair` writes the tree again from the index. If that is not possible, it moves the ref back to an earlier commit, and leaves your files as they are."
  },
  refIncompleteHistory: {
    severity: "warning",
    title: "A ref needs a file or an earlier commit that is missing",
    explanation: "Commands that read the missing object fail, and so does `git gc`. refguard looks for this only among loose objects, and only in `repair` or after other damage has shown. `git fsck` checks all of history.",
    remedy: "Get the object from a remote with `git fetch --refetch`, or from another clone. `refguard repair` moves a remote-tracking ref back, so that a plain fetch does it."
  },
  corruptObject: {
    severity: "warning",
    title: "A file under `objects/` is empty or corrupt",
    explanation: "A power failure does this to the files that were written last. Git fails when it needs the object, and does not write or fetch it again while the file is there.",
    remedy: "`refguard repair` moves the file into its backup, and writes the object again if the index or the working tree still has its content."
  },
  corruptIndex: {
    severity: "warning",
    title: "The index is empty or corrupt",
    explanation: "`git status` and `git commit` fail. The files in the working tree are not affected.",
    remedy: "`refguard repair` writes the index again from HEAD. Then stage your changes again."
  },
  alternateMissing: {
    severity: "warning",
    title: "A folder that the repository borrows objects from is not there",
    explanation: "`objects/info/alternates` names it, as after `git clone --shared` or `--reference`. The objects in it look lost, but are only out of reach, so do not delete the refs that need them.",
    remedy: "Put the folder back, or correct its path in `objects/info/alternates`."
  },
  badShallowEntry: {
    severity: "warning",
    title: "The `shallow` file is damaged, or lists a commit that is not there",
    explanation: "The file says where the history of a shallow clone ends. `git fetch --unshallow` and other commands fail.",
    remedy: "`refguard repair` writes the file again from the commits that are there."
  },
  emptyConfig: {
    severity: "warning",
    title: "The repository's config is empty",
    explanation: "A crash can do this. The remotes and all other settings are lost. It is an error in a SHA-256 repository, whose refs git can then no longer read.",
    remedy: "`refguard repair` writes the settings that git needs, and says which remotes to add again."
  },
  fetchBlocked: {
    severity: "warning",
    title: "The last fetch could not write a remote-tracking ref",
    explanation: "Either the remote has replaced a branch `a` by `a/b`, or the other way round, and the old remote-tracking ref is in the way. Or a part of the branch's name is over 250 bytes long, so git cannot make its lock file.",
    remedy: "`refguard repair` removes the old ref, and keeps any commit that only it reaches. For a long name, leave the branch out with a negative refspec."
  },
  refRevived: {
    severity: "notice",
    title: "A ref that the journal last saw deleted is back",
    explanation: "It has the value that it had when it was deleted. An old copy of packed-refs may have been put back, or someone created the ref again without the hooks.",
    remedy: "Delete the ref again if nobody wants it."
  },
  submoduleDamaged: {
    severity: "warning",
    title: "A submodule's repository is damaged",
    explanation: "`git status`, `git fetch` and `git submodule update` in the superproject can fail on it.",
    remedy: "Run `refguard repair` in the submodule. `refguard verify --recursive` shows all of its findings."
  },
  fileUnwritable: {
    severity: "warning",
    title: "The repository's owner cannot write a file or folder",
    explanation: 'Usually someone ran git there with `sudo`. Git then fails with "Permission denied" when the owner fetches or commits.',
    remedy: "`refguard repair` replaces a file by the owner's own copy. For a folder, it prints the `chown` command."
  },
  fileUnreadable: {
    severity: "error",
    title: "A file or folder of the repository cannot be read",
    explanation: "Usually someone ran git there as another user, such as root, who now owns the file. If the file is the repository's config, it may have a syntax error instead. Its contents were not checked.",
    remedy: "Make the repository's owner the owner of the file again, or run refguard as a user who can read it. If the config has a syntax error, correct it."
  },
  remoteUnreadable: {
    severity: "error",
    title: "The remote cannot be read",
    explanation: "The Action could check neither the change that started the workflow nor the remote's refs. It fails, so that nobody takes the run for a successful check.",
    remedy: "Give the token `contents: read`. If the network failed, run the job again."
  },
  checkSkipped: {
    severity: "notice",
    title: "Something was not checked",
    explanation: "The message says what was skipped, and why. Nothing is known to be wrong, but a passing result says nothing about that part.",
    remedy: "Fix the cause that the message gives, and run refguard again. To fail whenever a check is skipped, use `--fail-on notice`."
  },
  refCaseCollision: {
    severity: "warning",
    title: "Two names differ only by case or Unicode normalization",
    explanation: "On macOS and Windows the two names are the same file or folder, so fetches fail or mix the two up. A remote-tracking ref is compared only with the other refs of the same remote.",
    remedy: "Rename one of them."
  },
  refNameAmbiguous: {
    severity: "warning",
    title: "Git can mistake a short name for something else",
    explanation: "Either a branch and a tag have the same name, or a branch, tag or remote is called `stash` while there is a stash, or the name looks like something else: `HEAD` in upper or lower case, an object id (40 or 64 hex digits), a full ref name (it begins with `refs/`) or an option (it begins with `-`). Commands and scripts may then act on the wrong thing.",
    remedy: "Rename the branch or tag."
  },
  refNameAmbiguousPrefix: {
    severity: "warning",
    title: "A new name begins like the short name of another kind of ref",
    explanation: "A new branch or tag begins with `origin/`, `heads/`, `tags/` or `remotes/`. A branch called `origin/main`, for example, hides the remote-tracking branch of that name in every clone that checks it out.",
    remedy: "Delete it, and use a name without that beginning."
  },
  refNameUnportable: {
    severity: "warning",
    title: "A name cannot be stored on some systems",
    explanation: 'Windows does not allow device names (`aux`, `nul.txt`, `com1`), the characters `< > " |`, or a folder name that ends in a dot. Other systems too reject file names that are over 255 bytes or are not UTF-8. One such ref can break every fetch on those systems.',
    remedy: "Rename it."
  },
  refUpdateConflict: {
    severity: "error",
    title: "One push gives a ref two different values",
    explanation: "The push updates the same ref twice, either under the same name or once through a symref that points at it.",
    remedy: "Push only one of the two values."
  },
  refOldValueMismatch: {
    severity: "error",
    title: "A ref is no longer at the value that the pusher saw",
    explanation: "Someone else changed the ref after this push began. Accepting the push would overwrite their work.",
    remedy: "Fetch, merge or rebase onto the new commits, and push again."
  },
  reflogNameConflict: {
    severity: "error",
    title: "A leftover reflog prevents git from writing a ref",
    explanation: "If a reflog is left at `logs/refs/heads/a`, git cannot write the branch `a/b`, whose log needs `a` to be a folder. A leftover log of `a/b` blocks `a` in the same way.",
    remedy: "On the server, `refguard verify` shows the log and how to deal with it. Or push under another name."
  },
  createDenied: {
    severity: "error",
    title: "A rule denies creating this ref",
    explanation: "A rule in the policy has `deny: [create]` for this ref. The built-in rules deny creating refs under `refs/replace/`.",
    remedy: "Use another name, or ask someone in the rule's `bypass` list to create it."
  },
  updateDenied: {
    severity: "error",
    title: "A rule denies moving this ref",
    explanation: "A rule in the policy has `deny: [update]` for this ref. The built-in rules deny moving full version tags, such as `v1.2.3`, and refs under `refs/replace/`. They warn when a release with another kind of name moves.",
    remedy: "Push to another ref. For a version tag, release a new version instead."
  },
  deleteDenied: {
    severity: "error",
    title: "A rule denies deleting this ref",
    explanation: "A rule in the policy has `deny: [delete]` for this ref. The built-in rules deny deleting the default branch and full version tags. Two other commands on the server look like a deletion to the hook: renaming a branch, and a `verify` line in a `git update-ref --stdin` transaction that also deletes some ref.",
    remedy: "Ask someone in the rule's `bypass` list to delete it. In a shell on the server, you can run the command with `REFGUARD_OVERRIDE` set to your reason."
  },
  forcePushDenied: {
    severity: "error",
    title: "A rule denies force-pushing this ref",
    explanation: "A rule in the policy has `deny: [force-push]` for this ref, and the old commit is not in the history of the new one. For a tag, any move counts as a force-push. The built-in rules deny force-pushing the default branch.",
    remedy: "Add your commits on top of the current tip, using `git revert` to undo earlier ones. Or push to a new branch."
  },
  tagNotAnnotated: {
    severity: "error",
    title: "A rule requires an annotated tag",
    explanation: "The rule has `require: [annotated]`, and the tag is a lightweight one, with no author, date or message.",
    remedy: "Create the tag again with `git tag --force --annotate`."
  },
  historyNotLinear: {
    severity: "error",
    title: "A rule requires linear history",
    explanation: "The rule has `require: [linear-history]`, and a new commit is a merge. For a new ref, the new commits are those that are not on the default branch.",
    remedy: "Rebase instead of merging."
  },
  refNameNotAllowed: {
    severity: "error",
    title: "A new ref's name does not fit a rule's pattern",
    explanation: "The rule has a regular expression under `name`. It is matched against the short name, such as `feature/x` for `refs/heads/feature/x`, and only when the ref is created.",
    remedy: "Use a name that matches the pattern."
  },
  signatureMissing: {
    severity: "error",
    title: "A rule requires a signature, and there is none",
    explanation: "`require: [signed]` needs a signed tag object for a tag, and a signature on every new commit for any other ref. `require: [signed-push]` needs the push itself to be signed.",
    remedy: "Use `git tag --sign`, `git commit --gpg-sign` or `git push --signed`. A server accepts signed pushes only if `receive.certNonceSeed` is set in its git config."
  },
  signatureBad: {
    severity: "error",
    title: "A signature does not match what it signs",
    explanation: "The object was changed after it was signed, or the signature is damaged.",
    remedy: "Find out where the object came from before you sign it again."
  },
  signatureUnknownKey: {
    severity: "error",
    title: "A signature was made with a key that the policy does not list",
    explanation: "Only the keys in the files listed under `keys` are trusted. Those files are read from where the policy is, so a push cannot add the key that it is signed with.",
    remedy: "Sign with a key that the policy lists, or ask for yours to be added to the policy's key files first."
  },
  signatureExpired: {
    severity: "error",
    title: "A signature has expired",
    explanation: "An OpenPGP signature can have an expiry date, separate from that of its key. That date has passed.",
    remedy: "Sign it again with a key that the policy trusts."
  },
  signatureKeyExpired: {
    severity: "error",
    title: "A signature was made with a key that is expired or not yet valid",
    explanation: "The key must be valid at the time of the check. The date in the commit or tag is ignored, because the signer can set it to anything.",
    remedy: "Sign with another key, or extend this key's validity and update it in the policy's key files."
  },
  signatureKeyRevoked: {
    severity: "error",
    title: "A signature was made with a revoked key",
    explanation: "Either the OpenPGP key file includes a revocation of the key, or a file listed under `revoked` in the policy names it.",
    remedy: "Sign it again with a key that the policy trusts."
  },
  signatureUnchecked: {
    severity: "error",
    title: "A signature cannot be checked",
    explanation: "The message says why. Most often `gpg` or `ssh-keygen` is not installed. A signature that cannot be checked is not accepted.",
    remedy: "Fix the cause on the machine where refguard runs, for example by installing the missing program."
  },
  badPushNonce: {
    severity: "error",
    title: "A push certificate was not made for this push",
    explanation: "The server gives each signed push a one-time value, the nonce, to include in what it signs. This certificate does not have the right one, so it may have been copied from an earlier push.",
    remedy: "Push again. If it keeps happening over HTTP, set `receive.certNonceSlop` on the server, which lets git accept a nonce that is some seconds old."
  },
  tagNameMismatch: {
    severity: "error",
    title: "The name inside a tag object differs from the name of its ref",
    explanation: "A tag's signature covers the name inside the tag object, not the name of the ref. Without this check, someone could push an old signed tag under the name of a new version.",
    remedy: "Create a new tag with the right name, instead of pushing an existing tag under another name."
  },
  refNotOnBranch: {
    severity: "error",
    title: "A ref must be at a commit of the default branch",
    explanation: "A rule has `require: [on-branch]` for this ref. Its commit must be on the default branch, or on one that the policy lists under `release: { branches: [...] }`, as those stand after the push.",
    remedy: "Merge the commit first, or push the branch together with the tag."
  },
  commitBanned: {
    severity: "error",
    title: "A change brings back a banned commit",
    explanation: "The policy lists the commit under `banned`, usually because it held a secret and was removed. Clones from before then still have it.",
    remedy: "Fetch, and copy your own commits onto the new history with `git cherry-pick`. Or clone afresh."
  },
  commitMessageNotAllowed: {
    severity: "error",
    title: "A new commit's message does not match the policy's pattern",
    explanation: "A rule has `commits: { message: ... }` for this ref. It applies to every new commit, merges too.",
    remedy: "Change the message with `git commit --amend`, or with `git rebase -i` for an earlier commit."
  },
  commitEmailNotAllowed: {
    severity: "error",
    title: "A new commit's author or committer has an address that the policy does not allow",
    explanation: "A rule has `author-email` or `committer-email` under `commits` for this ref.",
    remedy: "Set `user.email` in git config, and make the commit again with `git commit --amend --reset-author`."
  },
  fileTooLarge: {
    severity: "error",
    title: "A new commit has a file that is larger than the policy allows",
    explanation: "A rule has `files: { max-size: ... }` for this ref. A file that a later commit deletes still counts, because every clone would download it.",
    remedy: "Take the file out of that commit with `git rebase -i`, or move it to Git LFS with `git lfs migrate import`."
  },
  filePathDenied: {
    severity: "error",
    title: "A new commit has a file at a path that the policy denies",
    explanation: "A rule has `files: { deny: [...] }` for this ref. A file that a later commit deletes still counts, because it stays in history.",
    remedy: "Take the file out of that commit with `git rebase -i`."
  },
  badReleaseVersion: {
    severity: "error",
    title: "A tag is not named like a release",
    explanation: "The name must be a version such as `v1.2.3`, `cli-v1.2.3` or `2026.07.22`, and no floating tag such as `v1`. If the policy has `release: { tags: [...] }`, the name must match that instead.",
    remedy: "Tag the release like `v1.2.3`, or list your names under `release: { tags: [...] }` in the policy."
  },
  releaseTagMissing: {
    severity: "error",
    title: "The tag to release does not exist",
    explanation: "Neither the remote nor the local repository has it.",
    remedy: "Check the name, or create the tag."
  },
  releaseTagMismatch: {
    severity: "error",
    title: "A release tag is at different commits here and on the remote",
    explanation: "The commit that was built and tested here is not the one that other people get when they fetch the tag.",
    remedy: "Find out who moved the tag, and which commit is right, before you release."
  },
  releaseNotOnBranch: {
    severity: "error",
    title: "A release's commit is not on the default branch",
    explanation: "The commit may have skipped the reviews and checks that the default branch requires.",
    remedy: "Merge it first, or allow its branch with `release: { branches: [...] }` in the policy."
  },
  aliasStray: {
    severity: "error",
    title: "A floating tag points at none of the releases that it stands for",
    explanation: "A floating tag such as `v1` must point at a `v1.x.y` release. Otherwise, everyone who uses `v1` gets a commit that was never released as 1.x. It is an error only when a release of that line is checked or published.",
    remedy: "Move it with `refguard release publish TAG --alias NAME`, where TAG is the release and NAME is the floating tag."
  },
  aliasBehind: {
    severity: "warning",
    title: "A floating tag is not at the newest release that it stands for",
    explanation: "For example, `v1` is at `v1.2.0` although `v1.3.0` has been released. Pre-releases do not count.",
    remedy: "Move it with `refguard release publish TAG --alias NAME`, where TAG is the release and NAME is the floating tag."
  },
  pinnedTagMoved: {
    severity: "error",
    title: "A pinned tag has moved",
    explanation: "The tag no longer matches what `.github/refguard-pins.json` records, so anyone who uses that version may now get different code. Attackers have moved release tags to malicious commits in this way.",
    remedy: "Move the tag back. If the move was intended, run `refguard release pin --accept TAG` and commit the file that it writes."
  },
  pinnedTagMissing: {
    severity: "error",
    title: "A pinned tag has been deleted",
    explanation: "Builds that use the tag fail, and someone could create it again with different code.",
    remedy: "Push the tag again. If the deletion was intended, run `refguard release pin --accept TAG` and commit the file that it writes."
  },
  badPins: {
    severity: "error",
    title: "The file of pinned tags cannot be used",
    explanation: "`.github/refguard-pins.json` is invalid or cannot be read, so the tags in it were not checked. `refguard release pin` does not overwrite it.",
    remedy: "Correct the line that the message names. After a merge conflict, keep the entries from both sides."
  },
  badPolicy: {
    severity: "error",
    title: "The policy, or a ruleset that it names, cannot be used",
    explanation: "refguard never applies only part of a policy, so the hooks refuse every change until the file is corrected.",
    remedy: "Correct the line that the message names. `refguard policy show FILE` checks a file before you put it in place."
  },
  notGuarded: {
    severity: "error",
    title: "refguard does not guard this repository",
    explanation: "Git would not run one of the hooks, the hook could not start, or the policy cannot be used. Pushes are then either not checked, or all refused. The message names the cause.",
    remedy: "Run the command that `refguard status` prints, which is usually `refguard install`."
  },
  guardOutdated: {
    severity: "warning",
    title: "The hooks should be installed again",
    explanation: "They still run, but they come from another version of refguard, Node has moved, or the post-receive hook is missing.",
    remedy: "Run the command that `refguard status` prints, which is usually `refguard install`."
  },
  replicaStale: {
    severity: "warning",
    title: "A member of a replica group lacks some writes",
    explanation: "It was down or locked when they were made. A fetch from it gets old refs. It catches up by itself at the next write to the group.",
    remedy: "Run `refguard replica sync` in that member."
  },
  replicaDiverged: {
    severity: "error",
    title: "A member of a replica group has refs that the group never decided on",
    explanation: "They were written in a way that git does not announce to its hooks, such as `git branch -c`, or the member is damaged.",
    remedy: "`refguard replica sync` in that member replaces them, and keeps their commits. `refguard restore` can then write one to the whole group."
  },
  replicaUnreachable: {
    severity: "warning",
    title: "A member of a replica group, or etcd, cannot be reached",
    explanation: "Writes go on while etcd and a majority of the members can be reached. Otherwise this is an error.",
    remedy: "Bring it back. If a member is lost for good, run `refguard replica leave NAME` on another."
  },
  defaultBranchChanged: {
    severity: "warning",
    title: "The default branch has changed",
    explanation: "The server's HEAD names another branch than it did at the last push, so the earlier one is no longer protected as the default. A hook that deploys with `git checkout` moves HEAD in this way. The warning is given once.",
    remedy: "Point HEAD back with `git symbolic-ref`, or protect the earlier branch by name in the policy."
  },
  policyNotEnforced: {
    severity: "warning",
    title: "Part of the policy is not enforced as written",
    explanation: "Either a ruleset has a rule, condition or bypass actor that only GitHub can apply, or a pattern matches fewer refs than it appears to. The rest of the policy still applies.",
    remedy: "Write an equivalent rule in the policy, or accept the difference. To stop showing this warning to people who push, add `severity: { policyNotEnforced: ignore }` to the policy."
  }
};
var CATALOGUE = entries;
var FINDING_IDS = Object.keys(entries);
var NAME_HAZARDS = ["refCaseCollision", "refNameAmbiguous", "refNameUnportable"];

// src/findings/finding.ts
var SEVERITIES = ["error", "warning", "notice"];
function createFinding(id, details) {
  const { severity = CATALOGUE[id].severity, message, hint, ref, path, line, repository, omitted } = details;
  return {
    id,
    severity,
    message: printable(message),
    ...hint !== void 0 && { hint: printableLines(hint) },
    ...ref !== void 0 && { ref: showName(ref) },
    ...path !== void 0 && { path: printable(path) },
    ...line !== void 0 && { line },
    ...repository !== void 0 && { repository: printable(repository) },
    ...omitted !== void 0 && { omitted }
  };
}
var COMMAND_PREFIX = "Try: ";
function advice(words, ...commands) {
  return commands.length && !commands.join().includes("\\000") ? `${printable(words)}
${COMMAND_PREFIX}${commands.join(" && ")}` : printable(words);
}
function passes(findings, failOn) {
  return failOn === "never" || findings.every((f) => SEVERITIES.indexOf(f.severity) > SEVERITIES.indexOf(failOn));
}

// builtin:node:child_process
var spawn = (...args) => require("node:child_process").spawn(...args);

// src/git/runner.ts
var spawnGit = (request) => spawnProgram("git", request);
var spawnProgram = (program, { args, cwd, env, input, output, user }) => new Promise((resolve3, reject) => {
  const child = spawn(program, args, { cwd, env, ...user, stdio: [input ? "pipe" : "ignore", "pipe", "pipe"] });
  const stdout = [];
  const stderr = [];
  child.on("error", reject);
  if (output) child.stdout?.pipe(output, { end: false }).on("close", () => child.kill());
  else child.stdout?.on("data", (chunk) => stdout.push(chunk));
  child.stderr?.on("data", (chunk) => stderr.push(chunk));
  child.on("close", (status) => resolve3({ status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr) }));
  child.stdin?.on("error", () => void 0);
  if (!input || !child.stdin) return;
  if ("pipe" in input) return void input.pipe(child.stdin);
  for (const chunk of input) child.stdin.write(chunk);
  child.stdin.end();
});

// src/text/count.ts
function count(amount, noun, plural = `${noun}s`) {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ",")} ${amount === 1 ? noun : plural}`;
}

// src/text/duration.ts
var DAY = 864e5;
var UNITS = {
  second: 1e3,
  minute: 6e4,
  hour: 36e5,
  day: DAY,
  week: 7 * DAY,
  month: 30 * DAY,
  year: 365 * DAY
};

// src/text/size.ts
function describeSize(bytes) {
  const power = Math.min(3, Math.floor(Math.log2(bytes || 1) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${["B", "KiB", "MiB", "GiB"][power]}`;
}

// src/git/settings.ts
var MODE_KEY = "refguard.mode";
function isWarnOnly(config) {
  const mode = config.get(MODE_KEY) ?? "enforce";
  if (mode === "warn" || mode === "enforce") return mode === "warn";
  throw new RefguardError("badInput", `${MODE_KEY} in git config is "${mode}", but must be enforce or warn`);
}

// src/findings/collector.ts
function severityOf(id, details, { severities, ignored }) {
  const severity = severities?.get(id) ?? details?.severity ?? CATALOGUE[id].severity;
  const isIgnored = ignored?.get(id);
  if (isIgnored && [details?.ref, details?.twin].some((ref) => ref !== void 0 && isIgnored(ref))) return void 0;
  return severity === "ignore" ? void 0 : severity;
}
var Collector = class {
  constructor(options = {}) {
    this.options = options;
  }
  options;
  groups = /* @__PURE__ */ new Map();
  report = (id, source) => {
    const { severities, ignored, limit = 100, observe } = this.options;
    const isNeededNow = severities?.get(id) !== "ignore" && (ignored?.has(id) || observe);
    const known = typeof source !== "function" ? source : isNeededNow ? source() : void 0;
    const severity = severityOf(id, known, this.options);
    if (!severity) return;
    observe?.(id, { ...known, severity });
    const key = `${id} ${severity}`;
    let group = this.groups.get(key);
    if (!group) this.groups.set(key, group = { id, kept: [], omitted: 0 });
    if (group.kept.length >= limit) group.omitted++;
    else group.kept.push({ ...known ?? source(), id, severity });
  };
  kept() {
    return [...this.groups.values()].flatMap(({ kept }) => kept);
  }
  /** Gives some of the `kept` findings a hint. */
  advise(hints) {
    for (const group of this.groups.values())
      group.kept = group.kept.map((finding) => ({ ...finding, hint: hints.get(finding) ?? finding.hint }));
  }
  /** `grading` is for a policy that was not yet known when the findings were reported. */
  findings(grading = {}) {
    const all = [...this.groups.values()].flatMap(({ id, kept, omitted }) => {
      const message = `${count(omitted, `more ${id} finding was`, `more ${id} findings were`)} left out.`;
      return [...kept, ...omitted ? [{ message, severity: kept[0]?.severity, omitted }] : []].flatMap((details) => {
        const severity = severityOf(id, details, grading);
        return severity ? createFinding(id, { repository: this.options.repository, ...details, severity }) : [];
      });
    });
    return sortFindings(all);
  }
};
function sortFindings(findings) {
  return findings.toSorted(
    (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || compareBytes(a.repository ?? "", b.repository ?? "") || Number(!!a.omitted) - Number(!!b.omitted) || compareBytes(a.path ?? "", b.path ?? "") || (a.line ?? 0) - (b.line ?? 0) || compareBytes(a.ref ?? "", b.ref ?? "") || compareBytes(a.id, b.id)
  );
}

// builtin:node:stream
function PassThrough(...args) {
  return new (require("node:stream")).PassThrough(...args);
}
function Transform(...args) {
  return new (require("node:stream")).Transform(...args);
}
function Writable(...args) {
  return new (require("node:stream")).Writable(...args);
}

// src/git/git.ts
var PLAIN_ANSWERS = {
  GIT_NO_REPLACE_OBJECTS: "1",
  GIT_NO_LAZY_FETCH: "1",
  // For versions of git that do not know the variable above.
  GIT_ALLOW_PROTOCOL: "none",
  LC_ALL: "C"
};
var Git = class _Git {
  constructor(runner, setup) {
    this.runner = runner;
    this.setup = setup;
  }
  runner;
  setup;
  with(setup) {
    return new _Git(this.runner, { ...this.setup, ...setup });
  }
  async isAtLeast(major, minor) {
    const [, first, second] = /(\d+)\.(\d+)/.exec((await this.run(["version"])).stdout.toString()) ?? [];
    return (Number(first) - major || Number(second) - minor) >= 0;
  }
  async run(args, { input, output, env, allow = [] } = {}) {
    const { cwd, user, options = [] } = this.setup;
    const request = {
      args: [...options, ...args],
      cwd,
      user,
      input,
      output,
      env: { ...this.setup.env, ...PLAIN_ANSWERS, ...this.setup.overrides, ...env }
    };
    let result;
    try {
      result = await this.runner(request);
    } catch (cause) {
      const reason = codeOf(cause) === "ENOENT" ? "it is not on PATH" : messageOf(cause);
      throw new RefguardError("gitMissing", `git cannot be started: ${reason}`, { cause });
    }
    output?.end(result.stdout);
    if (result.status === 0 || result.status !== null && allow.includes(result.status)) return result;
    throw gitFailure(args, result);
  }
};
function gitFailure(args, { status, stderr }) {
  const lines2 = stderr.subarray(-8e3).toString().replaceAll("\n	", " ").split("\n").filter(Boolean);
  const reasons = lines2.filter((line) => /^(?:fatal:|error:|remote:| ! )/.test(line));
  const fromServer = reasons.filter((line) => /^remote:\s*\S/.test(line)).map((line) => line.trimEnd());
  const own = (reasons.length ? reasons : lines2).filter((line) => !line.startsWith("remote:"));
  const said = [...fromServer.slice(0, 30), ...own.slice(-3)].join("; ").replace(/\.$/, "").replace(/(?<=:\/\/)[^/\s]*@/g, "");
  const command = args.find((arg) => /^[a-z-]+$/.test(arg) && !arg.startsWith("-")) ?? "";
  return new RefguardError(
    "gitFailed",
    `git ${command} failed: ${said || (status === null ? "killed" : `status ${status}`)}`
  );
}

// src/system/window.ts
var WINDOW_LIMIT = 256 * 1024;
function viewOf(bytes) {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

// src/git/oid-table.ts
var PAGE_BITS = 12;
var PAGE_IDS = 1 << PAGE_BITS;
var OidTable = class {
  constructor(hexLength) {
    this.hexLength = hexLength;
    this.stride = hexLength + 1;
    this.spare = Buffer.alloc(hexLength);
    this.spareView = viewOf(this.spare);
  }
  hexLength;
  size = 0;
  pages = [];
  views = [];
  /** Open addressing, in pairs: an id's number plus one, or 0 if free; and its hash, which saves a look at its page. */
  slots = new Int32Array(2048);
  stride;
  spare;
  spareView;
  /** The number of the hex id at `start`, which is added if it is new. */
  addAt(view, start) {
    const hash = this.hashOf(view, start);
    const slot = this.slotOf(view, start, hash);
    const found = this.slots[slot];
    if (found) return found - 1;
    const index = this.size++;
    if (index % PAGE_IDS === 0) {
      const page2 = Buffer.allocUnsafe(PAGE_IDS * this.stride);
      this.pages.push(page2);
      this.views.push(viewOf(page2));
    }
    const page = this.views[index >>> PAGE_BITS];
    const offset = this.offsetOf(index);
    for (let at = 0; at < this.hexLength; at += 4) page.setInt32(offset + at, lowerWord(view, start + at), true);
    page.setUint8(offset + this.hexLength, 10);
    this.slots[slot] = index + 1;
    this.slots[slot + 1] = hash;
    if (this.size * 4 > this.slots.length) this.grow();
    return index;
  }
  add(oid) {
    this.spare.write(oid, "latin1");
    return this.addAt(this.spareView, 0);
  }
  /** -1 if it was never added. */
  indexOf(oid) {
    this.spare.write(oid, "latin1");
    return this.slots[this.slotOf(this.spareView, 0, this.hashOf(this.spareView, 0))] - 1;
  }
  oid(index) {
    const offset = this.offsetOf(index);
    return this.pages[index >>> PAGE_BITS].toString("latin1", offset, offset + this.hexLength);
  }
  lines() {
    return this.pages.map((page, i) => page.subarray(0, Math.min(PAGE_IDS, this.size - i * PAGE_IDS) * this.stride));
  }
  offsetOf(index) {
    return (index & PAGE_IDS - 1) * this.stride;
  }
  hashOf(view, start) {
    const { hexLength } = this;
    let hash = 0;
    for (let at = 0; at < hexLength; at += 8) {
      hash = Math.imul(hash ^ lowerWord(view, start + at), 2654435761) + Math.imul(lowerWord(view, start + at + 4), 2246822507);
      hash ^= hash >>> 15;
    }
    return hash;
  }
  slotOf(view, start, hash) {
    const { slots, hexLength } = this;
    for (let slot = hash & slots.length - 2; ; slot = slot + 2 & slots.length - 2) {
      const index = slots[slot] - 1;
      if (index < 0) return slot;
      if (slots[slot + 1] !== hash) continue;
      const page = this.views[index >>> PAGE_BITS];
      const offset = this.offsetOf(index);
      let at = 0;
      while (at < hexLength && page.getFloat64(offset + at, true) === view.getFloat64(start + at, true)) at += 8;
      while (at < hexLength && page.getInt32(offset + at, true) === lowerWord(view, start + at)) at += 4;
      if (at === hexLength) return slot;
    }
  }
  grow() {
    const old = this.slots;
    const slots = this.slots = new Int32Array(old.length * 2);
    for (let from = 0; from < old.length; from += 2) {
      if (!old[from]) continue;
      let slot = old[from + 1] & slots.length - 2;
      while (slots[slot]) slot = slot + 2 & slots.length - 2;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
};
function lowerWord(view, at) {
  return view.getInt32(at, true) | 538976288;
}

// src/git/objects.ts
var OBJECT_TYPES = ["missing", "commit", "tag", "tree", "blob"];
var LF = 10;
var CODE_BY_LENGTH = { 6: 1, 3: 2, 4: 3 };
async function ask(git, format, input) {
  const args = ["cat-file", `--batch-check=${format}`, "--buffer"];
  const result = await git.run(args, { input });
  if (result.stderr.includes("Permission denied")) throw gitFailure(args, result);
  return result.stdout;
}
var TypeQuery = class {
  constructor(git, table) {
    this.git = git;
    this.table = table;
  }
  git;
  table;
  input;
  answers;
  pagesSent = 0;
  /** Lets git get on with them. */
  async sendFullPages() {
    this.input ??= new PassThrough();
    if (!this.answers) {
      this.answers = ask(this.git, "%(objecttype)", this.input);
      this.answers.catch(() => void 0);
    }
    for (const page of this.table.lines().slice(this.pagesSent, -1)) {
      this.input.write(page);
      this.pagesSent++;
    }
    await new Promise(setImmediate);
  }
  /** For each id, by its number, an index into `OBJECT_TYPES`. */
  async finish() {
    const codes = new Uint8Array(this.table.size);
    if (!codes.length) return codes;
    const rest = this.table.lines().slice(this.pagesSent);
    for (const page of rest) this.input?.write(page);
    this.close();
    const answers = await (this.answers ?? ask(this.git, "%(objecttype)", rest));
    for (let index = 0, start = 0; index < codes.length; index++) {
      let end = start;
      while (end < answers.length && answers[end] !== LF) end++;
      const isBlob = end - start === 4 && answers[start] === 98;
      codes[index] = isBlob ? OBJECT_TYPES.indexOf("blob") : CODE_BY_LENGTH[end - start] ?? 0;
      start = end + 1;
    }
    return codes;
  }
  close() {
    if (!this.input?.writableEnded) this.input?.end();
  }
};
var typeCodes = (git, table) => new TypeQuery(git, table).finish();
async function objectTypes(git, oids) {
  const table = new OidTable(oids[0]?.length ?? 0);
  for (const oid of oids) table.add(oid);
  const codes = await typeCodes(git, table);
  return (oid) => OBJECT_TYPES[codes[table.indexOf(oid)] ?? 0];
}
function peelAll(git, oids) {
  return expandAll(
    git,
    oids.map((oid) => `${oid}^{}`)
  );
}
async function expandAll(git, expressions) {
  return (await lookUp(git, expressions)).map((found) => found?.oid);
}
async function lookUp(git, expressions) {
  if (!expressions.length) return [];
  const answers = await ask(git, "%(objectname) %(objecttype)", [Buffer.from(`${expressions.join("\n")}
`)]);
  const lines2 = answers.toString("latin1").split("\n");
  return expressions.map((_, i) => {
    const [oid = "", word] = lines2[i]?.split(" ") ?? [];
    const type = OBJECT_TYPES.find((known) => known === word && known !== "missing");
    return type && { oid, type };
  });
}
async function peelTags(git, oids) {
  const targets = await peelAll(git, oids);
  return new Map(oids.flatMap((oid, i) => targets[i] && targets[i] !== oid ? [[oid, targets[i]]] : []));
}
async function readObjects(git, oids) {
  const objects = /* @__PURE__ */ new Map();
  if (!oids.length) return objects;
  const { stdout } = await git.run(["cat-file", "--batch", "--buffer"], {
    input: [Buffer.from(`${[...new Set(oids)].join("\n")}
`)]
  });
  for (let at = 0; at < stdout.length; ) {
    const start = stdout.indexOf(LF, at) + 1;
    const [oid = "", type, size] = stdout.toString("latin1", at, start - 1).split(" ");
    if (size !== void 0)
      objects.set(oid, { type, content: stdout.subarray(start, start + Number(size)) });
    at = size === void 0 ? start : start + Number(size) + 1;
  }
  return objects;
}

// src/git/scan-commits.ts
var PLAIN_LOG = [
  ...["-c", "core.useReplaceRefs=false", "log", "--no-show-signature", "--no-notes", "--no-color", "--no-use-mailmap"],
  ...["--encoding=UTF-8", "-z", "--ignore-missing"]
];
var PLAIN_DIFF = ["--raw", "-c", "--root", "--no-abbrev", "-M100%", "--no-relative", "--ignore-submodules=none"];
var SUBMODULE = "160000";
async function scanCommits(git, revisions, visitor, { walk = true } = {}) {
  const { largeFile } = visitor;
  const format = visitor.commit ? "%H%x00%ae%x00%ce%x00%B" : "%H";
  const args = [
    ...PLAIN_LOG,
    `--format=${format}`,
    ...visitor.path || largeFile ? PLAIN_DIFF : [],
    ...walk ? [] : ["--no-walk=unsorted"],
    "--stdin"
  ];
  const parse = logParser(visitor);
  const fields = splitter("\0");
  const blobs = new Transform({
    transform: (chunk, _, done) => done(null, Buffer.from(fields(chunk).map(parse).join(""), "latin1"))
  });
  const isRead = new Promise((resolve3) => blobs.on("close", resolve3));
  const input = [Buffer.from(`${revisions.join("\n")}
`)];
  const listing = git.run(args, { input, output: blobs, env: { GIT_FLUSH: "0" } });
  if (!largeFile) blobs.resume();
  try {
    await Promise.all([listing, largeFile && askSizes(git, blobs, largeFile)]);
  } catch (error) {
    blobs.destroy();
    throw error;
  }
  await isRead;
}
function splitter(separator) {
  let rest = "";
  return (chunk) => {
    const fields = chunk.toString("latin1").split(separator);
    fields[0] = rest + fields[0];
    rest = fields.pop();
    return fields;
  };
}
var asText = (bytes) => /[\x80-\xff]/.test(bytes) ? decode(Buffer.from(bytes, "latin1")) : bytes;
function logParser({ commit: visitCommit, path: visitPath, largeFile }) {
  let oid = "";
  let header;
  let entry;
  let isRenameSource = false;
  return (field) => {
    if (header) {
      if (header.push(asText(field)) < 3) return "";
      const [authorEmail = "", committerEmail = "", message = ""] = header;
      visitCommit({ oid, authorEmail, committerEmail, message: message.trimEnd() });
      header = void 0;
    } else if (isRenameSource) {
      isRenameSource = false;
      visitPath?.(oid, asText(field), true);
    } else if (entry) {
      const sides = entry.length >> 1;
      const [mode, blob = "", earlier] = [entry[sides - 1], entry.at(-2), entry.slice(sides, -2)];
      const isDeleted = /^0+$/.test(blob);
      entry = void 0;
      visitPath?.(oid, asText(field), isDeleted);
      if (largeFile && !isDeleted && mode !== SUBMODULE && !earlier.includes(blob))
        return `${blob} ${oid} ${JSON.stringify(field)}
`;
    } else if (field.includes(":")) {
      entry = field.split(" ");
      isRenameSource = entry.length === 5 && entry[4].startsWith("R");
    } else if (field.trim()) {
      oid = field.trim();
      header = visitCommit && [];
    }
    return "";
  };
}
async function askSizes(git, blobs, largeFile) {
  const lines2 = splitter("\n");
  const output = new Writable({
    write(chunk, _, done) {
      for (const line of lines2(chunk)) {
        const [, size = "", commit = "", path = ""] = parseInt(line) > largeFile.over && /^(\d+) (\w+) (".*)/s.exec(line) || [];
        if (path) largeFile.visit(commit, asText(JSON.parse(path)), Number(size));
      }
      done();
    }
  });
  const isRead = new Promise((resolve3) => output.on("close", resolve3));
  await git.run(["cat-file", "--buffer", "--batch-check=%(objectsize) %(rest)"], { input: blobs, output });
  await isRead;
}

// src/git/signatures/signed.ts
function tagFields(content) {
  const [, object, name] = /^object ([0-9a-f]+)\ntype \w+\ntag ([^\n]*)\n/.exec(content.toString("latin1")) ?? [];
  return object ? { object, name: Buffer.from(name, "latin1") } : void 0;
}

// src/git/history.ts
async function peel(history, oids) {
  if (!oids.length) return (oid) => oid;
  const targets = /* @__PURE__ */ new Map();
  for (const [oid, { type, content }] of await history.read(oids)) {
    const target = type === "tag" && tagFields(content)?.object;
    if (target) targets.set(oid, target);
  }
  const further = await peel(history, [...targets.values()]);
  return (oid) => further(targets.get(oid) ?? oid);
}
var REAL_HISTORY = ["-c", "core.useReplaceRefs=false"];
var BATCH_FROM = 4;
var GRAPH_LIMIT = 2e5;
var OCTOPUS_LIMIT = 1e3;
var keyOf = ({ before, after: after2 }) => before + after2;
var lines = (items) => [Buffer.from(items.map((item) => `${item}
`).join(""))];
async function fastForwards(git, moves) {
  const distinct = [...new Map(moves.map((move) => [keyOf(move), move])).values()];
  const proven = new Set(distinct.length < BATCH_FROM ? [] : (await provenTogether(git, distinct)).map(keyOf));
  for (const move of distinct) {
    if (proven.has(keyOf(move))) continue;
    const args = [...REAL_HISTORY, "merge-base", "--is-ancestor", move.before, move.after];
    if ((await git.run(args, { allow: [1, 128] })).status === 0) proven.add(keyOf(move));
  }
  return (move) => proven.has(keyOf(move));
}
async function provenTogether(git, moves) {
  const input = lines(moves.flatMap(({ before, after: after2 }) => [after2, `^${before}`]));
  const args = [...REAL_HISTORY, "rev-list", "--parents", `--max-count=${GRAPH_LIMIT}`, "--stdin"];
  const parents = parseGraph((await git.run(args, { input, allow: [128] })).stdout);
  return moves.filter(({ before, after: after2 }) => {
    const reached = /* @__PURE__ */ new Set([after2]);
    for (const commit of reached) {
      if (commit === before) return true;
      for (const parent of parents.get(commit) ?? []) reached.add(parent);
    }
    return false;
  });
}
async function findMerge(git, tips, bases) {
  const input = lines([...tips, ...bases.map((oid) => `^${oid}`)]);
  const { stdout } = await git.run(
    [...REAL_HISTORY, "rev-list", "--ignore-missing", "--merges", "--max-count=1", "--stdin"],
    { input }
  );
  return stdout.toString("latin1").trim() || void 0;
}
async function isPlainLine(git, tips, bases) {
  const graph = await commitGraph(git, tips, bases);
  return [...graph.values()].every((parents) => parents.length === 1);
}
async function newCommits(git, tip, bases) {
  return [...(await commitGraph(git, [tip], bases)).keys()];
}
async function mergeBase(git, a, b) {
  const { stdout } = await git.run([...REAL_HISTORY, "merge-base", a, b], { allow: [1] });
  return stdout.toString("latin1").trim() || void 0;
}
async function commitGraph(git, tips, bases) {
  if (!tips.length) return /* @__PURE__ */ new Map();
  const input = lines([...tips, ...bases.map((oid) => `^${oid}`)]);
  const args = [...REAL_HISTORY, "rev-list", "--ignore-missing", "--parents", "--topo-order", "--reverse", "--stdin"];
  return parseGraph((await git.run(args, { input })).stdout);
}
async function reaches(git, tips, oid) {
  return tips.length > 0 && (await git.run([...REAL_HISTORY, "rev-list", "--stdin"], { input: lines(tips) })).stdout.includes(oid);
}
async function containing(git, tips, commits) {
  const NONE = /* @__PURE__ */ new Set();
  const typeOf2 = await objectTypes(git, commits);
  const present = new Set(commits.filter((oid) => typeOf2(oid) === "commit"));
  if (!present.size) return () => NONE;
  const args = [...REAL_HISTORY, "merge-base", "--octopus", ...present];
  const common = present.size > OCTOPUS_LIMIT ? "" : (await git.run(args, { allow: [1, 128] })).stdout.toString("latin1").trim();
  const [graph, peeled] = await Promise.all([
    commitGraph(git, tips, common ? [`${common}^@`] : []),
    peelTags(git, tips)
  ]);
  const held = /* @__PURE__ */ new Map();
  for (const [commit, parents] of graph) {
    const sets = [
      ...new Set(parents.flatMap((parent) => held.get(parent) ?? [])),
      ...present.has(commit) ? [/* @__PURE__ */ new Set([commit])] : []
    ];
    if (sets.length) held.set(commit, sets.length === 1 ? sets[0] : new Set(sets.flatMap((set) => [...set])));
  }
  return (tip) => held.get(peeled.get(tip) ?? tip) ?? NONE;
}
function parseGraph(output) {
  const rows = output.toString("latin1").split("\n").filter(Boolean).map((line) => line.split(" "));
  return new Map(rows.map(([commit = "", ...parents]) => [commit, parents]));
}

// builtin:node:fs
var node_fs_default = require("node:fs");

// builtin:node:os
var node_os_default = require("node:os");

// builtin:node:path
var node_path_default = require("node:path");

// src/gitdir/repository.ts
var SHA1 = { name: "sha1", hexLength: 40, zero: "0".repeat(40) };
var SHA256 = { name: "sha256", hexLength: 64, zero: "0".repeat(64) };
function workingTreeOf({ dotGit }) {
  return dotGit && node_path_default.dirname(dotGit);
}

// src/system/status.ts
function nativePath(path) {
  return hasRawBytes(path) ? encode(path) : path;
}
function isAbsent(error) {
  const code = codeOf(error);
  return code === "ENOENT" || code === "ENOTDIR" || code === "ENAMETOOLONG";
}
function unlessAbsent(operation) {
  try {
    return operation();
  } catch (error) {
    if (isAbsent(error)) return void 0;
    throw error;
  }
}
function stat(path) {
  try {
    return node_fs_default.statSync(nativePath(path), { throwIfNoEntry: false });
  } catch (error) {
    if (isAbsent(error) || codeOf(error) === "ELOOP") return void 0;
    throw error;
  }
}

// src/system/cleanup.ts
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
var OURS = /* @__PURE__ */ Symbol.for("refguard.cleanup");
var cleanups = /* @__PURE__ */ new Set();
var watching = false;
var stopping = false;
function removeAtExit(path, { recursive = false } = {}) {
  return atExit(() => node_fs_default.rmSync(nativePath(path), { recursive, force: true, maxRetries: 3, retryDelay: 20 }));
}
function atExit(cleanup) {
  cleanups.add(cleanup);
  return () => {
    cleanups.delete(cleanup);
    stopWatchingSoon();
  };
}
function watchForExit() {
  if (watching) return;
  watching = true;
  process.on("exit", cleanUp);
  SIGNALS.forEach(listen);
  stopWatchingSoon();
}
function cleanUp() {
  for (const cleanup of [...cleanups].reverse()) {
    try {
      cleanup();
    } catch {
    }
  }
  cleanups.clear();
}
var onSignal = Object.assign(
  (signal) => {
    process.off(signal, onSignal);
    if (hostHandles(signal)) return yieldToHostHandlers(signal);
    cleanUp();
    if (!process.listenerCount(signal)) process.kill(process.pid, signal);
  },
  { [OURS]: true }
);
var hostHandles = (signal) => process.listeners(signal).some((listener) => !(OURS in listener));
function listen(signal) {
  if (watching && !process.listeners(signal).includes(onSignal)) process.prependListener(signal, onSignal);
}
function yieldToHostHandlers(signal) {
  const rejoin = (event) => {
    if (event === signal && !hostHandles(signal)) listen(signal);
  };
  const emitter = process;
  emitter.prependListener("removeListener", rejoin);
  process.nextTick(() => {
    process.off("removeListener", rejoin);
    listen(signal);
    afterPendingSignals(() => void 0);
  });
}
function stopWatchingSoon() {
  if (stopping) return;
  stopping = true;
  afterPendingSignals(() => {
    stopping = false;
    if (cleanups.size) return;
    watching = false;
    process.off("exit", cleanUp);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  });
}
function afterPendingSignals(action) {
  setImmediate(() => setImmediate(action));
}

// src/system/temp-file.ts
var { O_NOFOLLOW, O_TRUNC, O_WRONLY } = node_fs_default.constants;

// src/gitdir/config-file.ts
function listIn(entries2, key) {
  const values = [...entries2].flatMap(([candidate, value]) => candidate === key ? [value] : []);
  return values.slice(values.lastIndexOf("") + 1);
}

// src/git/hook.ts
function hookBase(repository) {
  return !repository.bare && workingTreeOf(repository) || repository.commonDir;
}

// src/system/regular-file.ts
var READ_FLAGS = node_fs_default.constants.O_RDONLY | node_fs_default.constants.O_NONBLOCK | node_fs_default.constants.O_NOCTTY;
var RegularFile = class _RegularFile {
  constructor(fd, stats) {
    this.fd = fd;
    this.stats = stats;
    this.size = stats.size;
  }
  fd;
  stats;
  /** Undefined unless `path` leads to a regular file: FIFOs and devices are never opened. */
  static open(path) {
    if (!stat(path)?.isFile()) return void 0;
    const fd = unlessAbsent(() => node_fs_default.openSync(nativePath(path), READ_FLAGS));
    if (fd === void 0) return void 0;
    const file = new _RegularFile(fd, node_fs_default.fstatSync(fd));
    if (file.stats.isFile()) return file;
    file.close();
    return void 0;
  }
  size;
  read(into, length, position) {
    let done = 0;
    for (let last = -1; done < length && last !== 0; done += last) {
      last = node_fs_default.readSync(this.fd, into, done, length - done, position + done);
    }
    return done;
  }
  close() {
    node_fs_default.closeSync(this.fd);
  }
};
function readBytes(path, limit) {
  const file = RegularFile.open(path);
  if (!file) return void 0;
  try {
    const bytes = Buffer.allocUnsafe(Math.min(file.size, limit));
    return bytes.subarray(0, file.read(bytes, bytes.length, 0));
  } finally {
    file.close();
  }
}
function readText(path, limit = 1 << 16) {
  const bytes = readBytes(path, limit);
  return bytes && decode(bytes);
}

// src/git/shallow.ts
var LIMIT = 64 << 20;
function readShallow({ commonDir, hash }) {
  const lines2 = readText(`${commonDir}/shallow`, LIMIT)?.replace(/\n$/, "").split("\n");
  if (!lines2) return void 0;
  const id = new RegExp(`^[0-9a-f]{${hash.hexLength}}`);
  const oids = lines2.flatMap((line) => id.exec(line)?.[0] ?? []);
  return { oids, isDamaged: oids.length < lines2.length };
}

// src/judge/policy/policy.ts
var COMMITTED_POLICY = ".github/refguard.yml";
var POLICY_SIZE_LIMIT = 1 << 20;
var EMPTY_POLICY = {
  rules: [],
  groups: /* @__PURE__ */ new Map(),
  banned: /* @__PURE__ */ new Map(),
  releaseBranches: [],
  defaults: true,
  severities: /* @__PURE__ */ new Map(),
  ignore: []
};
var DEFAULT_BRANCH = { text: "~DEFAULT_BRANCH", matches: (_, isDefaultBranch) => isDefaultBranch };
function appliesTo({ refs, exclude }, name, isDefaultBranch, user) {
  const matches = (pattern) => pattern.matches(name, isDefaultBranch, user);
  return refs.some(matches) && !exclude.some(matches);
}
var USER = "{user}";
var isPersonal = ({ text }) => text.includes(USER);

// src/refs/name.ts
var SLASH = 47;
var DOT = 46;
var AT = 64;
var BRACE = 123;
var FORBIDDEN = 1;
var DEPENDS_ON_NEIGHBOUR = 2;
var CLASSES = new Uint8Array(256).fill(FORBIDDEN, 0, 33);
for (const byte of Buffer.from("\x7F~^:?*[\\")) CLASSES[byte] = FORBIDDEN;
for (const byte of [SLASH, DOT, BRACE]) CLASSES[byte] = DEPENDS_ON_NEIGHBOUR;
function nameBytesProblem(bytes, start, end, from = start) {
  for (let at = from; at < end; at++) {
    const byte = bytes[at];
    const kind = CLASSES[byte];
    if (kind === 0) continue;
    if (kind === FORBIDDEN) return `contains ${describeByte(byte)}`;
    const before = at === start ? SLASH : bytes[at - 1];
    if (byte === BRACE) {
      if (before === AT) return 'contains "@{"';
    } else if (byte === DOT) {
      if (before === DOT) return 'contains ".."';
      if (before === SLASH) return 'has a part that begins with "."';
    } else {
      if (before === SLASH) return "has an empty part";
      if (endsInLock(bytes, start, at)) return 'has a part that ends in ".lock"';
    }
  }
  if (start === end) return "is empty";
  const last = bytes[end - 1];
  if (last === SLASH || last === DOT) return `ends in ${describeByte(last)}`;
  if (last === AT && end - start === 1) return 'is "@"';
  return endsInLock(bytes, start, end) ? 'ends in ".lock"' : void 0;
}
function describeByte(byte) {
  return byte === 32 ? "a space" : byte < 32 || byte === 127 ? "a control character" : `"${String.fromCharCode(byte)}"`;
}
function endsInLock(bytes, start, end) {
  return end - start >= 5 && bytes[end - 5] === DOT && bytes.toString("latin1", end - 4, end) === "lock";
}
var PLAIN_NAME = /^[\w-]+(?:\/[\w-]+)*$/;
function nameProblem(name) {
  if (name.length < 1e3 && PLAIN_NAME.test(name)) return void 0;
  const bytes = encode(name);
  return nameBytesProblem(bytes, 0, bytes.length);
}
var BRANCHES = "refs/heads/";
var TAGS = "refs/tags/";
var REMOTES = "refs/remotes/";
function foldersOf(name) {
  return [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index + 1));
}
var isHostsOwn = (name) => /^refs\/(?:pull|pull-requests|merge-requests|changes|keep-around|pipelines|environments|heads\/gh-readonly-queue)\//.test(
  name
);

// src/refs/namespace.ts
function splitNamespace(name) {
  const namespace = /^(?:refs\/namespaces\/[^/]+\/)+(?=refs\/|HEAD$)/.exec(name)?.[0] ?? "";
  return { namespace, visible: name.slice(namespace.length) };
}

// src/refs/resolve.ts
var MAX_READS = 5;
function resolve2(reader, start) {
  const chain = [];
  for (let name = start; ; ) {
    if (chain.includes(name)) return { state: "loop", name, chain: [...chain, name] };
    chain.push(name);
    if (chain.length > MAX_READS) return { state: "tooDeep", name, chain };
    const ref = reader.read(name);
    if (!ref) return { state: "absent", name, chain };
    if (ref.kind === "direct") return { state: "found", name, chain, ref };
    if (ref.kind === "broken") return { state: "broken", name, chain, ref };
    name = ref.target;
  }
}
function resolveOid(reader, name) {
  const resolution = resolve2(reader, name);
  return resolution.state === "found" ? resolution.ref.oid : void 0;
}

// src/judge/policy/scope.ts
var USUAL_DEFAULTS = [`${BRANCHES}master`, `${BRANCHES}main`];
function defaultBranchNames(reader, namespace) {
  const head = reader.read("main-worktree/HEAD") ? "main-worktree/HEAD" : "HEAD";
  const named = (namespace ? [head, `${namespace}HEAD`] : [head]).flatMap((name) => resolve2(reader, name).chain.slice(1)).map((name) => splitNamespace(name).visible).filter((name) => name.startsWith(BRANCHES));
  const exists = (name) => resolve2(reader, namespace + name).state !== "absent";
  if (!reader.read(head) || named.some((name) => exists(name) || resolve2(reader, name).state !== "absent")) return named;
  const usual = USUAL_DEFAULTS.filter((name) => !named.includes(name));
  return [...usual.filter((name) => !exists(name)), ...named, ...usual.filter(exists)];
}
var HAZARDS_AS_ERRORS = new Map(NAME_HAZARDS.map((id) => [id, "error"]));
function gradingOf(policy, defaults, base = /* @__PURE__ */ new Map()) {
  if (policy.site) {
    const { severities = /* @__PURE__ */ new Map(), ignored } = gradingOf(policy.site, defaults, base);
    const rank = (severity) => [...SEVERITIES, "ignore"].indexOf(severity);
    const raised = [...policy.severities].filter(
      ([id, severity]) => rank(severity) < rank(severities.get(id) ?? "warning")
    );
    return { severities: new Map([...severities, ...raised]), ignored };
  }
  const ignores = (id) => (ref) => {
    const { visible: visible2 } = splitNamespace(ref);
    return policy.ignore.some(
      (entry) => entry.id === id && entry.refs.some((refs) => refs.matches(visible2, defaults.includes(visible2)))
    );
  };
  return {
    severities: new Map([...base, ...policy.severities]),
    ignored: new Map(policy.ignore.map(({ id }) => [id, ignores(id)]))
  };
}

// src/judge/updates.ts
var UPDATE_LIMIT = 5e5;
var INPUT_LIMIT = 128 << 20;
function splitLines(input) {
  const lines2 = input.length > INPUT_LIMIT ? void 0 : decode(input).split("\n", UPDATE_LIMIT + 2);
  if (!lines2 || lines2.length > UPDATE_LIMIT + 1) {
    throw new RefguardError(
      "tooLarge",
      `it has more than ${count(UPDATE_LIMIT, "update")}, or ${INPUT_LIMIT >> 20} MiB of them; split it into smaller ones`
    );
  }
  return lines2.at(-1) === "" ? lines2.slice(0, -1) : lines2;
}

// src/refs/iterator.ts
function rangeOf(prefix, from = prefix) {
  return { prefix, from: compareBytes(from, prefix) > 0 ? from : prefix };
}
function after(name) {
  return `${name}\0`;
}
function firstOf(items) {
  for (const item of items) return item;
  return void 0;
}
function listSource(items) {
  const sorted = [...items].sort((a, b) => compareBytes(a.name, b.name));
  return function* ({ prefix, from }) {
    for (let at = lowerBound(sorted, from, (item) => item.name); at < sorted.length; at++) {
      if (!hasPrefix(sorted[at].name, prefix)) return;
      yield sorted[at];
    }
  };
}
var RefIterator = class {
  constructor(source, range = rangeOf("")) {
    this.source = source;
    this.range = range;
  }
  source;
  range;
  rest;
  head;
  peek() {
    this.rest ??= this.source(this.range)[Symbol.iterator]();
    this.head ??= this.rest.next();
    return this.head.done ? void 0 : this.head.value;
  }
  take() {
    const item = this.peek();
    if (item) this.head = void 0;
    return item;
  }
  /** Goes, forwards or backwards, to the first name within the current prefix that is not before `name`. */
  seek(name) {
    this.restart(rangeOf(this.range.prefix, name));
  }
  /** Goes to the start of another prefix. */
  seekPrefix(prefix) {
    this.restart(rangeOf(prefix));
  }
  close() {
    this.rest?.return?.();
    this.head = { done: true, value: void 0 };
  }
  *[Symbol.iterator]() {
    try {
      for (let item = this.take(); item; item = this.take()) yield item;
    } finally {
      this.close();
    }
  }
  restart(range) {
    this.close();
    this.range = range;
    this.rest = this.head = void 0;
  }
};

// src/refs/oid.ts
var DIGITS = Buffer.from("0123456789abcdefABCDEF");
var IS_HEX_PAIR = new Uint8Array(1 << 16);
for (const first of DIGITS) for (const second of DIGITS) IS_HEX_PAIR[first << 8 | second] = 1;
function oidAt(bytes, start, length) {
  return bytes.toString("latin1", start, start + length).toLowerCase();
}
function abbreviate(oid) {
  return oid.slice(0, 12);
}

// src/text/shell.ts
var singleQuoted = (text) => `'${text.replaceAll("'", `'\\''`).replaceAll("##[", "##''[")}'`;
var octal = (text) => [...encode(text)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
function shellWord(text) {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text)) return text;
  if (text.search(UNPRINTABLE) < 0) return singleQuoted(text);
  const escaped = text.replace(/^-|['%[\\]/g, octal).replace(UNPRINTABLE, octal);
  return text.endsWith("\n") ? `$'${escaped}'` : `"$(printf '${escaped}')"`;
}
function shellCommand(...words) {
  return words.map(shellWord).join(" ");
}

// src/remote/address.ts
var ACCESS = /^(?:(?:http|credential|url|ssh|user|gpg)\.|core\.(?:sshcommand|askpass|gitproxy)$|push\.gpgsign$)/;
var OF_THE_REMOTE = ["proxy", "proxyauthmethod", "uploadpack", "receivepack"];
var LISTS = /\.(?:extraheader|helper)$/;
function remoteAddress(named, repository, config, { cwd, toPush, url }) {
  const own = (key) => config.entries.filter(([candidate]) => candidate === `remote.${named}.${key}`).map(([, value]) => value);
  const located = (url2, base2) => !url2.includes(":") && node_fs_default.existsSync(node_path_default.resolve(base2, url2)) ? node_path_default.resolve(base2, url2) : url2;
  const urls = (key) => listIn(config.entries, `remote.${named}.${key}`);
  const [configured, another] = url ? [url] : toPush && urls("pushurl").length ? urls("pushurl") : urls("url");
  if (toPush && another) {
    throw new RefguardError(
      "badInput",
      `"${named}" pushes to several addresses, and a push to several cannot be atomic; give one with --remote`
    );
  }
  if (!configured && !/[/\\:]/.test(located(named, cwd))) {
    throw new RefguardError("badInput", `there is no remote called "${named}"; give the name of one, or a URL`);
  }
  const base = repository ? workingTreeOf(repository) ?? repository.gitDir : cwd;
  const access = config.entries.filter(([key]) => ACCESS.test(key));
  const resets = [...new Set(access.map(([key]) => key))].filter((key) => LISTS.test(key)).map((key) => [key, ""]);
  const ofTheRemote = OF_THE_REMOTE.flatMap((key) => own(key).map((value) => [`remote.origin.${key}`, value]));
  return {
    url: configured ? located(configured, base) : located(named, cwd),
    name: own("url").length ? named : withoutPassword(located(named, cwd)),
    cwd: base,
    settings: [...resets, ...access, ...ofTheRemote]
  };
}
function isOnGitHub({ url }, env) {
  const hostOf = (address) => /^(?:\w+:\/\/|(?=[^/]*:))(?:[^/]*@)?([^/:]*)/.exec(address)?.[1]?.toLowerCase() ?? ".";
  const server = env.GITEA_ACTIONS || env.FORGEJO_ACTIONS ? void 0 : env.GITHUB_SERVER_URL;
  return /(?:^|\.)(?:github|ghe)\.com$/.test(hostOf(url)) || !!server && hostOf(url) === hostOf(server);
}
var withoutPassword = (url) => url.replace(/(?<=^https?:\/\/)[^/]*@/, "");

// src/refs/compose.ts
function overlay(front, back, backIsStale) {
  return function* (range) {
    const uppers = new RefIterator(front, range);
    const lowers = new RefIterator(back, range);
    try {
      for (let position = range.from; ; ) {
        const upper = uppers.take();
        if (backIsStale?.()) lowers.seek(position);
        for (let lower = lowers.peek(); lower; lower = lowers.peek()) {
          const order = upper ? compareBytes(lower.name, upper.name) : -1;
          if (order > 0) break;
          lowers.take();
          if (order === 0) break;
          yield lower;
        }
        if (!upper) return;
        yield upper;
        position = after(upper.name);
      }
    } finally {
      uppers.close();
      lowers.close();
    }
  };
}
function beyond(prefix, name) {
  const end = prefix + rawByte(255);
  return compareBytes(end, name) > 0 ? end : after(name);
}
function filtered(source, keep) {
  return function* (range) {
    for (const item of source(range)) if (keep(item)) yield item;
  };
}

// src/refs/memory.ts
function memoryReader(refs) {
  const byName = new Map(Array.from(refs, (ref) => [ref.name, ref]));
  const source = listSource([...byName.values()].filter((ref) => ref.name.startsWith("refs/")));
  return {
    read: (name) => byName.get(name),
    refs: () => source,
    symrefs: () => filtered(source, (ref) => ref.kind === "symbolic")
  };
}
function projectedReader(base, changes) {
  let listed;
  const written = () => listed ??= memoryReader([...changes.values()].filter((ref) => ref !== void 0));
  const unchanged = (source) => filtered(source, (ref) => !changes.has(ref.name));
  return {
    read: (name) => changes.has(name) ? changes.get(name) : base.read(name),
    refs: (onDamage) => overlay(written().refs(), unchanged(base.refs(onDamage))),
    symrefs: () => overlay(written().symrefs(), unchanged(base.symrefs()))
  };
}

// src/refs/portable.ts
var NAME_LIMIT = 255;
var firstThree = (bytes, at) => bytes[at] << 16 | bytes[at + 1] << 8 | bytes[at + 2] | 2105376;
var threeOf = (word) => firstThree(Buffer.from(word), 0);
var DEVICES = new Set(["con", "prn", "aux", "nul", "com", "lpt"].map(threeOf));
var STARTS_DEVICE = new Uint8Array(256);
for (const byte of Buffer.from("cpanlCPANL")) STARTS_DEVICE[byte] = 1;
function mayBeDevice(bytes, start) {
  return STARTS_DEVICE[bytes[start]] === 1 && DEVICES.has(firstThree(bytes, start));
}

// src/judge/names/fold.ts
var NOT_ASCII = /[^\0-\x7f]/;
var isAscii = (text) => !NOT_ASCII.test(text);
function fold(text) {
  if (isAscii(text)) return text.toLowerCase();
  const folded = Array.from(text.normalize("NFD"), (c) => c === "\u0131" ? c : c.toLowerCase().toUpperCase().toLowerCase());
  return folded.join("").normalize("NFD");
}
function foldWithoutMarks(text) {
  return isAscii(text) ? text.toLowerCase() : fold(text).replace(new RegExp("\\p{M}", "gu"), "");
}

// src/judge/names/hazards.ts
var WINDOWS_DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9¹²³])(?=\.|$)/i;
var WINDOWS_FORBIDDEN = /[<>"|]/;
var scopesOf = (name) => [...foldersOf(name), name];
function splitScope(scope) {
  const isFolder = scope.endsWith("/");
  const path = isFolder ? scope.slice(0, -1) : scope;
  const cut = path.lastIndexOf("/") + 1;
  return { folder: path.slice(0, cut), part: path.slice(cut), isFolder };
}
var visible = (name) => splitNamespace(name).visible;
function ownHazards(name) {
  const { namespace, visible: visible2 } = splitNamespace(name);
  const hazards = [];
  const add = (id, scope, message) => hazards.push({ id, scope: namespace + scope, key: `${id} ${namespace}${scope}`, message });
  for (const scope of scopesOf(visible2)) {
    const problem2 = portabilityProblem(splitScope(scope));
    if (problem2) add("refNameUnportable", scope, problem2);
  }
  const { length } = encode(visible2);
  if (length > NAME_LIMIT)
    add("refNameUnportable", visible2, `The name is ${length} bytes long; many hosts stop at ${NAME_LIMIT}.`);
  const kind = [BRANCHES, TAGS].find((folder) => visible2.startsWith(folder));
  const problem = kind && ambiguity(visible2.slice(kind.length));
  if (problem) add("refNameAmbiguous", scopesOf(visible2)[2], problem);
  return hazards;
}
function portabilityProblem({ part, isFolder }) {
  if (hasRawBytes(part)) return `"${part}" is not UTF-8, so macOS and Windows cannot store it.`;
  const forbidden = WINDOWS_FORBIDDEN.exec(part)?.[0];
  const reason = WINDOWS_DEVICE.test(part) ? `"${part}" is the name of a device there` : forbidden ? `it allows no ${forbidden} in a file name` : isFolder && part.endsWith(".") && `the folder "${part}" ends in a dot`;
  return reason ? `Windows cannot store this ref: ${reason}. Fetches on Windows fail.` : void 0;
}
function ambiguity(short) {
  if (/^head$/i.test(short)) return `"${short}" is mistaken for HEAD, the current checkout.`;
  if (/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(short)) return "The name is mistaken for an object id.";
  if (short.startsWith("refs/")) return `Its short name "${short}" is mistaken for a full ref name.`;
  return short.startsWith("-") ? `Its short name "${short}" is mistaken for an option.` : void 0;
}
function ambiguousPrefix(name) {
  const [, short, first] = /^refs\/(?:heads|tags)\/((origin|heads|tags|remotes)\/.*)$/s.exec(visible(name)) ?? [];
  const other = first === "origin" ? REMOTES + short : `refs/${short}`;
  return short && `"${short}" is also how git abbreviates ${other}. In a clone that has both, git calls the name ambiguous and may pick the wrong one.`;
}
function branchTagHazard(name, index) {
  const { namespace, visible: visible2 } = splitNamespace(name);
  const [own, opposite, noun] = visible2.startsWith(TAGS) ? [TAGS, BRANCHES, "branch"] : [BRANCHES, TAGS, "tag"];
  const short = visible2.slice(own.length);
  const other = namespace + opposite + short;
  if (!visible2.startsWith(own) || !index.has(other)) return void 0;
  const message = `There is also a ${noun} called "${short}". Some commands take the tag, and others the branch.`;
  return { id: "refNameAmbiguous", scope: name, key: `namesake ${namespace}${short}`, message, other };
}
function collisionKey(scope) {
  const { folder, part } = splitScope(scope);
  return `case ${folder}${fold(part)}`;
}
function caseHazard(scope, index) {
  const { folder, part, isFolder } = splitScope(scope);
  if ([REMOTES, "refs/namespaces/"].includes(visible(folder)) || !folder) return void 0;
  const twins = index.spellings(folder, part).filter((spelling) => spelling.part !== part);
  if (!twins[0]) return void 0;
  const how = twins.every((twin) => twin.part.normalize() === part.normalize()) ? "Unicode normalization" : "case";
  const describe = (twin) => `${twin.isFolder && !isFolder ? "the folder " : ""}"${twin.part}" (${visible(twin.example)})`;
  const others = twins.slice(0, 3).map(describe).join(" and ") + (twins.length > 3 ? " and others" : "");
  const message = `The ${isFolder ? "folder" : "name"} "${part}" differs only by ${how} from ${others}. Fetches on macOS and Windows mix them up.`;
  return { id: "refCaseCollision", scope, key: collisionKey(scope), message, other: twins[0].example };
}
function conflictingRef(name, index) {
  const folders = foldersOf(name).map((folder) => folder.slice(0, -1));
  return folders.find((folder) => folder.includes("/") && index.has(folder)) ?? index.first(`${name}/`);
}
function conflictHazard(name, other) {
  const [file, scope] = other.length < name.length ? [other, `${other}/`] : [name, name];
  const message = `It cannot exist beside ${visible(other)}: "${splitScope(file).part}" would be both a ref and a folder.`;
  return { id: "refNameConflict", scope, key: `conflict ${file}`, message, other };
}
function creationHazards(name, before, after2) {
  const isNew = (scope) => scope === name || !before.first(scope);
  const other = conflictingRef(name, after2);
  return [
    other === void 0 ? void 0 : conflictHazard(name, other),
    ...ownHazards(name).filter(({ scope }) => isNew(scope)),
    branchTagHazard(name, after2),
    ...scopesOf(name).map((scope) => isNew(scope) ? caseHazard(scope, after2) : void 0)
  ].filter((hazard) => hazard !== void 0);
}

// src/refs/records.ts
var NO_OID = -1;
var PEEL_UNKNOWN = -2;
var isRecord = (item) => item.nameEnd !== void 0;
function compareName({ bytes, nameStart, nameEnd }, other) {
  const length = nameEnd - nameStart;
  for (let at = 0, limit = Math.min(length, other.length); at < limit; at++) {
    const difference = bytes[nameStart + at] - other[at];
    if (difference) return difference;
  }
  return length - other.length;
}
function sharedLength({ bytes, nameStart, nameEnd }, other) {
  let shared = 0;
  while (nameStart + shared < nameEnd && bytes[nameStart + shared] === other[shared]) shared++;
  return shared;
}
var RecordOverlay = class {
  constructor(front, back) {
    this.back = back;
    this.uppers = front[Symbol.iterator]();
    this.takeUpper();
  }
  back;
  uppers;
  upper;
  upperName = Buffer.alloc(0);
  /** Read from `back`, and not yet given out. */
  waiting;
  /** What was given out last, if that came from `back`. */
  given;
  next() {
    const lower = this.waiting ?? this.back.next();
    const { upper } = this;
    this.waiting = void 0;
    this.given = lower;
    if (!upper) return lower;
    const order = !lower ? 1 : isRecord(lower) ? compareName(lower, this.upperName) : compareBytes(lower.name, upper.name);
    if (order < 0) return lower;
    if (order > 0) this.waiting = lower;
    this.given = void 0;
    this.takeUpper();
    return upper;
  }
  skipPlain(depth) {
    const { given, upperName } = this;
    if (!given || !isRecord(given)) return void 0;
    if (!this.upper) return this.back.skipPlain?.(depth);
    return this.back.skipPlain?.(Math.max(depth, sharedLength(given, upperName) + 1));
  }
  takeUpper() {
    const next = this.uppers.next();
    this.upper = next.done ? void 0 : next.value;
    if (this.upper) this.upperName = encode(this.upper.name);
  }
};
function allAsRecords(items, locate) {
  const convert = (ref) => toRecord(ref, () => locate(ref.name));
  return {
    next() {
      const item = items.next();
      return !item || isRecord(item) ? item : convert(item);
    },
    skipPlain: (depth) => items.skipPlain?.(depth)
  };
}
function toRecord(ref, locate) {
  const [oid, peeled] = ref.kind === "direct" ? [ref.oid, ref.peeled ?? ""] : ["", ""];
  const bytes = encode(oid + peeled + ref.name);
  return {
    bytes,
    view: viewOf(bytes),
    nameStart: oid.length + peeled.length,
    nameEnd: bytes.length,
    oid: oid ? 0 : NO_OID,
    peeled: peeled ? oid.length : PEEL_UNKNOWN,
    locate
  };
}

// src/refs/previous-name.ts
var PreviousName = class {
  bytes = Buffer.allocUnsafe(256);
  view = viewOf(this.bytes);
  length = 0;
  /** How many leading bytes the two names have in common. */
  shared = 0;
  /** Negative, zero or positive as the new name is before, the same as or after the last. */
  advance({ bytes, view, nameStart, nameEnd }) {
    const length = nameEnd - nameStart;
    if (length > this.bytes.length) this.view = viewOf(this.bytes = Buffer.concat([this.bytes], 2 * length));
    const { bytes: kept, view: keptView } = this;
    const limit = Math.min(length, this.length);
    let at = 0;
    while (at + 4 <= limit && keptView.getInt32(at, true) === view.getInt32(nameStart + at, true)) at += 4;
    while (at < limit && kept[at] === bytes[nameStart + at]) at++;
    const order = at < limit ? bytes[nameStart + at] - kept[at] : length - this.length;
    this.shared = at;
    this.length = length;
    for (; at < length; at++) kept[at] = bytes[nameStart + at];
    return order;
  }
  text(start = 0, end = this.length) {
    return decode(this.bytes, start, end);
  }
};

// src/judge/names/hash-set.ts
var HashSet = class {
  slots = new Int32Array(256);
  size = 0;
  has(hash) {
    return this.slots[this.slotOf(hash || 1)] !== 0;
  }
  add(hash) {
    const slot = this.slotOf(hash || 1);
    if (this.slots[slot]) return;
    this.slots[slot] = hash || 1;
    if (++this.size * 2 <= this.slots.length) return;
    const old = this.slots;
    this.slots = new Int32Array(old.length * 4);
    for (const kept of old) if (kept) this.slots[this.slotOf(kept)] = kept;
  }
  slotOf(hash) {
    const { slots } = this;
    let slot = (hash ^ hash >>> 16) & slots.length - 1;
    while (slots[slot] !== 0 && slots[slot] !== hash) slot = slot + 1 & slots.length - 1;
    return slot;
  }
};
function hashBytes(seed, bytes, start, end, caseless) {
  let hash = Math.imul(seed, 2654435761) ^ 2166136261;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    hash = Math.imul(hash ^ (caseless && byte >= 65 && byte <= 90 ? byte | 32 : byte), 16777619);
  }
  return hash;
}

// src/judge/names/name-prefilter.ts
var SLASH2 = 47;
var UPPER = 1;
var NOT_ASCII2 = 2;
var ODD = 4;
var CLASSES2 = new Uint8Array(256).fill(NOT_ASCII2, 128).fill(UPPER, 65, 91);
for (const byte of Buffer.from('<>"|')) CLASSES2[byte] = ODD;
var [HEA, REF] = ["hea", "ref"].map(threeOf);
var SECTIONS = [BRANCHES, TAGS, "refs/namespaces/"];
var NamePrefilter = class {
  constructor(visitor) {
    this.visitor = visitor;
  }
  visitor;
  previous = new PreviousName();
  /** Lengths of the earlier names with which the current one begins. */
  prefixes = [];
  /** By the offset at which a folder's entries begin: its number in the scan once a part in it is remembered, or 0. */
  folderAt = new Int32Array(256);
  folders = 0;
  folded = new HashSet();
  branches = new HashSet();
  section;
  visit(record) {
    const { previous, prefixes } = this;
    const lastLength = previous.length;
    previous.advance(record);
    const { bytes, length, shared } = previous;
    if (length >= this.folderAt.length) this.growFor(length);
    while (prefixes.length && prefixes[prefixes.length - 1] > shared) prefixes.pop();
    if (shared === lastLength && shared > 0) prefixes.push(shared);
    if (bytes[shared] === SLASH2 && prefixes.length && prefixes[prefixes.length - 1] === shared) {
      this.visitor.conflict(previous.text(), previous.text(0, shared));
    }
    let known = shared;
    while (known > 0 && bytes[known - 1] !== SLASH2) known--;
    if (known <= "refs/".length) this.section = SECTIONS.find((section) => previous.text().startsWith(section));
    const odd = this.visitParts(known);
    if (this.visitSection() || odd || length > NAME_LIMIT) this.visitor.own(previous.text(), previous.text(0, known));
  }
  /** The plain names that share so many bytes with the last one need not be visited. */
  plainDepth() {
    if (this.section) return void 0;
    const { bytes, length } = this.previous;
    let depth = 0;
    for (let at = "refs/".length; at < length; at++) {
      if (bytes[at] === SLASH2) depth ||= at + 1;
      if (this.folderAt[at] && bytes[at - 1] === SLASH2) {
        const end = bytes.indexOf(SLASH2, at);
        if (end < 0 || end >= length) return void 0;
        depth = end + 1;
      }
    }
    return depth ? Math.max(depth, (this.prefixes.at(-1) ?? 0) + 1) : void 0;
  }
  growFor(length) {
    const grown = new Int32Array(2 * length);
    grown.set(this.folderAt);
    this.folderAt = grown;
  }
  /** Whether one of the parts from `start` on may be unportable. */
  visitParts(start) {
    const { bytes, length } = this.previous;
    let odd = false;
    for (let from = start, classes = 0, at = start; at <= length; at++) {
      if (at < length && bytes[at] !== SLASH2) {
        classes |= CLASSES2[bytes[at]];
        continue;
      }
      if (classes & (UPPER | NOT_ASCII2) || this.folderAt[from]) this.visitSpelling(from, at, classes);
      odd ||= classes > UPPER || bytes[at - 1] === 46 || mayBeDevice(bytes, from);
      from = at + 1;
      classes = 0;
      if (at < length) this.folderAt[from] = 0;
    }
    return odd;
  }
  visitSpelling(start, end, classes) {
    const { previous } = this;
    const folder = this.folderAt[start] ||= ++this.folders;
    let hash;
    let twinMayBePast = false;
    if (classes & NOT_ASCII2) {
      const folded = fold(previous.text(start, end));
      const bytes = encode(folded);
      hash = hashBytes(folder, bytes, 0, bytes.length, true);
      twinMayBePast = isAscii(folded);
    } else {
      hash = hashBytes(folder, previous.bytes, start, end, true);
    }
    if (twinMayBePast || this.folded.has(hash))
      this.visitor.caseTwin(previous.text(), previous.text(0, Math.min(end + 1, previous.length)));
    if (classes & (UPPER | NOT_ASCII2)) this.folded.add(hash);
  }
  /** Whether the short name may be ambiguous. */
  visitSection() {
    const { previous, section } = this;
    if (!section) return false;
    if (section === "refs/namespaces/") {
      if (previous.text().includes(`/${TAGS}`)) this.visitor.branchTagClash(previous.text());
      return true;
    }
    const { bytes, length } = previous;
    const start = section.length;
    const hash = hashBytes(0, bytes, start, length, false);
    if (section === BRANCHES) this.branches.add(hash);
    else if (this.branches.has(hash)) this.visitor.branchTagClash(previous.text());
    const three = firstThree(bytes, start);
    return bytes[start] === 45 || three === HEA || three === REF || length - start === 40 || length - start === 64;
  }
};

// src/judge/names/may-clash.ts
var FEWEST_NAMES = 200;
var RECORDS_PER_NAME = 3e3;
function mayClash(names, store) {
  if (!store || names.length < FEWEST_NAMES) return () => true;
  const twins = /* @__PURE__ */ new Set();
  const files = /* @__PURE__ */ new Set();
  const namesakes = /* @__PURE__ */ new Set();
  const prefilter = new NamePrefilter({
    own: () => void 0,
    branchTagClash: (tag) => namesakes.add(tag),
    caseTwin: (_, scope) => twins.add(collisionKey(scope)),
    conflict: (_, file) => files.add(`${file}/`)
  });
  let isDamaged = false;
  const added = listSource(names.map((name) => ({ kind: "direct", name, oid: "" })))(rangeOf(""));
  const stored = store.records(rangeOf("refs/"), () => isDamaged = true);
  const records = allAsRecords(new RecordOverlay(added, stored), () => ({ path: "" }));
  for (let left = names.length * RECORDS_PER_NAME, record; record = records.next(); left--) {
    if (isDamaged || left <= 0) return () => true;
    prefilter.visit(record);
    const depth = prefilter.plainDepth();
    if (depth) left -= records.skipPlain?.(depth)?.oids.length ?? 0;
  }
  return (name) => {
    const folders = foldersOf(name);
    return namesakes.has(asTag(name)) || [...folders, `${name}/`].some((folder) => files.has(folder)) || twins.size > 0 && [...folders, name].some((scope) => twins.has(collisionKey(scope)));
  };
}
function asTag(name) {
  const { namespace, visible: visible2 } = splitNamespace(name);
  return visible2.startsWith(BRANCHES) ? namespace + TAGS + visible2.slice(BRANCHES.length) : name;
}

// src/memoize.ts
var LIMIT2 = 2e5;
function memoized(memo, key, compute) {
  if (memo.has(key)) return memo.get(key);
  if (memo.size >= LIMIT2) memo.clear();
  const value = compute();
  memo.set(key, value);
  return value;
}

// src/judge/names/name-index.ts
var NameIndex = class {
  /** Closed after each question, so that it keeps no file open. */
  refs;
  firsts = /* @__PURE__ */ new Map();
  branches = /* @__PURE__ */ new Map();
  constructor(reader) {
    const refs = reader.refs(() => void 0);
    this.refs = new RefIterator(filtered(refs, (ref) => ref.kind !== "broken" || ref.id !== "badRefName"));
  }
  has(name) {
    return this.first(name) === name;
  }
  /** How many names begin with `prefix`, counting no further than `limit`. */
  count(prefix, limit) {
    this.refs.seekPrefix(prefix);
    let total = 0;
    while (total < limit && this.refs.take()) total++;
    this.refs.close();
    return total;
  }
  /** The first name that begins with `prefix`. */
  first(prefix) {
    return memoized(this.firsts, prefix, () => {
      this.refs.seekPrefix(prefix);
      return firstOf(this.refs)?.name;
    });
  }
  /**
   * The refs and folders directly in `folder` that fold to the same as `part`, itself included.
   * It follows the sorted names like a trie, into every continuation that could still fold to `part`.
   */
  spellings(folder, part) {
    const [folded, outline] = [fold(part), foldWithoutMarks(part)];
    const found = [];
    const stems = [""];
    for (const stem of stems) {
      const reached = foldWithoutMarks(stem);
      if (!outline.startsWith(reached)) continue;
      if (reached === outline && fold(stem) === folded) {
        if (this.has(folder + stem)) found.push({ part: stem, isFolder: false, example: folder + stem });
        const example = this.first(`${folder}${stem}/`);
        if (example) found.push({ part: stem, isFolder: true, example });
      }
      const next = outline[reached.length] ?? "";
      const ascii = next && next < "\x80" ? /* @__PURE__ */ new Set([next.toUpperCase(), next]) : [];
      for (const character of ascii) if (this.first(folder + stem + character)) stems.push(stem + character);
      for (const character of this.nonAsciiAfter(folder + stem)) stems.push(stem + character);
    }
    return found;
  }
  nonAsciiAfter(prefix) {
    return memoized(this.branches, prefix, () => {
      const characters = /* @__PURE__ */ new Set();
      this.refs.seekPrefix(prefix);
      this.refs.seek(prefix + rawByte(128));
      for (const { name } of this.refs) {
        const character = name.startsWith(prefix) ? firstOf(name.slice(prefix.length)) : void 0;
        if (character) characters.add(character);
        if (character && !hasRawBytes(character)) this.refs.seek(beyond(prefix + character, name));
      }
      return [...characters];
    });
  }
};

// src/judge/names/suggest.ts
var NameSuggester = class {
  constructor(index) {
    this.index = index;
  }
  index;
  given = [];
  suggest(name, hazard) {
    const parts = name.split("/");
    const depth = hazard.scope.replace(/\/$/, "").split("/").length - 1;
    const withPart = (part) => tidy(parts.with(depth, part).join("/"));
    const twin = hazard.id === "refCaseCollision" ? hazard.other?.split("/")[depth] : void 0;
    const candidates = [
      ...twin ? [withPart(twin)] : [],
      tidy(name),
      ...[2, 3, 4, 5, 6, 7, 8, 9].flatMap((n) => [withPart(`${parts[depth]}-${n}`), `${tidy(name)}-${n}`])
    ];
    const indexes = [this.index, new NameIndex(memoryReader(this.given))];
    const found = candidates.find(
      (candidate) => candidate !== name && !nameProblem(candidate) && !ownHazards(candidate).length && !(hazard.scope.endsWith("/") && candidate.startsWith(hazard.scope)) && indexes.every((index) => !index.has(candidate) && !creationHazards(candidate, index, index).length)
    );
    if (found) this.given.push({ kind: "direct", name: found, oid: "" });
    return found;
  }
};
function tidy(name) {
  const { namespace, visible: visible2 } = splitNamespace(name);
  const tidied = decode(encode(visible2).subarray(0, NAME_LIMIT - 16)).replace(/-*[<>"|\p{Cs}]+-*/gu, "-").replace(/^(refs\/(?:heads|tags)\/)(?:refs\/(?:heads\/|tags\/)?|-)+/, "$1").split("/").map((part) => part.replace(WINDOWS_DEVICE, "$&_").replace(/\.$/, ""));
  return namespace + tidied.map((part) => part || "renamed").join("/");
}

// src/judge/check-names.ts
var SUGGESTIONS = 500;
function checkNewNames(changes, reader, retry, report) {
  const created = changes.filter((change) => !change.before);
  if (!created.length) return [];
  const outcome = /* @__PURE__ */ new Map();
  for (const { name, before, after: after2 } of changes) {
    if (!before || !after2) outcome.set(name, after2 === void 0 ? void 0 : { kind: "direct", name, oid: after2 });
  }
  const now = new NameIndex(reader);
  const then = new NameIndex(projectedReader(reader, outcome));
  const suggester = new NameSuggester(then);
  let suggestions = 0;
  for (const { name, shownAs: ref } of created) {
    const message = ambiguousPrefix(name);
    if (message)
      report("refNameAmbiguousPrefix", { ref, message, hint: "If it was a slip, delete it and use another name." });
  }
  const couldClash = mayClash(
    created.map(({ name }) => name),
    "records" in reader ? reader : void 0
  );
  const doubtful = created.filter(({ name }) => couldClash(name) || ownHazards(name).length);
  return doubtful.flatMap(
    (change) => creationHazards(change.name, now, then).map((hazard) => {
      report(hazard.id, () => {
        const better = suggestions++ < SUGGESTIONS && suggester.suggest(change.name, hazard);
        const command = better && retry(change, better);
        const hint = command ? advice("Use another name.", command) : `Use another name${hazard.other ? ", or rename the other ref" : ""}.`;
        return { ref: change.shownAs, twin: hazard.other, message: hazard.message, hint };
      });
      return hazard;
    })
  );
}

// src/judge/plan.ts
var NAME_LIMIT2 = 1024;
var ASK_THE_ADMIN = `Ask the server's admin to run "refguard verify" in this repository.`;
function planPush(updates, reader, namespace, report) {
  const changes = /* @__PURE__ */ new Map();
  for (const { name: ref, oldOid, newOid } of updates) {
    const problem = nameProblem(ref) ?? (ref.startsWith("refs/") ? void 0 : 'does not begin with "refs/"') ?? (!oldOid && Buffer.byteLength(ref) > NAME_LIMIT2 ? `is longer than ${NAME_LIMIT2} bytes` : void 0);
    if (problem) {
      const hint = 'Push to a name that "git check-ref-format" accepts, such as refs/heads/<branch>.';
      report("badRefName", { ref: ref.slice(0, 1024), message: `The name is invalid: it ${problem}.`, hint });
      continue;
    }
    const resolution = resolve2(reader, namespace + ref);
    if (resolution.state === "broken") {
      report(resolution.ref.id, { ref, message: "This ref is damaged on the server.", hint: ASK_THE_ADMIN });
      continue;
    }
    if (resolution.state === "loop" || resolution.state === "tooDeep") {
      report("symrefCycle", {
        ref,
        message: "On the server this is a symbolic ref that leads in a circle, or through too many others.",
        hint: ASK_THE_ADMIN
      });
      continue;
    }
    const { name, chain } = resolution;
    const before = resolution.state === "found" ? resolution.ref.oid : void 0;
    const earlier = changes.get(name);
    if (earlier && earlier.after !== newOid) {
      const how = earlier.shownAs === ref ? "It is in this push twice" : `On the server it is the same ref as ${earlier.shownAs}`;
      report("refUpdateConflict", { ref, message: `${how}, and the two values differ.`, hint: "Push one of the two." });
    } else if (before !== oldOid) {
      report("refOldValueMismatch", {
        ref,
        message: describeMismatch(oldOid, before),
        hint: advice("Fetch, merge or rebase onto the new commits, and push again.", "git fetch")
      });
    } else {
      const via = [...earlier?.via ?? [], ...chain.slice(0, -1)];
      changes.set(name, { name, shownAs: earlier?.shownAs ?? ref, via, before, after: newOid });
    }
  }
  return [...changes.values()].filter(({ before, after: after2 }) => before !== after2);
}
function describeMismatch(expected, actual) {
  if (!expected) return "The push would create it, but it already exists.";
  return `The push expects it at ${abbreviate(expected)}, but it has ${actual ? `moved to ${abbreviate(actual)}` : "been deleted"}.`;
}

// src/judge/policy/version.ts
var NUMBER = "(?:0|[1-9]\\d*)";
var SEMANTIC = new RegExp(`(?:^|[/@])v?${NUMBER}\\.${NUMBER}\\.${NUMBER}(?:-[0-9A-Za-z.-]+)?(?:\\+[0-9A-Za-z.-]+)?$`);
var isSemanticVersionTag = (ref) => ref.startsWith(TAGS) && SEMANTIC.test(ref);
var SCHEMES = [
  /(?<!\d)\d+(?:\.\d+)+(?![^/@]*[/@])/,
  /(?<!\d)\d+(?:\.\d+){2,}/,
  /(?<!\d)\d+(?:_\d+)+(?![^/@]*[/@])/,
  // Dates, and a year with a letter, as in the time zone database.
  /(?<!\d)(?:19|20)\d\d(?:-[01]\d-[0-3]\d(?!\d)|[01]\d[0-3]\d(?!\d)|(?=[a-z](?![a-z\d])))/,
  /(?<!\d)\d+$/
];
var LONGEST = 1024;
var PASSING = /(?:^|[^a-z])(?:latest|stable|nightly|snapshot|backup|edge|head|main|master|branch)(?![a-z])/i;
var WILDCARD = /^[._]x(?![a-z\d])/i;
function split(name) {
  for (const scheme of name.length > LONGEST ? [] : SCHEMES) {
    const found = scheme.exec(name);
    if (!found) continue;
    const before = name.slice(0, found.index);
    const v = /(?<![a-z])v$/i.exec(before)?.[0] ?? "";
    return {
      name,
      product: before.slice(0, before.length - v.length),
      v,
      numbers: found[0].split(/[._-]/),
      suffix: name.slice(found.index + found[0].length),
      isDotted: !/[_-]/.test(found[0])
    };
  }
  return void 0;
}
function parseVersion(name) {
  const version = split(name);
  if (!version || WILDCARD.test(version.suffix)) return void 0;
  const { product, v, numbers, suffix, isDotted } = version;
  if (isDotted && numbers.length > 2) return version;
  if (PASSING.test(product) || PASSING.test(suffix)) return void 0;
  const isDate = /^(?:19|20)\d\d(?:\d{4})?$/.test(numbers[0]) && (suffix || numbers[0].length > 4);
  return numbers.length > 1 || v || !product || isDate ? version : void 0;
}
function parseShortVersion(name) {
  const version = split(name);
  return version?.isDotted && version.numbers.length < 3 && !version.suffix ? version : void 0;
}
function isInLine(release, short) {
  return release.product === short.product && release.numbers.length > short.numbers.length && short.numbers.every((number, i) => BigInt(number) === BigInt(release.numbers[i]));
}

// src/judge/policy/built-in.ts
function isReleaseName(ref, { releaseTags }) {
  if (!ref.startsWith(TAGS)) return false;
  return releaseTags ? releaseTags.refs.some((pattern) => pattern.matches(ref, false)) : isSemanticVersionTag(ref) || parseVersion(ref.slice(TAGS.length)) !== void 0;
}
var NOTHING_ELSE = { exclude: [], require: [], bypass: [] };
var RELEASE = {
  ...NOTHING_ELSE,
  deny: ["update", "delete"],
  exceptAliases: true,
  message: "It is a release, which others rely on. Release a new version instead."
};
var ON_DEFAULT_BRANCH = {
  ...NOTHING_ELSE,
  refs: [DEFAULT_BRANCH],
  deny: ["delete", "force-push"],
  message: "It is the default branch."
};
var ON_SEMANTIC_VERSIONS = {
  ...RELEASE,
  refs: [{ text: "full version tags", matches: isSemanticVersionTag }],
  message: "It is a full version tag, which others rely on. Release a new version instead."
};
var ON_REPLACE_REFS = {
  ...NOTHING_ELSE,
  refs: [{ text: "refs/replace/**/*", matches: (name) => name.startsWith("refs/replace/") }],
  deny: ["create", "update"],
  message: "A replace ref changes what history looks like to everyone who has it."
};
var ON_OTHER_VERSIONS = {
  ...RELEASE,
  refs: [{ text: "other version tags", matches: (ref) => !isSemanticVersionTag(ref) && isReleaseName(ref, {}) }],
  warnOnly: true
};
function impliedRules({ defaults, releaseTags }, builtIns) {
  const named = releaseTags ? [{ ...RELEASE, ...releaseTags }] : [];
  if (!builtIns || !defaults) return named;
  return releaseTags ? [ON_DEFAULT_BRANCH, ...named, ON_REPLACE_REFS] : [ON_DEFAULT_BRANCH, ON_SEMANTIC_VERSIONS, ON_REPLACE_REFS, ON_OTHER_VERSIONS];
}

// src/judge/policy/bases.ts
var BaseFinder = class {
  constructor(reader, selector) {
    this.reader = reader;
    this.selector = selector;
  }
  reader;
  selector;
  known = /* @__PURE__ */ new Map();
  /** For `linear-history` and `signed`. Changes that have the same bases get the same object. */
  ofChange({ change: { name, before }, rule }) {
    const { namespace } = splitNamespace(name);
    if (!this.known.has(rule)) this.known.set(rule, /* @__PURE__ */ new Map());
    return memoized(
      this.known.get(rule),
      before ?? namespace,
      () => before ? { near: [before], all: () => [before] } : this.ofRule(rule, namespace, [])
    );
  }
  /** What the default branch, `own` and the refs under the rule hold. */
  ofRule(rule, namespace, own) {
    const branch = this.selector.defaultBranch(namespace);
    const near = [.../* @__PURE__ */ new Set([...own, ...[branch && resolveOid(this.reader, branch) || []].flat()])];
    let all;
    return { near, all: () => all ??= [.../* @__PURE__ */ new Set([...near, ...this.tipsUnder(rule, namespace)])] };
  }
  *tipsUnder(rule, namespace) {
    const isAnyBranch = rule.ruleset && rule.require.includes("signed");
    for (const folder of isAnyBranch ? [BRANCHES] : [BRANCHES, TAGS]) {
      for (const ref of this.reader.refs(() => void 0)(rangeOf(namespace + folder)))
        if (ref.kind === "direct" && !isHostsOwn(ref.name) && (isAnyBranch || this.selector.alwaysBinds(rule, ref.name)))
          yield ref.oid;
    }
  }
};

// src/judge/policy/check-content.ts
var FAULTS_SHOWN = 5;
var QUOTED = 200;
async function checkContent(matches, history, bases, reportViolation) {
  const ruled = matches.filter(({ change, rule }) => change.after && (rule.commits || rule.files));
  for (const rule of new Set(ruled.map((match) => match.rule))) {
    const own = ruled.filter((match) => match.rule === rule);
    const tips = [...new Set(own.map(({ change }) => change.after))];
    const old = bases.ofRule(
      rule,
      splitNamespace(own[0].change.name).namespace,
      own.flatMap(({ change }) => change.before ?? [])
    );
    let faults = await findFaults(rule, tips, old.near, history);
    if (faults?.length && old.all().length > old.near.length) faults = await findFaults(rule, tips, old.all(), history);
    if (!faults) {
      for (const match of own)
        reportViolation(
          match,
          "checkSkipped",
          "Its commits and files were not checked: a commit can no longer be fetched."
        );
      continue;
    }
    const held = faults.length && tips.length > 1 ? await history.containing(
      tips,
      faults.map(({ commit }) => commit)
    ) : void 0;
    for (const match of own)
      for (const { id, commit, message, remedy } of faults)
        if (held?.(match.change.after).has(commit) !== false) reportViolation(match, id, message, remedy);
  }
}
async function findFaults(rule, tips, bases, history) {
  const kinds = /* @__PURE__ */ new Map();
  const note = (id, commit, describe) => {
    const kind = kinds.get(id) ?? kinds.set(id, { faults: [], more: 0 }).get(id);
    if (kind.faults.length >= FAULTS_SHOWN) return void kind.more++;
    const [message, remedy] = describe();
    kind.faults.push({ id, commit, message: `The commit ${abbreviate(commit)} ${message}`, remedy });
  };
  if (!await history.scan(tips, bases, visitorFor(rule, note))) return void 0;
  return [...kinds.values()].flatMap(
    ({ faults, more }) => faults.map(
      (fault, i) => more && i === faults.length - 1 ? { ...fault, message: `${fault.message} The same goes for ${count(more, "other")}.` } : fault
    )
  );
}
var rewriting = (commit, how) => `Rewrite that commit: run "git rebase -i ${abbreviate(commit)}~", mark it with "edit", and ${how}.`;
var takeOut = (commit) => `${rewriting(commit, 'take the file out with "git rm --cached" and "git commit --amend"')} A later commit that deletes the file is not enough.`;
var FIELDS = {
  message: {
    id: "commitMessageNotAllowed",
    noun: "message",
    of: ({ message }) => message,
    how: 'run "git commit --amend"'
  },
  "author-email": {
    id: "commitEmailNotAllowed",
    noun: "author's address",
    of: ({ authorEmail }) => authorEmail,
    how: 'run "git commit --amend --reset-author" with user.email set right'
  },
  "committer-email": {
    id: "commitEmailNotAllowed",
    noun: "committer's address",
    of: ({ committerEmail }) => committerEmail,
    how: 'run "git commit --amend" with user.email set right'
  }
};
function visitorFor({ commits, files }, note) {
  const checks = Object.entries(commits ?? {}).map(([field, pattern]) => {
    const { id, noun, of, how } = FIELDS[field];
    let [last, isAllowed] = [void 0, true];
    return (commit) => {
      if (of(commit) !== last) isAllowed = pattern.allows(last = of(commit));
      if (!isAllowed)
        note(id, commit.oid, () => [
          `has the ${noun} "${last.split("\n", 1)[0].slice(0, QUOTED)}", which must ${pattern.description}.`,
          rewriting(commit.oid, how)
        ]);
    };
  });
  const { maxSize, deny = [] } = files ?? {};
  return {
    commit: commits && ((commit) => checks.forEach((check) => check(commit))),
    path: !deny.length ? void 0 : (commit, path, isDeleted) => {
      const pattern = deny.find((one) => one.denies(path, isDeleted));
      if (pattern)
        note("filePathDenied", commit, () => [
          `${isDeleted ? "deletes" : "has"} ${path.slice(0, 1024)}, but paths that ${pattern.description} are denied.`,
          isDeleted ? rewriting(commit, "put the file back") : takeOut(commit)
        ]);
    },
    largeFile: maxSize === void 0 ? void 0 : {
      over: maxSize,
      visit: (commit, path, size) => note("fileTooLarge", commit, () => [
        `has ${path.slice(0, 1024)} with ${describeSize(size)} (${count(size, "byte")}), but the limit is ${describeSize(maxSize)}.`,
        `${takeOut(commit)} Or move it to Git LFS with "git lfs migrate import".`
      ])
    }
  };
}

// src/judge/policy/check-reach.ts
async function checkBanned(changes, { policy, history, hash, undo }, report) {
  const banned = [...policy.banned.keys()].filter((oid) => oid.length === hash.hexLength);
  const moved = changes.filter(({ after: after2 }) => after2);
  if (!banned.length || !moved.length) return;
  const tips = new Set(moved.flatMap(({ before, after: after2 }) => [before ?? [], after2].flat()));
  const held = await history.containing([...tips], banned);
  if (!held)
    return report("checkSkipped", { message: "Banned commits were not looked for: history cannot be fetched." });
  for (const change of moved) {
    const had = change.before ? held(change.before) : void 0;
    const commit = [...held(change.after)].find((oid) => !had?.has(oid));
    if (!commit) continue;
    const remedy = `Your clone still has history that was removed on purpose. Fetch, and copy only your own commits onto the new history with "git cherry-pick". Do not merge or pull.`;
    report("commitBanned", {
      ref: change.shownAs,
      ...policy.banned.get(commit),
      message: `It would bring back the commit ${abbreviate(commit)}, which is banned.`,
      hint: [remedy, undo?.(change)].filter(Boolean).join("\n")
    });
  }
}
async function checkOnBranch(matches, changes, { policy, reader, history }, reportViolation) {
  const ruled = matches.filter(({ change, rule }) => change.after && rule.require.includes("on-branch"));
  if (!ruled.length) return;
  const afterwards = projectedReader(
    reader,
    new Map(
      changes.map(({ name, after: after2 }) => [name, after2 === void 0 ? void 0 : { kind: "direct", name, oid: after2 }])
    )
  );
  const { namespace } = splitNamespace(ruled[0].change.name);
  const allowed = policy.releaseBranches.length ? [...afterwards.refs(() => void 0)(rangeOf(namespace + BRANCHES))].map(({ name }) => name.slice(namespace.length)).filter((name) => policy.releaseBranches.some((pattern) => pattern.matches(name, false))) : [];
  const tips = [...defaultBranchNames(afterwards, namespace), ...allowed].flatMap(
    (name) => resolveOid(afterwards, namespace + name) ?? []
  );
  const commitOf = await peel(
    history,
    ruled.map(({ change }) => change.after)
  );
  const stray = await history.notReached(
    [...new Set(ruled.map(({ change }) => commitOf(change.after)))],
    [...new Set(tips)]
  );
  const where = `the default branch${policy.releaseBranches.length ? ", or a branch that the policy allows for releases" : ""}`;
  for (const match of ruled) {
    const commit = commitOf(match.change.after);
    if (stray.has(commit))
      reportViolation(
        match,
        "refNotOnBranch",
        `${abbreviate(commit)} is not a commit on ${where}.`,
        "Merge it first, or push the branch along with it."
      );
  }
}

// src/judge/policy/floating.ts
async function lineOf(short, { refs, history }, namespace = "") {
  const folder = namespace + TAGS;
  const found = ["", "v", "V"].flatMap(
    (v) => [...refs.refs()(rangeOf(`${folder}${short.product}${v}${short.numbers.join(".")}.`))].flatMap((ref) => {
      const version = parseVersion(ref.name.slice(folder.length));
      return ref.kind === "direct" && version && isInLine(version, short) ? { version, ref } : [];
    })
  );
  const commitOf = await peel(
    history,
    found.flatMap(({ ref }) => ref.peeled === void 0 ? ref.oid : [])
  );
  return found.map(({ version, ref }) => ({ ...version, commit: ref.peeled ?? commitOf(ref.oid) }));
}
async function isAlias(short, commit, line, history) {
  const full = line.filter(({ numbers }) => numbers.length > 2);
  if (full.some((release) => release.commit === commit)) return true;
  if (!full.length || short.numbers.length > 1) return false;
  const moves = full.map((release) => ({ before: commit, after: release.commit }));
  return !moves.every(await history.fastForwards(moves));
}
async function wasAlias(short, oid, source, namespace = "") {
  const line = await lineOf(short, source, namespace);
  return line.length > 0 && isAlias(short, (await peel(source.history, [oid]))(oid), line, source.history);
}

// src/judge/policy/rule-match.ts
var isTag = ({ name }) => splitNamespace(name).visible.startsWith(TAGS);

// src/judge/policy/select.ts
var RuleSelector = class {
  constructor(policy, reader, builtIns, user) {
    this.policy = policy;
    this.reader = reader;
    this.user = user;
    this.implied = impliedRules(policy, builtIns);
  }
  policy;
  reader;
  user;
  implied;
  namespaces = /* @__PURE__ */ new Map();
  /** Whoever makes the change: `bypass` is for the caller to apply. */
  rulesFor(change) {
    const { rules } = this.policy;
    const aliases = rules.length && change.before ? this.aliasesOf(change.name) : [];
    const names = [change.name, ...change.via, ...aliases].map(splitNamespace);
    const binds = (rule) => names.some(
      ({ namespace, visible: visible2 }) => appliesTo(
        this.user === void 0 ? { ...rule, exclude: rule.exclude.filter((pattern) => !isPersonal(pattern)) } : rule,
        visible2,
        this.about(namespace).defaults.includes(visible2),
        this.user
      )
    );
    const own = rules.filter(binds);
    const replaced = own.flatMap((rule) => rule.warnOnly || this.dependsOnUnknownUser(rule) ? [] : rule.deny);
    const builtIn = this.implied.filter((rule) => change.before || !rule.exceptAliases).filter(binds).map((rule) => ({ ...rule, deny: rule.deny.filter((action) => !replaced.includes(action)) }));
    return [...own, ...builtIn];
  }
  dependsOnUnknownUser({ refs, exclude }) {
    return this.user === void 0 && [...refs, ...exclude].some(isPersonal);
  }
  /** Whether the rule binds this stored name, whoever pushes to it. */
  alwaysBinds(rule, name) {
    const { namespace, visible: visible2 } = splitNamespace(name);
    const refs = rule.refs.filter((pattern) => !isPersonal(pattern));
    return appliesTo({ ...rule, refs }, visible2, this.about(namespace).defaults.includes(visible2));
  }
  /** As it is stored. */
  defaultBranch(namespace) {
    const name = this.about(namespace).defaults.at(-1);
    return name && namespace + name;
  }
  about(namespace) {
    let known = this.namespaces.get(namespace);
    if (!known) this.namespaces.set(namespace, known = { defaults: defaultBranchNames(this.reader, namespace) });
    return known;
  }
  /** The branches and tags that are symrefs to `name`, and so move with it. */
  aliasesOf(name) {
    const { namespace } = splitNamespace(name);
    const known = this.about(namespace);
    if (!known.aliases) {
      known.aliases = /* @__PURE__ */ new Map();
      const symrefs = new RefIterator(this.reader.symrefs());
      for (const folder of [BRANCHES, TAGS]) {
        symrefs.seekPrefix(namespace + folder);
        for (const symref of symrefs) {
          const target = resolve2(this.reader, symref.name).name;
          known.aliases.set(target, [...known.aliases.get(target) ?? [], symref.name]);
        }
      }
    }
    return known.aliases.get(name) ?? [];
  }
};

// src/judge/policy/signatures.ts
var FAULTS = {
  unsigned: ["signatureMissing", "is not signed"],
  bad: ["signatureBad", "has a signature that does not match it"],
  unknownKey: ["signatureUnknownKey", "is signed with a key that the policy does not name"],
  expiredSignature: ["signatureExpired", "has a signature that has expired"],
  expiredKey: ["signatureKeyExpired", "is signed with a key that has expired"],
  revokedKey: ["signatureKeyRevoked", "is signed with a key that is revoked"],
  cannotCheck: ["signatureUnchecked", "has a signature that cannot be checked"]
};
var AT_ONCE = 8;
var whose = ({ signer, key }) => key ? ` (${signer ? `${signer}, ` : ""}key ${key})` : "";
function nonceRemedy(status) {
  return status === "SLOP" ? `Over HTTP, git accepts a nonce only for as many seconds as the server's receive.certNonceSlop says, which is 0 by default. Ask the admin to run "git config receive.certNonceSlop 60", and push again.` : "Push again.";
}
function innerNameProblem(content, ref) {
  const inner = tagFields(content)?.name;
  if (inner && TAGS + decode(inner) === ref) return void 0;
  return inner ? `The tag object calls itself "${decode(inner).slice(0, 200)}".` : "The tag object has no name.";
}
var SignatureCheck = class {
  constructor(setup, reportViolation) {
    this.setup = setup;
    this.reportViolation = reportViolation;
  }
  setup;
  reportViolation;
  verifiers = /* @__PURE__ */ new Map();
  /** `basesOf` gives the commits after which a change's new ones begin. */
  async run(matches, basesOf) {
    const signed = matches.filter(({ change, rule }) => change.after && rule.require.includes("signed"));
    try {
      await this.checkTags(signed.filter(({ change }) => isTag(change)));
      for (const match of signed) if (!isTag(match.change)) await this.checkCommits(match, basesOf(match));
      await this.checkPush(matches.filter(({ rule }) => rule.require.includes("signed-push")));
    } finally {
      for (const { verifier } of this.verifiers.values()) verifier.close();
    }
  }
  async checkTags(matches) {
    const objects = await this.setup.history.read(matches.map(({ change }) => change.after));
    for (const match of matches) {
      const { after: oid = "", name } = match.change;
      const object = objects.get(oid);
      if (object?.type !== "tag") {
        const signature2 = object ? { status: "unsigned" } : { status: "cannotCheck", reason: "it can no longer be fetched" };
        this.judge(match, object ? "A lightweight tag" : "The tag", signature2, "git tag --force --sign");
        continue;
      }
      const signature = await this.verify(match, oid, object.content, "tag");
      if (!this.judge(match, "The tag", signature, "git tag --force --sign")) continue;
      const problem = innerNameProblem(object.content, splitNamespace(name).visible);
      if (problem) this.reportViolation(match, "tagNameMismatch", problem, "Sign a new tag under this name.");
      else this.setup.onGoodTag?.(`The tag has a good signature${whose(signature)}.`);
    }
  }
  async checkCommits(match, bases) {
    const { history } = this.setup;
    const near = await history.newCommits(match.change.after, bases.near);
    const commits = near?.length && bases.all().length > bases.near.length ? await history.newCommits(match.change.after, bases.all()) : near;
    if (!commits)
      return void this.judge(
        match,
        "A new commit",
        { status: "cannotCheck", reason: "it can no longer be fetched" },
        ""
      );
    const objects = await history.read(commits);
    for (let start = 0; start < commits.length; start += AT_ONCE) {
      const batch = commits.slice(start, start + AT_ONCE);
      const signatures = await Promise.all(
        batch.map((oid) => this.verify(match, oid, objects.get(oid).content, "commit"))
      );
      const command = "git rebase --rebase-merges --force-rebase --gpg-sign";
      const good = batch.filter((oid, i) => this.judge(match, `The commit ${abbreviate(oid)}`, signatures[i], command));
      if (this.setup.firstFaultOnly && good.length < batch.length) return;
    }
  }
  async checkPush(matches) {
    const { push: push2, history, hash } = this.setup;
    if (!matches.length || push2.kind === "notAPush") return;
    const content = push2.kind === "certificate" ? (await history.read([push2.oid])).get(push2.oid)?.content : void 0;
    const lines2 = new Set(content && decode(content).split("\n"));
    for (const match of matches) {
      const { before = hash.zero, after: after2 = hash.zero, shownAs } = match.change;
      if (push2.kind === "unknown") {
        this.reportViolation(
          match,
          "checkSkipped",
          "Whether its push is signed was not checked: only a hook on the server sees that."
        );
      } else if (push2.kind === "hidden") {
        this.judge(match, "The push", { status: "cannotCheck", reason: "only the pre-receive hook can see it" }, "");
      } else if (push2.kind !== "certificate" || !content || !lines2.has(`${before} ${after2} ${shownAs}`)) {
        this.judge(match, "The push", { status: "unsigned" }, "git push --signed");
      } else if (this.judge(match, "The push", await this.verify(match, push2.oid, content, "tag"), "git push --signed") && push2.nonce !== "OK") {
        const message = `The push certificate's nonce is ${push2.nonce ?? "absent"}, not OK, so it may be the replay of an earlier push.`;
        this.reportViolation(match, "badPushNonce", message, nonceRemedy(push2.nonce));
      }
    }
  }
  verify({ rule }, oid, content, kind) {
    const keys = rule.keys;
    const entry = this.verifiers.get(keys) ?? { verifier: keys.open(), known: /* @__PURE__ */ new Map() };
    this.verifiers.set(keys, entry);
    const signature = entry.known.get(oid) ?? entry.verifier.verify(content, kind, this.setup.hash);
    entry.known.set(oid, signature);
    return signature;
  }
  /** Returns whether it is good. */
  judge(match, subject, signature, command) {
    const { status, reason } = signature;
    if (status === "good") return true;
    const [id, words] = FAULTS[status];
    const remedy = status === "cannotCheck" ? void 0 : `Sign it with a key that the policy trusts: "${command}".`;
    this.reportViolation(match, id, `${subject} ${words}${whose(signature)}${reason ? `: ${reason}` : ""}.`, remedy);
    return false;
  }
};

// src/judge/policy/unknown-user.ts
function forUnknownUser(matches, selector, report) {
  const lenient = /* @__PURE__ */ new Map();
  return matches.flatMap(({ change, rule }) => {
    const skip = (message) => report("checkSkipped", { ref: change.shownAs, ...rule.source, message });
    if (selector.dependsOnUnknownUser(rule)) {
      skip("A rule depends on the name of the user who makes the change, which is not known here.");
      return [];
    }
    if (!rule.bypass.length) return { change, rule };
    if (change.after && rule.deny.includes(change.before ? "update" : "create"))
      skip(`Only some users may ${change.before ? "move" : "create"} it, and who does so is not known here.`);
    if (!lenient.has(rule)) {
      const deny = rule.deny.flatMap(
        (action) => action === "create" ? [] : action === "update" ? "force-push" : action
      );
      const message = [rule.message, "Some users may bypass this rule, but who makes the change is not known here."];
      lenient.set(rule, { ...rule, deny, message: message.filter(Boolean).join("\n") });
    }
    return { change, rule: lenient.get(rule) };
  });
}

// src/judge/policy/enforce.ts
async function enforce(changes, enforcement, report) {
  const { policy, reader, user, builtIns, reportBypassed } = enforcement;
  const selector = new RuleSelector(policy, reader, builtIns, user);
  const all = changes.flatMap((change) => selector.rulesFor(change).map((rule) => ({ change, rule })));
  const binding = await withoutAliases(all, enforcement);
  const matches = user === void 0 ? forUnknownUser(binding, selector, report) : binding;
  const bypassed = /* @__PURE__ */ new Set();
  for (const rule of user === void 0 || policy.groups.has(user) ? [] : new Set(matches.map((match) => match.rule)))
    if (rule.bypass.length && await enforcement.isAmong(rule.bypass)) bypassed.add(rule);
  const context = { changes, bases: new BaseFinder(reader, selector) };
  await checkBanned(changes, enforcement, report);
  await checkMatches(
    matches.filter(({ rule }) => !bypassed.has(rule)),
    context,
    enforcement,
    report
  );
  if (!reportBypassed) return;
  await checkMatches(
    matches.filter(({ rule }) => bypassed.has(rule)),
    context,
    { ...enforcement, firstFaultOnly: true },
    reportBypassed
  ).catch(() => void 0);
}
async function withoutAliases(matches, { reader, history, aliases }) {
  const kept = [];
  for (const match of matches) {
    const { namespace, visible: visible2 } = splitNamespace(match.change.name);
    if (match.rule.exceptAliases && aliases?.includes(visible2)) continue;
    const short = match.rule.exceptAliases && parseShortVersion(visible2.slice(TAGS.length));
    if (short && await wasAlias(short, match.change.before, { refs: reader, history }, namespace)) continue;
    kept.push(match);
  }
  return kept;
}
async function checkMatches(matches, { changes, bases }, enforcement, report) {
  const { history } = enforcement;
  const reportViolation = ({ change, rule }, id, message, remedy) => {
    const { visible: visible2 } = splitNamespace(change.name);
    const alias = change.via.length ? ` (${change.shownAs} is a symref to ${visible2}.)` : "";
    const mayBeBypassed = rule.ruleset?.hasBypassActors && !rule.warnOnly && id !== "checkSkipped";
    const hints = mayBeBypassed && enforcement.onGitHub ? [rule.message, "GitHub lets this through only for those who may bypass the ruleset."] : [
      rule.message,
      mayBeBypassed && "Those who may bypass it on GitHub may not here.",
      remedy,
      enforcement.undo?.(change)
    ];
    report(id, {
      ref: change.shownAs,
      ...rule.source,
      ...rule.warnOnly && id !== "checkSkipped" && { severity: "warning" },
      ...mayBeBypassed && enforcement.onGitHub && { severity: "notice" },
      message: `${message}${rule.source ? "" : " This is a built-in rule."}${alias}`,
      hint: hints.filter(Boolean).join("\n") || void 0
    });
  };
  for (const match of matches) checkAction(match, reportViolation);
  for (const { source, unenforced } of new Set(matches.map(({ rule }) => rule))) {
    if (unenforced)
      report("policyNotEnforced", { ...source, message: `These rules on GitHub are not enforced here: ${unenforced}.` });
  }
  await checkRewinds(matches, history, reportViolation);
  await checkAnnotated(matches, history, reportViolation);
  await checkOnBranch(matches, changes, enforcement, reportViolation);
  await checkContent(matches, history, bases, reportViolation);
  const basesOf = (match) => bases.ofChange(match);
  await checkLinear(matches, history, reportViolation, basesOf);
  await new SignatureCheck(enforcement, reportViolation).run(matches, basesOf);
}
function checkAction(match, reportViolation) {
  const { change, rule } = match;
  if (!change.after) {
    if (rule.deny.includes("delete")) reportViolation(match, "deleteDenied", "It may not be deleted.");
  } else if (change.before) {
    if (rule.deny.includes("update")) reportViolation(match, "updateDenied", "It may not be moved.");
  } else if (rule.deny.includes("create")) {
    reportViolation(match, "createDenied", "It may not be created.");
  } else {
    const short = splitNamespace(change.name).visible.replace(/^refs\/(?:heads\/|tags\/)?/, "");
    if (rule.name?.allows(short) === false)
      reportViolation(
        match,
        "refNameNotAllowed",
        `The name "${short}" must ${rule.name.description}.`,
        "Use a name that fits."
      );
  }
}
async function checkRewinds(matches, history, reportViolation) {
  const moves = matches.flatMap((match) => {
    const { before, after: after2 } = match.change;
    const { deny } = match.rule;
    return before && after2 && deny.includes("force-push") && !deny.includes("update") ? [{ match, before, after: after2 }] : [];
  });
  const isFastForward = await history.fastForwards(moves.filter(({ match }) => !isTag(match.change)));
  for (const move of moves) {
    const [from, to] = [abbreviate(move.before), abbreviate(move.after)];
    if (isTag(move.match.change)) {
      reportViolation(move.match, "forcePushDenied", `It may not be forced from ${from} to ${to}.`);
    } else if (!isFastForward(move)) {
      const message = `It may not be force-pushed: the new tip ${to} does not contain the old one, ${from}.`;
      reportViolation(
        move.match,
        "forcePushDenied",
        message,
        'Add your commits on top of its current tip, using "git revert" to undo earlier ones; or push to a new branch.'
      );
    }
  }
}
async function checkAnnotated(matches, history, reportViolation) {
  const tags = matches.filter(({ change, rule }) => change.after && isTag(change) && rule.require.includes("annotated"));
  const typeOf2 = await history.types(tags.map(({ change }) => change.after));
  for (const match of tags) {
    if (typeOf2(match.change.after) === "tag") continue;
    reportViolation(
      match,
      "tagNotAnnotated",
      "It must be an annotated tag.",
      'Make it again with "git tag --force --annotate".'
    );
  }
}
async function checkLinear(matches, history, reportViolation, basesOf) {
  const byBase = /* @__PURE__ */ new Map();
  for (const match of matches) {
    if (!match.change.after || !match.rule.require.includes("linear-history")) continue;
    const base = basesOf(match);
    byBase.set(base, byBase.get(base) ?? []);
    byBase.get(base).push(match);
  }
  const search = async (group, base) => {
    const tips = [...new Set(group.map(({ change }) => change.after))];
    const merge2 = await history.findMerge(tips, base);
    if (!merge2) return;
    if (tips.length > 1) {
      for (const half of [group.slice(0, group.length >> 1), group.slice(group.length >> 1)]) await search(half, base);
      return;
    }
    const message = `Its history must be linear, but ${abbreviate(merge2)} is a merge.`;
    for (const match of group) reportViolation(match, "historyNotLinear", message, "Rebase instead of merging.");
  };
  for (const [bases, group] of byBase) {
    const isInDoubt = group[0].change.before || await history.findMerge([...new Set(group.map(({ change }) => change.after))], bases.near);
    if (isInDoubt) await search(group, bases.all());
  }
}

// src/remote/remedies.ts
function renameCommand(remote, from, to, oid) {
  return `${fetch(remote, oid)} && ${push(remote, from, oid, `${oid}:${to}`, `:${from}`)}`;
}
function undoHint(remote, ref, before, after2) {
  const keep = after2 && `refs/undone/${abbreviate(after2)}`;
  const words = [
    `This command rolls the change back${keep ? `, and keeps what was pushed as ${keep} in your clone` : ""}.`,
    ...before ? [`If the remote no longer has ${abbreviate(before)}, run it in a clone that does.`] : []
  ];
  const wanted = [before, after2 && `${after2}:${keep}`].filter((refspec) => refspec !== void 0);
  return advice(words.join(" "), fetch(remote, ...wanted), push(remote, ref, after2, `${before ?? ""}:${ref}`));
}
var fetch = (remote, ...refspecs) => shellCommand("git", "fetch", remote, ...refspecs);
function push(remote, ref, expected, ...refspecs) {
  const atomic = refspecs.length > 1 ? ["--atomic"] : [];
  return shellCommand("git", "push", ...atomic, `--force-with-lease=${ref}:${expected ?? ""}`, remote, ...refspecs);
}

// src/remote/judge.ts
var UNKNOWN = "unknown";
async function judgeUpdates(updates, remote, judge, report) {
  const stateOf = new Map(updates.map(({ ref, state }) => [ref, state]));
  const valueBefore = ({ ref, before }) => [
    ref,
    before ? { kind: "direct", name: ref, oid: before } : void 0
  ];
  const reader = projectedReader(remote.refs, new Map(updates.map(valueBefore)));
  const asked = updates.map(({ ref, before, after: after2 }) => ({ name: ref, oldOid: before, newOid: after2 }));
  const changes = planPush(asked, reader, "", report);
  const rename = (change, better) => {
    const { shownAs: ref, after: after2 = "" } = change;
    if (stateOf.get(ref) === "proposed") return judge.retry?.(change, better);
    return isReleaseName(ref, judge.policy) ? void 0 : renameCommand(remote.name, ref, better, after2);
  };
  const hazards = checkNewNames(changes, reader, rename, report);
  await enforce(
    changes,
    {
      ...judge,
      // GitHub's logins know no case.
      isAmong: (names) => Promise.resolve(names.some((name) => name.toLowerCase() === judge.user?.toLowerCase())),
      reader,
      history: remote.history,
      hash: remote.hash,
      onGitHub: remote.isGitHub,
      push: { kind: "unknown" },
      builtIns: true,
      undo: ({ shownAs: ref, before, after: after2 }) => stateOf.get(ref) !== "done" ? void 0 : before === UNKNOWN ? "Push it again from a clone that has it, or restore it from the Activity page. This event does not say where it was." : undoHint(remote.name, ref, before, after2)
    },
    (id, source) => {
      const details = typeof source === "function" ? source() : source;
      if (id !== "createDenied" || stateOf.get(details.ref ?? "") !== "standing") report(id, details);
    }
  );
  return new Set(hazards.map(({ key }) => key));
}
function lenientHistory(history, report, update) {
  const skip = (message) => report("checkSkipped", { ref: update?.ref, message });
  return {
    async types(oids) {
      const types = await history.types(oids);
      for (const oid of oids.filter((one) => !types.has(one)))
        skip(`Whether it is annotated was not checked: ${abbreviate(oid)} can no longer be fetched.`);
      return (oid) => types.get(oid) ?? "tag";
    },
    async fastForwards(moves) {
      const answer = await history.fastForwards(moves);
      const forced = update?.forced;
      const basis = forced === void 0 ? "it was taken for a fast-forward" : `the event's "forced" field (${forced}) was used instead`;
      for (const { after: after2 } of moves.filter((move) => answer(move) === void 0))
        skip(`${abbreviate(after2)} can no longer be fetched, so ${basis}.`);
      return (move) => answer(move) ?? !forced;
    },
    async findMerge(tips, bases) {
      const merge2 = await history.findMerge(tips, bases);
      if (merge2 === void 0) skip("Linear history was not checked: a commit can no longer be fetched.");
      return merge2 ?? void 0;
    },
    newCommits: (tip, bases) => history.newCommits(tip, bases),
    scan: (tips, bases, visitor) => history.scan(tips, bases, visitor),
    containing: (tips, commits) => history.containing(
      tips.filter((oid) => oid !== UNKNOWN),
      commits
    ),
    notReached: (commits, tips) => history.notReached(commits, tips),
    read: (oids) => history.read(oids.filter((oid) => oid !== UNKNOWN))
  };
}

// src/judge/policy/load.ts
async function readPolicy(file, read, site) {
  let bytes;
  try {
    bytes = await read(file);
  } catch (error) {
    return {
      policy: void 0,
      problems: [{ id: "badPolicy", path: file, message: `The policy cannot be read: ${causeOf(error)}.` }]
    };
  }
  const { parsePolicy } = await Promise.resolve().then(() => __toESM(require("./hook-policy.cjs"), 1));
  return parsePolicy(file, bytes, read, site);
}

// src/remote/policy.ts
async function policyAt(remote, commit, file) {
  const files = /* @__PURE__ */ new Map();
  let state = commit ? "found" : "absent";
  let failure;
  const read = async (path) => {
    if (/^(?:\.\.)?\//.test(path)) throw new Error("it is outside the repository");
    const content = await remote.readFile(commit ?? "", path).catch((error) => {
      if (codeOf(error) !== "badInput") failure = error;
      throw error;
    });
    if (content && content !== "gone") return files.set(path, content).get(path);
    if (path === file) state = content ?? "absent";
    throw new Error("there is no such file");
  };
  const loaded = commit ? await readPolicy(file, read) : void 0;
  if (failure) throw failure;
  return loaded && state === "found" ? { ...loaded, state, files } : { policy: EMPTY_POLICY, problems: [], state, files };
}
async function policyOnDefaultBranch(remote, file) {
  const head = resolveOid(remote.refs, "HEAD");
  const loaded = await policyAt(remote, head, file);
  if (loaded.state === "gone") throw new RefguardError("gitFailed", `the remote lists ${head}, but refuses to send it`);
  return loaded;
}

// src/git/tree.ts
async function readFileAt(git, commit, file, limit) {
  const { stdout } = await git.run([
    "--literal-pathspecs",
    "ls-tree",
    "-z",
    "--long",
    "--full-tree",
    commit,
    "--",
    file
  ]);
  const [, mode, oid = "", size] = /^(\d+) \w+ (\w+) +(\S+)\t/.exec(stdout.toString()) ?? [];
  if (!mode) return void 0;
  if (!mode.startsWith("100")) throw new RefguardError("badInput", "it is not a plain file");
  if (Number(size) > limit) throw new RefguardError("badInput", `it is larger than ${limit >> 20} MiB`);
  return (await git.run(["cat-file", "blob", oid])).stdout;
}

// src/remote/advertisement.ts
var [TAB, LF2, CARET] = [9, 10, 94];
var LONGEST_NAME = 65536;
var Advertisement = class {
  constructor(bytes) {
    this.bytes = bytes;
    this.hash = /^[0-9a-f]{64}\t/m.test(bytes.toString("latin1", 0, 4096)) ? SHA256 : SHA1;
    const { hexLength } = this.hash;
    const locate = () => ({ path: "" });
    const record = this.record = {
      bytes,
      view: viewOf(bytes),
      nameStart: 0,
      nameEnd: 0,
      oid: 0,
      peeled: PEEL_UNKNOWN,
      locate
    };
    const previous = new PreviousName();
    let sorted = true;
    for (let start = 0, end; (end = bytes.indexOf(LF2, start)) >= 0; start = end + 1) {
      record.nameStart = start + hexLength + 1;
      record.nameEnd = end;
      if (bytes[start] === 114) {
        const [, target, name] = /^ref: (.+)\t(.+)$/s.exec(decode(bytes, start, end)) ?? [];
        if (target && name) this.symbolic.set(name, { kind: "symbolic", name, target });
      } else if (bytes[start + hexLength] === TAB && bytes[record.nameStart] === 114 && end - start < LONGEST_NAME) {
        if (bytes[end - 3] === CARET) continue;
        if (previous.advance(record) < 0) sorted = false;
        this.starts.push(start);
      }
    }
    if (!sorted) this.starts.sort((a, b) => Buffer.compare(this.nameAt(a), this.nameAt(b)));
  }
  bytes;
  hash;
  /** Where each ref's line starts, in name order. */
  starts = [];
  symbolic = /* @__PURE__ */ new Map();
  record;
  get size() {
    return this.starts.length;
  }
  read(name) {
    const ref = this.symbolic.get(name) ?? firstOf(this.refs()(rangeOf(name)));
    return ref?.name === name ? ref : void 0;
  }
  refs() {
    return (range) => this.range(range.prefix, range.from);
  }
  symrefs() {
    return listSource([...this.symbolic.values()].filter(({ name }) => name !== "HEAD"));
  }
  scan(visit) {
    const { record, bytes } = this;
    for (const start of this.starts) {
      record.oid = start;
      let end = record.nameStart = start + this.hash.hexLength + 1;
      while (bytes[end] !== LF2) end++;
      record.nameEnd = end;
      visit(record);
    }
  }
  /** The refs whose values differ in `later`. */
  *changesIn(later) {
    if (later.bytes.equals(this.bytes)) return;
    const oid = ({ bytes, hash }, start) => oidAt(bytes, start, hash.hexLength);
    for (let i = 0, j = 0; i < this.size || j < later.size; ) {
      const [old, now] = [this.starts[i], later.starts[j]];
      if (old !== void 0 && now !== void 0 && isSameLine(this.bytes, old, later.bytes, now)) {
        i++;
        j++;
        continue;
      }
      const order = old === void 0 ? 1 : now === void 0 ? -1 : Buffer.compare(this.nameAt(old), later.nameAt(now));
      yield {
        ref: decode(order > 0 ? later.nameAt(now) : this.nameAt(old)),
        before: order > 0 ? void 0 : oid(this, this.starts[i++]),
        after: order < 0 ? void 0 : oid(later, later.starts[j++])
      };
    }
  }
  /** The names in `folder` that match `pattern`, without the folder. */
  namesIn(folder, pattern) {
    const at = (name) => lowerBound(this.starts, name, (start) => decode(this.nameAt(start)));
    const starts = this.starts.slice(at(folder), at(`${folder.slice(0, -1)}0`));
    const skipped = this.hash.hexLength + 1 + folder.length;
    const { bytes } = this;
    return starts.map((start) => decode(bytes, start + skipped, bytes.indexOf(LF2, start))).filter((name) => pattern.test(name));
  }
  *range(prefix, from) {
    const { starts } = this;
    for (let at = lowerBound(starts, from, (start) => decode(this.nameAt(start))); at < starts.length; at++) {
      const start = starts[at];
      const end = this.bytes.indexOf(LF2, start);
      const name = decode(this.bytes, start + this.hash.hexLength + 1, end);
      if (!hasPrefix(name, prefix)) return;
      yield this.symbolic.get(name) ?? this.directAt(start, end + 1, name);
    }
  }
  /** The line after an annotated tag's has what it marks. */
  directAt(start, next, name) {
    const { bytes } = this;
    const { hexLength } = this.hash;
    const isPeeled = bytes[2 * next - start - 1] === CARET && bytes[2 * next - start + 2] === LF2;
    return {
      kind: "direct",
      name,
      oid: oidAt(bytes, start, hexLength),
      peeled: isPeeled ? oidAt(bytes, next, hexLength) : null
    };
  }
  nameAt(start) {
    return this.bytes.subarray(start + this.hash.hexLength + 1, this.bytes.indexOf(LF2, start));
  }
};
function isSameLine(a, from, b, start) {
  for (let i = 0; a[from + i] === b[start + i]; i++) if (a[from + i] === LF2) return true;
  return false;
}

// builtin:node:timers/promises
var setTimeout = (...args) => require("node:timers/promises").setTimeout(...args);

// src/git/access.ts
var LOCATING = /^GIT_(?:DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|NAMESPACE|CONFIG|GRAFT_FILE|SHALLOW_FILE|REFERENCE_BACKEND|OBJECT_DIRECTORY)$/;
function withoutRepositoryVariables(env) {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !LOCATING.test(name)));
}

// src/git/scratch.ts
function makeTempFolder(parent) {
  watchForExit();
  const folder = attempt("write in", parent, () => node_fs_default.mkdtempSync(node_path_default.join(parent, "refguard-")));
  const cancelRemoval = removeAtExit(folder, { recursive: true });
  return {
    path: folder,
    remove() {
      node_fs_default.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
      cancelRemoval();
    }
  };
}
function makeScratchRepository(hash, env, { forAnyone = false } = {}) {
  const parent = (forAnyone ? void 0 : env.RUNNER_TEMP) ?? node_os_default.tmpdir();
  const format = hash.name === "sha1" ? "" : `[extensions]
objectformat = ${hash.name}
`;
  const scratch = makeTempFolder(parent);
  const inside = (name) => node_path_default.join(scratch.path, name);
  attempt("write in", parent, () => {
    node_fs_default.writeFileSync(inside("HEAD"), "ref: refs/heads/main\n");
    node_fs_default.writeFileSync(inside("config"), `[core]
bare = true
repositoryformatversion = 1
${format}`);
    for (const folder of ["refs", "objects"]) node_fs_default.mkdirSync(inside(folder));
    if (forAnyone) for (const name of [".", "refs", "objects", "HEAD", "config"]) node_fs_default.chmodSync(inside(name), 493);
  });
  return scratch;
}

// src/remote/scratch-clone.ts
var UNLIMITED = 2 ** 31 - 1;
var PER_FETCH = 2e3;
var FILTERS = { commits: "tree:0", trees: "blob:none", files: "" };
var NOT_THERE = /not our ref|unadvertised object|find remote ref|no such remote ref/;
var ScratchClone = class {
  /** Answers from what has been fetched. */
  offline;
  /** May also fetch what a filter left out. */
  online;
  folder;
  constructor(address, { runner, env }, hash = SHA1) {
    this.folder = makeScratchRepository(hash, env);
    const local = { ...withoutRepositoryVariables(env), GIT_DIR: this.folder.path };
    this.offline = new Git(runner, { cwd: this.folder.path, env: local });
    this.online = new Git(runner, {
      cwd: address.cwd ?? this.folder.path,
      env: local,
      overrides: networkEnvironment(address, env)
    });
  }
  /** The output of `git ls-remote --symref`. */
  list() {
    return retried(async () => (await this.online.run(["ls-remote", "--symref", "origin"])).stdout);
  }
  /** False if the remote no longer has one of the objects. A server that does not filter sends everything. */
  async fetch(oids, { depth, content }) {
    const attempt2 = async (filter) => {
      const refspecs = oids.slice(0, PER_FETCH).map((oid) => `${oid}:refs/fetched/${oid}`);
      try {
        await this.online.run([
          "fetch",
          "--quiet",
          "--no-tags",
          `--depth=${depth}`,
          ...filter ? [`--filter=${filter}`] : [],
          "origin",
          ...refspecs
        ]);
        return true;
      } catch (error) {
        if (NOT_THERE.test(messageOf(error))) return false;
        if (filter === "tree:0" && /filter/.test(messageOf(error))) return attempt2("blob:none");
        throw error;
      }
    };
    const isThere = await retried(() => attempt2(FILTERS[content]));
    return isThere && (oids.length <= PER_FETCH || this.fetch(oids.slice(PER_FETCH), { depth, content }));
  }
  /** All or none, and only if each ref is still at `before`. It is not tried again: it may have got through. */
  async push(updates, { signed }) {
    const leases = updates.map(({ ref, before = "" }) => `--force-with-lease=${ref}:${before}`);
    const refspecs = updates.map(({ ref, after: after2 }) => `${after2}:${ref}`);
    await this.online.run([
      "push",
      "--quiet",
      "--atomic",
      "--no-follow-tags",
      "--recurse-submodules=no",
      ...signed ? ["--signed"] : [],
      ...leases,
      "origin",
      ...refspecs
    ]);
  }
  close() {
    this.folder.remove();
  }
};
async function retried(request) {
  try {
    return await request();
  } catch (error) {
    if (codeOf(error) !== "gitFailed") throw error;
    await setTimeout(1e3);
    return request();
  }
}
function networkEnvironment({ url, credentials, settings: more = [] }, env) {
  const settings = [
    // In this form a key ends at its first "=".
    ...more.flatMap(([key, value]) => key.includes("=") ? [] : `${key}=${value}`),
    `remote.origin.url=${url}`,
    "core.hooksPath=/dev/null",
    "gc.auto=0",
    "maintenance.auto=false",
    "fetch.recurseSubmodules=false",
    "protocol.version=2",
    "http.lowSpeedLimit=1",
    "http.lowSpeedTime=120"
  ];
  if (credentials) {
    const scope = `http.${credentials.server}/`;
    const basic = Buffer.from(`x-access-token:${credentials.token}`).toString("base64");
    settings.push(
      `${scope}.extraHeader=`,
      `${scope}.extraHeader=Authorization: Basic ${basic}`,
      `${scope}.followRedirects=false`
    );
  }
  const quoted = settings.map((setting) => `'${setting.replaceAll("'", `'\\''`)}'`);
  return {
    // A trace can show the environment.
    ...Object.fromEntries(
      Object.keys(env).filter((name) => name.startsWith("GIT_TRACE")).map((name) => [name, void 0])
    ),
    // GIT_CONFIG_COUNT would need git 2.31.
    GIT_CONFIG_PARAMETERS: [env.GIT_CONFIG_PARAMETERS, ...quoted].filter(Boolean).join(" "),
    GIT_ALLOW_PROTOCOL: "https:http:ssh:git:file",
    GIT_NO_LAZY_FETCH: void 0,
    GIT_TERMINAL_PROMPT: "0",
    GCM_INTERACTIVE: "never"
  };
}

// src/remote/history.ts
var RECENT = 100;
var RemoteHistory = class {
  constructor(open) {
    this.open = open;
  }
  open;
  scratch;
  depth = 0;
  /** Some servers give out only what they list, so a commit is fetched by way of the tips that are known to reach it. */
  reachedFrom = /* @__PURE__ */ new Map();
  depths = /* @__PURE__ */ new Map();
  localTags = /* @__PURE__ */ new Map();
  /** An object that the remote no longer has is left out. */
  async types(oids) {
    const types = /* @__PURE__ */ new Map();
    await this.withEach(oids, RECENT, async (git, fetched) => {
      const typeOf2 = await objectTypes(git, fetched);
      for (const oid of fetched) types.set(oid, typeOf2(oid));
    });
    return types;
  }
  /** Only the new tips are fetched. An old tip that their history lacks is no ancestor, even if it is gone. */
  async fastForwards(moves) {
    const answers = /* @__PURE__ */ new Map();
    const key = ({ before, after: after2 }) => before + after2;
    for (const depth of [RECENT, UNLIMITED]) {
      const open = moves.filter((move) => !answers.get(key(move)));
      await this.withEach(
        open.map(({ after: after2 }) => after2),
        depth,
        async (git, fetched) => {
          const tips = new Set(fetched);
          const asked = open.filter(({ after: after2 }) => tips.has(after2));
          const isFastForward = await fastForwards(git, asked);
          for (const move of asked) answers.set(key(move), isFastForward(move));
        }
      );
    }
    return (move) => answers.get(key(move));
  }
  /** Null if there is none. */
  async findMerge(tips, bases) {
    const git = await this.fetchRange(tips, bases);
    return git && (await findMerge(git, tips, bases) ?? null);
  }
  async newCommits(tip, bases) {
    const git = await this.fetchRange([tip], bases);
    return git && newCommits(git, tip, bases);
  }
  /** Whether `oid` is a commit that one of `tips` reaches. */
  async isReached(oid, tips) {
    for (const depth of tips.length ? [RECENT, UNLIMITED] : []) {
      const git = await this.fetch(tips, depth);
      if (!git) throw new RefguardError("gitFailed", "a branch of the remote moved while it was being read");
      if (!await reaches(git, tips, oid)) continue;
      this.reachedFrom.set(oid, tips);
      return true;
    }
    return false;
  }
  /** Files are fetched into a repository of their own, and only as far back as the range goes. */
  async scan(tips, bases, visitor) {
    const git = await this.fetchRange(tips, bases);
    if (!git) return false;
    const commits = [...(await commitGraph(git, tips, bases)).keys()];
    if (!commits.length) return true;
    if (!visitor.path && !visitor.largeFile) return scanCommits(git, commits, visitor, { walk: false }).then(() => true);
    const scratch = this.open();
    try {
      const wanted = tips.map((oid) => this.localTags.get(oid)?.commit ?? oid);
      if (!await scratch.fetch(wanted, { depth: commits.length + 1, content: visitor.largeFile ? "files" : "trees" }))
        return false;
      await scanCommits(scratch.offline, commits, visitor, { walk: false });
      return true;
    } finally {
      scratch.close();
    }
  }
  /** A tip that is gone holds nothing. */
  async containing(tips, commits) {
    await this.withEach(tips, UNLIMITED, () => Promise.resolve());
    const git = await this.fetch([], UNLIMITED);
    return git && containing(git, tips, commits);
  }
  async notReached(commits, tips) {
    const found = /* @__PURE__ */ new Set();
    for (const oid of commits) if (!await this.isReached(oid, tips)) found.add(oid);
    return found;
  }
  /** The first of `tips` that reaches `oid`. */
  async firstReaching(oid, tips) {
    if (!await this.isReached(oid, tips)) return void 0;
    if (tips.length === 1) return tips[0];
    const half = tips.length >> 1;
    return await this.firstReaching(oid, tips.slice(0, half)) ?? this.firstReaching(oid, tips.slice(half));
  }
  /** Objects that have come with the history of others need no fetch of their own. */
  async read(oids) {
    const objects = await readObjects(await this.fetch([], RECENT), oids);
    const lacking = oids.filter((oid) => !objects.has(oid));
    await this.withEach(lacking, RECENT, async (git, fetched) => {
      for (const [oid, object] of await readObjects(git, fetched)) objects.set(oid, object);
    });
    return objects;
  }
  /** Treats tag objects that exist only in a clone as if the remote had them. `commit` is what they lead to. */
  addLocalTags(tags, commit) {
    for (const [oid, content] of tags) this.localTags.set(oid, { content, commit });
  }
  /** Of objects that the remote has, or that `addLocalTags` was given. */
  async push(updates, options) {
    await this.fetch(
      updates.map(({ after: after2 }) => after2),
      RECENT
    );
    await this.scratch.push(updates, options);
  }
  async mergeBase(a, b) {
    const git = await this.fetch([a, b], UNLIMITED);
    return git && mergeBase(git, a, b);
  }
  close() {
    this.scratch?.close();
  }
  /** Fetches `oids` together. If one is gone, the others are fetched without it. */
  async withEach(oids, depth, use) {
    const git = oids.length ? await this.fetch(oids, depth) : void 0;
    if (git) return use(git, oids);
    const half = oids.length >> 1;
    for (const part of half ? [oids.slice(0, half), oids.slice(half)] : []) await this.withEach(part, depth, use);
  }
  /** In a shallow repository, only a plain line of commits is sure to be the whole range. */
  async fetchRange(tips, bases) {
    const needed = [...tips, ...bases];
    const recent = await this.fetch(needed, RECENT);
    return recent && (await isPlainLine(recent, tips, bases) ? recent : this.fetch(needed, UNLIMITED));
  }
  async fetch(wanted, least) {
    const scratch = this.scratch ??= this.open();
    const oids = [
      ...new Set(
        wanted.map((oid) => this.localTags.get(oid)?.commit ?? oid).flatMap((oid) => this.reachedFrom.get(oid) ?? oid)
      )
    ];
    const depth = this.depth = Math.max(least, this.depth);
    const isNeeded = oids.some((oid) => (this.depths.get(oid) ?? 0) < depth);
    if (isNeeded && !await scratch.fetch(oids, { depth, content: "commits" })) return void 0;
    if (isNeeded) for (const oid of oids) this.depths.set(oid, depth);
    for (const [oid, { content }] of wanted.some((oid2) => this.localTags.has(oid2)) ? this.localTags : []) {
      if (this.depths.has(oid)) continue;
      await scratch.offline.run(["hash-object", "-w", "-t", "tag", "--literally", "--stdin"], { input: [content] });
      this.depths.set(oid, UNLIMITED);
    }
    return scratch.offline;
  }
};

// src/remote/remote.ts
async function list(address, system) {
  const scratch = new ScratchClone(address, system);
  try {
    return new Advertisement(await scratch.list());
  } finally {
    scratch.close();
  }
}
var Remote = class _Remote {
  constructor(refs, address, system, clone) {
    this.refs = refs;
    this.address = address;
    this.system = system;
    this.clone = clone;
    this.history = new RemoteHistory(() => new ScratchClone(address, system, refs.hash));
  }
  refs;
  address;
  system;
  clone;
  /** `clone` is asked for files first, since a checkout often has them. */
  static async open(address, system, clone) {
    return new _Remote(await list(address, system), address, system, clone);
  }
  history;
  // Apart from the history, whose depth would be cut by fetching single commits into it.
  snapshots;
  files = /* @__PURE__ */ new Map();
  fetched = /* @__PURE__ */ new Map();
  /** What a printed command calls it. */
  get name() {
    return this.address.name ?? "origin";
  }
  /** For judging. What cannot be found out is reported. */
  state(report, update) {
    const { refs } = this;
    const isGitHub = isOnGitHub(this.address, this.system.env);
    return { name: this.name, refs, hash: refs.hash, isGitHub, history: lenientHistory(this.history, report, update) };
  }
  /** Undefined if the commit has no such file; `gone` if the remote no longer has the commit. */
  readFile(commit, file, limit = POLICY_SIZE_LIMIT) {
    const key = `${commit}:${file}`;
    return this.files.get(key) ?? this.files.set(key, this.fetchFile(commit, file, limit)).get(key);
  }
  async fetchFile(commit, file, limit) {
    try {
      if (this.clone) return await readFileAt(this.clone, commit, file, limit);
    } catch (error) {
      if (codeOf(error) !== "gitFailed") throw error;
    }
    const scratch = this.snapshots ??= new ScratchClone(this.address, this.system, this.refs.hash);
    if (!this.fetched.has(commit)) this.fetched.set(commit, scratch.fetch([commit], { depth: 1, content: "trees" }));
    return await this.fetched.get(commit) ? readFileAt(scratch.online, commit, file, limit) : "gone";
  }
  /** For a commit that the remote has just listed. */
  async readPresentFile(commit, file, limit) {
    const content = await this.readFile(commit, file, limit);
    if (content !== "gone") return content;
    throw new RefguardError("gitFailed", `the remote lists ${commit}, but refuses to send it`);
  }
  listAgain() {
    return list(this.address, this.system);
  }
  close() {
    this.snapshots?.close();
    this.history.close();
  }
};

// src/remote/outgoing-push.ts
async function judgeOutgoingPush(input, { name, url }, clone, system) {
  const { repository, config, git } = clone;
  const pushed = splitLines(input).map(parseLine);
  if (!pushed.length) return [];
  const cwd = hookBase(repository);
  const address = remoteAddress(name, repository, config, { cwd, toPush: true, url });
  const remote = await Remote.open(address, system, git);
  try {
    const { policy, problems } = await policyOnDefaultBranch(remote, COMMITTED_POLICY);
    if (!policy) {
      const { path, line = 1, message } = problems.find(({ id }) => id === "badPolicy");
      throw new RefguardError("badInput", `the remote's policy has a mistake, at ${path}:${line}: ${message}`);
    }
    const collector = new Collector(gradingOf(policy, defaultBranchNames(remote.refs, ""), HAZARDS_AS_ERRORS));
    const updates = pushed.map(({ ref, after: after2 }) => ({
      ref,
      before: resolveOid(remote.refs, ref),
      after: after2,
      state: "proposed"
    }));
    const retry = ({ after: after2 = "" }, better) => shellCommand("git", "push", remote.name, `${abbreviate(after2)}:${better}`);
    const state = { ...remote.state(collector.report), history: historyIn(clone, name, collector.report) };
    const typeOf2 = await clone.history.types(updates.flatMap(({ before }) => before ?? []));
    const unseen = new Set(updates.flatMap(({ ref, before }) => before && typeOf2(before) === "missing" ? ref : []));
    await judgeUpdates(updates, state, { policy, user: void 0, retry }, (id, source) => {
      const details = typeof source === "function" ? source() : source;
      const isBehind = id === "forcePushDenied" && unseen.has(details.ref ?? "");
      const hint = "The remote has commits that you have not fetched. Pull them first.";
      collector.report(id, isBehind ? { ...details, hint } : details);
    });
    return collector.findings();
  } finally {
    remote.close();
  }
}
function parseLine(line) {
  const [, oid = "", ref] = / ([0-9a-f]{40}|[0-9a-f]{64}) (\S+) [0-9a-f]+\r?$/.exec(line) ?? [];
  if (!ref) throw new RefguardError("badInput", `the input is not that of a pre-push hook: "${line.slice(0, 200)}"`);
  return { ref, after: /^0+$/.test(oid) ? void 0 : oid };
}
function historyIn({ repository, git, history, reader }, remote, report) {
  const present = async (bases) => {
    const typeOf2 = await history.types(bases);
    const here = bases.filter((oid) => typeOf2(oid) !== "missing");
    if (here.length === bases.length) return bases;
    const fetched = [...reader.refs()(rangeOf(`${REMOTES}${remote}/`))];
    return [...here, ...fetched.flatMap((ref) => ref.kind === "direct" ? ref.oid : [])];
  };
  return {
    ...history,
    async fastForwards(moves) {
      const [isFastForward, typeOf2] = await Promise.all([
        history.fastForwards(moves),
        history.types(moves.map(({ before }) => before))
      ]);
      const unknown = /* @__PURE__ */ new Set();
      for (const move of readShallow(repository) ? moves : [])
        if (!isFastForward(move) && typeOf2(move.before) === "commit" && !await mergeBase(git, move.before, move.after))
          unknown.add(move);
      for (const { before } of unknown)
        report("checkSkipped", {
          message: `This shallow clone cannot tell whether the push keeps ${abbreviate(before)}.`
        });
      return (move) => isFastForward(move) || unknown.has(move);
    },
    findMerge: async (tips, bases) => history.findMerge(tips, await present(bases)),
    scan: async (tips, bases, visitor) => history.scan(tips, await present(bases), visitor),
    notReached: async (commits, tips) => history.notReached(commits, await present(tips)),
    newCommits: async (tip, bases) => history.newCommits(tip, await present(bases))
  };
}

// src/report/text.ts
var COLOURS = { error: "31", warning: "33", notice: "36", strong: "1", faint: "2" };
function escapeWorkflowCommands(text) {
  return text.replaceAll("##[", "##\\x5b").replace(/^(\s*)::/gm, "$1\\x3a:");
}
function renderText(findings, { colour, byRepository } = {}) {
  const paint = (style, text) => colour ? `\x1B[${COLOURS[style]}m${text}\x1B[0m` : text;
  const lines2 = [];
  let repository;
  for (const finding of findings) {
    const { id, severity, message, hint, ref, path, line } = finding;
    if (byRepository && finding.repository !== repository) {
      repository = finding.repository;
      lines2.push("", paint("strong", printable(repository ?? "")));
    }
    const place = path === void 0 ? void 0 : printable(line === void 0 ? path : `${path}:${line}`);
    const subject = ref === void 0 ? place : printable(ref);
    const heading = [
      subject && paint("strong", subject),
      paint(severity, severity === "error" ? id : `${id} (${severity})`)
    ];
    if (place && ref !== void 0 && path !== ref) heading.push(paint("faint", place));
    lines2.push("", `  ${heading.filter(Boolean).join("  ")}`, `    ${printable(message)}`);
    for (const text of hint ? printableLines(hint).split("\n") : []) {
      lines2.push(`    ${text.startsWith(COMMAND_PREFIX) ? paint("strong", text) : text}`);
    }
  }
  return escapeWorkflowCommands(lines2.map((line) => `${line}
`).join(""));
}

// src/gitdir/discover.ts
var CONFIG_LIMIT = 64 << 20;

// src/refs/files/plain-lines.ts
var IS_PLAIN = new Uint8Array(256);
for (const byte of Buffer.from("abcdefghijklmnopqrstuvwxyz0123456789_-")) IS_PLAIN[byte] = 1;

// src/refs/files/packed-cursor.ts
var PROBES_KEPT = 1 << 16;
var TAGS_PREFIX = Buffer.from("refs/tags/");

// src/system/splice.ts
var CHUNK = 1 << 20;

// src/system/append.ts
var { O_APPEND, O_CREAT, O_NONBLOCK, O_RDWR } = node_fs_default.constants;

// src/refs/reftable/record.ts
var KEY_LIMIT = 1 << 16;

// src/refs/reftable/table.ts
var CACHE_BYTES = 1 << 20;

// src/refs/reftable/stack.ts
var LIST_LIMIT = 1 << 20;

// src/refs/reftable/refs.ts
var REFS = Buffer.from("refs/");
var HEX_PAIRS = new Uint16Array(256).map((_, byte) => Buffer.from(byte.toString(16).padStart(2, "0")).readUInt16BE());

// src/repo/journal/file.ts
var RECENT2 = { bytes: 1 << 20, each: 1024 };

// src/text/wildcard.ts
var NAMED_CLASSES = new Map(
  Object.entries({
    alnum: /[A-Za-z0-9]/,
    alpha: /[A-Za-z]/,
    blank: /[ \t]/,
    cntrl: /[^ -~\x80-\xff]/,
    digit: /[0-9]/,
    graph: /[!-~]/,
    lower: /[a-z]/,
    print: /[ -~]/,
    punct: /[!-/:-@[-`{-~]/,
    space: /[ \t\r\n]/,
    upper: /[A-Z]/,
    xdigit: /[0-9A-Fa-f]/
  })
);

// src/repo/journal/kept-reflog.ts
var KEEP_REF = "REFGUARD_HEAD";
var NAMES = [KEEP_REF, `main-worktree/${KEEP_REF}`];
var EXPIRY_KEYS = NAMES.flatMap((name) => [`gc.${name}.reflogExpire`, `gc.${name}.reflogExpireUnreachable`]);

// src/repo/journal/pending.ts
var SIZE_LIMIT = 500 << 20;

// hooks/context.ts
function warn(message) {
  process.stderr.write(`refguard: warning: ${printable(message)}
`);
}

// hooks/pre-push.ts
async function prePush(context, name, url) {
  let findings;
  try {
    findings = await judgeOutgoingPush(context.input, { name, url }, context, { runner: spawnGit, env: context.env });
  } catch (error) {
    warn(`the push was not checked: ${messageOf(error)}`);
    return true;
  }
  const ok = passes(findings, "error");
  const isRefused = !ok && !isWarnOnly(context.config);
  const verdict = isRefused ? "push stopped, nothing was sent" : ok ? "push allowed, with warnings" : "push would be stopped, but refguard is set to warn only";
  const ending = isRefused ? 'To push anyway, use "git push --no-verify".\n' : "";
  if (findings.length) process.stderr.write(`refguard: ${verdict}
${renderText(findings)}
${ending}`);
  return !isRefused;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  prePush
});
