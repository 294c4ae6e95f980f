#include "emit/tree_sitter/regex_class.h"

#include <string.h>

#include "base/ascii.h"
#include "base/utf16.h"
#include "base/utf8.h"
#include "lexer/unicode/unicode.h"

enum {
    FEW_RANGES = 16
};

// The large properties that tree-sitter knows, each before those that it includes.
static const char *const known_properties[] = {
    "XID_Continue", "Alphabetic", "XID_Start", "L", "Lo", "Lu", "Ll", "Lm", "M",  "Mn",
    "Mc",           "N",          "Nd",        "P", "Po", "Ps", "Pe", "S",  "Sm", "So",
};

Charset regex_class_scalars(Arena *arena, Charset set) {
    CharRange surrogates = {UTF16_FIRST_HIGH, UTF16_LAST_LOW};
    return charset_subtract(arena, set, (Charset){&surrogates, 1, 1});
}

static void add_character(Text *out, uint32_t codepoint, const char *special) {
    if (codepoint == '\n' || codepoint == '\r' || codepoint == '\t') {
        text_add(out, codepoint == '\n' ? "\\n" : codepoint == '\r' ? "\\r" : "\\t");
    } else if (!ascii_is_printable(codepoint)) {
        text_add_format(out, "\\u{%X}", (unsigned)codepoint);
    } else {
        text_add(out, strchr(special, (int)codepoint) ? "\\" : "");
        text_add_char(out, (char)codepoint);
    }
}

static void add_range(Text *out, CharRange range) {
    static const char special[] = "\\/[]^-";
    add_character(out, range.first, special);
    if (range.last > range.first) {
        text_add(out, range.last > range.first + 1 ? "-" : "");
        add_character(out, range.last, special);
    }
}

// Names the properties that lie wholly in the set, and returns what they leave of it.
static Charset add_properties(Text *out, Charset set, Arena *scratch) {
    Charset rest = set;
    for (size_t i = 0; i < COUNT_OF(known_properties) && rest.count > FEW_RANGES; i++) {
        Charset members = unicode_property_members(scratch, unicode_property(known_properties[i]));
        Charset smaller = charset_subtract(scratch, rest, members);
        if (smaller.count < rest.count && charset_subtract(scratch, members, set).count == 0) {
            text_add_format(out, "\\p{%s}", known_properties[i]);
            rest = smaller;
        }
    }
    return rest;
}

static const char *bracket(Arena *scratch, const char *opener, Charset set) {
    Text text = {.arena = scratch};
    text_add(&text, opener);
    Charset rest = add_properties(&text, set, scratch);
    for (size_t i = 0; i < rest.count; i++) {
        add_range(&text, rest.items[i]);
    }
    text_add(&text, "]");
    return text_string(&text);
}

static const char *shortest_class(Arena *scratch, Charset set) {
    Charset others = regex_class_scalars(scratch, charset_complement(scratch, set));
    const char *plain = bracket(scratch, "[", set);
    const char *negated = bracket(scratch, "[^", others);
    return strlen(negated) < strlen(plain) ? negated : plain;
}

static Charset without(Arena *scratch, Charset set, uint32_t codepoint) {
    return charset_subtract(scratch, set, (Charset){&(CharRange){codepoint, codepoint}, 1, 1});
}

// tree-sitter takes NUL out of a class that has the last codepoint. So that one stands apart, and
// an option that never matches keeps it from being merged into the class again.
static void add_class_with_nul(Text *out, Arena *scratch, Charset set) {
    const char *rest = shortest_class(scratch, without(scratch, set, UTF8_MAX_CODEPOINT));
    text_add_format(out, "(%s|\\u{10FFFF}%s?)", rest, REGEX_CLASS_EMPTY);
}

// tree-sitter takes the long s out of a class that has only `S` and `s` besides.
static bool is_every_s(Charset set) {
    static const CharRange every_s[] = {{'S', 'S'}, {'s', 's'}, {0x17F, 0x17F}};
    return set.count == COUNT_OF(every_s) && memcmp(set.items, every_s, sizeof every_s) == 0;
}

void regex_class_add(Text *out, Charset set) {
    Arena scratch = {0};
    if (set.count == 0) {
        text_add(out, REGEX_CLASS_EMPTY);
    } else if (set.count == 1 && set.items[0].first == set.items[0].last) {
        add_character(out, set.items[0].first, "\\/[]^$.*+?(){}|");
    } else if (is_every_s(set)) {
        text_add(out, "([Ss]|\\u{17F})");
    } else if (charset_has(set, 0) && charset_has(set, UTF8_MAX_CODEPOINT)) {
        add_class_with_nul(out, &scratch, set);
    } else {
        text_add(out, shortest_class(&scratch, set));
    }
    arena_free(&scratch);
}
