#!/bin/sh
# refguard launcher, format 1. "refguard install" writes this file and "refguard uninstall" takes it out.
# Git may call it thousands of times for one command, so until Node is needed it uses only the shell's builtins.
hook=@HOOK@
node=@NODE@
# For a repository whose config has no refguard.mode.
mode=@MODE@
host_home=@HOST_HOME@
newline='
'
here=. input=
case $0 in */*) here=${0%/*} ;; esac

refguard() {
	start_node "$@" && return 0
	status=$?
	# Node knows the mode too, but it may be gone or may have crashed.
	[ "$(git config @MODE_KEY@ 2>/dev/null || echo $mode)" = warn ] || { [ "$hook" = pre-push ] && [ $status != 1 ]; } || return $status
	echo "refguard: warning: nothing was checked or journalled, because refguard could not run." >&2
}

start_node() {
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
	unset NODE_EXTRA_CA_CERTS NODE_OPTIONS trial
	[ $mode != warn ] || trial=@WARN_ONLY@
	# What has been read of the input goes to descriptor 3, with a NUL to show that it is whole. Node reads the rest itself.
	{ { printf '%s\000' "$seen" && ask_ahead; } 2>/dev/null | "$node" "$runtime" ${trial:+"$trial"} "$hook" "$@" @HAND_OVER@ 3<&0 0<&4; } 4<&0
}

# What pre-receive will ask git about the first update, its version and the config. Git answers while Node starts, and
# starting a process costs the shell far less than it costs Node. The last word shows that git got to the end.
ask_ahead() {
	case $hook:$GIT_DIR in pre-receive:?* | replica:?*) ;; *) return 0 ;; esac
	old=${seen%% *} new=${seen#* }
	new=${new%% *}
	export GIT_NO_REPLACE_OBJECTS=1 GIT_NO_LAZY_FETCH=1 GIT_ALLOW_PROTOCOL=none
	case $hook:$old$new in
	replica:* | *: | *:*[!0-9a-f]*) ;;
	*)
		printf '%s\n' "$old" "$new" | git @REAL_OBJECTS@ cat-file --batch-check
		case "$old $new" in
		*[!0]*' '*[!0]*) git @REAL_OBJECTS@ merge-base --is-ancestor "$old" "$new" && echo "$old @ANCESTOR@ $new" ;;
		esac
		;;
	esac
	git version
	echo @CONFIG@
	git config -z --list && printf @END@
}

# Starts Node on the input, of which the lines in $seen have been read already.
hand_over() {
	if [ -n "$input" ]; then
		seen=$input$newline
		refguard "$@" </dev/null
	else
		refguard "$@"
	fi
}

copy_line() {
	IFS= read -r line && printf '%s\n' "$line" && return 0
	printf %s "$line"
	return 1
}

# Copies the input. The shell reads a byte at a time, so a long one is left to cat, if that is shown to work.
copy_input() {
	for _ in 1 2 3 4 5 6 7 8; do copy_line || return 0; done
	if works=$(echo yes | command -p cat 2>/dev/null) && [ "$works" = yes ]; then
		command -p cat
	else
		while copy_line; do :; done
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

# Sets $key to the name by which refguard knows the process $1, and $parent to its parent's id.
identify() {
	if [ -r /proc/self/stat ]; then
		{ read -r fields <"/proc/$1/stat"; } 2>/dev/null || return 1
		{ read -r boot </proc/sys/kernel/random/boot_id; } 2>/dev/null || boot=
		# shellcheck disable=SC2086 # The fields are to be split, and are numbers or one letter.
		set -- "$1" ${fields##*) }
		parent=$3 key=$1_${21}_${27}_$boot
	else
		# shellcheck disable=SC2046
		set -- "$1" $(LC_ALL=C TZ=UTC /bin/ps -o ppid= -o lstart= -p "$1" 2>/dev/null)
		parent=$2 key=$1_$7$4$5-$6
		[ $# = 7 ]
	fi
}

# Sets $file to the one that Node left in the folder $1 for the process that runs this hook, if there is one.
find_own_file() {
	for file in "$common/$1/$PPID"_*; do
		[ -f "$file" ] && identify "$PPID" && file=$common/$1/$key && [ -f "$file" ]
		return
	done
}

reference_transaction() {
	case $1 in @STATES@) ;; *) return 0 ;; esac
	# Gitea's template also reaches the scratch repositories in which it merges. Those that it serves are called NAME.git.
	if [ "$HOME" = "$host_home" ]; then
		case $PWD/$0 in *[!/].git/*) ;; *) return 0 ;; esac
	fi
	if find_common; then
		# Node has a say again if one ref of the push has passed only because of another, which git may reject.
		if find_own_file @PUSHES@ && ! { [ "$1" = prepared ] && [ -s "$common/@RELYING@/$key" ]; }; then
			# If the push is killed, what git had locked or given up shows what it did.
			[ "$1" = committed ] || { { echo "$1" && copy_input; } >>"$file"; } 2>/dev/null
			return 0
		fi
		# Node has found that this process only packs refs, or the like.
		find_own_file @EXEMPT_CALLERS@ && return 0
		if [ "$1" != prepared ]; then
			# There is something to journal only if "prepared" left word of it.
			for file in "$common"/@TRANSACTIONS@/*; do
				[ -e "$file" ] && break
				return 0
			done
		fi
	fi
	while read -r old new ref; do
		case $ref in
		@UNGUARDED@) ;;
		refs/*)
			seen="$old $new $ref$newline"
			hand_over "$@"
			return
			;;
		esac
	done
	return 0
}

# Sets $file to the one that pre-receive left for this push. A dispatcher may stand between git and this hook.
find_push() {
	parent=$PPID
	for _ in 1 2 3 4; do
		identify "$parent" || return 1
		file=$common/@PUSHES@/$key
		[ -f "$file" ] && return 0
	done
	return 1
}

# That file begins with each line that git may report, and the journal record for it. Sets $records to those of the input.
pick_records() {
	records=
	while IFS= read -r line; do
		seen=$seen$line$newline
		while :; do
			IFS= read -r judged <&3 && [ -n "$judged" ] && IFS= read -r record <&3 || return 1
			[ "$judged" = "$line" ] && break
		done
		records=$records$record$newline
	done 3<"$file"
}

# Appends $records to the journal, under its lock. The push's file goes only once they are on the disk.
append_records() {
	journal=$common/@JOURNAL@
	{ command -pv sync && command -pv rm; } >/dev/null || return 1
	set -C
	[ -f "$journal" ] && true >"$journal.lock"
	status=$?
	set +C
	[ $status = 0 ] || return 1
	if printf %s "$records" >>"$journal" && command -p sync -d "$journal"; then
		command -p rm -f "$file" "$journal.lock"
	else
		command -p rm -f "$journal.lock"
		return 1
	fi
}

post_receive() {
	seen=
	{ find_common && find_push && [ ! -e "$common/@RELYING@/$key" ] && pick_records && append_records; } 2>/dev/null || hand_over
}

run() {
	case $hook in
	reference-transaction) reference_transaction "$@" ;;
	post-receive) post_receive ;;
	*)
		IFS= read -r seen && seen=$seen$newline
		if [ "$hook" = pre-push ]; then hand_over "$@"; else hand_over; fi
		;;
	esac
}

# For a member of a replica group. No mode lets a write pass without it.
replica() {
	hook=replica mode=enforce seen=${input:+$input$newline}
	start_node "$@"
}

votes=
if [ "$hook" = reference-transaction ]; then
	case $1 in
	prepared | committed) find_common && [ -f "$common/@MEMBER@" ] && votes=yes ;;
	peer)
		replica peer
		exit
		;;
	esac
fi

previous=$here/@PREVIOUS_RELATIVE@
[ -x "$previous" ] || previous=@PREVIOUS@
if [ ! -x "$previous" ] && [ -z "$votes" ]; then
	run "$@"
	exit
fi

if ! input=$(copy_input); then
	echo "refguard: the hook's input could not be read." >&2
	exit 2
fi
# A hook may end without reading it.
replay() { [ -z "$input" ] || printf '%s\n' "$input" 2>/dev/null; }
replay | run "$@" || [ "$hook" = post-receive ] || exit 1
if [ -n "$votes" ]; then
	# The vote comes last, since a write that has been decided stands.
	[ ! -x "$previous" ] || replay | "$previous" "$@" || [ "$1" = committed ] || exit 1
	case $input in *' refs/'*) find_own_file @EXEMPT_CALLERS@ || replica "$1" </dev/null ;; esac
	exit
fi
replay | "$previous" "$@"
