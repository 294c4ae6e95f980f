// The tokens ahead of the parser, lexed as they are asked for, and the choices that they make.
// Only tokens change the lexer's modes, so they are the same whatever the parser makes of them.
#ifndef PSN_ENGINE_LOOKAHEAD_H_INCLUDED
#define PSN_ENGINE_LOOKAHEAD_H_INCLUDED

#include "lexer.h"
#include "overlay.h"
// @if contexts
#include "context.h"
// @end
// @if layout
#include "layout.h"
// @end
// @if journal
#include "journal.h"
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

// @if contextual
// A token that may be lexed again, and how the lexer stood before it.
typedef struct {
    uint64_t start;
    uint32_t ordinary_kind, mode, context;
} Junction;
// @end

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
    // @if contexts
    // After the parser's latest token, and at `offset`.
    uint32_t context, context_ahead;
    // @end
    // @if layout
    LayoutState layout;
    // @end
    // @if contextual
    // Those of the tokens, in order, and the offsets of those that were lexed again as contextual.
    ARRAY_OF(Junction) junctions;
    ARRAY_OF(uint64_t) switches;
    // Where the parser would get to with some token.
    Configuration probe;
    // @end
    // @if journal
    Journal journal;
    // @end
    // @if more
    // If it lies past `offset`, the token there has begun: where its parts end, and the first.
    uint64_t parts_end;
    uint32_t first_part;
    // @end
    // @if gaps
    // Where the skips before the first of the tokens begin, and the gap of what recovery has
    // passed.
    uint64_t origin;
    uint32_t passed_gap;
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

// @if modes
static void lookahead_find_mode(Lookahead *lookahead) {
    lookahead->mode = overlay_top(&lookahead->modes_ahead, &lookahead->modes);
    // @if contexts
    lookahead->mode = mode_in_context(lookahead->tables, lookahead->mode, lookahead->context_ahead);
    // @end
}
// @end

// @if contextual
static void lookahead_add_junction(Lookahead *lookahead, uint32_t kind) {
    uint32_t context = 0;
    // @if contexts
    context += lookahead->context_ahead;
    // @end
    Junction junction = {lookahead->offset, kind, lookahead->mode, context};
    PUSH(lookahead->junctions, junction);
}

// How many of the junctions lie before an offset.
static uint32_t lookahead_count_junctions(const Lookahead *lookahead, uint64_t offset) {
    uint32_t low = 0;
    uint32_t high = lookahead->junctions.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (lookahead->junctions.items[middle].start < offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

// The parser has passed this offset.
static void lookahead_drop_junctions(Lookahead *lookahead, uint64_t offset) {
    uint32_t junctions = lookahead_count_junctions(lookahead, offset);
    uint32_t switches = 0;
    while (switches < lookahead->switches.count && lookahead->switches.items[switches] < offset) {
        switches++;
    }
    REMOVE_FIRST(lookahead->junctions, junctions);
    REMOVE_FIRST(lookahead->switches, switches);
}
// @end

static void lookahead_append(Lookahead *lookahead, uint32_t kind, uint32_t cause, uint64_t end) {
    bool is_unsure = lookahead->lexer.scanner.reader.met_fence;
    Lexeme token = {kind, cause, lookahead->offset, end, lookahead->trivia.count, is_unsure};
    // @if layout
    PUSH(lookahead->layout.after_tokens, layout_state_now(&lookahead->layout));
    if (lookahead->layout.after_tokens.count <= lookahead->tokens.count) {
        return;
    }
    // @end
    // @if contextual
    if (has_trait(lookahead->tables, kind, TRAIT_CONTESTED) && end > lookahead->offset) {
        lookahead_add_junction(lookahead, kind);
    }
    // @end
    PUSH(lookahead->tokens, token);
    lookahead->offset = end;
    // @if contexts
    lookahead->context_ahead = context_after(lookahead->tables, lookahead->context_ahead, kind);
    lookahead_find_mode(lookahead);
    // @end
}

// @if layout
static void lookahead_add_bare_token(Lookahead *lookahead, uint32_t kind) {
    lookahead_append(lookahead, kind, 0, lookahead->offset);
}

static void lookahead_end_lines(Lookahead *lookahead) {
    const Tables *tables = lookahead->tables;
    lookahead->layout.phase = LINE_JUDGED;
    if (lookahead->context_ahead >= FIRST_CONTEXT_IN_LINE) {
        lookahead_add_bare_token(lookahead, tables->layout_tokens[LAYOUT_NEWLINE]);
    }
    while (layout_state_close(&lookahead->layout)) {
        lookahead_add_bare_token(lookahead, tables->layout_tokens[LAYOUT_DEDENT]);
    }
}

static void lookahead_begin_line(Lookahead *lookahead) {
    layout_state_measure(&lookahead->layout, &lookahead->lexer.scanner.reader.input,
                         lookahead->offset);
    uint32_t fault = layout_state_judge(&lookahead->layout);
    if (fault != FAULT_NONE) {
        lookahead_add_trivia(lookahead, TAG_ERROR, fault, lookahead->offset);
    }
    uint32_t kind = layout_state_step(&lookahead->layout);
    while (kind != KIND_EOF) {
        lookahead_add_bare_token(lookahead, kind);
        kind = layout_state_step(&lookahead->layout);
    }
}

// Adds the tokens that come before one of this kind, and notes what its text says of the next line.
static void lookahead_lay_out(Lookahead *lookahead, uint32_t kind, uint64_t end) {
    uint32_t newline = lookahead->tables->layout_tokens[LAYOUT_NEWLINE];
    bool is_owed = lookahead->layout.phase == LINE_OWED;
    if (lookahead->context_ahead >= CONTEXT_STRIDE) {
        if (is_owed) {
            lookahead->layout.margin = layout_state_top(&lookahead->layout).margin;
            lookahead->layout.phase = LINE_JUDGED;
        }
    } else if (kind == KIND_EOF) {
        lookahead_end_lines(lookahead);
    } else if (kind == newline) {
        lookahead->layout.offset = lookahead->offset;
        lookahead->layout.phase = LINE_MEASURED;
        layout_state_measure(&lookahead->layout, &lookahead->lexer.scanner.reader.input, end);
    } else if (is_owed && lookahead->context_ahead >= FIRST_CONTEXT_IN_LINE) {
        lookahead->layout.phase = LINE_JUDGED;
        lookahead_add_bare_token(lookahead, newline);
        lookahead_begin_line(lookahead);
    } else if (lookahead->context_ahead < FIRST_CONTEXT_IN_LINE) {
        lookahead_begin_line(lookahead);
    }
    lookahead->layout.offset = end;
}
// @end

static void lookahead_push_token(Lookahead *lookahead, uint32_t kind, uint32_t cause,
                                 uint64_t end) {
    // @if layout
    if (lookahead->tables->layout_tokens[LAYOUT_NEWLINE] != 0 &&
        lookahead->layout.phase != LINE_LAST) {
        lookahead_lay_out(lookahead, kind, end);
    }
    // @end
    lookahead_append(lookahead, kind, cause, end);
}

// @if modes
// Runs a token's actions on the parser's own modes.
static void lookahead_change_modes(Lookahead *lookahead, uint32_t kind) {
    const Tables *tables = lookahead->tables;
    uint32_t depth = lookahead->modes.count;
    TRUNCATE(lookahead->modes, depth - count_pops(tables, kind, depth));
    for (uint32_t i = tables->token_pushes[kind]; i < tables->token_pushes[kind + 1]; i++) {
        PUSH(lookahead->modes, tables->pushed_modes[i]);
    }
}
// @end

// @if journal
// The token that ends here has just changed the modes.
static void lookahead_note_actions(Lookahead *lookahead, uint32_t kind, uint64_t end) {
    uint32_t depth = overlay_depth(&lookahead->modes_ahead);
    // @if kept_captures
    if (has_trait(lookahead->tables, kind, TRAIT_KEEPS)) {
        uint64_t start = lookahead->lexer.irregular.matcher.start;
        CaptureSpan capture = lookahead->lexer.irregular.capture;
        JournalEntry keeper = {kind, depth, end, start + capture.start, start + capture.end};
        PUSH(lookahead->journal.entries, keeper);
        return;
    }
    // @end
    JournalEntry entry = {kind, depth, end, end, end};
    PUSH(lookahead->journal.entries, entry);
}

// The parser has come to an offset, and its modes follow.
static void lookahead_settle_modes(Lookahead *lookahead, uint64_t offset) {
    while (journal_is_due(&lookahead->journal, offset)) {
        // @if kept_captures
        journal_keep_capture(&lookahead->journal, &lookahead->lexer.scanner.reader.input);
        // @end
        uint32_t kind = journal_settle(&lookahead->journal);
        lookahead_change_modes(lookahead, kind);
    }
}
// @end

// @if modes
static void lookahead_run_actions(Lookahead *lookahead, Match token) {
    if ((lookahead->tables->token_flags[token.kind] & FLAG_MODAL) != 0) {
        overlay_apply_mode_actions(&lookahead->modes_ahead, lookahead->tables, token.kind);
        lookahead_find_mode(lookahead);
        // @if journal
        lookahead_note_actions(lookahead, token.kind, token.end);
        // @end
    }
}
// @end

static void lookahead_add_token(Lookahead *lookahead, uint32_t kind, uint32_t cause, uint64_t end) {
    lookahead_push_token(lookahead, kind, cause, end);
    // @if modes
    Match token = {kind, cause, end};
    lookahead_run_actions(lookahead, token);
    // @end
}

// @if matcher
static Match lookahead_match_irregular(Lookahead *lookahead, uint32_t mode, uint64_t start) {
    // @if kept_captures
    journal_recall(&lookahead->journal, &lookahead->lexer.scanner.reader.input,
                   overlay_depth(&lookahead->modes_ahead), &lookahead->lexer.irregular.matcher);
    // @end
    return irregular_find(&lookahead->lexer.irregular, &lookahead->lexer.scanner, mode, start);
}
// @end

static Match lookahead_match_at(Lookahead *lookahead, uint32_t mode, uint64_t start) {
    Match match = lexer_match_at(&lookahead->lexer, mode, start);
    // @if matcher
    if (needs_matcher(lookahead->tables, match)) {
        return lookahead_match_irregular(lookahead, mode, start);
    }
    // @end
    return match;
}

// @if more
// The next part of a token that has begun. If there is none, all of them are a lex failure.
static Match lookahead_match_part(Lookahead *lookahead) {
    uint32_t no_token = lookahead->tables->token_count;
    Match part = lookahead_match_at(lookahead, lookahead->mode, lookahead->parts_end);
    if (part.kind != KIND_EOF && part.kind != no_token) {
        return part;
    }
    uint32_t cause = lookahead->first_part * CAUSE_TYPES + CAUSE_MALFORMED;
    if (part.kind == KIND_EOF) {
        cause = lookahead->first_part * CAUSE_TYPES + CAUSE_UNCLOSED;
    }
    Match failure = {no_token, cause, part.end};
    return failure;
}
// @end

static Match lookahead_match_onward(Lookahead *lookahead) {
    // @if more
    if (lookahead->parts_end > lookahead->offset) {
        return lookahead_match_part(lookahead);
    }
    // @end
    return lookahead_match_at(lookahead, lookahead->mode, lookahead->offset);
}

// @if rewrites
// Adds a token whose actions are not those of the kind that it comes out as.
static bool lookahead_add_rewritten(Lookahead *lookahead, Match match) {
    const Tables *tables = lookahead->tables;
    uint32_t kind = tables->token_rewrite[match.kind];
    // @if modes
    lookahead_run_actions(lookahead, match);
    // @end
    // @if more
    if (has_trait(tables, match.kind, TRAIT_MORE)) {
        if (lookahead->parts_end <= lookahead->offset) {
            lookahead->first_part = match.kind;
        }
        lookahead->parts_end = match.end;
        return false;
    }
    // @end
    if ((tables->token_flags[kind] & FLAG_SKIP) != 0) {
        lookahead_add_trivia(lookahead, TAG_TOKEN, kind, match.end);
        return false;
    }
    lookahead_push_token(lookahead, kind, 0, match.end);
    return true;
}
// @end

// Returns false if it is a skip, or only a part of a token.
static bool lookahead_add_match(Lookahead *lookahead, Match match) {
    // @if rewrites
    if (lookahead->tables->token_rewrite[match.kind] != 0) {
        return lookahead_add_rewritten(lookahead, match);
    }
    // @end
    if ((lookahead->tables->token_flags[match.kind] & FLAG_SKIP) != 0) {
        lookahead_add_trivia(lookahead, TAG_TOKEN, match.kind, match.end);
        return false;
    }
    lookahead_add_token(lookahead, match.kind, match.cause, match.end);
    return true;
}

// @if empty_skips
// Where no token matches, the mode may have an empty one. It has no event, and its actions count as
// part of the next token, so that they are run again whenever that is lexed anew.
static bool lookahead_leave_mode(Lookahead *lookahead, Match found) {
    uint32_t kind = lookahead->tables->mode_empty_skip[lookahead->mode];
    if (kind == 0 || found.kind != lookahead->tables->token_count) {
        return false;
    }
    // @if more
    if (lookahead->parts_end > lookahead->offset) {
        return false;
    }
    // @end
    Match empty = {kind, 0, lookahead->offset + 1};
    lookahead_run_actions(lookahead, empty);
    return true;
}
// @end

static void lookahead_lex_by_table(Lookahead *lookahead) {
    while (true) {
        Match match = lookahead_match_onward(lookahead);
        // @if empty_skips
        while (!lookahead_is_stopped(lookahead) && lookahead_leave_mode(lookahead, match)) {
            match = lookahead_match_onward(lookahead);
        }
        // @end
        if (lookahead_is_stopped(lookahead) || lookahead_add_match(lookahead, match)) {
            return;
        }
    }
}

// Short of the horizon some scan has failed far ahead, and only the engine avoids repeating it.
static bool lookahead_may_hurry(const Lookahead *lookahead) {
    // @if more
    if (lookahead->parts_end > lookahead->offset) {
        return false;
    }
    // @end
    // @if gaps
    if (lookahead->passed_gap != GAP_NONE) {
        return false;
    }
    // @end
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

static inline uint32_t choice_for_kind(const Tables *tables, uint32_t state, uint32_t kind) {
    uint32_t row = tables->state_row[state];
    uint32_t slot = tables->state_choices[state];
    if (row != 0 && tables->row_token[row + kind] == kind + 1) {
        slot += tables->row_slot[row + kind];
    }
    return tables->choices[slot];
}

// The choice of a state, or a lookahead state, for a token. It fails if a stop keeps the token
// from being lexed.
static inline uint32_t lookahead_choice(Lookahead *lookahead, uint32_t state, uint32_t index) {
    const Tables *tables = lookahead->tables;
    // @if interpreter
    lookahead->choices++;
    // @end
    if (tables->state_row[state] == 0) {
        return tables->choices[tables->state_choices[state]];
    }
    uint32_t place = lookahead->first_token + index;
    if (place >= lookahead->tokens.count && !lookahead_lex_up_to(lookahead, index)) {
        return NO_MOVE;
    }
    return choice_for_kind(tables, state, lookahead->tokens.items[place].kind);
}

// @if gaps
// The gap before a token that has been lexed. Its skips are not yet final, so they are at hand.
static uint32_t lookahead_gap_at(const Lookahead *lookahead, uint32_t index) {
    uint32_t place = lookahead->first_token + index;
    uint64_t offset = lookahead->origin;
    uint32_t gap = lookahead->passed_gap;
    if (place > 0) {
        offset = lookahead->tokens.items[place - 1].end;
        gap = GAP_NONE;
    }
    while (offset < lookahead->tokens.items[place].start) {
        if (input_byte(&lookahead->lexer.scanner.reader.input, offset) == LINE_FEED) {
            return GAP_LINE;
        }
        gap = GREATEST(gap, GAP_BLANK);
        offset++;
    }
    return gap;
}

// Settles a choice that goes by the gap before the token at `last_seen`. Any other stays as it is.
static uint32_t lookahead_heed_gap(Lookahead *lookahead, uint32_t choice) {
    const Tables *tables = lookahead->tables;
    if (choice % CHOICE_TYPES != CHOICE_GAP) {
        return choice;
    }
    if (!lookahead_lex_up_to(lookahead, lookahead->last_seen)) {
        return NO_MOVE;
    }
    uint32_t gap = lookahead_gap_at(lookahead, lookahead->last_seen);
    return tables->choices[tables->state_choices[choice / CHOICE_TYPES] + gap];
}
// @end

// Follows lookahead states over the tokens after `last_seen`.
static uint32_t lookahead_look_further(Lookahead *lookahead, uint32_t first_choice) {
    uint32_t choice = first_choice;
    while (choice % CHOICE_TYPES == CHOICE_LOOK) {
        lookahead->last_seen++;
        choice = lookahead_choice(lookahead, choice / CHOICE_TYPES, lookahead->last_seen);
        // @if gaps
        choice = lookahead_heed_gap(lookahead, choice);
        // @end
    }
    return choice;
}

// The move or the trial in a state, if the next token is the one at `index`.
static uint32_t lookahead_choose(Lookahead *lookahead, uint32_t state, uint32_t index) {
    lookahead->last_seen = index;
    uint32_t choice = lookahead_choice(lookahead, state, index);
    // @if gaps
    if (choice % CHOICE_TYPES == CHOICE_GAP) {
        uint32_t by_gap = lookahead_heed_gap(lookahead, choice);
        return lookahead_look_further(lookahead, by_gap);
    }
    // @end
    if (choice % CHOICE_TYPES == CHOICE_LOOK) {
        return lookahead_look_further(lookahead, choice);
    }
    return choice;
}

// @if cuts
// What is left of a decision after a trial: a choice, and how many further tokens led to it.
typedef struct {
    bool is_left;
    uint32_t choice, peeked;
} Rest;

// Goes on with the rest of the state's decision, if that has begun.
static uint32_t lookahead_choose_on(Lookahead *lookahead, uint32_t state, uint32_t index,
                                    Rest rest) {
    if (!rest.is_left) {
        return lookahead_choose(lookahead, state, index);
    }
    lookahead->last_seen = index + rest.peeked;
    return lookahead_look_further(lookahead, rest.choice);
}
// @end

// Forgets the tokens, and the trivia from an index on. Lexing goes on in the parser's own modes.
static void lookahead_restart(Lookahead *lookahead, uint64_t offset, uint32_t trivia_end) {
    CLEAR(lookahead->tokens);
    TRUNCATE(lookahead->trivia, trivia_end);
    lookahead->first_token = 0;
    lookahead->offset = offset;
    lookahead->lexer.scanner.reader.met_fence = false;
    // @if gaps
    lookahead->origin = offset;
    // @end
    // @if journal
    CLEAR(lookahead->journal.entries);
    lookahead->journal.settled = 0;
    // @end
    // @if contextual
    CLEAR(lookahead->junctions);
    CLEAR(lookahead->switches);
    // @end
    // @if more
    lookahead->parts_end = 0;
    // @end
    // @if contexts
    lookahead->context_ahead = lookahead->context;
    // @end
    // @if layout
    CLEAR(lookahead->layout.after_tokens);
    layout_state_go_to(&lookahead->layout, lookahead->layout.settled, offset);
    // @end
    // @if modes
    overlay_reset(&lookahead->modes_ahead, lookahead->modes.count);
    lookahead_find_mode(lookahead);
    // @end
}

// @if modes
// After a restart: lexing goes on in other modes.
static void lookahead_set_modes(Lookahead *lookahead, const Overlay *modes) {
    overlay_copy_from(&lookahead->modes_ahead, modes);
    lookahead_find_mode(lookahead);
}
// @end

// Forgets all that lies past the parser's latest token, which ends at this offset.
static void lookahead_clear(Lookahead *lookahead, uint64_t offset) {
    lookahead_restart(lookahead, offset, 0);
    lookahead->first_trivia = 0;
    // @if gaps
    lookahead->passed_gap = GAP_NONE;
    // @end
}

static void lookahead_compact(Lookahead *lookahead) {
    // @if contextual
    lookahead_drop_junctions(lookahead, lookahead->tokens.items[lookahead->first_token - 1].end);
    // @end
    // @if gaps
    lookahead->origin = lookahead->tokens.items[lookahead->first_token - 1].end;
    // @end
    REMOVE_FIRST(lookahead->tokens, lookahead->first_token);
    // @if layout
    REMOVE_FIRST(lookahead->layout.after_tokens, lookahead->first_token);
    // @end
    REMOVE_FIRST(lookahead->trivia, lookahead->first_trivia);
    for (uint32_t i = 0; i < lookahead->tokens.count; i++) {
        Lexeme old = lookahead->tokens.items[i];
        uint32_t trivia_end = old.trivia_end - lookahead->first_trivia;
        Lexeme token = {old.kind, old.cause, old.start, old.end, trivia_end, old.is_unsure};
        lookahead->tokens.items[i] = token;
    }
    lookahead->first_token = 0;
    lookahead->first_trivia = 0;
    // @if journal
    REMOVE_FIRST(lookahead->journal.entries, lookahead->journal.settled);
    lookahead->journal.settled = 0;
    // @end
}

// The parser has taken the first token.
static void lookahead_shift(Lookahead *lookahead) {
    uint32_t taken = lookahead->first_token + 1;
    lookahead->first_token = taken;
    // @if gaps
    lookahead->passed_gap = GAP_NONE;
    // @end
    if (taken == lookahead->tokens.count) {
        lookahead_clear(lookahead, LAST(lookahead->tokens).end);
    } else if (taken >= MIN_COMPACTED && taken * 2 >= lookahead->tokens.count) {
        lookahead_compact(lookahead);
    }
}

#endif
