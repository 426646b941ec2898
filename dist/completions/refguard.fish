set -g __refguard_commands 'refguard' 'refguard install' 'refguard uninstall' 'refguard status' 'refguard policy' 'refguard policy show' 'refguard policy test' 'refguard replica' 'refguard replica join' 'refguard replica status' 'refguard replica sync' 'refguard replica leave' 'refguard replica refound' 'refguard hook' 'refguard lost' 'refguard restore' 'refguard repair' 'refguard journal' 'refguard journal show' 'refguard journal prune' 'refguard mirror' 'refguard mirror add' 'refguard mirror sync' 'refguard release' 'refguard release check' 'refguard release pin' 'refguard release publish' 'refguard verify' 'refguard refs' 'refguard refs list' 'refguard reflog' 'refguard reflog list' 'refguard reflog show' 'refguard reflog expire' 'refguard audit' 'refguard report' 'refguard explain' 'refguard completion'

# Whether the words so far lead to this command.
function __refguard_at
    set -l at refguard
    set -l before
    for word in (commandline -opc)[2..]
        test "$before" != -C; and contains -- "$at $word" $__refguard_commands; and set at "$at $word"
        set before $word
    end
    test "$at" = "$argv"
end

function __refguard_refs --argument-names kind
    set -l folders
    set -l before
    for word in (commandline -opc)
        test "$before" = -C; and set -a folders -C (string replace -r '^~/' $HOME/ -- $word)
        set before $word
    end
    set -l names (git $folders for-each-ref --format='%(refname)' 2>/dev/null)
    test $kind = deleted; and set -a names (refguard $folders completion --deleted fish 2>/dev/null)
    if string match -q 'refs/*' -- (commandline -ct); or __refguard_at refguard refs list
        string join \n -- $names
    else
        string replace -r '^refs/(heads/|tags/|remotes/)?' '' -- $names
    end
end

function __refguard_after_git
    complete -C (string replace -r '^(.*?)git (.*?)refguard ' 'refguard $2' -- (commandline -cp))
end
complete -c git -n '__fish_seen_subcommand_from refguard' -f -a '(__refguard_after_git)'

complete -c refguard -n '__refguard_at refguard' -f -a install -d 'install or upgrade the hooks; existing hooks keep running'
complete -c refguard -n '__refguard_at refguard' -f -a uninstall -d 'remove the hooks and restore the earlier ones; the journal stays'
complete -c refguard -n '__refguard_at refguard' -f -a status -d 'say whether git would run the hooks, and what they protect; changes nothing'
complete -c refguard -n '__refguard_at refguard' -f -a policy -d 'work with the policy'
complete -c refguard -n '__refguard_at refguard' -f -a replica -d 'keep copies of a bare repository equal, by a vote on every write'
complete -c refguard -n '__refguard_at refguard' -f -a hook -d 'run a hook on standard input, for hosts and hook managers that call a command'
complete -c refguard -n '__refguard_at refguard' -f -a lost -d 'list the commits, stashes and tags that no ref reaches any more, and how to bring each back'
complete -c refguard -n '__refguard_at refguard' -f -a restore -d 'undo a ref\'s last move or deletion, a whole push, or all since some time'
complete -c refguard -n '__refguard_at refguard' -f -a repair -d 'plan the repair of corrupt refs, carry it out with --apply, or undo it with --undo'
complete -c refguard -n '__refguard_at refguard' -f -a journal -d 'the record of who changed which ref, and when'
complete -c refguard -n '__refguard_at refguard' -f -a mirror -d 'back up a remote, and keep whatever is deleted or rewound there'
complete -c refguard -n '__refguard_at refguard' -f -a release -d 'check a release tag, pin released tags, and publish a tag with its aliases atomically'
complete -c refguard -n '__refguard_at refguard' -f -a verify -d 'check refs, reflogs and packed-refs for corruption and harmful names; changes nothing'
complete -c refguard -n '__refguard_at refguard' -f -a refs -d 'read refs, even from a store that git cannot read'
complete -c refguard -n '__refguard_at refguard' -f -a reflog -d 'read reflogs, even of refs that are broken or gone; expire them'
complete -c refguard -n '__refguard_at refguard' -f -a audit -d 'check a remote\'s names and releases, and with --state all that has changed since the last audit'
complete -c refguard -n '__refguard_at refguard' -f -a report -d 'merge JSON reports and render them again, or publish them as a check run'
complete -c refguard -n '__refguard_at refguard' -f -a explain -d 'say what a finding means and what to do'
complete -c refguard -n '__refguard_at refguard' -f -a completion -d 'print the script with which a shell completes commands, flags and ref names'
complete -c refguard -n '__refguard_at refguard' -s V -l version -d 'output the version number'
complete -c refguard -n '__refguard_at refguard' -s C -r -F -d 'run as if started in <path>'
complete -c refguard -n '__refguard_at refguard' -l debug -d 'show the stack trace of a failure'
complete -c refguard -n '__refguard_at refguard' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard install' -f
complete -c refguard -n '__refguard_at refguard install' -s r -l recursive -F -d 'every repository under this folder (default: the current one)'
complete -c refguard -n '__refguard_at refguard install' -l hooks-dir -r -F -d 'a hooks folder that serves many repositories, instead of this one'
complete -c refguard -n '__refguard_at refguard install' -l host -r -f -a 'gitolite gitea forgejo gitlab' -d 'use the layout of this git host'
complete -c refguard -n '__refguard_at refguard install' -l gitea-config -r -F -d 'all of the Gitea that has this app.ini'
complete -c refguard -n '__refguard_at refguard install' -s n -l dry-run -d 'show what would be done, and change nothing'
complete -c refguard -n '__refguard_at refguard install' -l hooks -r -f -d 'install exactly these hooks, out of pre-receive,post-receive,reference-transaction,pre-push'
complete -c refguard -n '__refguard_at refguard install' -l warn-only -d 'report what would be refused, and refuse nothing'
complete -c refguard -n '__refguard_at refguard install' -l enforce -d 'end warn-only mode'
complete -c refguard -n '__refguard_at refguard install' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard uninstall' -f
complete -c refguard -n '__refguard_at refguard uninstall' -s r -l recursive -F -d 'every repository under this folder (default: the current one)'
complete -c refguard -n '__refguard_at refguard uninstall' -l hooks-dir -r -F -d 'a hooks folder that serves many repositories, instead of this one'
complete -c refguard -n '__refguard_at refguard uninstall' -l host -r -f -a 'gitolite gitea forgejo gitlab' -d 'use the layout of this git host'
complete -c refguard -n '__refguard_at refguard uninstall' -l gitea-config -r -F -d 'all of the Gitea that has this app.ini'
complete -c refguard -n '__refguard_at refguard uninstall' -s n -l dry-run -d 'show what would be done, and change nothing'
complete -c refguard -n '__refguard_at refguard uninstall' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard status' -F
complete -c refguard -n '__refguard_at refguard status' -s r -l recursive -F -d 'every repository under this folder (default: the current one)'
complete -c refguard -n '__refguard_at refguard status' -l format -r -f -a 'text json prometheus' -d 'output format'
complete -c refguard -n '__refguard_at refguard status' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard policy' -f -a show -d 'validate a policy, and print the one in effect'
complete -c refguard -n '__refguard_at refguard policy' -f -a test -d 'list the journal\'s pushes that a policy would have refused, or judge one update; changes nothing'
complete -c refguard -n '__refguard_at refguard policy' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard policy show' -F
complete -c refguard -n '__refguard_at refguard policy show' -l format -r -f -a 'text json github sarif' -d 'output format'
complete -c refguard -n '__refguard_at refguard policy show' -l fail-on -r -f -a 'error warning notice never' -d 'least severity that exits 1'
complete -c refguard -n '__refguard_at refguard policy show' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard policy test' -F
complete -c refguard -n '__refguard_at refguard policy test' -l since -r -f -d 'only the pushes from this time on'
complete -c refguard -n '__refguard_at refguard policy test' -l ref -r -f -d 'instead, judge an update of this ref, by its full name'
complete -c refguard -n '__refguard_at refguard policy test' -l old -r -f -a '(__refguard_refs ref)' -d 'its value before, or 0 for none (default: its value now)'
complete -c refguard -n '__refguard_at refguard policy test' -l new -r -f -a '(__refguard_refs ref)' -d 'its value after, or 0 for none'
complete -c refguard -n '__refguard_at refguard policy test' -l user -r -f -d 'who makes the update (default: you)'
complete -c refguard -n '__refguard_at refguard policy test' -l own-checks -d 'run the code that the draft names under "check"'
complete -c refguard -n '__refguard_at refguard policy test' -l format -r -f -a 'text json' -d 'output format'
complete -c refguard -n '__refguard_at refguard policy test' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard replica' -f -a join -d 'install the hooks, and add this repository to a group, or found the group'
complete -c refguard -n '__refguard_at refguard replica' -f -a status -d 'ask each member how it stands; changes nothing'
complete -c refguard -n '__refguard_at refguard replica' -f -a sync -d 'bring this member to the group\'s state; what that replaces is kept'
complete -c refguard -n '__refguard_at refguard replica' -f -a leave -d 'take this member out of its group, or a member that is lost'
complete -c refguard -n '__refguard_at refguard replica' -f -a refound -d 'put the group back into an etcd that has lost it, from the member that is furthest on'
complete -c refguard -n '__refguard_at refguard replica' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard replica join' -f
complete -c refguard -n '__refguard_at refguard replica join' -s r -l recursive -F -d 'every repository under this folder (default: the current one)'
complete -c refguard -n '__refguard_at refguard replica join' -l etcd -r -f -d 'etcd\'s addresses, separated by commas'
complete -c refguard -n '__refguard_at refguard replica join' -l group -r -f -d 'the group; with --recursive, what goes before each repository\'s path'
complete -c refguard -n '__refguard_at refguard replica join' -l name -r -f -d 'this member\'s name'
complete -c refguard -n '__refguard_at refguard replica join' -l url -r -f -d 'how the other members reach this one, or with --recursive the root: an absolute path, or an ssh address'
complete -c refguard -n '__refguard_at refguard replica join' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard replica status' -f
complete -c refguard -n '__refguard_at refguard replica status' -s r -l recursive -F -d 'every repository under this folder (default: the current one)'
complete -c refguard -n '__refguard_at refguard replica status' -l objects -d 'also check that each member could be cloned'
complete -c refguard -n '__refguard_at refguard replica status' -l format -r -f -a 'text json prometheus' -d 'output format'
complete -c refguard -n '__refguard_at refguard replica status' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard replica sync' -f
complete -c refguard -n '__refguard_at refguard replica sync' -s r -l recursive -F -d 'every repository under this folder (default: the current one)'
complete -c refguard -n '__refguard_at refguard replica sync' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard replica leave' -f
complete -c refguard -n '__refguard_at refguard replica leave' -s r -l recursive -F -d 'every repository under this folder (default: the current one)'
complete -c refguard -n '__refguard_at refguard replica leave' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard replica refound' -f
complete -c refguard -n '__refguard_at refguard replica refound' -s r -l recursive -F -d 'every repository under this folder (default: the current one)'
complete -c refguard -n '__refguard_at refguard replica refound' -l etcd -r -f -d 'etcd\'s new addresses, for every member'
complete -c refguard -n '__refguard_at refguard replica refound' -l without -r -f -d 'leave out a member that is lost for good; repeatable'
complete -c refguard -n '__refguard_at refguard replica refound' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard hook' -f
complete -c refguard -n '__refguard_at refguard hook' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard lost' -f
complete -c refguard -n '__refguard_at refguard lost' -l since -r -f -d 'only what was lost since then, as in "2 days ago"'
complete -c refguard -n '__refguard_at refguard lost' -l grep -r -f -d 'only work with this in a commit\'s message or in the ref\'s name'
complete -c refguard -n '__refguard_at refguard lost' -l path -r -F -d 'only work that touches this file or folder'
complete -c refguard -n '__refguard_at refguard lost' -l all -d 'also show what rebases and amends have left behind'
complete -c refguard -n '__refguard_at refguard lost' -l format -r -f -a 'text json' -d 'output format'
complete -c refguard -n '__refguard_at refguard lost' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard restore' -f -a '(__refguard_refs deleted)'
complete -c refguard -n '__refguard_at refguard restore' -l to -r -f -d 'an object id, or a time such as "2 hours ago" or "2026-01-31 14:00"'
complete -c refguard -n '__refguard_at refguard restore' -l push -r -f -d 'undo every move and deletion of this push, or an earlier restore'
complete -c refguard -n '__refguard_at refguard restore' -l all -d 'take every ref back to the time that --to gives'
complete -c refguard -n '__refguard_at refguard restore' -l no-overwrite -d 'if the ref exists, leave it, and use a free name under restored/'
complete -c refguard -n '__refguard_at refguard restore' -l remote -d 'in a mirror: restore on its remote too'
complete -c refguard -n '__refguard_at refguard restore' -s n -l dry-run -d 'show what would change, and change nothing'
complete -c refguard -n '__refguard_at refguard restore' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard repair' -f
complete -c refguard -n '__refguard_at refguard repair' -l apply -d 'carry the plan out, after backing up each file'
complete -c refguard -n '__refguard_at refguard repair' -l undo -f -d 'undo a repair (default: the latest)'
complete -c refguard -n '__refguard_at refguard repair' -l lock-age -r -f -d 'the age from which a lock file counts as stale, as in 15m'
complete -c refguard -n '__refguard_at refguard repair' -l format -r -f -a 'text json github sarif' -d 'output format'
complete -c refguard -n '__refguard_at refguard repair' -l fail-on -r -f -a 'error warning notice never' -d 'least severity that exits 1'
complete -c refguard -n '__refguard_at refguard repair' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard journal' -f -a show -d 'print the journal, newest first'
complete -c refguard -n '__refguard_at refguard journal' -f -a prune -d 'remove old records, so that git gc can delete the commits that they kept'
complete -c refguard -n '__refguard_at refguard journal' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard journal show' -f -a '(__refguard_refs deleted)'
complete -c refguard -n '__refguard_at refguard journal show' -l since -r -f -d 'only from this time on, as in "2 hours ago" or 2026-01-31'
complete -c refguard -n '__refguard_at refguard journal show' -l until -r -f -d 'only up to this time'
complete -c refguard -n '__refguard_at refguard journal show' -l user -r -f -d 'only this user\'s'
complete -c refguard -n '__refguard_at refguard journal show' -l refused -d 'only what was refused'
complete -c refguard -n '__refguard_at refguard journal show' -l push -r -f -d 'only this push or transaction'
complete -c refguard -n '__refguard_at refguard journal show' -l format -r -f -a 'text json' -d 'output format'
complete -c refguard -n '__refguard_at refguard journal show' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard journal prune' -f -a '(__refguard_refs deleted)'
complete -c refguard -n '__refguard_at refguard journal prune' -l before -r -f -d 'as in "now", "30 days ago" or 2026-01-31 (default: what refguard.keep allows)'
complete -c refguard -n '__refguard_at refguard journal prune' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard mirror' -f -a add -d 'make a mirror, and fill it'
complete -c refguard -n '__refguard_at refguard mirror' -f -a sync -d 'follow the remote, and report what has broken a rule there'
complete -c refguard -n '__refguard_at refguard mirror' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard mirror add' -F
complete -c refguard -n '__refguard_at refguard mirror add' -l format -r -f -a 'text json github sarif' -d 'output format'
complete -c refguard -n '__refguard_at refguard mirror add' -l fail-on -r -f -a 'error warning notice never' -d 'least severity that exits 1'
complete -c refguard -n '__refguard_at refguard mirror add' -s j -l jobs -r -f -d 'how many to sync at once (default: 4)'
complete -c refguard -n '__refguard_at refguard mirror add' -l github -d 'mirror each repository of that owner which GITHUB_TOKEN can see'
complete -c refguard -n '__refguard_at refguard mirror add' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard mirror sync' -f
complete -c refguard -n '__refguard_at refguard mirror sync' -l format -r -f -a 'text json github sarif' -d 'output format'
complete -c refguard -n '__refguard_at refguard mirror sync' -l fail-on -r -f -a 'error warning notice never' -d 'least severity that exits 1'
complete -c refguard -n '__refguard_at refguard mirror sync' -s j -l jobs -r -f -d 'how many to sync at once (default: 4)'
complete -c refguard -n '__refguard_at refguard mirror sync' -s r -l recursive -F -d 'every mirror under this folder (default: the current one)'
complete -c refguard -n '__refguard_at refguard mirror sync' -l accept -r -f -a '(__refguard_refs ref)' -d 'stop reporting the change of this ref; repeatable'
complete -c refguard -n '__refguard_at refguard mirror sync' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard release' -f -a check -d 'check that a tag may be released'
complete -c refguard -n '__refguard_at refguard release' -f -a pin -d 'record the remote\'s releases in .github/refguard-pins.json'
complete -c refguard -n '__refguard_at refguard release' -f -a publish -d 'check a tag, then push it and its aliases atomically'
complete -c refguard -n '__refguard_at refguard release' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard release check' -f -a '(__refguard_refs ref)'
complete -c refguard -n '__refguard_at refguard release check' -l format -r -f -a 'text json github sarif' -d 'output format'
complete -c refguard -n '__refguard_at refguard release check' -l fail-on -r -f -a 'error warning notice never' -d 'least severity that exits 1'
complete -c refguard -n '__refguard_at refguard release check' -l remote -r -f -d 'the remote whose tags, branches and policy are checked'
complete -c refguard -n '__refguard_at refguard release check' -l before-push -d 'judge the checked-out branch too, as if it were pushed with the tags'
complete -c refguard -n '__refguard_at refguard release check' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard release pin' -f
complete -c refguard -n '__refguard_at refguard release pin' -l format -r -f -a 'text json github sarif' -d 'output format'
complete -c refguard -n '__refguard_at refguard release pin' -l fail-on -r -f -a 'error warning notice never' -d 'least severity that exits 1'
complete -c refguard -n '__refguard_at refguard release pin' -l remote -r -f -d 'the remote whose tags, branches and policy are checked'
complete -c refguard -n '__refguard_at refguard release pin' -l accept -r -f -a '(__refguard_refs ref)' -d 'pin this tag as it is now, though it has moved or gone; may have a star; repeatable'
complete -c refguard -n '__refguard_at refguard release pin' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard release publish' -f -a '(__refguard_refs ref)'
complete -c refguard -n '__refguard_at refguard release publish' -l format -r -f -a 'text json github sarif' -d 'output format'
complete -c refguard -n '__refguard_at refguard release publish' -l fail-on -r -f -a 'error warning notice never' -d 'least severity that exits 1'
complete -c refguard -n '__refguard_at refguard release publish' -l remote -r -f -d 'the remote whose tags, branches and policy are checked'
complete -c refguard -n '__refguard_at refguard release publish' -l alias -r -f -d 'a tag to move to the release; "auto" is v1 and v1.2; repeatable'
complete -c refguard -n '__refguard_at refguard release publish' -l pin -d 'afterwards, add the new releases to .github/refguard-pins.json'
complete -c refguard -n '__refguard_at refguard release publish' -s n -l dry-run -d 'show the plan, and push nothing'
complete -c refguard -n '__refguard_at refguard release publish' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard verify' -F
complete -c refguard -n '__refguard_at refguard verify' -s r -l recursive -F -d 'every repository under this folder (default: the current one)'
complete -c refguard -n '__refguard_at refguard verify' -s j -l jobs -r -f -d 'how many to check at once (default: the number of cores)'
complete -c refguard -n '__refguard_at refguard verify' -l format -r -f -a 'text json github sarif' -d 'output format'
complete -c refguard -n '__refguard_at refguard verify' -l fail-on -r -f -a 'error warning notice never' -d 'least severity that exits 1'
complete -c refguard -n '__refguard_at refguard verify' -l no-objects -d 'do not check that the objects exist'
complete -c refguard -n '__refguard_at refguard verify' -l lock-age -r -f -d 'the age from which a lock file counts as stale, as in 15m'
complete -c refguard -n '__refguard_at refguard verify' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard refs' -f -a list -d 'print the same lines as git show-ref'
complete -c refguard -n '__refguard_at refguard refs' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard refs list' -f -a '(__refguard_refs ref)'
complete -c refguard -n '__refguard_at refguard refs list' -l exclude -r -f -a '(__refguard_refs ref)' -d 'leave out names that begin with this; repeatable'
complete -c refguard -n '__refguard_at refguard refs list' -l start-after -r -f -a '(__refguard_refs ref)' -d 'begin with the name that follows this one'
complete -c refguard -n '__refguard_at refguard refs list' -l count -r -f -d 'stop after so many refs'
complete -c refguard -n '__refguard_at refguard refs list' -l peel -d 'add the object that each annotated tag points at, as git show-ref -d does'
complete -c refguard -n '__refguard_at refguard refs list' -l format -r -f -a 'text json' -d 'output format'
complete -c refguard -n '__refguard_at refguard refs list' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard reflog' -f -a list -d 'print the same lines as git reflog list'
complete -c refguard -n '__refguard_at refguard reflog' -f -a show -d 'print a ref\'s log, newest first'
complete -c refguard -n '__refguard_at refguard reflog' -f -a expire -d 'drop reflog entries that are old, or whose commits are unreachable or missing'
complete -c refguard -n '__refguard_at refguard reflog' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard reflog list' -f
complete -c refguard -n '__refguard_at refguard reflog list' -l format -r -f -a 'text json' -d 'output format'
complete -c refguard -n '__refguard_at refguard reflog list' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard reflog show' -f -a '(__refguard_refs ref)'
complete -c refguard -n '__refguard_at refguard reflog show' -l reverse -d 'oldest first'
complete -c refguard -n '__refguard_at refguard reflog show' -l format -r -f -a 'text json' -d 'output format'
complete -c refguard -n '__refguard_at refguard reflog show' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard reflog expire' -f -a '(__refguard_refs ref)'
complete -c refguard -n '__refguard_at refguard reflog expire' -l all -d 'every reflog of every worktree'
complete -c refguard -n '__refguard_at refguard reflog expire' -l expire -r -f -d 'drop entries older than this (default: gc.reflogExpire, or 90.days)'
complete -c refguard -n '__refguard_at refguard reflog expire' -l expire-unreachable -r -f -d 'the same, for commits that the ref no longer reaches (default: gc.reflogExpireUnreachable, or 30.days)'
complete -c refguard -n '__refguard_at refguard reflog expire' -l stale-fix -d 'also drop entries whose objects are gone'
complete -c refguard -n '__refguard_at refguard reflog expire' -s n -l dry-run -d 'list the entries that would be dropped, and change nothing'
complete -c refguard -n '__refguard_at refguard reflog expire' -l format -r -f -a 'text json' -d 'output format'
complete -c refguard -n '__refguard_at refguard reflog expire' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard audit' -f
complete -c refguard -n '__refguard_at refguard audit' -l state -r -F -d 'compare with the refs that the last audit left in this file, and update it'
complete -c refguard -n '__refguard_at refguard audit' -l accept -r -f -a '(__refguard_refs ref)' -d 'stop reporting the change of this ref; repeatable'
complete -c refguard -n '__refguard_at refguard audit' -l policy -r -F -d 'judge by this policy alone, whatever the remote\'s own says'
complete -c refguard -n '__refguard_at refguard audit' -l format -r -f -a 'text json github sarif' -d 'output format'
complete -c refguard -n '__refguard_at refguard audit' -l fail-on -r -f -a 'error warning notice never' -d 'least severity that exits 1'
complete -c refguard -n '__refguard_at refguard audit' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard report' -F
complete -c refguard -n '__refguard_at refguard report' -l format -r -f -a 'text json github sarif' -d 'output format'
complete -c refguard -n '__refguard_at refguard report' -l fail-on -r -f -a 'error warning notice never' -d 'least severity that exits 1'
complete -c refguard -n '__refguard_at refguard report' -l publish -r -f -a '(__refguard_refs ref)' -d 'create a check run on this commit, given in full, with GITHUB_TOKEN or this repository\'s refguard.github.*'
complete -c refguard -n '__refguard_at refguard report' -l check-name -r -f -d 'the name of that check run (default: refguard, or refguard.github.checkName)'
complete -c refguard -n '__refguard_at refguard report' -l queued -d 'instead, send the reports that the hooks could not send yet'
complete -c refguard -n '__refguard_at refguard report' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard explain' -f -a 'badRefName badRefContent badRefFiletype badRefOid badReferentName badHeadTarget badPackedRefHeader badPackedRefEntry packedRefEntryNotTerminated packedRefUnsorted refMissingNewline trailingRefContent symlinkRef symrefTargetIsNotARef emptyPackedRefsFile badReftableTableName badReftable reftableMissingTable packedRefDuplicate packedRefBadPeel refMissingObject branchNotCommit refNameConflict symrefCycle symrefDangling staleLock badReflogEntry reflogMissingObject reflogWithoutRef reflogTipMismatch lockHeld stashNotListed refMissingTree refIncompleteHistory corruptObject corruptIndex indexMissingObject corruptCache badWorktreeLink badOperationState alternateMissing badShallowEntry emptyConfig fetchBlocked refRevived submoduleDamaged fileUnwritable fileUnreadable remoteUnreadable checkSkipped refCaseCollision refNameAmbiguous refNameAmbiguousPrefix refNameUnportable refUpdateConflict refOldValueMismatch reflogNameConflict createDenied updateDenied deleteDenied forcePushDenied tagNotAnnotated historyNotLinear refNameNotAllowed signatureMissing signatureBad signatureUnknownKey signatureExpired signatureKeyExpired signatureKeyRevoked signatureUnchecked badPushNonce tagNameMismatch refNotOnBranch tooManyPaths ownCheckFailed commitBanned commitMessageNotAllowed commitEmailNotAllowed fileTooLarge filePathDenied badReleaseVersion releaseTagMissing releaseTagMismatch releaseNotOnBranch releasesShareCommit releaseGoesBack releaseVersionMismatch releaseNameReused mirrorIncomplete aliasStray aliasBehind pinnedTagMoved pinnedTagMissing badPins badPolicy notGuarded keptCommitsAtRisk keptCommitsLost journalGap journalOverLimit guardOutdated replicaStale replicaDiverged replicaUnfit replicaUnreachable defaultBranchChanged policyNotEnforced'
complete -c refguard -n '__refguard_at refguard explain' -s h -l help -d 'display help for command'
complete -c refguard -n '__refguard_at refguard completion' -f -a 'bash zsh fish'
complete -c refguard -n '__refguard_at refguard completion' -s h -l help -d 'display help for command'
complete -c git-refguard -w refguard
