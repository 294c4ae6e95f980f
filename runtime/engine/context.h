// What the tokens so far say of the next scan, for `@after` and `@layout`. It is one number, which
// only their kinds change.
#ifndef PSN_ENGINE_CONTEXT_H_INCLUDED
#define PSN_ENGINE_CONTEXT_H_INCLUDED

#include "codes.h"
#include "subset.h"
// @if layout
#include "traits.h"

enum {
    // The contexts below this are those before the first token of a line.
    FIRST_CONTEXT_IN_LINE = 4,
    // From here on, brackets are not counted.
    DEEPEST_CONTEXT = 0x7FFF0000,
};
// @end

static inline uint32_t context_after(const Tables *tables, uint32_t context, uint32_t kind) {
    uint32_t brackets = context - context % CONTEXT_STRIDE;
    // @if layout
    if (has_trait(tables, kind, TRAIT_OPENS) && brackets < DEEPEST_CONTEXT) {
        brackets += CONTEXT_STRIDE;
    } else if (has_trait(tables, kind, TRAIT_CLOSES) && brackets > 0) {
        brackets -= CONTEXT_STRIDE;
    }
    // @end
    return brackets + tables->token_context[kind];
}

// The mode as the DFA knows it: with the tokens that take part in the context.
static inline uint32_t mode_in_context(const Tables *tables, uint32_t mode, uint32_t context) {
    uint32_t row = context;
    if (context >= CONTEXT_STRIDE) {
        row = context % CONTEXT_STRIDE + 1;
    }
    return tables->mode_variants[row * tables->mode_count + mode];
}

#endif
