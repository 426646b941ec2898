// The scripts that keep gitolite's other hooks running beside the launchers.
import { shellCommand, shellWord } from '../../text/escape.js'

export const TRIGGER_STAMP = '# refguard trigger, format 1.'
const WRITTEN_BY = '"refguard install --host gitolite" writes this file.'

/** What a launcher goes on to: the hooks that gitolite would have run without it. `common` has those that it links into every repository. */
export function nextHookScript(hook: string, common: readonly string[]): string {
  return `#!/bin/sh
# ${WRITTEN_BY}
input=$(cat) || exit 2
replay() { [ -z "$input" ] || printf '%s\\n' "$input"; }
found=
for file in "\${GIT_DIR:-.}"/hooks/${hook}.h[0-9]*; do
	[ -x "$file" ] || continue
	found=yes
	replay | "$file" "$@" || ${hook === 'post-receive' ? ':' : 'exit 1'}
done
[ -z "$found" ] || exit 0
for file in "\${GIT_DIR:-.}"/hooks.before-refguard/${hook} ${shellCommand(...common)}; do
	[ -x "$file" ] || continue
	replay | "$file" "$@"
	exit
done
`
}

export function triggerScript({
  original,
  driver,
  common,
  hooks,
}: {
  original: string
  driver: string
  common: string
  hooks: readonly string[]
}): string {
  return `#!/bin/sh
${TRIGGER_STAMP} ${WRITTEN_BY}
# gitolite's own trigger puts its driver in the launchers' place. They go back, and run the hooks that the driver would.
${shellWord(original)} "$@"
status=$?
if [ "$1" = POST_CREATE ]; then printf '%s\\n' "$2"; else gitolite list-phy-repos; fi | while read -r name; do
	for hook in ${hooks.join(' ')}; do
		file=$GL_REPO_BASE/$name.git/hooks/$hook
		[ "$file" -ef ${shellWord(driver)} ] || continue
		ln -sf ${shellWord(common)}/"$hook" "$file-refguard" && mv -f "$file-refguard" "$file"
	done
done
exit $status
`
}
