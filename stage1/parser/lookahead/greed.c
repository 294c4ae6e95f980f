// Going in loses nothing if each way to take the same token after going past only dangles.
#include "parser/lookahead/greed.h"

#include "grammar/reach.h"

enum {
    PROOF_WORK = 10 * EXPLAINING_WORK
};

static bool is_settled_by_lookahead(const Decision *decision, const ConfigSet *set) {
    return !set ||
           (decision->alternatives.count == 2 && set->is_separable && set->height < MAX_LOOKAHEAD);
}

// The first tokens on which a greedy decision might go in with no further lookahead.
static Bitset find_seized_tokens(ConfigSets *sets, Bitset contested) {
    Bitset seized = automaton_token_set(sets->automaton, sets->arena);
    Extensions extensions = config_sets_begin(sets, EMPTY_STACK, contested);
    for (size_t i = 0; i < extensions.count; i++) {
        if (!is_settled_by_lookahead(sets->decision, extensions.items[i].set)) {
            bitset_add(seized, extensions.items[i].token);
        }
    }
    return seized;
}

static bool can_go_past_to(ConfigSets *sets, Bitset tokens) {
    const Decision *decision = sets->decision;
    Config past = {(uint32_t)decision->alternatives.count - 1,
                   VEC_LAST(&decision->alternatives).state, EMPTY_STACK, CONDITION_TRUE};
    Configs expecting = config_sets_walk(sets, (Configs){&past, 1, 1}, true);
    for (size_t i = 0; i < expecting.count; i++) {
        const State *state = &sets->automaton->states.items[expecting.items[i].state];
        if (bitset_overlaps(state->first, tokens)) {
            return true;
        }
    }
    return false;
}

bool greed_is_harmless(Search *search, Bitset contested) {
    ConfigSets *sets = &search->sets;
    Search rest = {.sets = config_sets_new(sets->arena, sets->automaton, sets->decision),
                   .arena = sets->arena};
    rest.sets.settles_dangling = true;
    bool is_harmless = false;
    search_allow_work(&rest, PROOF_WORK);
    if (sets->decision->is_tail) {
        search_decision(&rest, EMPTY_STACK, contested);
        is_harmless = rest.conflicts.count == 0;
    } else {
        is_harmless = !can_go_past_to(&rest.sets, find_seized_tokens(sets, contested));
    }
    return is_harmless && sets->work <= MAX_DECISION_WORK && !search_gave_up(&rest);
}

bool greed_suits_rule(const Grammar *grammar, const Declaration *rule, Bitset harmed) {
    BITSET_EACH(index, harmed) {
        const Declaration *other = grammar->declarations.items[index];
        if (other == rule || (other->is_fragment && reach_has(grammar, rule->body, other))) {
            return false;
        }
    }
    return true;
}
