// Which rules can be empty and which can finish are one question, with tokens counted as "no" and
// as "yes". Bodies become a circuit of gates through which "yes" spreads, each gate firing once.
#include "check/solve.h"

typedef struct Gate {
    size_t missing;  // Inputs that must still fire.
    Numbers outputs; // Gates.
} Gate;

// The first gates stand for the declarations, by index.
typedef struct Circuit {
    Arena *arena;
    bool tokens_hold;
    VEC(Gate) gates;
    Numbers fired; // Those whose outputs have not been told yet.
} Circuit;

const Declaration *solve_named_rule(const Expr *expr) {
    return expr->target && !expr->target->is_token ? expr->target : NULL;
}

bool solve_is_whole_rule(const Declaration *declaration) {
    return !declaration->is_token && !declaration->is_broken;
}

bool solve_is_compound(const Expr *expr) {
    return expr->kind == EXPR_SEQUENCE || expr->kind == EXPR_CHOICE || expr->kind == EXPR_REPEAT ||
           expr->kind == EXPR_CUT;
}

// How many children of a compound must hold for it to hold.
static size_t needed_children(const Expr *expr) {
    if (expr->kind == EXPR_REPEAT) {
        return expr->min > 0;
    }
    return expr->kind == EXPR_CHOICE ? 1 : expr->children.count;
}

static void signal_gate(Circuit *circuit, uint32_t number) {
    Gate *gate = &circuit->gates.items[number];
    if (gate->missing > 0 && --gate->missing == 0) {
        numbers_push(circuit->arena, &circuit->fired, number);
    }
}

static void wire(Circuit *circuit, const Expr *expr, uint32_t output) {
    const Declaration *rule = solve_named_rule(expr);
    if (rule) {
        numbers_push(circuit->arena, &circuit->gates.items[rule->index].outputs, output);
    } else if (solve_is_compound(expr) && needed_children(expr) > 0) {
        uint32_t gate = (uint32_t)circuit->gates.count;
        VEC_PUSH(circuit->arena, &circuit->gates, (Gate){.missing = needed_children(expr)});
        numbers_push(circuit->arena, &VEC_LAST(&circuit->gates).outputs, output);
        for (size_t i = 0; i < expr->children.count; i++) {
            wire(circuit, expr->children.items[i], gate);
        }
    } else if (solve_is_compound(expr) || expr->kind == EXPR_TEST || circuit->tokens_hold) {
        signal_gate(circuit, output);
    }
}

static void spread(Circuit *circuit) {
    while (circuit->fired.count > 0) {
        Numbers outputs = circuit->gates.items[VEC_POP(&circuit->fired)].outputs;
        for (size_t i = 0; i < outputs.count; i++) {
            signal_gate(circuit, outputs.items[i]);
        }
    }
}

static Circuit solve(Arena *arena, Declarations declarations, bool tokens_hold) {
    Circuit circuit = {.arena = arena, .tokens_hold = tokens_hold};
    for (size_t i = 0; i < declarations.count; i++) {
        VEC_PUSH(arena, &circuit.gates, (Gate){.missing = 1});
    }
    for (uint32_t i = 0; i < declarations.count; i++) {
        if (solve_is_whole_rule(declarations.items[i])) {
            wire(&circuit, declarations.items[i]->body, i);
        } else if (tokens_hold) {
            signal_gate(&circuit, i);
        }
    }
    spread(&circuit);
    return circuit;
}

void check_solve_rules(Checker *checker) {
    Declarations declarations = checker->grammar->declarations;
    Circuit emptiness = solve(checker->scratch, declarations, false);
    Circuit finishing = solve(checker->scratch, declarations, true);
    for (size_t i = 0; i < declarations.count; i++) {
        declarations.items[i]->is_nullable = emptiness.gates.items[i].missing == 0;
        checker->facts[i].can_finish = finishing.gates.items[i].missing == 0;
    }
}

static bool holds(const Checker *checker, const Expr *expr, bool tokens_hold) {
    const Declaration *rule = solve_named_rule(expr);
    if (rule) {
        const Facts *facts = checker_facts(checker, rule);
        return tokens_hold ? facts->can_finish : rule->is_nullable;
    }
    if (!solve_is_compound(expr)) {
        return tokens_hold || expr->kind == EXPR_TEST;
    }
    size_t missing = needed_children(expr);
    for (size_t i = 0; missing > 0 && missing <= expr->children.count - i; i++) {
        missing -= holds(checker, expr->children.items[i], tokens_hold);
    }
    return missing == 0;
}

bool solve_is_nullable(const Checker *checker, const Expr *expr) {
    return holds(checker, expr, false);
}

bool solve_can_finish(const Checker *checker, const Expr *expr) {
    return holds(checker, expr, true);
}
