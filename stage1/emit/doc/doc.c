#include "emit/doc/doc.h"

#include "emit/doc/html.h"
#include "emit/doc/production.h"
#include "emit/doc/railroad/diagram.h"
#include "emit/doc/render.h"

static Value *group_values(const Page *page, const char *title, Declarations members) {
    Value *values = value_object(page->arena);
    value_set_string(values, "title", html_of_text(page, title));
    value_set_integer(values, "size", (int64_t)members.count);
    value_set(values, "links", production_links(page, members));
    return values;
}

static Value *category_values(const Page *page, Category category) {
    Value *values = group_values(page, category.title, category.members);
    Value *productions = value_set(values, "productions", value_array(page->arena));
    for (size_t i = 0; i < category.members.count; i++) {
        value_push(productions, production_values(page, category.members.items[i]));
    }
    return values;
}

static Value *mode_values(const Page *page, uint32_t mode) {
    const Grammar *grammar = page->catalog->grammar;
    Declarations tokens = {0};
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        if (token_is_in_mode(grammar->tokens.items[kind], mode)) {
            VEC_PUSH(page->arena, &tokens, grammar->tokens.items[kind]);
        }
    }
    return group_values(page, grammar->modes.items[mode], tokens);
}

static bool mentions_modes(const Grammar *grammar) {
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        const Declaration *declaration = grammar->declarations.items[i];
        if (declaration->modes.count > 0 || token_changes_modes(declaration)) {
            return true;
        }
    }
    return false;
}

static Value *all_mode_values(const Page *page) {
    const Grammar *grammar = page->catalog->grammar;
    Value *modes = value_array(page->arena);
    size_t count = mentions_modes(grammar) ? grammar->modes.count : 0;
    for (uint32_t mode = 0; mode < count; mode++) {
        value_push(modes, mode_values(page, mode));
    }
    return modes;
}

void doc_write_page(Text *out, const Grammar *grammar) {
    Arena *arena = out->arena;
    const Catalog *catalog = catalog_new(arena, grammar);
    Page page = {.arena = arena, .catalog = catalog, .anchor_prefix = PAGE_ANCHOR_PREFIX};
    Value *values = value_object(arena);
    value_set_string(values, "grammar", html_of_text(&page, grammar->name));
    value_set(values, "modes", all_mode_values(&page));
    Value *categories = value_set(values, "categories", value_array(arena));
    for (size_t i = 0; i < catalog->categories.count; i++) {
        value_push(categories, category_values(&page, catalog->categories.items[i]));
    }
    render_template(out, "page.html.in", values);
}

bool doc_write_diagram(Text *out, const Grammar *grammar, const char *name) {
    Page page = {.arena = out->arena, .catalog = catalog_new(out->arena, grammar)};
    const Declaration *declaration = catalog_find(page.catalog, name);
    if (declaration) {
        Value *values = production_diagram_values(&page, declaration, DIAGRAM_WIDE);
        value_set_string(values, "name", name);
        render_template(out, "diagram.svg.in", values);
    }
    return declaration != NULL;
}
