// Version 1 is listed, and not what goes beyond it, so a new form cannot pass for an old one.
#include "emit/model_version.h"

#include <string.h>

static const char *const first_members[] = {
    "name",     "start",   "tokens",    "rules",   "kind",  "description", "body",
    "modes",    "actions", "is_greedy", "is_left", "type",  "mode",        "children",
    "is_right", "min",     "max",       "is_lazy", "label", "codepoints",  "ignores_case",
};

// Of expressions, and of actions.
static const char *const first_types[] = {
    "sequence", "choice",   "repeat", "cut",       "name", "literal", "range",
    "any",      "property", "not",    "not_ahead", "skip", "push",    "pop",
};

static bool is_listed(const char *word, const char *const *list, size_t count) {
    return string_index(word, list, count) < count;
}

static bool fits_first_version(const Value *value) {
    const char *type = value_as_string(value_get(value, "type"));
    bool fits = !type || is_listed(type, first_types, COUNT_OF(first_types));
    for (size_t i = 0; fits && i < value->items.count; i++) {
        fits = fits_first_version(value->items.items[i]);
    }
    for (size_t i = 0; fits && i < value->members.count; i++) {
        Member member = value->members.items[i];
        fits = is_listed(member.key, first_members, COUNT_OF(first_members)) &&
               fits_first_version(member.value);
    }
    return fits;
}

// An extended file can join old forms in new ways, as in a skip token that pushes a mode.
static bool is_extended(const Grammar *grammar) {
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        if (grammar->declarations.items[i]->is_extended) {
            return true;
        }
    }
    return false;
}

int model_version(const Compilation *compilation, const Value *described) {
    bool is_new = is_extended(compilation->grammar) || parser_uses_order(compilation->automaton) ||
                  !fits_first_version(described);
    return is_new ? 2 : 1;
}
