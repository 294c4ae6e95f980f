#include "parser/ambiguity/chart.h"

enum {
    NO_ENDS = 0,
    MAX_WORK = 80000000,
    WORK_PER_ITEM = 20, // An item takes about as much memory as so many positions.
};

#define UNKNOWN PAIR_MAP_ABSENT

Chart chart_new(Arena *arena, const Automaton *automaton, Sentence sentence) {
    Chart chart = {automaton, sentence, .sets = {.arena = arena}, .ends = {.arena = arena}};
    interner_add(&chart.sets, NULL, 0, NULL);
    return chart;
}

bool chart_is_full(const Chart *chart) {
    return chart->work > MAX_WORK;
}

static bool can_end_before(const Routine *routine, uint32_t kind) {
    bool needs_tail = routine->kind == ROUTINE_ENCLOSED;
    return bitset_has(needs_tail ? routine->ending.tail : routine->follow, kind);
}

static bool can_begin(const Chart *chart, const State *state, uint32_t kind) {
    const Routine *routine = &chart->automaton->routines.items[state->routine];
    return bitset_has(state->first, kind) ||
           (state->shortest == 0 && can_end_before(routine, kind));
}

static bool passes_test(const Chart *chart, Condition condition, uint32_t position) {
    Sentence sentence = chart->sentence;
    while (condition != CONDITION_TRUE && condition != CONDITION_FALSE) {
        condition = condition_after(chart->automaton->conditions, condition,
                                    sentence.kinds.items[position], sentence.gaps.items[position]);
        position += position + 1 < sentence.kinds.count;
    }
    return condition == CONDITION_TRUE;
}

// Only calls and decisions are remembered. One that is not yet becomes pending.
static uint32_t look_up(Chart *chart, Item item) {
    for (;;) {
        const State *state = &chart->automaton->states.items[item.state];
        if (!can_begin(chart, state, chart->sentence.kinds.items[item.position]) ||
            !passes_test(chart, state->condition, item.position)) {
            return NO_ENDS;
        }
        if (state->op == OP_RETURN) {
            return interner_add(&chart->sets, &item.position, sizeof item.position, NULL);
        }
        if (state->op == OP_CALL || state->op == OP_DECIDE) {
            break;
        }
        item = (Item){state->next, item.position + (state->op == OP_EXPECT)};
    }
    uint32_t set = pair_map_get(&chart->ends, item.state, item.position);
    if (set == UNKNOWN) {
        VEC_PUSH(chart->sets.arena, &chart->pending, item);
    }
    return set;
}

static Numbers known_ends(Chart *chart, Item item) {
    uint32_t set = look_up(chart, item);
    return interner_numbers(&chart->sets, set == UNKNOWN ? NO_ENDS : set);
}

static void add_to_draft(Chart *chart, Item item) {
    Numbers ends = known_ends(chart, item);
    numbers_append(chart->sets.arena, &chart->draft, ends.items, ends.count);
    chart->work += ends.count + 1;
}

// The draft is whole unless this adds to the pending items.
static void write_draft(Chart *chart, Item item) {
    const Automaton *automaton = chart->automaton;
    const State *state = &automaton->states.items[item.state];
    chart->draft.count = 0;
    if (state->op == OP_DECIDE) {
        for (size_t i = 0; i < state->decision->alternatives.count; i++) {
            add_to_draft(chart,
                         (Item){state->decision->alternatives.items[i].state, item.position});
        }
        return;
    }
    Numbers returns =
        known_ends(chart, (Item){automaton->routines.items[state->callee].entry, item.position});
    for (size_t i = 0; i < returns.count && !chart_is_full(chart); i++) {
        add_to_draft(chart, (Item){state->next, returns.items[i]});
    }
}

// No way that takes no token comes back to its start, so no item waits for itself.
static void settle_pending(Chart *chart) {
    while (chart->pending.count > 0 && !chart_is_full(chart)) {
        size_t count = chart->pending.count;
        Item item = VEC_LAST(&chart->pending);
        write_draft(chart, item);
        if (chart->pending.count == count) {
            numbers_sort_unique(&chart->draft);
            pair_map_set(&chart->ends, item.state, item.position,
                         interner_add_numbers(&chart->sets, chart->draft, NULL));
            chart->pending.count--;
            chart->work += WORK_PER_ITEM;
        }
    }
}

Numbers chart_ends(Chart *chart, Item item) {
    look_up(chart, item);
    settle_pending(chart);
    return known_ends(chart, item);
}
