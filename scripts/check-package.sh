#!/usr/bin/env bash
# Installs the package outside the checkout, in each way that people do, and uses it.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1 npm_config_cache=$work/cache
export GIT_AUTHOR_NAME=A GIT_AUTHOR_EMAIL=a@example.com GIT_COMMITTER_NAME=A GIT_COMMITTER_EMAIL=a@example.com
cd "$work"

tarball=$work/$(npm pack --silent "$root")
unneeded=$(tar -tzf "$tarball" | grep -Ev '^package/(dist/.*|docs/.*|examples/.*|package\.json|README\.md|LICENSE)$' || tar -tzf "$tarball" | grep dist/action || true)
[ -z "$unneeded" ] || { echo "the package has what it does not need: $unneeded" >&2; exit 1; }

# The files as they are now, committed or not.
git init -q source
(cd "$root" && git ls-files -z --cached --others --exclude-standard | tar --null --ignore-failed-read -cf - -T -) | tar -xf - -C source
git -C source add . && git -C source commit -qm package

# The folder with the commands.
use_commands() (
	PATH=$1:$PATH
	cd "$(mktemp -d "$work/use-XXXX")"
	git init -q --bare server.git
	git clone -q server.git clone 2>/dev/null
	git -C clone commit -q --allow-empty -m one
	refguard -C server.git install >/dev/null 2>&1
	git -C clone push -q origin HEAD
	git -C server.git refguard verify >/dev/null
	git -C clone push -q origin HEAD:refs/heads/aux 2>refusal && exit 1
	grep -q refNameUnportable refusal

	refguard mirror add server.git mirror.git >/dev/null
	git -C clone push -q origin HEAD:refs/heads/topic
	refguard -C mirror.git mirror sync >/dev/null
	git -C mirror.git rev-parse -q --verify topic >/dev/null
	git -C clone commit -q --allow-empty -m 'a day of work'
	git -C clone reset -q --hard HEAD~
	[[ $(refguard -C clone lost) = *'a day of work'* ]]
	# npm links manual pages only for a global install.
	[[ $1 != */global/bin || $(git refguard --help) = *'GUARD A SERVER'* ]]
	[[ $(refguard completion bash) = *'complete -F'* ]]
)

for from in "$tarball" "git+file://$work/source"; do
	echo "checking the package from ${from##*/}"
	project=$(mktemp -d "$work/project-XXXX")
	npm install --silent --offline --global --prefix "$project/global" "$from"
	use_commands "$project/global/bin"
	[ -f "$project/global/lib/node_modules/refguard/docs/hooks.md" ]

	cd "$project"
	echo '{ "private": true }' >package.json
	npm install --silent --offline "$from"
	use_commands "$project/node_modules/.bin"
	cat >typed.mts <<-'END'
		import { type Finding, verify } from 'refguard'
		const findings: readonly Finding[] = (await verify('../source')).findings
		// @ts-expect-error The ids are known.
		if (findings.some(({ id }) => id === 'noSuchId') || findings.length) throw new Error('not clean')
	END
	"$root/node_modules/.bin/tsc" --strict --module nodenext --target es2022 --lib es2022 typed.mts
	node typed.mjs
	node -e 'require("refguard").openRefs("../source").close()'
done
