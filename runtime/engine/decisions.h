// What the tables choose in a state, by the tokens ahead.
#ifndef PSN_ENGINE_DECISIONS_H_INCLUDED
#define PSN_ENGINE_DECISIONS_H_INCLUDED

#include "lexing.h"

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
// What some skips come to. They are not yet final, so they are at hand.
static uint32_t gap_between(const Input *input, uint64_t start, uint64_t end) {
    uint32_t gap = GAP_NONE;
    uint64_t offset = start;
    while (offset < end) {
        if (input_byte(input, offset) == LINE_FEED) {
            return GAP_LINE;
        }
        gap = GAP_BLANK;
        offset++;
    }
    return gap;
}

static uint32_t choice_for_gap(const Tables *tables, uint32_t choice, uint32_t gap) {
    return tables->choices[tables->state_choices[choice / CHOICE_TYPES] + gap];
}

// The gap before a token that has been lexed.
static uint32_t lookahead_gap_at(const Lookahead *lookahead, uint32_t index) {
    uint32_t place = lookahead->first_token + index;
    uint64_t start = lookahead->origin;
    uint32_t passed = lookahead->passed_gap;
    if (place > 0) {
        start = lookahead->tokens.items[place - 1].end;
        passed = GAP_NONE;
    }
    uint64_t end = lookahead->tokens.items[place].start;
    uint32_t gap = gap_between(&lookahead->lexer.scanner.reader.input, start, end);
    return GREATEST(gap, passed);
}

// Settles a choice that goes by the gap before the token at `last_seen`. Any other stays as it is.
static uint32_t lookahead_heed_gap(Lookahead *lookahead, uint32_t choice) {
    if (choice % CHOICE_TYPES != CHOICE_GAP) {
        return choice;
    }
    if (!lookahead_lex_up_to(lookahead, lookahead->last_seen)) {
        return NO_MOVE;
    }
    uint32_t gap = lookahead_gap_at(lookahead, lookahead->last_seen);
    return choice_for_gap(lookahead->tables, choice, gap);
}
// @end

// Follows lookahead states over the tokens after `last_seen`.
static uint32_t lookahead_look_further(Lookahead *lookahead, uint32_t first_choice) {
    uint32_t choice = first_choice;
    while (choice % CHOICE_TYPES == CHOICE_LOOKAHEAD) {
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
    if (choice % CHOICE_TYPES == CHOICE_LOOKAHEAD) {
        return lookahead_look_further(lookahead, choice);
    }
    return choice;
}

// @if trials
// What is left of a decision after a trial: a choice, and how many further tokens led to it.
typedef struct {
    bool is_left;
    uint32_t choice, peeked;
} Rest;

static Rest no_rest(void) {
    Rest none = {false, 0, 0};
    return none;
}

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

#endif
