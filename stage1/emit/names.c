#include "emit/names.h"

#include <string.h>

#include "base/ascii.h"
#include "base/path.h"
#include "base/text.h"

bool name_is_word_char(char character) {
    return ascii_is_alphanumeric(character) || character == '_';
}

bool name_is_identifier(const char *name) {
    const char *end = name;
    while (name_is_word_char(*end)) {
        end++;
    }
    return ascii_is_letter(*name) && *end == '\0';
}

bool name_is_dotted(Arena *arena, const char *name, const char *keywords) {
    for (const char *at = name;; at++) {
        const char *part = string_copy(arena, at, strcspn(at, "."));
        if (!name_is_identifier(part + strspn(part, "_")) || name_is_listed(keywords, part)) {
            return false;
        }
        at += strlen(part);
        if (*at == '\0') {
            return true;
        }
    }
}

bool name_has_first_word(const char *name, const char *word) {
    return string_starts_with(name, word) && ascii_is_upper(name[strlen(word)]);
}

bool name_has_ending(const char *name, const char *ending) {
    return strlen(name) > strlen(ending) && string_ends_with(name, ending);
}

bool name_is_in_text(const char *text, const char *name) {
    for (const char *at = text; *name && (at = strstr(at, name)); at++) {
        if ((at == text || !name_is_word_char(at[-1])) && !name_is_word_char(at[strlen(name)])) {
            return true;
        }
    }
    return false;
}

static void add_pascal(Text *out, const char *name) {
    for (const char *at = name; *at; at++) {
        if (at == name) {
            text_add_char(out, (char)ascii_to_upper(*at));
        } else if (at[0] == '_' && ascii_is_letter(at[1])) {
            text_add_char(out, (char)ascii_to_upper(*++at));
        } else {
            text_add_char(out, (char)ascii_to_lower(*at));
        }
    }
}

const char *name_converted(Arena *arena, const char *name, NameCase letter_case) {
    Text out = {.arena = arena};
    if (letter_case == CASE_AS_WRITTEN) {
        text_add(&out, name);
    } else if (letter_case == CASE_PASCAL || letter_case == CASE_CAMEL) {
        add_pascal(&out, name);
        if (letter_case == CASE_CAMEL && out.length > 0) {
            out.bytes[0] = (char)ascii_to_lower(out.bytes[0]);
        }
    } else {
        for (const char *at = name; *at; at++) {
            text_add_char(&out, (char)(letter_case == CASE_UPPER ? ascii_to_upper(*at)
                                                                 : ascii_to_lower(*at)));
        }
    }
    return text_string(&out);
}

static bool is_usual(Arena *arena, const char *name, NameCase usual) {
    return ascii_is_letter(*name) && name[strlen(name) - 1] != '_' && !strstr(name, "__") &&
           strcmp(name, name_converted(arena, name, usual)) == 0;
}

const char *name_split_pascal(Arena *arena, const char *name) {
    Text out = {.arena = arena};
    for (const char *at = name; *at; at++) {
        if (at > name && ascii_is_upper(*at)) {
            text_add_char(&out, '_');
        }
        text_add_char(&out, *at);
    }
    return text_string(&out);
}

const char *name_in_snake_case(Arena *arena, const char *name) {
    Text out = {.arena = arena};
    for (const char *at = name; *at; at++) {
        if (*at == '_') {
            continue;
        }
        bool follows_gap = out.length > 0 && at[-1] == '_';
        bool is_hump = out.length > 0 && ascii_is_upper(*at) &&
                       (ascii_is_lower(at[-1]) || ascii_is_lower(at[1]));
        text_add(&out, follows_gap || is_hump ? "_" : "");
        text_add_char(&out, (char)ascii_to_lower(*at));
    }
    return text_string(&out);
}

// Whether a usual name takes the spelling of this unusual one.
static bool is_taken(Arena *arena, const char *name, NameCase usual, NameCase wanted) {
    const char *words = wanted == CASE_PASCAL ? name_split_pascal(arena, name) : name;
    const char *rival = name_converted(arena, words, usual);
    return !is_usual(arena, name, usual) && is_usual(arena, rival, usual) &&
           strcmp(name, name_converted(arena, rival, wanted)) == 0;
}

bool name_is_listed(const char *words, const char *word) {
    size_t length = strlen(word);
    for (const char *at = words; at && *at; at += strspn(at, " ")) {
        size_t listed_length = strcspn(at, " ");
        if (listed_length == length && memcmp(at, word, length) == 0) {
            return true;
        }
        at += listed_length;
    }
    return false;
}

static const char *without_last_underscores(Arena *arena, const char *name) {
    size_t length = strlen(name);
    while (length > 0 && name[length - 1] == '_') {
        length--;
    }
    return string_copy(arena, name, length);
}

const char *name_styled(Arena *arena, const char *name, NameCase usual, const NameStyle *style) {
    bool converts = is_usual(arena, name, usual);
    const char *styled = converts ? name_converted(arena, name, style->letter_case) : name;
    const char *stem = without_last_underscores(arena, styled);
    bool yields = !converts && is_taken(arena, stem, usual, style->letter_case);
    bool is_reserved = name_is_listed(style->reserved_words, stem) ||
                       (style->is_reserved && style->is_reserved(stem));
    return string_format(arena, "%s%s%s", styled, yields ? "_" : "", is_reserved ? "_" : "");
}

// Each run of other characters between two words becomes one underscore.
static const char *join_words(Arena *arena, const char *start, const char *end) {
    Text out = {.arena = arena};
    for (const char *at = start; at < end; at++) {
        if (!name_is_word_char(*at) || (*at == '_' && out.length == 0)) {
            continue;
        }
        if (out.length > 0 && !name_is_word_char(at[-1])) {
            text_add_char(&out, '_');
        }
        text_add_char(&out, *at);
    }
    return text_string(&out);
}

const char *name_from_path(Arena *arena, const char *path) {
    const char *start = path_name(*path_name(path) ? path : path_folder(arena, path));
    const char *dot = strrchr(start, '.');
    const char *name = join_words(arena, start, dot && dot > start ? dot : start + strlen(start));
    return ascii_is_letter(*name) ? name
                                  : string_format(arena, "grammar%s%s", *name ? "_" : "", name);
}
