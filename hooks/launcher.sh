#!/bin/sh
# refguard launcher, format 1. "refguard install" writes this file and "refguard uninstall" takes it out.
hook=@HOOK@
node=@NODE@
here=.
case $0 in */*) here=${0%/*} ;; esac
# Relative to this file where possible, so that the repository can be moved; else where it was installed.
runtime=$here/@RUNTIME_RELATIVE@
[ -f "$runtime" ] || runtime=@RUNTIME@
previous=$here/@PREVIOUS_RELATIVE@
[ -x "$previous" ] || previous=@PREVIOUS@

refguard() {
	[ -x "$node" ] || node=$(command -v node)
	if [ ! -x "$node" ] || [ ! -f "$runtime" ]; then
		echo "refguard: cannot run, because Node or $runtime is gone. The server's admin must run \"refguard install\" again." >&2
		return 2
	fi
	# The first slows Node's start, and no hook needs the network. The second could load anything.
	NODE_EXTRA_CA_CERTS='' NODE_OPTIONS='' "$node" "$runtime" "$hook" "$@"
}

if [ ! -x "$previous" ]; then
	refguard "$@"
	exit
fi

input=$(command -p cat) || exit 2
replay() { [ -z "$input" ] || printf '%s\n' "$input"; }
replay | refguard "$@" || exit
replay | "$previous" "$@"
