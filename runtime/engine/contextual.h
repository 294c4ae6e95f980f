// Lexes a token again, as a contextual one, where the parser cannot take it. Each way that comes
// to the token does so anew, before it makes any choice on it.
#ifndef PSN_ENGINE_CONTEXTUAL_H_INCLUDED
#define PSN_ENGINE_CONTEXTUAL_H_INCLUDED

#include "decisions.h"

// The choice of a state if the token at an index, which is lexed, had another kind.
static uint32_t lookahead_choice_supposing(Lookahead *lookahead, uint32_t state, uint32_t index,
                                           uint32_t kind) {
    uint32_t choice = choice_for_kind(lookahead->tables, state, kind);
    lookahead->last_seen = index;
    // @if gaps
    if (choice % CHOICE_TYPES == CHOICE_GAP) {
        return lookahead_heed_gap(lookahead, choice);
    }
    // @end
    return choice;
}

// A token that needs more lookahead, or a trial, fits some alternative.
static bool lookahead_can_take(Lookahead *lookahead, uint32_t index, uint32_t kind,
                               const Configuration *start, const Numbers *stack) {
    const Tables *tables = lookahead->tables;
    configuration_copy_from(&lookahead->probe, start);
    while (!lookahead_is_stopped(lookahead)) {
        uint32_t choice =
            lookahead_choice_supposing(lookahead, lookahead->probe.state, index, kind);
        uint32_t move = choice / CHOICE_TYPES;
        if (choice % CHOICE_TYPES != CHOICE_MOVE || tables->move_type[move] == MOVE_TAKE) {
            return true;
        }
        if (move == NO_MOVE) {
            break;
        }
        configuration_follow(&lookahead->probe, tables, stack, move);
    }
    return false;
}

// @if journal
// Takes back the mode actions of all that ends after an offset.
static void lookahead_rewind_modes(Lookahead *lookahead, uint64_t offset) {
    uint32_t count = lookahead->journal.entries.count;
    while (count > lookahead->journal.settled &&
           lookahead->journal.entries.items[count - 1].end > offset) {
        count--;
    }
    if (count == lookahead->journal.entries.count) {
        return;
    }
    TRUNCATE(lookahead->journal.entries, count);
    overlay_reset(&lookahead->modes_ahead, lookahead->modes.count);
    for (uint32_t i = lookahead->journal.settled; i < count; i++) {
        uint32_t kind = lookahead->journal.entries.items[i].kind;
        overlay_apply_mode_actions(&lookahead->modes_ahead, lookahead->tables, kind);
    }
}
// @end

// Forgets the token of a junction, and all after it.
static void lookahead_rewind(Lookahead *lookahead, uint32_t number) {
    Junction junction = lookahead->junctions.items[number];
    while (LAST(lookahead->tokens).end > junction.start) {
        TRUNCATE(lookahead->trivia, LAST(lookahead->tokens).trivia_end);
        // @if layout
        Indentation there = lookahead->layout.after_tokens.items[lookahead->tokens.count - 1];
        layout_state_go_to(&lookahead->layout, there, junction.start);
        TRUNCATE(lookahead->layout.after_tokens, lookahead->tokens.count - 1);
        // @end
        DROP_LAST(lookahead->tokens);
        if (lookahead->tokens.count == 0) {
            break;
        }
    }
    while (lookahead->switches.count > 0 && LAST(lookahead->switches) >= junction.start) {
        DROP_LAST(lookahead->switches);
    }
    TRUNCATE(lookahead->junctions, number);
    lookahead->offset = junction.start;
    lookahead->lexer.scanner.reader.met_fence = false;
    // @if more
    lookahead->parts_end = 0;
    // @end
    // @if contexts
    lookahead->context_ahead = junction.context;
    // @end
    // @if journal
    lookahead_rewind_modes(lookahead, junction.start);
    lookahead_find_mode(lookahead);
    // @end
}

// Returns the match of the contextual token at a place in `contextual_tokens`, if it is longer.
static Match lookahead_try_contextual(Lookahead *lookahead, uint32_t place, uint64_t start,
                                      Match best) {
    const Tables *tables = lookahead->tables;
    uint32_t mode = tables->contextual_modes[place];
    Match found = scanner_scan(&lookahead->lexer.scanner, tables->mode_start[mode], start);
    // @if matcher
    if (needs_matcher(tables, found)) {
        found = lookahead_match_irregular(lookahead, mode, start);
    }
    // @end
    if (found.kind != tables->token_count && found.end > best.end) {
        return found;
    }
    return best;
}

// The longest of the contextual tokens that the parser can take. With none, it has no width.
static Match lookahead_match_contextual(Lookahead *lookahead, uint32_t index, Junction junction,
                                        const Configuration *start, const Numbers *stack) {
    const Tables *tables = lookahead->tables;
    Match best = {KIND_EOF, CAUSE_UNKNOWN, junction.start};
    uint32_t end = tables->mode_contextuals[junction.mode + 1];
    for (uint32_t i = tables->mode_contextuals[junction.mode]; i < end; i++) {
        if (lookahead_can_take(lookahead, index, tables->contextual_tokens[i], start, stack)) {
            best = lookahead_try_contextual(lookahead, i, junction.start, best);
        }
    }
    return best;
}

// After a rewind to the junction: its token is a contextual one.
static void lookahead_add_contextual(Lookahead *lookahead, Junction junction, Match reading) {
    uint32_t number = lookahead->junctions.count;
    lookahead_add_token(lookahead, reading.kind, CAUSE_UNKNOWN, reading.end);
    TRUNCATE(lookahead->junctions, number);
    PUSH(lookahead->junctions, junction);
    PUSH(lookahead->switches, junction.start);
}

static bool lookahead_is_contested(Lookahead *lookahead, uint32_t index) {
    return lookahead_lex_up_to(lookahead, index) &&
           has_trait(lookahead->tables, lookahead_token_at(lookahead, index).kind, TRAIT_CONTESTED);
}

// The parser has come to the token at an index, and stands at `start`.
static void lookahead_choose_reading(Lookahead *lookahead, uint32_t index,
                                     const Configuration *start, const Numbers *stack) {
    if (!lookahead_is_contested(lookahead, index)) {
        return;
    }
    Lexeme token = lookahead_token_at(lookahead, index);
    uint32_t number = lookahead_count_junctions(lookahead, token.start);
    if (number == lookahead->junctions.count || token.start == token.end) {
        return;
    }
    Junction junction = lookahead->junctions.items[number];
    Match best = {KIND_EOF, CAUSE_UNKNOWN, junction.start};
    if (!lookahead_can_take(lookahead, index, junction.ordinary_kind, start, stack)) {
        best = lookahead_match_contextual(lookahead, index, junction, start, stack);
    }
    bool is_ordinary = best.kind == KIND_EOF;
    if (lookahead_is_stopped(lookahead) || best.kind == token.kind ||
        (is_ordinary && token.kind == junction.ordinary_kind)) {
        return;
    }
    lookahead_rewind(lookahead, number);
    if (!is_ordinary) {
        lookahead_add_contextual(lookahead, junction, best);
    }
}

// @if trials
// The tokens from an offset on are ordinary again. Returns whether any was not.
static bool lookahead_forget_readings_from(Lookahead *lookahead, uint64_t offset) {
    uint32_t count = lookahead->switches.count;
    while (lookahead->switches.count > 0 && LAST(lookahead->switches) >= offset) {
        uint32_t number = lookahead_count_junctions(lookahead, LAST(lookahead->switches));
        lookahead_rewind(lookahead, number);
    }
    return lookahead->switches.count < count;
}

// The parser has gone back to the token at an index. Those after it are ordinary again.
static void lookahead_forget_readings(Lookahead *lookahead, uint32_t index) {
    if (lookahead->first_token + index < lookahead->tokens.count) {
        uint64_t end = lookahead_token_at(lookahead, index).end;
        lookahead_forget_readings_from(lookahead, end);
    }
}
// @end

#endif
