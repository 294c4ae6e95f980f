// From the automaton to the tables, state by state. A state's moves name further states.
#include "parser/lowering/lowering.h"

enum {
    MAX_TABLE_MIB = 400
};

static Lowering begin_lowering(Arena *arena, Arena *scratch, const Automaton *automaton) {
    Interner empty = {.arena = scratch};
    Lowering lowering = {
        .automaton = automaton,
        .tables = ARENA_NEW(arena, Tables),
        .arena = arena,
        .scratch = scratch,
        .state_numbers = numbers_zeroed(scratch, automaton->states.count),
        .token_phrases = numbers_zeroed(scratch, automaton->grammar->tokens.count),
        .labelled_states = empty,
        .moves = empty,
        .trials = empty,
        .phrases = empty,
        .shapes = empty,
        .lookaheads = empty,
    };
    lowering_state(&lowering, STATE_END);
    lowering_phrase(&lowering, "end of input");
    lowering_add_failing_move(&lowering);
    numbers_push(arena, &lowering.tables->state_repairs, 0);
    numbers_push(arena, &lowering.tables->state_expects, 0);
    return lowering;
}

static void lower_state(Lowering *lowering, uint32_t state) {
    const Routine *routine = automaton_routine_of(lowering->automaton, state);
    const State *start = &lowering->automaton->states.items[state];
    const Declaration *node = start->node ? start->node : routine->rule;
    bool is_open = routine->kind == ROUTINE_RULE && !start->awaits_node;
    numbers_push(lowering->arena, &lowering->tables->state_rule, is_open ? node->kind + 1 : 0);
    numbers_push(lowering->arena, &lowering->tables->state_origins, state);
    numbers_push(lowering->arena, &lowering->tables->state_nesting, start->nesting);
    lowering_add_choices(lowering, state);
    lowering_add_repairs(lowering, state);
    lowering_add_expected(lowering, state);
}

static void report_too_large(const Automaton *automaton, uint32_t state, Diagnostics *diagnostics) {
    const Declaration *rule = automaton_routine_of(automaton, state)->rule;
    rule = rule ? rule : automaton->grammar->start;
    Diagnostic *error = diagnostics_error(
        diagnostics, rule->name_span, "the parser's tables are too large: they pass %d MiB at `%s`",
        MAX_TABLE_MIB, rule->name);
    diagnostic_help(error, "split the grammar, or make some of its fragments public");
}

static bool lower_states(Lowering *lowering, Diagnostics *diagnostics) {
    size_t limit = lowering->arena->total_size + ((size_t)MAX_TABLE_MIB << 20);
    for (size_t i = 0; i < lowering->resting.count; i++) {
        lowering->awaited_label = lowering->resting_labels.items[i];
        lower_state(lowering, lowering->resting.items[i]);
        if (lowering->arena->total_size + lowering->scratch->total_size > limit) {
            report_too_large(lowering->automaton, lowering->resting.items[i], diagnostics);
            return false;
        }
    }
    lowering->tables->state_count = (uint32_t)lowering->resting.count;
    return true;
}

static uint32_t largest_lookahead(const Automaton *automaton) {
    uint32_t largest = 1;
    for (size_t i = 0; i < automaton->decisions.count; i++) {
        uint32_t lookahead = automaton->decisions.items[i]->lookahead;
        largest = MAX_OF(lookahead, largest);
    }
    return largest;
}

const Tables *parser_lower(Arena *arena, const Automaton *automaton, const Dfa *dfa,
                           Diagnostics *diagnostics) {
    if (!automaton || !dfa || diagnostics->error_count > 0) {
        return NULL;
    }
    Arena scratch = {0};
    Lowering lowering = begin_lowering(arena, &scratch, automaton);
    lowering.tables->lookahead = largest_lookahead(automaton);
    lowering_add_symbols(&lowering, dfa);
    lowering_add_worths(&lowering);
    bool fits = lower_states(&lowering, diagnostics);
    if (fits) {
        lowering_add_endings(&lowering);
        lowering_pack_rows(&lowering);
    }
    arena_free(&scratch);
    return fits ? lowering.tables : NULL;
}
