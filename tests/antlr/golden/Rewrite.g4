grammar Rewrite;

group : '(' sum ')' -> sum ;
