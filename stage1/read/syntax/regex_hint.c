#include "read/syntax/regex_hint.h"

#include <string.h>

#include "base/text.h"
#include "base/utf8.h"

enum {
    LONGEST_TRANSLATED = 40
};

const char *regex_hint_shorthand(char letter) {
    switch (letter) {
    case 'd':
        return "'0'..'9'";
    case 's':
        return "(' ' | '\\t' | '\\r' | '\\n')";
    case 'w':
        return "('A'..'Z' | 'a'..'z' | '0'..'9' | '_')";
    default:
        return NULL;
    }
}

// Moves one character from a class to `out`, as a literal. Fails on an escape that has no twin,
// and on a named class such as `[:alpha:]`.
static bool translate_character(Text *out, Span *rest) {
    const char *text = span_bytes(*rest);
    bool is_escape = text[0] == '\\';
    if (string_starts_with(text, "[:")) {
        return false;
    }
    if (is_escape && !strchr("nrt\\]-[^/.'\"", text[1])) {
        return false;
    }
    rest->start += is_escape;
    uint32_t codepoint = span_take_codepoint(rest);
    bool needs_escape = codepoint == '\'' || (is_escape && strchr("nrt\\", text[1]));
    text_add(out, needs_escape ? "'\\" : "'");
    text_add_codepoint(out, codepoint);
    text_add_char(out, '\'');
    return true;
}

static bool translate_member(Text *out, Span *rest) {
    if (!translate_character(out, rest)) {
        return false;
    }
    if (span_length(*rest) < 2 || span_bytes(*rest)[0] != '-') {
        return true;
    }
    rest->start++;
    text_add(out, "..");
    return translate_character(out, rest);
}

// Returns NULL if the members cannot be translated.
static const char *translate_members(Arena *arena, Span rest) {
    Text out = {.arena = arena};
    size_t count = 0;
    for (; rest.start < rest.end; count++) {
        text_add(&out, count > 0 ? " | " : "");
        if (!translate_member(&out, &rest)) {
            return NULL;
        }
    }
    return count == 0 ? NULL : string_format(arena, count > 1 ? "(%s)" : "%s", text_string(&out));
}

const char *regex_hint_class(Arena *arena, Span span) {
    Span members = span_trim(span, 1, 1);
    bool is_negated = span_bytes(members)[0] == '^';
    const char *pattern = span_length(members) > LONGEST_TRANSLATED
                              ? NULL
                              : translate_members(arena, span_trim(members, is_negated, 0));
    if (!pattern) {
        return "a set of characters is written as in `('a'..'z' | '_')`";
    }
    return string_format(arena, "this set of characters is written `%s%s`", is_negated ? "!" : "",
                         pattern);
}

const char *regex_hint_escape(Arena *arena, Span span) {
    char letter = span_bytes(span)[1];
    if (regex_hint_shorthand(letter)) {
        return string_format(arena, "write `%s`", regex_hint_shorthand(letter));
    }
    if (letter == 'P') {
        return "a Unicode property is negated as in `!\\p{Lu}`";
    }
    if (letter == 'p') {
        return "a Unicode property is written with one name, as in `\\p{Lu}` or `\\p{Greek}`";
    }
    return "an escape belongs in a literal, as in `'\\n'`";
}
