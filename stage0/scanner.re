#include "scanner.h"

static Lexeme lexeme_between(const Source *source, int kind, const char *start, const char *end) {
    return (Lexeme){kind, {source, (size_t)(start - source->text), (size_t)(end - source->text)}};
}

// The NUL after the source stops every scan.
Lexeme scanner_next(const Source *source, size_t offset) {
    const char *cursor = source->text + offset;
    const char *marker = cursor;
    for (;;) {
        const char *start = cursor;
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:define:YYCURSOR = cursor;
        re2c:define:YYMARKER = marker;
        re2c:yyfill:enable = 0;

        name    = "_"? [A-Za-z] [A-Za-z0-9_]*;
        escape  = "\\" ([nrt0\\'"] | "u{" [0-9A-Fa-f]{1,6} "}");
        literal = ["] ([^"\\\n\x00] | escape)* ["] | ['] ([^'\\\n\x00] | escape)+ ['];

        [ \t\r\n]+ | "//" [^\n\x00]* { continue; }

        name           { return lexeme_between(source, LEXEME_NAME, start, cursor); }
        name ":"       { return lexeme_between(source, LEXEME_LABEL, start, cursor); }
        literal        { return lexeme_between(source, LEXEME_LITERAL, start, cursor); }
        "->"           { return lexeme_between(source, LEXEME_ARROW, start, cursor); }
        ".."           { return lexeme_between(source, LEXEME_DOTS, start, cursor); }
        [=;|()?*+!]    { return lexeme_between(source, *start, start, cursor); }
        "\x00"         { return lexeme_between(source, LEXEME_END, start, start); }
        *              { return lexeme_between(source, LEXEME_INVALID, start, cursor); }
        */
    }
}
