// Lexes the tokens of a run some way ahead. The lookahead lexes and keeps only those that need more
// than a quick scan, such as one that an INDENT comes before.
#ifndef PSN_ENGINE_FAST_LEXING_H_INCLUDED
#define PSN_ENGINE_FAST_LEXING_H_INCLUDED

#include "fast_tokens.h"
// @if contextual
#include "contextual.h"
// @end

enum {
    MOST_LEXED_TOGETHER = 64,
};

// By hand in each target. It scans from `offset` and moves that on, adds the skips that it passes,
// and returns the kind of the token after them. Where it cannot tell, it returns KIND_EOF.
ALLOCATES static uint32_t scan_quickly(FastTokens *tokens, const Input *input, uint32_t mode);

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

// @if contextual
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

#endif
