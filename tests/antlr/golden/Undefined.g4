grammar Undefined;

start  : valeu | first ;
value  : A ;
first  : second A | A ;
second : first A ;

A : [\p{Greak}] -> pushMode(NOWHERE) ;
