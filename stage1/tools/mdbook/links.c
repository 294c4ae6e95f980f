#include "tools/mdbook/links.h"

#include <string.h>

#include "emit/doc/page.h"

const char *const *links_homes(Arena *arena, const Book *book, const Chapter *from,
                               const char *ending) {
    Strings homes = {0};
    for (size_t i = 0; i < book->chapters.count; i++) {
        const Chapter *home = &book->chapters.items[i];
        const char *url = home->page.blocks.count > 0 ? book_url(arena, from, home, ending) : NULL;
        for (size_t j = 0; j < home->page.blocks.count; j++) {
            for (size_t left = home->page.blocks.items[j].productions.count; left > 0; left--) {
                VEC_PUSH(arena, &homes, url);
            }
        }
    }
    return homes.items;
}

// All that stands in brackets.
static Interner find_labels(Arena *arena, const char *markdown) {
    Interner labels = {.arena = arena};
    for (const char *text = markdown; (text = strchr(text, '['));) {
        text++;
        interner_add(&labels, text, strcspn(text, "[]\n"), NULL);
    }
    return labels;
}

void links_define(Text *out, const Book *book, const Chapter *chapter, const Catalog *catalog) {
    static const char *const prefixes[] = {"", PAGE_ANCHOR_PREFIX};
    Arena *arena = out->arena;
    const char *const *homes = links_homes(arena, book, chapter, ".md");
    Interner written = find_labels(arena, chapter->page.source->text);
    // Labels ignore case, so of `Token` and `TOKEN`, the one that the chapter writes goes first.
    Text others = {.arena = arena};
    Declarations productions = catalog->grammar->declarations;
    for (size_t i = 0; i < productions.count; i++) {
        const char *name = productions.items[i]->name;
        for (size_t j = 0; j < COUNT_OF(prefixes); j++) {
            const char *label = string_format(arena, "%s%s", prefixes[j], name);
            Text *list = interner_find_string(&written, label) == INTERNER_ABSENT ? &others : out;
            text_add_format(list, "[%s]: %s#" PAGE_ANCHOR_PREFIX "%s\n", label, homes[i], name);
        }
    }
    text_add(out, text_string(&others));
}
