// The tokens of one run of the fast path, as bare numbers.
#ifndef PSN_ENGINE_FAST_TOKENS_H_INCLUDED
#define PSN_ENGINE_FAST_TOKENS_H_INCLUDED

#include "decisions.h"

// @if layout
// What the layout knows after the token at an index, and after those up to the next such note.
typedef struct {
    uint32_t index;
    Indentation indentation;
} LayoutNote;
// @end

typedef struct {
    const Tables *tables;
    // Where the run begins. All other offsets count from here.
    uint64_t origin;
    // Where lexing goes on, and where the bytes end that it may look at.
    uint32_t offset, limit;
    // By token: its kind, its end, and the count of `skips` before it. The one at index 0 stands
    // for all that came before the run.
    Numbers kinds, ends, skip_counts;
    // The kind of each skip, and then its end.
    Numbers skips;
    // Only the engine can tell the next token.
    bool is_stuck;
    // @if modes
    uint32_t max_modes;
    // @end
    // @if layout
    ARRAY_OF(LayoutNote) notes;
    // By token: the context after it.
    Numbers contexts;
    // @end
} FastTokens;

static void fast_tokens_add(FastTokens *tokens, uint32_t kind, uint32_t end) {
    PUSH(tokens->kinds, kind);
    PUSH(tokens->ends, end);
    PUSH(tokens->skip_counts, tokens->skips.count);
}

static void fast_tokens_begin(FastTokens *tokens, const Lookahead *lookahead, uint64_t limit) {
    tokens->origin = lookahead->offset;
    tokens->offset = 0;
    tokens->limit = (uint32_t)(limit - tokens->origin);
    tokens->is_stuck = false;
    CLEAR(tokens->kinds);
    CLEAR(tokens->ends);
    CLEAR(tokens->skip_counts);
    CLEAR(tokens->skips);
    // @if layout
    CLEAR(tokens->notes);
    CLEAR(tokens->contexts);
    PUSH(tokens->contexts, lookahead->context);
    // @end
    fast_tokens_add(tokens, KIND_EOF, 0);
}

// Where the token at an index starts, given the count of `skips` before it.
static uint32_t fast_tokens_start(const FastTokens *tokens, uint32_t index, uint32_t skip_count) {
    if (skip_count > tokens->skip_counts.items[index - 1]) {
        return tokens->skips.items[skip_count - 1];
    }
    return tokens->ends.items[index - 1];
}

// @if gaps
// Settles a choice that goes by the gap before the token at an index. Any other stays as it is.
static uint32_t fast_tokens_heed_gap(const FastTokens *tokens, const Lookahead *lookahead,
                                     uint32_t choice, uint32_t index) {
    if (choice % CHOICE_TYPES != CHOICE_GAP) {
        return choice;
    }
    uint32_t start = fast_tokens_start(tokens, index, tokens->skip_counts.items[index]);
    uint32_t gap =
        gap_between(&lookahead->lexer.scanner.reader.input,
                    tokens->origin + tokens->ends.items[index - 1], tokens->origin + start);
    return choice_for_gap(tokens->tables, choice, gap);
}
// @end

// @if layout
// How many notes lie before an index.
static uint32_t fast_tokens_count_notes(const FastTokens *tokens, uint32_t index) {
    uint32_t count = tokens->notes.count;
    while (count > 0 && tokens->notes.items[count - 1].index >= index) {
        count--;
    }
    return count;
}
// @end

// @if contextual
// The lookahead has forgotten what lies after an offset. The tokens follow.
static void fast_tokens_rewind(FastTokens *tokens, uint64_t offset) {
    tokens->offset = (uint32_t)(offset - tokens->origin);
    tokens->is_stuck = false;
    while (LAST(tokens->ends) > tokens->offset) {
        DROP_LAST(tokens->kinds);
        DROP_LAST(tokens->ends);
        DROP_LAST(tokens->skip_counts);
    }
    while (tokens->skips.count > 0 && LAST(tokens->skips) > tokens->offset) {
        TRUNCATE(tokens->skips, tokens->skips.count - 2);
    }
    // @if layout
    uint32_t notes = fast_tokens_count_notes(tokens, tokens->kinds.count);
    TRUNCATE(tokens->notes, notes);
    TRUNCATE(tokens->contexts, tokens->kinds.count);
    // @end
}
// @end

// @if modes
// The parser has taken the tokens before an index. Its own modes, context and layout follow.
static void fast_tokens_settle(const FastTokens *tokens, Lookahead *lookahead, uint32_t end) {
    // @if journal
    lookahead_settle_modes(lookahead, tokens->origin + tokens->ends.items[end - 1]);
    // @else
    for (uint32_t i = 1; i < end; i++) {
        if ((tokens->tables->token_flags[tokens->kinds.items[i]] & FLAG_MODAL) != 0) {
            lookahead_change_modes(lookahead, tokens->kinds.items[i]);
        }
    }
    // @end
    // @if layout
    lookahead->context = tokens->contexts.items[end - 1];
    uint32_t notes = fast_tokens_count_notes(tokens, end);
    if (notes > 0) {
        lookahead->layout.settled = tokens->notes.items[notes - 1].indentation;
    }
    // @else
    // @if contexts
    lookahead->context = context_after(tokens->tables, 0, tokens->kinds.items[end - 1]);
    // @end
    // @end
}
// @end

#endif
