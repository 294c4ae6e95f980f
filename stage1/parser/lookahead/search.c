#include "parser/lookahead/search.h"

enum {
    MAX_CLASHES = 64
};

bool search_gave_up(const Search *search) {
    return search->prefixes.work > MAX_DECISION_WORK;
}

static bool is_separable(Search *search, Prefix *prefix, uint32_t depth);

// Depth first, so that a real conflict is met early.
static bool are_extensions_separable(Search *search, Prefix *prefix, uint32_t depth) {
    Extensions extensions = prefixes_extend(&search->prefixes, prefix);
    prefix->height = 1;
    for (size_t i = 0; i < extensions.count; i++) {
        Extension next = extensions.items[i];
        if (!next.prefix || next.first_arm != prefix->kernel.items[0].arm) {
            continue;
        }
        if (!is_separable(search, next.prefix, depth + 1)) {
            prefix->clash = next;
            return false;
        }
        prefix->height =
            next.prefix->height < prefix->height ? prefix->height : next.prefix->height + 1;
    }
    return true;
}

// Whether lookahead always tells the first arm from the rest, `depth` tokens being spent.
static bool is_separable(Search *search, Prefix *prefix, uint32_t depth) {
    if (prefix->is_separable) {
        return depth + prefix->height <= MAX_LOOKAHEAD;
    }
    if (prefix->is_on_path || depth >= MAX_LOOKAHEAD || search_gave_up(search) ||
        (prefix->clash_depth != 0 && depth >= prefix->clash_depth)) {
        return false;
    }
    prefixes_close(&search->prefixes, prefix);
    prefix->is_on_path = true;
    prefix->is_separable =
        prefix->twin == NO_ARM && are_extensions_separable(search, prefix, depth);
    prefix->is_on_path = false;
    prefix->clash_depth = depth;
    return prefix->is_separable;
}

static Branch *new_branch(Search *search, BranchKind kind, uint32_t arm) {
    Branch *branch = ARENA_NEW(search->arena, Branch);
    *branch = (Branch){.kind = kind, .arm = arm};
    return branch;
}

static const Branch *settle(Search *search, Extension extension);

static Edge settle_token(Search *search, Extension extension) {
    numbers_push(search->prefixes.arena, &search->path, extension.token);
    Edge edge = {extension.token, settle(search, extension)};
    search->path.count--;
    return edge;
}

// A token that fits no arm takes the first, and the error turns up where it really is.
static const Branch *look_further(Search *search, Prefix *prefix, uint32_t first_arm) {
    Branch *look = new_branch(search, BRANCH_LOOK, first_arm);
    look->otherwise = new_branch(search, BRANCH_ARM, first_arm);
    look->height = 1;
    Extensions extensions = prefixes_extend(&search->prefixes, prefix);
    for (size_t i = 0; i < extensions.count; i++) {
        if (extensions.items[i].prefix || extensions.items[i].first_arm != first_arm) {
            Edge edge = settle_token(search, extensions.items[i]);
            VEC_PUSH(search->arena, &look->edges, edge);
            look->height =
                edge.branch->height < look->height ? look->height : edge.branch->height + 1;
        }
    }
    return look;
}

static const Branch *try_first(Search *search, Prefix *prefix, uint32_t first_arm) {
    Branch *trial = new_branch(search, BRANCH_TRY, first_arm);
    trial->otherwise = settle(search, prefixes_without(&search->prefixes, prefix, first_arm));
    trial->height = trial->otherwise->height;
    return trial;
}

static void note_clash(Search *search, Prefix *prefix) {
    if (search->clashes.count < MAX_CLASHES) {
        Clash clash = {.prefix = prefix};
        numbers_append(search->prefixes.arena, &clash.tokens, search->path.items,
                       search->path.count);
        VEC_PUSH(search->prefixes.arena, &search->clashes, clash);
    }
}

static const Branch *settle_prefix(Search *search, Prefix *prefix, uint32_t first_arm) {
    const Decision *decision = search->prefixes.decision;
    uint32_t last_arm = (uint32_t)decision->arms.count - 1;
    if (is_separable(search, prefix, (uint32_t)search->path.count)) {
        return look_further(search, prefix, first_arm);
    }
    if (decision->arms.items[first_arm].is_cut) {
        return try_first(search, prefix, first_arm);
    }
    if (decision->is_greedy && decision->kind != DECISION_CHOICE &&
        VEC_LAST(&prefix->kernel).arm == last_arm) {
        search->needs_greed = true;
        return settle(search, prefixes_without(&search->prefixes, prefix, last_arm));
    }
    note_clash(search, prefix);
    return new_branch(search, BRANCH_ARM, first_arm);
}

static const Branch *settle(Search *search, Extension extension) {
    Prefix *prefix = extension.prefix;
    if (!prefix || search_gave_up(search)) {
        return new_branch(search, BRANCH_ARM, extension.first_arm);
    }
    if (!prefix->branch || search->path.count + prefix->branch->height > MAX_LOOKAHEAD) {
        prefix->branch = settle_prefix(search, prefix, extension.first_arm);
    }
    return prefix->branch;
}

Edges search_decision(Search *search, uint32_t stack, Bitset first_tokens) {
    Extensions extensions = prefixes_begin(&search->prefixes, stack, first_tokens);
    Edges edges = {0};
    for (size_t i = 0; i < extensions.count; i++) {
        Edge edge = settle_token(search, extensions.items[i]);
        VEC_PUSH(search->arena, &edges, edge);
    }
    return edges;
}
