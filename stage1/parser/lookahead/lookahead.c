#include "parser/lookahead/lookahead.h"

#include "parser/lookahead/conflicts.h"

enum {
    MAX_GRAMMAR_WORK = 10 * MAX_DECISION_WORK,
    MAX_REPORTED = 100,
};

typedef struct Analysis {
    Automaton *automaton;
    Diagnostics *diagnostics;
    Interner reported; // An expression has many copies, but is reported once.
    size_t work;
} Analysis;

// Gives each arm the first tokens that only it fits, and returns those that several fit.
static Bitset select_by_first_token(const Automaton *automaton, Decision *decision,
                                    Arena *scratch) {
    Bitset seen = automaton_token_set(automaton, scratch);
    Bitset contested = automaton_token_set(automaton, scratch);
    Bitset again = automaton_token_set(automaton, scratch);
    for (size_t i = 0; i < decision->arms.count; i++) {
        Arm *arm = &decision->arms.items[i];
        const State *entry = &automaton->states.items[arm->state];
        arm->selects = bitset_clone(automaton->arena, entry->first);
        if (entry->shortest == 0) {
            bitset_unite(arm->selects, automaton->routines.items[entry->routine].follow);
        }
        bitset_clear(again);
        bitset_unite(again, arm->selects);
        bitset_intersect(again, seen);
        bitset_unite(contested, again);
        bitset_unite(seen, arm->selects);
    }
    for (size_t i = 0; i < decision->arms.count; i++) {
        bitset_subtract(decision->arms.items[i].selects, contested);
    }
    return contested;
}

static void adopt_edges(Arena *arena, Decision *decision, Edges edges) {
    for (size_t i = 0; i < edges.count; i++) {
        Edge edge = edges.items[i];
        if (edge.branch->kind == BRANCH_ARM) {
            bitset_add(decision->arms.items[edge.branch->arm].selects, edge.token);
        } else {
            VEC_PUSH(arena, &decision->hard, edge);
        }
        if (edge.branch->height >= decision->lookahead) {
            decision->lookahead = edge.branch->height + 1;
        }
    }
}

static void report_once(Analysis *analysis, Search *search, Bitset contested) {
    const Decision *decision = search->prefixes.decision;
    uintptr_t key[] = {(uintptr_t)decision->expr, decision->kind};
    bool is_new = false;
    interner_add(&analysis->reported, key, sizeof key, &is_new);
    if (is_new && search->clashes.count > 0 && !search_gave_up(search)) {
        conflicts_report(search, contested, analysis->diagnostics);
    } else if (is_new) {
        conflicts_report_cost(decision, analysis->diagnostics);
    }
}

static void settle_decision(Analysis *analysis, Decision *decision) {
    Automaton *automaton = analysis->automaton;
    Arena scratch = {0};
    Bitset contested = select_by_first_token(automaton, decision, &scratch);
    decision->lookahead = 1;
    if (!bitset_is_empty(contested)) {
        Search search = {.prefixes = prefixes_new(&scratch, automaton, decision),
                         .arena = automaton->arena};
        adopt_edges(automaton->arena, decision, search_decision(&search, EMPTY_STACK, contested));
        decision->needs_context = search.prefixes.needs_context;
        analysis->work += search.prefixes.work;
        if (search.clashes.count > 0 || search_gave_up(&search) ||
            analysis->work > MAX_GRAMMAR_WORK) {
            report_once(analysis, &search, contested);
        }
    }
    arena_free(&scratch);
}

bool lookahead_settle(Automaton *automaton, Diagnostics *diagnostics) {
    Analysis analysis = {automaton, diagnostics, {.arena = automaton->arena}, 0};
    for (size_t i = 0; i < automaton->decisions.count; i++) {
        if (analysis.work > MAX_GRAMMAR_WORK || analysis.reported.keys.count == MAX_REPORTED) {
            break;
        }
        settle_decision(&analysis, automaton->decisions.items[i]);
    }
    return analysis.reported.keys.count == 0;
}
