#include "read/syntax/advice.h"

enum {
    ANY = -1
};

typedef struct Situation {
    Place place;
    int previous, found;
    Advice advice;
} Situation;

static const char range_help[] = "a range joins two characters in single quotes: `'a'..'z'`";
static const char count_help[] =
    "a count is written `{3}`, `{2..4}`, `{2..=4}`, `{2..}` or `{..=4}`";
static const char braces_help[] = "braces hold a count, as in `x{3}`; a loop is written `(x)*`, "
                                  "and a grammar holds no code";
static const char modes_help[] = "modes are written `@mode(name)` or `@mode(first, second)`";
static const char tokens_help[] = "tokens are listed by name or text, as in `@after(NAME, \")\")`";
static const char layout_help[] = "a layout is written `@layout(NEWLINE, INDENT, DEDENT);`, and "
                                  "each pair of brackets follows as `, \"(\" \")\"`";
static const char import_help[] = "an import is written `@import(\"file.parsuna\");`";
static const char antlr_help[] = "`@antlr;` stands by itself, and holds for the whole file";
static const char extended_help[] = "`@extended;` stands by itself, and holds for the whole file";
static const char parameters_help[] = "parameters are written `name<first, second> = body;`";
static const char hash_help[] = "`#name` ends an alternative, and a comment begins with `//`";
static const char argument_help[] = "an action names its mode or its token: `kind(NAME)`";
static const char annotation_help[] = "it belongs before the name of a declaration";

// The first that fits is taken.
static const Situation situations[] = {
    {PLACE_START, LEXEME_NONE, META_TK_SEMI, {NULL, "remove it"}},
    {PLACE_START,
     LEXEME_NONE,
     META_TK_BAR,
     {"a declaration", "if this continues the declaration before it, remove the `;` there"}},
    {PLACE_START,
     LEXEME_NONE,
     META_TK_ARROW,
     {"a declaration", "actions come before the `;`, as in `SPACE = ' ' -> skip;`"}},
    {PLACE_START,
     ANY,
     META_TK_AT_RIGHT,
     {NULL, "mark the rule `@left`, and put `@right` at the start of an alternative"}},
    {PLACE_START, META_TK_AT_ANTLR, ANY, {"`;`", antlr_help}},
    {PLACE_START, ANY, META_TK_HASH_NAME, {"a declaration", hash_help}},
    {PLACE_START, META_TK_AT_EXTENDED, ANY, {"`;`", extended_help}},
    {PLACE_START, ANY, META_TK_AT_EXTENDED, {NULL, extended_help}},
    {PLACE_START,
     META_TK_AT_CONTEXTUAL,
     META_TK_LPAREN,
     {NULL, "`@contextual` takes no list: the rules say where the token may come"}},
    {PLACE_START, ANY, META_TK_AT_IMPORT, {NULL, "an import takes no annotations"}},
    {PLACE_START, LEXEME_NONE, ANY, {"a declaration", "a declaration is written `name = body;`"}},
    {PLACE_START, ANY, ANY, {"the name of a declaration", NULL}},

    {PLACE_MODES, META_TK_AT_MODE, ANY, {"`(`", modes_help}},
    {PLACE_MODES, META_TK_NAME, ANY, {"`,` or `)`", modes_help}},
    {PLACE_MODES, ANY, ANY, {"the name of a mode", modes_help}},

    {PLACE_TOKENS, META_TK_LPAREN, ANY, {"a token", tokens_help}},
    {PLACE_TOKENS, META_TK_COMMA, ANY, {"a token", tokens_help}},
    {PLACE_TOKENS, ANY, ANY, {NULL, tokens_help}},
    {PLACE_LAYOUT, ANY, ANY, {NULL, layout_help}},

    {PLACE_NAMED, ANY, META_TK_LPAREN, {"`=`", parameters_help}},
    {PLACE_PARAMETERS, META_TK_NAME, ANY, {"`,` or `>`", parameters_help}},
    {PLACE_PARAMETERS, ANY, ANY, {"the name of a parameter", parameters_help}},
    {PLACE_NAMED, ANY, ANY, {"`=`", "a declaration is written `name = body;`"}},

    {PLACE_BODY,
     META_TK_COLON,
     ANY,
     {"a name or a group after the label",
      "a label stands before what it names, as in `key:STRING`"}},
    {PLACE_BODY, META_TK_HASH_NAME, ANY, {"`|` or `;`", hash_help}},
    {PLACE_BODY, META_TK_BANG, ANY, {"a pattern after `!`", NULL}},
    {PLACE_BODY, META_TK_DOTS, ANY, {"a character after `..`", range_help}},
    {PLACE_BODY, ANY, META_TK_DOTS, {NULL, range_help}},
    {PLACE_BODY, ANY, META_TK_DOTS_EQUALS, {NULL, "`'a'..'z'` includes both of its ends"}},
    {PLACE_BODY,
     META_TK_LPAREN,
     META_TK_QUESTION,
     {NULL, "a group is written `(x)`, and a lookahead `(?=x)` or `(?!x)`"}},
    {PLACE_BODY, META_TK_LPAREN, META_TK_STAR, {NULL, "a comment begins with `//`"}},
    {PLACE_BODY, ANY, META_TK_LBRACE, {NULL, braces_help}},
    {PLACE_BODY,
     ANY,
     META_TK_COMMA,
     {NULL, "the parts of a sequence need only spaces between them"}},
    {PLACE_BODY,
     ANY,
     META_TK_CUT,
     {NULL, "an alternative has one cut: keep the `=>` at which it should commit"}},
    {PLACE_BODY, ANY, META_TK_COLON, {NULL, "a label is one name, as in `key:STRING`"}},
    {PLACE_BODY, ANY, META_TK_NUMBER, {NULL, "a literal needs quotes, and a count braces: `x{3}`"}},
    {PLACE_BODY, ANY, META_TK_RPAREN, {NULL, "no `(` is open here"}},
    {PLACE_BODY, ANY, META_TK_AT_RIGHT, {NULL, "it belongs at the start of an alternative"}},
    {PLACE_BODY, ANY, META_TK_AT_LEFT, {NULL, annotation_help}},
    {PLACE_BODY, ANY, META_TK_AT_GREEDY, {NULL, annotation_help}},
    {PLACE_BODY, ANY, META_TK_AT_ORDERED, {NULL, annotation_help}},
    {PLACE_BODY, ANY, META_TK_AT_EXTENDED, {NULL, extended_help}},
    {PLACE_BODY, ANY, META_TK_AT_AFTER, {NULL, annotation_help}},
    {PLACE_BODY, ANY, META_TK_AT_CONTEXTUAL, {NULL, annotation_help}},
    {PLACE_BODY, ANY, META_TK_AT_SOFT, {NULL, annotation_help}},
    {PLACE_BODY, ANY, META_TK_AT_MODE, {NULL, annotation_help}},

    {PLACE_COUNT, META_TK_LBRACE, META_TK_COMMA, {"a count", count_help}},
    {PLACE_COUNT, META_TK_LBRACE, ANY, {"a count", braces_help}},
    {PLACE_COUNT, META_TK_NUMBER, META_TK_COMMA, {NULL, "`{2,4}` is written `{2..=4}`"}},
    {PLACE_COUNT, META_TK_NUMBER, ANY, {"`}`", count_help}},
    {PLACE_COUNT, ANY, ANY, {"a number", count_help}},

    {PLACE_ACTIONS, META_TK_ARROW, ANY, {"`skip`, `push(mode)` or `pop`", NULL}},
    {PLACE_ACTIONS, META_TK_COMMA, ANY, {"`skip`, `push(mode)` or `pop`", NULL}},
    {PLACE_ACTIONS,
     ANY,
     META_TK_BAR,
     {"`,` or `;`", "actions apply to the whole token, and follow its last alternative"}},
    {PLACE_ACTIONS, ANY, ANY, {"`,` or `;`", "actions are written as in `-> pop, push(mode);`"}},

    {PLACE_PUSH, META_TK_LPAREN, META_TK_STRING, {"a name", argument_help}},
    {PLACE_PUSH, META_TK_LPAREN, META_TK_CHARACTER, {"a name", argument_help}},
    {PLACE_PUSH, META_TK_LPAREN, ANY, {"the name of a mode", NULL}},
    {PLACE_PUSH, ANY, META_TK_COMMA, {"`)`", "two modes are pushed by `push(a), push(b)`"}},
    {PLACE_PUSH, ANY, ANY, {"`)`", NULL}},

    {PLACE_IMPORT, META_TK_AT_IMPORT, ANY, {"`(`", import_help}},
    {PLACE_IMPORT, META_TK_LPAREN, ANY, {"a path in double quotes", import_help}},
    {PLACE_IMPORT, META_TK_STRING, ANY, {"`)`", import_help}},
    {PLACE_IMPORT, ANY, ANY, {"`;`", import_help}},
};

static bool fits(int wanted, int kind) {
    return wanted == ANY || wanted == kind;
}

Advice advice_for(Place place, int previous_kind, int found_kind) {
    for (size_t i = 0; i < COUNT_OF(situations); i++) {
        const Situation *situation = &situations[i];
        if (situation->place == place && fits(situation->previous, previous_kind) &&
            fits(situation->found, found_kind)) {
            return situation->advice;
        }
    }
    return (Advice){0};
}
