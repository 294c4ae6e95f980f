// The choices that tests need: by the gap before a token, and by the tokens after it.
#include "parser/lowering/choices.h"

// A test that looks past the next token.
typedef struct Check {
    Lowering *lowering;
    Arena *scratch;
    uint32_t if_passed;
    PairMap choices; // By condition and 0.
} Check;

uint32_t choices_by_gap(Lowering *lowering, const uint32_t *choices) {
    if (choices[GAP_NONE] == choices[GAP_BLANK] && choices[GAP_BLANK] == choices[GAP_LINE]) {
        return choices[GAP_BLANK];
    }
    Row row = lowering_make_row(lowering, (Entries){0}, choices[0]);
    numbers_append(lowering->scratch, &row.choices, choices + 1, GAP_TYPES - 1);
    lowering->tables->has_gaps = true;
    return choice_of(CHOICE_GAP, lowering_add_lookahead(lowering, row));
}

static uint32_t choice_of_condition(Check *check, Condition condition);

static uint32_t choice_after(Check *check, Condition condition, uint32_t token) {
    uint32_t choices[GAP_TYPES];
    for (GapType gap = 0; gap < GAP_TYPES; gap++) {
        const Conditions *conditions = check->lowering->automaton->conditions;
        choices[gap] =
            choice_of_condition(check, condition_after(conditions, condition, token, gap));
    }
    return choices_by_gap(check->lowering, choices);
}

static uint32_t choice_of_condition(Check *check, Condition condition) {
    if (condition == CONDITION_TRUE || condition == CONDITION_FALSE) {
        return condition == CONDITION_TRUE ? check->if_passed : NO_MOVE;
    }
    uint32_t choice = pair_map_get(&check->choices, condition, 0);
    if (choice != PAIR_MAP_ABSENT) {
        return choice;
    }
    Lowering *lowering = check->lowering;
    uint32_t failure = lowering->tables->token_count;
    Entries entries = {0};
    for (uint32_t token = 0; token < failure; token++) {
        Entry entry = {token, choice_after(check, condition, token)};
        VEC_PUSH(check->scratch, &entries, entry);
    }
    Row row = lowering_make_row(lowering, entries, choice_after(check, condition, failure));
    choice = choice_of(CHOICE_LOOKAHEAD, lowering_add_lookahead(lowering, row));
    pair_map_set(&check->choices, condition, 0, choice);
    return choice;
}

// Further lookahead comes only at the start of a move, so a path jumps to it.
uint32_t choices_lower_test(Walk *walk, Path path, uint32_t token) {
    Lowering *lowering = walk->lowering;
    const Conditions *conditions = lowering->automaton->conditions;
    Condition condition = path_state(lowering, &path)->condition;
    if (path.length > 0) {
        return choice_of(CHOICE_MOVE, path_jump(lowering, &path));
    }
    path_pass_test(lowering, &path);
    Check check = {
        lowering, walk->scratch, choices_lower_path(walk, path, token), {.arena = walk->scratch}};
    if (check.if_passed == NO_MOVE) {
        return NO_MOVE;
    }
    uint32_t height = condition_height(conditions, condition);
    lowering->tables->lookahead = MAX_OF(height, lowering->tables->lookahead);
    return choice_of_condition(&check, condition_after(conditions, condition, token, walk->gap));
}
