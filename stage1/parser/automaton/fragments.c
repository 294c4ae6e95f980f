// Fragment rules are copied into their users, so that each copy has its own lookahead. Two kinds
// cost less another way: a choice of tokens becomes one state, and a large one may be called.
#include "parser/automaton/builder.h"
#include "parser/automaton/leniency.h"

enum {
    LARGEST_COPY = 64
};

static bool names_fragment(const Expr *expr) {
    return expr->kind == EXPR_NAME && expr->target->is_fragment && !expr->target->is_recursive;
}

static void count_uses_in(Builder *builder, const Expr *expr) {
    builder->has_tests |= expr->kind == EXPR_TEST;
    if (expr->kind == EXPR_NAME) {
        builder->fragments[expr->target->index].uses++;
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        count_uses_in(builder, expr->children.items[i]);
    }
}

void builder_count_uses(Builder *builder) {
    Declarations declarations = builder->automaton->grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        if (!declarations.items[i]->is_token) {
            count_uses_in(builder, declarations.items[i]->body);
        }
    }
}

static bool gather_set(Builder *builder, const Expr *expr, State *expect);

// The set has no soft keywords yet: only the whole set of its user can tell which are names.
static const FragmentFacts *examine(Builder *builder, const Declaration *fragment) {
    FragmentFacts *facts = &builder->fragments[fragment->index];
    State expect = {0};
    if (!facts->is_examined && gather_set(builder, fragment->body, &expect)) {
        facts->tokens = expect.first;
        facts->label = expect.label;
    }
    facts->is_examined = true;
    return facts;
}

static bool takes_label(State *expect, uint32_t label) {
    bool is_first = expect->label == UINT32_MAX;
    expect->label = is_first ? label : expect->label;
    return expect->label == label;
}

// A token that comes twice makes no set: the lookahead analysis must see that conflict.
static bool gather_tokens(Builder *builder, const Expr *expr, State *expect) {
    if (expr->kind == EXPR_NAME && expr->target->is_token) {
        bool is_new = !bitset_has(expect->first, expr->target->kind);
        bitset_add(expect->first, expr->target->kind);
        return is_new && takes_label(expect, expr->label_number);
    }
    if (names_fragment(expr)) {
        const FragmentFacts *facts = examine(builder, expr->target);
        return facts->tokens.words && !bitset_overlaps(expect->first, facts->tokens) &&
               bitset_unite(expect->first, facts->tokens) && takes_label(expect, facts->label);
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        if (expr->kind != EXPR_CHOICE || !gather_tokens(builder, expr->children.items[i], expect)) {
            return false;
        }
    }
    return expr->kind == EXPR_CHOICE;
}

static bool gather_set(Builder *builder, const Expr *expr, State *expect) {
    if (expr->kind != EXPR_NAME && expr->kind != EXPR_CHOICE) {
        return false;
    }
    expect->op = OP_EXPECT;
    expect->label = UINT32_MAX;
    expect->first = automaton_token_set(builder->automaton, builder->arena);
    return gather_tokens(builder, expr, expect);
}

bool builder_is_token_set(Builder *builder, const Expr *expr, State *expect) {
    if (!gather_set(builder, expr, expect)) {
        return false;
    }
    expect->soft = leniency_soften(builder->automaton, expect->first);
    return true;
}

static uint32_t size_of_copy(Builder *builder, const Expr *expr) {
    uint32_t size = 1;
    if (names_fragment(expr) && builder_inlines(builder, expr->target)) {
        size = builder->fragments[expr->target->index].size;
    }
    for (size_t i = 0; i < expr->children.count && size <= LARGEST_COPY; i++) {
        size += size_of_copy(builder, expr->children.items[i]);
    }
    return size;
}

bool builder_can_inline(const Declaration *rule) {
    return rule->is_fragment && !rule->is_recursive;
}

bool builder_holds_cut(Builder *builder, const Expr *expr) {
    if (names_fragment(expr)) {
        FragmentFacts *facts = &builder->fragments[expr->target->index];
        if (!facts->is_searched) {
            facts->is_searched = true;
            facts->holds_cut = builder_holds_cut(builder, expr->target->body);
        }
        return facts->holds_cut;
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        if (builder_holds_cut(builder, expr->children.items[i])) {
            return true;
        }
    }
    return expr->kind == EXPR_CUT;
}

// The alternatives of a fragment that offers a cut must stand among those of its user.
bool builder_inlines(Builder *builder, const Declaration *rule) {
    if (!builder_can_inline(rule)) {
        return false;
    }
    FragmentFacts *facts = &builder->fragments[rule->index];
    if (facts->size == 0) {
        facts->size = examine(builder, rule)->tokens.words ? 1 : size_of_copy(builder, rule->body);
    }
    bool is_shared = builder->share_fragments && facts->uses > 1 && facts->size > LARGEST_COPY &&
                     !rule->offers_cut;
    builder->automaton->shares_fragments |= is_shared;
    return !is_shared;
}
