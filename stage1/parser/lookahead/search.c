#include "parser/lookahead/search.h"

enum {
    MAX_CONFLICTS = 64
};

bool search_gave_up(const Search *search) {
    size_t work = search->sets.work;
    return work > MAX_DECISION_WORK || (search->work_limit != 0 && work > search->work_limit);
}

void search_allow_work(Search *search, size_t work) {
    search->work_limit = search->sets.work + work;
}

static bool is_separable(Search *search, ConfigSet *set, uint32_t depth);

// Depth first, so that a real conflict is met early.
static bool are_extensions_separable(Search *search, ConfigSet *set, uint32_t depth) {
    Extensions extensions = config_sets_extend(&search->sets, set);
    set->height = 1;
    for (size_t i = 0; i < extensions.count; i++) {
        Extension next = extensions.items[i];
        if (!next.set || next.first_alternative != set->kernel.items[0].alternative) {
            continue;
        }
        if (!is_separable(search, next.set, depth + 1)) {
            set->conflict = next;
            return false;
        }
        set->height = height_with_edge(set->height, next.set->height);
    }
    return true;
}

// Whether lookahead always tells the first alternative from the rest, `depth` tokens being spent.
static bool is_separable(Search *search, ConfigSet *set, uint32_t depth) {
    if (set->is_separable) {
        return depth + set->height <= MAX_LOOKAHEAD;
    }
    if (set->is_on_path || depth >= MAX_LOOKAHEAD || search_gave_up(search) ||
        (set->conflict_depth != 0 && depth >= set->conflict_depth)) {
        return false;
    }
    config_sets_close(&search->sets, set);
    set->is_on_path = true;
    set->is_separable = set->twin == NO_ALTERNATIVE && are_extensions_separable(search, set, depth);
    set->is_on_path = false;
    set->conflict_depth = depth;
    return set->is_separable;
}

static Branch *new_branch(Search *search, BranchKind kind, uint32_t alternative) {
    Branch *branch = ARENA_NEW(search->arena, Branch);
    *branch = (Branch){.kind = kind, .alternative = alternative};
    return branch;
}

static const Branch *taking(Search *search, uint32_t alternative) {
    if (!search->leaves) {
        size_t count = search->sets.decision->alternatives.count;
        search->leaves = ARENA_ARRAY(search->sets.arena, const Branch *, count);
    }
    if (!search->leaves[alternative]) {
        search->leaves[alternative] = new_branch(search, BRANCH_ALTERNATIVE, alternative);
    }
    return search->leaves[alternative];
}

static const Branch *settle(Search *search, Extension extension);

static Edge settle_token(Search *search, Extension extension) {
    numbers_push(search->sets.arena, &search->path, extension.token);
    Edge edge = {extension.token, settle(search, extension), extension.other_gaps};
    search->path.count--;
    return edge;
}

// A token that fits no alternative takes the first, and the error turns up where it really is.
static const Branch *look_further(Search *search, ConfigSet *set, uint32_t first_alternative) {
    Branch *lookahead = new_branch(search, BRANCH_LOOKAHEAD, first_alternative);
    lookahead->otherwise = taking(search, first_alternative);
    lookahead->height = 1;
    Extensions extensions = config_sets_extend(&search->sets, set);
    search->sees_contextual |= config_sets_have_contextual(&search->sets, extensions);
    for (size_t i = 0; i < extensions.count; i++) {
        if (extensions.items[i].set || extensions.items[i].first_alternative != first_alternative) {
            Edge edge = settle_token(search, extensions.items[i]);
            VEC_PUSH(search->arena, &lookahead->edges, edge);
            lookahead->height = height_with_edge(lookahead->height, edge.branch->height);
        }
    }
    return lookahead;
}

static const Branch *try_first(Search *search, ConfigSet *set, uint32_t first_alternative) {
    Branch *speculation = new_branch(search, BRANCH_SPECULATE, first_alternative);
    speculation->otherwise =
        settle(search, config_sets_without(&search->sets, set, first_alternative));
    speculation->height = speculation->otherwise->height;
    return speculation;
}

// With one conflict the decision is refused, and the others only add to the message.
static void note_conflict(Search *search, ConfigSet *set) {
    if (search_gave_up(search)) {
        return;
    }
    if (search->conflicts.count == 0) {
        search_allow_work(search, search->is_probe ? 0 : EXPLAINING_WORK);
    }
    if (search->conflicts.count < MAX_CONFLICTS) {
        Conflict conflict = {.set = set};
        numbers_append(search->sets.arena, &conflict.tokens, search->path.items,
                       search->path.count);
        VEC_PUSH(search->sets.arena, &search->conflicts, conflict);
    }
}

static const Branch *settle_set(Search *search, ConfigSet *set, uint32_t first_alternative) {
    const Decision *decision = search->sets.decision;
    uint32_t last_alternative = (uint32_t)decision->alternatives.count - 1;
    if (is_separable(search, set, (uint32_t)search->path.count)) {
        return look_further(search, set, first_alternative);
    }
    if (decision->alternatives.items[first_alternative].is_cut) {
        return try_first(search, set, first_alternative);
    }
    if (decision->is_greedy && decision->kind != DECISION_CHOICE &&
        VEC_LAST(&set->kernel).alternative == last_alternative) {
        search->needs_greed = true;
        return settle(search, config_sets_without(&search->sets, set, last_alternative));
    }
    note_conflict(search, set);
    return taking(search, first_alternative);
}

static const Branch *settle(Search *search, Extension extension) {
    ConfigSet *set = extension.set;
    if (!set || search_gave_up(search)) {
        return taking(search, extension.first_alternative);
    }
    if (!set->branch || search->path.count + set->branch->height > MAX_LOOKAHEAD) {
        set->branch = settle_set(search, set, extension.first_alternative);
    }
    return set->branch;
}

Edges search_decision(Search *search, uint32_t stack, Bitset first_tokens) {
    Extensions extensions = config_sets_begin(&search->sets, stack, first_tokens);
    Edges edges = {0};
    for (size_t i = 0; i < extensions.count; i++) {
        Edge edge = settle_token(search, extensions.items[i]);
        VEC_PUSH(search->arena, &edges, edge);
    }
    return edges;
}
