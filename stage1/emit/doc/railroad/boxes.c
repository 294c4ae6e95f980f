#include "emit/doc/railroad/boxes.h"

#include <string.h>

#include "base/text.h"
#include "emit/doc/markup.h"
#include "emit/doc/railroad/wording.h"

// The Markdown notation has no tokens, but by custom their names have no small letter.
static bool is_like_token(const Declaration *declaration) {
    return declaration->category ? !strpbrk(declaration->name, "abcdefghijklmnopqrstuvwxyz")
                                 : declaration->is_token;
}

static void add_case(Phrase *label, const Expr *atom) {
    if (atom->ignores_case) {
        phrase_add(label, RUN_COMMENT, " in any case");
    }
}

// In a rule, a token that is always the same text shows that text.
static Track *box_for_name(Arena *arena, const Declaration *owner, const Expr *name) {
    const Declaration *target = name->target;
    const Expr *literal = target->is_token && !owner->is_token ? token_literal(target) : NULL;
    Phrase label = {.arena = arena};
    if (name->label) {
        phrase_add(&label, RUN_LABEL, string_format(arena, "%s: ", name->label));
    }
    if (literal) {
        wording_add_atom(&label, literal);
    } else {
        phrase_add(&label, RUN_PLAIN, name->text);
        add_case(&label, name);
    }
    BoxStyle named_style = is_like_token(target) ? BOX_TOKEN : BOX_RULE;
    Track *box = track_box(literal ? BOX_LITERAL : named_style, label);
    box->link.target = target;
    box->tooltip = literal ? name->text : NULL;
    return box;
}

static void add_atom_and_case(Phrase *label, const Expr *atom) {
    wording_add_atom(label, atom);
    add_case(label, atom);
}

Track *boxes_for_atom(Arena *arena, const Declaration *owner, const Expr *atom) {
    if (atom->kind == EXPR_NAME) {
        return box_for_name(arena, owner, atom);
    }
    if (atom->kind == EXPR_LITERAL && atom->codepoints.count == 0) {
        return track_new(arena, TRACK_SEQUENCE);
    }
    Phrase label = {.arena = arena};
    add_atom_and_case(&label, atom);
    return track_box(atom->kind == EXPR_LITERAL ? BOX_LITERAL : BOX_CLASS, label);
}

// Returns whether the expression is a list of atoms.
static bool add_members(Phrase *label, const Expr *expr) {
    if (wording_is_atom(expr)) {
        phrase_add(label, RUN_PLAIN, " ");
        add_atom_and_case(label, expr);
        return true;
    }
    bool is_list = expr->kind == EXPR_CHOICE || expr->kind == EXPR_CHARSET;
    for (size_t i = 0; is_list && i < expr->children.count; i++) {
        is_list = add_members(label, expr->children.items[i]);
    }
    return is_list;
}

Track *boxes_for_negation(Arena *arena, const Expr *negation) {
    Phrase label = phrase_of(arena, RUN_COMMENT, "any but");
    return add_members(&label, negation->children.items[0]) ? track_box(BOX_CLASS, label) : NULL;
}

Track *boxes_for_markup(const Page *page, BoxStyle style, const char *markdown) {
    Phrase label = {.arena = page->arena};
    markup_add(&label, page->catalog, style == BOX_NOTE ? RUN_COMMENT : RUN_EMPHASIS, markdown);
    return track_box(style, label);
}

Track *boxes_for_remark(Arena *arena, BoxStyle style, const char *text, const char *tooltip) {
    Track *box = track_box(style, phrase_of(arena, RUN_KEYWORD, text));
    box->tooltip = tooltip;
    return box;
}
