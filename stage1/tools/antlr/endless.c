// ANTLR accepts a rule that can never finish. Here it gets a last alternative that never matches.
#include "tools/antlr/converter.h"

typedef struct Solver {
    Converter *converter;
    bool *can_finish; // By number in Converter.names.
    size_t count;
} Solver;

// An undefined name counts as finishing, since the checks report it.
static bool *finishes(const Solver *solver, const char *name) {
    uint32_t number = interner_find_string(&solver->converter->names, name);
    return &solver->can_finish[number < solver->count ? number : solver->count];
}

static bool can_finish(const Solver *solver, const Expr *expr) {
    if (expr->kind == EXPR_NAME) {
        return grammar_names_token(expr->text) || *finishes(solver, expr->text);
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

// From the back, since rules mostly use later ones.
static void solve(const Solver *solver) {
    G4Rules rules = solver->converter->rules;
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (size_t i = rules.count; i-- > 0;) {
            const Declaration *rule = rules.items[i]->declaration;
            bool *known = finishes(solver, rule->name);
            if (!*known && (rule->is_token || can_finish(solver, rule->body))) {
                *known = has_changed = true;
            }
        }
    }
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
    size_t count = converter->named.count;
    Solver solver = {converter, ARENA_ARRAY(converter->arena, bool, count + 1), count};
    solver.can_finish[count] = true;
    solve(&solver);
    const char *token = g4_fresh_name(converter, "NOTHING");
    for (size_t i = 0; i < count; i++) {
        while (!solver.can_finish[i]) {
            Declaration *culprit = find_culprit(&solver, converter->named.items[i]->declaration);
            if (!g4_find(converter, token)) {
                g4_declare_void(converter, token, culprit->name_span);
            }
            add_way_out(converter, culprit, token);
            solve(&solver);
        }
    }
}
