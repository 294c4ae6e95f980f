#include "emit/doc/footnotes.h"

#include "base/text.h"

static void collect(Footnotes *footnotes, const Expr *expr) {
    for (size_t i = 0; i < expr->children.count; i++) {
        collect(footnotes, expr->children.items[i]);
    }
    bool is_new = false;
    if (expr->kind == EXPR_FOOTNOTE) {
        interner_add_string(&footnotes->names, expr->text, &is_new);
    }
    if (is_new) {
        VEC_PUSH(footnotes->names.arena, &footnotes->notes, expr->note ? expr->note : expr->text);
    }
}

Footnotes footnotes_of(Arena *arena, const Declaration *declaration) {
    Footnotes footnotes = {.names.arena = arena};
    collect(&footnotes, declaration->body);
    return footnotes;
}

const char *footnotes_mark(const Footnotes *footnotes, const Expr *footnote) {
    unsigned index = interner_find_string(&footnotes->names, footnote->text);
    return string_format(footnotes->names.arena, "%u", index + 1);
}
