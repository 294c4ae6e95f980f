#compdef @program@
# Completion of parsuna for zsh. It reads `--help`, so it always fits the installed program.

local program=${~words[1]} command line action
local -a before help described names specs choices match mbegin mend

help=(${(f)"$(_call_program commands ${(q)program} --help 2>/dev/null)"})
for line in $help; do
  [[ $line == (#b)'  '([a-z][a-z-]#)'  '[' ']#(*) ]] && described+=("$match[1]:$match[2]")
done
names=(${described%%:*})
before=("${(@)words[2,CURRENT-1]}")
before=(${before:*names})
command=$before[1]
if [[ -n $command ]]; then
  help=(${(f)"$(_call_program options ${(q)program} $command --help 2>/dev/null)"})
fi

for line in $help; do
  if [[ $line == (#b)' '##(-?', '|)(--[a-zA-Z-]##)(=[^ ]##|)' '#(*) ]]; then
    case $match[3] in
      '') action= ;;
      '=DIR') action=':folder:_files -/' ;;
      '=FILE') action=':file:_files' ;;
      *'|'*) action=":value:(${${match[3]#=}//|/ })" ;;
      *) action=":${(L)match[3]#=}: " ;;
    esac
    line=${match[4]//(#m)[][:]/\\$MATCH}
    specs+=("$match[2]${action:+=}[$line]$action")
    [[ -n $match[1] ]] && specs+=("${match[1]%, }${action:++}[$line]$action")
  elif [[ $line == (#b)[A-Z]##' is one of:'(*) ]]; then
    choices=(${=match[1]//|/ })
  fi
done

local previous=$words[CURRENT-1] curcontext=$curcontext state state_descr
local -A opt_args
_arguments -C -S $specs '*: :->word' && return
[[ $state == word ]] || return

if [[ -z $command ]]; then
  _alternative 'commands:command: _describe command described' \
    'files:grammar:_files -g "*.(parsuna|g4|md)(-.)"'
elif [[ $previous == $command && $#choices -gt 0 ]]; then
  _describe choice choices
else
  _files
fi
