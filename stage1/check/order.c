// Finds the rules whose decisions are not settled by order.
#include "check/checker.h"

static void mark(Checker *checker, Numbers *pending, const Declaration *rule,
                 const Declaration *user) {
    Facts *facts = checker_facts(checker, rule);
    if (!rule->is_token && !rule->is_ordered && !facts->unordered_user) {
        facts->unordered_user = user;
        numbers_push(checker->scratch, pending, rule->index);
    }
}

void check_order(Checker *checker) {
    Declarations declarations = checker->grammar->declarations;
    Numbers pending = {0};
    for (size_t i = 0; i < declarations.count; i++) {
        if (!declarations.items[i]->is_fragment) {
            mark(checker, &pending, declarations.items[i], declarations.items[i]);
        }
    }
    while (pending.count > 0) {
        const Facts *facts = &checker->facts[VEC_POP(&pending)];
        for (size_t i = 0; i < facts->references.count; i++) {
            const Declaration *target = facts->references.items[i]->target;
            if (target) {
                mark(checker, &pending, target, facts->unordered_user);
            }
        }
    }
}
