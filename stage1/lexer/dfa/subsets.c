#include "lexer/dfa/subsets.h"

#include "lexer/dfa/ranking.h"

enum {
    MATCH_NUMBERS = 3
};

typedef struct Builder {
    Arena *arena;
    Subsets *subsets;
    Threads *threads;
    Ranking ranking;
    Numbers *seeds;      // By class: where the threads of the state in hand go.
    Interner seed_lists; // Many transitions have the same seeds, and need no second closure.
    Numbers seed_states;
    Numbers key;
} Builder;

Numbers subsets_threads(const Subsets *subsets, uint32_t state) {
    Numbers threads = interner_numbers(&subsets->states, state);
    threads.count -= MATCH_NUMBERS;
    return threads;
}

// What the thread has matched, if its guard should hold.
static Match claim_of(const Threads *threads, Thread thread) {
    Node node = threads->nfa->nodes.items[thread.node];
    return node.kind == NODE_END ? (Match){node.token, thread.age, 0} : (Match){0};
}

static Match best_sure_match(const Builder *builder, Numbers members) {
    const Threads *threads = builder->threads;
    Match best = {0};
    for (size_t i = 0; i < members.count; i++) {
        Thread thread = threads_get(threads, members.items[i]);
        Match claim = claim_of(threads, thread);
        if (thread.guard == GUARD_EMPTY && match_beats(&builder->subsets->draft, claim, best)) {
            best = claim;
        }
    }
    return best;
}

static uint32_t state_of_key(Builder *builder, Match match) {
    numbers_push(builder->arena, &builder->key, match.kind);
    numbers_push(builder->arena, &builder->key, match.back);
    numbers_push(builder->arena, &builder->key, match.hands_over);
    bool is_new = false;
    uint32_t state = interner_add_numbers(&builder->subsets->states, builder->key, &is_new);
    if (is_new) {
        draft_add_state(builder->arena, &builder->subsets->draft, match);
    }
    builder->key.count = 0;
    return state;
}

// The kind of a token that only the matcher can follow from here, or 0.
static uint32_t find_handover(const Threads *threads, Numbers members) {
    for (size_t i = 0; i < members.count; i++) {
        Node node = threads_node(threads, members.items[i]);
        if (node.hands_over) {
            return node.token;
        }
    }
    return 0;
}

// Only the claims that beat the accepted match stay open, so a later accept is always better.
static uint32_t state_of_seeds(Builder *builder, Numbers seeds) {
    Numbers members = ranking_close(&builder->ranking, seeds);
    uint32_t irregular = find_handover(builder->threads, members);
    if (irregular != 0) {
        return state_of_key(builder, (Match){irregular, 0, 1});
    }
    Match best = best_sure_match(builder, members);
    for (size_t i = 0; i < members.count; i++) {
        Match claim = claim_of(builder->threads, threads_get(builder->threads, members.items[i]));
        if (claim.kind == 0 || match_beats(&builder->subsets->draft, claim, best)) {
            numbers_push(builder->arena, &builder->key, members.items[i]);
        } else if (claim.back == best.back && claim.kind != best.kind) {
            builder->subsets->beaten_by.items[claim.kind] = best.kind;
        }
    }
    return state_of_key(builder, best);
}

// No token is empty, so claims made before the first codepoint are dropped.
static uint32_t start_state(Builder *builder, Numbers seeds) {
    Numbers members = ranking_close(&builder->ranking, seeds);
    for (size_t i = 0; i < members.count; i++) {
        if (claim_of(builder->threads, threads_get(builder->threads, members.items[i])).kind == 0) {
            numbers_push(builder->arena, &builder->key, members.items[i]);
        }
    }
    return state_of_key(builder, (Match){0});
}

static void add_start_states(Builder *builder, Lexicons lexicons) {
    for (size_t i = 0; i < lexicons.count; i++) {
        Numbers seeds = {0};
        for (size_t j = 0; j < lexicons.items[i].count; j++) {
            uint32_t kind = lexicons.items[i].items[j];
            numbers_push(builder->arena, &seeds, builder->threads->nfa->start.items[kind]);
        }
        uint32_t state = start_state(builder, seeds);
        numbers_push(builder->arena, &builder->subsets->draft.mode_start, state);
    }
}

static void advance_by_class(Builder *builder, uint32_t thread, uint32_t char_class) {
    uint32_t seed = threads_step(builder->threads, thread, char_class);
    if (seed != THREAD_DEAD) {
        numbers_push(builder->arena, &builder->seeds[char_class], seed);
    }
}

static void advance_by_each_class(Builder *builder, uint32_t number) {
    Thread thread = threads_get(builder->threads, number);
    Node node = builder->threads->nfa->nodes.items[thread.node];
    if (node.hands_over) {
        // It is in a start state, and no token is empty.
        for (uint32_t i = 0; i < dfa_end_class(&builder->subsets->draft); i++) {
            numbers_push(builder->arena, &builder->seeds[i], thread.node);
        }
        return;
    }
    if (node.kind == NODE_END) {
        for (uint32_t i = 0; i < builder->subsets->draft.class_count; i++) {
            advance_by_class(builder, number, i);
        }
        return;
    }
    Numbers classes = builder->threads->alphabet->classes[node.other];
    builder->threads->work += classes.count;
    for (size_t i = 0; i < classes.count; i++) {
        if (number == thread.node) {
            numbers_push(builder->arena, &builder->seeds[classes.items[i]], node.next);
        } else {
            advance_by_class(builder, number, classes.items[i]);
        }
    }
}

static uint32_t target_of(Builder *builder, Numbers seeds) {
    bool is_new = false;
    uint32_t list = interner_add_numbers(&builder->seed_lists, seeds, &is_new);
    if (is_new) {
        numbers_push(builder->arena, &builder->seed_states, state_of_seeds(builder, seeds));
    }
    return builder->seed_states.items[list];
}

static Excess find_excess(const Subsets *subsets) {
    if (subsets->draft.state_count > SUBSETS_MAX_STATES) {
        return EXCESS_STATES;
    }
    if (subsets->draft.next.count + subsets->draft.class_count > SUBSETS_MAX_TRANSITIONS) {
        return EXCESS_TRANSITIONS;
    }
    return threads_are_exhausted(&subsets->threads) ? EXCESS_WORK : EXCESS_NONE;
}

static void fill_row(Builder *builder, uint32_t state) {
    Dfa *draft = &builder->subsets->draft;
    Numbers previous = {0};
    uint32_t target = DFA_DEAD;
    for (uint32_t i = 0; i < draft->class_count; i++) {
        Numbers seeds = builder->seeds[i];
        if (seeds.count == 0) {
            continue;
        }
        if (!numbers_equal(seeds, previous) && find_excess(builder->subsets) == EXCESS_NONE) {
            target = target_of(builder, seeds);
        }
        dfa_row(draft, state)[i] = target;
        builder->seeds[i].count = 0;
        previous = seeds;
    }
}

static void expand(Builder *builder, uint32_t state) {
    Numbers members = subsets_threads(builder->subsets, state);
    for (size_t i = 0; i < members.count && !threads_are_exhausted(builder->threads); i++) {
        advance_by_each_class(builder, members.items[i]);
    }
    fill_row(builder, state);
}

static uint32_t find_first_implied(const Grammar *grammar) {
    uint32_t kind = TOKEN_EOF + 1;
    while (kind < grammar->tokens.count && !grammar->tokens.items[kind]->is_implied) {
        kind++;
    }
    return kind;
}

Subsets subsets_build(Arena *arena, const Grammar *grammar, Lexicons lexicons, const Nfa *nfa,
                      const Alphabet *alphabet) {
    Subsets subsets = {.draft = {.class_count = alphabet->class_count,
                                 .first_implied = find_first_implied(grammar)},
                       .beaten_by = numbers_zeroed(arena, grammar->tokens.count),
                       .threads = threads_new(arena, nfa, alphabet),
                       .states = {.arena = arena}};
    Builder builder = {.arena = arena,
                       .subsets = &subsets,
                       .threads = &subsets.threads,
                       .ranking = {.threads = &subsets.threads},
                       .seeds = ARENA_ARRAY(arena, Numbers, alphabet->class_count),
                       .seed_lists = {.arena = arena}};
    state_of_key(&builder, (Match){0}); // DFA_DEAD
    add_start_states(&builder, lexicons);
    for (uint32_t state = 0; state < subsets.draft.state_count && !subsets.excess; state++) {
        expand(&builder, state);
        subsets.excess = find_excess(&subsets);
    }
    return subsets;
}
