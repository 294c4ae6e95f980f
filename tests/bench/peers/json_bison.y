/* JSON for bison, with empty actions. json_flex.l includes the result, so that it can be inlined. */
%code {
static int yylex(void);

static void yyerror(const char *message) {
    (void)message;
}
}

%define api.token.raw
%define api.token.prefix {TOKEN_}
%token STRING NUMBER TRUE FALSE NULL LBRACE RBRACE LBRACK RBRACK COMMA COLON

%%

value   : STRING | NUMBER | TRUE | FALSE | NULL
        | LBRACE RBRACE | LBRACE members RBRACE
        | LBRACK RBRACK | LBRACK values RBRACK;
members : STRING COLON value | members COMMA STRING COLON value;
values  : value | values COMMA value;
