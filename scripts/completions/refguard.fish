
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
