#include "read/syntax/character.h"

#include "base/text.h"

#include "base/utf8.h"

typedef struct CharacterHint {
    uint32_t first, last;
    const char *help;
    const char *stand_in;
} CharacterHint;

static const char invisible[] = "it looks like a space or like nothing: put a plain space there";

static const CharacterHint hints[] = {
    {'~', '~', "negation is written `!x`, and a sequence needs no operator", NULL},
    {'^', '^', "negation is written `!x`; patterns have no anchors", NULL},
    {'$', '$', "patterns have no anchors, and a parse always runs to the end of input", NULL},
    {'&', '&', "a lookahead is written `(?=x)`, or `(?!x)` for its opposite", NULL},
    {'/', '/', "alternatives are separated by `|`, and a comment begins with `//`", "|"},
    {'-', '-', "a range is written `'a'..'z'`, and actions follow `->`", NULL},
    {'%', '%', "there are no directives or sections: a grammar is a list of declarations", NULL},
    {'[', '[', "an optional part is written `(x)?`, and a set `('a'..'z' | '_')`", NULL},
    {'`', '`', "a literal is written in straight quotes, as `\"abc\"` or `'a'`", NULL},
    {0xA0, 0xA0, invisible, ""},
    {0x2000, 0x200F, invisible, ""},
    {0x2028, 0x202F, invisible, ""},
    {0x2192, 0x2192, "the arrow is written `->`", "->"},
    {0x3000, 0x3000, invisible, ""},
    {0xFEFF, 0xFEFF, "a byte-order mark may stand only at the start of a file", ""},
};

Habit character_curly_quote(void) {
    return (Habit){"curly quotes do not make a literal",
                   "use straight quotes, as in `\"abc\"` and `'a'`", NULL};
}

static Habit stray_byte(Arena *arena, uint32_t byte) {
    return (Habit){string_format(arena, "byte 0x%02X is not valid UTF-8", (unsigned)byte),
                   "save the file as UTF-8", NULL};
}

static const char *name_character(Arena *arena, uint32_t codepoint) {
    if (codepoint > ' ' && codepoint <= '~' && codepoint != '`') {
        return string_format(arena, "unexpected character `%c`", (char)codepoint);
    }
    return string_format(arena, "unexpected character U+%04X", (unsigned)codepoint);
}

Habit character_unexpected(Arena *arena, Span span) {
    uint32_t codepoint = span_take_codepoint(&span);
    if (utf8_is_stray(codepoint)) {
        return stray_byte(arena, codepoint - UTF8_STRAY_BASE);
    }
    if (codepoint >= 0x2018 && codepoint <= 0x201F) {
        return character_curly_quote();
    }
    for (size_t i = 0; i < COUNT_OF(hints); i++) {
        if (codepoint >= hints[i].first && codepoint <= hints[i].last) {
            return (Habit){name_character(arena, codepoint), hints[i].help, hints[i].stand_in};
        }
    }
    return (Habit){.message = name_character(arena, codepoint)};
}

Span character_find_stray(Span span) {
    while (span.start < span.end) {
        size_t start = span.start;
        if (utf8_is_stray(span_take_codepoint(&span))) {
            return (Span){span.source, start, span.start};
        }
    }
    return (Span){0};
}
