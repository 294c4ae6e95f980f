// The queue of tokens ahead of the parser, and the state of the lexer at both of its ends.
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

// The token must have been lexed.
static Lexeme lookahead_token_at(const Lookahead *lookahead, uint32_t index) {
    return lookahead->tokens.items[lookahead->first_token + index];
}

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
