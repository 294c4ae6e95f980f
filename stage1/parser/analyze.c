// From rules to an automaton whose every decision is settled.
#include "parser/automaton/leniency.h"
#include "parser/lookahead/lookahead.h"
#include "parser/lookahead/losers.h"

// One way to build the automaton, and what there is to say about it.
typedef struct Attempt {
    Automaton *automaton; // NULL if it is too large.
    Diagnostics diagnostics;
} Attempt;

static Attempt attempt(Arena *arena, const Grammar *grammar, bool share_fragments,
                       Leniency *leniency, Arena *messages) {
    Attempt result = {.diagnostics = {.arena = messages}};
    result.automaton =
        automaton_build(arena, grammar, share_fragments, leniency, &result.diagnostics);
    if (result.automaton && automaton_measure(result.automaton, &result.diagnostics)) {
        automaton_find_sets(result.automaton);
        lookahead_settle(result.automaton, &result.diagnostics);
    }
    return result;
}

// Whether copies of a shared fragment might have decided otherwise, each by what follows it.
static bool sharing_may_matter(const Attempt *shared) {
    const Automaton *automaton = shared->automaton;
    if (!automaton || !automaton->shares_fragments) {
        return false;
    }
    for (size_t i = 0; i < automaton->decisions.count; i++) {
        const Decision *decision = automaton->decisions.items[i];
        const Routine *routine = automaton_routine_of(automaton, decision->state);
        if (routine->kind == ROUTINE_FRAGMENT && !routine->rule->is_recursive &&
            decision->needs_context) {
            return true;
        }
    }
    return shared->diagnostics.error_count > 0;
}

static Attempt best_attempt(Arena *arena, const Grammar *grammar, Leniency *leniency,
                            Arena *messages) {
    Attempt result = attempt(arena, grammar, true, leniency, messages);
    if (sharing_may_matter(&result)) {
        Attempt copied = attempt(arena, grammar, false, leniency, messages);
        result = copied.automaton ? copied : result;
    }
    return result;
}

// Returns NULL after an error.
static const Automaton *adopt(Attempt result, Diagnostics *diagnostics) {
    for (size_t i = 0; i < result.diagnostics.list.count; i++) {
        diagnostics_add(diagnostics, result.diagnostics.list.items[i]);
    }
    return result.diagnostics.error_count == 0 ? result.automaton : NULL;
}

// An ordered decision is built in its own way, so those that turn out to be need one more build.
static const Automaton *analyze_leniently(Arena *arena, const Automaton *strict,
                                          Diagnostics *diagnostics) {
    Leniency *leniency = ARENA_NEW(arena, Leniency);
    *leniency = (Leniency){{.arena = arena}, {.arena = arena}};
    for (size_t i = 0; i < strict->decisions.count; i++) {
        if (strict->decisions.items[i]->needs_greed) {
            leniency_note(&leniency->greedy, strict->decisions.items[i]);
        }
    }
    Attempt result = best_attempt(arena, strict->grammar, leniency, diagnostics->arena);
    if (leniency->forced.keys.count > 0) {
        result = best_attempt(arena, strict->grammar, leniency, diagnostics->arena);
    }
    return result.diagnostics.error_count == 0 ? result.automaton : adopt(result, diagnostics);
}

const Automaton *parser_analyze(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics) {
    if (!grammar->soundness.rules) {
        return NULL;
    }
    const Automaton *strict =
        adopt(best_attempt(arena, grammar, NULL, diagnostics->arena), diagnostics);
    if (!strict) {
        return NULL;
    }
    losers_report(strict, diagnostics);
    return leniency_is_needed(grammar) ? analyze_leniently(arena, strict, diagnostics) : strict;
}
