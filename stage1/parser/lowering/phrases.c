// The words that follow "expected". Where many tokens could come, a rule's name says more.
#include "parser/lowering/lowering.h"

enum {
    MAX_SPELLED_OUT = 3, // Tokens that are named one by one, though a fragment holds them.
    MAX_EXPECTED = MAX_LISTED + 1, // So that the engine can tell that there are more.
    MAX_VISITS = 64,
};

typedef struct Listing {
    Lowering *lowering;
    size_t start; // The state's first phrase.
    size_t visits;
} Listing;

uint32_t lowering_phrase(Lowering *lowering, const char *phrase) {
    bool is_new = false;
    uint32_t number = interner_add_string(&lowering->phrases, phrase, &is_new);
    if (is_new) {
        VEC_PUSH(lowering->arena, &lowering->tables->phrases, phrase);
    }
    return number;
}

static bool is_visible(uint32_t codepoint) {
    bool is_surrogate = codepoint >= 0xD800 && codepoint <= 0xDFFF;
    return codepoint >= ' ' && (codepoint < 0x7F || codepoint > 0x9F) && !is_surrogate;
}

static const char *spell_token(Arena *arena, const Declaration *token) {
    const Expr *literal = token_literal(token);
    Text text = {.arena = arena};
    text_add_char(&text, '`');
    for (size_t i = 0; literal && i < literal->codepoints.count; i++) {
        if (!is_visible(literal->codepoints.items[i])) {
            return token->name;
        }
        text_add_codepoint(&text, literal->codepoints.items[i]);
    }
    text_add_char(&text, '`');
    return literal ? text_string(&text) : token->name;
}

static uint32_t phrase_of_token(Lowering *lowering, uint32_t token) {
    uint32_t *known = &lowering->token_phrases.items[token];
    if (*known == 0 && token != TOKEN_EOF) {
        const Declaration *declaration = lowering->automaton->grammar->tokens.items[token];
        *known = lowering_phrase(lowering, spell_token(lowering->arena, declaration));
    }
    return *known;
}

static uint32_t phrase_of_rule(Lowering *lowering, const Declaration *rule) {
    return lowering_phrase(lowering, rule->name + rule->is_fragment);
}

static bool has_many_starts(const Automaton *automaton, const Declaration *rule) {
    return bitset_count(automaton->states.items[automaton->entries[rule->index]].first) > 1;
}

static bool is_named_by_fragment(const State *state) {
    return state->fragment && bitset_count(state->first) > MAX_SPELLED_OUT;
}

// The outermost rule that the path leaves open and that could begin otherwise, or else the token.
uint32_t lowering_phrase_of_path(Lowering *lowering, const Path *path, uint32_t token) {
    const Declaration *named = NULL;
    size_t closed_rules = 0;
    for (uint32_t i = path->step_count; i-- > 0;) {
        Step step = path->steps[i];
        if (step.tag == STEP_EXIT || step.tag == STEP_EXIT_LEFT) {
            closed_rules++;
        } else if (step.tag != STEP_WRAP && closed_rules > 0) {
            closed_rules--;
        } else if (step.tag != STEP_WRAP && has_many_starts(lowering->automaton, step.entered)) {
            named = step.entered;
        }
    }
    const State *expect = path_state(lowering, path);
    named = !named && is_named_by_fragment(expect) ? expect->fragment : named;
    return named ? phrase_of_rule(lowering, named) : phrase_of_token(lowering, token);
}

static bool is_full(const Listing *listing) {
    return listing->lowering->tables->expected_phrases.count - listing->start == MAX_EXPECTED ||
           listing->visits >= MAX_VISITS;
}

static void list(Listing *listing, uint32_t phrase) {
    Numbers *phrases = &listing->lowering->tables->expected_phrases;
    for (size_t i = listing->start; i < phrases->count; i++) {
        if (phrases->items[i] == phrase) {
            return;
        }
    }
    if (phrases->count - listing->start < MAX_EXPECTED) {
        numbers_push(listing->lowering->arena, phrases, phrase);
    }
}

static void list_tokens(Listing *listing, Bitset tokens) {
    BITSET_EACH(token, tokens) {
        list(listing, phrase_of_token(listing->lowering, token));
        if (is_full(listing)) {
            return;
        }
    }
}

static void list_state(Listing *listing, uint32_t index);

static void list_call(Listing *listing, const State *call) {
    const Automaton *automaton = listing->lowering->automaton;
    const Routine *callee = &automaton->routines.items[call->callee];
    const State *entry = automaton_callee(automaton, call);
    if (callee->kind == ROUTINE_SPECULATION || callee->kind == ROUTINE_ENCLOSED) {
        list_state(listing, callee->entry);
    } else if (bitset_count(entry->first) > 1) {
        list(listing, phrase_of_rule(listing->lowering, callee->rule));
    } else {
        list_tokens(listing, entry->first);
    }
    if (entry->shortest == 0) {
        list_state(listing, call->next);
    }
}

static void list_decision(Listing *listing, const State *state) {
    const Decision *decision = state->decision;
    if (decision->kind == DECISION_OPERATORS && bitset_count(state->first) > MAX_SPELLED_OUT) {
        list(listing, lowering_phrase(listing->lowering, "operator"));
        return;
    }
    for (size_t i = 0; i < decision->alternatives.count && !is_full(listing); i++) {
        list_state(listing, decision->alternatives.items[i].state);
    }
}

static void list_state(Listing *listing, uint32_t index) {
    const State *states = listing->lowering->automaton->states.items;
    const State *state = &states[index];
    if (is_full(listing)) {
        return;
    }
    listing->visits++;
    if (is_named_by_fragment(state)) {
        list(listing, phrase_of_rule(listing->lowering, state->fragment));
        if (state->op != OP_EXPECT && state->shortest == states[state->after_fragment].shortest) {
            list_state(listing, state->after_fragment);
        }
    } else if (state->op == OP_EXPECT) {
        list_tokens(listing, state->first);
    } else if (state->op == OP_CALL) {
        list_call(listing, state);
    } else if (state->op == OP_DECIDE) {
        list_decision(listing, state);
    } else if (state->op == OP_WRAP) {
        list_state(listing, state->next);
    }
}

void lowering_add_expected(Lowering *lowering, uint32_t state) {
    const Automaton *automaton = lowering->automaton;
    Numbers *phrases = &lowering->tables->expected_phrases;
    const Routine *routine = &automaton->routines.items[automaton->states.items[state].routine];
    Listing listing = {lowering, phrases->count, 0};
    list_state(&listing, state);
    if (is_full(&listing) && routine->rule && routine->entry == state) {
        phrases->count = listing.start;
        list(&listing, phrase_of_rule(lowering, routine->rule));
    } else if (phrases->count == listing.start) {
        list_tokens(&listing, automaton->states.items[state].first);
    }
    numbers_push(lowering->arena, &lowering->tables->state_expects, phrases->count);
}
