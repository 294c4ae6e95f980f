#include "check/checker.h"

#include "base/ascii.h"

Facts *checker_facts(const Checker *checker, const Declaration *declaration) {
    return &checker->facts[declaration->index];
}

Declaration *checker_find(const Checker *checker, const char *name) {
    uint32_t number = interner_find_string(&checker->names, name);
    return number == INTERNER_ABSENT ? NULL : checker->named.items[number];
}

Diagnostics *checker_sink(Checker *checker, const Declaration *declaration) {
    return declaration->is_broken ? &checker->muted : checker->diagnostics;
}

Diagnostics *checker_spoil(Checker *checker, const Declaration *declaration) {
    checker_facts(checker, declaration)->is_spoiled = true;
    if (declaration->is_token) {
        checker->grammar->soundness.tokens = false;
    } else {
        checker->grammar->soundness.rules = false;
    }
    return checker_sink(checker, declaration);
}

bool checker_may_spell(Checker *checker) {
    if (checker->spelling_budget == 0) {
        return false;
    }
    checker->spelling_budget--;
    return true;
}

const char *checker_recase(const Checker *checker, const char *name, bool as_token) {
    Text recased = {.arena = checker->scratch};
    for (; *name; name++) {
        text_add_char(&recased, (char)(as_token ? ascii_to_upper(*name) : ascii_to_lower(*name)));
    }
    return text_string(&recased);
}

void checker_offer_extended(Diagnostic *error) {
    diagnostic_help(error, "or allow this with the line `@extended;`");
}
