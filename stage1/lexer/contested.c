#include "lexer/contested.h"

#include "base/bitset.h"

typedef struct Marker {
    Arena *arena;
    const Dfa *dfa;
    Declarations tokens;
    Bitset seen; // States.
    Numbers pending;
} Marker;

static void reach(Marker *marker, uint32_t state) {
    if (state != DFA_DEAD && bitset_insert(marker->seen, state)) {
        numbers_push(marker->arena, &marker->pending, state);
    }
}

// Takes the first transition from a start, by each class that the contextual token can begin with.
static void begin_like(Marker *marker, uint32_t start, uint32_t contextual_start) {
    const Dfa *dfa = marker->dfa;
    for (uint32_t i = 0; i < dfa->class_count; i++) {
        if (dfa_row(dfa, contextual_start)[i] != DFA_DEAD) {
            reach(marker, dfa_row(dfa, start)[i]);
        }
    }
}

// An accept of one irregular token stands for them all, and a part for any token.
static void mark_accepted(const Marker *marker, const Declaration *accepted) {
    bool is_part = token_action(accepted, ACTION_MORE) != NULL;
    marker->tokens.items[token_shown_as(accepted)->kind]->is_contested = true;
    for (size_t kind = TOKEN_EOF + 1;
         kind < marker->tokens.count && (is_part || accepted->is_irregular); kind++) {
        const Declaration *token = marker->tokens.items[kind];
        marker->tokens.items[token_shown_as(token)->kind]->is_contested |=
            is_part || token->is_irregular;
    }
}

static void mark_reached(Marker *marker) {
    const Dfa *dfa = marker->dfa;
    while (marker->pending.count > 0) {
        uint32_t state = VEC_POP(&marker->pending);
        if (dfa->accept.items[state] != 0) {
            mark_accepted(marker, marker->tokens.items[dfa->accept.items[state]]);
        }
        for (uint32_t i = 0; i < dfa->class_count; i++) {
            reach(marker, dfa_row(dfa, state)[i]);
        }
    }
}

void contested_mark(const Dfa *dfa, Declarations tokens) {
    Arena scratch = {0};
    Marker marker = {&scratch, dfa, tokens, bitset_new(&scratch, dfa->state_count), {0}};
    const Contexts *contexts = &dfa->contexts;
    Numbers starts = contexts->mode_contextuals;
    for (size_t mode = 0; mode + 1 < starts.count; mode++) {
        for (uint32_t i = starts.items[mode]; i < starts.items[mode + 1]; i++) {
            uint32_t own_start = dfa->mode_start.items[contexts->contextual_modes.items[i]];
            tokens.items[contexts->contextual_tokens.items[i]]->is_contested = true;
            begin_like(&marker, dfa->mode_start.items[mode], own_start);
            if (dfa->irregulars.tokens.count > 0) {
                begin_like(&marker, dfa->irregulars.regular_start.items[mode], own_start);
            }
        }
    }
    mark_reached(&marker);
    for (size_t kind = TOKEN_EOF + 1; kind < tokens.count; kind++) {
        tokens.items[kind]->is_contested &= !tokens.items[kind]->is_skip;
    }
    arena_free(&scratch);
}
