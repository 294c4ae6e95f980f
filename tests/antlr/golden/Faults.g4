grammar Faults;

start : 'a'..'z' | '' ;

A : '\q' '\u12' [z-a] [] 'ab'..'c' ;
B : 'b' -> skp, pushMode, more(X) ;
C : 'c' -> skip | 'd' ;
D : 'e' -> type(EOF) ;
