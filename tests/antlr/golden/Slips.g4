grammar Slips;

first : ('a' | 'b' ;
second 'c' ;
