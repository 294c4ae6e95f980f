#include "emit/tree_sitter/greed.h"

#include "base/interner.h"
#include "parser/automaton/automaton.h"

static bool can_choose(Interner *seen, const Branch *branch, uint32_t alternative) {
    if (!interner_insert_address(seen, branch) || branch->kind == BRANCH_ALTERNATIVE) {
        return branch->kind == BRANCH_ALTERNATIVE && branch->alternative == alternative;
    }
    for (size_t i = 0; i < branch->edges.count; i++) {
        if (can_choose(seen, branch->edges.items[i].branch, alternative)) {
            return true;
        }
    }
    return can_choose(seen, branch->otherwise, alternative);
}

// Whether some token lets it both go in and go past, by what comes later.
static bool looks_further(const Decision *decision) {
    Arena scratch = {0};
    Interner seen = {.arena = &scratch};
    bool can_go_past = false;
    for (size_t i = 0; i < decision->hard.count && !can_go_past; i++) {
        can_go_past = can_choose(&seen, decision->hard.items[i].branch,
                                 (uint32_t)decision->alternatives.count - 1);
    }
    arena_free(&scratch);
    return can_go_past;
}

static bool is_settled_by_greed(const Decision *decision) {
    return decision->kind == DECISION_REPEAT && decision->needs_greed;
}

// Precedence acts only where a production ends.
static bool meets_precedence(const Automaton *automaton, const Decision *decision, Bitset greedy) {
    if (decision->kind != DECISION_REPEAT) {
        return decision->kind == DECISION_OPERATORS;
    }
    bool can_be_last =
        decision->rule->is_fragment ||
        automaton->states.items[VEC_LAST(&decision->alternatives).state].shortest == 0;
    return decision->is_tail || (can_be_last && bitset_has(greedy, decision->rule->index));
}

// Returns NULL if precedence does no harm to the decision, or else why it may.
static const char *find_harm(const Automaton *automaton, const Decision *decision, Bitset greedy) {
    if (meets_precedence(automaton, decision, greedy) && looks_further(decision)) {
        return "parsuna looks past the next token to tell whether to go on, but precedence cannot";
    }
    if (decision->rule->is_left && !decision->is_tail && is_settled_by_greed(decision)) {
        return "where input fits in two ways, the operators' precedence may overrule `@greedy`";
    }
    return NULL;
}

Bitset greed_find(Arena *arena, const Automaton *automaton, Diagnostics *diagnostics) {
    Bitset greedy = bitset_new(arena, automaton->grammar->declarations.count);
    for (size_t i = 0; i < automaton->decisions.count; i++) {
        if (is_settled_by_greed(automaton->decisions.items[i])) {
            bitset_add(greedy, automaton->decisions.items[i]->rule->index);
        }
    }
    Bitset warned = bitset_new(arena, automaton->grammar->declarations.count);
    for (size_t i = 0; i < automaton->decisions.count; i++) {
        const Decision *decision = automaton->decisions.items[i];
        const Declaration *rule = decision->rule;
        const char *harm =
            bitset_has(warned, rule->index) ? NULL : find_harm(automaton, decision, greedy);
        if (harm) {
            bitset_add(warned, rule->index);
            Diagnostic *warning = diagnostics_warning(
                diagnostics, decision->expr->span,
                "a choice in `%s` is only approximated for tree-sitter", rule->name);
            diagnostic_note(warning, "%s", harm);
        }
    }
    return greedy;
}
