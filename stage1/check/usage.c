// Fragments that no token or public rule reaches.
#include "base/bitset.h"
#include "check/checker.h"

typedef struct Reach {
    Arena *arena;
    Bitset seen;
    Numbers pending;
} Reach;

static void reach(Reach *search, const Declaration *declaration) {
    if (declaration && bitset_insert(search->seen, declaration->index)) {
        numbers_push(search->arena, &search->pending, declaration->index);
        reach(search, declaration->origin);
    }
}

static bool is_root(const Declaration *declaration) {
    return !declaration->is_fragment && declaration->parameters.count == 0;
}

static Bitset find_used(const Checker *checker) {
    Declarations declarations = checker->grammar->declarations;
    Reach search = {.arena = checker->scratch,
                    .seen = bitset_new(checker->scratch, declarations.count)};
    for (size_t i = 0; i < declarations.count; i++) {
        if (is_root(declarations.items[i]) || checker->facts[i].is_excused) {
            reach(&search, declarations.items[i]);
        }
    }
    while (search.pending.count > 0) {
        Exprs references = checker->facts[VEC_POP(&search.pending)].references;
        for (size_t i = 0; i < references.count; i++) {
            reach(&search, references.items[i]->target);
        }
    }
    return search.seen;
}

void check_usage(Checker *checker) {
    if (checker->has_lost_text || !checker->grammar->start) {
        return;
    }
    Bitset used = find_used(checker);
    Declarations declarations = checker->grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        const Declaration *fragment = declarations.items[i];
        if (!bitset_has(used, i) && !fragment->origin) {
            Diagnostic *warning = diagnostics_warning(
                checker->diagnostics, fragment->name_span, "the %s `%s` is never used",
                fragment->is_fragment ? "fragment" : "rule", fragment->name);
            diagnostic_help(warning, "remove it, or use it in a %s",
                            fragment->is_token ? "token" : "public rule");
        }
    }
}
