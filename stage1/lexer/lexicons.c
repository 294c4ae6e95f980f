#include "lexer/lexicons.h"

static void add_once(Arena *arena, Numbers *lexicon, uint32_t kind) {
    if (lexicon->count == 0 || VEC_LAST(lexicon) != kind) {
        numbers_push(arena, lexicon, kind);
    }
}

Lexicons lexicons_of_modes(Arena *arena, const Grammar *grammar) {
    size_t count = grammar->modes.count;
    Lexicons lexicons = {ARENA_ARRAY(arena, Numbers, count), count, count};
    for (uint32_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        const Declaration *token = grammar->tokens.items[kind];
        if (token->modes.count == 0) {
            add_once(arena, &lexicons.items[MODE_DEFAULT], kind);
        }
        for (size_t i = 0; i < token->modes.count; i++) {
            add_once(arena, &lexicons.items[token->modes.items[i].number], kind);
        }
    }
    return lexicons;
}

Lexicons lexicons_add_regular(Arena *arena, Lexicons lexicons, Declarations tokens) {
    Lexicons all = {0};
    for (size_t i = 0; i < lexicons.count; i++) {
        VEC_PUSH(arena, &all, lexicons.items[i]);
    }
    for (size_t i = 0; i < lexicons.count; i++) {
        Numbers regular = {0};
        for (size_t j = 0; j < lexicons.items[i].count; j++) {
            uint32_t kind = lexicons.items[i].items[j];
            if (!tokens.items[kind]->is_irregular) {
                numbers_push(arena, &regular, kind);
            }
        }
        VEC_PUSH(arena, &all, regular);
    }
    return all;
}
