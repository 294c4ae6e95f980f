// Finds the moves that lead up to a token, and take it.
#ifndef PSN_PREDICT_H_INCLUDED
#define PSN_PREDICT_H_INCLUDED

#include "moves.h"
// @if trials
#include "trials.h"
// @end

static Decision decide(psn_Parser *parser, const Cursor *cursor, size_t index) {
    Decision decision = choose_move(parser, cursor->state, index);
    // @if trials
    if (decision.met_trial) {
        decision = settle_trials(parser, cursor, index);
    }
    // @end
    return decision;
}

static void start_plan(psn_Parser *parser) {
    reset_cursor(parser, &parser->cursor);
    parser->plan.count = 0;
}

static void plan_move(psn_Parser *parser, uint32_t move) {
    PUSH(parser, parser->plan, move);
    follow_move(parser, &parser->cursor, move);
}

// @if interpreter
static void trace_decision(psn_Parser *parser, Decision decision) {
    Numbers *kinds = &parser->traced_kinds;
    kinds->count = 0;
    for (size_t i = 0; i <= decision.last_seen; i++) {
        PUSH(parser, *kinds, peek(parser, i));
    }
    if (!is_stopped(parser)) {
        psn_Trace trace = {parser->cursor.state, decision.move, token_at(parser, 0)->start,
                           kinds->items,         kinds->count,  decision.met_trial};
        parser->trace(parser->trace_context, &trace);
    }
}
// @end

// Plans the moves that take the first token of the lookahead. Returns false at an error.
static bool plan_token(psn_Parser *parser) {
    start_plan(parser);
    for (;;) {
        Decision decision = decide(parser, &parser->cursor, 0);
        // @if interpreter
        if (parser->trace && parser->tables->state_row[parser->cursor.state] != 0) {
            trace_decision(parser, decision);
        }
        // @end
        if (decision.move == 0) {
            return false;
        }
        plan_move(parser, decision.move);
        if (parser->tables->move_type[decision.move] == MOVE_TAKE) {
            return true;
        }
    }
}

// The move of a state that can only return, or 0. Its Exits are final with no more input.
static uint32_t forced_return(const psn_Tables *tables, uint32_t state) {
    if (tables->state_row[state] != 0) {
        return 0;
    }
    uint32_t move = tables->choices[tables->state_choices[state]] / CHOICE_TYPES;
    return tables->move_type[move] == MOVE_RETURN ? move : 0;
}

#endif
