// The compiler's own copy of the engine, which `parsuna parse` runs.
#include "../include/interpreter.h"

#include "parser.c" // NOLINT(bugprone-suspicious-include): as in a generated parser.

psn_Parser *psn_parser_new(const psn_Tables *tables, uint32_t rule, psn_Source source,
                           const psn_Options *options) {
    return create_parser(tables, rule, source, options);
}

int psn_parser_is_stopping(const psn_Parser *parser) {
    return parser->engine.phase == PHASE_STOPPING;
}

psn_Work psn_parser_work(const psn_Parser *parser) {
    const Machine *machine = &parser->engine.machine;
    psn_Work work = {machine->lookahead.lexer.scanner.scanned_bytes, machine->lookahead.choices,
                     parser->engine.recovery.search.rehearsal.tree.work};
    return work;
}

void psn_parser_trace(psn_Parser *parser, psn_TraceFn trace, void *context) {
    parser->tracer.function = trace;
    parser->tracer.context = context;
}

void psn_parser_watch_insertions(psn_Parser *parser, psn_InsertionFn watch, void *context) {
    parser->tracer.watch_insertion = watch;
    parser->tracer.insertion_context = context;
}

void psn_parser_watch_culprits(psn_Parser *parser, psn_CulpritFn watch, void *context) {
    parser->tracer.watch_culprit = watch;
    parser->tracer.culprit_context = context;
}

void psn_parser_watch_retries(psn_Parser *parser, psn_RetryFn watch, void *context) {
    parser->tracer.watch_retry = watch;
    parser->tracer.retry_context = context;
}

static psn_Parser *parser_of(Machine *machine) {
    return (psn_Parser *)(void *)((char *)machine - offsetof(psn_Parser, engine.machine));
}

static void trace_retry(Lookahead *lookahead, uint32_t state, uint32_t tokens) {
    Machine *machine = (Machine *)(void *)((char *)lookahead - offsetof(Machine, lookahead));
    const Tracer *tracer = &parser_of(machine)->tracer;
    if (tracer->watch_retry) {
        tracer->watch_retry(tracer->retry_context, state, tokens);
    }
}

static void trace_culprit(Machine *machine, Lexeme token) {
    const Tracer *tracer = &parser_of(machine)->tracer;
    psn_Culprit culprit = {token.kind, token.start, token.end};
    if (tracer->watch_culprit) {
        tracer->watch_culprit(tracer->culprit_context, culprit);
    }
}

static void trace_insertion(Machine *machine, uint32_t kind) {
    const Tracer *tracer = &parser_of(machine)->tracer;
    if (tracer->watch_insertion) {
        tracer->watch_insertion(tracer->insertion_context, kind);
    }
}

static void trace_decision(Machine *machine, uint32_t move) {
    psn_Parser *parser = parser_of(machine);
    Lookahead *lookahead = &machine->lookahead;
    Numbers *kinds = &parser->tracer.kinds;
    uint32_t state = machine->planned.state;
    if (!parser->tracer.function || machine->tables->state_row[state] == 0 ||
        machine_is_stopped(machine)) {
        return;
    }
    uint32_t choice = lookahead_choose(lookahead, state, 0);
    CLEAR(*kinds);
    for (uint32_t i = 0; i <= lookahead->last_seen; i++) {
        PUSH(*kinds, lookahead_token_at(lookahead, i).kind);
    }
    psn_Trace trace = {state,        move,         lookahead_token_at(lookahead, 0).start,
                       kinds->items, kinds->count, choice % CHOICE_TYPES == CHOICE_TRIAL};
    parser->tracer.function(parser->tracer.context, &trace);
}
