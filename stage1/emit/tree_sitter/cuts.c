#include "emit/tree_sitter/cuts.h"

#include <stdlib.h>

#include "parser/automaton/automaton.h"

enum {
    MAX_SCORE = 16384, // tree-sitter holds it in 16 bits.
    MAX_RATIO = 16,    // Of the weights of one level and the next.
};

// A decision in which some alternatives are tried before others.
typedef struct Contest {
    // By alternative: 0 if it takes no part, 1 if none is tried before it, and so on.
    Numbers ranks;
    uint32_t last_rank;
    uint32_t level; // From 1, and above those of the contests that it leads to.
} Contest;

typedef struct Ranker {
    Contest *contest;
    Interner seen; // Pairs of a branch and its rank.
} Ranker;

static void rank_alternatives(Ranker *ranker, const Branch *branch, uint32_t failed_cuts) {
    uintptr_t key[] = {(uintptr_t)branch, failed_cuts};
    if (!interner_insert(&ranker->seen, key, sizeof key)) {
        return;
    }
    bool is_trial = branch_is_trial(branch);
    if (is_trial || failed_cuts > 0) {
        uint32_t *rank = &ranker->contest->ranks.items[branch->alternative];
        // Soft keywords can put two alternatives in either order, so ranks must stop rising.
        bool may_rise = failed_cuts < ranker->contest->ranks.count;
        *rank = MAX_OF(*rank, failed_cuts + may_rise);
        ranker->contest->last_rank = MAX_OF(ranker->contest->last_rank, *rank);
    }
    for (size_t i = 0; i < branch->edges.count; i++) {
        rank_alternatives(ranker, branch->edges.items[i].branch, failed_cuts);
    }
    if (branch->kind == BRANCH_LOOKAHEAD && branch->is_deferred && branch->otherwise) {
        rank_alternatives(ranker, branch->otherwise, failed_cuts);
    }
    if (is_trial) {
        uint32_t rank = ranker->contest->ranks.items[branch->alternative];
        rank_alternatives(ranker, branch->otherwise, rank);
    }
}

static Contest contest_of(Arena *arena, const Decision *decision) {
    Contest contest = {.ranks = numbers_zeroed(arena, decision->alternatives.count)};
    Ranker ranker = {&contest, {.arena = arena}};
    // A rank that rises late must still push down those after it.
    for (Numbers before = {0}; !numbers_equal(before, contest.ranks);) {
        before.count = 0;
        numbers_append(arena, &before, contest.ranks.items, contest.ranks.count);
        ranker.seen = (Interner){.arena = arena};
        for (size_t i = 0; i < decision->hard.count; i++) {
            rank_alternatives(&ranker, decision->hard.items[i].branch, 0);
        }
    }
    return contest;
}

// A depth-first walk of the states. It has its own stack, as a path may be as long as the grammar.
typedef struct Walk {
    Arena *arena;
    const Automaton *automaton;
    Contest *contests; // By state.
    Numbers levels;    // By state: the highest that it leads to.
    Bitset entered, left;
} Walk;

static void leave_state(Walk *walk, uint32_t state, Numbers successors) {
    uint32_t level = 0;
    for (size_t i = 0; i < successors.count; i++) {
        level = MAX_OF(level, walk->levels.items[successors.items[i]]);
    }
    Contest *contest = &walk->contests[state];
    contest->level = contest->last_rank > 0 ? level + 1 : 0;
    walk->levels.items[state] = MAX_OF(level, contest->level);
    bitset_add(walk->left, state);
}

static void walk_from(Walk *walk, uint32_t root) {
    Numbers stack = {0};
    Numbers successors = {0};
    numbers_push(walk->arena, &stack, root);
    while (stack.count > 0) {
        uint32_t state = VEC_LAST(&stack);
        successors.count = 0;
        automaton_successors(walk->automaton, state, false, walk->arena, &successors);
        if (bitset_has(walk->entered, state)) {
            if (!bitset_has(walk->left, state)) {
                leave_state(walk, state, successors);
            }
            stack.count--;
            continue;
        }
        bitset_add(walk->entered, state);
        for (size_t i = successors.count; i-- > 0;) {
            if (!bitset_has(walk->entered, successors.items[i])) {
                numbers_push(walk->arena, &stack, successors.items[i]);
            }
        }
    }
}

static Contest *find_contests(Arena *arena, const Automaton *automaton) {
    size_t count = automaton->states.count;
    Walk walk = {.arena = arena,
                 .automaton = automaton,
                 .contests = ARENA_ARRAY(arena, Contest, count),
                 .levels = numbers_zeroed(arena, count),
                 .entered = bitset_new(arena, count),
                 .left = bitset_new(arena, count)};
    for (size_t i = 0; i < automaton->decisions.count; i++) {
        const Decision *decision = automaton->decisions.items[i];
        if (!decision->alternatives.items[0].guard) {
            walk.contests[decision->state] = contest_of(arena, decision);
        }
    }
    walk_from(&walk, automaton->roots.items[automaton->grammar->start->kind]);
    return walk.contests;
}

// It stops growing once it has passed the limit.
static uint32_t weight_of(Contest contest, uint32_t ratio) {
    uint32_t weight = 2;
    for (uint32_t i = 1; i < contest.level && weight <= MAX_SCORE; i++) {
        weight *= ratio;
    }
    return weight;
}

// The largest with which every score stays within the limit, or else 2.
static uint32_t find_ratio(const Contest *contests, size_t count) {
    uint32_t ratio = MAX_RATIO;
    for (size_t i = 0; i < count; i++) {
        while (ratio > 2 && contests[i].last_rank > 1 &&
               weight_of(contests[i], ratio) > MAX_SCORE / (contests[i].last_rank - 1)) {
            ratio--;
        }
    }
    return ratio;
}

// An alternative has many copies if its fragment or its repeat has. The strongest score counts.
static void set_score(Scores *scores, const Expr *alternative, int64_t wanted) {
    int64_t size = llabs(wanted) < MAX_SCORE ? llabs(wanted) : MAX_SCORE;
    bool is_new = false;
    uintptr_t key = (uintptr_t)alternative;
    uint32_t number = interner_add(&scores->alternatives, &key, sizeof key, &is_new);
    if (is_new) {
        VEC_PUSH(scores->alternatives.arena, &scores->values, 0);
    }
    if (size > abs(scores->values.items[number])) {
        scores->values.items[number] = (int32_t)(wanted < 0 ? -size : size);
    }
}

// The rank that scores 0: the last but one, or that of an empty match, which can carry no score.
static uint32_t neutral_rank(const Decision *decision, Contest contest, const Yield *yields) {
    for (size_t i = 0; i < decision->alternatives.count; i++) {
        const Expr *expr = decision->alternatives.items[i].expr;
        if (contest.ranks.items[i] > 0 && (!expr || yield_of(yields, expr).can_be_empty)) {
            return contest.ranks.items[i];
        }
    }
    return contest.last_rank - 1;
}

// The cut's one point breaks the tie when its parse holds the losing alternative further in, as
// the cast in `(T)(x)` does.
static void score_contest(Scores *scores, const Decision *decision, Contest contest, uint32_t ratio,
                          const Yield *yields) {
    int64_t neutral = neutral_rank(decision, contest, yields);
    for (size_t i = 0; i < decision->alternatives.count; i++) {
        Alternative alternative = decision->alternatives.items[i];
        int64_t rank = contest.ranks.items[i];
        if (rank > 0 && alternative.expr) {
            bool is_tried = alternative.is_cut || decision->is_ordered;
            bool breaks_tie = is_tried && rank == neutral && rank < contest.last_rank;
            set_score(scores, alternative.expr,
                      (neutral - rank) * weight_of(contest, ratio) + breaks_tie);
        }
    }
}

Scores cuts_score(Arena *arena, const Automaton *automaton, const Yield *yields) {
    Scores scores = {.alternatives.arena = arena};
    Arena scratch = {0};
    const Contest *contests = find_contests(&scratch, automaton);
    uint32_t ratio = find_ratio(contests, automaton->states.count);
    for (size_t i = 0; i < automaton->decisions.count; i++) {
        const Decision *decision = automaton->decisions.items[i];
        if (contests[decision->state].level > 0) {
            score_contest(&scores, decision, contests[decision->state], ratio, yields);
        }
    }
    arena_free(&scratch);
    return scores;
}

int32_t cuts_score_of(const Scores *scores, const Expr *expr) {
    uintptr_t key = (uintptr_t)expr;
    uint32_t number = interner_find(&scores->alternatives, &key, sizeof key);
    return number == INTERNER_ABSENT ? 0 : scores->values.items[number];
}
