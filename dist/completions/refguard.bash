# shellcheck shell=bash
_refguard_operand() {
	case $1 in
	'refguard') answer='words install uninstall status policy replica hook lost restore repair journal mirror release verify refs reflog audit report explain completion' ;;
	'refguard install') answer='none' ;;
	'refguard uninstall') answer='none' ;;
	'refguard status') answer='file' ;;
	'refguard policy') answer='words show test' ;;
	'refguard policy show') answer='file' ;;
	'refguard policy test') answer='file' ;;
	'refguard replica') answer='words join status sync leave refound' ;;
	'refguard replica join') answer='none' ;;
	'refguard replica status') answer='none' ;;
	'refguard replica sync') answer='none' ;;
	'refguard replica leave') answer='none' ;;
	'refguard replica refound') answer='none' ;;
	'refguard hook') answer='none' ;;
	'refguard lost') answer='none' ;;
	'refguard restore') answer='deleted' ;;
	'refguard repair') answer='none' ;;
	'refguard journal') answer='words show prune' ;;
	'refguard journal show') answer='deleted' ;;
	'refguard journal prune') answer='deleted' ;;
	'refguard mirror') answer='words add sync' ;;
	'refguard mirror add') answer='file' ;;
	'refguard mirror sync') answer='none' ;;
	'refguard release') answer='words check pin publish' ;;
	'refguard release check') answer='ref' ;;
	'refguard release pin') answer='none' ;;
	'refguard release publish') answer='ref' ;;
	'refguard verify') answer='file' ;;
	'refguard refs') answer='words list' ;;
	'refguard refs list') answer='ref' ;;
	'refguard reflog') answer='words list show expire' ;;
	'refguard reflog list') answer='none' ;;
	'refguard reflog show') answer='ref' ;;
	'refguard reflog expire') answer='ref' ;;
	'refguard audit') answer='none' ;;
	'refguard report') answer='file' ;;
	'refguard explain') answer='words badRefName badRefContent badRefFiletype badRefOid badReferentName badHeadTarget badPackedRefHeader badPackedRefEntry packedRefEntryNotTerminated packedRefUnsorted refMissingNewline trailingRefContent symlinkRef symrefTargetIsNotARef emptyPackedRefsFile badReftableTableName badReftable reftableMissingTable packedRefDuplicate packedRefBadPeel refMissingObject branchNotCommit refNameConflict symrefCycle symrefDangling staleLock badReflogEntry reflogMissingObject reflogWithoutRef reflogTipMismatch lockHeld stashNotListed refMissingTree refIncompleteHistory corruptObject corruptIndex indexMissingObject corruptCache badWorktreeLink badOperationState alternateMissing badShallowEntry emptyConfig fetchBlocked refRevived submoduleDamaged fileUnwritable fileUnreadable remoteUnreadable checkSkipped refCaseCollision refNameAmbiguous refNameAmbiguousPrefix refNameUnportable refUpdateConflict refOldValueMismatch reflogNameConflict createDenied updateDenied deleteDenied forcePushDenied tagNotAnnotated historyNotLinear refNameNotAllowed signatureMissing signatureBad signatureUnknownKey signatureExpired signatureKeyExpired signatureKeyRevoked signatureUnchecked badPushNonce tagNameMismatch refNotOnBranch tooManyPaths ownCheckFailed commitBanned commitMessageNotAllowed commitEmailNotAllowed fileTooLarge filePathDenied badReleaseVersion releaseTagMissing releaseTagMismatch releaseNotOnBranch releasesShareCommit releaseGoesBack releaseVersionMismatch releaseNameReused mirrorIncomplete aliasStray aliasBehind pinnedTagMoved pinnedTagMissing badPins badPolicy notGuarded keptCommitsAtRisk keptCommitsLost journalGap journalOverLimit guardOutdated replicaStale replicaDiverged replicaUnfit replicaUnreachable defaultBranchChanged policyNotEnforced' ;;
	'refguard completion') answer='words bash zsh fish' ;;
	*) return 1 ;;
	esac
}
_refguard_flags() {
	case $1 in
	'refguard') answer='words --version -C --debug --help' ;;
	'refguard install') answer='words --recursive --hooks-dir --host --gitea-config --dry-run --hooks --warn-only --enforce --help --version -C --debug' ;;
	'refguard uninstall') answer='words --recursive --hooks-dir --host --gitea-config --dry-run --help --version -C --debug' ;;
	'refguard status') answer='words --recursive --format --help --version -C --debug' ;;
	'refguard policy') answer='words --help --version -C --debug' ;;
	'refguard policy show') answer='words --format --fail-on --help --version -C --debug' ;;
	'refguard policy test') answer='words --since --ref --old --new --user --own-checks --format --help --version -C --debug' ;;
	'refguard replica') answer='words --help --version -C --debug' ;;
	'refguard replica join') answer='words --recursive --etcd --group --name --url --help --version -C --debug' ;;
	'refguard replica status') answer='words --recursive --objects --format --help --version -C --debug' ;;
	'refguard replica sync') answer='words --recursive --help --version -C --debug' ;;
	'refguard replica leave') answer='words --recursive --help --version -C --debug' ;;
	'refguard replica refound') answer='words --recursive --etcd --without --help --version -C --debug' ;;
	'refguard hook') answer='words --help --version -C --debug' ;;
	'refguard lost') answer='words --since --grep --path --all --format --help --version -C --debug' ;;
	'refguard restore') answer='words --to --push --all --no-overwrite --remote --dry-run --help --version -C --debug' ;;
	'refguard repair') answer='words --apply --undo --lock-age --format --fail-on --help --version -C --debug' ;;
	'refguard journal') answer='words --help --version -C --debug' ;;
	'refguard journal show') answer='words --since --until --user --refused --push --format --help --version -C --debug' ;;
	'refguard journal prune') answer='words --before --help --version -C --debug' ;;
	'refguard mirror') answer='words --help --version -C --debug' ;;
	'refguard mirror add') answer='words --format --fail-on --jobs --github --help --version -C --debug' ;;
	'refguard mirror sync') answer='words --format --fail-on --jobs --recursive --accept --help --version -C --debug' ;;
	'refguard release') answer='words --help --version -C --debug' ;;
	'refguard release check') answer='words --format --fail-on --remote --before-push --help --version -C --debug' ;;
	'refguard release pin') answer='words --format --fail-on --remote --accept --help --version -C --debug' ;;
	'refguard release publish') answer='words --format --fail-on --remote --alias --pin --dry-run --help --version -C --debug' ;;
	'refguard verify') answer='words --recursive --jobs --format --fail-on --no-objects --lock-age --help --version -C --debug' ;;
	'refguard refs') answer='words --help --version -C --debug' ;;
	'refguard refs list') answer='words --exclude --start-after --count --peel --format --help --version -C --debug' ;;
	'refguard reflog') answer='words --help --version -C --debug' ;;
	'refguard reflog list') answer='words --format --help --version -C --debug' ;;
	'refguard reflog show') answer='words --reverse --format --help --version -C --debug' ;;
	'refguard reflog expire') answer='words --all --expire --expire-unreachable --stale-fix --dry-run --format --help --version -C --debug' ;;
	'refguard audit') answer='words --state --accept --policy --format --fail-on --help --version -C --debug' ;;
	'refguard report') answer='words --format --fail-on --publish --check-name --queued --help --version -C --debug' ;;
	'refguard explain') answer='words --help --version -C --debug' ;;
	'refguard completion') answer='words --help --version -C --debug' ;;
	*) return 1 ;;
	esac
}
_refguard_value() {
	case $1 in
	'refguard -C') answer='file' ;;
	'refguard install -r' | 'refguard install --recursive') answer='file' ;;
	'refguard install --hooks-dir') answer='file' ;;
	'refguard install --host') answer='words gitolite gitea forgejo gitlab' ;;
	'refguard install --gitea-config') answer='file' ;;
	'refguard install --hooks') answer='none' ;;
	'refguard uninstall -r' | 'refguard uninstall --recursive') answer='file' ;;
	'refguard uninstall --hooks-dir') answer='file' ;;
	'refguard uninstall --host') answer='words gitolite gitea forgejo gitlab' ;;
	'refguard uninstall --gitea-config') answer='file' ;;
	'refguard status -r' | 'refguard status --recursive') answer='file' ;;
	'refguard status --format') answer='words text json prometheus' ;;
	'refguard policy show --format') answer='words text json github sarif' ;;
	'refguard policy show --fail-on') answer='words error warning notice never' ;;
	'refguard policy test --since') answer='none' ;;
	'refguard policy test --ref') answer='none' ;;
	'refguard policy test --old') answer='ref' ;;
	'refguard policy test --new') answer='ref' ;;
	'refguard policy test --user') answer='none' ;;
	'refguard policy test --format') answer='words text json' ;;
	'refguard replica join -r' | 'refguard replica join --recursive') answer='file' ;;
	'refguard replica join --etcd') answer='none' ;;
	'refguard replica join --group') answer='none' ;;
	'refguard replica join --name') answer='none' ;;
	'refguard replica join --url') answer='none' ;;
	'refguard replica status -r' | 'refguard replica status --recursive') answer='file' ;;
	'refguard replica status --format') answer='words text json prometheus' ;;
	'refguard replica sync -r' | 'refguard replica sync --recursive') answer='file' ;;
	'refguard replica leave -r' | 'refguard replica leave --recursive') answer='file' ;;
	'refguard replica refound -r' | 'refguard replica refound --recursive') answer='file' ;;
	'refguard replica refound --etcd') answer='none' ;;
	'refguard replica refound --without') answer='none' ;;
	'refguard lost --since') answer='none' ;;
	'refguard lost --grep') answer='none' ;;
	'refguard lost --path') answer='file' ;;
	'refguard lost --format') answer='words text json' ;;
	'refguard restore --to') answer='none' ;;
	'refguard restore --push') answer='none' ;;
	'refguard repair --undo') answer='none' ;;
	'refguard repair --lock-age') answer='none' ;;
	'refguard repair --format') answer='words text json github sarif' ;;
	'refguard repair --fail-on') answer='words error warning notice never' ;;
	'refguard journal show --since') answer='none' ;;
	'refguard journal show --until') answer='none' ;;
	'refguard journal show --user') answer='none' ;;
	'refguard journal show --push') answer='none' ;;
	'refguard journal show --format') answer='words text json' ;;
	'refguard journal prune --before') answer='none' ;;
	'refguard mirror add --format') answer='words text json github sarif' ;;
	'refguard mirror add --fail-on') answer='words error warning notice never' ;;
	'refguard mirror add -j' | 'refguard mirror add --jobs') answer='none' ;;
	'refguard mirror sync --format') answer='words text json github sarif' ;;
	'refguard mirror sync --fail-on') answer='words error warning notice never' ;;
	'refguard mirror sync -j' | 'refguard mirror sync --jobs') answer='none' ;;
	'refguard mirror sync -r' | 'refguard mirror sync --recursive') answer='file' ;;
	'refguard mirror sync --accept') answer='ref' ;;
	'refguard release check --format') answer='words text json github sarif' ;;
	'refguard release check --fail-on') answer='words error warning notice never' ;;
	'refguard release check --remote') answer='none' ;;
	'refguard release pin --format') answer='words text json github sarif' ;;
	'refguard release pin --fail-on') answer='words error warning notice never' ;;
	'refguard release pin --remote') answer='none' ;;
	'refguard release pin --accept') answer='ref' ;;
	'refguard release publish --format') answer='words text json github sarif' ;;
	'refguard release publish --fail-on') answer='words error warning notice never' ;;
	'refguard release publish --remote') answer='none' ;;
	'refguard release publish --alias') answer='none' ;;
	'refguard verify -r' | 'refguard verify --recursive') answer='file' ;;
	'refguard verify -j' | 'refguard verify --jobs') answer='none' ;;
	'refguard verify --format') answer='words text json github sarif' ;;
	'refguard verify --fail-on') answer='words error warning notice never' ;;
	'refguard verify --lock-age') answer='none' ;;
	'refguard refs list --exclude') answer='ref' ;;
	'refguard refs list --start-after') answer='ref' ;;
	'refguard refs list --count') answer='none' ;;
	'refguard refs list --format') answer='words text json' ;;
	'refguard reflog list --format') answer='words text json' ;;
	'refguard reflog show --format') answer='words text json' ;;
	'refguard reflog expire --expire') answer='none' ;;
	'refguard reflog expire --expire-unreachable') answer='none' ;;
	'refguard reflog expire --format') answer='words text json' ;;
	'refguard audit --state') answer='file' ;;
	'refguard audit --accept') answer='ref' ;;
	'refguard audit --policy') answer='file' ;;
	'refguard audit --format') answer='words text json github sarif' ;;
	'refguard audit --fail-on') answer='words error warning notice never' ;;
	'refguard report --format') answer='words text json github sarif' ;;
	'refguard report --fail-on') answer='words error warning notice never' ;;
	'refguard report --publish') answer='ref' ;;
	'refguard report --check-name') answer='none' ;;
	*) return 1 ;;
	esac
}

# Given the words after "refguard", prints a candidate a line for the last. Fails if that is to be a file.
_refguard_candidates() {
	local answer at=refguard before='' current='' folder=. word
	while [ $# -gt 1 ]; do
		word=$1
		shift
		# Bash makes three words of --flag=value.
		[ "$word" = = ] && continue
		if [ "$before" = -C ]; then
			case $word in /*) folder=$word ;; \~/*) folder=$HOME${word#?} ;; *) folder=$folder/$word ;; esac
		elif ! _refguard_value "$at $before" && _refguard_operand "$at $word"; then
			at="$at $word"
		fi
		before=$word
	done
	current=$1
	case $current in
	-*) _refguard_flags "$at" ;;
	*) _refguard_value "$at $before" || _refguard_value "refguard $before" || _refguard_operand "$at" ;;
	esac
	case $answer in
	file) return 1 ;;
	words*) printf '%s\n' "${answer#words }" | tr ' ' '\n' ;;
	ref | deleted)
		{
			git -C "$folder" for-each-ref --format='%(refname)'
			[ "$answer" = ref ] || refguard -C "$folder" completion --deleted bash
		} 2>/dev/null | case $current$at in
		refs/* | *' refs list') cat ;;
		*) sed -E 's,^refs/(heads/|tags/|remotes/)?,,' ;;
		esac
		;;
	esac
}

_refguard() {
	local current=${COMP_WORDS[COMP_CWORD]} candidates candidate
	[ "$current" != = ] || current=
	COMPREPLY=()
	if ! candidates=$(_refguard_candidates "${COMP_WORDS[@]:1:COMP_CWORD-1}" "$current"); then
		compopt -o default 2>/dev/null
		return 0
	fi
	while IFS= read -r candidate; do
		[ -n "$candidate" ] || continue
		printf -v candidate %q "$candidate"
		[[ $candidate != "$current"* ]] || COMPREPLY+=("$candidate")
	done <<<"$candidates"
	return 0
}

# Git's own completion calls this for "git refguard".
_git_refguard() { _refguard; }

complete -F _refguard refguard git-refguard
