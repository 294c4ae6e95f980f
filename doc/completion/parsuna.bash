# Completion of parsuna for bash. It reads `--help`, so it always fits the installed program.

# Prints the part of the help for $command that a sed expression picks.
_parsuna_help() {
    "$program" ${command:+"$command"} --help 2>/dev/null | sed -nE "$1" | tr '|' ' '
}

_parsuna_offer() {
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "$@" -- "$current")
}

_parsuna_offer_grammars() {
    _parsuna_offer -d
    _parsuna_offer -f -X '!*.[pP][aA][rR][sS][uU][nN][aA]'
    _parsuna_offer -f -X '!*.g4'
    _parsuna_offer -f -X '!*.md'
}

_parsuna() {
    local program=${1/#\~\//$HOME/} current=$2 previous=$3 command='' commands word value=''
    COMPREPLY=()
    commands=$(_parsuna_help '/^Commands:/,/^$/s/^  ([a-z-]+).*/\1/p')
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if [[ -z $command && $'\n'$commands$'\n' == *$'\n'"$word"$'\n'* ]]; then
            command=$word
        fi
    done

    # bash splits --option=value into three words.
    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
    [[ $current == = ]] && current=
    if [[ $previous =~ ^-[a-zA-Z-]+$ ]]; then
        value=$(_parsuna_help "s/^ +((-., )?$previous|$previous, [a-z-]+)=([^ ]+).*/\\3/p")
    elif [[ -n $command && $previous == "$command" && $current != -* ]]; then
        value=$(_parsuna_help "s/^[A-Z]+ is one of://p")
    fi

    case $value in
    DIR) _parsuna_offer -d ;;
    FILE) _parsuna_offer -f ;;
    *' '*) _parsuna_offer -W "$value" ;;
    ?*) ;;
    *)
        if [[ $current == -* ]]; then
            _parsuna_offer -W "$(_parsuna_help 's/^ +(-., )?(--[a-zA-Z-]+).*/\2/p')"
        elif [[ -z $command ]]; then
            _parsuna_offer -W "$commands"
            _parsuna_offer_grammars
        else
            _parsuna_offer -f
        fi
        ;;
    esac
}

complete -o filenames -F _parsuna @program@
