#include "check/mode_flow/flow.h"

#include "base/worklist.h"
#include "check/graph.h"
#include "check/solve.h"

enum {
    MOST_PASSING_BYTES = 1 << 20,
    WORK_OF_MEETING = 4,
};

// Rules whose summaries may be out of date.
typedef struct Agenda {
    Worklist rules;
    Numbers *users; // By declaration.
} Agenda;

static ModeStacks walk(Flow *flow, const Expr *expr, ModeStacks stacks);

static bool join_all(Flow *flow, Arena *arena, ModeStacks *stacks, ModeStacks more) {
    bool changed = false;
    for (size_t i = 0; i < more.count; i++) {
        changed |= stacks_join(&flow->machine, arena, stacks, more.items[i]);
    }
    return changed;
}

static bool take_token(Flow *flow, const Declaration *token, ModeStack stack, ModeStacks *results) {
    flow->machine.work += token->modes.count;
    if (!token_is_in_mode(token, stack.modes[0])) {
        return false;
    }
    join_all(flow, &flow->passing, results, stacks_after_token(&flow->machine, stack, token));
    return true;
}

static bool call_rule(Flow *flow, const Declaration *rule, ModeStack stack, ModeStacks *results) {
    ModeStacks effects = flow->summaries[rule->index][stack.modes[0]];
    for (size_t i = 0; i < effects.count; i++) {
        ModeStack result = stack;
        if (stack_apply(&result, effects.items[i])) {
            stacks_join(&flow->machine, &flow->passing, results, result);
        }
    }
    return effects.count > 0;
}

static ModeStacks walk_name(Flow *flow, const Expr *name, ModeStacks stacks) {
    ModeStacks results = {0};
    for (size_t i = 0; i < stacks.count && !stack_machine_is_exhausted(&flow->machine); i++) {
        ModeStack stack = stacks.items[i];
        bool is_passed = name->target->is_token ? take_token(flow, name->target, stack, &results)
                                                : call_rule(flow, name->target, stack, &results);
        flow->machine.work += WORK_OF_MEETING;
        VEC_PUSH(flow->checker->scratch, &flow->meetings,
                 (Meeting){name, stack.modes[0], is_passed});
    }
    return results;
}

static ModeStacks walk_choice(Flow *flow, Exprs alternatives, ModeStacks stacks) {
    ModeStacks results = {0};
    for (size_t i = 0; i < alternatives.count; i++) {
        join_all(flow, &flow->passing, &results, walk(flow, alternatives.items[i], stacks));
    }
    return results;
}

// Any count above one is taken for all of them.
static ModeStacks walk_repeat(Flow *flow, const Expr *repeat, ModeStacks stacks) {
    ModeStacks results = {0};
    if (repeat->min == 0) {
        join_all(flow, &flow->passing, &results, stacks);
    }
    for (bool goes_on = repeat->max > 0; goes_on; stacks = results) {
        ModeStacks after = walk(flow, repeat->children.items[0], stacks);
        goes_on = join_all(flow, &flow->passing, &results, after) && repeat->max > 1;
    }
    return results;
}

static ModeStacks walk(Flow *flow, const Expr *expr, ModeStacks stacks) {
    flow->machine.work++;
    if (stack_machine_is_exhausted(&flow->machine)) {
        return (ModeStacks){0};
    }
    switch (expr->kind) {
    case EXPR_NAME:
        return walk_name(flow, expr, stacks);
    case EXPR_CHOICE:
        return walk_choice(flow, expr->children, stacks);
    case EXPR_REPEAT:
        return walk_repeat(flow, expr, stacks);
    default:
        for (size_t i = 0; i < expr->children.count && stacks.count > 0; i++) {
            stacks = walk(flow, expr->children.items[i], stacks);
        }
        return stacks;
    }
}

// The result lasts until the next call.
static ModeStacks walk_rule(Flow *flow, const Declaration *rule, uint32_t mode) {
    if (flow->passing.total_size > MOST_PASSING_BYTES) {
        arena_free(&flow->passing);
    }
    flow->meetings.count = 0;
    ModeStack start = stack_of_mode(mode);
    return walk(flow, rule->body,
                (ModeStacks){arena_copy(&flow->passing, &start, 1, sizeof start), 1, 1});
}

Meetings flow_meetings(Flow *flow, const Declaration *rule, uint32_t mode) {
    walk_rule(flow, rule, mode);
    return flow->meetings;
}

// Returns whether a summary changed.
static bool summarize(Flow *flow, const Declaration *rule) {
    bool changed = false;
    for (uint32_t mode = 0; mode < flow->checker->grammar->modes.count; mode++) {
        ModeStacks *summary = &flow->summaries[rule->index][mode];
        changed |= join_all(flow, flow->checker->scratch, summary, walk_rule(flow, rule, mode));
    }
    return changed;
}

// A rule comes after those that it uses, so only recursion makes it come again.
static Agenda agenda_new(const Checker *checker) {
    Graph graph = graph_new(checker);
    Agenda agenda = {.rules = worklist_new(checker->scratch, graph.nodes.count),
                     .users = ARENA_ARRAY(checker->scratch, Numbers, graph.nodes.count)};
    for (size_t user = 0; user < graph.nodes.count; user++) {
        Exprs references = checker->facts[user].references;
        for (size_t i = 0; i < references.count; i++) {
            const Declaration *rule = solve_named_rule(references.items[i]);
            if (rule) {
                graph_add_edge(&graph, graph.nodes.items[user], references.items[i]);
                numbers_push(checker->scratch, &agenda.users[rule->index], user);
            }
        }
    }
    graph_split(&graph);
    for (size_t i = 0; i < graph.components.count; i++) {
        worklist_add_all(&agenda.rules, graph.components.items[i].members);
    }
    return agenda;
}

static void find_summaries(Flow *flow) {
    Declarations declarations = flow->checker->grammar->declarations;
    Agenda agenda = agenda_new(flow->checker);
    while (!worklist_is_empty(&agenda.rules) && !stack_machine_is_exhausted(&flow->machine)) {
        const Declaration *rule = declarations.items[worklist_take(&agenda.rules)];
        if (!rule->is_token && summarize(flow, rule)) {
            worklist_add_all(&agenda.rules, agenda.users[rule->index]);
        }
    }
}

// Returns false if there would be too many.
static bool make_summaries(Flow *flow) {
    Arena *arena = flow->checker->scratch;
    Declarations declarations = flow->checker->grammar->declarations;
    uint64_t mode_count = flow->checker->grammar->modes.count;
    uint64_t total = mode_count * mode_count;
    flow->summaries = ARENA_ARRAY(arena, ModeStacks *, declarations.count);
    for (size_t i = 0; i < declarations.count && total <= FLOW_MAX_SUMMARIES; i++) {
        if (!declarations.items[i]->is_token) {
            flow->summaries[i] = ARENA_ARRAY(arena, ModeStacks, mode_count);
            total += mode_count;
        }
    }
    return total <= FLOW_MAX_SUMMARIES;
}

bool flow_solve(Flow *flow, const Checker *checker) {
    *flow = (Flow){.checker = checker};
    if (!make_summaries(flow)) {
        return false;
    }
    flow->machine = stack_machine_new(checker->scratch, checker->grammar);
    flow->machine.arena = &flow->passing;
    find_summaries(flow);
    return !stack_machine_is_exhausted(&flow->machine);
}

void flow_free(Flow *flow) {
    arena_free(&flow->passing);
}
