/* JSON for flex. It scans the text in place, with no copy. */
%option noyywrap nounput noinput never-interactive batch

%{
#include "contestant.h"
#include "json_bison.c"

#define YY_DECL static int yylex(void)
%}

ESCAPE \\(["\\/bfnrt]|u[0-9a-fA-F]{4})

%%

[ \t\r\n]+                                      ;
\"([^"\\\x00-\x1F]|{ESCAPE})*\"                 return TOKEN_STRING;
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?  return TOKEN_NUMBER;
"true"                                          return TOKEN_TRUE;
"false"                                         return TOKEN_FALSE;
"null"                                          return TOKEN_NULL;
"{"                                             return TOKEN_LBRACE;
"}"                                             return TOKEN_RBRACE;
"["                                             return TOKEN_LBRACK;
"]"                                             return TOKEN_RBRACK;
","                                             return TOKEN_COMMA;
":"                                             return TOKEN_COLON;
.                                               return TOKEN_YYUNDEF;

%%

bool contestant_parse(char *text, size_t length) {
    YY_BUFFER_STATE buffer = yy_scan_buffer(text, length + 2);
    bool is_valid = yyparse() == 0;
    *yy_c_buf_p = yy_hold_char; // After an error, flex has left a NUL in the text.
    yy_delete_buffer(buffer);
    return is_valid;
}
