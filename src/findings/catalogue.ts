interface Entry {
  readonly severity: 'error' | 'warning' | 'notice'
  /** Git has this id too, and `fsck.<id>` in git config changes its severity. */
  readonly fromGit?: true
  readonly title: string
  readonly explanation: string
  readonly remedy: string
}

const REWRITE_PACKED = '`refguard repair` writes packed-refs again with every record that can be saved.'

const RESTORE_TABLES =
  "Put back a backup's copy, or fetch the refs from another clone. `refguard refs list` prints those that can still be read."

const entries = {
  badRefName: {
    severity: 'error',
    fromGit: true,
    title: "A name breaks git's rules for ref names",
    explanation:
      'Git ignores the ref or fails on it. Loose files like this are often copies made by a sync tool ("main 2"). In packed-refs, CRLF line ends make every name invalid.',
    remedy:
      '`refguard repair` takes the file or the line out, and keeps a commit that no ref reaches under `refs/rescued/`.',
  },
  badRefContent: {
    severity: 'error',
    fromGit: true,
    title: 'A ref file holds neither an object id nor `ref: <name>`',
    explanation:
      'A crash or a full disk leaves files empty or filled with NUL bytes, and file managers drop files of their own. Fetch and gc fail; if the file is HEAD, git no longer recognises the repository.',
    remedy:
      '`refguard repair` sets the ref again from the best evidence. Where there is none, take the value from another clone.',
  },
  badRefFiletype: {
    severity: 'error',
    fromGit: true,
    title: 'A FIFO, device, folder or symlink is where a file belongs',
    explanation: 'Git may hang on it, skip it, or write through it. refguard never opens a FIFO or a device.',
    remedy: 'Move it away, or put a plain file in its place.',
  },
  badRefOid: {
    severity: 'error',
    fromGit: true,
    title: 'A ref holds the all-zero id',
    explanation: 'That id means "no object". Git treats the ref as broken.',
    remedy: 'Set the ref again, from its reflog or from another clone, or remove it.',
  },
  badReferentName: {
    severity: 'error',
    fromGit: true,
    title: 'A symref points at an invalid name',
    explanation: 'No ref can have that name, so the symref can never resolve.',
    remedy: 'Move the file away, and make it again with `git symbolic-ref` if it is needed.',
  },
  badHeadTarget: {
    severity: 'error',
    fromGit: true,
    title: 'HEAD points at something other than a branch',
    explanation: 'A commit would move a tag or another ref that is not meant to move.',
    remedy: 'Point HEAD at a branch with `git symbolic-ref HEAD refs/heads/<name>`.',
  },
  badPackedRefHeader: {
    severity: 'error',
    fromGit: true,
    title: 'The first line of packed-refs is not a valid header',
    explanation: 'A header begins `# pack-refs with: `. With any other comment there, git can read no packed ref.',
    remedy: REWRITE_PACKED,
  },
  badPackedRefEntry: {
    severity: 'error',
    fromGit: true,
    title: 'A line of packed-refs is not a record',
    explanation:
      'A record is an object id, a space and a name, and at most one `^<id>` line. Git stops at any other line. If the line was a ref once, that ref is now missing.',
    remedy: REWRITE_PACKED,
  },
  packedRefEntryNotTerminated: {
    severity: 'error',
    fromGit: true,
    title: 'packed-refs does not end with a newline',
    explanation: 'Git refuses the whole file. It may have been cut short, and have lost the refs that came after.',
    remedy: `${REWRITE_PACKED} Then compare the refs with another clone's.`,
  },
  packedRefUnsorted: {
    severity: 'error',
    fromGit: true,
    title: 'packed-refs says that it is sorted, and is not',
    explanation: "Git's binary search misses refs that are there, so they seem to come and go.",
    remedy: REWRITE_PACKED,
  },
  refMissingNewline: {
    severity: 'warning',
    fromGit: true,
    title: 'A ref file does not end with a newline',
    explanation: 'Git reads it today, but did not write it, and may refuse it in future.',
    remedy: 'Have git write the ref again, for example with `git pack-refs --all`.',
  },
  trailingRefContent: {
    severity: 'warning',
    fromGit: true,
    title: 'A ref file has more after its value',
    explanation: 'Git ignores the rest today, but did not write it, and may refuse it in future.',
    remedy: 'Have git write the ref again, for example with `git pack-refs --all`.',
  },
  symlinkRef: {
    severity: 'warning',
    fromGit: true,
    title: 'A ref is a symbolic link',
    explanation: 'This form of symref is deprecated, and it can stop resolving when its target is packed.',
    remedy: 'Make it a plain symref with `git symbolic-ref`, and unset `core.preferSymlinkRefs`.',
  },
  symrefTargetIsNotARef: {
    severity: 'warning',
    fromGit: true,
    title: 'A symref points outside `refs/`',
    explanation: 'Its target is neither under `refs/` nor a root ref such as HEAD. Git may refuse that in future.',
    remedy: 'Point it at a full ref name, or delete it.',
  },
  emptyPackedRefsFile: {
    severity: 'warning',
    fromGit: true,
    title: 'packed-refs is empty',
    explanation: 'Git always writes at least a header. A crash may have emptied the file, and lost the refs in it.',
    remedy: "Compare the refs with another clone's. `git pack-refs` writes the file again.",
  },
  badReftableTableName: {
    severity: 'warning',
    fromGit: true,
    title: 'A reftable is not named for its update indexes',
    explanation:
      'Git names a table `<least>-<greatest>-<random>.ref`, in hex, so something else has named or replaced this one.',
    remedy: 'With git stopped, rename it, and change its line in `tables.list`.',
  },
  badReftable: {
    severity: 'error',
    title: 'A reftable, or `tables.list`, breaks the format',
    explanation: 'Git fails on it, or misses refs. The message has the byte offset of the first fault in the file.',
    remedy: RESTORE_TABLES,
  },
  reftableMissingTable: {
    severity: 'error',
    title: '`tables.list` names a table that is not there',
    explanation: 'Git can read no ref. Without the table, its changes are lost, and refs show older values.',
    remedy: RESTORE_TABLES,
  },
  packedRefDuplicate: {
    severity: 'error',
    title: 'One name is in packed-refs twice',
    explanation: 'Which value git uses depends on where its search lands, and deleting the ref may leave the other.',
    remedy: REWRITE_PACKED,
  },
  packedRefBadPeel: {
    severity: 'error',
    title: 'A peeled line in packed-refs is wrong or missing',
    explanation: 'Git believes these lines without reading the tag, and tells clients the wrong commit for it.',
    remedy: REWRITE_PACKED,
  },
  refMissingObject: {
    severity: 'error',
    title: 'A ref points at an object that is not there',
    explanation: 'Fetch, clone and gc fail. A packed value that a loose one overrides does not count.',
    remedy: 'Copy the object from another clone. Failing that, move the ref back to an earlier value, or delete it.',
  },
  branchNotCommit: {
    severity: 'error',
    title: 'A branch points at something other than a commit',
    explanation: 'It cannot be checked out, merged or fetched into a branch.',
    remedy: 'Point it at a commit, or delete it.',
  },
  refNameConflict: {
    severity: 'error',
    title: 'One ref is named like the folder of another',
    explanation: '`a` and `a/b` cannot both be files, so git cannot update them, and no clone can fetch both.',
    remedy: 'Rename or delete one of them.',
  },
  symrefCycle: {
    severity: 'error',
    title: 'Symrefs form a loop, or a chain longer than git follows',
    explanation: 'Git follows four symrefs in a row and then gives up, so the ref has no value.',
    remedy: 'Point one of them straight at a branch, or delete it.',
  },
  symrefDangling: {
    severity: 'warning',
    title: "A symref's target does not exist",
    explanation:
      'Typically `origin/HEAD` after the default branch was renamed. An unborn HEAD is healthy, except in a bare repository that has branches: clones check out nothing, and no branch is guarded as the default one.',
    remedy: 'Point it at a ref that exists with `git symbolic-ref`, or delete it.',
  },
  staleLock: {
    severity: 'warning',
    title: 'A lock file is older than `--lock-age`, or was left by a repair that was killed',
    explanation: 'A git process died and left it. Whatever it locks cannot be written until it is gone.',
    remedy:
      'Make sure that no git process is at work in the repository, then remove the file, or have `refguard repair` do it.',
  },
  badReflogEntry: {
    severity: 'warning',
    title: 'A reflog line is not an entry',
    explanation: 'Git skips it in silence. If the line lacks its newline, the next entry is joined to it.',
    remedy: 'Have git rewrite the log: `git reflog expire --expire=never --expire-unreachable=never <ref>`.',
  },
  reflogMissingObject: {
    severity: 'warning',
    title: 'A reflog entry names an object that is not there',
    explanation: 'The entry can restore nothing, and `git fsck` fails on it.',
    remedy:
      'Drop the entry. `verify` prints a command that keeps all others, which `git reflog expire --stale-fix` does not.',
  },
  reflogWithoutRef: {
    severity: 'warning',
    title: 'A reflog is there, and its ref is not',
    explanation:
      'Git deletes the two together, so something else removed the ref, or a rename failed and left the log at `logs/refs/.tmp-renamed-log`. The log may be the last trace of its commits, and it stops git from using the name as a folder.',
    remedy:
      'Bring the ref back at the last value in the log, or move the log away. `refguard repair` puts the log of a failed rename back.',
  },
  reflogTipMismatch: {
    severity: 'notice',
    title: 'A ref is not where its reflog ends',
    explanation: 'Something moved the ref without logging it, or the newest entry was expired or deleted.',
    remedy: 'Compare the two values. If the ref is right, there is nothing to do.',
  },
  fileUnreadable: {
    severity: 'error',
    title: 'A file or folder of the repository cannot be read',
    explanation:
      'Usually git was once run there as another user; or the config has a mistake in it. What it holds was not checked.',
    remedy: "Give it back to the repository's owner, or run refguard as a user who may read it.",
  },
  remoteUnreadable: {
    severity: 'error',
    title: 'The remote cannot be read',
    explanation: 'The Action could neither judge the event nor audit the refs, and a pass would mean nothing.',
    remedy: 'Give the token `contents: read`. If the network failed, run the job again.',
  },
  checkSkipped: {
    severity: 'notice',
    title: 'Something was not checked',
    explanation: 'The message says what, and why. It is no fault in itself, but a pass does not cover that part.',
    remedy: 'Remove the cause and run again. `--fail-on notice` makes it a failure.',
  },
  refCaseCollision: {
    severity: 'warning',
    title: 'Two names differ only by case or Unicode normalization',
    explanation:
      'On macOS and Windows they are one file or folder, so fetches fail or mix the two up. Remote-tracking refs are compared within their own remote.',
    remedy: 'Rename one of them.',
  },
  refNameAmbiguous: {
    severity: 'warning',
    title: 'A short name can be read as something else',
    explanation:
      'A branch and a tag share it, or it is `HEAD` in any case, 40 or 64 hex digits, or begins with `refs/` or `-`. Commands and scripts pick the wrong thing.',
    remedy: 'Rename the branch or tag.',
  },
  refNameAmbiguousPrefix: {
    severity: 'warning',
    title: 'A new name begins like the short name of another kind of ref',
    explanation:
      'A new branch or tag begins with `origin/`, `heads/`, `tags/` or `remotes/`. A branch called `origin/main`, for example, hides the remote-tracking branch of that name in every clone that checks it out.',
    remedy: 'Delete it, and use a name without that beginning.',
  },
  refNameUnportable: {
    severity: 'warning',
    title: 'Some systems cannot store a name',
    explanation:
      'Windows refuses device names (`aux`, `nul.txt`, `com1`), the characters `< > " |` and a folder that ends in a dot. Names over 255 bytes, or not in UTF-8, fail elsewhere too. One such ref can break every fetch there.',
    remedy: 'Rename it.',
  },
  refUpdateConflict: {
    severity: 'error',
    title: 'One push gives a ref two different values',
    explanation: 'It names the ref twice, directly or through a symref.',
    remedy: 'Push one of the two.',
  },
  refOldValueMismatch: {
    severity: 'error',
    title: 'A ref is no longer at the value that the pusher saw',
    explanation: 'Someone else changed it after this push began. Going on would overwrite their work.',
    remedy: 'Fetch, take in what is new, and push again.',
  },
  reflogNameConflict: {
    severity: 'error',
    title: 'The reflog of another name is in the way of a ref',
    explanation: 'A log left at `logs/refs/heads/a` makes git fail to write `a/b`, and the other way round.',
    remedy: 'On the server, `refguard verify` shows the log and how to deal with it. Or push under another name.',
  },
  createDenied: {
    severity: 'error',
    title: 'A rule denies creating this ref',
    explanation: 'The rule has `deny: [create]`. The built-in rules deny it under `refs/replace/`.',
    remedy: 'Use another name, or ask someone whom the rule lists under `bypass`.',
  },
  updateDenied: {
    severity: 'error',
    title: 'A rule denies moving this ref',
    explanation:
      'The rule has `deny: [update]`. The built-in rules deny it for full version tags, and under `refs/replace/`.',
    remedy: 'Use another ref: for a version tag, release a new version.',
  },
  deleteDenied: {
    severity: 'error',
    title: 'A rule denies deleting this ref',
    explanation:
      'The rule has `deny: [delete]`. The built-in rules deny it for the default branch and for full version tags. On the server, git announces a `verify` beside a deletion as a deletion too, and renames a branch by deleting it.',
    remedy:
      'Ask someone whom the rule lists under `bypass`. On the server, set `REFGUARD_OVERRIDE` for the one command.',
  },
  forcePushDenied: {
    severity: 'error',
    title: 'A rule denies rewinding this ref',
    explanation:
      'The rule has `deny: [force-push]`, and the new commit does not contain the old one. Any move of a tag counts. The built-in rules deny it for the default branch.',
    remedy: 'Build on the current tip, with `git revert` for what must go; or use a new branch.',
  },
  tagNotAnnotated: {
    severity: 'error',
    title: 'A rule requires an annotated tag',
    explanation:
      'The rule has `require: [annotated]`, and the tag is a lightweight one, with no author, date or message.',
    remedy: 'Make it again with `git tag --force --annotate`.',
  },
  historyNotLinear: {
    severity: 'error',
    title: 'A rule requires linear history',
    explanation:
      'The rule has `require: [linear-history]`, and a new commit is a merge. For a new ref, the new commits are those that are not on the default branch.',
    remedy: 'Rebase instead of merging.',
  },
  refNameNotAllowed: {
    severity: 'error',
    title: "A new ref's name does not fit a rule's pattern",
    explanation: 'The pattern applies to the short name, and only when the ref is created.',
    remedy: 'Use a name that fits.',
  },
  signatureMissing: {
    severity: 'error',
    title: 'A rule requires a signature, and there is none',
    explanation:
      '`signed` asks for one on the tag object of a tag, and on every new commit of any other ref. `signed-push` asks for a push certificate.',
    remedy:
      'Use `git tag --sign`, `git commit --gpg-sign` or `git push --signed`. A server offers signed pushes only with `receive.certNonceSeed` set.',
  },
  signatureBad: {
    severity: 'error',
    title: 'A signature does not match what it signs',
    explanation: 'The object was changed after it was signed, or the signature is damaged.',
    remedy: 'Find out where the object came from before you sign it again.',
  },
  signatureUnknownKey: {
    severity: 'error',
    title: 'A signature is by a key that the policy does not name',
    explanation:
      'Only the files under `keys` count, and they are read from where the policy is. A change cannot bring its own key.',
    remedy: 'Sign with another key, or have this one added first.',
  },
  signatureExpired: {
    severity: 'error',
    title: 'A signature has expired',
    explanation: 'An OpenPGP signature can carry an end date of its own.',
    remedy: 'Sign it again with a key that the policy trusts.',
  },
  signatureKeyExpired: {
    severity: 'error',
    title: 'A signature is by a key that is not valid now',
    explanation: 'The date in a commit or tag is for its signer to choose, so it does not count.',
    remedy: "Sign with another key, or extend this one in the policy's keys.",
  },
  signatureKeyRevoked: {
    severity: 'error',
    title: 'A signature is by a revoked key',
    explanation: 'The keyring has its revocation, or a file under `revoked` lists it.',
    remedy: 'Sign it again with a key that the policy trusts.',
  },
  signatureUnchecked: {
    severity: 'error',
    title: 'A signature cannot be checked',
    explanation:
      'The message says why; most often `gpg` or `ssh-keygen` is not installed. Only a good signature passes.',
    remedy: 'Remove the cause where refguard runs.',
  },
  badPushNonce: {
    severity: 'error',
    title: 'A push certificate was not made for this push',
    explanation: 'Git gives each push a nonce to sign. With another, the certificate may be a replay.',
    remedy: 'Push again. Over HTTP, the server may need `receive.certNonceSlop`.',
  },
  tagNameMismatch: {
    severity: 'error',
    title: "A tag object's own name is not that of its ref",
    explanation:
      'A signature covers the name inside, so an old signed tag can be passed off as a new version this way.',
    remedy: 'Make a new tag under the name.',
  },
  badReleaseVersion: {
    severity: 'error',
    title: 'A release tag is not a full version',
    explanation:
      'It must be a semantic version, after an optional `v`, and an optional prefix that ends in `/` or `@`.',
    remedy: 'Tag the release like `v1.2.3`.',
  },
  releaseTagMissing: {
    severity: 'error',
    title: 'The tag to release does not exist',
    explanation: 'Neither the remote nor the local repository has it.',
    remedy: 'Check the name, or create the tag.',
  },
  releaseTagMismatch: {
    severity: 'error',
    title: 'A release tag is at different commits here and on the remote',
    explanation: 'What was built and tested is then not what the tag gives to others.',
    remedy: 'Find out who moved it before you release either.',
  },
  releaseNotOnBranch: {
    severity: 'error',
    title: "A release's commit is not on the default branch",
    explanation: 'It has not been through whatever guards that branch.',
    remedy: 'Merge it first, or allow its branch with `release: { branches: [...] }` in the policy.',
  },
  aliasStray: {
    severity: 'error',
    title: 'A floating tag points at no release of its line',
    explanation: 'Whoever uses `v1` gets a commit that was never released as 1.x.',
    remedy: 'Move it with `refguard release publish TAG --alias NAME`.',
  },
  aliasBehind: {
    severity: 'warning',
    title: 'A floating tag lags behind its line',
    explanation: 'There is a newer release that is no pre-release.',
    remedy: 'Move it with `refguard release publish TAG --alias NAME`.',
  },
  pinnedTagMoved: {
    severity: 'error',
    title: 'A pinned tag has moved',
    explanation:
      'Whoever uses that version now gets other code. This is how released tags have been pointed at hostile commits.',
    remedy: 'Move it back. If the move was meant, commit what `refguard release pin --accept TAG` writes.',
  },
  pinnedTagMissing: {
    severity: 'error',
    title: 'A pinned tag is gone',
    explanation: 'Builds that use it fail, and the name is free for other code.',
    remedy: 'Push it again. If it was meant to go, commit what `refguard release pin --accept TAG` writes.',
  },
  badPins: {
    severity: 'error',
    title: 'The file of pins cannot be used',
    explanation: 'Its tags were not compared, and `release pin` does not write over it.',
    remedy: 'Mend the line that is named. After a merge conflict, keep the entries of both sides.',
  },
  badPolicy: {
    severity: 'error',
    title: 'The policy, or a ruleset that it names, cannot be used',
    explanation: 'Half a policy is never applied, so the hooks refuse every change until it is mended.',
    remedy: 'Mend the line that is named. `refguard policy show FILE` checks a file before it goes live.',
  },
  defaultBranchChanged: {
    severity: 'warning',
    title: 'The default branch has changed',
    explanation:
      "The server's HEAD names another branch than it did at the last push, so the earlier one is no longer protected as the default. A hook that deploys with `git checkout` moves HEAD in this way. The warning is given once.",
    remedy: 'Point HEAD back with `git symbolic-ref`, or protect the earlier branch by name in the policy.',
  },
  policyNotEnforced: {
    severity: 'warning',
    title: 'Part of the policy does less than it says',
    explanation:
      'A ruleset has a rule, condition or bypass actor that only GitHub can honour, or a pattern matches less than it seems to. The rest of the policy applies.',
    remedy:
      'Write an equivalent rule in the policy, or accept it. `severity: { policyNotEnforced: ignore }` keeps it from pushers.',
  },
} satisfies Record<string, Entry>

export type FindingId = keyof typeof entries

/** Every finding there is. `explain`, SARIF rules and docs/findings.md are made from this. */
export const CATALOGUE: Readonly<Record<FindingId, Entry>> = entries

export const FINDING_IDS = Object.keys(entries) as FindingId[]

/** Warnings where they exist, and errors for the update that would create one. */
export const NAME_HAZARDS: readonly FindingId[] = ['refCaseCollision', 'refNameAmbiguous', 'refNameUnportable']

/** Ids are matched without regard to case, as git matches them in `fsck.<id>`. */
export function findId(text: string): FindingId | undefined {
  return FINDING_IDS.find((id) => id.toLowerCase() === text.toLowerCase())
}
