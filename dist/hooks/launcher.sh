#!/bin/sh
# refguard launcher, format 1. "refguard install" writes this file and "refguard uninstall" takes it out.
# Git may call it thousands of times for one command, so until Node is needed it uses only the shell's builtins.
hook=@HOOK@
node=@NODE@
here=.
case $0 in */*) here=${0%/*} ;; esac

refguard() {
	# Relative to this file where possible, so that the repository can be moved; else where it was installed.
	runtime=$here/@RUNTIME_RELATIVE@
	[ -f "$runtime" ] || runtime=@RUNTIME@
	[ -x "$node" ] || node=$(command -v node)
	if [ ! -x "$node" ] || [ ! -f "$runtime" ]; then
		echo "refguard: cannot run, because Node or $runtime is gone. The admin must run \"refguard install\" again." >&2
		return 2
	fi
	# The first slows Node's start, and only the process that reports to GitHub needs it. The second could load anything.
	[ -z "$NODE_EXTRA_CA_CERTS" ] || export REFGUARD_CA_CERTS="$NODE_EXTRA_CA_CERTS"
	unset NODE_EXTRA_CA_CERTS NODE_OPTIONS
	if [ "$hook" = pre-receive ] && [ -n "$GIT_DIR" ]; then
		# Git reads its config while Node starts. The last word shows that it got to the end.
		{ { git config -z --list 2>/dev/null && printf end; } | "$node" "$runtime" "$hook" config-on-3 3<&0 0<&4; } 4<&0
	else
		"$node" "$runtime" "$hook" "$@"
	fi
}

# Sets $common to the git directory that all worktrees share, or fails if it cannot be sure.
find_common() {
	common=${GIT_COMMON_DIR:-${GIT_DIR:-.git}}
	if [ -f "$common" ]; then
		read -r _ common <"$common"
	elif [ -z "$GIT_DIR" ] && [ ! -e "$common" ]; then
		common=.
	fi
	if [ -f "$common/commondir" ]; then
		read -r up <"$common/commondir"
		case $up in /*) common=$up ;; *) common=$common/$up ;; esac
	fi
	[ -d "$common/objects" ]
}

# Whether git is carrying out a push that pre-receive has judged and that post-receive will journal.
in_judged_push() {
	[ -f "$common/refguard/pushes/$PPID" ] || return 1
	# The file may be left from an earlier process with this number.
	if [ -r "/proc/$PPID/cmdline" ]; then
		read -r parent <"/proc/$PPID/cmdline"
	else
		parent=$(command -p ps -o args= -p "$PPID")
	fi
	case $parent in *receive-pack*) ;; *) return 1 ;; esac
}

transaction() {
	case $1 in prepared | committed | aborted) ;; *) return 0 ;; esac
	find_common || common=
	[ -n "$common" ] && in_judged_push && return 0

	if [ "$1" != prepared ]; then
		# There is something to journal only if "prepared" left word of it.
		for intent in "$common"/refguard/pending/*; do
			[ -n "$common" ] && [ ! -e "$intent" ] && return 0
			refguard "$@"
			return 0
		done
	fi

	while read -r old new ref; do
		case $ref in
		refs/remotes/* | refs/stash | refs/bisect/* | refs/rewritten/* | refs/worktree/*) continue ;;
		refs/*) ;;
		*) continue ;;
		esac
		# With loose refs, git deletes only while it holds packed-refs.lock. Without it, this is pruning or a check.
		case $new in
		*[!0]*) ;;
		*) [ -n "$common" ] && [ -d "$common/refs/heads" ] && [ ! -e "$common/packed-refs.lock" ] && continue ;;
		esac
		{
			printf '%s %s %s\n' "$old" "$new" "$ref"
			command -p cat
		} | refguard "$@"
		return
	done
	return 0
}

run() {
	if [ "$hook" = reference-transaction ]; then transaction "$@"; else refguard "$@"; fi
}

previous=$here/@PREVIOUS_RELATIVE@
[ -x "$previous" ] || previous=@PREVIOUS@
if [ ! -x "$previous" ]; then
	run "$@"
	exit
fi

input=$(command -p cat) || exit 2
replay() { [ -z "$input" ] || printf '%s\n' "$input"; }
replay | run "$@" || [ "$hook" = post-receive ] || exit 1
replay | "$previous" "$@"
