#include "emit/doc/catalog.h"

#include "base/ascii.h"
#include "base/text.h"

static const char *capitalize(Arena *arena, const char *word) {
    return *word ? string_format(arena, "%c%s", (char)ascii_to_upper(*word), word + 1) : word;
}

static const char *category_title(Arena *arena, const Declaration *declaration) {
    if (declaration->category) {
        return capitalize(arena, declaration->category);
    }
    if (!declaration->is_token) {
        return "Rules";
    }
    return declaration->is_fragment ? "Token fragments" : "Tokens";
}

static void add_to_category(Arena *arena, Catalog *catalog, Interner *titles, Declaration *member) {
    const char *title = category_title(arena, member);
    bool is_new = false;
    uint32_t number = interner_add_string(titles, title, &is_new);
    if (is_new) {
        VEC_PUSH(arena, &catalog->categories, (Category){.title = title});
    }
    VEC_PUSH(arena, &catalog->categories.items[number].members, member);
}

static void record_uses(Arena *arena, Catalog *catalog, Declaration *user, const Expr *expr) {
    if (expr->kind == EXPR_NAME && expr->target && expr->target != user) {
        Declarations *users = &catalog->users[expr->target->index];
        if (users->count == 0 || VEC_LAST(users) != user) {
            VEC_PUSH(arena, users, user);
        }
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        record_uses(arena, catalog, user, expr->children.items[i]);
    }
}

const Catalog *catalog_new(Arena *arena, const Grammar *grammar) {
    Catalog *catalog = ARENA_NEW(arena, Catalog);
    catalog->grammar = grammar;
    catalog->users = ARENA_ARRAY(arena, Declarations, grammar->declarations.count);
    catalog->symbols = symbol_table_new(arena);
    Interner titles = {.arena = arena};
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        Declaration *declaration = grammar->declarations.items[i];
        symbol_table_add(&catalog->symbols, declaration);
        if (!declaration->is_indentation) {
            add_to_category(arena, catalog, &titles, declaration);
        }
        record_uses(arena, catalog, declaration, declaration->body);
    }
    // `@layout` stands at the top, but that must not put the tokens before the rules.
    if (grammar->layout) {
        add_to_category(arena, catalog, &titles, grammar->layout->indent);
        add_to_category(arena, catalog, &titles, grammar->layout->dedent);
    }
    return catalog;
}

const Declaration *catalog_find(const Catalog *catalog, const char *name) {
    return symbol_table_find(&catalog->symbols, name);
}
