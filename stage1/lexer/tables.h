// What the passes of the lexer build: the DFA, and the tables around it.
#ifndef PARSUNA_LEXER_TABLES_H
#define PARSUNA_LEXER_TABLES_H

#include "base/vec.h"

enum {
    DFA_DEAD = 0,
    DFA_ASCII_COUNT = 128,
    DFA_MAX_STATES = 65535,
};

// What the engine's matcher needs for the irregular tokens. All is empty if there are none.
typedef struct Irregulars {
    Numbers regular_start; // By mode: where a scan of its other tokens starts.
    Numbers mode_tokens;   // By mode: starts in `tokens`.
    Numbers tokens;
    Numbers token_nodes; // By token kind: starts among the nodes. A match begins at the last.
    Numbers node_kind, node_next, node_other;
    Numbers set_starts; // In `set_bounds`.
    Numbers set_bounds; // For each range of a set: its first codepoint, and the one after its last.
} Irregulars;

// A context is what the latest token that is no skip says of the next scan: an even number, plus 1
// within the brackets of a layout. In a context a mode has a variant, which is a mode to the DFA.
typedef struct Contexts {
    Numbers by_kind;          // With one more for a lex failure.
    Numbers variants;         // By context * mode count + mode.
    Numbers mode_contextuals; // By variant: starts in the next two.
    Numbers contextual_tokens;
    Numbers contextual_modes; // Each has just that token.
} Contexts;

// The modes share one numbering of classes and of states.
//
// A scan starts at `mode_start` and follows `next` until it dies, reaches a state that `is_last`,
// or has taken the transition for the end of input. The latest state on its way that accepts gives
// the token: a later accept is always the better match, even one that ends `back` codepoints
// earlier. No accept is ever empty.
typedef struct Dfa {
    // Codepoints that no pattern tells apart share a class. The last class is the end of input.
    uint32_t class_count;
    Numbers ascii_class; // By codepoint, below 128.
    Numbers range_start; // Rising, from 128: each range runs up to the next.
    Numbers range_class;

    uint32_t state_count;
    Numbers mode_start; // By mode.
    Numbers next;       // By state * class_count + class.

    // By state.
    Numbers accept;     // A token kind, or 0.
    Numbers back;       // Codepoints read past the end of that token; the end of input is none.
    Numbers hands_over; // 1 if that token is irregular, and the matcher must tell what is there.
    Numbers is_last; // 1 if every transition from here dies, so the token needs no further input.
    Numbers unfinished; // The one token that a scan here can still become, unless it is a literal;
                        // else 0.

    uint32_t first_implied; // While it is built: the tokens from this kind on win ties.

    // By token kind.
    Numbers is_plain;     // 1 if its text is always ASCII with no newline.
    Numbers is_delimited; // 1 if it ends with a closer, as a string does, and not where it may.

    Contexts contexts;
    Numbers empty_skips; // By lexicon: see empty_skips.h.
    Irregulars irregulars;
} Dfa;

uint32_t dfa_class_of(const Dfa *dfa, uint32_t codepoint);

static inline uint32_t dfa_end_class(const Dfa *dfa) {
    return dfa->class_count - 1;
}

// The state's transitions, by class.
static inline uint32_t *dfa_row(const Dfa *dfa, size_t state) {
    return dfa->next.items + state * dfa->class_count;
}

#endif
