// From rules to an automaton whose every decision is settled.
#include "parser/lookahead/lookahead.h"
#include "parser/lookahead/losers.h"

// One way to build the automaton, and what there is to say about it.
typedef struct Attempt {
    Automaton *automaton; // NULL if it is too large.
    Diagnostics diagnostics;
} Attempt;

static Attempt attempt(Arena *arena, const Grammar *grammar, bool share_fragments,
                       Arena *messages) {
    Attempt result = {.diagnostics = {.arena = messages}};
    result.automaton = automaton_build(arena, grammar, share_fragments, &result.diagnostics);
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
        const Routine *routine =
            &automaton->routines.items[automaton->states.items[decision->state].routine];
        if (routine->kind == ROUTINE_FRAGMENT && !routine->rule->is_recursive &&
            decision->needs_context) {
            return true;
        }
    }
    return shared->diagnostics.error_count > 0;
}

const Automaton *parser_analyze(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics) {
    Attempt result = attempt(arena, grammar, true, diagnostics->arena);
    if (sharing_may_matter(&result)) {
        Attempt copied = attempt(arena, grammar, false, diagnostics->arena);
        result = copied.automaton ? copied : result;
    }
    for (size_t i = 0; i < result.diagnostics.list.count; i++) {
        VEC_PUSH(diagnostics->arena, &diagnostics->list, result.diagnostics.list.items[i]);
    }
    diagnostics->error_count += result.diagnostics.error_count;
    if (result.diagnostics.error_count > 0) {
        return NULL;
    }
    losers_report(result.automaton, diagnostics);
    return result.automaton;
}
