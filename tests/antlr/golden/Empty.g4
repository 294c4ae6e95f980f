lexer grammar Empty;

fragment DIGIT : [0-9] ;
