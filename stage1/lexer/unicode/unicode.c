#include "lexer/unicode/unicode.h"

#include <string.h>

#include "base/utf8.h"
#include "lexer/unicode/data.h"

const char *unicode_version(void) {
    return unicode_data.version;
}

const UnicodeProperty *unicode_property(const char *name) {
    for (size_t i = 0; i < unicode_data.property_count; i++) {
        const UnicodeProperty *property = &unicode_data.properties[i];
        if (strcmp(name, property->short_name) == 0 || strcmp(name, property->long_name) == 0) {
            return property;
        }
    }
    return NULL;
}

Strings unicode_property_names(Arena *arena) {
    Strings names = {0};
    for (size_t i = 0; i < unicode_data.property_count; i++) {
        VEC_PUSH(arena, &names, unicode_data.properties[i].long_name);
        VEC_PUSH(arena, &names, unicode_data.properties[i].short_name);
    }
    return names;
}

static bool run_has_property(uint32_t run, const UnicodeProperty *property) {
    uint32_t value = run & ((1U << UNICODE_VALUE_BITS) - 1);
    switch (property->kind) {
    case UNICODE_CATEGORY:
        return property->value >> value & 1;
    case UNICODE_FLAG:
        return property->value & value;
    default:
        return property->value == value;
    }
}

static uint32_t run_start(UnicodeRuns runs, size_t index) {
    return index < runs.count ? runs.items[index] >> UNICODE_VALUE_BITS : UTF8_MAX_CODEPOINT + 1;
}

Charset unicode_property_members(Arena *arena, const UnicodeProperty *property) {
    UnicodeRuns runs = unicode_data.runs[property->kind];
    Charset members = {0};
    for (size_t i = 0; i < runs.count; i++) {
        if (run_has_property(runs.items[i], property)) {
            charset_add(arena, &members, run_start(runs, i), run_start(runs, i + 1) - 1);
        }
    }
    return members;
}

static uint32_t fold(uint32_t codepoint) {
    for (size_t i = 0; i < unicode_data.folding_count; i++) {
        if (unicode_data.foldings[i].from == codepoint) {
            return unicode_data.foldings[i].to;
        }
    }
    return codepoint;
}

Charset unicode_case_variants(Arena *arena, uint32_t codepoint) {
    uint32_t folded = fold(codepoint);
    Charset variants = {0};
    charset_add(arena, &variants, folded, folded);
    for (size_t i = 0; i < unicode_data.folding_count; i++) {
        UnicodeFolding folding = unicode_data.foldings[i];
        if (folding.to == folded) {
            charset_add(arena, &variants, folding.from, folding.from);
        }
    }
    charset_normalize(&variants);
    return variants;
}

Charset unicode_other_cases(Arena *arena, Charset set) {
    Charset folded = {0};
    for (size_t i = 0; i < unicode_data.folding_count; i++) {
        UnicodeFolding folding = unicode_data.foldings[i];
        if (charset_has(set, folding.from) || charset_has(set, folding.to)) {
            charset_add(arena, &folded, folding.to, folding.to);
        }
    }
    charset_normalize(&folded);
    Charset variants = {0};
    charset_add_all(arena, &variants, folded);
    for (size_t i = 0; i < unicode_data.folding_count; i++) {
        UnicodeFolding folding = unicode_data.foldings[i];
        if (charset_has(folded, folding.to)) {
            charset_add(arena, &variants, folding.from, folding.from);
        }
    }
    charset_normalize(&variants);
    return charset_subtract(arena, variants, set);
}
