// Lexes ahead of the parser, a block of tokens at a time. So a token is scanned once, however often
// it is peeked at or taken, and the parser never waits for a scan.
#ifndef PSN_FAST_PACKED_LEXING_H_INCLUDED
#define PSN_FAST_PACKED_LEXING_H_INCLUDED

#include "hard_tokens.h"
#include "steps.h"
#include "tokens.h"

// In tokens. Blocks grow, so that a run which is given up has not lexed much in vain.
enum {
    FIRST_BLOCK = 8,
    LONGEST_BLOCK = 128
};

// Adds tokens up to an index, or until one ends at `stop` or later. It also stops after the end of
// input, and after a contested token, since what follows depends on how that is read. Returns
// false at a token that the coded scanners leave.
NEVER_INLINE bool lex_up_to(Runner *runner, const Window *window, uint32_t end_index,
                            const uint8_t *stop) {
    RunMemory *memory = runner->memory;
    Token *out = memory->tokens.items + memory->tokens.count;
    const Token *end = memory->tokens.items + end_index;
    const uint32_t skips_limit = memory->skips.capacity - MAX_SKIPS - FEW_EVENTS;
    Token token = out[-1];
    Scanned scanned = {address_of(window, token.end), KIND_EOF, 0};
    do {
        psn_CompactEvent *skips = memory->skips.items + token.skips_end;
        scanned = scan_lexeme(window, scanned.end, mode_after(runner, &token), skips);
        // @if layout
        scanned = heed_layout(&lookahead_of(runner)->layout.margins, window, &token, scanned, skips);
        // @end
        uint32_t index = (uint32_t)(out - memory->tokens.items);
        if (RARELY(is_unknown(scanned.kind) || !run_actions(runner, &token, index, scanned.kind))) {
            keep_tokens(runner, index);
            return false;
        }
        pass_token(runner, window, &token, scanned);
        *out++ = token;
    } while (out < end && scanned.end < stop && token.skips_end < skips_limit && is_usual(token.kind));
    keep_tokens(runner, (uint32_t)(out - memory->tokens.items));
    return true;
}

// Near the end of the input it lexes a copy, which has the margin that coded scans need.
static bool lex_block(Runner *runner) {
    Window window = runner->window;
    Tail tail;
    const uint8_t *cursor = address_of(&window, LAST(runner->memory->tokens).end);
    window.tells_end = pad_tail(READER_OF(runner->machine), &window, cursor, &tail);
    const uint8_t *stop = window.end - least_of(MAX_TAIL, (size_t)(window.end - window.first_byte));
    return lex_up_to(runner, &window, runner->memory->tokens.count + runner->block_size,
                     window.tells_end || cursor >= stop ? window.end : stop);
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
    if (!is_past_dead_ends(runner) || !lex_block(runner)) {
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
