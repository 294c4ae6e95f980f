#include "emit/tree_sitter/word.h"

#include "base/interner.h"
#include "lexer/unicode/unicode.h"

// The DFAs that a search runs side by side.
enum {
    OF_GRAMMAR,
    OF_WORD,
    OF_RIVAL,
    DFA_COUNT
};

// The kind that a literal of letters becomes with its last letter doubled, or 0.
static uint32_t kind_of_longer_word(const Dfa *dfa, const Expr *literal, Charset letters) {
    if (!literal || literal->codepoints.count == 0 ||
        !charset_has(letters, literal->codepoints.items[0])) {
        return 0;
    }
    uint32_t state = dfa->mode_start.items[MODE_DEFAULT];
    for (size_t i = 0; i < literal->codepoints.count; i++) {
        state = dfa_row(dfa, state)[dfa_class_of(dfa, literal->codepoints.items[i])];
    }
    state = dfa_row(dfa, state)[dfa_class_of(dfa, VEC_LAST(&literal->codepoints))];
    return dfa->back.items[state] == 0 ? dfa->accept.items[state] : 0;
}

// One for each range of codepoints that none of the DFAs splits.
static Numbers list_codepoints(Arena *arena, const Dfa *const *dfas) {
    Numbers codepoints = {0};
    for (uint32_t codepoint = 0; codepoint < DFA_ASCII_COUNT; codepoint++) {
        numbers_push(arena, &codepoints, codepoint);
    }
    for (size_t i = 0; i < DFA_COUNT; i++) {
        numbers_append(arena, &codepoints, dfas[i]->range_start.items, dfas[i]->range_start.count);
    }
    numbers_sort_unique(&codepoints);
    return codepoints;
}

// Whether the word and the rival both match a text that the grammar gives to an earlier token.
static bool share_a_keyword(Arena *arena, const Dfa *const *dfas, uint32_t rival) {
    Numbers codepoints = list_codepoints(arena, dfas);
    Interner reached = {.arena = arena};
    uint32_t next[DFA_COUNT];
    for (size_t i = 0; i < DFA_COUNT; i++) {
        next[i] = dfas[i]->mode_start.items[MODE_DEFAULT];
    }
    interner_add(&reached, next, sizeof next, NULL);
    for (uint32_t number = 0; number < reached.keys.count; number++) {
        const uint32_t *states = interner_numbers(&reached, number).items;
        if (dfas[OF_WORD]->accept.items[states[OF_WORD]] &&
            dfas[OF_RIVAL]->accept.items[states[OF_RIVAL]] &&
            dfas[OF_GRAMMAR]->accept.items[states[OF_GRAMMAR]] != rival) {
            return true;
        }
        for (size_t j = 0; j < codepoints.count; j++) {
            for (size_t i = 0; i < DFA_COUNT; i++) {
                next[i] = dfa_row(dfas[i], states[i])[dfa_class_of(dfas[i], codepoints.items[j])];
            }
            if (next[OF_WORD] != DFA_DEAD && next[OF_RIVAL] != DFA_DEAD) {
                interner_add(&reached, next, sizeof next, NULL);
            }
        }
    }
    return false;
}

// tree-sitter first lexes a keyword as the word, and so loses it to any token before the word that
// matches it too.
static bool has_rival(const Grammar *grammar, const Dfa *dfa, const Declaration *word) {
    Arena scratch = {0};
    const Dfa *dfas[DFA_COUNT] = {dfa, lexer_build_alone(&scratch, grammar, word)};
    bool is_found = dfas[OF_WORD] == NULL;
    for (uint32_t kind = TOKEN_EOF + 1; kind < word->kind && !is_found; kind++) {
        const Declaration *rival = grammar->tokens.items[kind];
        const Expr *literal = token_literal(rival);
        if (!rival->is_irregular && (!literal || literal->ignores_case)) {
            dfas[OF_RIVAL] = lexer_build_alone(&scratch, grammar, rival);
            is_found = !dfas[OF_RIVAL] || share_a_keyword(&scratch, dfas, kind);
        }
    }
    arena_free(&scratch);
    return is_found;
}

// With modes, tree-sitter would try the word in the modes that do not have it.
const Declaration *word_find(Arena *arena, const Grammar *grammar, const Dfa *dfa) {
    Charset letters = unicode_property_members(arena, unicode_property("Alphabetic"));
    Numbers votes = numbers_zeroed(arena, grammar->tokens.count);
    uint32_t word = 0;
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count && grammar->modes.count == 1;
         kind++) {
        uint32_t longer =
            kind_of_longer_word(dfa, token_literal(grammar->tokens.items[kind]), letters);
        const Declaration *candidate = grammar->tokens.items[longer];
        if (candidate && !candidate->is_skip && !candidate->is_irregular &&
            !token_literal(candidate) && ++votes.items[longer] > votes.items[word]) {
            word = longer;
        }
    }
    bool is_safe = word != 0 && !has_rival(grammar, dfa, grammar->tokens.items[word]);
    return is_safe ? grammar->tokens.items[word] : NULL;
}
