class Two extends Parser;

sum : INT ;
