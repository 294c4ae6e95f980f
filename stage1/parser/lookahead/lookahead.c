#include "parser/lookahead/lookahead.h"

#include "parser/automaton/leniency.h"
#include "parser/lookahead/budget.h"
#include "parser/lookahead/conflicts.h"
#include "parser/lookahead/greed.h"
#include "parser/lookahead/ordered.h"
#include "parser/lookahead/ordinary.h"

enum {
    MAX_GRAMMAR_WORK = 10 * MAX_DECISION_WORK,
    PROBING_WORK = 20000, // To tell whether a decision needs to be ordered.
    HURRIED_WORK = 50000, // For a decision with a cut, once another has been too costly.
    MAX_REPORTED = 100,
};

typedef struct Analysis {
    Automaton *automaton;
    Interner reported;        // An expression has many copies, but is reported once.
    VEC(Unsettled) unsettled; // By number in `reported`.
    Bitset harmed;            // The indexes of the rules in which `@greedy` might lose a sentence.
    size_t work;
    VEC(Decision *) ordered;
} Analysis;

// Gives each alternative the first tokens that only it fits, and returns those that several fit.
static Bitset select_by_first_token(const Automaton *automaton, Decision *decision,
                                    Arena *scratch) {
    Bitset seen = automaton_token_set(automaton, scratch);
    Bitset contested = automaton_token_set(automaton, scratch);
    Bitset again = automaton_token_set(automaton, scratch);
    for (size_t i = 0; i < decision->alternatives.count; i++) {
        Alternative *alternative = &decision->alternatives.items[i];
        const State *entry = &automaton->states.items[alternative->state];
        alternative->selects = bitset_clone(automaton->arena, entry->first);
        if (entry->shortest == 0) {
            bitset_unite(alternative->selects, automaton->routines.items[entry->routine].follow);
        }
        bitset_clear(again);
        bitset_unite(again, alternative->selects);
        bitset_intersect(again, seen);
        bitset_unite(contested, again);
        bitset_unite(seen, alternative->selects);
    }
    for (size_t i = 0; i < decision->alternatives.count; i++) {
        bitset_subtract(decision->alternatives.items[i].selects, contested);
    }
    return contested;
}

static void adopt_edges(Arena *arena, Decision *decision, Edges edges) {
    for (size_t i = 0; i < edges.count; i++) {
        Edge edge = edges.items[i];
        if (edge.branch->kind == BRANCH_ALTERNATIVE && edge.other_gaps == 0) {
            bitset_add(decision->alternatives.items[edge.branch->alternative].selects, edge.token);
        } else {
            VEC_PUSH(arena, &decision->hard, edge);
        }
        decision->is_deferred |= edge.branch->is_deferred;
        decision->lookahead = height_with_edge(decision->lookahead, edge.branch->height);
    }
}

static void note_conflict(Analysis *analysis, Search *search, Bitset contested) {
    Arena *arena = analysis->automaton->arena;
    const Decision *decision = search->sets.decision;
    uintptr_t key[] = {(uintptr_t)decision->expr, decision->kind};
    bool is_new = false;
    interner_add(&analysis->reported, key, sizeof key, &is_new);
    if (is_new) {
        Unsettled unsettled = {.decision = decision,
                               .contested = bitset_clone(arena, contested),
                               .is_too_costly = search->conflicts.count == 0};
        VEC_PUSH(arena, &analysis->unsettled, unsettled);
    }
    if (decision->kind != DECISION_CHOICE && !bitset_has(analysis->harmed, decision->rule->index) &&
        !greed_is_harmless(search, contested)) {
        bitset_add(analysis->harmed, decision->rule->index);
    }
}

static void leave_to_order(Analysis *analysis, Decision *decision, Bitset contested) {
    Arena *arena = analysis->automaton->arena;
    decision->contested = bitset_clone(arena, contested);
    VEC_PUSH(arena, &analysis->ordered, decision);
}

static bool has_cut(const Decision *decision) {
    for (size_t i = 0; i < decision->alternatives.count; i++) {
        if (decision->alternatives.items[i].is_cut) {
            return true;
        }
    }
    return false;
}

// Whether lookahead falls short, though it did not without `@soft` and `@contextual`.
static bool needs_order(const Analysis *analysis, const Search *search) {
    const Leniency *leniency = analysis->automaton->leniency;
    if (!leniency) {
        return false;
    }
    bool is_newly_greedy =
        search->needs_greed && !leniency_has(&leniency->greedy, search->sets.decision);
    return search->conflicts.count > 0 || search->sees_contextual || is_newly_greedy ||
           search_gave_up(search) || analysis->work > MAX_GRAMMAR_WORK;
}

// A decision with a cut is never too costly. Once one has used up a whole budget, or the grammar
// has, the next get little.
static void search_contest(Analysis *analysis, Decision *decision, Bitset contested,
                           Arena *scratch) {
    Automaton *automaton = analysis->automaton;
    Search search = {.sets = config_sets_new(scratch, automaton, decision),
                     .arena = automaton->arena};
    bool may_defer = has_cut(decision);
    if (may_defer && (automaton->has_deferred_cut || analysis->work > MAX_GRAMMAR_WORK)) {
        search_allow_work(&search, HURRIED_WORK);
    }
    Edges edges = search_decision(&search, EMPTY_STACK, contested);
    if (may_defer && search.conflicts.count == 0 && search_gave_up(&search)) {
        automaton->has_deferred_cut = true;
        leave_to_order(analysis, decision, contested);
        return;
    }
    if (needs_order(analysis, &search)) {
        analysis->work += search.sets.work;
        leniency_note(&automaton->leniency->forced, decision);
        leave_to_order(analysis, decision, contested);
        return;
    }
    adopt_edges(automaton->arena, decision, edges);
    decision->needs_context = search.sets.needs_context;
    decision->needs_greed = search.needs_greed;
    analysis->work += search.sets.work;
    bool is_too_costly = search_gave_up(&search) || analysis->work > MAX_GRAMMAR_WORK;
    if (search.conflicts.count > 0 || (is_too_costly && !may_defer)) {
        note_conflict(analysis, &search, contested);
    }
}

static void settle_decision(Analysis *analysis, Decision *decision) {
    Arena scratch = {0};
    Bitset contested = select_by_first_token(analysis->automaton, decision, &scratch);
    decision->lookahead = 1;
    if (!bitset_is_empty(contested) && decision->is_ordered) {
        leave_to_order(analysis, decision, contested);
    } else if (!bitset_is_empty(contested)) {
        search_contest(analysis, decision, contested, &scratch);
    }
    arena_free(&scratch);
}

static void settle_by_order(const Analysis *analysis) {
    Automaton *automaton = analysis->automaton;
    const uint32_t *weights = ordinary_weights(automaton->arena, automaton->grammar);
    Budget budget = budget_new(automaton, analysis->ordered.items, analysis->ordered.count);
    for (size_t i = 0; i < budget.shares.count; i++) {
        Share share = budget.shares.items[i];
        size_t offered = budget_offer(&budget, share);
        size_t left = offered;
        Edges edges = ordered_decision(automaton, share.decision, weights, &left);
        adopt_edges(automaton->arena, share.decision, edges);
        budget_charge(&budget, share, offered - left);
    }
}

static void report_conflicts(const Analysis *analysis, Diagnostics *diagnostics) {
    const Automaton *automaton = analysis->automaton;
    const uint32_t *ranks = ordinary_ranks(automaton->arena, automaton->grammar);
    for (size_t i = 0; i < analysis->unsettled.count; i++) {
        Unsettled unsettled = analysis->unsettled.items[i];
        unsettled.suits_greed =
            greed_suits_rule(automaton->grammar, unsettled.decision->rule, analysis->harmed);
        conflicts_report(automaton, &unsettled, ranks, diagnostics);
    }
}

// Advice for one decision hangs on the others of its rule, so the reports come last.
bool lookahead_settle(Automaton *automaton, Diagnostics *diagnostics) {
    Analysis analysis = {.automaton = automaton,
                         .reported = {.arena = automaton->arena},
                         .harmed =
                             bitset_new(automaton->arena, automaton->grammar->declarations.count)};
    for (size_t i = 0; i < automaton->decisions.count; i++) {
        Decision *decision = automaton->decisions.items[i];
        size_t most_reported = analysis.work <= MAX_GRAMMAR_WORK ? MAX_REPORTED : 1;
        if (analysis.unsettled.count < most_reported) {
            settle_decision(&analysis, decision);
        } else {
            bitset_add(analysis.harmed, decision->rule->index);
        }
    }
    if (analysis.unsettled.count > 0) {
        report_conflicts(&analysis, diagnostics);
    } else {
        settle_by_order(&analysis);
    }
    return analysis.unsettled.count == 0;
}

bool lookahead_suffices(const Automaton *automaton, const Decision *decision) {
    if (!decision->contested.words) {
        return true;
    }
    Arena scratch = {0};
    Search search = {.sets = config_sets_new(&scratch, automaton, decision),
                     .arena = &scratch,
                     .is_probe = true,
                     .work_limit = PROBING_WORK};
    search_decision(&search, EMPTY_STACK, decision->contested);
    bool suffices = search.conflicts.count == 0 && !search_gave_up(&search);
    arena_free(&scratch);
    return suffices;
}
