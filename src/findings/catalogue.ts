interface Entry {
  readonly severity: 'error' | 'warning' | 'notice'
  /** Git has this id too, and `fsck.<id>` in git config changes its severity. */
  readonly fromGit?: true
  /** It is no damage, so `repair` has nothing to say about it, unless a finding says otherwise. */
  readonly notDamage?: true
  readonly title: string
  readonly explanation: string
  readonly remedy: string
}

const REWRITE_PACKED = '`refguard repair` rewrites packed-refs with every record that can be saved.'

const REBUILD_STACK =
  '`refguard repair` rebuilds the refs from the intact tables and from what can be read of the others. If you have a backup of the `reftable` folder, that may hold more.'

const entries = {
  badRefName: {
    severity: 'error',
    fromGit: true,
    title: "A name breaks git's rules for ref names",
    explanation:
      'Git ignores the ref or fails on it. A ref file with such a name is often a copy made by a file-sync tool, such as "main 2". If packed-refs has CRLF line endings, every name in it is invalid.',
    remedy:
      '`refguard repair` removes the file or the line. If it held a commit that no other ref reaches, that commit gets a ref under `refs/rescued/`.',
  },
  badRefContent: {
    severity: 'error',
    fromGit: true,
    title: 'A ref file holds neither an object id nor `ref: <name>`',
    explanation:
      'A crash or a full disk can leave a file empty or filled with NUL bytes, and file managers add files of their own, such as `Thumbs.db`. Fetch and gc then fail. If the file is HEAD, git no longer recognises the repository.',
    remedy:
      '`refguard repair` recovers the value from what is left in the file, the reflog, the journal or packed-refs. If none of them has it, take the value from another clone.',
  },
  badRefFiletype: {
    severity: 'error',
    fromGit: true,
    title: 'A FIFO, device, folder or symlink is where a file belongs',
    explanation:
      'Git may hang when it opens it, skip it, or follow the link and write to some other file. refguard never opens a FIFO or a device.',
    remedy: 'Move it away, or put a plain file in its place.',
  },
  badRefOid: {
    severity: 'error',
    fromGit: true,
    title: 'A ref holds the all-zero id',
    explanation: 'That id means "no object". Git treats the ref as broken.',
    remedy: 'Set the ref to a value from its reflog or from another clone, or delete it.',
  },
  badReferentName: {
    severity: 'error',
    fromGit: true,
    title: 'A symref points at an invalid name',
    explanation: 'No ref can have that name, so the symref can never resolve.',
    remedy: 'Move the file away. If you need the symref, create it again with `git symbolic-ref`.',
  },
  badHeadTarget: {
    severity: 'error',
    fromGit: true,
    title: 'HEAD points at something other than a branch',
    explanation: 'The next commit would move whatever HEAD points at, such as a tag, which is not meant to move.',
    remedy: 'Point HEAD at a branch with `git symbolic-ref HEAD refs/heads/<name>`.',
  },
  badPackedRefHeader: {
    severity: 'error',
    fromGit: true,
    title: 'The first line of packed-refs is not a valid header',
    explanation:
      'The header must begin with `# pack-refs with: `. If the first line is any other comment, git cannot read any packed ref.',
    remedy: REWRITE_PACKED,
  },
  badPackedRefEntry: {
    severity: 'error',
    fromGit: true,
    title: 'A line of packed-refs is corrupt',
    explanation:
      'Each line must be an object id, a space and a ref name, optionally followed by one `^<id>` line. Git fails at any other line. If the corrupt line held a ref, that ref is now missing.',
    remedy: REWRITE_PACKED,
  },
  packedRefEntryNotTerminated: {
    severity: 'error',
    fromGit: true,
    title: 'packed-refs does not end with a newline',
    explanation:
      'Git refuses to read the whole file. The file may have been truncated, in which case the refs at its end are lost.',
    remedy: `${REWRITE_PACKED} Then compare the refs with another clone's.`,
  },
  packedRefUnsorted: {
    severity: 'error',
    fromGit: true,
    title: 'packed-refs is not sorted, although its header says that it is',
    explanation:
      'Git looks refs up in this file by binary search, so it fails to find some that are there. A ref can show up in one command and be missing in the next.',
    remedy: REWRITE_PACKED,
  },
  refMissingNewline: {
    severity: 'warning',
    fromGit: true,
    title: 'A ref file does not end with a newline',
    explanation:
      'Git always writes the newline, so something else wrote this file. Git accepts it today, but a future version may not.',
    remedy: '`refguard repair` writes the file again in the usual form.',
  },
  trailingRefContent: {
    severity: 'warning',
    fromGit: true,
    title: 'A ref file has extra text after its value',
    explanation:
      'Git never writes such text, so something else wrote this file. Git ignores the text today, but a future version may reject the ref.',
    remedy: '`refguard repair` writes the file again in the usual form.',
  },
  symlinkRef: {
    severity: 'warning',
    fromGit: true,
    title: 'A ref is a symbolic link',
    explanation:
      'Git has deprecated symbolic links as a way to store symrefs. The link can break when the ref that it points at is moved into packed-refs.',
    remedy: 'Make it a plain symref with `git symbolic-ref`, and unset `core.preferSymlinkRefs`.',
  },
  symrefTargetIsNotARef: {
    severity: 'warning',
    fromGit: true,
    title: 'A symref points outside `refs/`',
    explanation:
      'Its target is neither under `refs/` nor a top-level ref such as HEAD. A future version of git may reject it.',
    remedy: 'Point it at a full ref name, or delete it.',
  },
  emptyPackedRefsFile: {
    severity: 'warning',
    fromGit: true,
    title: 'packed-refs is empty',
    explanation:
      'Git always writes at least a header line. A crash may have emptied the file, in which case the refs that were in it are lost.',
    remedy: "`refguard repair` brings back the refs that have logs. Then compare the refs with another clone's.",
  },
  badReftableTableName: {
    severity: 'warning',
    fromGit: true,
    title: "A reftable's file name does not match its update indexes",
    explanation:
      'Git names each table `<least>-<greatest>-<random>.ref`, after the range of update indexes in it, in hex. Something other than git has renamed or replaced this one.',
    remedy: 'While no git is running, rename the file as the message says, and change its line in `tables.list`.',
  },
  badReftable: {
    severity: 'error',
    title: 'A reftable, or `tables.list`, is corrupt',
    explanation:
      'Git fails when it reads the file, or does not see some of the refs. The message gives the byte offset of the first fault in the file.',
    remedy: REBUILD_STACK,
  },
  reftableMissingTable: {
    severity: 'error',
    title: '`tables.list` names a table that is not there',
    explanation:
      'Git cannot read any ref. If you only remove the line from `tables.list`, the changes in that table are lost, and the refs that it changed go back to older values.',
    remedy: REBUILD_STACK,
  },
  packedRefDuplicate: {
    severity: 'error',
    title: 'One name is in packed-refs twice',
    explanation: 'Git may use either of the two values, and deleting the ref may remove only one of the two lines.',
    remedy: REWRITE_PACKED,
  },
  packedRefBadPeel: {
    severity: 'error',
    title: 'A peeled line in packed-refs is wrong or missing',
    explanation:
      'The `^<id>` line after an annotated tag records the commit that the tag points at. Git trusts that line without reading the tag, so it tells clients the wrong commit.',
    remedy: REWRITE_PACKED,
  },
  refMissingObject: {
    severity: 'error',
    title: 'A ref points at an object that is not there',
    explanation:
      'Fetch, clone and gc fail. An old value in packed-refs is not reported if the ref also has a file of its own, since git uses the file.',
    remedy:
      'Copy the object from another clone. If no clone has it, `refguard repair` moves the ref back to its newest value that is still there.',
  },
  branchNotCommit: {
    severity: 'error',
    title: 'A branch points at something other than a commit',
    explanation: 'It cannot be checked out, merged or fetched into a branch.',
    remedy: 'Point it at a commit, or delete it.',
  },
  refNameConflict: {
    severity: 'error',
    notDamage: true,
    title: "One ref's name is a folder in another ref's name",
    explanation:
      'Refs named `a` and `a/b` cannot both be stored as files, because `a` would also have to be a folder. Git cannot update them, and no clone can fetch both.',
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
      "This typically happens to `origin/HEAD` after the remote's default branch is renamed. A HEAD whose branch has no commit yet is normal, and is reported only in a submodule, and in a bare repository that has other branches. In the latter, clones check out nothing, and no branch is protected as the default branch.",
    remedy: 'Point it at a ref that exists with `git symbolic-ref`, or delete it.',
  },
  staleLock: {
    severity: 'warning',
    title: 'A lock file is older than `--lock-age`, or its holder has ended',
    explanation:
      'Most likely a git process crashed or was killed, and left the lock file behind. Git cannot write the locked file until the lock is removed.',
    remedy:
      'Make sure that no git process is running in the repository. Then delete the lock file, or let `refguard repair` do it.',
  },
  badReflogEntry: {
    severity: 'warning',
    title: 'A line of a reflog is corrupt',
    explanation:
      'Git skips the line without a warning. If the line has no final newline, the next entry that git writes is joined to it. An entry whose old id is wrongly zero, as git 2.48 wrote some, makes `HEAD@{n}` give the wrong commit.',
    remedy: '`refguard repair` rewrites the log with every entry that can be read.',
  },
  reflogMissingObject: {
    severity: 'warning',
    title: 'A reflog entry names an object that is not there',
    explanation: 'You cannot go back to the value in this entry, and `git fsck` fails on it.',
    remedy:
      '`refguard repair` drops the entry, and keeps all the others. `git reflog expire --stale-fix` can drop others too.',
  },
  reflogWithoutRef: {
    severity: 'warning',
    title: 'A reflog exists for a ref that does not',
    explanation:
      'Git deletes a ref and its reflog together. So either something else removed the ref, or a rename failed and left the log at `logs/refs/.tmp-renamed-log`. The log may be the last record of where the ref pointed. While a log for `a` exists, git cannot create a ref such as `a/b`.',
    remedy:
      'Create the ref again at the last value in the log, or move its file out of `logs/`. After a failed `git branch -m`, `refguard repair` moves the log back to its branch.',
  },
  reflogTipMismatch: {
    severity: 'notice',
    notDamage: true,
    title: "A ref's value differs from the last entry in its reflog",
    explanation: 'Something moved the ref without logging it, or the newest entry was expired or deleted.',
    remedy: 'Compare the two values. If the ref is right, there is nothing to do.',
  },
  lockHeld: {
    severity: 'notice',
    title: 'A lock file has been there for some time, and may still be in use',
    explanation:
      'Git cannot write the locked file meanwhile. Either the process that holds the lock is running, or the lock is younger than `--lock-age` and nothing shows who holds it.',
    remedy:
      'Wait for git to finish. If no git is running, as just after a crash, `refguard repair --apply --lock-age 0s` removes the lock.',
  },
  stashNotListed: {
    severity: 'warning',
    title: 'The reflog of `refs/stash` lacks the newest stash',
    explanation:
      'That reflog is the list of stashes. A stash that is not in it is not shown, and is lost at the next `git stash` and `git gc`.',
    remedy: '`refguard repair` writes the list again from the stash commits that it can find.',
  },
  refMissingTree: {
    severity: 'warning',
    title: "A ref's commit lacks one of its trees",
    explanation:
      'This happens when the power fails just after a commit or a fetch. If the commit is checked out, `git status` fails. For a branch the finding is an error.',
    remedy:
      '`refguard repair` writes the tree again from the index. If that is not possible, it moves the ref back to an earlier commit, and leaves your files as they are.',
  },
  refIncompleteHistory: {
    severity: 'warning',
    title: 'A ref needs a file or an earlier commit that is missing',
    explanation:
      'Commands that read the missing object fail, and so does `git gc`. For a branch the finding is an error. refguard follows the loose commits, and walks the packed ones only when it has seen that an object is missing. `git fsck` checks all of history.',
    remedy:
      'Get the object from a remote with `git fetch --refetch`, or from another clone. `refguard repair` moves a remote-tracking ref back, so that a plain fetch does it.',
  },
  corruptObject: {
    severity: 'warning',
    title: 'A file under `objects/` is empty or corrupt',
    explanation:
      'A power failure does this to the files that were written last. Git fails when it needs the object, and does not write or fetch it again while the file is there.',
    remedy:
      '`refguard repair` moves the file into its backup, and writes the object again if the index or the working tree still has its content.',
  },
  corruptIndex: {
    severity: 'warning',
    title: 'The index is empty or corrupt',
    explanation: '`git status` and `git commit` fail. The files in the working tree are not affected.',
    remedy: '`refguard repair` writes the index again from HEAD. Then stage your changes again.',
  },
  indexMissingObject: {
    severity: 'error',
    title: 'The index names an object that is not there',
    explanation:
      'A crash has lost the content of a staged file. `git commit` fails in that worktree, and `git gc` in all of them.',
    remedy:
      '`refguard repair` writes the object again if the file still has that content. Otherwise it unstages the file, which stays as it is.',
  },
  corruptCache: {
    severity: 'warning',
    title: 'A commit-graph, multi-pack-index, bitmap or reverse index is corrupt',
    explanation:
      'These files only make git faster, but git trusts them. With a corrupt one, `git log` can leave commits out, and other commands can report sound objects as missing or corrupt.',
    remedy: '`refguard repair` moves the file into its backup. No object is lost, and no ref moves.',
  },
  badWorktreeLink: {
    severity: 'warning',
    title: 'A worktree and its repository do not point at each other',
    explanation:
      'The `.git` file of a worktree names an entry under `worktrees/` in the repository, whose `gitdir` and `commondir` files lead back. If one is wrong, as after a folder was moved, git says "not a git repository" or `git gc` prunes the entry. Run in a folder where git fails for this reason, the finding is an error.',
    remedy:
      '`refguard repair` links the two again. If it cannot find the worktree or the repository, run it in the one that it cannot find.',
  },
  badOperationState: {
    severity: 'error',
    title: 'A file of an unfinished merge, rebase, cherry-pick or revert is corrupt',
    explanation:
      'A crash has damaged what git needs to go on, such as `MERGE_HEAD` or a file in `rebase-merge/`. `git commit`, `--continue` or `--abort` fails, or leaves commits out.',
    remedy:
      '`refguard repair` writes the file again if other files show what it held. Otherwise it ends the operation and says what is left to do. Your files, and what you have staged, stay as they are.',
  },
  alternateMissing: {
    severity: 'warning',
    title: 'A folder that the repository borrows objects from is not there',
    explanation:
      '`objects/info/alternates` names it, as after `git clone --shared` or `--reference`. The objects in it look lost, but are only out of reach, so do not delete the refs that need them.',
    remedy: 'Put the folder back, or correct its path in `objects/info/alternates`.',
  },
  badShallowEntry: {
    severity: 'warning',
    title: 'The `shallow` file is damaged, or lists a commit that is not there',
    explanation:
      'The file says where the history of a shallow clone ends. `git fetch --unshallow` and other commands fail.',
    remedy: '`refguard repair` writes the file again from the commits that are there.',
  },
  emptyConfig: {
    severity: 'warning',
    title: "The repository's config is empty",
    explanation:
      'A crash can do this. The remotes and all other settings are lost. It is an error in a SHA-256 repository, whose refs git can then no longer read.',
    remedy: '`refguard repair` writes the settings that git needs, and says which remotes to add again.',
  },
  fetchBlocked: {
    severity: 'warning',
    title: 'The last fetch could not write a remote-tracking ref',
    explanation:
      "Either the remote has replaced a branch `a` by `a/b`, or the other way round, and the old remote-tracking ref is in the way. Or a part of the branch's name is over 250 bytes long, so git cannot make its lock file.",
    remedy:
      '`refguard repair` removes a remote-tracking ref that is in the way, and keeps any commit that only it reaches. If the name is too long, add `^refs/heads/NAME` to `remote.<remote>.fetch`.',
  },
  refRevived: {
    severity: 'notice',
    title: 'A ref that the journal last saw deleted is back',
    explanation:
      'It has the value that it had when it was deleted. An old copy of packed-refs may have been put back, or someone created the ref again without the hooks.',
    remedy: 'Delete the ref again if nobody wants it.',
  },
  submoduleDamaged: {
    severity: 'warning',
    notDamage: true,
    title: "A submodule's repository is damaged",
    explanation: '`git status`, `git fetch` and `git submodule update` in the superproject can fail on it.',
    remedy: 'Run `refguard repair` in the submodule. `refguard verify --recursive` shows all of its findings.',
  },
  fileUnwritable: {
    severity: 'warning',
    title: "The repository's owner cannot write a file or folder",
    explanation:
      'Usually someone ran git there with `sudo`. Git then fails with "Permission denied" when the owner fetches or commits.',
    remedy: "`refguard repair` replaces a file by the owner's own copy. For a folder, it prints the `chown` command.",
  },
  fileUnreadable: {
    severity: 'error',
    title: 'A file or folder of the repository cannot be read',
    explanation:
      "Usually someone ran git there as another user, such as root, who now owns the file. If the file is the repository's config, it may have a syntax error instead. Its contents were not checked.",
    remedy:
      "Make the repository's owner the owner of the file again, or run refguard as a user who can read it. If the config has a syntax error, correct it.",
  },
  remoteUnreadable: {
    severity: 'error',
    title: 'The remote cannot be read',
    explanation:
      "The Action or a mirror could not list the remote's refs. It fails, so that nobody takes the run for a successful check.",
    remedy:
      'Check the address and the credentials. In a workflow, the token needs `contents: read`. If the network failed, try again.',
  },
  checkSkipped: {
    severity: 'notice',
    notDamage: true,
    title: 'Something was not checked',
    explanation:
      'The message says what was skipped, and why. Nothing is known to be wrong, but a passing result says nothing about that part.',
    remedy:
      'Fix the cause that the message gives, and run refguard again. To fail whenever a check is skipped, use `--fail-on notice`.',
  },
  refCaseCollision: {
    severity: 'warning',
    notDamage: true,
    title: 'Two names differ only by case or Unicode normalization',
    explanation:
      'On macOS and Windows the two names are the same file or folder, so fetches fail or mix the two up. A remote-tracking ref is compared only with the other refs of the same remote.',
    remedy: 'Rename one of them.',
  },
  refNameAmbiguous: {
    severity: 'warning',
    notDamage: true,
    title: 'Git can mistake a short name for something else',
    explanation:
      'Either a branch and a tag have the same name, or a branch, tag or remote is called `stash` while there is a stash, or the name looks like something else: `HEAD` in upper or lower case, an object id (40 or 64 hex digits), a full ref name (it begins with `refs/`) or an option (it begins with `-`). Commands and scripts may then act on the wrong thing.',
    remedy: 'Rename the branch or tag.',
  },
  refNameAmbiguousPrefix: {
    severity: 'warning',
    title: 'A new name begins like the short name of another kind of ref',
    explanation:
      'A new branch or tag begins with `origin/`, `heads/`, `tags/` or `remotes/`. A branch called `origin/main`, for example, hides the remote-tracking branch of that name in every clone that checks it out.',
    remedy: 'Delete it, and use a name that does not begin with `origin/`, `heads/`, `tags/` or `remotes/`.',
  },
  refNameUnportable: {
    severity: 'warning',
    notDamage: true,
    title: 'A name cannot be stored on some systems',
    explanation:
      'Windows does not allow device names (`aux`, `nul.txt`, `com1`), the characters `< > " |`, or a folder name that ends in a dot. Other systems too reject file names that are over 255 bytes or are not UTF-8. One such ref can break every fetch on those systems.',
    remedy: 'Rename it.',
  },
  refUpdateConflict: {
    severity: 'error',
    title: 'One push gives a ref two different values',
    explanation:
      'The push updates the same ref twice, either under the same name or once through a symref that points at it.',
    remedy: 'Push only one of the two values.',
  },
  refOldValueMismatch: {
    severity: 'error',
    title: 'A ref is no longer at the value that the pusher saw',
    explanation: 'Someone else changed the ref after this push began. Accepting the push would overwrite their work.',
    remedy: 'Fetch, merge or rebase onto the new commits, and push again.',
  },
  reflogNameConflict: {
    severity: 'error',
    title: 'A leftover reflog prevents git from writing a ref',
    explanation:
      'If a reflog is left at `logs/refs/heads/a`, git cannot write the branch `a/b`, whose log needs `a` to be a folder. A leftover log of `a/b` blocks `a` in the same way.',
    remedy: 'On the server, `refguard verify` shows the log and how to deal with it. Or push under another name.',
  },
  createDenied: {
    severity: 'error',
    title: 'A rule denies creating this ref',
    explanation:
      'A rule in the policy has `deny: [create]` for this ref. The built-in rules deny creating refs under `refs/replace/`.',
    remedy: "Use another name, or ask someone in the rule's `bypass` list to create it.",
  },
  updateDenied: {
    severity: 'error',
    title: 'A rule denies moving this ref',
    explanation:
      'A rule in the policy has `deny: [update]` for this ref. The built-in rules deny moving full version tags, such as `v1.2.3`, and refs under `refs/replace/`. They warn when a release with another kind of name moves.',
    remedy: 'Push to another ref. For a version tag, release a new version instead.',
  },
  deleteDenied: {
    severity: 'error',
    title: 'A rule denies deleting this ref',
    explanation:
      'A rule in the policy has `deny: [delete]` for this ref. The built-in rules deny deleting the default branch and full version tags. Two other commands on the server look like a deletion to the hook: renaming a branch, and a `verify` line in a `git update-ref --stdin` transaction that also deletes some ref.',
    remedy:
      "Ask someone in the rule's `bypass` list to delete it. In a shell on the server, you can run the command with `REFGUARD_OVERRIDE` set to your reason.",
  },
  forcePushDenied: {
    severity: 'error',
    title: 'A rule denies force-pushing this ref',
    explanation:
      'A rule in the policy has `deny: [force-push]` for this ref, and the old commit is not in the history of the new one. For a tag, any move counts as a force-push. The built-in rules deny force-pushing the default branch.',
    remedy:
      'Add your commits on top of the current tip, using `git revert` to undo earlier ones. Or push to a new branch.',
  },
  tagNotAnnotated: {
    severity: 'error',
    title: 'A rule requires an annotated tag',
    explanation:
      'The rule has `require: [annotated]`, and the tag is a lightweight one, with no author, date or message.',
    remedy: 'Create the tag again with `git tag --force --annotate`.',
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
    explanation:
      'The rule has a regular expression under `name`. It is matched against the short name, such as `feature/x` for `refs/heads/feature/x`, and only when the ref is created.',
    remedy: 'Use a name that matches the pattern.',
  },
  signatureMissing: {
    severity: 'error',
    title: 'A rule requires a signature, and there is none',
    explanation:
      '`require: [signed]` needs a signed tag object for a tag, and a signature on every new commit for any other ref. `require: [signed-push]` needs the push itself to be signed.',
    remedy:
      'Use `git tag --sign`, `git commit --gpg-sign` or `git push --signed`. A server accepts signed pushes only if `receive.certNonceSeed` is set in its git config.',
  },
  signatureBad: {
    severity: 'error',
    title: 'A signature does not match what it signs',
    explanation: 'The object was changed after it was signed, or the signature is damaged.',
    remedy: 'Find out where the object came from before you sign it again.',
  },
  signatureUnknownKey: {
    severity: 'error',
    title: 'A signature was made with a key that the policy does not list',
    explanation:
      'Only the keys in the files listed under `keys` are trusted. Those files are read from where the policy is, so a push cannot add the key that it is signed with.',
    remedy: "Sign with a key that the policy lists, or ask for yours to be added to the policy's key files first.",
  },
  signatureExpired: {
    severity: 'error',
    title: 'A signature has expired',
    explanation: 'An OpenPGP signature can have an expiry date, separate from that of its key. That date has passed.',
    remedy: 'Sign it again with a key that the policy trusts.',
  },
  signatureKeyExpired: {
    severity: 'error',
    title: 'A signature was made with a key that is expired or not yet valid',
    explanation:
      'The key must be valid at the time of the check. The date in the commit or tag is ignored, because the signer can set it to anything.',
    remedy: "Sign with another key, or extend this key's validity and update it in the policy's key files.",
  },
  signatureKeyRevoked: {
    severity: 'error',
    title: 'A signature was made with a revoked key',
    explanation:
      'Either the OpenPGP key file includes a revocation of the key, or a file listed under `revoked` in the policy names it.',
    remedy: 'Sign it again with a key that the policy trusts.',
  },
  signatureUnchecked: {
    severity: 'error',
    title: 'A signature cannot be checked',
    explanation:
      'The message says why. Most often `gpg` or `ssh-keygen` is not installed. A signature that cannot be checked is not accepted.',
    remedy: 'Fix the cause on the machine where refguard runs, for example by installing the missing program.',
  },
  badPushNonce: {
    severity: 'error',
    title: 'A push certificate was not made for this push',
    explanation:
      'The server gives each signed push a one-time value, the nonce, to include in what it signs. This certificate does not have the right one, so it may have been copied from an earlier push.',
    remedy:
      'Push again. If it keeps happening over HTTP, set `receive.certNonceSlop` on the server, which lets git accept a nonce that is some seconds old.',
  },
  tagNameMismatch: {
    severity: 'error',
    title: 'The name inside a tag object differs from the name of its ref',
    explanation:
      "A tag's signature covers the name inside the tag object, not the name of the ref. Without this check, someone could push an old signed tag under the name of a new version.",
    remedy: 'Create a new tag with the right name, instead of pushing an existing tag under another name.',
  },
  refNotOnBranch: {
    severity: 'error',
    title: 'A ref must be at a commit of the default branch',
    explanation:
      'A rule has `require: [on-branch]` for this ref. Its commit must be on the default branch, or on one that the policy lists under `release: { branches: [...] }`, as those stand after the push.',
    remedy: 'Merge the commit first, or push the branch together with the tag.',
  },
  tooManyPaths: {
    severity: 'error',
    title: 'New commits change more paths than can be checked',
    explanation:
      'A rule is about files, and one commit changes more than 10,000,000 files and folders, or all of them more than 100,000,000. No real project has so many: trees that name the same subtree again and again do. A checkout of it would fill the disk.',
    remedy: 'Leave the commit with so many paths out of the push.',
  },
  ownCheckFailed: {
    severity: 'error',
    title: "A team's own check has found a problem, or could not run",
    explanation:
      'A rule names a JavaScript module under `check`. The message is what that module has found, or says that it threw an error, exited, took too long, is missing, or is not allowed by the site policy.',
    remedy: 'Do what the message says. If the check itself is at fault, tell whoever keeps the policy.',
  },
  commitBanned: {
    severity: 'error',
    title: 'A change brings back a banned commit',
    explanation:
      'The policy lists the commit under `banned`, usually because it held a secret and was removed. Clones from before then still have it.',
    remedy: 'Fetch, and copy your own commits onto the new history with `git cherry-pick`. Or clone afresh.',
  },
  commitMessageNotAllowed: {
    severity: 'error',
    title: "A new commit's message does not match the policy's pattern",
    explanation: 'A rule has `commits: { message: ... }` for this ref. It applies to every new commit, merges too.',
    remedy: 'Change the message with `git commit --amend`, or with `git rebase -i` for an earlier commit.',
  },
  commitEmailNotAllowed: {
    severity: 'error',
    title: "A new commit's author or committer has an address that the policy does not allow",
    explanation: 'A rule has `author-email` or `committer-email` under `commits` for this ref.',
    remedy: 'Set `user.email` in git config, and make the commit again with `git commit --amend --reset-author`.',
  },
  fileTooLarge: {
    severity: 'error',
    title: 'A new commit has a file that is larger than the policy allows',
    explanation:
      'A rule has `files: { max-size: ... }` for this ref. A file that a later commit deletes still counts, because every clone would download it.',
    remedy:
      'Take the file out of that commit with `git rebase -i`, or move it to Git LFS with `git lfs migrate import`.',
  },
  filePathDenied: {
    severity: 'error',
    title: 'A new commit has a file at a path that the policy denies',
    explanation:
      'A rule has `files: { deny: [...] }` for this ref. A file that a later commit deletes still counts, because it stays in history.',
    remedy: 'Take the file out of that commit with `git rebase -i`.',
  },
  badReleaseVersion: {
    severity: 'error',
    title: 'A tag is not named like a release',
    explanation:
      'The name must be a version such as `v1.2.3`, `cli-v1.2.3` or `2026.07.22`, and no floating tag such as `v1`. It may not be a near miss of the earlier releases, as `v1.23` is after `v1.2.2`. If the policy has `release: { tags: [...] }`, the name must match that instead.',
    remedy: 'Tag the release like `v1.2.3`, or list your names under `release: { tags: [...] }` in the policy.',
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
    explanation:
      'The commit that was built and tested here is not the one that other people get when they fetch the tag.',
    remedy: 'Find out who moved the tag, and which commit is right, before you release.',
  },
  releaseNotOnBranch: {
    severity: 'error',
    title: "A release's commit is not on the default branch",
    explanation: 'The commit may have skipped the reviews and checks that the default branch requires.',
    remedy: 'Merge it first, or allow its branch with `release: { branches: [...] }` in the policy.',
  },
  releasesShareCommit: {
    severity: 'warning',
    title: 'Many releases are at one commit',
    explanation:
      'Five or more versions of one product point at the same commit, or three or more at a commit that is on no branch. That is how a repository looks after someone has moved all of its tags to code of their own. In a run about another ref it is a notice.',
    remedy:
      'Compare the tags with an older clone, and force-push those that were moved. If they are meant to be so, pin each with `refguard release pin --accept TAG`.',
  },
  releaseGoesBack: {
    severity: 'warning',
    title: 'A new release is at an older commit than the version before it',
    explanation:
      'Whoever upgrades to it loses changes. This happens when the tag is made in a clone that is out of date.',
    remedy: 'Tag the right commit. If the tag has been pushed, use the next version for that.',
  },
  releaseVersionMismatch: {
    severity: 'warning',
    title: "A new release's tag and its manifest name different versions",
    explanation:
      'The version in `package.json`, `Cargo.toml` or `pyproject.toml` is not that of the tag, as when the tag was made before the version was raised.',
    remedy:
      'Raise the version, commit, and tag that commit. If the tag has been pushed, use the next version for that.',
  },
  releaseNameReused: {
    severity: 'error',
    title: 'A release that was deleted is back, with other content',
    explanation:
      'Its deletion was accepted in an audit. Those who fetched the first one still have it, so one name now means two things.',
    remedy:
      "Delete the tag, and release under a new version. If it was meant, give the tag to `--accept`, or to the Action's input `accept`.",
  },
  mirrorIncomplete: {
    severity: 'warning',
    title: 'A mirror lacks something that its remote has',
    explanation: 'Its files in Git LFS could not be fetched, or the remote lists a name that git cannot store.',
    remedy: 'Install git-lfs, or mend what the message names. The next sync tries again.',
  },
  aliasStray: {
    severity: 'error',
    title: 'A floating tag points at none of the releases that it stands for',
    explanation:
      'A floating tag such as `v1` must point at a `v1.x.y` release. Otherwise, everyone who uses `v1` gets a commit that was never released as 1.x. It is an error only when a release of that line is checked or published.',
    remedy:
      'Move it with `refguard release publish TAG --alias NAME`, where TAG is the release and NAME is the floating tag.',
  },
  aliasBehind: {
    severity: 'warning',
    title: 'A floating tag is not at the newest release that it stands for',
    explanation:
      'For example, `v1` is at `v1.2.0` although `v1.3.0` has been released. Pre-releases do not count. In the Action it is a notice, unless the run is for a release.',
    remedy:
      'Move it with `refguard release publish TAG --alias NAME`, where TAG is the release and NAME is the floating tag.',
  },
  pinnedTagMoved: {
    severity: 'error',
    title: 'A pinned tag has moved',
    explanation:
      'The tag no longer matches what `.github/refguard-pins.json` records, so anyone who uses that version may now get different code. Attackers have moved release tags to malicious commits in this way.',
    remedy:
      'Move the tag back. If the move was intended, run `refguard release pin --accept TAG` and commit the file that it writes.',
  },
  pinnedTagMissing: {
    severity: 'error',
    title: 'A pinned tag has been deleted',
    explanation: 'Builds that use the tag fail, and someone could create it again with different code.',
    remedy:
      'Push the tag again. If the deletion was intended, run `refguard release pin --accept TAG` and commit the file that it writes.',
  },
  badPins: {
    severity: 'error',
    title: 'The file of pinned tags cannot be used',
    explanation:
      '`.github/refguard-pins.json` is invalid or cannot be read, so the tags in it were not checked. `refguard release pin` does not overwrite it.',
    remedy: 'Correct the line that the message names. After a merge conflict, keep the entries from both sides.',
  },
  badPolicy: {
    severity: 'error',
    notDamage: true,
    title: 'The policy, or a ruleset that it names, cannot be used',
    explanation:
      'refguard never applies only part of a policy, so the hooks refuse every change until the file is corrected.',
    remedy:
      'Correct the line that the message names. `refguard policy show FILE` checks a file before you put it in place.',
  },
  notGuarded: {
    severity: 'error',
    title: 'refguard does not guard this repository',
    explanation:
      'Git would not run one of the hooks, the hook could not start, or the policy cannot be used. Pushes are then either not checked, or all refused. The message names the cause.',
    remedy: 'Run the command that `refguard status` prints, which is usually `refguard install`.',
  },
  keptCommitsAtRisk: {
    severity: 'warning',
    notDamage: true,
    title: '`git gc` may remove commits that the journal keeps',
    explanation:
      'The commits of a deleted or rewound ref are still there, but nothing protects them any more. The reflog of `REFGUARD_HEAD` was expired or removed, or its `gc.*` settings in git config are lost.',
    remedy: '`refguard repair --apply` protects them from `git gc` again. So do `refguard install` and the next push.',
  },
  keptCommitsLost: {
    severity: 'warning',
    notDamage: true,
    title: 'Commits that the journal keeps are gone',
    explanation:
      'They lost their protection and `git gc` removed them, or the journal was copied without them. `refguard restore` cannot bring that value back.',
    remedy:
      'Fetch the commits from a clone or a backup, and run `refguard install`. If nobody has them, `refguard journal prune REF --before TIME` removes the records.',
  },
  journalGap: {
    severity: 'warning',
    notDamage: true,
    title: 'A ref changed without a record in the journal',
    explanation:
      'A record begins at another value than the one before it ended at, or a protected ref is not where its last record left it. Something changed the ref without running the hooks, so no rule was checked and no commit was kept.',
    remedy:
      'Find out what made the change. The warning ends when you give the ref its right value with `refguard restore`, or when the records from before the change expire or are pruned.',
  },
  journalOverLimit: {
    severity: 'warning',
    notDamage: true,
    title: 'The journal is larger than its limit',
    explanation:
      'Records that keep commits stay for as long as `refguard.keep` says, whatever `refguard.journalLimit` is. They now fill the journal, so other records are removed early.',
    remedy: 'Raise `refguard.journalLimit`, shorten `refguard.keep`, or prune the records of refs that nobody needs.',
  },
  guardOutdated: {
    severity: 'warning',
    title: 'The hooks should be installed again',
    explanation:
      'They still run, but they come from another version of refguard, Node has moved, or the post-receive hook is missing.',
    remedy: 'Run the command that `refguard status` prints, which is usually `refguard install`.',
  },
  replicaStale: {
    severity: 'warning',
    title: 'A member of a replica group lacks some writes',
    explanation:
      'It was down or locked when they were made. A fetch from it gets old refs. It catches up by itself at the next write to the group.',
    remedy: 'Run `refguard replica sync` in that member.',
  },
  replicaDiverged: {
    severity: 'error',
    title: 'A member of a replica group has refs that the group never decided on',
    explanation:
      'They were written in a way that git does not announce to its hooks, such as `git branch -c`, or the member is damaged.',
    remedy:
      '`refguard replica sync` in that member replaces them, and keeps their commits. `refguard restore` can then bring a ref back for the whole group.',
  },
  replicaUnfit: {
    severity: 'error',
    title: 'A member of a replica group cannot do its part',
    explanation:
      'It lacks objects, borrows them from another repository, or has a hook in its git config that could refuse a write after the vote.',
    remedy:
      '`refguard replica sync` in that member fetches the objects that it lacks. If a pack is corrupt, run `refguard replica leave`, and join again with an empty repository.',
  },
  replicaUnreachable: {
    severity: 'warning',
    title: 'A member of a replica group, or etcd, cannot be reached',
    explanation: 'Writes go on while etcd and a majority of the members can be reached. Otherwise this is an error.',
    remedy: 'Bring it back. If a member is lost for good, run `refguard replica leave NAME` on another.',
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
    title: 'Part of the policy is not enforced as written',
    explanation:
      'A ruleset has a rule, condition or bypass actor that only GitHub can apply, a pattern matches fewer refs than it appears to, or a `refguard.*` setting in git config is mistyped. The rest of the policy still applies.',
    remedy:
      'Write an equivalent rule in the policy, or accept the difference. To stop showing this warning to people who push, add `severity: { policyNotEnforced: ignore }` to the policy.',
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
