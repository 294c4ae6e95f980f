// Going in loses nothing if each way to take the same token after going past only dangles.
#include "parser/lookahead/greed.h"

#include "grammar/reach.h"

static bool is_settled_by_lookahead(const Decision *decision, const Prefix *prefix) {
    return !prefix ||
           (decision->arms.count == 2 && prefix->is_separable && prefix->height < MAX_LOOKAHEAD);
}

// The first tokens on which a greedy decision might go in with no further look.
static Bitset find_seized_tokens(Prefixes *prefixes, Bitset contested) {
    Bitset seized = automaton_token_set(prefixes->automaton, prefixes->arena);
    Extensions extensions = prefixes_begin(prefixes, EMPTY_STACK, contested);
    for (size_t i = 0; i < extensions.count; i++) {
        if (!is_settled_by_lookahead(prefixes->decision, extensions.items[i].prefix)) {
            bitset_add(seized, extensions.items[i].token);
        }
    }
    return seized;
}

static bool can_go_past_to(Prefixes *prefixes, Bitset tokens) {
    const Decision *decision = prefixes->decision;
    Config past = {(uint32_t)decision->arms.count - 1, VEC_LAST(&decision->arms).state,
                   EMPTY_STACK};
    Configs expecting = prefixes_walk(prefixes, (Configs){&past, 1, 1}, true);
    for (size_t i = 0; i < expecting.count; i++) {
        const State *state = &prefixes->automaton->states.items[expecting.items[i].state];
        if (bitset_overlaps(state->first, tokens)) {
            return true;
        }
    }
    return false;
}

bool greed_is_harmless(Search *search, Bitset contested) {
    Prefixes *prefixes = &search->prefixes;
    Search rest = {.prefixes =
                       prefixes_new(prefixes->arena, prefixes->automaton, prefixes->decision),
                   .arena = prefixes->arena};
    rest.prefixes.settles_dangling = true;
    bool is_harmless = false;
    if (prefixes->decision->is_tail) {
        search_decision(&rest, EMPTY_STACK, contested);
        is_harmless = rest.clashes.count == 0;
    } else {
        is_harmless = !can_go_past_to(&rest.prefixes, find_seized_tokens(prefixes, contested));
    }
    return is_harmless && !search_gave_up(search) && !search_gave_up(&rest);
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
