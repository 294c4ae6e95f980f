grammar Three;

sum : INT ('+'^ INT)* ;
