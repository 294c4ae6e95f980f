// Peeks at the tokens after the next one, for a choice that needs them. All but the first are
// scanned again when their turn comes.
#ifndef PSN_FAST_PEEKING_H_INCLUDED
#define PSN_FAST_PEEKING_H_INCLUDED

#include "fast_path.h"
#include "scanner.h"
// @if contexts
#include "contexts.h"
// @end

// The latest token that was peeked at.
typedef struct {
    const uint8_t *end;
    uint32_t kind;
    uint32_t mode;         // In which it was scanned.
    bool is_first;         // None has been peeked at yet.
    bool has_changed_mode; // The stack of modes is no longer the parser's.
    // @if contexts
    LexerPlace lexer; // Before it.
    // @end
} Peek;

ALWAYS_INLINE Peek start_peeking(const uint8_t *end, uint32_t kind, uint32_t mode) {
    Peek peek;
    memset(&peek, 0, sizeof peek);
    peek.end = end;
    peek.kind = kind;
    peek.mode = mode;
    peek.is_first = true;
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

ALWAYS_INLINE bool is_peeked(const FastPath *fast, const uint8_t *cursor, uint32_t mode) {
    return fast->peeked.start == cursor && fast->peeked.mode == mode;
}

ALWAYS_INLINE Scanned peek_first(FastPath *fast, const uint8_t *cursor, uint32_t mode) {
    if (!is_peeked(fast, cursor, mode)) {
        Scanned next = scan_lexeme(&fast->window, cursor, mode, fast->skips[1]);
        fast->peeked.start = cursor;
        fast->peeked.end = next.end;
        fast->peeked.mode = mode;
        fast->peeked.kind = next.kind;
        fast->peeked.skip_count = next.skip_count;
    }
    return make_lexeme(fast->peeked.end, fast->peeked.kind, fast->peeked.skip_count);
}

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
    uint32_t mode = peek->mode;
    // @if contexts
    peek->lexer = pass_token(fast, peek->is_first ? fast->place.lexer : peek->lexer, peek->kind);
    mode = mode_in_context(&grammar_tables, mode, peek->lexer.context);
    // @end
    Scanned next = peek->is_first ? peek_first(fast, peek->end, mode)
                                  : scan_lexeme(&fast->window, peek->end, mode, fast->skips[2]);
    // @if contexts
    next = heed_layout(fast, &peek->lexer, peek->end, next, fast->skips[peek->is_first ? 1 : 2]);
    // @end
    peek->is_first = false;
    peek->end = next.end;
    peek->kind = next.kind;
    return !is_unknown(next.kind);
}

#endif
