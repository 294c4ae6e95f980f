#include "lexer/unicode/unicode.h"

#include <string.h>

#include "base/ascii.h"
#include "base/text.h"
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

static bool match_loosely(const char *left, const char *right) {
    static const char marks[] = "_- =";
    for (;; left++, right++) {
        left += strspn(left, marks);
        right += strspn(right, marks);
        if (!*left || ascii_to_lower(*left) != ascii_to_lower(*right)) {
            return !*left && !*right;
        }
    }
}

// The names here say `Greek` for `Script=Greek`, and `InArrows` for `Block=Arrows`.
static const char *without_key(Arena *arena, const char *written) {
    static const char *const prefixes[][2] = {
        {"gc", ""},    {"General_Category", ""}, {"sc", ""}, {"Script", ""},
        {"blk", "In"}, {"Block", "In"},
    };
    size_t length = strcspn(written, "=");
    const char *key = string_copy(arena, written, length);
    for (size_t i = 0; i < COUNT_OF(prefixes) && written[length]; i++) {
        if (match_loosely(key, prefixes[i][0])) {
            return string_format(arena, "%s%s", prefixes[i][1], written + length + 1);
        }
    }
    return written;
}

const char *unicode_property_name(Arena *arena, const char *written) {
    const char *name = without_key(arena, written);
    for (size_t i = 0; i < unicode_data.property_count; i++) {
        const UnicodeProperty *property = &unicode_data.properties[i];
        if (match_loosely(name, property->long_name)) {
            return property->long_name;
        }
        if (match_loosely(name, property->short_name)) {
            return property->short_name;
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
    Charset members = {0};
    if (property->kind == UNICODE_LISTED) {
        CharRange *ranges = (CharRange *)unicode_data.ranges + property->value;
        charset_add_all(arena, &members, (Charset){ranges, property->range_count, 0});
        return members;
    }
    UnicodeRuns runs = unicode_data.runs[property->kind];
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

bool unicode_is_capital(uint32_t codepoint) {
    UnicodeRuns runs = unicode_data.runs[UNICODE_CATEGORY];
    uint32_t last_of_codepoint = ((codepoint + 1) << UNICODE_VALUE_BITS) - 1;
    size_t index =
        numbers_floor_index((Numbers){(uint32_t *)runs.items, runs.count, 0}, last_of_codepoint);
    return run_has_property(runs.items[index], unicode_property("Lu"));
}

// The small letter of a capital, the first capital of a small letter, or else the codepoint.
static uint32_t other_case(uint32_t codepoint) {
    if (codepoint < 0x80) {
        return ascii_other_case(codepoint);
    }
    uint32_t folded = fold(codepoint);
    if (unicode_is_capital(codepoint)) {
        return folded;
    }
    for (size_t i = 0; i < unicode_data.folding_count; i++) {
        UnicodeFolding folding = unicode_data.foldings[i];
        if (folding.to == folded && unicode_is_capital(folding.from)) {
            return folding.from;
        }
    }
    return codepoint;
}

bool unicode_paired_range(CharRange range, CharRange *other) {
    CharRange paired = {other_case(range.first), other_case(range.last)};
    if (paired.first == range.first || paired.last - paired.first != range.last - range.first ||
        (range.first != range.last &&
         unicode_is_capital(range.first) != unicode_is_capital(range.last))) {
        return false;
    }
    *other = paired;
    return true;
}
