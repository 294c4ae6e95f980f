#include "emit/doc/production.h"

#include <string.h>

#include "emit/doc/badges.h"
#include "emit/doc/footnotes.h"
#include "emit/doc/html.h"
#include "emit/doc/listing.h"
#include "emit/doc/markup.h"
#include "emit/doc/railroad/diagram.h"

enum {
    LEAST_SCALE_PERCENT = 75, // A diagram shrinks this far to fit, and then scrolls.
    SMALL_WIDTH = 230,
    SMALL_HEIGHT = 40,
};

static Value *values_of_diagram(Arena *arena, Diagram diagram, const char *class) {
    Value *values = value_object(arena);
    value_set_string(values, "class", class);
    value_set_integer(values, "width", diagram.width);
    value_set_integer(values, "height", diagram.height);
    value_set_integer(values, "least_width", (int64_t)diagram.width * LEAST_SCALE_PERCENT / 100);
    value_set_string(values, "shapes", diagram.shapes);
    return values;
}

Value *production_diagram_values(const Page *page, const Declaration *declaration, int room) {
    return values_of_diagram(page->arena, diagram_draw(page, declaration, room), "rr");
}

// A diagram that wraps differently on a phone is drawn twice, and the style sheet picks one.
static void add_diagrams(Value *values, const Page *page, const Declaration *declaration) {
    Arena *arena = page->arena;
    Diagram wide = diagram_draw(page, declaration, DIAGRAM_WIDE);
    Diagram narrow =
        wide.width > DIAGRAM_NARROW ? diagram_draw(page, declaration, DIAGRAM_NARROW) : wide;
    Value *diagrams = value_set(values, "diagrams", value_array(arena));
    if (narrow.width < wide.width) {
        value_push(diagrams, values_of_diagram(arena, wide, "rr rr-wide"));
        value_push(diagrams, values_of_diagram(arena, narrow, "rr rr-narrow"));
    } else {
        value_push(diagrams, values_of_diagram(arena, wide, "rr"));
    }
    bool is_small = wide.width <= SMALL_WIDTH && wide.height <= SMALL_HEIGHT;
    value_set_bool(values, "is_small", is_small && declaration->is_token);
}

static Value *value_of_markup(const Page *page, const char *markdown) {
    Phrase phrase = {.arena = page->arena};
    markup_add(&phrase, page->catalog, RUN_PLAIN, markdown);
    return value_string(page->arena, html_of_phrase(page, phrase));
}

static Value *description_paragraphs(const Page *page, const char *description) {
    Value *paragraphs = value_array(page->arena);
    for (const char *rest = description; rest && *rest; rest += strspn(rest, "\n")) {
        const char *end = strstr(rest, "\n\n");
        size_t length = end ? (size_t)(end - rest) : strlen(rest);
        value_push(paragraphs, value_of_markup(page, string_copy(page->arena, rest, length)));
        rest += length;
    }
    return paragraphs;
}

// A Markdown page shows its footnotes itself.
static Value *notes(const Page *page, const Declaration *declaration) {
    Value *list = value_array(page->arena);
    Strings markdown = footnotes_of(page->arena, declaration).notes;
    for (size_t i = 0; !page->is_markdown && i < markdown.count; i++) {
        value_push(list, value_of_markup(page, markdown.items[i]));
    }
    return list;
}

Value *production_links(const Page *page, Declarations declarations) {
    Value *links = value_array(page->arena);
    for (size_t i = 0; i < declarations.count; i++) {
        Phrase name = phrase_of(page->arena, RUN_PLAIN, declarations.items[i]->name);
        name.runs.items[0].link.target = declarations.items[i];
        value_push(links, value_string(page->arena, html_of_phrase(page, name)));
    }
    return links;
}

Value *production_values(const Page *page, const Declaration *declaration) {
    Value *values = value_object(page->arena);
    // Both languages allow only letters, digits and `_` in a name, so it needs no escapes.
    value_set_string(values, "name", declaration->name);
    value_set_string(values, "anchor_prefix", page->anchor_prefix);
    value_set_bool(values, "is_markdown", page->is_markdown);
    value_set(values, "badges", badges_of(page, declaration));
    value_set(values, "description", description_paragraphs(page, declaration->description));
    value_set_string(values, "listing", html_of_phrase(page, listing_of(page, declaration)));
    add_diagrams(values, page, declaration);
    value_set(values, "notes", notes(page, declaration));
    value_set(values, "users", production_links(page, page->catalog->users[declaration->index]));
    value_set_string(values, "home", NULL);
    return values;
}
