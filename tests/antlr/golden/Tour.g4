/*
 * A tour of the forms.
 *
 *     An indented line.
 */
grammar Tour;

options { caseInsensitive = true; }
tokens { SPARE }

// Not the start, though it is first.
name : NAME | 'table' ;

/** Statements, up to the end. */
script : statement* EOF ;

statement
    : 'if' expression statement ('else' statement)? # Branch // The else dangles.
    // Any expression.
    | expression ';' # Plain
    | /* Unparsed. */ '{' words+=~'}'* '}' # Block
    ;

expression
    : <assoc=right> left=expression '^' right=expression
    | expression op=('+' | '-') (expression)
    | name
    | größe
    ;

größe : NUMBER ','?? ;

TABLE  : 'table' ;
COMMA  : ', ' ;
NAME   : [a-z_] [a-z_0-9\p{Lo}]* ; // Any case.
NUMBER : DIGIT+ ('.' DIGIT+)? ;
NOTE   : '--' .*? ('\n' | EOF) -> channel(HIDDEN) ;
SPACE  : [ \t\r\n\u000C]+ -> skip ;

fragment DIGIT : '0'..'9' ;
// The end.
