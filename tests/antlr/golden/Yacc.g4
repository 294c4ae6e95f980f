%%
sum : INT ;
