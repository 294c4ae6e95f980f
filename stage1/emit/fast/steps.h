// The lexer's DFA, asked about bytes where it knows classes of codepoints.
#ifndef PARSUNA_EMIT_FAST_STEPS_H
#define PARSUNA_EMIT_FAST_STEPS_H

#include "base/bitset.h"
#include "parser/tables.h"

enum {
    ASCII_COUNT = 128,
    BYTE_COUNT = 256,
};

#define STEPS_VARY UINT32_MAX

typedef struct Steps {
    Arena *arena;
    const Tables *tables;
    Bitset wide_classes; // Those that hold a codepoint outside ASCII.
} Steps;

Steps steps_new(Arena *arena, const Tables *tables);

uint32_t steps_on_ascii(const Steps *steps, uint32_t state, uint32_t byte);

// The state that every codepoint outside ASCII leads to, or STEPS_VARY. It is the dead state only
// if the end of input leads there too, since such bytes stand in for that in
// runtime/c/fast/scan/window.h.
uint32_t steps_on_wide(const Steps *steps, uint32_t state);

// Whether some codepoint outside ASCII leads back to the state.
bool steps_stay_on_wide(const Steps *steps, uint32_t state);

#endif
