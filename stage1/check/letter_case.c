// A name in `(...)i` stands for its token's pattern in any case. It is pointed at a twin of that
// token, which differs only in its body, so that whatever follows names needs no case of its own.
#include "check/checker.h"

typedef struct Twins {
    Arena *arena;
    Declaration **by_index;
} Twins;

static Declaration *twin_of(Twins twins, const Declaration *token);

static Expr *copy_pattern(Twins twins, const Expr *pattern) {
    Expr *copy = expr_copy_node(twins.arena, pattern);
    for (size_t i = 0; i < pattern->children.count; i++) {
        Expr *child = copy_pattern(twins, pattern->children.items[i]);
        VEC_PUSH(twins.arena, &copy->children, child);
    }
    if (pattern->target) {
        copy->target = twin_of(twins, pattern->target);
    }
    if (pattern->inner) {
        copy->inner = twin_of(twins, pattern->inner);
    }
    return copy;
}

static Declaration *twin_of(Twins twins, const Declaration *token) {
    if (!twins.by_index[token->index]) {
        Declaration *twin = arena_copy(twins.arena, token, 1, sizeof *token);
        twins.by_index[token->index] = twin;
        twin->body = copy_pattern(twins, token->body);
        expr_ignore_case(twin->body);
    }
    return twins.by_index[token->index];
}

void check_letter_case(Checker *checker) {
    size_t count = checker->grammar->declarations.count;
    Twins twins = {checker->arena, ARENA_ARRAY(checker->scratch, Declaration *, count)};
    // Only sound tokens are known to nest shallowly enough for a recursion.
    for (size_t i = 0; i < count && checker->grammar->soundness.tokens; i++) {
        Exprs references = checker->facts[i].references;
        for (size_t j = 0; j < references.count; j++) {
            Expr *name = references.items[j];
            if (name->ignores_case && name->target) {
                name->target = twin_of(twins, name->target);
            } else if (name->ignores_case && name->inner) {
                name->inner = twin_of(twins, name->inner);
            }
        }
    }
}
