#include "tools/mdbook/placeholder.h"

#include <string.h>

// Of the placeholder that the text begins with; else 0.
static size_t placeholder_length(const char *text) {
    static const char *const words[] = {"{{", "grammar-summary", "}}"};
    size_t length = 0;
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        length += i > 0 ? strspn(text + length, " ") : 0;
        if (!string_starts_with(text + length, words[i])) {
            return 0;
        }
        length += strlen(words[i]);
    }
    return length;
}

static void find_in_line(Arena *arena, Prose prose, Placeholders *found) {
    Span line = prose.span;
    const char *text = line.source->text;
    bool is_in_code = false;
    for (size_t i = line.start; i < line.end; i++) {
        is_in_code ^= text[i] == '`' && text[i + 1] != '`';
        size_t length = is_in_code ? 0 : placeholder_length(text + i);
        if (length > 0) {
            VEC_PUSH(arena, found, (Placeholder){{line.source, i, i + length}, prose});
        }
    }
}

Placeholders placeholder_find(Arena *arena, const Markdown *markdown) {
    Placeholders found = {0};
    for (size_t i = 0; i < markdown->prose.count; i++) {
        find_in_line(arena, markdown->prose.items[i], &found);
    }
    return found;
}
