// The tokens ahead of the parser, lexed as they are asked for, and the choices that they make.
// Only tokens change the lexer's modes, so they are the same whatever the parser makes of them.
#ifndef PSN_ENGINE_LOOKAHEAD_H_INCLUDED
#define PSN_ENGINE_LOOKAHEAD_H_INCLUDED

#include "lexer.h"
#include "overlay.h"
// @if cuts
#include "memo.h"
// @end

// So many tokens are taken before their room is reused.
enum {
    MIN_COMPACTED = 256,
};

// What stands between two tokens: a skip, or what recovery dropped, or the Error for that.
typedef struct {
    uint32_t tag, kind;
    uint64_t end;
} Trivia;

// A token that is no skip, or a run of lex failures.
typedef struct {
    uint32_t kind, cause;
    uint64_t start, end;
    // The trivia before this index come before it.
    uint32_t trivia_end;
    // Whether a fence kept the lexer from making sure of it.
    bool is_unsure;
} Lexeme;

typedef struct {
    const Tables *tables;
    Lexer lexer;
    ARRAY_OF(Lexeme) tokens;
    ARRAY_OF(Trivia) trivia;
    // Those before these indexes have been taken.
    uint32_t first_token, first_trivia;
    // Where lexing goes on, and in which mode.
    uint64_t offset;
    uint32_t mode;
    // @if modes
    // The modes that are pushed on the default one: after the parser's latest token, and at
    // `offset`.
    Numbers modes;
    Overlay modes_ahead;
    // @end
    // @if cuts
    Memo memo;
    // @end
    // The index of the furthest token that had a say in the latest choice.
    uint32_t last_seen;
    // @if interpreter
    uint64_t choices;
    // @end
} Lookahead;

// By hand in each target. It may lex the next token with its fast path's scanner: then it adds the
// skips, and the token, and returns true. Else it does nothing. It never reads.
ALLOCATES static bool lex_quickly(Lookahead *lookahead);

static bool lookahead_is_stopped(const Lookahead *lookahead) {
    return lookahead->lexer.scanner.reader.status != STATUS_OK;
}

static void lookahead_add_trivia(Lookahead *lookahead, uint32_t tag, uint32_t kind, uint64_t end) {
    Trivia trivia = {tag, kind, end};
    PUSH(lookahead->trivia, trivia);
    lookahead->offset = end;
}

static void lookahead_add_token(Lookahead *lookahead, uint32_t kind, uint32_t cause, uint64_t end) {
    bool is_unsure = lookahead->lexer.scanner.reader.met_fence;
    Lexeme token = {kind, cause, lookahead->offset, end, lookahead->trivia.count, is_unsure};
    PUSH(lookahead->tokens, token);
    lookahead->offset = end;
    // @if modes
    if ((lookahead->tables->token_flags[kind] & FLAG_MODAL) != 0) {
        overlay_apply_mode_actions(&lookahead->modes_ahead, lookahead->tables, kind);
        lookahead->mode = overlay_top(&lookahead->modes_ahead, &lookahead->modes);
    }
    // @end
}

static void lookahead_lex_by_table(Lookahead *lookahead) {
    while (true) {
        Match match = lexer_match_at(&lookahead->lexer, lookahead->mode, lookahead->offset);
        if (lookahead_is_stopped(lookahead)) {
            return;
        }
        if ((lookahead->tables->token_flags[match.kind] & FLAG_SKIP) == 0) {
            lookahead_add_token(lookahead, match.kind, match.cause, match.end);
            return;
        }
        lookahead_add_trivia(lookahead, TAG_TOKEN, match.kind, match.end);
    }
}

// Short of the horizon some scan has failed far ahead, and only the engine avoids repeating it.
static bool lookahead_may_hurry(const Lookahead *lookahead) {
    return lookahead->offset >= lookahead->lexer.scanner.dead_ends.horizon;
}

// Returns false after a stop.
static bool lookahead_lex_up_to(Lookahead *lookahead, uint32_t index) {
    while (lookahead->first_token + index >= lookahead->tokens.count) {
        if (lookahead_is_stopped(lookahead)) {
            return false;
        }
        if (!lookahead_may_hurry(lookahead) || !lex_quickly(lookahead)) {
            lookahead_lex_by_table(lookahead);
        }
    }
    return true;
}

// The token must have been lexed.
static Lexeme lookahead_token_at(const Lookahead *lookahead, uint32_t index) {
    return lookahead->tokens.items[lookahead->first_token + index];
}

// The choice of a state, or a lookahead state, for a token. It fails if a stop keeps the token
// from being lexed.
static inline uint32_t lookahead_choice(Lookahead *lookahead, uint32_t state, uint32_t index) {
    const Tables *tables = lookahead->tables;
    // @if interpreter
    lookahead->choices++;
    // @end
    uint32_t row = tables->state_row[state];
    uint32_t place = lookahead->first_token + index;
    if (row != 0) {
        if (place >= lookahead->tokens.count && !lookahead_lex_up_to(lookahead, index)) {
            return NO_MOVE;
        }
        uint32_t kind = lookahead->tokens.items[place].kind;
        if (tables->row_token[row + kind] == kind + 1) {
            return tables->choices[tables->state_choices[state] + tables->row_slot[row + kind]];
        }
    }
    return tables->choices[tables->state_choices[state]];
}

// Follows lookahead states over the tokens after `last_seen`.
static uint32_t lookahead_look_further(Lookahead *lookahead, uint32_t first_choice) {
    uint32_t choice = first_choice;
    while (choice % CHOICE_TYPES == CHOICE_LOOK) {
        lookahead->last_seen++;
        choice = lookahead_choice(lookahead, choice / CHOICE_TYPES, lookahead->last_seen);
    }
    return choice;
}

// Forgets the tokens, and the trivia from an index on. Lexing goes on in the parser's own modes.
static void lookahead_restart(Lookahead *lookahead, uint64_t offset, uint32_t trivia_end) {
    CLEAR(lookahead->tokens);
    TRUNCATE(lookahead->trivia, trivia_end);
    lookahead->first_token = 0;
    lookahead->offset = offset;
    lookahead->lexer.scanner.reader.met_fence = false;
    // @if modes
    overlay_reset(&lookahead->modes_ahead, lookahead->modes.count);
    lookahead->mode = overlay_top(&lookahead->modes_ahead, &lookahead->modes);
    // @end
    // @if cuts
    memo_clear(&lookahead->memo);
    // @end
}

// @if modes
// After a restart: lexing goes on in other modes.
static void lookahead_set_modes(Lookahead *lookahead, const Overlay *modes) {
    overlay_copy_from(&lookahead->modes_ahead, modes);
    lookahead->mode = overlay_top(modes, &lookahead->modes);
}
// @end

// Forgets all that lies past the parser's latest token, which ends at this offset.
static void lookahead_clear(Lookahead *lookahead, uint64_t offset) {
    lookahead_restart(lookahead, offset, 0);
    lookahead->first_trivia = 0;
}

static void lookahead_compact(Lookahead *lookahead) {
    REMOVE_FIRST(lookahead->tokens, lookahead->first_token);
    REMOVE_FIRST(lookahead->trivia, lookahead->first_trivia);
    for (uint32_t i = 0; i < lookahead->tokens.count; i++) {
        Lexeme old = lookahead->tokens.items[i];
        uint32_t trivia_end = old.trivia_end - lookahead->first_trivia;
        Lexeme token = {old.kind, old.cause, old.start, old.end, trivia_end, old.is_unsure};
        lookahead->tokens.items[i] = token;
    }
    lookahead->first_token = 0;
    lookahead->first_trivia = 0;
    // @if cuts
    memo_clear(&lookahead->memo);
    // @end
}

// The parser has taken the first token.
static void lookahead_shift(Lookahead *lookahead) {
    uint32_t taken = lookahead->first_token + 1;
    lookahead->first_token = taken;
    if (taken == lookahead->tokens.count) {
        lookahead_clear(lookahead, LAST(lookahead->tokens).end);
    } else if (taken >= MIN_COMPACTED && taken * 2 >= lookahead->tokens.count) {
        lookahead_compact(lookahead);
    }
}

#endif
