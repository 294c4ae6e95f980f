#include "read/syntax/place.h"

typedef struct Transition {
    Place from;
    int kind;
    Place to;
} Transition;

static const Transition transitions[] = {
    {PLACE_START, META_TK_AT_AFTER, PLACE_TOKENS},  {PLACE_START, META_TK_AT_SOFT, PLACE_TOKENS},
    {PLACE_TOKENS, META_TK_RPAREN, PLACE_START},    {PLACE_START, META_TK_AT_LAYOUT, PLACE_LAYOUT},
    {PLACE_START, META_TK_AT_IMPORT, PLACE_IMPORT}, {PLACE_START, META_TK_AT_MODE, PLACE_MODES},
    {PLACE_MODES, META_TK_RPAREN, PLACE_START},     {PLACE_START, META_TK_NAME, PLACE_NAMED},
    {PLACE_BODY, META_TK_LBRACE, PLACE_COUNT},      {PLACE_COUNT, META_TK_RBRACE, PLACE_BODY},
    {PLACE_BODY, META_TK_ARROW, PLACE_ACTIONS},     {PLACE_ACTIONS, META_TK_LPAREN, PLACE_PUSH},
    {PLACE_PUSH, META_TK_RPAREN, PLACE_ACTIONS},    {PLACE_NAMED, META_TK_EQUALS, PLACE_BODY},
    {PLACE_NAMED, LEXEME_LANGLE, PLACE_PARAMETERS}, {PLACE_PARAMETERS, META_TK_RANGLE, PLACE_NAMED},
};

static Place next_place(Place place, int kind) {
    for (size_t i = 0; i < COUNT_OF(transitions); i++) {
        if (transitions[i].from == place && transitions[i].kind == kind) {
            return transitions[i].to;
        }
    }
    return place;
}

Place place_after(Lexemes lexemes) {
    Place place = PLACE_START;
    for (size_t i = 0; i < lexemes.count; i++) {
        place = next_place(place, lexemes.items[i].kind);
    }
    return place;
}

Lexeme place_open_bracket(Lexemes lexemes) {
    size_t closed = 0;
    for (size_t i = lexemes.count; i-- > 0;) {
        int kind = lexemes.items[i].kind;
        closed += kind == META_TK_RPAREN || kind == META_TK_RANGLE;
        if ((lexeme_opens_paren(kind) || kind == LEXEME_LANGLE) && closed-- == 0) {
            return lexemes.items[i];
        }
    }
    return (Lexeme){.kind = LEXEME_NONE};
}
