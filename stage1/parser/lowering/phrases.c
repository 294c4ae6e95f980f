// The words that follow "expected". Where many tokens could come, a rule's name says more.
#include "parser/automaton/leniency.h"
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
    const char *proviso; // What the latest test asks of all that comes after it, or NULL.
    bool has_ended;      // A way has come to the end of its routine.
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

// Soft keywords go without saying.
static size_t count_tokens(const Automaton *automaton, Bitset tokens) {
    Arena scratch = {0};
    size_t count = bitset_count(leniency_plain_tokens(automaton, tokens, &scratch));
    arena_free(&scratch);
    return count;
}

static bool has_many_starts(const Automaton *automaton, const Declaration *rule) {
    return count_tokens(automaton, automaton->states.items[automaton->entries[rule->index]].first) >
           1;
}

static bool is_named_by_fragment(const Automaton *automaton, const State *state) {
    return state->fragment && count_tokens(automaton, state->first) > MAX_SPELLED_OUT;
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
    named = !named && is_named_by_fragment(lowering->automaton, expect) ? expect->fragment : named;
    return named ? phrase_of_rule(lowering, named) : phrase_of_token(lowering, token);
}

static bool is_full(const Listing *listing) {
    return listing->lowering->tables->expected_phrases.count - listing->start == MAX_EXPECTED ||
           listing->visits >= MAX_VISITS;
}

static uint32_t with_proviso(Lowering *lowering, uint32_t phrase, const char *proviso) {
    const char *words = lowering->tables->phrases.items[phrase];
    return lowering_phrase(lowering, string_format(lowering->arena, "%s %s", words, proviso));
}

static void list(Listing *listing, uint32_t plain_phrase) {
    Numbers *phrases = &listing->lowering->tables->expected_phrases;
    uint32_t phrase = listing->proviso
                          ? with_proviso(listing->lowering, plain_phrase, listing->proviso)
                          : plain_phrase;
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
    Bitset plain =
        leniency_plain_tokens(listing->lowering->automaton, tokens, listing->lowering->scratch);
    BITSET_EACH(token, plain) {
        list(listing, phrase_of_token(listing->lowering, token));
        if (is_full(listing)) {
            return;
        }
    }
}

static void list_state(Listing *listing, uint32_t index);

// Returns whether it can end with no token, and with no test that asks for something.
static bool list_routine(Listing *listing, const Routine *routine) {
    bool had_ended = listing->has_ended;
    listing->has_ended = false;
    list_state(listing, routine->entry);
    bool has_ended = listing->has_ended;
    listing->has_ended = had_ended;
    return has_ended;
}

static void list_call(Listing *listing, const State *call) {
    const Automaton *automaton = listing->lowering->automaton;
    const Routine *callee = &automaton->routines.items[call->callee];
    const State *entry = automaton_callee(automaton, call);
    bool can_be_empty = entry->shortest == 0;
    bool is_nameless =
        callee->kind == ROUTINE_FRAGMENT && rule_is_fragment_with_arguments(callee->rule);
    if (is_nameless ||
        (entry->meets_test && count_tokens(automaton, entry->first) <= MAX_SPELLED_OUT)) {
        can_be_empty = list_routine(listing, callee);
    } else if (callee->kind == ROUTINE_SPECULATION || callee->kind == ROUTINE_ENCLOSED) {
        list_state(listing, callee->entry);
    } else if (count_tokens(automaton, entry->first) > 1) {
        list(listing, phrase_of_rule(listing->lowering, callee->rule));
    } else {
        list_tokens(listing, entry->first);
    }
    if (can_be_empty) {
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

static bool asks_for_something(const Expr *test) {
    return test &&
           (test->test == TEST_AHEAD || test->test == TEST_END || test->test == TEST_NEWLINE);
}

// The first test in it that asks for something, or else the first of all.
static const Expr *telling_test(const Expr *expr) {
    if (expr->kind == EXPR_NAME) {
        return telling_test(expr->target->body);
    }
    const Expr *test = expr->kind == EXPR_TEST ? expr : NULL;
    for (size_t i = 0; !asks_for_something(test) && i < expr->children.count; i++) {
        const Expr *later = telling_test(expr->children.items[i]);
        test = !test || asks_for_something(later) ? later : test;
    }
    return test;
}

bool lowering_test_ends_list(const State *test) {
    return test->condition == CONDITION_FALSE || asks_for_something(telling_test(test->test));
}

// The tokens with which a condition can hold, or fail, whatever the gap is but for a line's end.
static Bitset tokens_where(const Lowering *lowering, Condition condition, bool holds) {
    const Automaton *automaton = lowering->automaton;
    Bitset tokens = automaton_token_set(automaton, lowering->scratch);
    for (uint32_t token = 0; token < lowering->tables->token_count; token++) {
        Condition rest = condition_after(automaton->conditions, condition, token, GAP_BLANK);
        if (rest != (holds ? CONDITION_FALSE : CONDITION_TRUE)) {
            bitset_add(tokens, token);
        }
    }
    return tokens;
}

// Spells the tokens of the first way in which a condition holds.
static void list_run_of_tokens(Listing *listing, Condition condition, uint32_t first) {
    Lowering *lowering = listing->lowering;
    const Conditions *conditions = lowering->automaton->conditions;
    Text run = {.arena = lowering->arena};
    for (uint32_t token = first; token != BITSET_END;) {
        uint32_t phrase = phrase_of_token(lowering, token);
        text_add_format(&run, "%s%s", run.length > 0 ? " " : "",
                        lowering->tables->phrases.items[phrase]);
        condition = condition_after(conditions, condition, token, GAP_BLANK);
        bool goes_on = condition_height(conditions, condition) > 0;
        token = goes_on ? bitset_next(tokens_where(lowering, condition, true), 0) : BITSET_END;
    }
    list(listing, lowering_phrase(lowering, text_string(&run)));
}

static void list_what_test_needs(Listing *listing, Condition condition) {
    Lowering *lowering = listing->lowering;
    uint32_t any_token = lowering->tables->token_count;
    if (condition_after(lowering->automaton->conditions, condition, any_token, GAP_LINE) !=
        CONDITION_FALSE) {
        list(listing, lowering_phrase(lowering, "a line break"));
    }
    Bitset tokens = tokens_where(lowering, condition, true);
    BITSET_EACH(token, tokens) {
        if (!is_full(listing)) {
            list_run_of_tokens(listing, condition, token);
        }
    }
}

static const char *proviso_of(Lowering *lowering, const State *test) {
    const Expr *first = telling_test(test->test);
    if (!first) {
        return NULL;
    }
    if (first->test != TEST_NOT_AHEAD) {
        return first->test == TEST_SAMELINE ? "on the same line" : "with no space before it";
    }
    Bitset refused = tokens_where(lowering, test->condition, false);
    if (bitset_count(refused) != 1 ||
        condition_height(lowering->automaton->conditions, test->condition) > 1) {
        return "that is allowed here";
    }
    uint32_t phrase = phrase_of_token(lowering, bitset_next(refused, 0));
    return string_format(lowering->arena, "other than %s", lowering->tables->phrases.items[phrase]);
}

static void list_test(Listing *listing, const State *test) {
    if (lowering_test_ends_list(test)) {
        list_what_test_needs(listing, test->condition);
        return;
    }
    const Numbers *phrases = &listing->lowering->tables->expected_phrases;
    size_t earlier = phrases->count;
    const char *outer = listing->proviso;
    listing->proviso = proviso_of(listing->lowering, test);
    list_state(listing, test->next);
    if (phrases->count == earlier && listing->proviso) {
        list(listing, lowering_phrase(listing->lowering, "something"));
    }
    listing->proviso = outer;
}

static void list_state(Listing *listing, uint32_t index) {
    const State *states = listing->lowering->automaton->states.items;
    const State *state = &states[index];
    if (is_full(listing)) {
        return;
    }
    listing->visits++;
    if (is_named_by_fragment(listing->lowering->automaton, state)) {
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
    } else if (state->condition != CONDITION_TRUE) {
        list_test(listing, state);
    } else if (state->op == OP_WRAP) {
        list_state(listing, state->next);
    } else {
        listing->has_ended = true;
    }
}

// The first of what the test would list.
uint32_t lowering_phrase_of_test(Lowering *lowering, uint32_t state) {
    Numbers *phrases = &lowering->tables->expected_phrases;
    Listing listing = {.lowering = lowering, .start = phrases->count};
    list_test(&listing, &lowering->automaton->states.items[state]);
    uint32_t phrase = phrases->count > listing.start ? phrases->items[listing.start]
                                                     : lowering_phrase(lowering, "something else");
    phrases->count = listing.start;
    return phrase;
}

void lowering_add_expected(Lowering *lowering, uint32_t state) {
    const Automaton *automaton = lowering->automaton;
    Numbers *phrases = &lowering->tables->expected_phrases;
    const Routine *routine = automaton_routine_of(automaton, state);
    Listing listing = {.lowering = lowering, .start = phrases->count};
    list_state(&listing, state);
    if (is_full(&listing) && routine->rule && routine->entry == state) {
        phrases->count = listing.start;
        list(&listing, phrase_of_rule(lowering, routine->rule));
    } else if (phrases->count == listing.start) {
        list_tokens(&listing, automaton->states.items[state].first);
    }
    if (phrases->count == listing.start && automaton->states.items[state].meets_test) {
        list(&listing, lowering_phrase(lowering, "something else"));
    }
    numbers_push(lowering->arena, &lowering->tables->state_expects, phrases->count);
}
