// Peeks at the tokens after the next one, for a choice that needs them. They are scanned again
// when their turn comes.
#ifndef PSN_FAST_CODED_PEEKING_H_INCLUDED
#define PSN_FAST_CODED_PEEKING_H_INCLUDED

#include "../scan/scanner.h"
#include "fast_path.h"

// The latest token that was peeked at.
typedef struct {
    const uint8_t *end;
    uint32_t kind;
    uint32_t mode;         // In which it was scanned.
    bool has_changed_mode; // The stack of modes is no longer the parser's.
} Peek;

ALWAYS_INLINE Peek start_peeking(const uint8_t *end, uint32_t kind, uint32_t mode) {
    Peek peek = {end, kind, mode, false};
    return peek;
}

// @if modes
// Returns false if the mode after the token cannot be told.
ALWAYS_INLINE bool follow_mode_actions(const FastPath *fast, Peek *peek) {
    const psn_Tables *tables = &grammar_tables;
    if (!(tables->token_flags[peek->kind] & FLAG_MODAL)) {
        return true;
    }
    uint32_t pushes_end = tables->token_pushes[peek->kind + 1];
    if (pushes_end > tables->token_pushes[peek->kind]) {
        peek->mode = tables->pushed_modes[pushes_end - 1];
    } else if (!peek->has_changed_mode) {
        peek->mode = mode_under(fast, tables->token_pops[peek->kind]);
    } else {
        return false;
    }
    peek->has_changed_mode = true;
    return true;
}
// @end

// Returns false if the token after cannot be told.
ALWAYS_INLINE bool peek_further(FastPath *fast, Peek *peek) {
    if (is_unknown(peek->kind)) {
        return false;
    }
    // @if modes
    if (!follow_mode_actions(fast, peek)) {
        return false;
    }
    // @end
    Scanned next =
        scan_lexeme(&fast->window, peek->end, make_mode(peek->mode, 0), fast->skips[1], 0);
    peek->end = next.end;
    peek->kind = next.kind;
    return !is_unknown(next.kind);
}

#endif
