grammar Guarded;

item : (NAME) => NAME ;
