// ANTLR accepts a rule that can never finish. Here it gets a last alternative that never matches.
#include "tools/antlr/converter.h"

// Rules go by their numbers in Converter.names. One more stands for all the undefined names.
typedef struct Solver {
    Converter *converter;
    uint32_t count;
    bool *can_finish, *is_pending;
    Numbers *users;
    Numbers pending;
} Solver;

static uint32_t number_of(const Solver *solver, const char *name) {
    uint32_t number = interner_find_string(&solver->converter->names, name);
    return number < solver->count ? number : solver->count;
}

static Declaration *rule_at(const Solver *solver, uint32_t number) {
    return solver->converter->named.items[number]->declaration;
}

static bool can_finish(const Solver *solver, const Expr *expr) {
    if (expr->kind == EXPR_NAME) {
        return grammar_names_token(expr->text) || solver->can_finish[number_of(solver, expr->text)];
    }
    size_t finishing = 0;
    for (size_t i = 0; i < expr->children.count; i++) {
        finishing += can_finish(solver, expr->children.items[i]);
    }
    if (expr->kind == EXPR_CHOICE) {
        return finishing > 0;
    }
    return finishing == expr->children.count || (expr->kind == EXPR_REPEAT && expr->min == 0);
}

static void note_uses(Solver *solver, uint32_t user, const Expr *expr) {
    if (expr->kind == EXPR_NAME) {
        VEC_PUSH(solver->converter->arena, &solver->users[number_of(solver, expr->text)], user);
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        note_uses(solver, user, expr->children.items[i]);
    }
}

static void add_pending(Solver *solver, uint32_t number) {
    if (!solver->can_finish[number] && !solver->is_pending[number]) {
        solver->is_pending[number] = true;
        VEC_PUSH(solver->converter->arena, &solver->pending, number);
    }
}

// A rule is looked at again only when one that it uses has been found to finish.
static void solve(Solver *solver) {
    for (size_t next = 0; next < solver->pending.count; next++) {
        uint32_t number = solver->pending.items[next];
        solver->is_pending[number] = false;
        solver->can_finish[number] = can_finish(solver, rule_at(solver, number)->body);
        for (size_t i = 0; solver->can_finish[number] && i < solver->users[number].count; i++) {
            add_pending(solver, solver->users[number].items[i]);
        }
    }
    solver->pending.count = 0;
}

// An undefined name counts as finishing, since the checks report it.
static Solver solver_new(Converter *converter) {
    uint32_t count = (uint32_t)converter->named.count;
    Solver solver = {.converter = converter,
                     .count = count,
                     .can_finish = ARENA_ARRAY(converter->arena, bool, count + 1),
                     .is_pending = ARENA_ARRAY(converter->arena, bool, count),
                     .users = ARENA_ARRAY(converter->arena, Numbers, count + 1)};
    solver.can_finish[count] = true;
    for (uint32_t i = 0; i < count; i++) {
        const Declaration *rule = rule_at(&solver, i);
        solver.can_finish[i] = rule->is_token;
        if (!rule->is_token) {
            note_uses(&solver, i, rule->body);
            add_pending(&solver, i);
        }
    }
    return solver;
}

// A rule that keeps an expression which cannot finish from doing so.
static Declaration *find_blocker(const Solver *solver, const Expr *expr) {
    if (expr->kind == EXPR_NAME) {
        return g4_find(solver->converter, expr->text)->declaration;
    }
    Expr *const *child = expr->children.items;
    while (can_finish(solver, *child)) {
        child++;
    }
    return find_blocker(solver, *child);
}

// After as many steps as there are rules, the chain of blockers has come to its cycle.
static Declaration *find_culprit(const Solver *solver, Declaration *rule) {
    for (size_t i = 0; i < solver->count; i++) {
        rule = find_blocker(solver, rule->body);
    }
    return rule;
}

static void add_way_out(Converter *converter, Declaration *rule, const char *token) {
    Diagnostic *warning = diagnostics_warning(converter->diagnostics, rule->name_span,
                                              "the rule `%s` can never finish", rule->name);
    diagnostic_help(warning, "add an alternative that does not recurse, in place of `%s`", token);
    if (rule->body->kind != EXPR_CHOICE) {
        rule->body = expr_wrap(converter->arena, EXPR_CHOICE, rule->body->span, rule->body);
    }
    Span end = {rule->span.source, rule->body->span.end, rule->body->span.end};
    Expr *way_out = g4_reference(converter, token, end);
    VEC_PUSH(converter->arena, &rule->body->children, way_out);
}

void g4_end_endless_rules(Converter *converter) {
    Solver solver = solver_new(converter);
    solve(&solver);
    const char *token = g4_fresh_name(converter, "NOTHING");
    for (uint32_t i = 0; i < solver.count; i++) {
        while (!solver.can_finish[i]) {
            Declaration *culprit = find_culprit(&solver, rule_at(&solver, i));
            if (!g4_find(converter, token)) {
                g4_declare_void(converter, token, culprit->name_span);
            }
            add_way_out(converter, culprit, token);
            add_pending(&solver, number_of(&solver, culprit->name));
            solve(&solver);
        }
    }
}
