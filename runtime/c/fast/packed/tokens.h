// The list of tokens ahead of the parser. Each tells how the lexer stands after it, so the lexer
// can go back to any of them. An unknown token follows the last.
#ifndef PSN_FAST_PACKED_TOKENS_H_INCLUDED
#define PSN_FAST_PACKED_TOKENS_H_INCLUDED

#include "../scan/scanner.h"
#include "runner.h"
// @if layout
#include "layout.h"
// @end

// Whether the parser may take a token of this kind as it is.
ALWAYS_INLINE bool is_usual(uint32_t kind) {
    // @if contextual
    return !has_trait(&grammar_tables, kind, TRAIT_CONTESTED);
    // @else
    return !is_unknown(kind);
    // @end
}

// @if gaps
ALWAYS_INLINE uint32_t gap_of_skips(const Runner *runner, uint32_t end, uint32_t start) {
    const uint8_t *skipped = address_of(&runner->window, end);
    size_t length = (uint32_t)(start - end);
    if (length <= 1) {
        return length == 0 ? GAP_NONE : *skipped == '\n' ? GAP_LINE : GAP_BLANK;
    }
    return *skipped == '\n' || memchr(skipped, '\n', length) ? GAP_LINE : GAP_BLANK;
}

ALWAYS_INLINE uint32_t gap_before(const Runner *runner, const Token *token) {
    if (token->skips_end == token[-1].skips_end) {
        return GAP_NONE;
    }
    return gap_of_skips(runner, token[-1].end, runner->skips[token->skips_end - 1].end_);
}
// @end

// After the latest token that was lexed.
ALWAYS_INLINE uint32_t top_mode(const Runner *runner) {
    // @if modes
    const Numbers *modes = &runner->machine->lookahead.modes;
    return grammar_tables.mode_count > 1 && modes->count > 0 ? LAST(*modes) : 0;
    // @else
    return (void)runner, 0;
    // @end
}

ALWAYS_INLINE uint32_t context_of(const Token *token) {
    // @if contexts
    return token->context;
    // @else
    return (void)token, 0;
    // @end
}

// @if mode_actions
// Runs the actions of a part of the token at an index on the parser's own modes. Returns their new
// count, or NO_MODES with nothing changed.
#define NO_MODES UINT32_MAX
NEVER_INLINE uint32_t change_modes(const Runner *runner, uint32_t index, uint32_t kind) {
    Lookahead *lookahead = &runner->machine->lookahead;
    uint32_t count = lookahead->modes.count;
    uint32_t pops = count_pops(&grammar_tables, kind, count);
    if (count + MOST_MODE_PUSHES > runner->machine->max_depth ||
        !HAS_ROOM(lookahead->modes, MOST_MODE_PUSHES + 1) ||
        !HAS_ROOM(runner->memory->popped_modes, pops)) {
        return NO_MODES;
    }
    for (uint32_t i = count - pops; i < count; i++) {
        PoppedMode popped = {index, i, lookahead->modes.items[i]};
        PUSH(runner->memory->popped_modes, popped);
    }
    lookahead_change_modes(lookahead, kind);
    return lookahead->modes.count;
}
// @end

ALWAYS_INLINE bool has_actions(uint32_t kind) {
    // @if mode_actions
    return grammar_tables.token_flags[kind] & FLAG_MODAL;
    // @else
    return (void)kind, false;
    // @end
}

// Returns false if the engine must run them.
ALWAYS_INLINE bool run_actions(const Runner *runner, Token *token, uint32_t index, uint32_t kind) {
    (void)runner, (void)token, (void)index, (void)kind;
    // @if mode_actions
    token->mode_count = change_modes(runner, index, kind);
    return token->mode_count != NO_MODES;
    // @else
    return true;
    // @end
}

// Turns the token before into the one that was scanned, but for its actions.
ALWAYS_INLINE void pass_token(const Runner *runner, const Window *window, Token *token,
                              Scanned scanned, uint32_t first_skip) {
    (void)runner;
    token->kind = scanned.kind;
    token->end = offset_of(scanned.end, window->origin);
    token->skips_end = first_skip + scanned.skip_count;
    // @if contexts
    token->context = context_after(&grammar_tables, token->context, scanned.kind);
    // @end
    // @if layout
    if (token->context < FIRST_CONTEXT_IN_LINE && scanned.kind != KIND_EOF) {
        pass_layout_token(&runner->machine->lookahead.layout.margins, token);
    }
    // @end
}

// Forgets all tokens but so many, with their actions.
static void keep_tokens(Runner *runner, uint32_t count) {
    RunMemory *memory = runner->memory;
    memory->tokens.count = count;
    memory->tokens.items[count].kind = grammar_tables.token_count;
    memory->skips.count = LAST(memory->tokens).skips_end;
    runner->is_blocked = false;
    // @if mode_actions
    Numbers *modes = &runner->machine->lookahead.modes;
    while (memory->popped_modes.count > 0 && LAST(memory->popped_modes).token >= count) {
        modes->items[LAST(memory->popped_modes).index] = LAST(memory->popped_modes).mode;
        DROP_LAST(memory->popped_modes);
    }
    modes->count = LAST(memory->tokens).mode_count;
    // @end
}

#endif
