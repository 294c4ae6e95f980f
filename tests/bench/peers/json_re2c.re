// JSON for re2c. The NUL after the text is a sentinel, so the scanner checks no bounds.
#include "contestant.h"

#define JsonLemon_ENGINEALWAYSONSTACK
#define YYNOERRORRECOVERY
#include "json_lemon.c"

enum {
    NO_TOKEN = 0
};

static inline int scan(const unsigned char **position, const unsigned char **start) {
    const unsigned char *cursor = *position;
    const unsigned char *marker;
    for (;;) {
        *start = cursor;
        /*!re2c
        re2c:yyfill:enable = 0;
        re2c:define:YYCTYPE = "unsigned char";
        re2c:define:YYCURSOR = cursor;
        re2c:define:YYMARKER = marker;

        escape = "\\" (["\\/bfnrt] | "u" [0-9a-fA-F]{4});
        string = ["] ([^"\\\x00-\x1F] | escape)* ["];
        number = "-"? ("0" | [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?;

        [ \t\r\n]+ { continue; }
        string     { *position = cursor; return TOKEN_STRING; }
        number     { *position = cursor; return TOKEN_NUMBER; }
        "true"     { *position = cursor; return TOKEN_TRUE; }
        "false"    { *position = cursor; return TOKEN_FALSE; }
        "null"     { *position = cursor; return TOKEN_NULL; }
        "{"        { *position = cursor; return TOKEN_LBRACE; }
        "}"        { *position = cursor; return TOKEN_RBRACE; }
        "["        { *position = cursor; return TOKEN_LBRACK; }
        "]"        { *position = cursor; return TOKEN_RBRACK; }
        ","        { *position = cursor; return TOKEN_COMMA; }
        ":"        { *position = cursor; return TOKEN_COLON; }
        *          { return NO_TOKEN; }
        */
    }
}

bool contestant_parse(char *text, size_t length) {
    const unsigned char *cursor = (const unsigned char *)text;
    const unsigned char *start = cursor;
    bool is_valid = true;
    yyParser parser;
    JsonLemonInit(&parser, &is_valid);
    int token;
    do {
        token = scan(&cursor, &start);
        JsonLemon(&parser, token, 0);
    } while (token != NO_TOKEN && is_valid);
    JsonLemonFinalize(&parser);
    return is_valid && start == (const unsigned char *)text + length;
}
