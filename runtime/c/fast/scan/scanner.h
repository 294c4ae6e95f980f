// Scans by the DFA's tables: for the tokens that coded scans leave, and near the end of the input.
#ifndef PSN_FAST_SCAN_SCANNER_H_INCLUDED
#define PSN_FAST_SCAN_SCANNER_H_INCLUDED

#include "../../host/codepoints.h"
#include "../writing.h"
#include "window.h"

// A token that is no skip. Where the fast path cannot tell, it is a lex failure: no state takes it.
typedef struct {
    const uint8_t *end;
    uint32_t kind;
    uint32_t skip_count;
} Scanned;

ALWAYS_INLINE Scanned make_lexeme(const uint8_t *end, uint32_t kind, uint32_t skip_count) {
    Scanned lexeme = {end, kind, skip_count};
    return lexeme;
}

// Most scans never ask which variant of the mode the context picks.
typedef struct {
    uint32_t number, context;
} Mode;

ALWAYS_INLINE Mode make_mode(uint32_t number, uint32_t context) {
    Mode mode = {number, context};
    return mode;
}

// The mode as the DFA knows it.
ALWAYS_INLINE uint32_t variant_of(Mode mode) {
    // @if contexts
    return mode_in_context(&grammar_tables, mode.number, mode.context);
    // @else
    return mode.number;
    // @end
}

ALWAYS_INLINE bool is_unknown(uint32_t kind) {
    return kind == grammar_tables.token_count;
}

// The codepoint at a byte outside ASCII. MAX_CODEPOINT_SIZE bytes must be at hand.
ALWAYS_INLINE Codepoint decode_wide(const uint8_t *bytes) {
    Codepoint codepoint = {(uint32_t)STRAY_BASE + bytes[0], 1};
    codepoint.size = (uint32_t)codepoint_size((const char *)bytes, MAX_CODEPOINT_SIZE);
    if (codepoint.size > 1) {
        codepoint.value = bytes[0] & (0x7FU >> codepoint.size);
        for (size_t i = 1; i < codepoint.size; i++) {
            codepoint.value = codepoint.value << 6 | (bytes[i] & 0x3FU);
        }
    }
    return codepoint;
}

// @if wide_runs
// Passes the codepoints outside ASCII on which the DFA stays in a state.
NEVER_INLINE const uint8_t *end_of_wide_run(uint32_t state, const uint8_t *cursor,
                                            const uint8_t *limit) {
    while (cursor < limit && *cursor >= 0x80) {
        Codepoint codepoint = decode_wide(cursor);
        if (next_scan_state(&grammar_tables, state, codepoint) != state) {
            break;
        }
        cursor += codepoint.size;
    }
    return cursor;
}
// @end

ALWAYS_INLINE Scanned accepted_lexeme(const uint8_t *start, const uint8_t *end, uint32_t state) {
    (void)start;
    // @if token_lookahead
    for (uint32_t back = grammar_tables.scan_back[state]; back > 0; back--) {
        end -= last_codepoint_size((const char *)start, (size_t)(end - start));
    }
    // @end
    return make_lexeme(end, grammar_tables.scan_accept[state], 0);
}

// It has no size at the end, nor where the end may cut it short.
ALWAYS_INLINE Codepoint codepoint_at(const Window *window, const uint8_t *cursor) {
    Codepoint codepoint = {0, 0};
    if (USUALLY(cursor != window->end && *cursor < 0x80)) {
        codepoint.value = *cursor;
        codepoint.size = 1;
    } else if (window->end - cursor >= MAX_CODEPOINT_SIZE) {
        codepoint = decode_wide(cursor);
    }
    return codepoint;
}

// One token, which may be a skip. A scan that runs far past its match is left to the engine, which
// remembers such scans.
ALWAYS_INLINE Scanned scan_by_table(const Window *window, const uint8_t *start, uint32_t mode) {
    const psn_Tables *tables = &grammar_tables;
    const Scanned unknown = {start, tables->token_count, 0};
    const uint8_t *cursor = start;
    const uint8_t *accepted_end = start;
    uint32_t accepted = 0;
    uint32_t state = tables->mode_start[mode];
    while (state != 0 && !tables->scan_is_last[state]) {
        Codepoint codepoint = codepoint_at(window, cursor);
        if (RARELY(codepoint.size == 0) &&
            (cursor != window->end || window->end_is != END_OF_COPY)) {
            return unknown;
        }
        state = next_scan_state(tables, state, codepoint);
        cursor += codepoint.size;
        // @if engine_tokens
        if (tables->scan_engine_token[state]) {
            return unknown;
        }
        // @end
        if (tables->scan_accept[state]) {
            accepted = state;
            accepted_end = cursor;
        }
        state = codepoint.size > 0 ? state : 0;
    }
    if (start == window->end && window->end_is == END_OF_COPY) {
        return make_lexeme(start, KIND_EOF, 0);
    }
    bool is_match = accepted != 0 && cursor - accepted_end <= 2 * DEAD_END_STRIDE;
    return is_match ? accepted_lexeme(start, accepted_end, accepted) : unknown;
}

// The next token, after so many skips that are already noted.
NEVER_INLINE Scanned finish_by_table(const Window *window, const uint8_t *cursor, uint32_t mode,
                                     psn_CompactEvent *skips, uint32_t skip_count) {
    for (; skip_count < MAX_SKIPS; skip_count++) {
        Scanned found = scan_by_table(window, cursor, mode);
        cursor = found.end;
        if (!(grammar_tables.token_flags[found.kind] & FLAG_SKIP)) {
            return make_lexeme(cursor, found.kind, skip_count);
        }
        put_event(&skips[skip_count], PSN_EV_TOKEN, found.kind, 0,
                  offset_of(cursor, window->origin));
    }
    return make_lexeme(cursor, grammar_tables.token_count, 0);
}

#endif
