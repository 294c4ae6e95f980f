// JSON for lemon, with empty actions. json_re2c.re includes the result, so that it can be inlined.
%name JsonLemon
%token_prefix TOKEN_
%token_type {int}
%extra_context {bool *is_valid}
%stack_size 1000
%syntax_error { *is_valid = false; }
%stack_overflow { *is_valid = false; }

document ::= value.

value ::= STRING|NUMBER|TRUE|FALSE|NULL.
value ::= LBRACE RBRACE.
value ::= LBRACE members RBRACE.
value ::= LBRACK RBRACK.
value ::= LBRACK values RBRACK.

members ::= STRING COLON value.
members ::= members COMMA STRING COLON value.

values ::= value.
values ::= values COMMA value.
