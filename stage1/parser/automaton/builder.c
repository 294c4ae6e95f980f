#include "parser/automaton/builder.h"
#include "parser/automaton/leniency.h"

enum {
    MAX_STATES = 250000,
    MAX_SET_BYTES = 200 << 20, // Each state has a set of tokens.
    WORK_PER_STATE = 8,
};

uint32_t builder_add_state(Builder *builder, State state) {
    state.routine = builder->routine;
    state.nesting = builder->nesting;
    VEC_PUSH(builder->arena, &builder->automaton->states, state);
    return (uint32_t)builder->automaton->states.count - 1;
}

Decision *builder_add_decision(Builder *builder, DecisionKind kind, const Expr *expr, Place place) {
    Decision *decision = ARENA_NEW(builder->arena, Decision);
    *decision = (Decision){.kind = kind,
                           .expr = expr,
                           .rule = place.rule,
                           .is_greedy = place.is_greedy && !place.is_ordered,
                           .is_ordered = place.is_ordered,
                           .is_tail = place.ending.rule != NULL};
    const Leniency *leniency = builder->automaton->leniency;
    if (leniency && !place.is_ordered && leniency_has(&leniency->forced, decision)) {
        decision->is_forced = decision->is_ordered = true;
        decision->is_greedy = false;
    }
    VEC_PUSH(builder->arena, &builder->automaton->decisions, decision);
    return decision;
}

uint32_t builder_add_decide(Builder *builder, Decision *decision) {
    decision->state = builder_add_state(builder, (State){.op = OP_DECIDE, .decision = decision});
    return decision->state;
}

void builder_add_alternative(Builder *builder, Decision *decision, Alternative alternative) {
    VEC_PUSH(builder->arena, &decision->alternatives, alternative);
}

static uint32_t tail_key(Builder *builder, Bitset tail) {
    size_t size = tail.word_count * sizeof *tail.words;
    return tail.words ? interner_add(&builder->tails, tail.words, size, NULL) + 1 : 0;
}

// Each use of a cut has a speculation of its own, since what follows it may differ.
uint32_t builder_find_routine(Builder *builder, Routine wanted) {
    Automaton *automaton = builder->automaton;
    uint32_t serial = wanted.kind == ROUTINE_SPECULATION ? (uint32_t)automaton->routines.count : 0;
    uintptr_t key[] = {wanted.kind,
                       (uintptr_t)wanted.rule,
                       wanted.operators,
                       serial,
                       wanted.is_ordered,
                       wanted.label,
                       (uintptr_t)wanted.ending.rule,
                       wanted.ending.operators,
                       tail_key(builder, wanted.ending.tail)};
    bool is_new = false;
    uint32_t routine = interner_add(&builder->routine_keys, key, sizeof key, &is_new);
    if (is_new) {
        VEC_PUSH(builder->arena, &automaton->routines, wanted);
    }
    return routine;
}

uint32_t builder_add_call(Builder *builder, Routine wanted, uint32_t label, uint32_t next) {
    uint32_t callee = builder_find_routine(builder, wanted);
    State call = {.op = OP_CALL, .callee = callee, .label = label, .next = next};
    uint32_t state = builder_add_state(builder, call);
    numbers_push(builder->arena, &builder->automaton->routines.items[callee].callers, state);
    return state;
}

static void report_too_large(Builder *builder) {
    const Declaration *rule = builder->automaton->routines.items[builder->routine].rule;
    rule = rule ? rule : builder->automaton->grammar->start;
    Diagnostic *error = diagnostics_error(
        builder->diagnostics, builder->repeat ? builder->repeat->span : rule->name_span,
        "%s`%s` makes the parser too large: it needs more than %zu states",
        builder->repeat ? "this repeat in " : "", rule->name, builder->max_states);
    if (builder->repeat) {
        diagnostic_note(error, "a counted repeat is written out once for each count");
        diagnostic_help(error, "use `*` or `+`, and check the count in your program");
    } else {
        diagnostic_help(error, "split the grammar, or make some of its fragments public");
    }
}

bool builder_has_room(Builder *builder) {
    bool is_over = builder->automaton->states.count > builder->max_states ||
                   conditions_are_too_many(builder->automaton->conditions) ||
                   ++builder->work > builder->max_states * WORK_PER_STATE;
    if (is_over && !builder->has_failed) {
        builder->has_failed = true;
        report_too_large(builder);
    }
    return !builder->has_failed;
}

static uint32_t compile_body(Builder *builder, Routine routine, uint32_t exit) {
    Place place = {routine.rule, routine.is_greedy || routine.rule->is_greedy, routine.ending,
                   routine.is_ordered};
    if (routine.kind == ROUTINE_ENCLOSED) {
        return builder_compile_enclosed(builder, routine, exit);
    }
    if (routine.kind == ROUTINE_GUARD) {
        return builder_compile_guard(builder, routine, exit);
    }
    if (routine.kind == ROUTINE_SPECULATION) {
        return builder_compile(builder, routine.expr, place, exit);
    }
    if (routine.kind == ROUTINE_OPERAND) {
        return builder_compile_operand(builder, routine.rule, exit);
    }
    if (builder_count_operators(routine.rule) > 0) {
        return builder_compile_operators(builder, routine, exit);
    }
    if (rule_has_named_alternatives(routine.rule)) {
        return builder_compile_named_rule(builder, place);
    }
    return builder_compile(builder, routine.rule->body, place, exit);
}

static void build_routine(Builder *builder, uint32_t index) {
    Automaton *automaton = builder->automaton;
    builder->routine = index;
    uint32_t exit = builder_add_state(builder, (State){.op = OP_RETURN});
    uint32_t entry = compile_body(builder, automaton->routines.items[index], exit);
    Routine *routine = &automaton->routines.items[index];
    routine->entry = entry;
    routine->first_state = exit;
    routine->end_state = (uint32_t)automaton->states.count;
    bool is_whole_rule = routine->kind == ROUTINE_RULE || routine->kind == ROUTINE_FRAGMENT;
    bool is_as_written =
        routine->rule == automaton->grammar->declarations.items[routine->rule->index];
    if (is_whole_rule && is_as_written && automaton->entries[routine->rule->index] == STATE_END) {
        automaton->entries[routine->rule->index] = entry;
    }
}

static void build_root(Builder *builder) {
    Automaton *automaton = builder->automaton;
    Declarations rules = automaton->grammar->rules;
    builder_find_routine(builder, (Routine){.kind = ROUTINE_ROOT});
    State end = {.op = OP_EXPECT, .first = automaton_token_set(automaton, builder->arena)};
    bitset_add(end.first, TOKEN_EOF);
    builder_add_state(builder, end);
    for (size_t i = 0; i < rules.count; i++) {
        Routine rule = builder_rule_routine(rules.items[i], ALL_OPERATORS);
        numbers_push(builder->arena, &automaton->roots,
                     builder_add_call(builder, rule, 0, STATE_END));
    }
    automaton->routines.items[0].end_state = (uint32_t)automaton->states.count;
}

static size_t state_limit(const Grammar *grammar) {
    size_t by_memory = MAX_SET_BYTES / (grammar->tokens.count / 8 + 1);
    return MIN_OF(by_memory, MAX_STATES);
}

Automaton *automaton_build(Arena *arena, const Grammar *grammar, bool share_fragments,
                           Leniency *leniency, Diagnostics *diagnostics) {
    Automaton *automaton = ARENA_NEW(arena, Automaton);
    automaton->arena = arena;
    automaton->grammar = grammar;
    automaton->leniency = leniency;
    automaton->conditions = conditions_new(arena, (uint32_t)grammar->tokens.count + 1);
    automaton->entries = ARENA_ARRAY(arena, uint32_t, grammar->declarations.count);
    automaton->facts = ARENA_ARRAY(arena, RuleFacts, grammar->declarations.count);
    Builder builder = {
        .automaton = automaton,
        .arena = arena,
        .diagnostics = diagnostics,
        .share_fragments = share_fragments,
        .fragments = ARENA_ARRAY(arena, FragmentFacts, grammar->declarations.count),
        .splits = ARENA_ARRAY(arena, Split *, grammar->declarations.count),
        .routine_keys = {.arena = arena},
        .tails = {.arena = arena},
        .max_states = state_limit(grammar),
    };
    builder_count_uses(&builder);
    build_root(&builder);
    for (uint32_t i = 1; i < automaton->routines.count && !builder.has_failed; i++) {
        build_routine(&builder, i);
    }
    return builder.has_failed ? NULL : automaton;
}
