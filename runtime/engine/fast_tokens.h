// The tokens of one run of the fast path, as bare numbers. The lookahead lexes and keeps only those
// that need more than a quick scan, such as one that an INDENT comes before.
#ifndef PSN_ENGINE_FAST_TOKENS_H_INCLUDED
#define PSN_ENGINE_FAST_TOKENS_H_INCLUDED

#include "decisions.h"
// @if contextual
#include "contextual.h"
// @end

// @if layout
// What the layout knows after the token at an index, and after those up to the next such note.
typedef struct {
    uint32_t index;
    Indentation indentation;
} LayoutNote;
// @end

enum {
    MOST_LEXED_TOGETHER = 64,
};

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

// By hand in each target. It scans from `offset` and moves that on, adds the skips that it passes,
// and returns the kind of the token after them. Where it cannot tell, it returns KIND_EOF.
ALLOCATES static uint32_t scan_quickly(FastTokens *tokens, const Input *input, uint32_t mode);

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

// @if modes
static void fast_tokens_check_modes(FastTokens *tokens, const Lookahead *lookahead) {
    if (overlay_depth(&lookahead->modes_ahead) > tokens->max_modes) {
        tokens->is_stuck = true;
    }
}
// @end

// Copies what the lookahead has lexed, from a token and a skip on.
static void fast_tokens_copy_lexed(FastTokens *tokens, const Lookahead *lookahead,
                                   uint32_t first_token, uint32_t first_trivia) {
    tokens->is_stuck = lookahead_is_stopped(lookahead);
    // @if modes
    fast_tokens_check_modes(tokens, lookahead);
    // @end
    if (tokens->is_stuck) {
        return;
    }
    uint32_t first = first_trivia;
    for (uint32_t place = first_token; place < lookahead->tokens.count; place++) {
        Lexeme token = lookahead->tokens.items[place];
        for (uint32_t i = first; i < token.trivia_end; i++) {
            Trivia skip = lookahead->trivia.items[i];
            if (skip.tag != TAG_TOKEN) {
                tokens->is_stuck = true;
                return;
            }
            PUSH(tokens->skips, skip.kind);
            PUSH(tokens->skips, (uint32_t)(skip.end - tokens->origin));
        }
        first = token.trivia_end;
        // @if layout
        LayoutNote note = {tokens->kinds.count, lookahead->layout.after_tokens.items[place]};
        uint32_t context = context_after(tokens->tables, LAST(tokens->contexts), token.kind);
        PUSH(tokens->notes, note);
        PUSH(tokens->contexts, context);
        // @end
        tokens->offset = (uint32_t)(token.end - tokens->origin);
        fast_tokens_add(tokens, token.kind, tokens->offset);
    }
}

// Lets the lookahead add a token that was scanned, or with KIND_EOF, lex one.
static void fast_tokens_lex_slowly(FastTokens *tokens, Lookahead *lookahead, uint32_t kind) {
    uint32_t first_token = lookahead->tokens.count;
    uint32_t first_trivia = lookahead->trivia.count;
    uint32_t start = fast_tokens_start(tokens, tokens->kinds.count, tokens->skips.count);
    lookahead->offset = tokens->origin + start;
    // @if contexts
    lookahead_find_mode(lookahead);
    // @end
    if (kind == KIND_EOF) {
        lookahead_lex_by_table(lookahead);
    } else {
        lookahead_add_token(lookahead, kind, CAUSE_UNKNOWN, tokens->origin + tokens->offset);
    }
    fast_tokens_copy_lexed(tokens, lookahead, first_token, first_trivia);
}

// @if layout
// Judges the line of a first token if it is as most are: at the level of the line before, with no
// fault in mind. Else it only measures.
static bool layout_state_keeps_level(LayoutState *layout, const Input *input, uint64_t start) {
    layout_state_measure(layout, input, start);
    if (layout->margin != layout_state_top(layout).margin || layout->excused != 0 ||
        layout->is_shaken) {
        return false;
    }
    layout->phase = LINE_JUDGED;
    return true;
}

// For a token that was scanned at an end of a line. Returns false if it may need further tokens, or
// an Error.
static bool fast_tokens_lay_out(FastTokens *tokens, Lookahead *lookahead, uint32_t kind) {
    uint64_t start =
        tokens->origin + fast_tokens_start(tokens, tokens->kinds.count, tokens->skips.count);
    uint64_t end = tokens->origin + tokens->offset;
    if (lookahead->context_ahead >= CONTEXT_STRIDE) {
        return false;
    }
    if (kind == tokens->tables->layout_tokens[LAYOUT_NEWLINE]) {
        layout_state_end_line(&lookahead->layout, &lookahead->lexer.scanner.reader.input, start,
                              end);
    } else if (!layout_state_keeps_level(&lookahead->layout, &lookahead->lexer.scanner.reader.input,
                                         start)) {
        return false;
    }
    lookahead->layout.offset = end;
    LayoutNote note = {tokens->kinds.count, layout_state_now(&lookahead->layout)};
    PUSH(tokens->notes, note);
    return true;
}
// @end

// Lexes up to so many tokens. It returns the kind of one that it leaves to the lookahead, or
// `token_count` for none.
static uint32_t fast_tokens_lex_quickly(FastTokens *tokens, Lookahead *lookahead, uint32_t count) {
    const Tables *tables = tokens->tables;
    // @if contexts
    uint32_t mode = overlay_top(&lookahead->modes_ahead, &lookahead->modes);
    // @end
    for (uint32_t i = 0; i < count; i++) {
        // @if contexts
        lookahead->mode = mode_in_context(tables, mode, lookahead->context_ahead);
        // @end
        uint32_t kind =
            scan_quickly(tokens, &lookahead->lexer.scanner.reader.input, lookahead->mode);
        if (kind == KIND_EOF) {
            return kind;
        }
        // @if contextual
        if (has_trait(tables, kind, TRAIT_CONTESTED)) {
            return kind;
        }
        // @end
        // @if layout
        bool is_at_edge = lookahead->context_ahead < FIRST_CONTEXT_IN_LINE ||
                          kind == tables->layout_tokens[LAYOUT_NEWLINE];
        if (is_at_edge && !fast_tokens_lay_out(tokens, lookahead, kind)) {
            return kind;
        }
        // @end
        // @if modes
        if ((tables->token_flags[kind] & FLAG_MODAL) != 0) {
            Match token = {kind, CAUSE_UNKNOWN, tokens->origin + tokens->offset};
            lookahead_run_actions(lookahead, token);
            fast_tokens_check_modes(tokens, lookahead);
            if (tokens->is_stuck) {
                break;
            }
            // @if contexts
            mode = overlay_top(&lookahead->modes_ahead, &lookahead->modes);
            // @end
        }
        // @end
        fast_tokens_add(tokens, kind, tokens->offset);
        // @if contexts
        lookahead->context_ahead = context_after(tables, lookahead->context_ahead, kind);
        // @end
        // @if layout
        PUSH(tokens->contexts, lookahead->context_ahead);
        // @end
    }
    return tables->token_count;
}

// Returns false if only the engine can get to the token at an index. A short run lexes little
// ahead, since errors may come thick.
static bool fast_tokens_lex_up_to(FastTokens *tokens, Lookahead *lookahead, uint32_t index) {
    while (index >= tokens->kinds.count && !tokens->is_stuck) {
        uint32_t kind = KIND_EOF;
        if (tokens->origin + tokens->offset >= lookahead->lexer.scanner.dead_ends.horizon) {
            uint32_t count = LEAST(tokens->kinds.count, MOST_LEXED_TOGETHER);
            kind = fast_tokens_lex_quickly(tokens, lookahead, count);
        }
        if (kind != tokens->tables->token_count) {
            fast_tokens_lex_slowly(tokens, lookahead, kind);
        }
    }
    return index < tokens->kinds.count;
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

// Replaces the token of a junction, and forgets all after it.
static void fast_tokens_read_again(FastTokens *tokens, Lookahead *lookahead, uint32_t number,
                                   Match reading) {
    Junction junction = lookahead->junctions.items[number];
    fast_tokens_rewind(tokens, junction.start);
    lookahead_rewind(lookahead, number);
    uint32_t first_token = lookahead->tokens.count;
    uint32_t first_trivia = lookahead->trivia.count;
    lookahead_add_contextual(lookahead, junction, reading);
    fast_tokens_copy_lexed(tokens, lookahead, first_token, first_trivia);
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
