#include "parser/lookahead/config_sets.h"

#include <assert.h>
#include <stdlib.h>

// A tail always dangles. Were that left to `@greedy`, it would take each operator that begins
// alike.
ConfigSets config_sets_new(Arena *arena, const Automaton *automaton, const Decision *decision) {
    return (ConfigSets){.automaton = automaton,
                        .decision = decision,
                        .arena = arena,
                        .stacks = stacks_new(arena),
                        .room = {.places = {.arena = arena}, .claims = {.arena = arena}},
                        .work_limit = MAX_DECISION_WORK,
                        .kernels = {.arena = arena},
                        .settles_dangling = decision->is_greedy && decision->is_tail};
}

uint32_t config_sets_push(ConfigSets *sets, uint32_t stack, uint32_t state) {
    return stacks_push(&sets->stacks, stack, state);
}

uint32_t config_sets_start_inside(ConfigSets *sets) {
    sets->inside = config_sets_push(sets, EMPTY_STACK, STILL_INSIDE);
    return sets->inside;
}

// A set is numbered after those below it, so they are all found out in one pass.
bool config_sets_is_inside(ConfigSets *sets, uint32_t stack) {
    for (uint32_t set = (uint32_t)sets->insides.count; set <= stack; set++) {
        StackTops tops = stacks_tops(&sets->stacks, set);
        bool is_inside = false;
        for (size_t i = 0; i < tops.count && !is_inside; i++) {
            Frame top = tops.frames[i];
            is_inside = top.state == STILL_INSIDE || sets->insides.items[top.below];
        }
        numbers_push(sets->arena, &sets->insides, is_inside);
    }
    return sets->insides.items[stack];
}

Frame config_sets_top(const ConfigSets *sets, uint32_t stack) {
    return stacks_tops(&sets->stacks, stack).frames[0];
}

uint32_t config_sets_combine(ConfigSets *sets, StackOperation operation, uint32_t left,
                             uint32_t right) {
    size_t before = sets->stacks.work;
    uint32_t result = stacks_combine(&sets->stacks, operation, left, right);
    sets->work += sets->stacks.work - before;
    return result;
}

static int compare_numbers(uint32_t left, uint32_t right) {
    return (left > right) - (left < right);
}

static int compare_configs(const void *left_config, const void *right_config) {
    const Config *left = left_config;
    const Config *right = right_config;
    if (left->alternative != right->alternative) {
        return compare_numbers(left->alternative, right->alternative);
    }
    return left->state != right->state ? compare_numbers(left->state, right->state)
                                       : compare_numbers(left->condition, right->condition);
}

static void sort_and_merge(ConfigSets *sets, Configs *configs) {
    qsort(configs->items, configs->count, sizeof(Config), compare_configs);
    size_t kept = 1;
    for (size_t i = 1; i < configs->count; i++) {
        Config *last = &configs->items[kept - 1];
        if (compare_configs(last, &configs->items[i]) == 0) {
            last->stack =
                config_sets_combine(sets, STACKS_UNION, last->stack, configs->items[i].stack);
        } else {
            configs->items[kept++] = configs->items[i];
        }
    }
    configs->count = kept;
}

// The kernel is in the order of its alternatives.
static Extension make_extension(ConfigSets *sets, uint32_t token, Configs kernel) {
    assert(kernel.items && kernel.count > 0);
    Extension extension = {token, kernel.items[0].alternative, NULL, 0};
    if (VEC_LAST(&kernel).alternative == extension.first_alternative) {
        return extension;
    }
    sort_and_merge(sets, &kernel);
    bool is_new = false;
    uint32_t number =
        interner_add(&sets->kernels, kernel.items, kernel.count * sizeof(Config), &is_new);
    if (is_new) {
        ConfigSet *set = ARENA_NEW(sets->arena, ConfigSet);
        Config *items = (Config *)sets->kernels.keys.items[number].bytes;
        set->kernel = (Configs){items, kernel.count, kernel.count};
        VEC_PUSH(sets->arena, &sets->by_kernel, set);
    }
    extension.set = sets->by_kernel.items[number];
    return extension;
}

// Few are out of order: in most sets, only a name or two come after the keywords.
static void move_last_by_rank(Extensions extensions, const uint32_t *ranks) {
    Extension last = VEC_LAST(&extensions);
    size_t place = extensions.count - 1;
    for (; place > 0 && ranks[extensions.items[place - 1].token] > ranks[last.token]; place--) {
        extensions.items[place] = extensions.items[place - 1];
    }
    extensions.items[place] = last;
}

// The configurations that can take the token after that gap, with what is left of their conditions.
static Configs pass_conditions(const ConfigSets *sets, Configs kernel, uint32_t token, GapType gap,
                               Arena *scratch) {
    Configs passed = {0};
    for (size_t i = 0; i < kernel.count; i++) {
        Config config = kernel.items[i];
        config.condition =
            condition_after(sets->automaton->conditions, config.condition, token, gap);
        if (config.condition != CONDITION_FALSE) {
            VEC_PUSH(scratch, &passed, config);
        }
    }
    return passed;
}

static void add_extension(ConfigSets *sets, Extensions *extensions, Extension extension) {
    VEC_PUSH(sets->arena, extensions, extension);
    if (sets->ranks) {
        move_last_by_rank(*extensions, sets->ranks);
    }
}

// One extension, or one for each gap if a test tells them apart. The usual gap comes first.
static void add_tested_extensions(ConfigSets *sets, Extensions *extensions, uint32_t token,
                                  Configs kernel, Arena *scratch) {
    static const GapType gaps[] = {GAP_BLANK, GAP_NONE, GAP_LINE};
    bool heeds_gap = false;
    for (size_t i = 0; i < kernel.count; i++) {
        Condition condition = kernel.items[i].condition;
        heeds_gap |= condition != CONDITION_TRUE &&
                     condition_heeds_gap(sets->automaton->conditions, condition, token);
    }
    for (size_t i = 0; i < (heeds_gap ? GAP_TYPES : 1); i++) {
        Configs passed = pass_conditions(sets, kernel, token, gaps[i], scratch);
        if (passed.count > 0) {
            Extension extension = make_extension(sets, token, passed);
            extension.other_gaps = heeds_gap ? ALL_GAPS & ~(1U << gaps[i]) : 0;
            add_extension(sets, extensions, extension);
        }
    }
}

// The tokens that the same configurations take: those of its parent, and one more.
typedef struct TokenClass {
    uint32_t parent, config;
    uint32_t child; // The latest that was split off it, or 0.
    size_t size;    // How many configurations.
    bool is_made;
    Extension extension; // It serves all the tokens, unless a test has a say.
} TokenClass;

// Hundreds of keywords may all lead to one set, which is then made only once.
typedef struct TokenClasses {
    Arena *arena;
    VEC(TokenClass) list; // The first has no configurations.
    Numbers by_token;
    size_t token_count; // Of those in other classes than that.
} TokenClasses;

static void add_to_class(TokenClasses *classes, uint32_t token, uint32_t config) {
    uint32_t parent = classes->by_token.items[token];
    uint32_t child = classes->list.items[parent].child;
    if (child == 0 || classes->list.items[child].config != config) {
        TokenClass made = {parent, config, .size = classes->list.items[parent].size + 1};
        child = (uint32_t)classes->list.count;
        VEC_PUSH(classes->arena, &classes->list, made);
        classes->list.items[parent].child = child;
    }
    classes->by_token.items[token] = child;
    classes->token_count += parent == 0;
}

// `wanted` may have no words, which stands for all tokens.
static TokenClasses classify_tokens(ConfigSets *sets, Configs expecting, Bitset wanted,
                                    Arena *arena) {
    TokenClasses classes = {
        .arena = arena, .by_token = numbers_zeroed(arena, sets->automaton->grammar->tokens.count)};
    VEC_PUSH(arena, &classes.list, (TokenClass){0});
    for (uint32_t i = 0; i < expecting.count; i++) {
        BITSET_EACH(token, sets->automaton->states.items[expecting.items[i].state].first) {
            if (!wanted.words || bitset_has(wanted, token)) {
                add_to_class(&classes, token, i);
            }
            sets->work++;
        }
    }
    return classes;
}

static Configs kernel_of_class(const ConfigSets *sets, const TokenClasses *classes,
                               const TokenClass *own, Configs expecting) {
    Configs kernel = {ARENA_ARRAY(classes->arena, Config, own->size), own->size, own->size};
    for (; own->size > 0; own = &classes->list.items[own->parent]) {
        Config config = expecting.items[own->config];
        config.state = sets->automaton->states.items[config.state].next;
        kernel.items[own->size - 1] = config;
    }
    return kernel;
}

static bool has_condition(Configs configs) {
    for (size_t i = 0; i < configs.count; i++) {
        if (configs.items[i].condition != CONDITION_TRUE) {
            return true;
        }
    }
    return false;
}

static Extensions take_tokens(ConfigSets *sets, Configs expecting, Bitset wanted) {
    Arena scratch = {0};
    TokenClasses classes = classify_tokens(sets, expecting, wanted, &scratch);
    Extensions extensions = {0};
    VEC_RESERVE(sets->arena, &extensions, classes.token_count);
    for (uint32_t token = 0; token < classes.by_token.count; token++) {
        TokenClass *own = &classes.list.items[classes.by_token.items[token]];
        if (own->size > 0 && !own->is_made) {
            Configs kernel = kernel_of_class(sets, &classes, own, expecting);
            own->is_made = !has_condition(kernel);
            if (own->is_made) {
                own->extension = make_extension(sets, token, kernel);
            } else {
                add_tested_extensions(sets, &extensions, token, kernel, &scratch);
            }
        }
        if (own->is_made) {
            own->extension.token = token;
            add_extension(sets, &extensions, own->extension);
        }
    }
    arena_free(&scratch);
    return extensions;
}

Extensions config_sets_begin(ConfigSets *sets, uint32_t stack, Bitset wanted) {
    const Automaton *automaton = sets->automaton;
    Configs kernel = {0};
    for (uint32_t i = 0; i < sets->decision->alternatives.count; i++) {
        uint32_t state = sets->decision->alternatives.items[i].state;
        const State *entry = &automaton->states.items[state];
        if (entry->shortest == 0 || bitset_overlaps(entry->first, wanted)) {
            VEC_PUSH(sets->arena, &kernel, (Config){i, state, stack, CONDITION_TRUE});
        }
    }
    sets->starts = config_sets_walk(sets, kernel, true);
    return take_tokens(sets, sets->starts, wanted);
}

bool config_sets_have_contextual(const ConfigSets *sets, Extensions extensions) {
    for (size_t i = 0; i < extensions.count; i++) {
        const Declaration *token =
            sets->automaton->grammar->tokens.items[extensions.items[i].token];
        if (token && token->is_contextual) {
            return true;
        }
    }
    return false;
}

Numbers config_sets_rival_stacks(ConfigSets *sets, const ConfigSet *set, Arena *arena) {
    PairMap *own = &sets->room.places;
    Numbers rivals = numbers_zeroed(arena, set->expecting.count);
    pair_map_clear(own);
    for (size_t i = 0; i < set->expecting.count; i++) {
        Config config = set->expecting.items[i];
        uint32_t stack = pair_map_get(own, config.state, config.condition);
        rivals.items[i] = stack == PAIR_MAP_ABSENT ? NO_STACKS : stack;
        if (config.alternative == set->kernel.items[0].alternative) {
            pair_map_set(own, config.state, config.condition, config.stack);
        }
    }
    return rivals;
}

// Two alternatives in one state with one stack are ambiguous. Two in one state from which the
// routine can go on without end share prefixes of any length, whatever their stacks.
static void find_twin(ConfigSets *sets, ConfigSet *set) {
    Arena scratch = {0};
    Numbers rivals = config_sets_rival_stacks(sets, set, &scratch);
    set->twin = NO_ALTERNATIVE;
    for (size_t i = 0; i < set->expecting.count && !set->is_ambiguous; i++) {
        Config config = set->expecting.items[i];
        if (rivals.items[i] == NO_STACKS) {
            continue;
        }
        set->is_ambiguous = stacks_overlap(&sets->stacks, rivals.items[i], config.stack);
        bool is_endless = sets->automaton->states.items[config.state].is_unbounded;
        if (set->is_ambiguous || (set->twin == NO_ALTERNATIVE && is_endless)) {
            set->twin = config.alternative;
        }
    }
    arena_free(&scratch);
}

void config_sets_close(ConfigSets *sets, ConfigSet *set) {
    if (!set->expecting.items) {
        set->expecting = config_sets_walk(sets, set->kernel, false);
        set->meets_cut = sets->meets_cut;
        set->drops_later = sets->drops_later;
        find_twin(sets, set);
    }
}

Extensions config_sets_extend(ConfigSets *sets, ConfigSet *set) {
    if (!set->is_extended) {
        config_sets_close(sets, set);
        set->extensions = take_tokens(sets, set->expecting, (Bitset){0});
        set->is_extended = true;
    }
    return set->extensions;
}

Extension config_sets_without(ConfigSets *sets, const ConfigSet *set, uint32_t alternative) {
    Configs kernel = {0};
    for (size_t i = 0; i < set->kernel.count; i++) {
        if (set->kernel.items[i].alternative != alternative) {
            VEC_PUSH(sets->arena, &kernel, set->kernel.items[i]);
        }
    }
    return make_extension(sets, TOKEN_EOF, kernel);
}
