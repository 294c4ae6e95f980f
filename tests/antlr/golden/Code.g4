grammar Code;

options { superClass = Base; }

@members {
    int depth() {
        return 0;
    }
}

statement[boolean top] returns [int n]
    : 'return' ({!lineTerminatorAhead()}? NAME)? {n = 1;}
    | {isKeyword("get")}? NAME statement[false]
    | {notOpenBrace()}? REGEX
    ;
    catch [Exception e] { }

NAME    : [a-z]+ {_input.LA(1) != '('}? ;
REGEX   : '/' ~'/'+ '/' {isRegexPossible()}? ;
NEWLINE : '\n' {onNewLine();} ;
