# Completion of parsuna for fish. It reads `--help`, so it always fits the installed program.

function __parsuna_help
    set -l words (commandline -opc)
    set -l program (string replace -r '^~/' "$HOME/" -- $words[1])
    $program $argv --help 2>/dev/null
end

function __parsuna_commands
    __parsuna_help | string replace -rf '^  ([a-z][a-z-]*)  +(.*)' '$1\t$2'
end

function __parsuna_command
    set -l names (__parsuna_commands | string split -f 1 \t)
    for word in (commandline -opc)[2..-1]
        if contains -- $word $names
            echo $word
            return
        end
    end
end

# What the help shows for the word at the cursor: "a|b", "DIR", "FILE", "NAME", or nothing.
function __parsuna_value
    set -l command (__parsuna_command)
    set -l before (commandline -ct | string match -rg '^(--[a-zA-Z-]+)=')
    or set before (commandline -opc)[-1]
    if string match -qr '^-[a-zA-Z-]+$' -- $before
        __parsuna_help $command | string match -rg "^ +(?:(?:-., )?$before|$before, [a-z-]+)=(\S+)"
    else if test "$before" = "$command"
        __parsuna_help $command |
            string match -rg "^[A-Z]+ is one of: (.*)" |
            string replace -a ' ' '|'
    end
end

function __parsuna_candidates
    set -l command (__parsuna_command)
    set -l token (commandline -ct)
    set -l lead (string match -r -- '^--[a-zA-Z-]+=' $token; or echo)
    set -l rest (string replace -r -- '^--[a-zA-Z-]+=' '' $token)
    if test -z "$lead"; and string match -q -- '-*' $token
        __parsuna_help $command | string replace -rf '^ +(?:-., )?(--[a-zA-Z-]+)\S* *(.*)' '$1\t$2'
        return
    end
    set -l value (__parsuna_value)
    switch "$value"
        case DIR
            printf '%s\n' $lead(__fish_complete_directories $rest '')
        case FILE
            printf '%s\n' $lead(__fish_complete_path $rest)
        case '*|*'
            printf '%s\n' $lead(string split '|' $value)
        case ''
            test -n "$command"; or __parsuna_commands
            __fish_complete_path $token
    end
end

complete -c @program@ -f -a '(__parsuna_candidates)'
