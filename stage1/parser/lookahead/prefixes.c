#include "parser/lookahead/prefixes.h"

#include <assert.h>
#include <stdlib.h>

// A tail always dangles. Were that left to `@greedy`, it would take each operator that begins
// alike.
Prefixes prefixes_new(Arena *arena, const Automaton *automaton, const Decision *decision) {
    return (Prefixes){.automaton = automaton,
                      .decision = decision,
                      .arena = arena,
                      .stacks = {.arena = arena},
                      .kernels = {.arena = arena},
                      .settles_dangling = decision->is_greedy && decision->is_tail};
}

uint32_t prefixes_push(Prefixes *prefixes, uint32_t stack, uint32_t state) {
    Frame frame = {state, stack};
    return interner_add(&prefixes->stacks, &frame, sizeof frame, NULL) + 1;
}

Frame prefixes_top(const Prefixes *prefixes, uint32_t stack) {
    return *(const Frame *)prefixes->stacks.keys.items[stack - 1].bytes;
}

static int compare_numbers(uint32_t left, uint32_t right) {
    return (left > right) - (left < right);
}

static int compare_configs(const void *left_config, const void *right_config) {
    const Config *left = left_config;
    const Config *right = right_config;
    if (left->arm != right->arm) {
        return compare_numbers(left->arm, right->arm);
    }
    if (left->state != right->state) {
        return compare_numbers(left->state, right->state);
    }
    return compare_numbers(left->stack, right->stack);
}

static void sort_uniquely(Configs *configs) {
    qsort(configs->items, configs->count, sizeof(Config), compare_configs);
    size_t kept = 1;
    for (size_t i = 1; i < configs->count; i++) {
        if (compare_configs(&configs->items[kept - 1], &configs->items[i]) != 0) {
            configs->items[kept++] = configs->items[i];
        }
    }
    configs->count = kept;
}

// The kernel is in the order of its arms.
static Extension make_extension(Prefixes *prefixes, uint32_t token, Configs kernel) {
    assert(kernel.items && kernel.count > 0);
    Extension extension = {token, kernel.items[0].arm, NULL};
    if (VEC_LAST(&kernel).arm == extension.first_arm) {
        return extension;
    }
    sort_uniquely(&kernel);
    bool is_new = false;
    uint32_t number =
        interner_add(&prefixes->kernels, kernel.items, kernel.count * sizeof(Config), &is_new);
    if (is_new) {
        Prefix *prefix = ARENA_NEW(prefixes->arena, Prefix);
        Config *items = (Config *)prefixes->kernels.keys.items[number].bytes;
        prefix->kernel = (Configs){items, kernel.count, kernel.count};
        VEC_PUSH(prefixes->arena, &prefixes->by_kernel, prefix);
    }
    extension.prefix = prefixes->by_kernel.items[number];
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

// `wanted` may have no words, which stands for all tokens.
static Extensions take_tokens(Prefixes *prefixes, Configs expecting, Bitset wanted) {
    Arena scratch = {0};
    Bitset tokens = automaton_token_set(prefixes->automaton, &scratch);
    Configs *kernels = ARENA_ARRAY(&scratch, Configs, prefixes->automaton->grammar->tokens.count);
    for (size_t i = 0; i < expecting.count; i++) {
        Config config = expecting.items[i];
        const State *state = &prefixes->automaton->states.items[config.state];
        BITSET_EACH(token, state->first) {
            if (!wanted.words || bitset_has(wanted, token)) {
                bitset_add(tokens, token);
                VEC_PUSH(&scratch, &kernels[token],
                         (Config){config.arm, state->next, config.stack});
            }
            prefixes->work++;
        }
    }
    Extensions extensions = {0};
    BITSET_EACH(token, tokens) {
        Extension extension = make_extension(prefixes, token, kernels[token]);
        VEC_PUSH(prefixes->arena, &extensions, extension);
        if (prefixes->ranks) {
            move_last_by_rank(extensions, prefixes->ranks);
        }
    }
    arena_free(&scratch);
    return extensions;
}

Extensions prefixes_begin(Prefixes *prefixes, uint32_t stack, Bitset wanted) {
    const Automaton *automaton = prefixes->automaton;
    Configs kernel = {0};
    for (uint32_t i = 0; i < prefixes->decision->arms.count; i++) {
        uint32_t state = prefixes->decision->arms.items[i].state;
        const State *entry = &automaton->states.items[state];
        if (entry->shortest == 0 || bitset_overlaps(entry->first, wanted)) {
            VEC_PUSH(prefixes->arena, &kernel, (Config){i, state, stack});
        }
    }
    return take_tokens(prefixes, prefixes_walk(prefixes, kernel, true), wanted);
}

// Two arms in one configuration are ambiguous. Two in one state from which the routine can go on
// without end share prefixes of any length, whatever their stacks.
static void find_twin(const Prefixes *prefixes, Prefix *prefix) {
    Arena scratch = {0};
    Interner own = {.arena = &scratch};
    prefix->twin = NO_ARM;
    for (size_t i = 0; i < prefix->expecting.count && !prefix->is_ambiguous; i++) {
        Config config = prefix->expecting.items[i];
        Frame place = {config.state, config.stack};
        bool is_endless = prefixes->automaton->states.items[config.state].is_unbounded;
        if (config.arm == prefix->kernel.items[0].arm) {
            interner_add(&own, &place, sizeof place, NULL);
            interner_add(&own, &place.state, sizeof place.state, NULL);
        } else if (interner_find(&own, &place, sizeof place) != INTERNER_ABSENT) {
            prefix->twin = config.arm;
            prefix->is_ambiguous = true;
        } else if (prefix->twin == NO_ARM && is_endless &&
                   interner_find(&own, &place.state, sizeof place.state) != INTERNER_ABSENT) {
            prefix->twin = config.arm;
        }
    }
    arena_free(&scratch);
}

void prefixes_close(Prefixes *prefixes, Prefix *prefix) {
    if (!prefix->expecting.items) {
        prefix->expecting = prefixes_walk(prefixes, prefix->kernel, false);
        find_twin(prefixes, prefix);
    }
}

Extensions prefixes_extend(Prefixes *prefixes, Prefix *prefix) {
    if (!prefix->is_extended) {
        prefixes_close(prefixes, prefix);
        prefix->extensions = take_tokens(prefixes, prefix->expecting, (Bitset){0});
        prefix->is_extended = true;
    }
    return prefix->extensions;
}

Extension prefixes_without(Prefixes *prefixes, const Prefix *prefix, uint32_t arm) {
    Configs kernel = {0};
    for (size_t i = 0; i < prefix->kernel.count; i++) {
        if (prefix->kernel.items[i].arm != arm) {
            VEC_PUSH(prefixes->arena, &kernel, prefix->kernel.items[i]);
        }
    }
    return make_extension(prefixes, TOKEN_EOF, kernel);
}
