_refguard() {
	local candidates
	local -a typed=("${(@Q)words[2,CURRENT]}")
	compset -P '--*=' && typed[-1]=("${typed[-1]%%=*}" "${typed[-1]#*=}")
	if candidates=$(_refguard_candidates "${typed[@]}"); then
		compadd -- ${(f)candidates}
	else
		_files
	fi
}

# Zsh's completion of git calls this for "git refguard".
_git-refguard() { _refguard; }

# It was found in $fpath, or else it is being sourced.
if [ "${funcstack[1]}" = _refguard ]; then
	_refguard
else
	(($+functions[compdef])) || { autoload -Uz compinit && compinit -i; }
	compdef _refguard refguard git-refguard
fi
