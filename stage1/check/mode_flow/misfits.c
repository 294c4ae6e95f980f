// Names in rules that can never match, whichever mode the lexer may be in when a parse meets them.
#include "check/mode_flow/flow.h"
#include "check/mode_flow/wording.h"

// All the meetings with one name.
typedef struct Use {
    const Expr *name;
    Numbers modes; // Those in which it fails.
    bool is_passed;
} Use;

typedef struct Start {
    const Declaration *rule;
    uint32_t mode;
} Start;

typedef struct Survey {
    Arena *arena;
    Flow *flow;
    Interner names; // By their addresses.
    VEC(Use) uses;  // By number in `names`.
    Bitset started; // Pairs of a declaration and a mode.
    VEC(Start) pending;
} Survey;

static Use *use_of(Survey *survey, const Expr *name) {
    uintptr_t address = (uintptr_t)name;
    bool is_new = false;
    uint32_t number = interner_add(&survey->names, &address, sizeof address, &is_new);
    if (is_new) {
        VEC_PUSH(survey->arena, &survey->uses, (Use){.name = name});
    }
    return &survey->uses.items[number];
}

static void start_fragment(Survey *survey, const Declaration *rule, uint32_t mode) {
    size_t pair = rule->index * survey->flow->checker->grammar->modes.count + mode;
    if (bitset_insert(survey->started, pair)) {
        VEC_PUSH(survey->arena, &survey->pending, (Start){rule, mode});
    }
}

static void note_meetings(Survey *survey, Start start) {
    Meetings meetings = flow_meetings(survey->flow, start.rule, start.mode);
    for (size_t i = 0; i < meetings.count; i++) {
        Meeting meeting = meetings.items[i];
        Use *use = use_of(survey, meeting.name);
        use->is_passed |= meeting.is_passed || meeting.name->is_wildcard;
        if (!use->is_passed) {
            numbers_push(survey->arena, &use->modes, meeting.mode);
        }
        if (meeting.name->target->is_fragment) {
            start_fragment(survey, meeting.name->target, meeting.mode);
        }
    }
}

// With `start_mode`, a public rule may begin in any mode. A fragment begins where it is used.
static void survey_uses(Survey *survey, const Grammar *grammar) {
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        const Declaration *rule = grammar->declarations.items[i];
        bool is_public = !rule->is_token && !rule->is_fragment;
        for (uint32_t mode = 0; is_public && mode < grammar->modes.count; mode++) {
            note_meetings(survey, (Start){rule, mode});
        }
    }
    while (survey->pending.count > 0) {
        note_meetings(survey, VEC_POP(&survey->pending));
    }
}

// The latest token that fails in the rule, or else the latest rule that has not been searched.
static Meeting find_failure(Survey *survey, Start start, const Interner *searched) {
    Meetings meetings = flow_meetings(survey->flow, start.rule, start.mode);
    Meeting failure = {0};
    for (size_t i = meetings.count; i-- > 0;) {
        Meeting meeting = meetings.items[i];
        const Declaration *target = meeting.name->target;
        if (!meeting.is_passed && target->is_token) {
            return meeting;
        }
        if (!meeting.is_passed && !failure.name &&
            interner_find_string(searched, target->name) == INTERNER_ABSENT) {
            failure = meeting;
        }
    }
    return failure;
}

// A token that stops a rule which cannot match. It has no name if none is found.
static Meeting find_obstacle(Survey *survey, const Use *use) {
    Arena scratch = {0};
    Interner searched = {.arena = &scratch};
    Meeting failure = {.name = use->name, .mode = use->modes.items[0]};
    while (failure.name && !failure.name->target->is_token) {
        interner_add_string(&searched, failure.name->target->name, NULL);
        failure = find_failure(survey, (Start){failure.name->target, failure.mode}, &searched);
    }
    arena_free(&scratch);
    return failure;
}

static bool can_ever_match(const Flow *flow, const Declaration *rule) {
    for (size_t mode = 0; mode < flow->checker->grammar->modes.count; mode++) {
        if (flow->summaries[rule->index][mode].count > 0) {
            return true;
        }
    }
    return false;
}

// A fault that lies in the rule itself is reported there, and not at each of its uses.
static void report_use(Survey *survey, Use use) {
    numbers_sort_unique(&use.modes);
    if (use.name->target->is_token) {
        warn_of_token_in_wrong_mode(survey->flow->checker, use.name, use.modes);
    } else if (can_ever_match(survey->flow, use.name->target)) {
        Meeting obstacle = find_obstacle(survey, &use);
        if (obstacle.name && use_of(survey, obstacle.name)->is_passed) {
            warn_of_rule_in_wrong_mode(survey->flow->checker, use.name, use.modes, obstacle);
        }
    }
}

static void report_misfits(Flow *flow) {
    Arena *arena = flow->checker->scratch;
    const Grammar *grammar = flow->checker->grammar;
    Survey survey = {arena, flow, .names = {.arena = arena},
                     .started =
                         bitset_new(arena, grammar->declarations.count * grammar->modes.count)};
    survey_uses(&survey, grammar);
    for (size_t i = 0; i < survey.uses.count && !stack_machine_is_exhausted(&flow->machine); i++) {
        if (!survey.uses.items[i].is_passed) {
            report_use(&survey, survey.uses.items[i]);
        }
    }
}

// The flow knows only the actions of the tokens that rules name, and no new bottom.
static bool has_hidden_actions(const Grammar *grammar) {
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        const Declaration *token = grammar->tokens.items[kind];
        if (token_action(token, ACTION_MODE) || token_action(token, ACTION_KIND) ||
            token_action(token, ACTION_MORE) || token->soft.count > 0 ||
            (token->is_skip && token_changes_modes(token))) {
            return true;
        }
    }
    return false;
}

void check_mode_flow(Checker *checker) {
    if (checker->grammar->modes.count == 1 || checker->diagnostics->error_count > 0 ||
        has_hidden_actions(checker->grammar)) {
        return;
    }
    Flow flow = {0};
    if (flow_solve(&flow, checker)) {
        report_misfits(&flow);
    }
    flow_free(&flow);
}
