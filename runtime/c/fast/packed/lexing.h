// Lexes ahead of the parser, a block of tokens at a time. So a token is scanned once, however often
// it is peeked at or taken, and the parser never waits for a scan.
#ifndef PSN_FAST_PACKED_LEXING_H_INCLUDED
#define PSN_FAST_PACKED_LEXING_H_INCLUDED

#include "hard_tokens.h"
#include "steps.h"
#include "tokens.h"

// In tokens. Blocks grow, so that a run which is given up has not lexed much in vain.
enum {
    // @if state_code
    FIRST_BLOCK = 8,
    // @else
    FIRST_BLOCK = 64,
    // @end
    LONGEST_BLOCK = 256
};

// The next token. Its skips join those of its block, which are counted together.
ALWAYS_INLINE Scanned scan_token(Runner *runner, const Window *window, Token *token, Mode mode,
                                 Scanned before, psn_CompactEvent *skips) {
    Scanned scanned = scan_lexeme(window, before.end, mode, skips, before.skip_count);
    (void)runner, (void)token;
    // @if layout
    if (RARELY(may_concern_layout(token->context, scanned.kind))) {
        uint32_t start = scanned.skip_count > before.skip_count ? skips[scanned.skip_count - 1].end_
                                                                : token->end;
        return heed_layout(&lookahead_of(runner)->layout.margins, window, token, scanned, start);
    }
    // @end
    return scanned;
}

// Stops short of a token that the coded scanners leave. It also stops after the end of input, and
// after a contested token, since what follows depends on how that is read.
NEVER_INLINE void lex_window(Runner *runner, const Window *window) {
    RunMemory *memory = runner->memory;
    Token *out = memory->tokens.items + memory->tokens.count;
    const Token *end = out + runner->block_size;
    Token token = out[-1];
    const uint32_t first_skip = token.skips_end;
    psn_CompactEvent *skips = memory->skips.items + first_skip;
    uint32_t mode = top_mode(runner);
    Scanned scanned = {address_of(window, token.end), KIND_EOF, 0};
    do {
        scanned =
            scan_token(runner, window, &token, make_mode(mode, context_of(&token)), scanned, skips);
        if (RARELY(packed_token_needs_care[scanned.kind])) {
            uint32_t index = (uint32_t)(out - memory->tokens.items);
            if (is_unknown(scanned.kind) ||
                (has_actions(scanned.kind) && !run_actions(runner, &token, index, scanned.kind))) {
                break;
            }
            mode = top_mode(runner);
            end = is_usual(scanned.kind) && scanned.kind != KIND_EOF ? end : out + 1;
        }
        pass_token(runner, window, &token, scanned, first_skip);
        *out++ = token;
    } while (out != end);
    keep_tokens(runner, (uint32_t)(out - memory->tokens.items));
}

// Near the end of the input it lexes a copy, which has the margin that coded scans need.
static void lex_block(Runner *runner) {
    const Reader *reader = READER_OF(runner->machine);
    Window window = runner->window;
    Tail tail;
    if (pad_tail(reader, &window, address_of(&window, LAST(runner->memory->tokens).end), &tail)) {
        window.end_is = END_OF_COPY;
    } else if (is_end_at_hand(reader)) {
        window.end_is = END_TO_COPY;
    }
    lex_window(runner, &window);
}

static bool make_room_to_lex(Runner *runner) {
    // @if layout
    if (!reserve_margins(&runner->machine->lookahead.layout.margins)) {
        return false;
    }
    // @end
    return make_room(runner, runner->block_size);
}

// Short of the horizon some scan has failed far ahead, and only the engine avoids repeating it.
static bool is_past_dead_ends(const Runner *runner) {
    const Machine *machine = runner->machine;
    uint64_t offset = widen_offset(&machine->output.events, LAST(runner->memory->tokens).end);
    return offset >= machine->lookahead.lexer.scanner.dead_ends.horizon;
}

// Adds one token or more. Returns false if the engine must lex the next.
NEVER_INLINE bool lex_more(Runner *runner) {
    uint32_t count = runner->memory->tokens.count;
    if (runner->is_blocked || !make_room_to_lex(runner)) {
        return false;
    }
    if (is_past_dead_ends(runner)) {
        lex_block(runner);
    }
    if (runner->memory->tokens.count == count) {
        lex_hard_token(runner, false);
    }
    runner->block_size = LEAST(2 * runner->block_size, (uint32_t)LONGEST_BLOCK);
    return runner->memory->tokens.count > count;
}

// The parser has come to a token that is not usual. Returns false if the engine must take it.
static bool read_next_token(Runner *runner) {
    bool is_lexed = !is_unknown(runner->place.token->kind) || lex_more(runner);
    // @if contextual
    const Token *token = runner->place.token;
    if (is_lexed) {
        uint32_t start =
            count_skips(token) > 0 ? runner->skips[token->skips_end - 1].end_ : token[-1].end;
        if (is_usual(token->kind) || can_take(runner, token->kind, start)) {
            return true;
        }
    }
    keep_tokens(runner, token_index(runner, &runner->place));
    return make_room_to_lex(runner) && lex_hard_token(runner, true);
    // @else
    return is_lexed;
    // @end
}

#endif
