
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
