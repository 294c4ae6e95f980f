grammar Unseen;

start : WORD SPACE MISSING | loop ;
loop  : '(' loop ')' ;

WORD  : [a-z]+ ;
IF    : 'if' ;
SPACE : ' ' -> skip ;
