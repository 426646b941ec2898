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
